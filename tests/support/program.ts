import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { waitFor } from 'wayframe/testing';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const bundles = new Map<string, string>();

/** A TypeScript module of the checkout as JavaScript, which starts seconds sooner than it would through tsx. */
export function bundleOf(entry: string) {
  if (!bundles.has(entry)) {
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    const outdir = mkdtempSync(join(ROOT, '.cache/program-'));
    process.once('exit', () => rmSync(outdir, { recursive: true, force: true }));
    const format = { bundle: true, splitting: true, format: 'esm', platform: 'node', keepNames: true } as const;
    buildSync({ absWorkingDir: ROOT, entryPoints: { main: entry }, outdir, packages: 'external', ...format });
    // An example looks for its pictures beside itself.
    if (entry.startsWith('examples/')) cpSync(join(ROOT, dirname(entry)), outdir, { recursive: true });
    bundles.set(entry, join(outdir, 'main.js'));
  }
  return bundles.get(entry)!;
}

/** Runs a module in a process of its own, with the toolkit as `wx`. To import sources, use `startNode`. */
export function startProgram(source: string, env: NodeJS.ProcessEnv, node = [process.execPath]) {
  const toolkit = pathToFileURL(bundleOf('src/index.ts')).href;
  return start(['--input-type=module', '-e', `import * as wx from '${toolkit}';${source}`], env, node);
}

/** Runs Node, able to load TypeScript, and collects what it prints. */
export function startNode([first, ...rest]: string[], env: NodeJS.ProcessEnv) {
  return start(first.endsWith('.ts') ? [bundleOf(first), ...rest] : ['--import=tsx', first, ...rest], env);
}

function start(args: string[], env: NodeJS.ProcessEnv, [command, ...first] = [process.execPath]) {
  const child = spawn(command, [...first, ...args], { env: { ...process.env, ...env } });
  const program = {
    child,
    stdout: '',
    stderr: '',
    exitCode: once(child, 'close').then(([code]) => code as number | null),
    printed: (text: string) =>
      waitFor(() => program.stdout.includes(text), { timeout: 60_000, message: () => `"${text}"\n${program.stderr}` }),
  };
  child.stdout.on('data', (chunk) => (program.stdout += chunk));
  child.stderr.on('data', (chunk) => (program.stderr += chunk));
  return program;
}
