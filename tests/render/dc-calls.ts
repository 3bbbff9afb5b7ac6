import * as wx from '../../render/index.js';

const points = (a, b, c, d, e, f) => [
  { x: a, y: b },
  { x: c, y: d },
  { x: e, y: f },
  { x: b, y: c },
];
const rect = (x, y, width, height) => ({ x, y, width, height });
const direct = (name, count) => [name, (dc, ...numbers) => dc[name](...numbers.slice(0, count))];

let bitmap;
/** A small bitmap: red and blue above, green and nothing below. */
export const tile = () =>
  (bitmap ??= wx.Bitmap.fromRGBA(2, 2, Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255, 0, 255, 0, 255, 0, 0, 0, 0)));

/** Every drawing call, as a function of six numbers. */
export const CALLS = {
  ...Object.fromEntries([
    direct('drawPoint', 2),
    direct('drawLine', 4),
    direct('drawRectangle', 4),
    direct('drawRoundedRectangle', 5),
    direct('drawEllipse', 4),
    direct('drawCircle', 3),
    direct('drawArc', 6),
    direct('drawEllipticArc', 6),
    direct('drawSpline', 6),
    direct('crossHair', 2),
    direct('drawCheckMark', 4),
  ]),
  drawLines: (dc, ...n) => dc.drawLines(points(...n)),
  drawPolygon: (dc, ...n) => dc.drawPolygon(points(...n), n[0], n[5]),
  drawPolyPolygon: (dc, ...n) => dc.drawPolyPolygon([points(...n), points(...n.reverse())]),
  drawText: (dc, a, b) => {
    dc.setFont(new wx.Font().underlined());
    dc.drawText('Wavy fjord\ngyp', a, b);
  },
  drawBitmap: (dc, a, b) => dc.drawBitmap(tile(), a, b),
  floodFill: (dc, a, b) => [dc.getPixel(a, b), dc.floodFill(a, b, 'lime', wx.FLOOD_BORDER)],
  gradientFillLinear: (dc, ...n) => dc.gradientFillLinear(rect(...n), 'red', 'blue'),
  gradientFillConcentric: (dc, ...n) => dc.gradientFillConcentric(rect(...n), 'red', 'blue', { x: n[4], y: n[5] }),
  drawPath: (dc, a, b, c, d, e, f) => {
    const path = new wx.GraphicsPath().moveToPoint(a, b).addCurveToPoint(c, d, e, f, b, a).addArcToPoint(f, e, d, c, b);
    path.addArc(a, b, c, d, e).addRoundedRectangle(b, c, d, e, f).addCircle(d, e, f).contains(a, f);
    dc.drawPath(path);
  },
};

/** Makes one of the calls. */
export const drawCall = (dc, name, numbers) => CALLS[name](dc, ...numbers);
