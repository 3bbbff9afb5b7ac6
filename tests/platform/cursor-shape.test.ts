import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const GREEN = '#00ff00';

// Weston has no cursor shapes, and sway's screenshots no cursor.
onDesktops('cursors that the compositor draws', { only: ['gnome', 'kwin'] }, (kind) => {
  const t = useApp({ kind });
  const { XCURSOR_SIZE } = process.env;
  before(() => void (process.env.XCURSOR_SIZE = '96'));
  after(() => (XCURSOR_SIZE ? (process.env.XCURSOR_SIZE = XCURSOR_SIZE) : delete process.env.XCURSOR_SIZE));

  it("have the desktop's size, whatever ours is, and alternate with pictures", async () => {
    const { panel } = showPanel();
    panel.setOwnBackgroundColour(GREEN);
    const area = (await t.compositor.waitForScreenshot((shot) => shot.boundsOf(GREEN))).boundsOf(GREEN)!;
    await t.compositor.input.move(area.x + 150, area.y + 100);
    await waitFor(() => runtime().input.pointer.spot);
    const around = { x: area.x + 70, y: area.y + 20, width: 160, height: 160 };
    const seen: number[] = [];
    /** The number of pixels that a cursor covers, once it shows. */
    const covered = async (source: number | string | wx.CursorPixels) => {
      panel.setCursor(new wx.Cursor(source));
      await t.app.whenIdle();
      const count = await waitFor(async () => {
        const pixels = 160 * 160 - (await t.shot()).crop(around).count(GREEN);
        return pixels !== seen.at(-1) && [pixels];
      });
      return seen[seen.push(...count) - 1];
    };
    const picture = { width: 40, height: 40, data: new Uint8Array(40 * 40 * 4).fill(255) };
    for (const source of [wx.CURSOR_ARROW, wx.CURSOR_IBEAM, 'col-resize', 'no-such-cursor']) {
      assert.equal(await covered(picture), 40 * 40);
      const pixels = await covered(source);
      assert.ok(pixels > 20 && pixels <= 32 * 32, `${source} covers ${pixels} pixels`);
    }
    assert.equal(await covered(wx.CURSOR_BLANK), 0);
  });
});
