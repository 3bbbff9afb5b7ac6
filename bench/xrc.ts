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

/** The mean processor time of some loads, in milliseconds. */
async function time(app: wx.App, body: string, rounds: number): Promise<number> {
  const resource = await wx.XmlResource.parse(
    `<resource><object class="wxDialog" name="it">${body}</object></resource>`,
  );
  let sum = 0;
  for (let round = 0; round < rounds; round++) {
    const start = process.cpuUsage();
    const dialog = resource.loadDialog(null, 'it');
    const { user, system } = process.cpuUsage(start);
    sum += (user + system) / 1000;
    dialog.destroy();
    await app.whenIdle();
  }
  return sum / rounds;
}

const compositor = await startCompositor();
try {
  const app = await wx.App.start({ appId: 'org.wayframe.Bench', display: compositor.socketPath });
  // Without a window that stays, the application would end.
  new wx.Frame(null);
  for (const [name, make] of Object.entries(CASES)) {
    // The first loads warm the compiler up.
    await time(app, make(FEW), 10);
    const [few, many] = [await time(app, make(FEW), 20), await time(app, make(MANY), 2)];
    const verdict = many / few > LIMIT ? `; MISSED the limit of ${LIMIT}×` : '';
    console.log(
      `${name}: ${FEW} in ${few.toFixed(0)} ms, ${MANY} in ${many.toFixed(0)} ms, ${(many / few).toFixed(1)}×${verdict}`,
    );
    if (verdict) process.exitCode = 1;
  }
  await app.exit(true);
} finally {
  await compositor.stop();
}
