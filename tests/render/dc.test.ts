import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { sheet } from './dc-sheet.js';

const rect = (x, y, width, height) => ({ x, y, width, height });
const inkOf = (draw, scale = 1) => sheet(80, 80, draw, { scale }).inked().rects();

const SHAPES = [
  (dc, [a, b, c, d]) => dc.drawLine(a, b, c, d),
  (dc, [a, b, c]) => dc.drawLine(a, b, c, b),
  (dc, [a, b, c, d]) => dc.drawRectangle(a, b, c, d),
  (dc, [a, b, c, d, e]) => dc.drawRoundedRectangle(a, b, c, d, e / 8),
  (dc, [a, b, c, d]) => dc.drawEllipse(a, b, c, d),
  (dc, [a, b, c, d, e]) =>
    dc.drawPolygon([
      { x: a, y: b },
      { x: c, y: d },
      { x: e, y: a },
    ]),
  (dc, [a, b, c, d, e]) =>
    dc.drawLines([
      { x: a, y: b },
      { x: c, y: d },
      { x: e, y: a },
    ]),
  (dc, [a, b]) => dc.drawText('Wavy fjord', a, b),
  (dc, [a, b]) => dc.drawPoint(a, b),
];

function scenes(coordinate, maxLength) {
  const step = fc.record({
    shape: fc.nat(SHAPES.length - 1),
    numbers: fc.array(coordinate, { minLength: 5, maxLength: 5 }),
    width: fc.constantFrom(0, 1, 2, 5),
    style: fc.constantFrom(wx.PENSTYLE_SOLID, wx.PENSTYLE_DOT, wx.PENSTYLE_LONG_DASH, wx.PENSTYLE_TRANSPARENT),
    colour: fc.constantFrom('red', '#00f8'),
  });
  return fc.array(step, { minLength: 1, maxLength });
}

const play = (scene) => (dc) => {
  for (const { shape, numbers, width, style, colour } of scene) {
    dc.setPen(new wx.Pen(colour, width, style));
    dc.setBrush(new wx.Brush('#0a06'));
    SHAPES[shape](dc, numbers);
  }
};

