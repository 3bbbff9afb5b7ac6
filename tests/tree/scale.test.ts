import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import type { Screenshot } from 'wayframe/testing';
import { SurfaceScale } from '../../src/platform/surface-scale.js';
import { extentOf, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [RED, BLUE] = ['#ff0000', '#0000ff'];

/** Fills the window with columns one device pixel wide, which any resampling would blend. */
function stripe(window: wx.Window) {
  window.bind(wx.EVT_PAINT, ({ dc }) => {
    const scale = window.getContentScaleFactor();
    dc.setUserScale(1 / scale, 1 / scale);
    dc.setPen(wx.TRANSPARENT_PEN);
    for (let x = 0; x < 100 * scale; x++) {
      dc.setBrush(new wx.Brush(x % 2 ? RED : BLUE));
      dc.drawRectangle(x, 0, 1, 40 * scale);
    }
  });
}

const isSharpAt = (scale: number) => (shot: Screenshot) =>
  shot.count(RED) === 2000 * scale * scale && shot.count(BLUE) === shot.count(RED);

// sharp.test.ts covers the compositors whose scale can change.
onDesktops('at scale 2', { only: ['weston-x11'] }, (kind) => {
  const t = useApp({ kind, width: 400, height: 300, scale: 2 });

  it('a window keeps its logical size, and is sharp from its first frame', async () => {
    const { frame, panel } = showPanel(200, 100);
    assert.equal(frame.getDPIScaleFactor(), 2);
    stripe(panel);
    const shot = await t.shot();
    assert.ok(isSharpAt(2)(shot));
    assert.deepEqual(panel.getSize(), { width: 200, height: 100 });
    assert.deepEqual(extentOf(shot, RED), { width: 199, height: 80 });
  });
});

describe('with the fractional scale protocol', () => {
  it('a surface takes the preferred scale, and maps its buffer through a viewport', () => {
    const sent: unknown[] = [];
    let prefer!: (steps: number) => void;
    const platform = {
      outputs: { all: [], changed: { on: () => () => {} } },
      viewporter: { getViewport: () => ({ setDestination: (...size: number[]) => sent.push(size) }) },
      fractionalScale: {
        getFractionalScale: () => ({ on: (_: string, listener: typeof prefer) => (prefer = listener) }),
      },
    };
    const surface = { version: 4, on() {}, setBufferScale: (scale: number) => sent.push(scale) };
    const scale = new SurfaceScale(platform as never, surface as never, () => {});
    for (const steps of [210, 240]) {
      prefer(steps);
      scale.describeBuffer({ width: 30, height: 20 }, scale.value);
    }
    assert.deepEqual(sent, [[30, 20], 2, [-1, -1]]);
  });
});
