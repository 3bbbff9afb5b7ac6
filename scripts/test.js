/** `npm test [-- PATH…]`: sets up, then runs the static checks and every test file, or only the tests under PATH. */
import { TEST } from './debian-packages.js';
import { checkJob, mochaJobs, runJobs, testFiles } from './jobs.js';
import { installDebianPackages, installFfiNapi, installNpmPackages } from './setup.js';

/** These run a second time, on the other FFI driver. */
const ON_BOTH_DRIVERS = /^tests\/(ffi|protocols|app)\/[^/]*$/;

/** These start first, so that no core is left to finish them alone. */
const SLOW = ['tests/package'];

const isUnder = (prefixes) => (file) => prefixes.some((prefix) => file.startsWith(prefix));

const wanted = process.argv.slice(2);
const files = testFiles(wanted).sort((a, b) => isUnder(SLOW)(b) - isUnder(SLOW)(a));

installNpmPackages();
installDebianPackages(TEST);
installFfiNapi();

const checks = wanted.length === 0 ? ['lint', 'typecheck', 'check:docs', 'check:api', 'format:check'] : [];
await runJobs([
  ...checks.map(checkJob),
  ...mochaJobs(files),
  ...mochaJobs(
    files.filter((file) => ON_BOTH_DRIVERS.test(file)),
    { label: 'ffi-napi', variables: { WAYFRAME_FFI: 'ffi-napi' } },
  ),
]);
