import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { RasterPainter } from '../../render/raster/raster-painter.js';
import { Layer } from '../../render/retained/layer.js';
import { MarkPainter } from '../../render/retained/mark-painter.js';
import { loadSkia, skiaHeap } from '../../render/skia.js';

const VIEW = { x: 0, y: 0, width: 600, height: 400 };
const MILLION = { width: 1e6, height: 1e6 };
const [RED, BLUE, WHITE] = ['#ff0000', '#0000ff', '#ffffff'].map((name) => new wx.Colour(name).pixel);

describe('the retained layer', () => {
  let layer: Layer;
  let screen: PixelBuffer;
  before(() => loadSkia());
  beforeEach(() => {
    layer = new Layer();
    screen = PixelBuffer.create(VIEW.width, VIEW.height);
  });
  afterEach(() => {
    layer.clear();
    screen.dispose();
  });

  function layerDC(size: wx.Size = VIEW) {
    return new wx.DC(
      new MarkPainter({ size, scale: 1, draw: (mark) => layer.draw(mark, size), wipe: () => false, read: () => null }),
    );
  }

  function view(x = 0, y = 0, paper = WHITE) {
    screen.fill(VIEW, paper);
    layer.composite(screen, { x: -x, y: -y }, new wx.Region(VIEW));
    return screen.pixels().slice();
  }

  const pixelAt = (x: number, y: number) => view(x, y)[0];

  it('shows what direct drawing would, under every logical function', () => {
    const at = fc.integer({ min: -50, max: 650 });
    const fn = fc.oneof(fc.constant(wx.COPY), fc.integer({ min: 0, max: 15 }));
    const call = fc.tuple(fc.nat(3), fn, fc.nat(0xffffff), at, at, at, at);
    fc.assert(
      fc.property(fc.array(call, { minLength: 1, maxLength: 6 }), (calls) => {
        layer.clear();
        layer.paper = new wx.Colour('#3c8a5d').pixel;
        screen.fill(VIEW, layer.paper);
        const target = { scale: 1, origin: VIEW, clip: new wx.Region(VIEW), size: VIEW };
        for (const dc of [new wx.DC(new RasterPainter(screen, target)), layerDC()]) {
          for (const [kind, fn, rgb, a, b, c, d] of calls) {
            dc.setLogicalFunction(fn);
            dc.setBrush(new wx.Brush(new wx.Colour(rgb & 255, (rgb >> 8) & 255, rgb >> 16)));
            dc.setPen(new wx.Pen('#c04080', 1 + (rgb % 5)));
            if (kind === 0) dc.drawRectangle(a, b, c, d);
            else if (kind === 1) dc.drawEllipse(a, b, c, d);
            else if (kind === 2) dc.drawLine(a, b, c, d);
            else dc.drawText('Across the seam of two tiles', a, b);
          }
        }
        // Blending in two steps rounds differently, and later bitwise functions can magnify that.
        const direct = new Uint8Array(screen.pixels().slice().buffer);
        const retained = new Uint8Array(view(0, 0, layer.paper).buffer);
        let wrong = 0;
        for (let i = 0; i < direct.length; i++) if (Math.abs(direct[i] - retained[i]) > 2) wrong++;
        assert.ok(wrong <= 12, `${wrong} channels differ`);
      }),
      { seed: 4, numRuns: 30 },
    );
  });

  it('keeps nothing of a band that was drawn twice', () => {
    const dc = layerDC();
    dc.setLogicalFunction(wx.XOR);
    dc.drawEllipse(10, 10, 500, 300);
    assert.notEqual(view()[160 * 600 + 260], WHITE);
    dc.drawEllipse(10, 10, 500, 300);
    assert.ok(view().every((pixel) => pixel === WHITE));
    assert.equal(layer.bytes, 0);
  });

  it('does not grow with the number of calls', () => {
    const dc = layerDC();
    const scribble = (count: number) => {
      for (let i = 0; i < count; i++) dc.drawPoint((i * 7) % 600, (i * 13) % 400);
    };
    scribble(2000);
    const before = [layer.bytes, skiaHeap().HEAPU8.length];
    scribble(50_000);
    assert.deepEqual([layer.bytes, skiaHeap().HEAPU8.length], before);
    // The points repeat after the least common multiple of the sides.
    assert.equal(view().filter((pixel) => pixel !== WHITE).length, 1200);
  });

  it('draws huge shapes on a million pixels a side, in order, in little memory', () => {
    const dc = layerDC(MILLION);
    dc.setPen(wx.TRANSPARENT_PEN);
    dc.drawRectangle(700_000, 300_000, 10, 10);
    dc.setBrush(wx.RED_BRUSH);
    dc.drawEllipse(0, 0, 1e6, 1e6);
    dc.setBrush(wx.BLUE_BRUSH);
    dc.drawRectangle(600_000, 300_000, 10, 10);
    dc.setPen(new wx.Pen('#0000ff', 9));
    dc.drawLine(0, 0, 1e6, 1e6);
    assert.ok(layer.bytes < 2 ** 20);
    assert.deepEqual(
      [pixelAt(700_005, 300_005), pixelAt(600_005, 300_005), pixelAt(999_000, 999_000), pixelAt(999_000, 990_000)],
      [RED, BLUE, BLUE, WHITE],
    );
  });

  it('packs the tiles that were not used lately, without loss', () => {
    const dc = layerDC(MILLION);
    dc.setPen(wx.RED_PEN);
    for (let i = 0; i < 1500; i++) dc.drawPoint(i * 600 + 9, i * 600 + 9);
    assert.ok(layer.bytes < 66 * 2 ** 20);
    assert.deepEqual([pixelAt(609, 609), pixelAt(610, 609)], [RED, WHITE]);
  });

  it('refuses more huge shapes than its limit, and keeps the earlier ones', () => {
    const dc = layerDC(MILLION);
    dc.setPen(wx.RED_PEN);
    for (let i = 0; i < 16384; i++) dc.drawLine(0, i * 50, 1e6, i * 50);
    assert.throws(() => dc.drawLine(0, 1, 1e6, 1), /16384 very large shapes.*clear\(\)/);
    assert.deepEqual([pixelAt(5000, 100), pixelAt(5000, 1)], [RED, WHITE]);
  });

  it('keeps a flood of one colour as that colour', () => {
    const dc = layerDC();
    dc.setBrush(wx.RED_BRUSH);
    for (const far of [1e9, 1e300]) dc.drawRectangle(-far, -far, 2 * far, 2 * far);
    dc.drawLine(NaN, 0, Infinity, 5);
    assert.ok(layer.bytes < 2 ** 17);
    assert.equal(pixelAt(4000, 4000), RED);
  });

  it('resamples for another scale', () => {
    const dc = layerDC();
    dc.setPen(wx.TRANSPARENT_PEN);
    dc.setBrush(wx.RED_BRUSH);
    dc.drawRectangle(100, 100, 180, 50);
    const original = view();
    layer.setScale(2);
    assert.equal(view().filter((pixel) => pixel === RED).length, 360 * 100);
    layer.setScale(1);
    assert.deepEqual(view(), original);
  });
});
