/** Compares scrolling a virtual list of a million rows with one of a hundred. Run: `npx tsx bench/virtual-list.ts`. */
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';

const COUNTS = [100, 1_000_000];
const ROUNDS = 5;
const FRAMES = 60;
/** Pixels a frame: a round stays within a hundred rows. */
const STEP = 30;
const LIMIT = 1.5;

class Orders extends wx.ListCtrl {
  /** Makes every round's text new, so that the short list gains nothing from cached text. */
  round = 0;

  override onGetItemText(item: number, column: number): string {
    const number = String(item).padStart(6, '0');
    return `${['Order', 'Customer', 'Parcel', 'Invoice'][column]} ${this.round}-${number}`;
  }
}

const compositor = await startCompositor();
const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
const frame = new wx.Frame(null, { title: 'Virtual list' });
frame.setClientSize(800, 540);
const list = new Orders(frame, { style: wx.LC_REPORT | wx.LC_VIRTUAL });
for (const heading of ['Order', 'Customer', 'Parcel', 'Invoice']) list.appendColumn(heading, wx.LIST_FORMAT_LEFT, 190);
frame.show();

/** Milliseconds of this process's CPU time for each presented frame. */
async function scroll(count: number): Promise<number> {
  list.round++;
  list.setItemCount(count);
  list.ensureVisible(count - 1);
  await app.whenIdle();
  const start = process.cpuUsage();
  for (let done = 0; done < FRAMES; done++) {
    if (!list.scrollList(0, -STEP)) throw new Error('The list ran out of rows to scroll.');
    await app.whenIdle();
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / FRAMES;
}

const samples = COUNTS.map((): number[] => []);
for (let round = -1; round < ROUNDS; round++) {
  for (const [index, count] of COUNTS.entries()) {
    const cost = await scroll(count);
    if (round >= 0) samples[index]?.push(cost);
  }
}
const [few = NaN, many = NaN] = samples.map((costs) => costs.sort((a, b) => a - b)[ROUNDS >> 1]);
console.log(`100 rows: ${few.toFixed(2)} ms a frame; 1,000,000 rows: ${many.toFixed(2)} ms a frame`);
console.log(`Ratio: ${(many / few).toFixed(2)} (limit ${LIMIT})`);
await app.exit(true);
await compositor.stop();
if (!(many / few <= LIMIT)) process.exitCode = 1;
