/** Runs one client in a process of its own, and reads its figures. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Workload } from './workloads.js';

/** CPU and elapsed milliseconds, resident MiB, and context switches while idle. */
export type Metric = 'cpu' | 'elapsed' | 'memory' | 'mainSwitches' | 'allSwitches';

/** The figures of one run. */
export type Sample = Partial<Record<Metric, number>>;

/** How to start a client. */
export interface Launch {
  /** The program and its first arguments. */
  readonly command: readonly string[];
  /** Its whole environment. */
  readonly env: NodeJS.ProcessEnv;
}

const TIMEOUT_MS = 120_000;
const REST_MS = { memory: 1000, wakeUps: 2000 };
const IDLE_MS = 10_000;

function statusField(folder: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(readFileSync(`${folder}/status`, 'utf8'))?.[1]);
}

function switchesByThread(pid: number): Map<number, number> {
  return new Map(
    readdirSync(`/proc/${pid}/task`).map((thread) => {
      const read = (kind: string): number => statusField(`/proc/${pid}/task/${thread}`, `${kind}_ctxt_switches`);
      return [Number(thread), read('voluntary') + read('nonvoluntary')];
    }),
  );
}

async function readAtRest(pid: number, subject: 'memory' | 'wakeUps'): Promise<Sample> {
  await sleep(REST_MS[subject]);
  if (subject === 'memory') return { memory: statusField(`/proc/${pid}`, 'VmRSS') / 1024 };
  const before = switchesByThread(pid);
  await sleep(IDLE_MS);
  const sample = { mainSwitches: 0, allSwitches: 0 };
  for (const [thread, total] of switchesByThread(pid)) {
    const count = total - (before.get(thread) ?? 0);
    sample.allSwitches += count;
    if (thread === pid) sample.mainSwitches = count;
  }
  return sample;
}

/** Runs a workload once. `inspect` gets the client's standard error while its last frame is still on screen. */
export async function measure(
  { command: [program = '', ...args], env }: Launch,
  { scene, warmUp, frames, atRest }: Workload,
  inspect?: (log: () => string) => Promise<void>,
): Promise<Sample> {
  const started = performance.now();
  const child = spawn(program, [...args, scene, String(warmUp), String(frames)], { env, timeout: TIMEOUT_MS });
  let log = '';
  child.stderr.on('data', (chunk) => (log += String(chunk)));
  const closed = once(child, 'close');
  try {
    const line = await Promise.race([once(child.stdout, 'data').then(String), closed.then(() => 'none')]);
    const sample = { cpu: Number(line), elapsed: performance.now() - started };
    if (!(sample.cpu > 0) || !child.pid)
      throw new Error(`${program} gave no figure for ${scene}:\n${log.slice(-2000)}`);
    const resting = atRest && (await readAtRest(child.pid, atRest));
    await inspect?.(() => log);
    return { ...sample, ...resting };
  } finally {
    child.kill('SIGUSR2');
    await closed;
  }
}
