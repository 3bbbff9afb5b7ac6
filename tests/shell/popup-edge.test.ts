import assert from 'node:assert/strict';
import type * as wx from 'wayframe';
import type { CompositorKind } from 'wayframe/testing';
import { AnchoredPopup } from '../../src/shell/popup/anchored-popup.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];
const SIZE = { width: 120, height: 90 };

function open(parent: wx.Window, colour: string, anchor: wx.Rect, side: 'over' | 'right' | 'below') {
  const popup = new AnchoredPopup(parent, { size: SIZE });
  popup.setOwnBackgroundColour(colour);
  popup.open({ anchor, side, grab: false });
  return popup;
}

function edgesOn(kind: CompositorKind) {
  const t = useApp({ kind, width: 640, height: 480 });

  it('slides to each edge exactly, and leaves the frame where it is', async () => {
    const { panel } = showPanel(200, 150);
    panel.setOwnBackgroundColour(BLUE);
    const before = (await t.shot()).boundsOf(BLUE);
    for (const [at, corner] of [
      [900, { x: 520, y: 390 }],
      [-900, { x: 0, y: 0 }],
    ] as const) {
      const popup = open(panel, RED, { x: at, y: at, width: 0, height: 0 }, 'over');
      assert.deepEqual((await t.shot()).boundsOf(RED), { ...corner, ...SIZE });
      popup.destroy();
    }
    assert.deepEqual((await t.shot()).boundsOf(BLUE), before);
  });

  if (kind === 'weston') return;
  it('flips a menu and its submenu over a frame that was dragged into the corner', async () => {
    const { panel } = showPanel(300, 150);
    panel.setOwnBackgroundColour(BLUE);
    const { input } = t.compositor;
    const start = (await t.shot()).boundsOf(BLUE)!;
    const early = open(panel, RED, { x: 0, y: 0, width: 0, height: 0 }, 'over');
    await t.app.whenIdle();
    early.destroy();
    await input.move(start.x + 40, start.y - 15);
    await input.down();
    await t.app.whenIdle();
    await input.move(start.x + 55, start.y - 5);
    await t.app.whenIdle();
    await input.move(560, 400);
    await t.compositor.waitForScreenshot((shot) => shot.boundsOf(BLUE)!.x > 490);
    await input.up();
    const corner = (await t.shot()).boundsOf(BLUE)!;

    const menu = open(panel, RED, { ...panel.getScreenPosition(), width: 40, height: 20 }, 'below');
    await t.app.whenIdle();
    open(menu, GREEN, { ...menu.getScreenRect(), height: 20 }, 'right');
    const shot = await t.shot();
    const [x, y] = [Math.min(corner.x, 520), corner.y - SIZE.height];
    assert.deepEqual(shot.boundsOf(RED), { x, y, ...SIZE });
    assert.deepEqual(shot.boundsOf(GREEN), { x: x - SIZE.width, y, ...SIZE });
  });
}

describe("popups at the screen's edge with no seat", () => edgesOn('weston'));
onDesktops("popups at the screen's edge", edgesOn);
