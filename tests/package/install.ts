import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A user's environment: nothing in it leads back to the checkout. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|WAYFRAME_FFI|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(?!config)|npm_config_local)/.test(name),
  ),
);
userEnv.PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.startsWith(ROOT))
  .join(':');

export async function run(cwd, command, args, env = {}) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: { ...userEnv, ...env } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Commits the working tree to a new repository, so that uncommitted changes are tested too. */
export async function snapshotSources(folder) {
  const skipped = ['.git', '.cache', 'dist', 'node_modules', 'scripts/ffi-napi/node_modules'].map((p) => join(ROOT, p));
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !skipped.includes(path) });
  const settings = ['user.name=test', 'user.email=test@example.org', 'commit.gpgsign=false'].flatMap((s) => ['-c', s]);
  await run(folder, 'git', ['init']);
  await run(folder, 'git', ['add', '.']);
  await run(folder, 'git', [...settings, 'commit', '-qm', 'Snapshot']);
}

/** Builds and packs a snapshot, and resolves to the packed file. */
export async function pack(folder) {
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const output = await run(folder, 'npm', ['pack', '--silent']);
  return join(folder, output.trim().split('\n').at(-1));
}

/** Installs into a new, empty project while every compiler fails. Resolves to whether one was called. */
export async function installWithoutCompiler(project, spec) {
  const traps = `${project}-traps`;
  const record = join(traps, 'called');
  mkdirSync(traps);
  for (const tool of ['cc', 'c++', 'gcc', 'g++', 'clang', 'clang++', 'make', 'cmake', 'ninja']) {
    writeFileSync(join(traps, tool), '#!/bin/sh\ntouch "$(dirname "$0")/called"\nexit 1\n', { mode: 0o755 });
  }
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', spec], {
    PATH: `${traps}:${userEnv.PATH}`,
    CC: 'cc',
    CXX: 'c++',
  });
  return existsSync(record);
}
