import { dirname, isAbsolute, join } from 'node:path';
import { readInput } from './files.js';
import type { ScanOptions } from './scan.js';
import { quote, SourceError } from './source-error.js';

const KEYS = ['protocols', 'output', 'runtime'];

/** Reads a `scanner.config.json`. Its paths are relative to the file. */
export async function readConfig(file: string): Promise<ScanOptions> {
  const invalid = (reason: string): SourceError => new SourceError(file, null, reason);
  const text = new TextDecoder().decode(await readInput(file));
  let config: unknown;
  try {
    config = JSON.parse(text);
  } catch (error) {
    throw invalid(`malformed JSON: ${(error as Error).message}`);
  }
  if (typeof config !== 'object' || config === null || Array.isArray(config)) throw invalid('expected a JSON object');
  const unknown = Object.keys(config).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw invalid(`unknown key ${quote(unknown)}; expected ${KEYS.join(', ')}`);

  const { protocols, output, runtime } = config as Record<string, unknown>;
  if (!Array.isArray(protocols) || protocols.length === 0 || !protocols.every(isPath)) {
    throw invalid('"protocols" must list the paths of one or more XML files');
  }
  if (!isPath(output)) throw invalid('"output" must be the path of a folder');
  if (runtime !== undefined && !(isPath(runtime) && /^\.\.?(\/[\w.-]+)*$/.test(runtime))) {
    throw invalid('"runtime" must be a relative import path, such as ".."');
  }
  const locate = (path: string): string => (isAbsolute(path) ? path : join(dirname(file), path));
  return { protocols: protocols.map(locate), output: locate(output), runtime };
}

function isPath(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}