describe('DC', () => {
  before(loadSkia);

  it('covers exactly a rectangle, crisply, with any pen and scale', () => {
    for (const scale of [1, 1.25, 1.5, 2]) {
      for (const pen of [wx.TRANSPARENT_PEN, wx.BLACK_PEN, new wx.Pen('black', 4)]) {
        const result = sheet(
          80,
          80,
          (dc) => {
            dc.setPen(pen);
            dc.drawRectangle(4, 8, 20, 12);
          },
          { scale },
        );
        assert.deepEqual(result.inked().rects(), [rect(4 * scale, 8 * scale, 20 * scale, 12 * scale)]);
        assert.equal(result.colours().size, pen.isTransparent() ? 1 : 2);
      }
    }
  });

  it('keeps curved shapes within their box, and stretches round corners evenly', () => {
    assert.deepEqual(
      sheet(80, 80, (dc) => dc.drawCircle({ x: 30, y: 30 }, 20))
        .inked()
        .getBox(),
      rect(10, 10, 40, 40),
    );
    const result = sheet(400, 40, (dc) => dc.drawRoundedRectangle(rect(5, 5, 390, 30), 6));
    assert.deepEqual(result.inked().getBox(), rect(5, 5, 390, 30));
    assert.equal(result.at(5, 5), 0);
    for (let x = 12; x < 388; x++)
      assert.deepEqual(
        [5, 6, 33, 34].map((y) => result.at(x, y)),
        [0xff000000, 0xffffffff, 0xffffffff, 0xff000000],
      );
  });

  it('omits the last point of a line', () => {
    assert.deepEqual(
      inkOf((dc) => dc.drawLine(2, 3, 10, 3)),
      [rect(2, 3, 8, 1)],
    );
    assert.deepEqual(
      inkOf((dc) => dc.drawLine({ x: 3, y: 10 }, { x: 3, y: 2 })),
      [rect(3, 3, 1, 8)],
    );
    assert.deepEqual(
      inkOf((dc) => dc.drawLine(2, 3, 10, 3), 2),
      [rect(4, 6, 16, 2)],
    );
    assert.deepEqual(
      inkOf((dc) => dc.drawLine(2, 3, 2, 3)),
      [],
    );
  });

  it('draws level and upright polylines and polygons crisply', () => {
    const points = [
      { x: 3, y: 3 },
      { x: 21, y: 3 },
      { x: 21, y: 15 },
      { x: 3, y: 15 },
    ];
    for (const scale of [1, 1.25, 1.5, 2]) {
      assert.deepEqual(
        [...sheet(80, 80, (dc) => dc.drawLines(points), { scale }).colours()],
        [0xff000000],
        `scale ${scale}`,
      );
      assert.equal(sheet(80, 80, (dc) => dc.drawPolygon(points), { scale }).colours().size, 2, `scale ${scale}`);
    }
  });

  it('draws dashes and caps', () => {
    const pen = new wx.Pen('red', 2, wx.PENSTYLE_USER_DASH);
    pen.setDashes([2, 1]);
    const line = (dc) => {
      dc.setPen(pen);
      dc.drawLine(10, 5, 20, 5);
    };
    assert.deepEqual(inkOf(line), [rect(10, 4, 4, 2), rect(16, 4, 4, 2)]);
    pen.setStyle(wx.PENSTYLE_SOLID);
    pen.setCap(wx.CAP_PROJECTING);
    assert.deepEqual(inkOf(line), [rect(9, 4, 12, 2)]);
  });

  it('follows both fill rules', () => {
    const star = [0, 2, 4, 1, 3].map((i) => ({ x: 30 * Math.sin(i * 1.2566), y: -30 * Math.cos(i * 1.2566) }));
    assert.equal(sheet(80, 80, (dc) => dc.drawPolygon(star, 40, 40)).at(40, 40), 0);
    assert.equal(sheet(80, 80, (dc) => dc.drawPolygon(star, 40, 40, wx.WINDING_RULE)).at(40, 40), 0xffffffff);
  });

  it('blends translucent colours', () => {
    const result = sheet(9, 9, (dc) => {
      dc.clear();
      dc.setPen(new wx.Pen('#ff000080'));
      dc.setBrush(wx.TRANSPARENT_BRUSH);
      dc.drawRectangle(0, 0, 9, 9);
    });
    assert.deepEqual([...result.colours()], [0xff7f7fff, 0xffffffff]);
  });

  it('applies origin and scale to clips, which narrow until destroyed', () => {
    const ink = inkOf((dc) => {
      dc.setDeviceOrigin(10, 20);
      dc.setUserScale(2, 3);
      dc.setClippingRegion({ x: 0, y: 0 }, { width: 10, height: 10 });
      dc.setClippingRegion(new wx.Region(5, 5, 50, 50));
      assert.deepEqual(dc.getClippingBox(), rect(5, 5, 5, 5));
      dc.clear();
      dc.destroyClippingRegion();
      dc.drawPoint(-5, -5);
    });
    assert.deepEqual(ink, [rect(0, 5, 2, 3), rect(20, 35, 10, 15)]);
  });

  it('keeps its own copy of a pen', () => {
    const result = sheet(1, 1, (dc) => {
      const pen = new wx.Pen('red');
      dc.setPen(pen);
      pen.setColour('blue');
      dc.getPen().setColour('lime');
      dc.drawPoint(0, 0);
    });
    assert.equal(result.at(0, 0), 0xff0000ff);
  });

  it('explains misuse', () => {
    sheet(1, 1, (dc) => {
      assert.throws(
        () => dc.drawRectangle(1, 2, '3', 4),
        /drawRectangle\(x, y, width, height\) was given \(1, 2, '3', 4\)/,
      );
      assert.throws(() => dc.setPen('red'), /not a Pen/);
      dc.finish();
      assert.throws(() => dc.drawLine(0, 0, 1, 1), /after its paint handler/);
    });
  });

  it('paints the same pixels under any clip and at any origin', () => {
    const box = fc.tuple(fc.nat(280), fc.nat(280), fc.nat(200), fc.nat(200)).map((numbers) => rect(...numbers));
    const property = fc.property(
      scenes(
        fc.integer({ min: -60, max: 640 }).map((n) => n / 2),
        6,
      ),
      fc.array(box, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(1, 1.25, 2),
      fc.nat(19),
      (scene, boxes, scale, shift) => {
        const full = sheet(300, 300, play(scene), { scale });
        const clip = wx.Region.fromRects(boxes).intersect(rect(0, 0, 300, 300));
        const part = sheet(320, 320, play(scene), { scale, origin: { x: shift, y: 7 }, clip: clip.offset(shift, 7) });
        const expected = new Uint32Array(320 * 320);
        for (const { x, y, width, height } of clip) {
          for (let row = y; row < y + height; row++)
            expected.set(full.pixels.subarray(row * 300 + x, row * 300 + x + width), (row + 7) * 320 + x + shift);
        }
        return Buffer.from(expected.buffer).equals(Buffer.from(part.pixels.buffer));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('stays within its clip for NaN, infinite and huge coordinates', () => {
    const wild = fc.constantFrom(NaN, Infinity, -Infinity, 1e300, -1e300, 2 ** 31, -1e9, 1e5, -9000, 1e-300, 0, 7, 30);
    const clip = new wx.Region(0, 0, 40, 40);
    let atTheEdge = 0;
    fc.assert(
      fc.property(scenes(wild, 4), (scene) => {
        const { pixels } = sheet(40, 41, play(scene), { clip });
        if (pixels.subarray(1560, 1600).some(Boolean)) atTheEdge++;
        return !pixels.subarray(1600).some(Boolean);
      }),
      { seed: 1, numRuns: 400 },
    );
    assert.ok(atTheEdge >= 20, `only ${atTheEdge} scenes reach the clip's last row`);
  });

  it('places the visible part of a huge shape', () => {
    assert.deepEqual(
      inkOf((dc) => dc.drawLine(-1e12, 4, 1e12, 4)),
      [rect(0, 4, 80, 1)],
    );
    const diagonal = sheet(80, 80, (dc) => dc.drawLine(-1e9, -1e9, 1e9, 1e9));
    assert.ok(diagonal.at(40, 40) >>> 24 > 128 && diagonal.at(44, 40) === 0);
    const disc = sheet(80, 80, (dc) => dc.drawCircle(40, 1e6 + 40, 1e6));
    assert.deepEqual([disc.at(40, 38), disc.at(40, 43)], [0, 0xffffffff]);
  });
});
