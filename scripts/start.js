/** `npm start`: sets up, then shows the gallery on the desktop, or in a PNG if there is no desktop. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { HEADLESS, RUNTIME } from './debian-packages.js';
import { installDebianPackages, installNpmPackages, ROOT } from './setup.js';

const GALLERY = 'examples/gallery/main.ts';

function hasDesktop() {
  const { WAYLAND_DISPLAY, XDG_RUNTIME_DIR } = process.env;
  const display = WAYLAND_DISPLAY || 'wayland-0';
  if (isAbsolute(display)) return existsSync(display);
  return Boolean(XDG_RUNTIME_DIR) && existsSync(join(XDG_RUNTIME_DIR, display));
}

const onDesktop = hasDesktop();
installNpmPackages();
installDebianPackages(onDesktop ? RUNTIME : HEADLESS);

if (!onDesktop) console.log('No Wayland desktop found, so the gallery runs on a private headless Weston.');
const args = onDesktop ? [GALLERY] : ['scripts/photograph.js', GALLERY, join(ROOT, '.cache/gallery.png')];
process.exitCode = spawnSync(process.execPath, ['--import=tsx', ...args], { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
