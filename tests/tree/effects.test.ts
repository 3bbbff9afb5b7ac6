import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor, type Screenshot } from 'wayframe/testing';
import { setAnimationsEnabled } from '../../src/theme/motion.js';
import { NODE } from '../../src/tree/node.js';
import { box, extentOf, showPanel, useApp } from '../support/app.js';

const [RED, BLUE, GREEN] = ['#ff0000', '#0000ff', '#00ff00'];
const FOREVER = 1e9;
const channels = (colour: string) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function assertHalfway(actual: string, from: string, to: string) {
  const [a, b] = [channels(from), channels(to)];
  const isNear = channels(actual).every((value, i) => Math.abs(value - (a[i]! + b[i]!) / 2) <= 2);
  assert.ok(isNear, `${actual} is not halfway from ${from} to ${to}`);
}

/** Starts an endless effect, and holds it at the step where half of the window shows. */
function holdHalfway(window: wx.Window, start: () => boolean) {
  assert.equal(start(), true);
  Object.defineProperty(window[NODE].transition, 'presence', { get: () => 0.5, set() {} });
  window.refresh();
}

for (const scale of [1, 2]) {
  describe(`translucency and effects at scale ${scale}`, () => {
    const t = useApp({ scale, width: 480 * scale, height: 400 * scale });
    beforeEach(() => setAnimationsEnabled(true));
    afterEach(() => setAnimationsEnabled(null));

    async function scene() {
      const { frame, panel } = showPanel();
      box(panel, GREEN, 20, 20, 1, 1).lower();
      const origin = (await t.shot()).boundsOf(GREEN)!;
      const card = box(panel, RED, 40, 40, 100, 80);
      const inner = box(card, BLUE, 0, 0, 20, 20);
      const device = (x: number, y: number) => ({ x: origin.x + (x - 20) * scale, y: origin.y + (y - 20) * scale });
      const at = (shot: Screenshot, x: number, y: number) => shot.pixel(device(x, y).x, device(x, y).y);
      const rect = (x: number, y: number, w: number, h: number) => ({
        ...device(x, y),
        width: w * scale,
        height: h * scale,
      });
      return { frame, panel, card, inner, at, rect };
    }

    it('fades a child as one picture, through partial repaints', async () => {
      const { card, inner, at } = await scene();
      assert.equal(card.canSetTransparent() && card.setTransparent(128), true);
      for (const poke of [
        () => {},
        () => inner.refresh(false),
        () => card.refreshRect({ x: 0, y: 0, width: 70, height: 70 }),
      ]) {
        poke();
        const shot = await t.shot();
        assertHalfway(at(shot, 45, 45), '#ffffff', BLUE);
        assertHalfway(at(shot, 100, 100), '#ffffff', RED);
      }
      card.setTransparent(0);
      assert.equal(at(await t.shot(), 45, 45), '#ffffff');
      card.setTransparent(255);
      assert.equal(at(await t.shot(), 45, 45), BLUE);
    });

    // Large screenshots are slow, and the rest does not depend on the scale.
    if (scale !== 1) return;

    it('does not blend twice over a window that paints on its old pixels', async () => {
      const { panel, card, at } = await scene();
      const below = box(panel, '#000000', 90, 90, 100, 100);
      below.lower();
      card.setTransparent(128);
      await t.shot();
      below.refresh(false);
      assertHalfway(at(await t.shot(), 100, 100), '#000000', RED);
    });

    it('leaves what is behind in place when a translucent window scrolls', async () => {
      const { panel, card, at } = await scene();
      box(panel, '#000000', 40, 80, 100, 10).lower();
      card.setTransparent(128);
      await t.shot();
      card.scrollWindow(0, 10);
      const shot = await t.shot();
      assertHalfway(at(shot, 100, 85), '#000000', RED);
      assertHalfway(at(shot, 100, 95), '#ffffff', RED);
    });

    it('lets the desktop show through a frame, also where it is repainted or drawn on', async () => {
      const { frame, card, inner, at } = await scene();
      frame.setTransparent(128);
      await t.shot();
      inner.refresh(false);
      const dc = new wx.ClientDC(card);
      dc.setBrush(new wx.Brush(GREEN));
      dc.drawCircle(70, 50, 20);
      const shot = await t.shot();
      assertHalfway(at(shot, 45, 45), t.compositor.background, BLUE);
      assertHalfway(at(shot, 110, 90), t.compositor.background, GREEN);
      assertHalfway(at(shot, 91, 71), t.compositor.background, RED);
      frame.setTransparent(255);
      assert.equal(at(await t.shot(), 45, 45), BLUE);
    });

    it('rolls, slides, expands and blends a child', async () => {
      const { card, at, rect } = await scene();
      const cases = [
        [
          () => card.showWithEffect(wx.SHOW_EFFECT_ROLL_TO_BOTTOM, FOREVER),
          rect(40, 40, 100, 40),
          rect(40, 40, 20, 20),
        ],
        [() => card.showWithEffect(wx.SHOW_EFFECT_SLIDE_TO_LEFT, FOREVER), rect(90, 40, 50, 80), rect(90, 40, 20, 20)],
        [() => card.showWithEffect(wx.SHOW_EFFECT_SLIDE, FOREVER, wx.TOP), rect(40, 80, 100, 40), rect(40, 80, 20, 20)],
        [() => card.showWithEffect(wx.SHOW_EFFECT_EXPAND, FOREVER), rect(65, 60, 50, 40), null],
      ] as const;
      for (const [start, red, blue] of cases) {
        card.hide();
        holdHalfway(card, start);
        const shot = await t.shot();
        assert.deepEqual([shot.boundsOf(RED), shot.boundsOf(BLUE)], [red, blue]);
      }
      holdHalfway(card, () => card.hideWithEffect(wx.SHOW_EFFECT_BLEND, FOREVER));
      assert.equal(card.isShown(), false);
      assertHalfway(at(await t.shot(), 100, 100), '#ffffff', RED);
      assert.equal(card.hide(), false);
      assert.equal(at(await t.shot(), 100, 100), '#ffffff');
    });

    it('slides a frame away, and drops its surface when cut short', async () => {
      const { frame, rect } = await scene();
      holdHalfway(frame, () => frame.hideWithEffect(wx.SHOW_EFFECT_SLIDE_TO_RIGHT, FOREVER));
      assert.equal(frame.isShown(), false);
      assert.ok((await t.shot()).boundsOf(BLUE)!.x >= rect(190, 0, 0, 0).x);
      frame.hide();
      await t.app.whenIdle();
      assert.equal(frame.getHandle(), null);
    });
  });
}

