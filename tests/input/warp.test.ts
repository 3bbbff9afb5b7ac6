import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

onDesktops('warpPointer', (kind) => {
  const t = useApp({ kind });

  it('moves the pointer to the last place asked for', async () => {
    const target = box(showPanel().panel, '#ff0000', 30, 20, 200, 150);
    const { x, y } = await waitFor(async () => (await t.shot()).boundsOf('#ff0000'));
    let seen: wx.Point | undefined;
    target.bind(wx.EVT_MOTION, (event) => void (seen = event.getPosition()));
    await t.compositor.input.move(x + 10, y + 10);
    await t.compositor.input.click();
    await waitFor(() => seen?.x === 10);

    assert.equal(target.warpPointer(-5000, 0), false);
    assert.equal(target.warpPointer(50, 50) && target.warpPointer({ x: 120, y: 90 }), true);
    await waitFor(() => seen?.x === 120 && seen.y === 90);

    // That event was the toolkit's own. Only the compositor can tell where the pointer really is.
    if (kind === 'sway') {
      await t.app.whenIdle();
      await t.compositor.command('seat seat0 cursor move 3 4');
      await waitFor(() => seen?.x === 123 && seen.y === 94);
      return;
    }
    target.setCursor(new wx.Cursor(wx.CURSOR_CROSS));
    await waitFor(async () => {
      const around = (await t.shot()).crop({ x: x + 110, y: y + 80, width: 20, height: 20 });
      return around.count('#ff0000') < 400;
    });
  });
});

describe('warpPointer without a pointer', () => {
  const t = useApp();

  it('returns false', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    assert.equal(panel.warpPointer(5, 5), false);
    assert.throws(() => panel.warpPointer(NaN, 5), /warpPointer: expected a finite number/);
  });
});
