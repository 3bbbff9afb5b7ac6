/** `npm test [-- PATH…]`: sets up, then runs the static checks and every test file, or only the tests under PATH. */
import { readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { TEST } from './debian-packages.js';
import { checkJob, mochaJobs, runJobs } from './jobs.js';
import { installDebianPackages, installFfiNapi, installNpmPackages, ROOT } from './setup.js';

/** These run a second time, on the other FFI driver. */
const ON_BOTH_DRIVERS = ['tests/ffi', 'tests/protocols', 'tests/first-window'];

/** These start first, so that no core is left to finish them alone. */
const SLOW = ['tests/package'];

const isUnder = (prefixes) => (file) => prefixes.some((prefix) => file.startsWith(prefix));

const wanted = process.argv.slice(2).map((path) => relative(ROOT, resolve(path)));
const files = readdirSync(join(ROOT, 'tests'), { recursive: true })
  .map((path) => join('tests', path))
  .filter((path) => path.endsWith('.test.ts') && (wanted.length === 0 || isUnder(wanted)(path)))
  .sort()
  .sort((a, b) => isUnder(SLOW)(b) - isUnder(SLOW)(a));
if (files.length === 0) {
  console.error(`No *.test.ts file is under ${wanted.join(' or ')}.`);
  process.exit(1);
}

installNpmPackages();
installDebianPackages(TEST);
installFfiNapi();

const checks = wanted.length === 0 ? ['lint', 'typecheck', 'check:docs', 'check:api', 'format:check'] : [];
const { passed, failed, skipped } = await runJobs([
  ...checks.map(checkJob),
  ...mochaJobs(files, 'koffi'),
  ...mochaJobs(files.filter(isUnder(ON_BOTH_DRIVERS)), 'ffi-napi'),
]);
console.log(`\n${skipped > 0 ? `${skipped} skipped\n` : ''}${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
