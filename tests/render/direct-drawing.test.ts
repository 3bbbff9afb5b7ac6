import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Colour, Font, Region, FONTFAMILY_DEFAULT, FONTSTYLE_NORMAL, FONTWEIGHT_NORMAL } from '../../render/index.js';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { paintRounded } from '../../render/raster/boxes.js';
import { Compositor } from '../../render/raster/compositor.js';
import { paintGlyphs } from '../../render/raster/glyphs.js';
import { paintOutlines } from '../../render/raster/outlines.js';
import { paintSmallText } from '../../render/raster/small-text.js';
import { paintSolidRounded } from '../../render/raster/solid-boxes.js';
import { paintThinLine } from '../../render/raster/thin-lines.js';
import { loadSkia } from '../../render/skia.js';
import { DESIGN_SIZE } from '../../render/text/faces.js';
import { faceFor } from '../../render/text/font-stack.js';
import { PlainLine, shapeLine } from '../../render/text/shape.js';
import { runShaper } from '../../render/text/shaper.js';

const SIDE = 96;
const WHOLE = new Region(0, 0, SIDE, SIDE);
const GUARD = { x: -1000, y: -1000, width: 2000, height: 2000 };
const BENEATH = 0xffc0d0e0;
const integer = (min, max) => fc.integer({ min, max });
const colour = fc
  .tuple(integer(0, 255), integer(0, 255), integer(0, 255), fc.constantFrom(255, 255, 128))
  .map(([red, green, blue, alpha]) => new Colour(red, green, blue, alpha));
const rect = (low, high) =>
  fc.record({ x: integer(low, 30), y: integer(low, 30), width: integer(1, high), height: integer(1, high) });
const clips = fc.array(rect(0, 60), { minLength: 1, maxLength: 3 }).map((rects) => Region.fromRects(rects));
const strokeOf = (ink, width, cap = 'butt') => ({ colour: ink, width, cap, join: 'miter', dashes: [] });

function painted(draw, clip = WHOLE) {
  const buffer = PixelBuffer.create(SIDE, SIDE);
  try {
    buffer.pixels().fill(BENEATH);
    draw(new Compositor(buffer, { x: 3, y: 2 }, clip));
    return buffer.pixels().slice();
  } finally {
    buffer.dispose();
  }
}

/** Checks that two ways to draw differ by at most `tolerance` in any channel, and that the first ignores the clip. */
function compare(direct, plain, clip, tolerance) {
  let isTaken;
  const actual = painted((target) => (isTaken = direct(target)));
  fc.pre(isTaken);
  const [a, b] = [actual, painted(plain)].map((pixels) => new Uint8Array(pixels.buffer));
  const worst = a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
  assert.ok(worst <= tolerance, `a channel is off by ${worst}`);
  const expected = new Uint32Array(actual.length).fill(BENEATH);
  for (const { x, y, width, height } of clip.rects()) {
    for (let at = y * SIDE + x; at < (y + height) * SIDE; at += SIDE) expected.set(actual.subarray(at, at + width), at);
  }
  assert.deepEqual(painted(direct, clip), expected);
}

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 120 });

