import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { docComments } from './scripts/eslint/doc-comments.js';
import { folderOrder } from './scripts/eslint/folder-order.js';

/** From the bottom up. A layer imports only from those before it. */
const LAYERS = ['ffi', 'protocols', 'render', 'src'];
/** The folders of src/, from the bottom up. Each takes values only from those before it. */
const FOLDERS = [
  ...['base', 'locale', 'events', 'runtime', 'platform', 'theme', 'tree', 'layout', 'input', 'scrolling', 'window'],
  ...['shell', 'transfer', 'validation', 'controls', 'dialogs'],
  ...['edit-mode', 'kiosk', 'desktop', 'xrc', 'accessibility'],
  ...['app', 'index.ts', 'testing', 'cli'],
];
const CONSUMERS = ['examples', 'bench', 'tests', 'scripts'];

const LIBRARY = LAYERS.map((layer) => `${layer}/**/*.ts`);

export default defineConfig(
  globalIgnores(['dist', '.cache']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    name: 'plain scripts',
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: Object.fromEntries(Object.getOwnPropertyNames(globalThis).map((n) => [n, false])) },
  },
  {
    name: 'typed source',
    files: [...LIBRARY, 'examples/**/*.ts', 'bench/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    // Few type-aware rules, as each costs time on every file.
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `import { type A }` still loads the module, which would hide a cycle.
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    name: 'library structure',
    files: LIBRARY,
    plugins: { 'import-x': importX, wayframe: { rules: { 'doc-comments': docComments, 'folder-order': folderOrder } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: LAYERS.map((layer, index) => ({
            target: layer,
            from: [...LAYERS.slice(index + 1), ...CONSUMERS],
            message: `Imports point one way: ${LAYERS.toReversed().join(' → ')}.`,
          })),
        },
      ],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^wayframe(/|$)', message: 'Inside the library, import by relative path.' }] },
      ],
      'no-restricted-globals': [
        'error',
        ...['setImmediate', 'clearImmediate', 'queueMicrotask'].map((name) => ({
          name,
          message: 'Import it from ffi/event-loop.ts, which fake timers leave alone.',
        })),
      ],
      'wayframe/doc-comments': 'error',
      'wayframe/folder-order': ['error', { root: `${import.meta.dirname}/src`, order: FOLDERS }],
    },
  },
  {
    name: 'FFI drivers and tests',
    files: ['ffi/**/*{koffi,napi}*.ts', 'ffi/drivers/**', 'tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
