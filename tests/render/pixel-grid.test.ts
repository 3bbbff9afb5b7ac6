import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { RasterPainter } from '../../render/raster/raster-painter.js';
import { loadSkia } from '../../render/skia.js';

const SIDE = 130;
const [RED, BLUE] = [new wx.Colour('#ff0000'), new wx.Colour('#0000ff')];

/** Runs a check on DCs of 30 × 30, at scales from 1 to 3 and with their origin anywhere within a device pixel. */
function anywhere(check: (dc: wx.DC, regionOf: (colour: wx.Colour) => wx.Region, whole: wx.Rect) => void) {
  const property = fc.property(fc.integer({ min: 120, max: 360 }), fc.nat(11), fc.nat(11), (steps, x, y) => {
    const buffer = PixelBuffer.create(SIDE, SIDE);
    buffer.fill({ x: 0, y: 0, width: SIDE, height: SIDE }, 0);
    const scale = steps / 120;
    const origin = { x: x * scale, y: y * scale };
    const clip = new wx.Region(0, 0, SIDE, SIDE);
    const dc = new wx.DC(new RasterPainter(buffer, { scale, origin, clip, size: { width: 30, height: 30 } }));
    dc.setPen(wx.TRANSPARENT_PEN);
    dc.setBrush(new wx.Brush(RED));
    const regionOf = ({ pixel }: wx.Colour) => {
      const dots: wx.Rect[] = [];
      buffer.pixels().forEach((each, at) => {
        if (each === pixel >>> 0) dots.push({ x: at % SIDE, y: Math.floor(at / SIDE), width: 1, height: 1 });
      });
      return wx.Region.fromRects(dots);
    };
    const edge = (logical: number) => Math.floor((logical * steps + 60) / 120);
    try {
      check(dc, regionOf, { x: edge(x), y: edge(y), width: edge(x + 30) - edge(x), height: edge(y + 30) - edge(y) });
    } finally {
      buffer.dispose();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
}

describe('a DC whose origin lies within a device pixel', () => {
  before(loadSkia);

  it('fills neighbouring rectangles, however thin, without a gap or an overlap', () =>
    anywhere((dc, regionOf, whole) => {
      dc.setBackground(new wx.Brush('#000000'));
      dc.clear();
      dc.setLogicalFunction(wx.XOR);
      for (let x = 0; x < 30; x++) dc.drawRectangle(x, 0, 1, 30);
      assert.deepEqual(regionOf(RED).rects(), [whole]);
    }));

  it('clips to the pixels that it fills', () =>
    anywhere((dc, regionOf, whole) => {
      dc.setClippingRegion(0, 0, 30, 30);
      dc.drawRectangle(-9, -9, 50, 50);
      assert.deepEqual(regionOf(RED).rects(), [whole]);
    }));

  it('reads and floods the pixels that it drew', () =>
    anywhere((dc, regionOf) => {
      dc.drawRectangle(7, 9, 5, 1);
      const drawn = regionOf(RED);
      assert.deepEqual(
        [8, 9, 10].map((y) => dc.getPixel(11, y)!.equals(RED)),
        [false, true, false],
      );
      dc.setBrush(new wx.Brush(BLUE));
      assert.ok(dc.floodFill(7, 9, RED));
      assert.deepEqual(regionOf(BLUE).rects(), drawn.rects());
    }));

  it('keeps a circle round', () =>
    anywhere((dc, regionOf) => {
      dc.drawEllipse(2, 3, 17, 17);
      const { width, height } = regionOf(RED).getBox();
      assert.equal(width, height);
    }));

  it('draws a bitmap made for its scale unblurred, over all of its rectangle', () =>
    anywhere((dc, regionOf, whole) => {
      const bitmap = wx.Bitmap.withLogicalSize({ width: 30, height: 30 }, dc.getContentScaleFactor());
      const memory = new wx.MemoryDC(bitmap);
      memory.setBackground(new wx.Brush(RED));
      memory.clear();
      memory.setPen(new wx.Pen(BLUE));
      for (const at of [9, 15]) memory.crossHair(at, at);
      dc.drawStretchedBitmap(bitmap, { x: 0, y: 0, width: 30, height: 30 });
      assert.deepEqual(regionOf(RED).union(regionOf(BLUE)).rects(), [whole]);
    }));
});
