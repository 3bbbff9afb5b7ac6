#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { packageVersion } from '../base/version.js';
import { UsageError, type Command } from './command.js';

const COMMANDS = new Map<string, { summary: string; load: () => Promise<Command> }>([
  ['run', { summary: 'Run a command on a private compositor', load: () => import('./run.js') }],
  ['doctor', { summary: 'Report on what programs need here', load: () => import('./doctor/index.js') }],
  ['scan', { summary: 'Turn Wayland protocol XML into TypeScript bindings', load: () => import('./scan.js') }],
  ['view', { summary: 'Show a window from an XRC file', load: () => import('./view.js') }],
]);

const USAGE = `Usage: wayframe <command> [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(15)}${summary}`).join('\n')}

Options:
  -h, --help     Show this help or, after a command, the command's
  -v, --version  Show the version`;

async function main(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined || name.startsWith('-')) {
    const { values } = parseArgs({
      args,
      options: { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    });
    if (!values.help && !values.version) throw new UsageError('no command given');
    console.log(values.help ? USAGE : packageVersion());
    return 0;
  }
  const command = await COMMANDS.get(name)?.load();
  if (!command) throw new UsageError(`unknown command ${JSON.stringify(name)}`);
  if (!parseArgs({ args: rest, strict: false, options: { help: { type: 'boolean', short: 'h' } } }).values.help) {
    return command.run(rest);
  }
  console.log(command.usage);
  return 0;
}

const args = process.argv.slice(2);
try {
  process.exitCode = await main(args);
} catch (thrown) {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  const misused = error instanceof UsageError || String(error.code).startsWith('ERR_PARSE_ARGS');
  const program = COMMANDS.has(args[0] ?? '') ? `wayframe ${args[0]}` : 'wayframe';
  const message = error.message.replace(/\. To specify a positional.*/s, '').replace(/\s*\n\s*/g, ' ');
  console.error(`${program}: ${message}${misused ? ` (see "${program} --help")` : ''}`);
  process.exitCode = misused ? 2 : 1;
}
