/** `npm start`: sets up, then shows the gallery on the desktop, or in a PNG if there is no desktop. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { HEADLESS, RUNTIME } from './debian-packages.js';
import { installDebianPackages, installNpmPackages, ROOT } from './setup.js';

const GALLERY = ['--import=tsx', 'examples/gallery/main.ts'];
const PICTURE = join(ROOT, '.cache/gallery.png');

function node(args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
}

installNpmPackages();
// TypeScript can be loaded only from here on.
const { tsImport } = await import('tsx/esm/api');
const { hasDesktop } = await tsImport('../src/cli/desktop.ts', import.meta.url);
const onDesktop = await hasDesktop();
installDebianPackages(onDesktop ? RUNTIME : HEADLESS);

if (onDesktop) {
  process.exitCode = node(GALLERY);
} else {
  console.log('No Wayland desktop found, so the gallery runs on a private headless Weston.');
  const run = ['--import=tsx', 'src/cli/main.ts', 'run', '--screenshot', PICTURE, '--once', '--timeout=60'];
  process.exitCode = node([...run, '--', process.execPath, ...GALLERY]);
  if (process.exitCode === 0) console.log(PICTURE);
}
