/** Looks for growth in a busy kiosk. Run: `npm run soak -- [--frames N] [--cycles N] [--reconnects N] [--rounds N]`. */
import { parseArgs } from 'node:util';
import * as wx from 'wayframe';
import { startCompositor, waitFor } from 'wayframe/testing';
import { runtime } from '../src/runtime/runtime.js';
import { Surface } from '../src/platform/surface.js';
import { NODE } from '../src/tree/node.js';
import { CYCLES } from './soak/cycles.js';
import { Kiosk } from './soak/kiosk.js';
import { judge, takeSample, type Sample } from './soak/samples.js';

const WARM_UP_SHARE = 1 / 5;

const { values } = parseArgs({
  options: {
    frames: { type: 'string', default: '200000' },
    cycles: { type: 'string', default: '10000' },
    reconnects: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '50' },
  },
});

function countOf(name: keyof typeof values, least: number): number {
  const count = Number(values[name]);
  if (Number.isInteger(count) && count >= least) return count;
  console.error(`soak: --${name} is "${values[name]}"; pass a whole number of at least ${least}.`);
  process.exit(2);
}

const goal = { frames: countOf('frames', 1), cycles: countOf('cycles', 0), reconnects: countOf('reconnects', 0) };
const rounds = countOf('rounds', 5);
const done = { frames: 0, cycles: 0, reconnects: 0 };

// Frames are counted where they are committed, since a change need not lead to one.
const commit = Reflect.get<Surface, 'present'>(Surface.prototype, 'present');
Surface.prototype.present = function (...args): ReturnType<typeof commit> {
  done.frames++;
  return commit.apply(this, args);
};

const compositor = await startCompositor();
const app = await wx.App.start({
  appId: 'org.wayframe.Soak',
  display: compositor.socketPath,
  reconnect: true,
  handleSignals: false,
});
app.onError = (error): void => {
  console.error(error);
  process.exit(1);
};
const kiosk = new Kiosk();
await app.whenIdle();

async function reconnect(): Promise<void> {
  await compositor.kill();
  await waitFor(() => !app.isConnected());
  await compositor.restart();
  await waitFor(() => app.isConnected(), { timeout: 30_000 });
  await app.whenIdle();
  done.reconnects++;
}

/** Works until this share of the frames and cycles is done, spreading the cycles among the frames. */
async function workUpTo(share: number): Promise<void> {
  while (done.frames < goal.frames * share || done.cycles < goal.cycles * share) {
    if (done.cycles < goal.cycles * Math.min(share, done.frames / goal.frames)) {
      await CYCLES[done.cycles % CYCLES.length]?.(app, kiosk, done.cycles);
      done.cycles++;
    }
    kiosk.advance();
    await app.whenIdle();
  }
}

const isAwaitingFrame = (): boolean => [...runtime().platform.surfaces.values()].some((surface) => surface.isThrottled);

/** A window has one to three buffers, by timing. A large resize and two frames at the display's pace leave two. */
async function settle(): Promise<void> {
  await kiosk.slideshow.loaded;
  await waitFor(() => kiosk.slideshow.getChildren().every((page) => !page[NODE].transition));
  for (const width of [900, 400, 400]) {
    kiosk.rest(width);
    kiosk.frame.refresh();
    await app.whenIdle();
    await waitFor(() => !isAwaitingFrame());
  }
  await app.whenIdle();
}

const samples: Sample[] = [];

/** A frame that the caret or the clock slips in may cost a third buffer. Settling again frees that, but no leak. */
async function sampleAtRest(retries = 3): Promise<Sample> {
  await settle();
  // Such a frame's callback is a proxy for a moment.
  const sample = await waitFor(() => !isAwaitingFrame() && takeSample());
  return retries > 0 && sample.mappings > (samples[0]?.mappings ?? Infinity) ? sampleAtRest(retries - 1) : sample;
}

const warmUpRounds = Math.round(rounds * WARM_UP_SHARE);
const printRow = (cells: readonly string[]): void => console.log(cells.map((cell) => cell.padStart(12)).join(''));
for (let round = 0; round < rounds; round++) {
  while (done.reconnects < (goal.reconnects * (round + 1)) / rounds) await reconnect();
  await workUpTo((round + 1) / rounds);
  const sample = await sampleAtRest();
  samples.push(sample);
  const row = { seconds: process.uptime(), frames: done.frames, cycles: done.cycles, ...sample };
  if (round === 0) printRow(Object.keys(row));
  printRow(Object.values(row).map((value) => value.toFixed(0)));
  if (samples.length === warmUpRounds) console.log('The warm-up ends here.');
}

const findings = judge(samples.slice(0, warmUpRounds), samples.slice(warmUpRounds));
console.log(`${done.frames} frames, ${done.cycles} cycles, ${done.reconnects} reconnections`);
for (const { isMet, text } of findings) console.log(`${isMet ? 'ok  ' : 'MISS'} ${text}`);
if (findings.some(({ isMet }) => !isMet)) process.exitCode = 1;
kiosk.destroy();
await app.exit(true);
await compositor.stop();
