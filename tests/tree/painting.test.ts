import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, extentOf, showPanel, useApp } from '../support/app.js';

const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];

function fill(dc: wx.DC, colour: string, x: number, y: number, width: number, height: number) {
  dc.setPen(wx.TRANSPARENT_PEN);
  dc.setBrush(new wx.Brush(colour));
  dc.drawRectangle(x, y, width, height);
}

describe('painting', () => {
  const t = useApp();

  it('paints only the damaged window, and only its damaged part', async () => {
    const { panel } = showPanel();
    const [left, right] = [box(panel, RED, 0, 0, 50, 50), box(panel, BLUE, 60, 0, 50, 50)];
    await t.app.whenIdle();
    const seen: unknown[] = [];
    for (const window of [panel, left, right]) {
      window.bind(wx.EVT_PAINT, () => {
        const exposed = [window.isExposed(6, 6), window.isExposed({ x: 4, y: 4 }), window.isExposed(0, 0, 6, 7)];
        seen.push([window.getName(), window.getUpdateRegion().getBox(), exposed]);
      });
    }
    right.refreshRect({ x: 5, y: 6, width: 7, height: 8 });
    await t.app.whenIdle();
    assert.deepEqual(seen, [[BLUE, { x: 5, y: 6, width: 7, height: 8 }, [true, false, true]]]);
    assert.ok(right.getUpdateRegion().isEmpty());
  });

  it('paints at once on update, and not at all without damage', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    let paints = 0;
    panel.bind(wx.EVT_PAINT, ({ dc }) => fill(dc, RED, 0, 0, ++paints, 1));
    for (let round = 0; round < 10; round++) {
      panel.refresh();
      panel.update();
      panel.update();
    }
    assert.equal(paints, 10);
    assert.equal((await t.shot()).count(RED), 10);
  });

  it('clips to parents and to siblings above, in stacking order', async () => {
    const parent = box(showPanel().panel, GREEN, 10, 10, 100, 100);
    const [lower, upper] = [box(parent, RED, 60, 60, 80, 80), box(parent, BLUE, 50, 50, 20, 20)];
    lower.bind(wx.EVT_PAINT, ({ dc }) => fill(dc, RED, -500, -500, 1000, 1000));
    assert.equal((await t.shot()).count(RED), 40 * 40 - 10 * 10);
    lower.raise();
    assert.equal((await t.shot()).count(RED), 40 * 40);
    lower.lower();
    upper.hide();
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 40, height: 40 });
  });

  it('erases before it paints, as the background style says', async () => {
    const window = box(showPanel().panel, RED, 0, 0, 40, 40);
    const order: string[] = [];
    window.bind(wx.EVT_ERASE_BACKGROUND, ({ dc }) => (order.push('erase'), fill(dc, BLUE, 0, 0, 20, 40)));
    window.bind(wx.EVT_PAINT, ({ dc }) => (order.push('paint'), fill(dc, GREEN, 0, 0, 10, 40)));
    const shot = await t.shot();
    assert.deepEqual(
      [order.splice(0), shot.count(GREEN), shot.count(BLUE), shot.count(RED)],
      [['erase', 'paint'], 400, 400, 800],
    );
    window.setBackgroundStyle(wx.BG_STYLE_SYSTEM);
    assert.deepEqual(
      [(await t.shot()).count(BLUE), order, window.getBackgroundStyle()],
      [0, ['paint'], wx.BG_STYLE_SYSTEM],
    );
  });

  it('keeps old pixels for refresh(false), and clears them for clearBackground', async () => {
    const window = box(showPanel().panel, RED, 0, 0, 40, 40);
    let column = 0;
    window.bind(wx.EVT_PAINT, ({ dc }) => fill(dc, BLUE, 10 * column++, 0, 5, 5));
    await t.app.whenIdle();
    window.refresh(false);
    assert.equal((await t.shot()).count(BLUE), 50);
    window.clearBackground();
    assert.deepEqual([(await t.shot()).count(RED), column], [1600, 2]);
    window.clear();
    window.refresh();
    assert.equal((await t.shot()).count(BLUE), 25);
  });

  it('shows the parent through a transparent or translucent background', async () => {
    const parent = box(showPanel().panel, RED, 0, 0, 100, 100);
    const clear = box(parent, BLUE, 0, 0, 50, 50);
    clear.setBackgroundStyle(wx.BG_STYLE_TRANSPARENT);
    clear.bind(wx.EVT_PAINT, ({ dc }) => fill(dc, GREEN, 0, 0, 5, 5));
    box(parent, '#0000ff80', 50, 50, 50, 50);
    const shot = await t.shot();
    assert.deepEqual([clear.hasTransparentBackground(), shot.count(GREEN), shot.count(RED)], [true, 25, 7475]);
    assert.equal(shot.count('#7f0080'), 2500);
  });

  it('holds a frozen window’s pixels until the last thaw', async () => {
    const { panel } = showPanel();
    const window = box(panel, RED, 0, 0, 40, 40);
    await t.app.whenIdle();
    window.freeze();
    window.freeze();
    window.setBackgroundColour(BLUE);
    panel.refresh();
    window.thaw();
    assert.equal((await t.shot()).count(RED), 1600);
    window.thaw();
    assert.equal((await t.shot()).count(BLUE), 1600);
  });

  it('draws each border differently, outside the client area', async () => {
    const styles = [wx.BORDER_SIMPLE, wx.BORDER_SUNKEN, wx.BORDER_RAISED, wx.BORDER_STATIC, wx.BORDER_THEME];
    const backdrop = box(showPanel().panel, GREEN, 0, 0, 260, 50);
    const windows = styles.map((style, index) => {
      const window = box(backdrop, RED, 5 + 50 * index, 5, 40, 40);
      window.setWindowStyleFlag(style);
      return window;
    });
    const shot = await t.shot();
    const { x, y } = shot.boundsOf(GREEN)!;
    const pictures = windows.map((window) => {
      const picture = shot.crop({ ...window.getRect(), x: x + window.getPosition().x, y: y + 5 });
      assert.deepEqual(extentOf(picture, RED), window.getClientSize());
      assert.equal(picture.count(GREEN), 0);
      return Buffer.from(picture.data).toString('base64');
    });
    assert.equal(new Set(pictures).size, styles.length);
  });

  it('goes on painting after a handler throws, and refuses a stale context', async () => {
    const { panel } = showPanel();
    let stale!: wx.DC;
    box(panel, RED, 0, 0, 10, 10).bind(wx.EVT_PAINT, ({ dc }) => {
      stale = dc;
      throw new Error('bad paint');
    });
    box(panel, BLUE, 20, 0, 10, 10);
    assert.equal((await t.shot()).count(BLUE), 100);
    assert.match(String(t.errors.splice(0)), /bad paint/);
    assert.throws(() => stale.drawLine(0, 0, 5, 5), /paint/);
  });

  it('has a surface only while shown', async () => {
    const { frame, panel } = showPanel();
    await t.app.whenIdle();
    assert.ok(panel.isDoubleBuffered() && panel.getHandle() !== null && panel.getHandle() === frame.getHandle());
    frame.hide();
    await t.app.whenIdle();
    assert.equal(panel.getHandle(), null);
  });
});
