/** Bundles TypeScript of the checkout for one run. A bundle starts seconds sooner than its sources do through tsx. */
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './setup.js';

/** Keeps `import.meta` pointing at each source, so that the files beside it are still found. */
const ownLocation = {
  name: 'own-location',
  setup(build) {
    build.onLoad({ filter: /\/(tests|bench|scripts|src\/cli)\/.*\.[jt]s$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8')
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path).href))
        .replaceAll('import.meta.dirname', JSON.stringify(dirname(path))),
    }));
  },
};

/** Writes one module that imports the files in order. `outfile` must lie in the checkout, to find its packages. */
export async function bundle(files, outfile) {
  // Loaded here, since the packages may have been installed only a moment ago.
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: ROOT,
    stdin: { contents: files.map((file) => `import ${JSON.stringify(`./${file}`)};`).join('\n'), resolveDir: ROOT },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    keepNames: true,
    plugins: [ownLocation],
    logLevel: 'error',
  });
}
