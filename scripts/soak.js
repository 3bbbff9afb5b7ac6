/** `npm run soak`: runs bench/soak.ts from a bundle, as a user's program runs, with no compiler in its memory. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { HEADLESS } from './debian-packages.js';
import { installDebianPackages, installNpmPackages, ROOT } from './setup.js';

installNpmPackages();
installDebianPackages(HEADLESS);

mkdirSync(join(ROOT, '.cache'), { recursive: true });
const folder = mkdtempSync(join(ROOT, '.cache/soak-'));
try {
  const script = join(folder, 'soak.js');
  await bundle(['bench/soak.ts'], script);
  process.exitCode = spawnSync(process.execPath, [script, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
