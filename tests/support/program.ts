import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { waitFor } from 'wayframe/testing';

const ENTRY = new URL('../../src/index.ts', import.meta.url).href;

/** Runs a module in a process of its own, with the toolkit as `wx`. */
export function startProgram(source: string, env: NodeJS.ProcessEnv) {
  return startNode(['--input-type=module', '-e', `import * as wx from '${ENTRY}';${source}`], env);
}

/** Runs Node, able to load TypeScript, and collects what it prints. */
export function startNode(args: string[], env: NodeJS.ProcessEnv) {
  const child = spawn(process.execPath, ['--import=tsx', ...args], { env: { ...process.env, ...env } });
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
