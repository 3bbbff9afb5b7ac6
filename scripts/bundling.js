/** What every bundle of the toolkit has in common, so that tests and benchmarks run the code that users get. */
import { readFileSync } from 'node:fs';
import { ROOT } from './setup.js';

/** Options for esbuild. */
export const COMMON_OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
};

/**
 * Bundling renames some classes, and error messages quote their names, so this gives them back. esbuild's `keepNames`
 * would also name every closure, each time that one is made.
 */
function keepClassNames(source) {
  const repairs = [...source.matchAll(/^(?:export )?(?:abstract )?class (\w+)/gm)].map(
    ([, name]) => `if (${name}.name !== '${name}') Object.defineProperty(${name}, 'name', { value: '${name}' });`,
  );
  return [source, ...repairs].join('\n');
}

/** The plugin that loads the checkout's sources. `edit` takes a source and its path, and returns what to bundle. */
export function sources(edit = (source) => source) {
  return {
    name: 'sources',
    setup(build) {
      build.onLoad({ filter: /\.[jt]s$/, namespace: 'file' }, ({ path }) => ({
        loader: 'ts',
        contents: edit(keepClassNames(readFileSync(path, 'utf8')), path),
      }));
    },
  };
}

/** The plugin that takes only what is used from Node's modules. An `import` would load all their lazy parts too. */
export const leanBuiltins = {
  name: 'lean-builtins',
  setup(build) {
    build.onResolve({ filter: /^node:(buffer|fs|module|util)$/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    build.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: [
        `const member = (name) => process.getBuiltinModule('${path}')[name];`,
        ...Object.keys(process.getBuiltinModule(path)).map(
          (name) => `export const ${name} = /* @__PURE__ */ member('${name}');`,
        ),
      ].join('\n'),
    }));
  },
};
