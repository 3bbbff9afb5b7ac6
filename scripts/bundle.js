/** Bundles TypeScript of the checkout for one run. A bundle starts seconds sooner than its sources do through tsx. */
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { COMMON_OPTIONS, sources } from './bundling.js';
import { ROOT } from './setup.js';

/** Keeps `import.meta` pointing at each source, so that the files beside it are still found. */
function keepLocation(source, path) {
  if (!/\/(tests|bench|examples|scripts|src\/cli)\//.test(path)) return source;
  return source
    .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path).href))
    .replaceAll('import.meta.dirname', JSON.stringify(dirname(path)));
}

/** Writes one module that imports the files in order. `outfile` must lie in the checkout, to find its packages. */
export async function bundle(files, outfile) {
  // Loaded here, since the packages may have been installed only a moment ago.
  const { build } = await import('esbuild');
  await build({
    ...COMMON_OPTIONS,
    stdin: { contents: files.map((file) => `import ${JSON.stringify(`./${file}`)};`).join('\n'), resolveDir: ROOT },
    outfile,
    plugins: [sources(keepLocation)],
    logLevel: 'error',
  });
}
