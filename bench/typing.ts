/** Times a keystroke, with its painting, in a short text and a long one. Run: `npx tsx bench/typing.ts`. */
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';
import { runtime } from '../src/runtime/runtime.js';

const LINE_COUNTS = [100, 100_000];
const PLACES = { start: 0, middle: 0.5, end: 1 };
const KEYS = {
  letter: { keyCode: 65, modifiers: 0, text: 'a' },
  Enter: { keyCode: wx.WXK_RETURN, modifiers: 0 },
};
const BACKSPACE = { keyCode: wx.WXK_BACK, modifiers: 0 };
const WARM_UP = 10;
const ROUNDS = 41;
const LIMIT = 3;

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;

const compositor = await startCompositor();
const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
wx.Caret.setBlinkTime(0);
const frame = new wx.Frame(null, { title: 'Typing' });
frame.setClientSize(800, 560);
const panel = new wx.Panel(frame);
let paints = 0;
const controls = LINE_COUNTS.map((count) => {
  const lines = Array.from(
    { length: count },
    (_, i) => `${String(i).padStart(6, '0')} Some words to fill a line of a usual length.`,
  );
  const text = new wx.TextCtrl(panel, {
    style: wx.TE_MULTILINE,
    value: lines.join('\n'),
    size: { width: 400, height: 560 },
    position: { x: count === LINE_COUNTS[0] ? 0 : 400, y: 0 },
  });
  text.bind(wx.EVT_TEXT, (event) => event.skip());
  text.bind(wx.EVT_PAINT, (event) => {
    paints++;
    event.skip();
  });
  return text;
});
frame.show();

/** Milliseconds from the key to the committed frame. The key is then taken back, untimed. */
async function keystroke(text: wx.TextCtrl, key: typeof BACKSPACE): Promise<number> {
  const { input, scheduler } = runtime();
  text.setFocus();
  await app.whenIdle();
  const [length, painted] = [text.getLastPosition(), paints];
  const start = performance.now();
  input.keyboard.keyDown(key);
  input.keyboard.keyUp(key);
  scheduler.runTurn(true);
  const time = performance.now() - start;
  if (paints === painted || text.getLastPosition() !== length + 1) throw new Error('The key was not typed and painted');
  input.keyboard.keyDown(BACKSPACE);
  input.keyboard.keyUp(BACKSPACE);
  return time;
}

for (const [name, key] of Object.entries(KEYS)) {
  for (const [place, fraction] of Object.entries(PLACES)) {
    const runs = controls.map((text) => ({ text, times: [] as number[] }));
    for (const text of controls) {
      text.setInsertionPoint(text.xyToPosition(10, Math.floor((text.getNumberOfLines() - 1) * fraction)));
    }
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      for (const { text, times } of runs) times.push(await keystroke(text, key));
    }
    const [short = NaN, long = NaN] = runs.map(({ times }) => median(times.slice(WARM_UP)));
    const ratio = long / short;
    console.log(`${name} at the ${place}: ${short.toFixed(2)} ms, ${long.toFixed(2)} ms, ${ratio.toFixed(2)}×`);
    if (!(ratio <= LIMIT)) process.exitCode = 1;
  }
}
await app.exit(true);
await compositor.stop();
