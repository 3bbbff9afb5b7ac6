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

function report(name: string, short: number, long: number): void {
  console.log(
    `${name}: ${short.toFixed(3)} ms in a short text, ${long.toFixed(3)} ms in a long one, ${(long / short).toFixed(2)}×`,
  );
  if (!(long / short <= LIMIT)) process.exitCode = 1;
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

/** Milliseconds for each line. */
function log(text: wx.TextCtrl, count: number): number {
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    text.setDefaultStyle(STYLES[i % STYLES.length] ?? null);
    text.appendText(`${text.getNumberOfLines()} Some words to fill a line of a usual length.\n`);
  }
  text.setDefaultStyle(null);
  return (performance.now() - start) / count;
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

const batches = Array.from({ length: LINES / BATCH }, () => log(long, BATCH));
report('A coloured line appended', median(batches.slice(4, 15)), median(batches.slice(-11)));
log(short, 100);
const times: [number[], number[]] = [[], []];
for (let round = 0; round < 41; round++) {
  times[0].push(await highlight(short));
  times[1].push(await highlight(long));
}
report('A key, with its line restyled', median(times[0]), median(times[1]));
await app.exit(true);
await compositor.stop();
