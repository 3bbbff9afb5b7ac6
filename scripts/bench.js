/** `npm run bench`: sets up, bundles the package and the comparison, and runs bench/compare/main.ts. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './debian-packages.js';
import { installDebianPackages, installNpmPackages, ROOT } from './setup.js';

installNpmPackages();
installDebianPackages(BENCH);
// Packages can be loaded only from here on.
const { build } = await import('esbuild');
const { bundlePackage } = await import('./bundle-package.js');

/** Leads imports of the package to its bundle, so that the clients load what a user's program loads. */
const usePackageBundle = {
  name: 'package-bundle',
  setup(bundler) {
    bundler.onResolve({ filter: /^wayframe(\/|$)/ }, ({ path }) => ({
      path: `./dist/${path.split('/')[1] ?? 'index'}.js`,
      external: true,
    }));
  },
};

mkdirSync(join(ROOT, '.cache/bench'), { recursive: true });
const folder = mkdtempSync(join(ROOT, '.cache/bench/run-'));
try {
  await bundlePackage(join(folder, 'dist'));
  await build({
    absWorkingDir: join(ROOT, 'bench/compare'),
    entryPoints: { main: 'main.ts', floor: 'floor.ts', client: './wayframe/client.ts' },
    outdir: folder,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [usePackageBundle],
  });
  const args = [join(folder, 'main.js'), ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
