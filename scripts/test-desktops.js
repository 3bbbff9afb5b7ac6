/** `npm run test:desktops [-- --on KIND,… --grep TEXT PATH…]`: the tests that depend on a compositor, on Debian 13's. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { isInTree, runInTree } from './debian13.js';
import { mochaJobs, runJobs, testFiles } from './jobs.js';
import { fail, installArm64, installNpmPackages, ROOT } from './setup.js';

const KINDS = ['gnome', 'kwin', 'weston-x11', 'sway'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { on: { type: 'string', default: KINDS.join() }, grep: { type: 'string', default: '' } },
});
const kinds = values.on.split(',');
if (!kinds.every((kind) => KINDS.includes(kind))) fail(`--on is ${values.on}; choose among ${KINDS.join()}.`);

if (!isInTree) {
  installNpmPackages();
  installArm64();
  runInTree(['node', ...process.argv.slice(1)]);
}

const files = testFiles(positionals).filter((file) => /\bonDesktops\(/.test(readFileSync(join(ROOT, file), 'utf8')));
// These depend on the versions of at-spi2-core and of the protocols, whatever the compositor.
const onDebian13 =
  process.argv.length > 2 ? [] : ['tests/accessibility/atspi.test.ts', 'tests/protocols/scanner/corpus.test.ts'];
await runJobs([
  ...mochaJobs(onDebian13),
  ...kinds.flatMap((kind) =>
    mochaJobs(files, {
      label: kind,
      variables: { WAYFRAME_DESKTOPS: kind },
      flags: ['--timeout=90000', `--grep=^(?=.*\\[${kind}\\]).*(${values.grep})`],
    }),
  ),
]);
