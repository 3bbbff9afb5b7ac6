// Right values here come from the HTML and CSS standards.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { DC } from '../../../render/dc/dc.js';
import { PixelBuffer } from '../../../render/pixel-buffer.js';
import { RasterPainter } from '../../../render/raster/raster-painter.js';
import { loadSkia } from '../../../render/skia.js';
import { SCRIPTS } from './scripts.js';
import { onBitmap, ourKit } from './support.js';

const BAD = [NaN, Infinity, -Infinity, undefined];
const pixel = (c, x: number, y: number) => [...c.getImageData(x, y, 1, 1).data];
const isBlank = (bitmap: wx.Bitmap) => bitmap.toRGBA().every((byte) => byte === 0);

describe('the 2D context', () => {
  before(loadSkia);

  /** What an attribute reads after each assignment, on a fresh context. */
  function readBack(name: string, cases: [unknown, unknown][]) {
    const seen = cases.map(([value]) => [value, Object.assign(onBitmap(1, 1).c, { [name]: value })[name]]);
    assert.deepEqual(seen, cases);
  }

  it('ignores a call with a number that is not finite, and refuses too few arguments', () => {
    const counts = {
      ...{ moveTo: 2, lineTo: 2, quadraticCurveTo: 4, bezierCurveTo: 6, arcTo: 5, rect: 4, roundRect: 4, arc: 5 },
      ...{
        ellipse: 7,
        fillRect: 4,
        strokeRect: 4,
        clearRect: 4,
        scale: 2,
        rotate: 1,
        translate: 2,
        transform: 6,
        setTransform: 6,
      },
    };
    const { bitmap, c } = onBitmap();
    c.moveTo(1, 1);
    for (const [name, count] of Object.entries(counts)) {
      const good = [10, 20, 30, 40, 50, 60, 70].slice(0, count);
      for (const bad of BAD) good.forEach((_, at) => c[name](...good.with(at, bad!)));
      assert.throws(() => c[name](...good.slice(1)), TypeError, name);
    }
    for (const bad of BAD) {
      c.fillText('x', bad!, 50);
      c.drawImage(ourKit().image, 0, bad!);
      assert.equal(c.isPointInPath(bad!, 1), false);
    }
    for (const maxWidth of [0, -1, NaN]) c.fillText('x', 5, 50, maxWidth);
    c.stroke();
    assert.ok(isBlank(bitmap) && c.getTransform().isIdentity);
  });

  it("throws the standard's errors", () => {
    const c: any = onBitmap().c;
    const gradient = c.createLinearGradient(0, 0, 1, 1);
    const { image } = ourKit();
    const cases = {
      IndexSizeError: [
        () => c.arc(0, 0, -1, 0, 1),
        () => c.arcTo(0, 0, 1, 1, -1),
        () => c.ellipse(0, 0, 1, -1, 0, 0, 1),
        () => c.createRadialGradient(0, 0, -1, 0, 0, 1),
        () => gradient.addColorStop(1.1, 'red'),
        () => c.getImageData(0, 0, 0, 1),
        () => c.createImageData(1, 0.5),
        () => new wx.ImageData(new Uint8ClampedArray(12), 2),
      ],
      TypeError: [
        () => c.createLinearGradient(0, NaN, 1, 1),
        () => c.createConicGradient(Infinity, 1, 1),
        () => gradient.addColorStop(NaN, 'red'),
        () => c.getImageData(NaN, 0, 1, 1),
        () => c.putImageData(c.createImageData(1, 1), Infinity, 0),
        () => c.putImageData({}, 0, 0),
        () => c.drawImage(null, 0, 0),
        () => c.drawImage(image, 0, 0, 1),
        () => c.fill('odd'),
        () => c.stroke(null),
        () => c.setLineDash(3),
        () => c.setTransform({ a: 1, m11: 2 }),
      ],
      RangeError: [
        () => c.roundRect(0, 0, 1, 1, -1),
        () => c.roundRect(0, 0, 1, 1, []),
        () => c.getImageData(0, 0, 2 ** 30, 2 ** 30),
      ],
      SyntaxError: [
        () => gradient.addColorStop(0, 'reddish'),
        () => c.createPattern(image, 'REPEAT'),
        () => c.createPattern(image, undefined),
      ],
      InvalidStateError: [
        () => c.drawImage(new wx.Bitmap(), 0, 0),
        () => new wx.ImageData(new Uint8ClampedArray(3), 1),
      ],
    };
    for (const [name, calls] of Object.entries(cases))
      for (const call of calls) assert.throws(call, { name }, String(call));
  });

  it('keeps an attribute when given what it cannot take', () => {
    const bad = {
      lineWidth: [0, -1, ...BAD],
      miterLimit: [0, ...BAD],
      globalAlpha: [-0.1, 1.1, ...BAD],
      shadowBlur: [-1, ...BAD],
      shadowOffsetX: BAD,
      lineDashOffset: BAD,
      lineCap: ['ROUND', ''],
      globalCompositeOperation: ['darker', 'constructor'],
      fillStyle: ['#12', 'rgb(1, 2)', 'rgb(1 2 3 4)', 'medium forest green', 'constructor', null, {}],
      font: ['', '12px', 'bold', '12 serif', '-1px serif', 'bold bold 12px serif', 'inherit', '12px a,', '12px 3d'],
      filter: ['', 'blur(5)', 'blur(-1px)', 'blur(1px) x', 'url(#a)'],
      letterSpacing: ['5', '5%', 'normal'],
    };
    const { c } = onBitmap();
    c.fillStyle = 'red';
    for (const [name, values] of Object.entries(bad)) {
      const before = c[name];
      for (const value of values) assert.equal(Object.assign(c, { [name]: value })[name], before, `${name} = ${value}`);
    }
    c.setLineDash([1, 2]);
    for (const length of [-1, NaN]) c.setLineDash([3, length]);
    assert.deepEqual(c.getLineDash(), [1, 2]);
  });

  it('reads and writes colours and fonts as CSS does', () => {
    readBack('fillStyle', [
      ['GREEN', '#008000'],
      [' #fa0 ', '#ffaa00'],
      ['rgb(300 -5 0 / 45%)', 'rgba(255, 0, 0, 0.45)'],
      ['#ff000080', 'rgba(255, 0, 0, 0.5)'],
      ['transparent', 'rgba(0, 0, 0, 0)'],
      ['hsl(0.5turn 100% 25%)', '#008080'],
      ['hsl(-120, 100%, 50%)', '#0000ff'],
      ['hwb(120 20% 40%)', '#339933'],
      ['lab(54.29 80.8 69.89)', '#ff0000'],
      ['oklch(45.2% 0.3132 264.05)', '#0000ff'],
      ['color(srgb 1 0.2 none)', '#ff3300'],
      [new wx.Colour(1, 2, 3), '#010203'],
    ]);
    readBack('font', [
      ['italic 400 12px/2 Unknown Font, sans-serif', 'italic 12px "Unknown Font", sans-serif'],
      ["normal normal 700 9pt 'A',serif", 'bold 12px A, serif'],
      ['small-caps 300 condensed 2em monospace', 'small-caps 300 condensed 20px monospace'],
      ['150% serif', '15px serif'],
    ]);
  });

  it("shapes text with the toolkit's fonts", () => {
    const { dc, c } = onBitmap();
    for (const [css, family] of [
      ['sans-serif', wx.FONTFAMILY_DEFAULT],
      ['Missing, monospace', wx.FONTFAMILY_TELETYPE],
      ['serif', wx.FONTFAMILY_ROMAN],
    ] as const) {
      c.font = `15pt ${css}`;
      for (const text of ['Waffle', 'שלום abc', 'مرحبا', '日本語 🙂']) {
        assert.equal(
          Math.ceil(c.measureText(text).width - 1e-3),
          dc.getTextExtent(text, new wx.Font(15, family)).width,
          text,
        );
      }
    }
    c.font = '20px Inter';
    const capitals = c.measureText('HH').width;
    c.font = 'small-caps 20px Inter';
    assert.ok(Math.abs(c.measureText('Hh').width - 0.85 * capitals) < 0.01);
  });

  it('reads SVG path data up to its first mistake, and tests points against dashes', () => {
    const { c } = onBitmap();
    const path = new wx.Path2D('M0 0H20V20H0Z M50 50 h20 v20 L oops');
    assert.deepEqual(
      [c.isPointInPath(path, 20, 10), c.isPointInPath(path, 68, 55), c.isPointInPath(path, 52, 68)],
      [true, true, false],
    );
    c.setLineDash([10, 5, 2, 5]);
    c.scale(2, 2);
    assert.deepEqual(
      [10, 25, 32, 40].map((x) => c.isPointInStroke(new wx.Path2D('M0 5H50'), x, 10.9)),
      [true, false, true, false],
    );
  });

  it('survives any numbers', () => {
    const { c } = onBitmap(40, 40);
    const number = fc.constantFrom(0, 1, -3, 0.5, 20, 1e-300, 1e-9, 1e9, -1e20, 1e39, 1.7e308, -1.7e308);
    const { image } = ourKit();
    const calls = [
      ...[
        'lineTo',
        'bezierCurveTo',
        'arcTo',
        'ellipse',
        'roundRect',
        'fillRect',
        'strokeRect',
        'scale',
        'transform',
        'isPointInStroke',
      ].map((name) => (n) => c[name](...n)),
      ...['lineWidth', 'miterLimit', 'shadowBlur', 'shadowOffsetX', 'lineDashOffset'].map(
        (name) => (n) => (c[name] = n[0]),
      ),
      (n) => c.setLineDash(n.slice(0, 2)),
      (n) => ((c.font = `${n[0]}px Inter`), (c.letterSpacing = `${n[1]}px`), c.strokeText('ab', n[2], n[3], n[4])),
      (n) => c.drawImage(image, ...(n as [0, 0])),
      (n) => (c.fillStyle = c.createRadialGradient(...(n as [0, 0, 0, 0, 0, 0]))).addColorStop(0, 'red'),
      (n) => ((c.filter = `blur(${n[0]}px)`), (c.shadowColor = 'red')),
      () => (c.fill(), c.stroke(), c.clip()),
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...calls), fc.array(number, { minLength: 8, maxLength: 8 })), {
      minLength: 6,
      maxLength: 12,
    });
    const property = fc.property(steps, (list) => {
      for (const [call, numbers] of list) {
        try {
          call(numbers);
        } catch (error) {
          assert.match((error as Error).message, /negative/);
        }
      }
      c.reset();
      c.fillRect(0, 0, 5, 5);
      assert.deepEqual(
        [pixel(c, 2, 2), pixel(c, 9, 9)],
        [
          [0, 0, 0, 255],
          [0, 0, 0, 0],
        ],
      );
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env['RUNS'] ?? 60) });
  });

  it('gets the image data that it put, at any scale', () => {
    for (const scale of [1, 1.25, 1.5, 2]) {
      const { c } = onBitmap(40, 40, scale);
      const data = c.createImageData(13, 7);
      data.data.forEach((_, i) => (data.data[i] = i % 4 === 3 ? 255 : (i * 37) % 256));
      c.putImageData(data, 3, 5);
      assert.deepEqual(c.getImageData(3, 5, 13, 7).data, data.data, `scale ${scale}`);
    }
  });

  it("follows a DC's origin, scale and clip, and tells its bitmap of holes", () => {
    const { bitmap, dc, c } = onBitmap();
    dc.clear();
    assert.equal(bitmap.hasAlpha(), false);
    dc.setDeviceOrigin(10, 20);
    dc.setUserScale(2, 2);
    dc.setClippingRegion(0, 0, 10, 100);
    c.clearRect(5, 5, 20, 10);
    const holes = [
      ...bitmap
        .toRGBA()
        .filter((_, i) => i % 4 === 3)
        .entries(),
    ].filter(([, alpha]) => alpha === 0);
    assert.deepEqual([holes.length, holes[0]![0], bitmap.hasAlpha()], [10 * 20, 30 * 100 + 20, true]);
    assert.deepEqual([pixel(c, 5, 5)[3], pixel(c, 4, 5)[3]], [0, 255]);
  });

  it('paints in parts exactly what it paints whole, wherever the window lies', () => {
    const [whole, parts] = [PixelBuffer.create(140, 140), PixelBuffer.create(140, 140)];
    const all = new wx.Region(0, 0, 140, 140);
    const cut = wx.Region.fromRects([
      { x: 0, y: 0, width: 53, height: 71 },
      { x: 80, y: 33, width: 9, height: 100 },
    ]);
    const paint = (buffer: PixelBuffer, clip: wx.Region, script) => {
      const painter = new RasterPainter(buffer, {
        scale: 1.25,
        origin: { x: -3.25, y: 7.5 },
        clip,
        size: { width: 100, height: 100 },
      });
      script(new DC(painter).getContext2D(), ourKit());
    };
    for (const [name, script] of Object.entries(SCRIPTS)) {
      if (name.startsWith('getImageData')) continue;
      for (const buffer of [whole, parts]) buffer.pixels().fill(0xffc0d0e0);
      paint(whole, all, script);
      for (const clip of [cut, all.subtract(cut)]) paint(parts, clip, script);
      assert.ok(Buffer.from(whole.pixels().slice().buffer).equals(Buffer.from(parts.pixels().slice().buffer)), name);
      assert.ok(
        whole.pixels().every((value) => value >>> 24 === 255),
        `${name} leaves a window opaque`,
      );
    }
    for (const buffer of [whole, parts]) buffer.dispose();
  });

  it('keeps plain shapes and text as such in an SVG, and refuses what that cannot do', () => {
    const dc = new wx.SvgDC(null, 100, 100);
    const c = dc.getContext2D();
    c.rect(0, 0, 80, 80);
    c.clip();
    c.fillStyle = '#123456';
    c.fillRect(50, 50, 90, 90);
    c.strokeRect(5, 5, 20, 20);
    c.fillText('Sales', 10, 40);
    assert.match(dc.toString(), /#123456[^]*<text[^]*Sales/);
    assert.doesNotMatch(dc.toString(), /<image/);
    c.filter = 'blur(2px)';
    c.fillRect(10, 10, 20, 20);
    assert.match(dc.toString(), /<image/);
    c.globalCompositeOperation = 'xor';
    for (const call of [() => c.fillRect(0, 0, 9, 9), () => c.getImageData(0, 0, 1, 1)])
      assert.throws(call, { name: 'NotSupportedError' });
  });
});
