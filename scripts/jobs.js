/** Runs checks and batches of test files side by side, each in a process of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, constants, tmpdir } from 'node:os';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { bundle } from './bundle.js';
import { ROOT } from './setup.js';

const MOST_AT_ONCE = 8;
const FILES_PER_BATCH = 12;
const TIME_LIMIT_SECONDS = 600;

/** What .mocharc.json says, but for tsx. */
const WITHOUT_LOADER = ['--no-config', '--require=./scripts/mocha-setup.js'];

/** Whether the test imports a module by a computed path, such as bindings that it has just generated. */
const importsTypeScriptLate = (file) => /\bimport\([^'"]/.test(readFileSync(join(ROOT, file), 'utf8'));

const running = new Set();

const BUNDLES = join(ROOT, `.cache/tests-${process.pid}`);
const bundles = new Map();

/** Resolves to the path of a bundle, which the jobs that run the same files share. */
function bundleOf(files) {
  const [key, path] = [files.join(), join(BUNDLES, `${bundles.size}.js`)];
  if (!bundles.has(key))
    bundles.set(
      key,
      bundle(files, path).then(() => path),
    );
  return bundles.get(key);
}

/** The test files under any of these paths, or all if there are none. Exits if nothing is found. */
export function testFiles(paths) {
  const wanted = paths.map((path) => relative(ROOT, resolve(path)));
  const files = readdirSync(join(ROOT, 'tests'), { recursive: true })
    .map((path) => join('tests', path))
    .filter(
      (path) => path.endsWith('.test.ts') && (paths.length === 0 || wanted.some((each) => path.startsWith(each))),
    );
  if (files.length > 0) return files.sort();
  console.error(`No *.test.ts file is under ${wanted.join(' or ')}.`);
  process.exit(1);
}

/** A job that runs an npm script. It is no test, so it counts only if it fails. */
export function checkJob(script) {
  return {
    name: script,
    async run() {
      const { ok, output } = await execute('npm', ['run', '--silent', script]);
      return { passed: 0, skipped: 0, failed: ok ? 0 : 1, output };
    },
  };
}

/**
 * Jobs that run the test files. A folder's files share processes, since loading takes seconds. `variant` may have
 * a `label` for the jobs' names, more `variables`, and other `flags` for mocha.
 */
export function mochaJobs(files, variant = {}) {
  const batches = [];
  for (const file of files) {
    const last = batches.at(-1);
    const fits = last && last.length < FILES_PER_BATCH && dirname(last[0]) === dirname(file);
    if (fits) last.push(file);
    else batches.push([file]);
  }
  return batches.map((batch) => mochaJob(batch, variant));
}

function mochaJob(files, { label, variables, flags = ['--timeout=30000'] }) {
  const name = `${dirname(files[0])}: ${files.map((file) => basename(file, '.test.ts')).join(', ')}`;
  return {
    name: label ? `${name}, on ${label}` : name,
    async run(scratchPath) {
      const reporter = ['--reporter=json', `--reporter-option=output=${scratchPath}`];
      const subject = files.some(importsTypeScriptLate) ? files : [...WITHOUT_LOADER, await bundleOf(files)];
      const args = ['node_modules/mocha/bin/mocha.js', '--exit', '--forbid-only', ...reporter, ...subject, ...flags];
      const { ok, output } = await execute(process.execPath, args, { WAYFRAME_FFI: 'koffi', ...variables });
      if (!existsSync(scratchPath)) return { passed: 0, skipped: 0, failed: 1, output: `${output}\nNo results.` };
      const { stats, failures } = JSON.parse(readFileSync(scratchPath, 'utf8'));
      const reasons = failures.map(({ fullTitle, err }) => `✗ ${fullTitle}\n${err.stack ?? err.message}\n`);
      return {
        passed: stats.passes,
        skipped: stats.pending,
        // A warning that no test caught means that the toolkit, or a test, passes an option that nothing takes.
        failed: Math.max(stats.failures, ok && !output.includes('[WAYFRAME_UNKNOWN_OPTION]') ? 0 : 1),
        output: [output, ...reasons].join('\n'),
      };
    },
  };
}

/** Runs the jobs in order, one more than there are cores, as tests wait a lot. Prints a line for each, then the failures and the totals, and sets the exit status. */
export async function runJobs(jobs) {
  const scratch = mkdtempSync(join(tmpdir(), 'wayframe-results-'));
  process.on('exit', () => {
    running.forEach(killGroup);
    for (const folder of [scratch, BUNDLES]) rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }

  const totals = { passed: 0, failed: 0, skipped: 0 };
  const reports = [];
  const queue = jobs.entries();
  async function work() {
    for (const [index, job] of queue) {
      const start = performance.now();
      const result = await job.run(join(scratch, `${index}.json`));
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      const tests = result.passed > 0 ? `${result.passed} ok, ` : '';
      console.log(`${result.failed ? 'FAIL' : 'ok  '} ${job.name} (${tests}${seconds} s)`);
      for (const key of Object.keys(totals)) totals[key] += result[key];
      if (result.failed) reports.push(`\n── ${job.name}\n${result.output.trim()}`);
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism() + 1, MOST_AT_ONCE) }, work));
  for (const report of reports) console.log(report);
  const { passed, failed, skipped } = totals;
  console.log(`\n${skipped > 0 ? `${skipped} skipped\n` : ''}${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

async function execute(command, args, variables) {
  const env = { ...process.env, ...variables };
  const child = spawn(command, args, { cwd: ROOT, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  running.add(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const timer = setTimeout(() => {
    output += `\nStopped after ${TIME_LIMIT_SECONDS} s.`;
    killGroup(child);
  }, TIME_LIMIT_SECONDS * 1000);
  // A program that the job left behind would hold the pipes open.
  child.once('exit', () => killGroup(child));
  const [status] = await once(child, 'close');
  clearTimeout(timer);
  running.delete(child);
  return { ok: status === 0, output };
}

function killGroup(child) {
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group has already gone.
  }
}
