import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startCompositor, type Compositor, type CompositorKind, type CompositorOptions } from '../testing/index.js';
import { UsageError } from './command.js';
import { watchFirstFrame } from './first-frame.js';
import { Camera } from './run-camera.js';
import { Job, statusOfSignal } from './run-job.js';

/** The help text of `wayframe run`. */
export const usage = `Usage: wayframe run [options] -- <command> [argument]...

Runs a command on a private compositor, and exits with the command's status.

Options:
  -s, --screenshot <out.png>  Keep the latest settled picture that has a window in this file
      --once                  End the command after the first settled picture, and exit with 0
      --size <WxH>            The output's size in logical pixels (default: 1024x768)
      --scale <n>             Device pixels per logical pixel (default: 1)
      --compositor <kind>     weston (default; no input devices), weston-x11, sway, gnome or kwin
      --timeout <seconds>     End the command after this long, and exit with 124`;

const FORWARDED = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2'] as const;
const TIMED_OUT = 124;
const LONGEST_TIMEOUT = Math.floor(2 ** 31 / 1000);
/** Milliseconds between screenshots while Weston's log has told of no window. */
const LOOKOUT = 1000;

interface Plan {
  readonly command: string;
  readonly args: readonly string[];
  readonly output: CompositorOptions;
  readonly screenshot: string | undefined;
  readonly once: boolean;
  readonly timeout: number | undefined;
}

/** Runs `wayframe run`. */
export async function run(args: string[]): Promise<number> {
  const plan = readPlan(args);
  let job: Job | undefined;
  let earlySignal: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals): void => (job ? job.signal(signal) : void (earlySignal ??= signal));
  for (const signal of FORWARDED) process.on(signal, forward);
  let compositor: Compositor | undefined;
  try {
    compositor = await startCompositor(plan.output).catch((error: unknown) => {
      throw error instanceof RangeError ? new UsageError(error.message.replace(/^startCompositor: |\.$/g, '')) : error;
    });
    const camera = plan.screenshot === undefined ? null : await Camera.aimAt(compositor, plan.screenshot);
    if (earlySignal) return statusOfSignal(earlySignal);
    job = new Job(compositor, plan.command, plan.args);
    return await supervise(plan, job, compositor, camera);
  } finally {
    await job?.end();
    await compositor?.stop();
    for (const signal of FORWARDED) process.off(signal, forward);
  }
}

async function supervise(plan: Plan, job: Job, compositor: Compositor, camera: Camera | null): Promise<number> {
  let verdict: number | undefined;
  const expire = (): void => {
    console.error(`wayframe run: ${plan.command} was still running after ${plan.timeout} s, so it is being ended`);
    verdict ??= TIMED_OUT;
    void job.end();
  };
  const timer = plan.timeout === undefined ? undefined : setTimeout(expire, plan.timeout * 1000);
  void job.status.then(() => clearTimeout(timer));
  if (camera && job.hasStarted) {
    if ((plan.output.kind ?? 'weston').startsWith('weston')) await catchFirstFrame(job, compositor, camera);
    await camera.follow(job.ended, plan.once);
    if (!job.ended.aborted) {
      verdict ??= 0;
      clearTimeout(timer);
      await job.end();
    }
  }
  const ownStatus = await job.status;
  const status = verdict ?? ownStatus;
  if (!camera || !job.hasStarted) return status;
  if (camera.hasPicture) {
    console.error(`wayframe run: saved ${plan.screenshot}`);
    return status;
  }
  console.error(`wayframe run: ${plan.command} showed no window, so ${plan.screenshot} was not written`);
  return status || 1;
}

/** Holds the command still for one screenshot when its first window shows, in case it is about to exit. */
async function catchFirstFrame(job: Job, compositor: Compositor, camera: Camera): Promise<void> {
  const waiting = new AbortController();
  const wake = (): void => waiting.abort();
  void job.status.then(wake);
  const stopWatching = watchFirstFrame(compositor, () => {
    if (waiting.signal.aborted) return;
    job.signal('SIGSTOP');
    wake();
  });
  try {
    for (let isLast = false; !isLast && !camera.hasPicture;) {
      isLast = await sleep(LOOKOUT, false, { signal: waiting.signal }).catch(() => true);
      await camera.shoot();
    }
  } finally {
    wake();
    stopWatching();
    job.signal('SIGCONT');
  }
}

function readPlan(words: string[]): Plan {
  const { values, positionals } = parseArgs({
    args: words,
    allowPositionals: true,
    options: {
      screenshot: { type: 'string', short: 's' },
      once: { type: 'boolean' },
      size: { type: 'string' },
      scale: { type: 'string' },
      compositor: { type: 'string' },
      timeout: { type: 'string' },
    },
  });
  const [command, ...args] = positionals;
  if (!command) throw new UsageError('no command given; put it after --');
  const { screenshot, once = false, size = '1024x768' } = values;
  if (screenshot === undefined) {
    if (once) throw new UsageError('--once needs --screenshot');
  } else {
    const target = statSync(screenshot, { throwIfNoEntry: false });
    if (screenshot === '' || target?.isDirectory()) throw new UsageError('--screenshot needs the name of a file');
    if (target?.isFile() && target.size > 0 && !/\.png$/i.test(screenshot)) {
      throw new UsageError(`--screenshot would overwrite ${screenshot}; name a PNG file`);
    }
  }
  const sides = /^(\d+)x(\d+)$/i.exec(size);
  if (!sides) throw new UsageError(`--size is ${JSON.stringify(size)}; give a width and height, such as 800x600`);
  const output = {
    kind: values.compositor as CompositorKind | undefined,
    width: Number(sides[1]),
    height: Number(sides[2]),
    scale: positive('--scale', values.scale),
  };
  const timeout = positive('--timeout', values.timeout);
  return { command, args, output, screenshot, once, timeout: timeout && Math.min(timeout, LONGEST_TIMEOUT) };
}

function positive(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) > 0) return Number(text);
  throw new UsageError(`${option} is ${JSON.stringify(text)}; give a number above 0`);
}
