/** Compares a frame of a 1080p page slide with a plain copy of its pixels. Run: `npx tsx bench/page-slide.ts`. */
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';

const [WIDTH, HEIGHT] = [1920, 1080];
const ROUNDS = 7;
const LIMIT = 4;

const compositor = await startCompositor({ width: WIDTH, height: HEIGHT });
const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
const frame = new wx.Frame(null, { kiosk: true });
const book = new wx.Simplebook(frame);
for (const name of ['First', 'Second']) {
  const page = new wx.Panel(book);
  const grid = new wx.GridSizer(0, 6, 0, 0);
  for (let index = 0; index < 30; index++) {
    const card = new wx.Panel(page);
    card.setBoxStyle({ radius: 16, background: 'white', shadow: { y: 2, blur: 12 } });
    new wx.StaticText(card, { label: `${name} page, card ${index}`, position: { x: 20, y: 20 } });
    new wx.Button(card, { label: 'Add', position: { x: 20, y: 60 } });
    grid.add(card, { flag: wx.EXPAND | wx.ALL, border: 16 });
  }
  page.setSizer(grid);
  book.addPage(page);
}
book.setEffect(wx.SHOW_EFFECT_SLIDE_TO_LEFT);
book.setEffectTimeout(1000);
frame.show();
await app.whenIdle();

/** Milliseconds of this process's CPU time for each of the compositor's frames, while `step` runs at each for a second. */
async function costPerFrame(step: () => void): Promise<number> {
  const start = process.cpuUsage();
  let frames = 0;
  await wx.animate(frame, { duration: 1000 }, () => {
    frames++;
    step();
  });
  const { user, system } = process.cpuUsage(start);
  await app.whenIdle();
  return (user + system) / 1000 / frames;
}

/** One copy a frame, as in a slide, so that the processor's caches are as cold. Only the copy itself is timed. */
async function copyCost(): Promise<number> {
  const costs: number[] = [];
  await costPerFrame(() => {
    const start = process.cpuUsage();
    to.set(from);
    const { user, system } = process.cpuUsage(start);
    costs.push((user + system) / 1000);
  });
  return median(costs);
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
const [from, to] = [new Uint32Array(WIDTH * HEIGHT).fill(1), new Uint32Array(WIDTH * HEIGHT).fill(2)];
const slides: number[] = [];
const copies: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  book.advanceSelection();
  slides.push(await costPerFrame(() => {}));
  copies.push(await copyCost());
}
const [slide, copy] = [median(slides), median(copies)];
console.log(`A slide: ${slide.toFixed(2)} ms a frame, painting both pages included; a copy: ${copy.toFixed(2)} ms`);
console.log(`Ratio: ${(slide / copy).toFixed(2)} (limit ${LIMIT})`);
await app.exit(true);
await compositor.stop();
if (!(slide / copy < LIMIT)) process.exitCode = 1;
