/** Times building a dialog from XRC against the number of its controls. Run: `npx tsx bench/xrc.ts`. */
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';

const [FEW, MANY, LIMIT] = [800, 8000, 12];

const object = (className: string, body: string): string => `<object class="${className}">${body}</object>`;
const times = (count: number, make: (column: number, row: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index % 40, Math.floor(index / 40))).join('');

/** Each control is too small for its label, and so looks for room. */
function placed(className: string, step = 1): (count: number) => string {
  const at = (column: number, row: number): string => `<pos>${column * 90 * step},${row * 30 * step}</pos>`;
  return (count) =>
    times(count, (...cell) => object(className, `<label>A label</label>${at(...cell)}<size>40,10</size>`));
}

function inSizer(className: string): (count: number) => string {
  const label = object('wxStaticText', '<label>A label</label>');
  const item = (column: number, row: number): string =>
    object('sizeritem', `<cellpos>${row},${column}</cellpos>${label}`);
  return (count) => object(className, `<cols>40</cols>${times(count, item)}`);
}

const CASES = {
  'Labels placed by hand': placed('wxStaticText'),
  'Buttons placed by hand': placed('wxButton'),
  'Radio buttons placed by hand': placed('wxRadioButton'),
  'Labels on one spot': placed('wxStaticText', 0),
  'Labels in a flexible grid': inSizer('wxFlexGridSizer'),
  'Labels in a grid bag': inSizer('wxGridBagSizer'),
};

/** The processor time of a load in milliseconds, as the mean of some whose dialogs all stay until the last is built. */
async function time(app: wx.App, resource: wx.XmlResource, loads: number): Promise<number> {
  const start = process.cpuUsage();
  const dialogs = Array.from({ length: loads }, () => resource.loadDialog(null, 'it'));
  const { user, system } = process.cpuUsage(start);
  for (const dialog of dialogs) dialog.destroy();
  await app.whenIdle();
  return (user + system) / 1000 / loads;
}

const parse = (body: string): Promise<wx.XmlResource> =>
  wx.XmlResource.parse(`<resource><object class="wxDialog" name="it">${body}</object></resource>`);
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

const compositor = await startCompositor();
try {
  const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
  // Without a window that stays, the application would end.
  new wx.Frame(null);
  for (const [name, make] of Object.entries(CASES)) {
    const [small, large] = [await parse(make(FEW)), await parse(make(MANY))];
    const rounds: [number, number, number][] = [];
    // One small dialog dies young, and so costs the collector nothing. Ten cost it what a large one does.
    for (let round = 0; round < 5; round++) {
      rounds.push([await time(app, small, 1), await time(app, small, MANY / FEW), await time(app, large, 1)]);
    }
    const [alone = 0, few = 0, many = 0] = [0, 1, 2].map((index) => median(rounds.map((each) => each[index] ?? NaN)));
    const verdict = many / few > LIMIT ? `; MISSED the limit of ${LIMIT}×` : '';
    const ratios = `${(many / few).toFixed(1)}×, or ${(many / alone).toFixed(1)}× one alone`;
    console.log(`${name}: ${FEW} in ${few.toFixed(0)} ms, ${MANY} in ${many.toFixed(0)} ms, ${ratios}${verdict}`);
    if (verdict) process.exitCode = 1;
  }
  await app.exit(true);
} finally {
  await compositor.stop();
}
