/** Bundles the package's entry points, shaped so that `import 'wayframe'` has little to do. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { COMMON_OPTIONS, leanBuiltins, sources } from './bundling.js';
import { ROOT } from './setup.js';

const ENTRY_POINTS = {
  index: 'src/index.ts',
  testing: 'src/testing/index.ts',
  wayland: 'protocols/index.ts',
  'cli/main': 'src/cli/main.ts',
};

/** esbuild leaves regular expressions unescaped, and one wide character doubles the memory that a source takes. */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Writes the JavaScript into a folder of the checkout. */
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

  const { outputFiles } = await build({
    ...options,
    plugins: [leanBuiltins, sources((source, path) => (sharers.includes(path) ? source + importToolkit : source))],
    // Names stay, for stack traces. Lines stay short, since Node prints the one that threw.
    minifyWhitespace: true,
    lineLimit: 120,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, toAscii(text));
  }
}
