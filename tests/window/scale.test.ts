import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor, type Screenshot } from 'wayframe/testing';
import { SurfaceScale } from '../../src/platform/surface-scale.js';
import { extentOf, showPanel, useApp } from '../support/app.js';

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

describe('at scale 2', () => {
  const t = useApp({ width: 400, height: 300, scale: 2 });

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

describe('when the scale changes', () => {
  const t = useApp({ kind: 'sway', width: 960, height: 720 });

  it('windows hear of it and stay sharp, at a fractional scale too', async () => {
    const { frame, panel } = showPanel();
    frame.showFullScreen(true);
    stripe(panel);
    const heard: number[] = [];
    panel.bind(wx.EVT_DPI_CHANGED, (event) => heard.push(event.newScale));
    await t.compositor.waitForScreenshot(isSharpAt(1));
    for (const scale of [2, 1.5, 1.25, 1]) {
      await t.compositor.command(`output * scale ${scale}`);
      await waitFor(() => heard.at(-1) === scale && frame.getSize().width === 960 / scale);
      await t.compositor.waitForScreenshot((shot) => shot.count(RED) + shot.count(BLUE) === 4000 * scale * scale);
    }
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
