import assert from 'node:assert/strict';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { sheet } from './dc-sheet.js';

const rect = (x, y, width, height) => ({ x, y, width, height });
const square = (at, side) => [
  { x: at, y: at },
  { x: at + side, y: at },
  { x: at + side, y: at + side },
  { x: at, y: at + side },
];
const draw = (paint, scale = 1) => sheet(80, 80, paint, { scale });
const [BLACK, WHITE] = [0xff000000, 0xffffffff];

describe('paths and curves', () => {
  before(loadSkia);

  it('measures and hit-tests a path', () => {
    const path = new wx.GraphicsPath().addCircle(40, 40, 30).addRectangle(30, 30, 20, 20);
    assert.deepEqual(path.getBox(), rect(10, 10, 60, 60));
    assert.deepEqual(
      [
        path.contains(40, 40),
        path.contains(40, 40, wx.WINDING_RULE),
        path.contains({ x: 19, y: 19 }),
        path.contains(18.5, 18.5),
      ],
      [false, true, true, false],
    );
    assert.ok(
      Math.abs(new wx.GraphicsPath().moveToPoint(0, 0).addQuadCurveToPoint(10, 20, 20, 0).getBox().height - 10) < 1e-9,
    );
    const { x, y } = new wx.GraphicsPath().moveToPoint(0, 0).addArcToPoint(20, 0, 20, 20, 5).getCurrentPoint();
    assert.ok(Math.hypot(x - 20, y - 5) < 1e-9);
  });

  it('keeps straight edges of a path crisp', () => {
    for (const scale of [1, 1.5, 2]) {
      assert.deepEqual(
        draw((dc) => dc.drawPath(new wx.GraphicsPath().addRectangle(5, 5, 21, 21)), scale).colours(),
        new Set([BLACK, WHITE]),
      );
    }
  });

  it('cuts holes with drawPolyPolygon, in both forms', () => {
    const holed = draw((dc) => dc.drawPolyPolygon([square(5, 60), square(20, 20)]));
    assert.deepEqual([holed.at(10, 10), holed.at(30, 30), holed.at(20, 30)], [WHITE, 0, BLACK]);
    assert.deepEqual(
      draw((dc) => dc.drawPolyPolygon(2, [4, 4], [...square(5, 60), ...square(20, 20)])).pixels,
      holed.pixels,
    );
    assert.equal(
      draw((dc) => dc.drawPolyPolygon([square(5, 60), square(20, 20)], 0, 0, wx.WINDING_RULE)).at(30, 30),
      WHITE,
    );
  });

  it('takes a count before the points', () => {
    for (const call of ['drawLines', 'drawPolygon', 'drawSpline']) {
      const counted = draw((dc) => dc[call](3, square(5, 60)));
      assert.deepEqual(counted.pixels, draw((dc) => dc[call](square(5, 60).slice(0, 3))).pixels);
      // Ink on the way from the first point and to the third; none at the fourth.
      assert.deepEqual([counted.at(20, 5) !== 0, counted.at(65, 50) !== 0, counted.at(5, 65)], [true, true, 0], call);
      assert.throws(() => draw((dc) => dc[call](9, square(5, 60))), /the count is 9/);
    }
  });

  it('draws arcs anticlockwise, with radii only for drawArc', () => {
    const pie = draw((dc) => dc.drawArc(70, 40, 40, 10, 40, 40));
    assert.deepEqual([pie.at(50, 30), pie.at(55, 40), pie.at(30, 30), pie.at(50, 50)], [WHITE, BLACK, 0, 0]);
    const arc = draw((dc) => dc.drawEllipticArc(10, 20, 60, 40, 90, 180));
    assert.deepEqual([arc.at(30, 35), arc.at(25, 39), arc.at(50, 35)], [WHITE, WHITE, 0]);
    assert.deepEqual(arc.inked().getBox(), rect(10, 20, 30, 20));
  });

  it('pulls a spline towards its middle point', () => {
    const { at } = draw((dc) => dc.drawSpline(0, 0, 40, 40, 80, 0));
    assert.ok(at(40, 30) >>> 24 > 160 && at(10, 10) !== 0 && at(40, 40) === 0);
  });

  it('spaces the dashes of a long curve evenly across tiles', () => {
    const { at } = sheet(600, 20, (dc) => {
      dc.setPen(new wx.Pen('black', 2, wx.PENSTYLE_LONG_DASH));
      dc.strokePath(
        new wx.GraphicsPath().moveToPoint(0, 10).addLineToPoint(305, 10).addCurveToPoint(400, 10, 500, 10, 900, 10),
      );
    });
    for (let x = 0; x < 600; x++) assert.equal(at(x, 10), x % 20 < 14 ? BLACK : 0, `at ${x}`);
  });

  it('draws a cross hair and a tick', () => {
    assert.deepEqual(
      draw((dc) => dc.crossHair(7, 9))
        .inked()
        .rects(),
      [rect(7, 0, 1, 9), rect(0, 9, 80, 1), rect(7, 10, 1, 70)],
    );
    assert.deepEqual(
      draw((dc) => dc.drawCheckMark(10, 10, 20, 20))
        .inked()
        .getBox(),
      rect(10, 10, 20, 20),
    );
  });

  it('maps origins, scales and axes, and tracks the bounding box', () => {
    const { inked } = draw((dc) => {
      dc.setDeviceOrigin(10, 70);
      dc.setLogicalOrigin(100, 100);
      dc.setLogicalScale(2, 2);
      dc.setAxisOrientation(true, true);
      dc.drawRectangle(105, 105, 10, 20);
      assert.deepEqual(dc.logicalToDevice(105, 105), { x: 20, y: 60 });
      assert.deepEqual([dc.deviceToLogicalY(60), dc.deviceToLogicalYRel(60)], [105, 30]);
      assert.deepEqual([dc.minX(), dc.minY(), dc.maxX(), dc.maxY()], [105, 105, 115, 125]);
      assert.deepEqual(dc.getClippingBox(), rect(95, 95, 40, 40));
      dc.setMapMode(wx.MM_POINTS);
      assert.equal(dc.logicalToDeviceXRel(72), 96);
    });
    assert.deepEqual(inked().rects(), [rect(20, 20, 20, 40)]);
  });

  it('keeps text upright below its point when y grows upwards', () => {
    const flipped = draw((dc) => {
      dc.setDeviceOrigin(0, 80);
      dc.setAxisOrientation(true, true);
      dc.drawText('Up\nright', 5, 70);
      assert.deepEqual([dc.minX(), dc.maxY(), dc.minY()], [5, 70, 70 - dc.getTextExtent('Up\nright').height]);
    });
    assert.deepEqual(flipped.pixels, draw((dc) => dc.drawText('Up\nright', 5, 10)).pixels);
  });
});
