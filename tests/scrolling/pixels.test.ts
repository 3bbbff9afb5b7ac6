import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { box, useApp } from '../support/app.js';
import { presentedPixels } from '../support/presented.js';
import { paintCells, scrollScene } from './scene.js';

for (const scale of [1, 1.25, 2]) {
  describe(`scrolled pixels at scale ${scale}`, () => {
    const t = useApp({ scale, kind: Number.isInteger(scale) ? 'weston' : 'sway', width: 800, height: 600 });

    async function assertAsRepainted(frame: wx.Frame) {
      await t.app.whenIdle();
      const scrolled = presentedPixels(frame);
      frame.refresh();
      await t.app.whenIdle();
      const repainted = presentedPixels(frame);
      assert.equal(
        scrolled.findIndex((pixel, index) => pixel !== repainted[index]),
        -1,
      );
    }

    it('equal a full repaint, with children and overlapping siblings', async () => {
      const { frame, panel, view } = await scrollScene(t, { style: wx.BORDER_THEME });
      paintCells(view);
      const child = box(view, '#ff0000', 60, 90, 80, 70);
      const inner = new wx.ScrolledWindow(view, { position: { x: 150, y: 120 }, size: { width: 120, height: 120 } });
      inner.setScrollbars(1, 1, 500, 500);
      paintCells(inner);
      box(panel, '#00ff00', 200, 40, 150, 50);
      frame.refresh();
      await t.app.whenIdle();
      // Pixels are copied only by steps of whole device pixels.
      const distance = fc.oneof(
        fc.integer({ min: -70, max: 70 }),
        fc.integer({ min: -17, max: 17 }).map((n) => 4 * n),
      );
      const step = fc.tuple(fc.constantFrom('outer', 'outer', 'inner', 'child', 'size', 'turn'), distance, distance);
      await fc.assert(
        fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 5 }), async (steps) => {
          for (const [what, x, y] of steps) {
            const target = what === 'inner' ? inner : view;
            if (what === 'child') child.move(100 + x, 100 + y);
            else if (what === 'turn') [frame, view, inner][Math.abs(x) % 3].setLayoutDirection(Math.abs(y) % 3);
            else if (what === 'size') view.setVirtualSize(350 + x, 260 + y);
            else target.scrollToPixel(target.calcUnscrolledPosition(x, y));
          }
          await assertAsRepainted(frame);
        }),
        { seed: 4, numRuns: 20 / Math.floor(scale), endOnFailure: true },
      );
    });

    it('equal a full repaint after steps of whole device pixels, in controls at odd places', async () => {
      const { frame, panel, view } = await scrollScene(t, { position: { x: 3, y: 5 }, style: wx.BORDER_SIMPLE });
      paintCells(view);
      let middlePaints = 0;
      view.bind(wx.EVT_PAINT, (event) => {
        if (view.getUpdateRegion().containsRect({ x: 250, y: 90, width: 1, height: 1 })) middlePaints++;
        event.skip();
      });
      new wx.TextCtrl(view, { value: 'Field', position: { x: 21, y: 90 } });
      const style = wx.LC_REPORT | wx.LC_HRULES | wx.LC_VRULES;
      const list = new wx.ListCtrl(panel, { style, position: { x: 311, y: 6 }, size: { width: 201, height: 203 } });
      list.appendColumn('Row', wx.LIST_FORMAT_LEFT, 91);
      for (let row = 0; row < 40; row++) list.append([`Row ${row}`]);
      view.scrollToPixel(1, 2);
      frame.refresh();
      await t.app.whenIdle();
      for (const [step, y] of [14, 50, 42].entries()) {
        middlePaints = 0;
        view.scrollToPixel(1, y);
        list.ensureVisible(7 + step);
        await t.app.whenIdle();
        assert.equal(middlePaints, 0);
        await assertAsRepainted(frame);
      }
    });

    if (!Number.isInteger(scale)) return;

    it('are painted only in the exposed strip, however far down', async () => {
      const { frame, view } = await scrollScene(t);
      const boxes = paintCells(view);
      view.setVirtualSize(1_000_000, 50_000_000);
      view.scrollToPixel(400_000, 40_000_000);
      const child = box(view, '#ff0000', 50, 50, 40, 40);
      let childPaints = 0;
      child.bind(wx.EVT_PAINT, () => void childPaints++);
      await t.app.whenIdle();
      boxes.length = childPaints = 0;
      view.lineDown();
      const shot = await t.shot();
      assert.deepEqual(boxes, [{ x: 0, y: 176, width: 286, height: 10 }]);
      assert.equal(childPaints, 0);
      assert.equal(shot.boundsOf('#ff0000')!.y, 40 * scale);
      assert.equal(shot.pixel(0, 26 * scale - 1), '#40b0c8');
      assert.equal(shot.pixel(0, 26 * scale), '#fafafb');
      view.enableScrolling(true, false);
      view.lineDown();
      await t.app.whenIdle();
      assert.equal(boxes.at(-1)!.height, 186);
      await assertAsRepainted(frame);
    });

    it('move with scrollWindow, with the children that a rectangle touches', async () => {
      const { frame, panel, view } = await scrollScene(t);
      view.destroy();
      const children = [20, 90, 130].map((y, index) => box(panel, `#${index + 3}00000`.padEnd(7, '0'), 20, y, 30, 20));
      await t.app.whenIdle();
      panel.scrollWindow(5, 15, { x: 0, y: 0, width: 100, height: 100 });
      assert.deepEqual(
        children.map((child) => child.getPosition().y),
        [35, 105, 130],
      );
      await assertAsRepainted(frame);
    });
  });
}
