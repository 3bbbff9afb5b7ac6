import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { setAnimationsEnabled } from '../../src/theme/motion.js';
import { NODE } from '../../src/tree/node.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [RED, BLUE, GREEN] = ['#ff0000', '#0000ff', '#00ff00'];
const FOREVER = 1e9;

function countFrames(window: wx.Window) {
  const times: number[] = [];
  const tick = (time: number) => {
    times.push(time);
    window.requestAnimationFrame(tick);
  };
  window.requestAnimationFrame(tick);
  return times;
}

onDesktops('requestAnimationFrame', {}, (kind) => {
  const t = useApp({ kind });

  it('goes on with nothing painted, one call for each frame callback', async () => {
    const { frame, panel } = showPanel();
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
    const surface = frame.getHandle()!;
    const ask = surface.frame.bind(surface);
    let asked = 0;
    surface.frame = () => (asked++, ask());
    const times = countFrames(panel);
    await waitFor(() => times.length >= 8);
    assert.ok(times.length <= asked + 1, `${times.length} calls for ${asked} callbacks`);
    assert.ok(times.every((time, index) => index === 0 || time > times[index - 1]));
  });
});

describe('motion', () => {
  const t = useApp({ width: 640, height: 480 });
  beforeEach(() => setAnimationsEnabled(true));
  afterEach(() => setAnimationsEnabled(null));

  it('rests while the window is hidden, and can be cancelled', async () => {
    const { panel } = showPanel();
    const page = box(panel, RED, 0, 0, 50, 50);
    const inner = box(page, BLUE, 0, 0, 10, 10);
    page.hide();
    const [resting, running] = [countFrames(inner), countFrames(panel)];
    panel.cancelAnimationFrame(panel.requestAnimationFrame(() => assert.fail('It was cancelled.')));
    await waitFor(() => running.length >= 3);
    assert.equal(resting.length, 0);
    page.show();
    await waitFor(() => resting.length >= 2);
    assert.ok(running.includes(resting[1]), 'the callbacks of one frame share its time');
  });

  it('resumes in a window that has no size', async () => {
    const empty = box(showPanel().panel, RED, 0, 0, 0, 0);
    empty.hide();
    const times = countFrames(empty);
    await t.app.whenIdle();
    empty.show();
    await waitFor(() => times.length >= 2);
  });

  it('shows what a callback changes by the time the application is idle', async () => {
    const { panel } = showPanel();
    panel.requestAnimationFrame(() => box(panel, RED, 0, 0, 10, 10));
    assert.equal((await t.shot()).count(RED), 100);
  });

  it('eases as CSS does, and ends with 1', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    const [shares, eased]: number[][] = [[], []];
    await Promise.all([
      wx.animate(panel, { duration: 200, easing: 'linear' }, (share) => shares.push(share)),
      // With these points x is the curve's parameter, and y its cube.
      wx.animate(panel, { duration: 200, easing: `cubic-bezier(${1 / 3}, 0, ${2 / 3}, 0)` }, (y) => eased.push(y)),
    ]);
    assert.deepEqual([shares.at(-1), eased.at(-1)], [1, 1]);
    shares.slice(0, Math.min(shares.length, eased.length) - 1).forEach((share, index) => {
      assert.ok(Math.abs(eased[index] - share ** 3) < 1e-5);
    });
  });

  it('settles on abort, destruction, an error, a hidden window and reduced motion', async () => {
    const { panel } = showPanel();
    const stop = new AbortController();
    const endless = { duration: FOREVER, signal: stop.signal };
    await assert.rejects(
      wx.animate(panel, endless, () => stop.abort(new Error('enough'))),
      /enough/,
    );
    await assert.rejects(
      wx.animate(panel, endless, () => assert.fail()),
      /enough/,
    );
    await assert.rejects(
      wx.animate(panel, { duration: FOREVER }, () => assert.fail('broken')),
      /broken/,
    );
    const doomed = box(panel, RED, 0, 0, 10, 10);
    await wx.animate(doomed, { duration: FOREVER }, () => doomed.destroy());
    const steps: number[] = [];
    await wx.animate(new wx.Frame(null), { duration: 20 }, (progress) => steps.push(progress));
    setAnimationsEnabled(false);
    void wx.animate(panel, { duration: FOREVER }, (progress) => steps.push(progress));
    assert.deepEqual(steps, [1, 1]);
    assert.throws(() => wx.animate(panel, { easing: 'bouncy' as never }, () => {}), /animate: expected an easing/);
    assert.throws(() => wx.animate(panel, { duration: NaN }, () => {}), /duration/);
  });

  async function halfTurned(effect: number) {
    const { panel } = showPanel();
    const book = new wx.Simplebook(panel, { size: { width: 200, height: 100 } });
    const pages = [RED, BLUE].map((colour) => box(book, colour, 0, 0, 1, 1));
    for (const page of pages) book.addPage(page);
    const origin = (await t.shot()).boundsOf(RED)!;
    book.setEffect(effect);
    book.setEffectTimeout(FOREVER);
    book.setSelection(1);
    for (const page of pages) Object.defineProperty(page[NODE].transition, 'presence', { get: () => 0.5, set() {} });
    return { book, pages, origin };
  }

  it('slides one page out as the other comes in, and keeps them live', async () => {
    const { book, pages, origin } = await halfTurned(wx.SHOW_EFFECT_SLIDE_TO_LEFT);
    await t.app.whenIdle();
    box(pages[1], GREEN, 10, 10, 5, 5);
    const shot = await t.shot();
    assert.deepEqual(shot.boundsOf(RED), { ...origin, width: 100 });
    assert.deepEqual(shot.boundsOf(BLUE), { ...origin, x: origin.x + 100, width: 100 });
    assert.deepEqual(shot.boundsOf(GREEN), { x: origin.x + 110, y: origin.y + 10, width: 5, height: 5 });
    setAnimationsEnabled(false);
    book.setSelection(0);
    assert.equal((await t.shot()).count(RED), 200 * 100);
  });

  it('fades from page to page with nothing showing through', async () => {
    const { origin } = await halfTurned(wx.SHOW_EFFECT_BLEND);
    const { red, green, blue } = new wx.Colour((await t.shot()).pixel(origin.x + 50, origin.y + 50));
    assert.ok(Math.abs(red - 127) <= 2 && green === 0 && Math.abs(blue - 128) <= 2, `${red} ${green} ${blue}`);
  });
});
