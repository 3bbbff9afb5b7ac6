/** The program that bench/slideshow.ts measures. It takes a compositor's socket, and photos. */
import { readFileSync } from 'node:fs';
import * as wx from '../src/index.js';

const SCREEN = { width: 1920, height: 1080 };
const SLIDES = 30;
const LIMITS = { mebibytes: 250, stall: 50, share: 0.3 };
/** The unit of times in /proc, in milliseconds. */
const TICK = 10;

const [display = '', ...photos] = process.argv.slice(2);
const proc = (path: string): string => readFileSync(`/proc/${path}`, 'latin1');
const mebibytes = (path: string, field: string): number =>
  Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(proc(path))?.[1]) / 1024;
const decoders = (): string[] => proc(`self/task/${process.pid}/children`).match(/\d+/g) ?? [];

/** Milliseconds of processor time, of this process and the decoder's. */
function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  const ticks = decoders().flatMap((pid) => proc(`${pid}/stat`).split(') ')[1]?.split(' ').slice(11, 13) ?? []);
  return ticks.reduce((sum, count) => sum + TICK * Number(count), (user + system) / 1000);
}

const app = await wx.App.start({ appId: 'org.wayframe.Bench', display });
const frame = new wx.Frame(null, { title: 'Slideshow' });
const view = new wx.StaticBitmap(frame, { scaleMode: wx.StaticBitmap.Scale_AspectFit });
let paints = 0;
view.bind(wx.EVT_PAINT, (event) => {
  paints++;
  event.skip();
});
frame.showFullScreen(true);
await app.whenIdle();
if (view.getSize().width !== SCREEN.width) throw new Error('The picture does not fill the screen');

// A stall is the time between two turns of the event loop, less what the thread spent in the queue for a processor.
// On a busy machine, waiting for the collector's threads still adds to it, so the thread's own work is given too.
function clocks(): { elapsed: number; worked: number } {
  const [running = NaN, queued = NaN] = proc('thread-self/schedstat').split(' ').map(Number);
  return { elapsed: performance.now() - queued / 1e6, worked: running / 1e6 };
}
let [last, stall, work] = [clocks(), 0, 0];
const watch = setInterval(() => {
  const now = clocks();
  stall = Math.max(stall, now.elapsed - last.elapsed);
  work = Math.max(work, now.worked - last.worked);
  last = now;
}, 5);

const start = cpuTime();
for (let slide = 0; slide < SLIDES; slide++) {
  const painted = paints;
  view.setBitmap(await wx.Bitmap.load(photos[slide % photos.length] ?? '', { fit: SCREEN }));
  await app.whenIdle();
  if (paints === painted || view.getBitmap()?.getHeight() !== SCREEN.height) throw new Error('A slide was not shown');
}
const perSlide = (cpuTime() - start) / SLIDES;
clearInterval(watch);

// Both peaks count, as if they came together. Node's own code, which the two processes share, counts once.
const own = mebibytes('self/status', 'VmHWM');
const decoder = decoders().reduce(
  (sum, pid) => sum + mebibytes(`${pid}/status`, 'VmHWM') - mebibytes(`${pid}/smaps_rollup`, 'Shared_Clean'),
  0,
);

const before = cpuTime();
for (const photo of photos) new wx.Bitmap(photo).dispose();
const full = (cpuTime() - before) / photos.length;
const share = perSlide / full;

console.log(`peak memory: ${(own + decoder).toFixed(0)} MiB, of which the decoder has ${decoder.toFixed(0)}`);
console.log(`longest stall: ${stall.toFixed(0)} ms; longest run of work: ${work.toFixed(0)} ms`);
console.log(`a slide: ${perSlide.toFixed(0)} ms of CPU, ${share.toFixed(2)} of a full decode's ${full.toFixed(0)}`);
if (!(own + decoder < LIMITS.mebibytes && stall < LIMITS.stall && share < LIMITS.share)) process.exitCode = 1;
await app.exit(true);
