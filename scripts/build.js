/** `npm run build`: bundles the entry points into dist/, with declarations in dist/types/. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePackage } from './bundle-package.js';
import { ROOT } from './setup.js';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });

await bundlePackage('dist');
chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], {
  cwd: ROOT,
  stdio: 'inherit',
});

// Only internal modules mention CanvasKit's types, but a user's compiler would load them all the same, and they
// bring WebGPU globals that clash with TypeScript's own. So the declarations get placeholders instead.
const TYPES = join(ROOT, 'dist/types');
for (const name of readdirSync(TYPES, { recursive: true }).filter((path) => path.endsWith('.d.ts'))) {
  const text = readFileSync(join(TYPES, name), 'utf8')
    .replace(/^import type \{([^}]*)\} from 'canvaskit-wasm';$/gm, (_line, list) =>
      (list.match(/\w+(?=\s*(,|$))/g) ?? []).map((local) => `type ${local} = any;`).join('\n'),
    )
    .replace(/import\(['"]canvaskit-wasm['"]\)\.\w+/g, 'any');
  writeFileSync(join(TYPES, name), text);
}
