/**
 * Makes a folder a file of its own, which a synchronous call loads. `require` of an ES module would not do: under a
 * loader such as tsx, that gives the module second copies of all that it imports. So the file imports nothing, and is
 * handed the toolkit's modules.
 */
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './setup.js';

/**
 * Bundles the folder of `entry` as `name`. Returns its output files, and `edit`, which replaces the source of the
 * module `loader` with one whose function `getter` loads them.
 */
export async function lazyPart({ name, entry, loader, getter }, options) {
  const folder = `${dirname(join(ROOT, entry))}/`;
  const shared = new Map();
  const keepOut = {
    name: 'keep-out',
    setup(builder) {
      builder.onResolve({ filter: /^\.\.\// }, ({ path, resolveDir }) => {
        const file = resolve(resolveDir, path);
        if (file.startsWith(folder)) return null;
        const id = file.slice(join(ROOT, '/').length);
        shared.set(id, file);
        return { path: id, external: true };
      });
    },
  };
  const { outputFiles } = await build({
    ...options,
    entryPoints: { [name]: entry },
    format: 'cjs',
    splitting: false,
    outExtension: { '.js': '.cjs' },
    banner: { js: '"use strict"; exports.link = (require, module) => {' },
    footer: { js: 'return module.exports; };' },
    plugins: [keepOut, ...options.plugins],
  });
  const modules = [...shared].sort();
  const table = modules.map(([id], index) => `${JSON.stringify(id)}: m${index}`).join(', ');
  const source = [
    "import { createRequire } from 'node:module';",
    ...modules.map(([, file], index) => `import * as m${index} from ${JSON.stringify(file)};`),
    'let part;',
    `export function ${getter}() {`,
    `  return (part ??= createRequire(import.meta.url)('./${name}.cjs').link((id) => ({ ${table} })[id], {}));`,
    '}',
  ].join('\n');
  return { outputFiles, edit: (text, path) => (path === join(ROOT, loader) ? source : text) };
}
