import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Gives the enclosing suite a temporary ES module project, in which `wayframe/wayland` is this checkout's. */
export function useProject() {
  let folder = '';
  const path = (name = '') => join(folder, name);
  const write = (name: string, content: string) => {
    writeFileSync(path(name), content);
    return path(name);
  };
  const node = (args: string[], env = {}) =>
    new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
      const options = { cwd: folder, env: { ...process.env, TSX_TSCONFIG_PATH: path('tsconfig.json'), ...env } };
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      );
    });
  const run = (script: string, args: string[] = [], env = {}) =>
    node(['--import', createRequire(import.meta.url).resolve('tsx'), script, ...args], env);

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'wayframe-scan-'));
    write('package.json', '{ "type": "module" }');
    const compilerOptions = {
      typeRoots: [join(root, 'node_modules/@types')],
      rootDir: '/',
      paths: { 'wayframe/wayland': [join(root, 'protocols/index.ts')] },
    };
    write('tsconfig.json', JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, include: ['.'] }));
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  return {
    path,
    write,
    run,
    wayframe: (...args: string[]) => run(join(root, 'src/cli/main.ts'), args),
    typeCheck: () => node([join(root, 'node_modules/typescript/bin/tsc'), '-p', '.']),
  };
}

/** A protocol whose one interface holds `body`, which starts on line 3. */
export function protocolWith(body: string) {
  return `<protocol name="demo">\n<interface name="demo_thing" version="2">\n${body}\n</interface>\n</protocol>`;
}
