/** Times layout against the number of windows and the depth of nesting. Run: `npx tsx bench/layout.ts`. */
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';

const STRETCH = { proportion: 1, flag: wx.EXPAND };
const CELL = { size: { width: 4, height: 4 } };

type Build = (panel: wx.Window, count: number) => void;

function rows(panel: wx.Window, count: number): void {
  const column = new wx.BoxSizer(wx.VERTICAL);
  for (let made = 0; made < count; made += 50) {
    const row = new wx.BoxSizer(wx.HORIZONTAL);
    for (let index = 0; index < 50; index++) row.add(new wx.Window(panel, CELL), STRETCH);
    column.add(row, STRETCH);
  }
  panel.setSizer(column);
}

function grid(panel: wx.Window, count: number): void {
  const sizer = new wx.FlexGridSizer(0, 50, 0, 0);
  for (let col = 0; col < 50; col++) sizer.addGrowableCol(col);
  for (let index = 0; index < count; index++) sizer.add(new wx.Window(panel, CELL), STRETCH);
  panel.setSizer(sizer);
}

function level(parent: wx.Window, depth: number): wx.Sizer {
  const sizer = new wx.BoxSizer(depth % 2 ? wx.VERTICAL : wx.HORIZONTAL);
  sizer.add(new wx.Window(parent, CELL), { flag: wx.EXPAND });
  return sizer;
}

function nestedSizers(panel: wx.Window, depth: number): void {
  let outer = level(panel, 0);
  panel.setSizer(outer);
  for (let index = 1; index < depth; index++) {
    const inner = level(panel, index);
    outer.add(inner, STRETCH);
    outer = inner;
  }
}

function nestedPanels(panel: wx.Window, depth: number): void {
  const sizer = level(panel, depth);
  panel.setSizer(sizer);
  if (depth === 1) return;
  const inner = new wx.Panel(panel);
  sizer.add(inner, STRETCH);
  nestedPanels(inner, depth - 1);
}

/** Makes a tree, and returns a function that resizes it some times and gives the milliseconds for one. */
function prepare(frame: wx.Frame, build: Build, count: number): (resizes: number) => number {
  const panel = new wx.Panel(frame);
  build(panel, count);
  let side = 1000;
  return (resizes) => {
    const start = performance.now();
    for (let index = 0; index < resizes; index++) {
      side = side === 1000 ? 1200 : 1000;
      panel.setSize(side, side);
    }
    return (performance.now() - start) / resizes;
  };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The limit applies to both methods. Back to back, only the smaller tree stays in the processor's cache. */
function compare(name: string, build: Build, small: number, large: number, limit: number): void {
  const frame = new wx.Frame(null);
  const timeSmall = prepare(frame, build, small);
  const timeLarge = prepare(frame, build, large);
  const report = (method: string, rounds: number, resizes: number): number => {
    const samples = Array.from({ length: rounds }, () => [timeSmall(resizes), timeLarge(resizes)] as const);
    const [few, many] = [median(samples.map(([time]) => time)), median(samples.map(([, time]) => time))];
    console.log(
      `${name}, ${method}: ${small} in ${few.toFixed(3)} ms, ${large} in ${many.toFixed(3)} ms, ${(many / few).toFixed(1)}×`,
    );
    return many / few;
  };
  if (Math.max(report('back to back', 21, 10), report('in turn', 101, 1)) > limit) {
    console.log(`${name}: MISSED the limit of ${limit}×`);
    process.exitCode = 1;
  }
  frame.destroyChildren();
  frame.destroy();
}

const compositor = await startCompositor();
try {
  const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
  compare('Windows in box sizers', rows, 1000, 10_000, 12);
  compare('Windows in a flexible grid', grid, 1000, 10_000, 12);
  // Three times the depth costs 3× if linear and 9× if quadratic.
  compare('Nested sizers', nestedSizers, 10, 30, 6);
  compare('Nested panels', nestedPanels, 10, 30, 6);
  await app.exit(true);
} finally {
  await compositor.stop();
}
