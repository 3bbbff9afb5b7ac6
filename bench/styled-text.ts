/** Times a coloured log and a highlighter, in a short text and a long one. Run: `npx tsx bench/styled-text.ts`. */
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';
import { runtime } from '../src/runtime/runtime.js';

const LINES = 100_000;
const BATCH = 500;
const LIMIT = 3;
const STYLES = ['red', 'blue', 'forest green'].map((colour) => new wx.TextAttr(colour));
STYLES.forEach((style, i) => style.setFontWeight(i === 0 ? wx.FONTWEIGHT_BOLD : wx.FONTWEIGHT_NORMAL));

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;

async function compare(
  name: string,
  rounds: number,
  time: (text: wx.TextCtrl, round: number) => Promise<number> | number,
): Promise<void> {
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    times[0].push(await time(short, round));
    times[1].push(await time(long, round));
  }
  const [few, many] = [median(times[0]), median(times[1])];
  console.log(
    `${name}: ${few.toFixed(3)} ms in a short text, ${many.toFixed(3)} ms in a long one, ${(many / few).toFixed(2)}×`,
  );
  if (!(many / few <= LIMIT)) process.exitCode = 1;
}

const compositor = await startCompositor();
const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
wx.Caret.setBlinkTime(0);
const frame = new wx.Frame(null, { title: 'Styled text' });
frame.setClientSize(800, 560);
const panel = new wx.Panel(frame);
const [short, long] = [0, 400].map(
  (x) => new wx.TextCtrl(panel, { style: wx.TE_MULTILINE, position: { x, y: 0 }, size: { width: 400, height: 560 } }),
) as [wx.TextCtrl, wx.TextCtrl];
frame.show();

/** Appends lines in one of the styles, and returns the milliseconds that took. */
function log(text: wx.TextCtrl, round: number, count = 1): number {
  const first = text.getNumberOfLines();
  const lines = Array.from({ length: count }, (_, i) => `${first + i} Some words to fill a line of a usual length.\n`);
  const start = performance.now();
  text.setDefaultStyle(STYLES[round % STYLES.length] ?? null);
  text.appendText(lines.join(''));
  text.setDefaultStyle(null);
  return performance.now() - start;
}

/** Milliseconds from a key, through restyling its line, to the committed frame. */
async function highlight(text: wx.TextCtrl): Promise<number> {
  const { input, scheduler } = runtime();
  const line = text.getNumberOfLines() >> 1;
  const from = text.xyToPosition(0, line);
  text.setFocus();
  text.setInsertionPoint(from + 10);
  await app.whenIdle();
  const start = performance.now();
  input.keyboard.keyDown({ keyCode: 65, modifiers: 0, text: 'a' });
  input.keyboard.keyUp({ keyCode: 65, modifiers: 0, text: 'a' });
  text.setStyle(from, from + text.getLineLength(line), null);
  for (const [i, word] of [...text.getLineText(line).matchAll(/\w+/g)].entries())
    text.setStyle(from + word.index, from + word.index + word[0].length, STYLES[i % STYLES.length] ?? null);
  scheduler.runTurn(true);
  const time = performance.now() - start;
  text.undo();
  return time;
}

for (let round = 0; round < LINES / BATCH; round++) log(long, round, BATCH);
log(short, 0, 100);
await compare('A key, with its line restyled', 41, highlight);
await compare('A coloured line appended', 501, log);
await app.exit(true);
await compositor.stop();