describe('the course of an effect', () => {
  const t = useApp();
  beforeEach(() => setAnimationsEnabled(true));
  afterEach(() => setAnimationsEnabled(null));

  it('ends by the clock while the compositor stalls, with one show event and no layout', async () => {
    const { frame } = showPanel();
    await t.app.whenIdle();
    const log: string[] = [];
    frame.bind(wx.EVT_SHOW, (event) => void log.push(`show ${event.isShown()}`));
    frame.bind(wx.EVT_SIZE, () => void log.push('size'));
    process.kill(t.compositor.pid, 'SIGSTOP');
    try {
      frame.hideWithEffect(wx.SHOW_EFFECT_ROLL_TO_TOP, 80);
      assert.notEqual(frame.getHandle(), null);
      await waitFor(() => frame.getHandle() === null);
    } finally {
      process.kill(t.compositor.pid, 'SIGCONT');
    }
    assert.deepEqual(log, ['show false']);
  });

  it('ends with the whole window showing, also after turning round', async () => {
    const card = box(showPanel().panel, RED, 40, 40, 100, 80);
    await t.app.whenIdle();
    card.hideWithEffect(wx.SHOW_EFFECT_EXPAND, FOREVER);
    assert.equal(card.showWithEffect(wx.SHOW_EFFECT_EXPAND, 40), true);
    assert.equal(card.showWithEffect(wx.SHOW_EFFECT_EXPAND), false);
    await waitFor(() => card[NODE].transition === null);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 100, height: 80 });
  });

  it('stops when the window is destroyed', async () => {
    const { frame, panel } = showPanel();
    const card = box(panel, RED, 40, 40, 100, 80);
    await t.app.whenIdle();
    card.hideWithEffect(wx.SHOW_EFFECT_BLEND, FOREVER);
    card.destroy();
    assert.equal((await t.shot()).count(RED), 0);
    frame.hideWithEffect(wx.SHOW_EFFECT_BLEND, FOREVER);
    frame.destroy();
    await t.app.whenIdle();
    assert.deepEqual([card[NODE].transition, frame[NODE].transition], [null, null]);
  });

  it('is instant with animations off', async () => {
    setAnimationsEnabled(false);
    const card = box(showPanel().panel, RED, 40, 40, 100, 80);
    card.hideWithEffect(wx.SHOW_EFFECT_ROLL, FOREVER);
    assert.equal((await t.shot()).count(RED), 0);
  });

  it('refuses bad arguments before it changes anything', () => {
    const { panel } = showPanel();
    assert.throws(() => panel.setTransparent(NaN), /setTransparent: expected an alpha/);
    assert.throws(() => panel.hideWithEffect(99), /hideWithEffect: expected a SHOW_EFFECT/);
    assert.throws(() => panel.hideWithEffect(wx.SHOW_EFFECT_BLEND, -1), /0 ms or more/);
    assert.throws(() => panel.hideWithEffect(wx.SHOW_EFFECT_ROLL, 0, wx.ALL), /LEFT, RIGHT/);
    assert.equal(panel.isShown(), true);
  });
});