describe('drawing without masks', () => {
  before(loadSkia);

  it('covers each pixel of a round box by its true area, within 6 levels', () => {
    const black = new Colour(0, 0, 0);
    check(rect(0, 24), fc.option(integer(1, 12), { freq: 2 }), (box, radius) => {
      const width = 2 * box.width + 2;
      const height = 2 * box.height + 2;
      const corner = Math.min(radius, width / 2, height / 2);
      const [rx, ry] = radius ? [corner, corner] : [width / 2, height / 2];
      const pixels = painted((target) =>
        paintSolidRounded(target, { x: -3, y: -2, width, height }, rx, ry, black, null),
      );
      const edgeAt = (x) => (x >= rx ? 0 : ry * (1 - Math.sqrt(1 - (1 - x / rx) ** 2)));
      for (let y = 0; y < height / 2; y++) {
        for (let x = 0; x < width / 2; x++) {
          let area = 0;
          for (let i = 0.5; i < 128; i++) area += Math.min(1, Math.max(0, y + 1 - edgeAt(x + i / 128))) / 128;
          const pixel = pixels[y * SIDE + x];
          assert.ok(Math.abs((pixel & 255) - (1 - area) * (BENEATH & 255)) <= 6, `at ${x}, ${y}`);
          assert.equal(pixels[(height - 1 - y) * SIDE + width - 1 - x], pixel);
        }
      }
    });
  });

  // Skia places edges to a quarter of a pixel and follows curves loosely, which accounts for the wide tolerances.
  it('paints round boxes and ellipses as Skia does, within 3/8 of a pixel', () => {
    check(
      rect(-10, 60),
      fc.option(integer(1, 20), { freq: 2 }),
      fc.option(colour),
      colour,
      integer(0, 4),
      clips,
      (box, radius, fill, ink, edge, clip) => {
        fc.pre(Math.min(box.width, box.height) >= 6);
        const corner = Math.min(radius, box.width / 2, box.height / 2);
        const [width, height] = radius ? [corner, corner] : [box.width / 2, box.height / 2];
        const stroke = edge ? strokeOf(ink, edge) : null;
        compare(
          (target) => paintSolidRounded(target, box, width, height, fill, stroke),
          (target) => paintRounded(target, box, { width, height }, GUARD, fill, stroke),
          clip,
          96,
        );
      },
    );
  });

  it('paints thin lines as Skia does, within a quarter of a pixel', () => {
    const points = fc.array(
      integer(-40, 400).map((quarters) => quarters / 4),
      { minLength: 4, maxLength: 4 },
    );
    check(
      points,
      colour,
      integer(1, 8),
      fc.constantFrom('butt', 'round', 'square'),
      clips,
      (line, ink, width, cap, clip) => {
        const stroke = strokeOf(ink, width, cap);
        compare(
          (target) => paintThinLine(target, line, stroke),
          (target) => paintOutlines(target, [{ points: line, closed: false }], GUARD, 'nonzero', null, stroke),
          clip,
          64,
        );
      },
    );
  });

  it('joins thin lines as Skia does, within half a pixel where they cross', () => {
    const points = fc.array(fc.tuple(integer(-10, 90), integer(-10, 90)), { minLength: 3, maxLength: 6 });
    check(points, colour, integer(1, 8), clips, (pairs, ink, width, clip) => {
      const stroke = { ...strokeOf(ink, width, 'round'), join: 'round' };
      compare(
        (target) => paintThinLine(target, pairs.flat(), stroke),
        (target) => paintOutlines(target, [{ points: pairs.flat(), closed: false }], GUARD, 'nonzero', null, stroke),
        clip,
        128,
      );
    });
  });

  it('paints small text as the general path does, within 2 levels', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'AVgj1 é…ж\u0301'), maxLength: 10 });
    check(
      texts,
      fc.constantFrom(9, 13.3, 40),
      integer(-100, 100),
      integer(0, 60),
      colour,
      clips,
      (text, size, x, y, ink, clip) => {
        const args = [shapeLine(text, new Font()), x / 8, y, { width: size, height: size }, ink];
        compare(
          (target) => paintSmallText(target, ...args),
          (target) => paintGlyphs(target, ...args),
          clip,
          2,
        );
      },
    );
  });

  for (const name of ['Inter', 'DejaVu Sans', 'DejaVu Serif', 'Noto Sans']) {
    it(`spaces ${name} from its tables as the shaper does, within a design unit`, () => {
      const font = new Font(10, FONTFAMILY_DEFAULT, FONTSTYLE_NORMAL, FONTWEIGHT_NORMAL, false, name);
      assert.ok(shapeLine('Save 12 cafés…', font) instanceof PlainLine);
      check(fc.string({ unit: fc.constantFrom(...'AVTYfilao17.,-/ "éÅ…’'), minLength: 1 }), (text) => {
        const line = shapeLine(text, font);
        const expected = runShaper(text, faceFor(font));
        const [{ glyphs, positions }] = line.runs;
        assert.deepEqual(glyphs, expected.glyphs);
        assert.ok(Math.abs(line.advance * DESIGN_SIZE - expected.advance) <= 1);
        assert.ok(positions.every((value, i) => Math.abs(value * DESIGN_SIZE - expected.positions[i]) <= 1));
      });
    });
  }
});
