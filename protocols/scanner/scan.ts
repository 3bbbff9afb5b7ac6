import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { BANNER, emitBarrel, emitProtocol } from './emit.js';
import { attempt, readInput } from './files.js';
import { link } from './link.js';
import type { Protocol } from './model.js';
import { moduleName } from './names.js';
import { readProtocol } from './read-protocol.js';
import { SourceError } from './source-error.js';

/** What to scan, and where the result goes. */
export interface ScanOptions {
  /** Paths of XML files. */
  readonly protocols: readonly string[];
  /** The folder for the modules. */
  readonly output: string;
  /** The runtime's folder as seen from `output`, for the package's own bindings. Others use `wayframe/wayland`. */
  readonly runtime?: string;
}

/** A module that a scan produced. */
export interface GeneratedFile {
  readonly path: string;
  readonly source: string;
}

const ENTRY = 'wayframe/wayland';

/** Generates a module for each protocol and an `index.ts`, in memory. Rejects with a {@link SourceError}. */
export async function generate(options: ScanOptions): Promise<GeneratedFile[]> {
  const modules = new Map<string, Protocol>();
  for (const file of new Set(options.protocols)) {
    const protocol = await readProtocol(await readInput(file), file);
    const name = `${moduleName(protocol.name)}.ts`;
    const first = modules.get(name);
    if (first) throw new SourceError(file, protocol.line, `${first.file} also becomes ${name}; scan only one of them`);
    modules.set(name, protocol);
  }

  // The package's own scan never loads the bindings, so it works when they are missing or broken.
  const folder = options.runtime;
  const library = folder ? null : { specifier: ENTRY, exports: await import('../generated/index.js') };
  const runtime = folder
    ? { proxy: `${folder}/proxy.js`, descriptor: `${folder}/descriptor.js` }
    : { proxy: ENTRY, descriptor: ENTRY };

  const all = [...modules.values()];
  const files = [...modules].map(([name, protocol]) => ({
    path: join(options.output, name),
    source: emitProtocol(protocol, link(protocol, all, library), runtime),
  }));
  return [...files, { path: join(options.output, 'index.ts'), source: emitBarrel(all) }];
}

/** The files that are missing or differ on disk. Rejects if one of them was not made by the scanner. */
export async function findOutdated(files: readonly GeneratedFile[]): Promise<GeneratedFile[]> {
  const outdated: GeneratedFile[] = [];
  for (const file of files) {
    const current = existsSync(file.path) ? (await readInput(file.path)).toString() : '';
    if (current !== '' && !current.startsWith(BANNER)) {
      throw new SourceError(file.path, null, 'was not made by the scanner; move it or choose another output folder');
    }
    if (current !== file.source) outdated.push(file);
  }
  return outdated;
}

/** Writes the files, creating their folder if need be. */
export async function writeFiles(files: readonly GeneratedFile[]): Promise<void> {
  for (const { path, source } of files) {
    await attempt('write', path, async () => {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, source);
    });
  }
}
