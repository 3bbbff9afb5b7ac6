import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { ESLint } from 'eslint';
import { ROOT } from './install.js';

/** For each file: its text, and the rules that it breaks. */
const CASES = {
  'src/base/a.ts': ["import { b } from './b.js';\n/** A. */\nexport const a = (): unknown => b;", 'import-x/no-cycle'],
  'src/base/b.ts': ["import { a } from './a.js';\n/** B. */\nexport const b = (): unknown => a;", 'import-x/no-cycle'],
  'src/base/down.ts': ["export { low } from '../../ffi/low.js';\nexport type { T } from './types.js';"],
  'src/base/types.ts': ["import type { low } from './down.js';\n/** T. */\nexport type T = typeof low;"],
  'src/window/high.ts': ["export { low } from '../base/down.js';"],
  'src/tree/up.ts': ["export { low } from '../window/high.js';", 'wayframe/folder-order'],
  'src/tree/lazy.ts': ["await import('../window/high.js');", 'wayframe/folder-order'],
  'src/tree/type.ts': ["export type { low } from '../window/high.js';"],
  'src/unlisted/file.ts': ['export {};', 'wayframe/folder-order'],
  'src/stray.ts': ['export {};', 'wayframe/folder-order'],
  'ffi/low.ts': ['/** Low. */\nexport const low = 1;'],
  'render/up.ts': ["export { low } from '../src/base/down.js';", 'import-x/no-restricted-paths'],
  'protocols/lazy.ts': ["await import('../render/up.js');", 'import-x/no-restricted-paths'],
  'src/base/bare.ts': ['export const bare = 1;', 'wayframe/doc-comments'],
  'src/base/loose.ts': [
    '/** F. */\nexport function f(x: any) { return x; }',
    '@typescript-eslint/explicit-function-return-type',
    '@typescript-eslint/no-explicit-any',
  ],
};

describe('the lint rules', () => {
  it('catch cycles, upward imports, missing types and missing doc comments, and nothing else', async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'wayframe-lint-'));
    try {
      for (const path of ['eslint.config.js', 'scripts/eslint', 'tsconfig.json', 'package.json']) {
        cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
      }
      symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
      for (const [path, [text]] of Object.entries(CASES)) {
        mkdirSync(dirname(join(cwd, path)), { recursive: true });
        writeFileSync(join(cwd, path), text);
      }
      for (const { filePath, messages } of await new ESLint({ cwd }).lintFiles(Object.keys(CASES))) {
        const path = relative(cwd, filePath);
        assert.deepEqual([path, ...messages.map((message) => message.ruleId)], [path, ...CASES[path].slice(1)]);
      }
    } finally {
      rmSync(cwd, { recursive: true });
    }
  }).timeout(120_000);
});
