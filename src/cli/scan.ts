import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readConfig } from '../../protocols/scanner/config.js';
import { findOutdated, generate, writeFiles, type ScanOptions } from '../../protocols/scanner/scan.js';
import { UsageError } from './command.js';

const DEFAULT_CONFIG = 'scanner.config.json';

/** The help text of `wayframe scan`. */
export const usage = `Usage: wayframe scan <protocol.xml>... [--out <folder>] [--check]
       wayframe scan [--config <file>] [--out <folder>] [--check]

Writes a TypeScript module for each protocol, and an index.ts, for use with wayframe/wayland.

Options:
  -o, --out <folder>   Where to write (default: the configured folder, or ./generated)
  -c, --config <file>  The list of protocols to scan (default: ${DEFAULT_CONFIG})
      --check          Write nothing; exit with 1 if the output is out of date`;

/** Runs `wayframe scan`. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string', short: 'o' },
      config: { type: 'string', short: 'c' },
      check: { type: 'boolean' },
    },
  });
  if (values.out === '') throw new UsageError('--out needs a folder');
  const options = await chooseInput(positionals, values.config);
  const output = values.out ?? options.output;
  const outdated = await findOutdated(await generate({ ...options, output }));
  if (outdated.length === 0) {
    console.log(`${output} is up to date`);
  } else if (values.check) {
    throw new Error(`out of date: ${outdated.map(({ path }) => path).join(', ')}; scan again without --check`);
  } else {
    await writeFiles(outdated);
    for (const { path } of outdated) console.log(`wrote ${path}`);
  }
  return 0;
}

async function chooseInput(files: string[], config: string | undefined): Promise<ScanOptions> {
  if (files.length > 0) {
    if (config !== undefined) throw new UsageError('give either XML files or --config, not both');
    return { protocols: files, output: 'generated' };
  }
  if (config === undefined && !existsSync(DEFAULT_CONFIG)) {
    throw new UsageError(`no XML file given, and no ${DEFAULT_CONFIG} in this folder`);
  }
  return readConfig(config ?? DEFAULT_CONFIG);
}
