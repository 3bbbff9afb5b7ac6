/**
 * Compares Wayframe with wxGTK: `npm run bench [-- WORKLOAD… --runs N --only wayframe|wx --check --profile]`.
 * The workloads are in workloads.ts; `drawing` names all eight drawing cases. docs/performance.md has the method.
 *
 * To profile one workload alone: `npm run bench -- list --only wayframe --runs 1 --profile`. That writes
 * .cache/bench/profiles/list/list.cpuprofile, which Chrome's developer tools open. Add `--frames 600` to drown the start-up.
 */
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startCompositor, type Compositor, type Screenshot } from 'wayframe/testing';
import { buffersIn, difference, TOLERANCE } from './check.js';
import { measure, type Launch, type Sample } from './measure.js';
import { preparePeer, wxConfig } from './peer.js';
import { report } from './report.js';
import { DRAWINGS, WORKLOADS, type Side, type Workload } from './workloads.js';

const CACHE = resolve('.cache/bench');
/** Time for the compositor to show a client's last frame. */
const SHOW_MS = 500;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    frames: { type: 'string' },
    only: { type: 'string' },
    check: { type: 'boolean' },
    profile: { type: 'boolean' },
  },
});

function refuse(message: string): never {
  console.error(`npm run bench: ${message}`);
  process.exit(2);
}

function count(option: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : refuse(`--${option} is ${text}; pass a whole number above 0.`);
}

function workloadOf(name: string): Workload {
  const workload = Object.hasOwn(WORKLOADS, name) ? WORKLOADS[name] : undefined;
  if (!workload) refuse(`there is no workload ${name}; pass drawing or any of: ${Object.keys(WORKLOADS).join(', ')}.`);
  const { only, frames } = options;
  return {
    ...workload,
    sides: workload.sides.filter((side) => !only || (side === 'wx') === (only === 'wx')),
    frames: frames && workload.frames ? count('frames', frames) : workload.frames,
  };
}

if (options.only !== undefined && !['wayframe', 'wx'].includes(options.only)) {
  refuse(`--only is ${options.only}; pass wayframe or wx.`);
}
const runs = count('runs', options.runs);
const names = (positionals.length > 0 ? positionals : Object.keys(WORKLOADS)).flatMap((name) => {
  if (name === 'drawing') return Object.keys(DRAWINGS);
  return name.startsWith('label-') ? ['label', name] : [name];
});
const chosen = new Map(names.map((name) => [name, workloadOf(name)]));
const peer = options.only === 'wayframe' ? undefined : preparePeer(CACHE);

function launchOf(name: string, side: Side, compositor: Compositor): Launch {
  // Nothing of the user's desktop, such as a theme, a scale or a bus, reaches either side.
  const env = { PATH: process.env.PATH, HOME: CACHE, LANG: 'C.UTF-8', ...compositor.env };
  if (options.check) Object.assign(env, { WAYLAND_DEBUG: 'client' });
  if (side === 'wx' && peer) return { command: peer.command, env: { ...env, ...peer.env } };
  const profile = ['--cpu-prof', `--cpu-prof-dir=${CACHE}/profiles/${name}`, `--cpu-prof-name=${name}.cpuprofile`];
  const script = join(import.meta.dirname, side === 'floor' ? 'floor.js' : 'client.js');
  return { command: [process.execPath, ...(options.profile && side !== 'floor' ? profile : []), script], env };
}

const samples = new Map<string, Sample[]>();

async function time(name: string, workload: Workload, compositor: Compositor): Promise<void> {
  // Starting is short and noisy, so it gets more runs; idling is long and only counts.
  const total = { start: runs * 3, idle: 1 }[name] ?? runs;
  for (let run = 0; run < total; run++) {
    for (const side of run % 2 ? workload.sides.toReversed() : workload.sides) {
      const key = `${name} ${side}`;
      samples.set(key, [...(samples.get(key) ?? []), await measure(launchOf(name, side, compositor), workload)]);
    }
  }
}

async function check(name: string, workload: Workload, compositor: Compositor): Promise<void> {
  mkdirSync(join(CACHE, 'screenshots'), { recursive: true });
  const shots: Screenshot[] = [];
  const say = (text: string, isRight: boolean): void => {
    console.log(`${name}: ${text}${isRight ? '' : ' DIFFERENT'}`);
    if (!isRight) process.exitCode = 1;
  };
  for (const side of workload.sides.filter((other) => other !== 'floor')) {
    await measure(launchOf(name, side, compositor), { ...workload, atRest: undefined }, async (log) => {
      await sleep(SHOW_MS);
      const shot = await compositor.screenshot();
      shot.save(join(CACHE, 'screenshots', `${name}-${side}.png`));
      shots.push(shot);
      if (workload.frames === 0) return;
      const buffers = buffersIn(log());
      say(`${side} sent ${buffers} buffers in ${workload.frames} frames`, Math.abs(buffers - workload.frames) <= 1);
    });
  }
  const [ours, theirs] = shots;
  if (!ours || !theirs || !(name in DRAWINGS)) return;
  // Rasterisers shade edges differently, and Pango rounds each glyph's advance, which moves the ends of strings.
  const levels = difference(ours, theirs, name === 'text' ? 60 : 8);
  say(`the pictures differ by ${levels.toFixed(2)} levels of 255 (limit ${TOLERANCE})`, levels <= TOLERANCE);
}

const screen = await startCompositor({ width: 1920, height: 1080 });
for (const [name, workload] of chosen) {
  if (!options.check) console.error(`Running ${name}.`);
  const compositor = workload.is4K ? await startCompositor({ width: 3840, height: 2160 }) : screen;
  await (options.check ? check : time)(name, workload, compositor);
  if (compositor !== screen) await compositor.stop();
}
await screen.stop();

if (options.check) {
  console.log(`The screenshots are in ${join(CACHE, 'screenshots')}`);
} else {
  const versions = `Node ${process.versions.node}${peer ? `, wxGTK ${wxConfig('--version')}` : ''}`;
  console.log(report((name, side) => samples.get(`${name} ${side}`) ?? [], runs, versions));
}
if (options.profile) console.log(`The profiles are in ${join(CACHE, 'profiles')}`);
