/** Bundles the package's entry points, shaped so that `import 'wayframe'` has little to do. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { COMMON_OPTIONS, leanBuiltins, sources } from './bundling.js';
import { lazyPart } from './lazy-part.js';
import { ROOT } from './setup.js';

const ENTRY_POINTS = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  wayland: 'protocols/index.ts',
  'cli/main': 'src/cli/main.ts',
};

const CANVAS_2D = {
  name: 'canvas2d',
  entry: 'render/canvas2d/engine/index.ts',
  loader: 'render/canvas2d/load.ts',
  getter: 'canvasEngine',
};

/**
 * esbuild leaves regular expressions unescaped, and one wide character doubles the memory that a source takes.
 * This is for sources: in the output, it would move code from under its map.
 */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes minified code with a statement on each line again, since Node prints the line that threw, and its map. */
async function writeReadable(path, minified) {
  const { code, map } = await transform(minified, { sourcemap: 'external', target: COMMON_OPTIONS.target });
  const sourceMap = JSON.parse(map);
  // The package has no src/, so the map holds the sources: as written, and named as if they lay in the package.
  const files = sourceMap.sources.map((source) => resolve(dirname(path), source));
  sourceMap.sourcesContent = files.map((file) => (existsSync(file) ? readFileSync(file, 'utf8') : null));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${code}//# sourceMappingURL=${basename(path)}.map\n`);
  writeFileSync(`${path}.map`, JSON.stringify(sourceMap));
}

/** Writes the JavaScript and its source maps into a folder of the checkout. */
export async function bundlePackage(outdir) {
  // Splitting keeps one copy of what the entries share.
  const options = { ...COMMON_OPTIONS, entryPoints: ENTRY_POINTS, outdir, splitting: true, write: false };

  // Each set of entries that shares a module gets a file, and Node pays for every file. So the entries of the
  // toolkit, lazy ones included, are made to share all of it.
  const { metafile } = await build({ ...options, metafile: true, logLevel: 'error' });
  const sharers = Object.values(metafile.outputs)
    .filter(({ entryPoint }) => entryPoint?.startsWith('src/') && entryPoint !== ENTRY_POINTS.index)
    .map(({ entryPoint }) => join(ROOT, entryPoint));
  const importToolkit = `\nimport ${JSON.stringify(join(ROOT, ENTRY_POINTS.index))};`;

  // Minifying whitespace is esbuild's only way to drop comments. Names stay, for stack traces.
  const final = { ...options, minifyWhitespace: true, sourcemap: 'inline', sourcesContent: false };
  const canvas = await lazyPart(CANVAS_2D, { ...final, plugins: [sources(toAscii)] });
  const edit = (source, path) => toAscii(canvas.edit(source, path)) + (sharers.includes(path) ? importToolkit : '');
  const { outputFiles } = await build({ ...final, plugins: [leanBuiltins, sources(edit)] });
  await Promise.all([...outputFiles, ...canvas.outputFiles].map(({ path, text }) => writeReadable(path, text)));
}
