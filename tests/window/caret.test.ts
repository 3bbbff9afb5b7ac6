import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { setAnimationsEnabled } from '../../src/theme/motion.js';
import { box, showPanel, useApp } from '../support/app.js';
import { presentedPixels } from '../support/presented.js';

describe('Caret', () => {
  const t = useApp();
  beforeEach(() => setAnimationsEnabled(false));
  afterEach(() => {
    setAnimationsEnabled(null);
    wx.Caret.setBlinkTime(600);
  });

  async function setUp() {
    const { panel } = showPanel();
    const window = box(panel, '#ffffff', 0, 0, 200, 150);
    const other = box(panel, '#ffffff', 200, 0, 50, 50);
    window.setForegroundColour('#ff00ff');
    const caret = new wx.Caret(window, 2, 20);
    window.setCaret(caret);
    caret.move(30, 60);
    caret.show();
    window.setFocus();
    await t.app.whenIdle();
    const lit = async () => {
      await t.app.whenIdle();
      const pixels = presentedPixels(window);
      return new Uint32Array(pixels.buffer).filter((pixel) => pixel === 0xffff00ff).length;
    };
    return { window, other, caret, lit };
  }

  it('shows only with the focus, and nests show and hide', async () => {
    const { window, other, caret, lit } = await setUp();
    assert.equal(await lit(), 40);
    other.setFocus();
    assert.deepEqual([await lit(), caret.isVisible()], [0, true]);
    window.setFocus();
    caret.hide();
    caret.hide();
    caret.show();
    assert.equal(await lit(), 0);
    caret.show();
    caret.setSize(3, 20);
    assert.equal(await lit(), 60);
    window.setCaret(null);
    assert.deepEqual([await lit(), window.getCaret()], [0, null]);
  });

  it('repaints only its own rectangles', async () => {
    const { window, caret } = await setUp();
    const areas: wx.Rect[] = [];
    window.bind(wx.EVT_PAINT, () => void areas.push(window.getUpdateRegion().getBox()));
    caret.move(32, 60);
    await t.app.whenIdle();
    assert.deepEqual(areas, [{ x: 30, y: 60, width: 4, height: 20 }]);
  });

  it('leaves no copy when its window scrolls', async () => {
    const { window, caret, lit } = await setUp();
    window.scrollWindow(0, -30);
    assert.equal(await lit(), 40);
    caret.move(50, 70);
    window.scrollWindow(0, 30);
    assert.equal(await lit(), 40);
    window.scrollWindow(0, -30);
    caret.move(50, 100);
    assert.equal(await lit(), 40);
  });

  it('blinks, is solid after a move, and comes to rest lit', async () => {
    const { caret, lit } = await setUp();
    setAnimationsEnabled(true);
    wx.Caret.setBlinkTime(20);
    await waitFor(() => caret.litRect === null);
    caret.move(40, 60);
    assert.notEqual(caret.litRect, null);

    const now = performance.now.bind(performance);
    performance.now = () => now() + 11_000;
    // Timers fire in order, so a caret that still blinked would do so during each of these.
    const twoBlinks = () => new Promise((resolve) => setTimeout(resolve, 45));
    await twoBlinks().finally(() => Reflect.deleteProperty(performance, 'now'));
    assert.equal(await lit(), 40);
    const turns = runtime().scheduler.turnCount;
    await twoBlinks();
    assert.equal(runtime().scheduler.turnCount, turns);
  });

  it('refuses bad arguments', async () => {
    const { window, other, caret } = await setUp();
    assert.throws(() => other.setCaret(caret), /setCaret: the caret belongs to/);
    assert.throws(() => caret.setSize(-1, 2), /setSize: expected/);
    assert.throws(() => wx.Caret.setBlinkTime(-1), /setBlinkTime/);
    window.destroy();
    caret.move(1, 1);
    assert.equal(caret.isOk(), false);
  });
});
