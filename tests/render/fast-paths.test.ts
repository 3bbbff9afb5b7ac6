import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Colour } from '../../render/colour.js';
import { intersectRects, rectOfSize } from '../../render/geometry.js';
import { newStamp, type Picture } from '../../render/picture.js';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { pixman, usePixman } from '../../render/pixman/library.js';
import { piecesOf } from '../../render/raster/alpha-bands.js';
import { Compositor } from '../../render/raster/compositor.js';
import { dropScaledTiles } from '../../render/raster/images-cache.js';
import { paintImage } from '../../render/raster/images.js';
import { fade } from '../../render/raster/pixel-math.js';
import { deviceInk, type Shader } from '../../render/raster/shaders.js';
import { Region } from '../../render/region.js';
import { transfer } from '../../render/shm/transfer.js';
import { heapBytes, loadSkia, skiaHeap } from '../../render/skia.js';

const WIDTH = 300;
const HEIGHT = 200;
const RUNS = { seed: 9, numRuns: 40 };
const WHOLE = new Region({ x: 0, y: 0, width: WIDTH, height: HEIGHT });

const int = (min: number, max: number) => fc.integer({ min, max });
const rects = fc.record({ x: int(-40, 200), y: int(-40, 150), width: int(1, 340), height: int(1, 240) });
const clips = fc
  .array(rects, { maxLength: 2 })
  .map((holes) => holes.reduce((clip, hole) => clip.subtract(hole), WHOLE));
const colours = fc
  .tuple(int(0, 255), int(0, 255), int(0, 255), fc.oneof(fc.constant(255), int(0, 255)))
  .map((channels) => new Colour(...channels));

function hash(value: number) {
  value = Math.imul(value ^ (value >>> 15), 0x2c1b3c6d);
  value = Math.imul(value ^ (value >>> 12), 0x297a2d39);
  return (value ^ (value >>> 15)) >>> 0;
}

/** Premultiplied noise. */
function noise(width: number, height: number, alphaAt = (x: number, y: number) => hash(x * 999 + y) & 255) {
  const buffer = PixelBuffer.create(width, height);
  const pixels = buffer.pixels();
  for (let i = 0; i < pixels.length; i++) {
    const alpha = alphaAt(i % width, Math.floor(i / width));
    const channel = (shift: number) => ((((hash(i + width) >>> shift) & 255) * alpha) / 255) << shift;
    pixels[i] = (alpha << 24) | channel(0) | channel(8) | channel(16);
  }
  return buffer;
}

function assertClose(actual: Uint32Array, expected: Uint32Array, tolerance: number) {
  const [a, b] = [new Uint8Array(actual.buffer), new Uint8Array(expected.buffer)];
  assert.equal(a.length, b.length);
  for (let i = 0; i < a.length; i++) {
    if (Math.abs(a[i]! - b[i]!) > tolerance) assert.fail(`pixel ${i >> 2}, channel ${i & 3}: ${a[i]} for ${b[i]}`);
  }
}

describe('fast paths', () => {
  let backdrop: PixelBuffer;
  type Paint = (out: Compositor, target: PixelBuffer) => void;

  function painted(withPixman: boolean, clip: Region, paint: Paint) {
    usePixman(withPixman);
    const target = PixelBuffer.create(WIDTH, HEIGHT);
    target.pixels().set(backdrop.pixels());
    paint(new Compositor(target, { x: 3, y: 5 }, clip), target);
    const pixels = target.pixels().slice();
    target.dispose();
    return pixels;
  }

  function assertSameBothWays(clip: Region, paint: Paint, tolerance = 0) {
    assertClose(painted(true, clip, paint), painted(false, clip, paint), tolerance);
  }

  before(async () => {
    await loadSkia();
    assert.ok(usePixman(true), 'install libpixman-1-0');
    backdrop = noise(WIDTH, HEIGHT);
  });

  after(() => {
    usePixman();
    backdrop.dispose();
  });

  it('fills exactly as the plain path does', () => {
    fc.assert(
      fc.property(clips, rects, colours, (clip, { x, y, width, height }, colour) => {
        assertSameBothWays(clip, (out) => out.fill(x, y, width, height, colour));
      }),
      RUNS,
    );
  });

  it('paints coverage exactly as the plain path and a shader do, at any offset and stride', () => {
    const block = skiaHeap()._malloc(100_000);
    for (let i = 0; i < 100_000; i++) skiaHeap().HEAPU8[block + i] = [0, 255, hash(i)][(i >> 4) % 3]!;
    fc.assert(
      fc.property(clips, rects, colours, int(0, 999), int(0, 4), (clip, rect, colour, skip, padding) => {
        const { x, y, width, height } = rect;
        const stride = padding === 1 ? width : Math.ceil(width / 4 + padding) * 4;
        const paint: Paint = (out) => out.coverage(block + skip, stride, x, y, width, height, colour);
        const shade: Paint = (out) => out.coverage(block + skip, stride, x, y, width, height, () => colour.pixel);
        assertSameBothWays(clip, paint);
        assertClose(painted(true, clip, paint), painted(false, clip, shade), 0);
      }),
      RUNS,
    );
    skiaHeap()._free(block);
  });

  it('blits exactly as the plain path does, before and after a picture is surveyed', () => {
    const ring = (x: number, y: number) =>
      Math.max(0, Math.min(255, Math.round((110 - Math.hypot(x - 150, y - 90)) * 30)));
    const buffers = [noise(WIDTH, HEIGHT), noise(WIDTH, HEIGHT, ring), noise(WIDTH, HEIGHT, () => 255)];
    const pictures = buffers.map((buffer, i) => ({ buffer, isOpaque: i === 2, stamp: newStamp() }));
    fc.assert(
      fc.property(clips, rects, int(-50, 99), int(0, 2), fc.constantFrom(1, 1, 0.4), (clip, area, at, i, opacity) => {
        const picture = pictures[i]!;
        const paint: Paint = (out) => paintImage(out, picture, area, { ...area, x: at, y: -at }, opacity);
        const plain: Paint = (out) => out.pixels(picture.buffer, area, at, -at, opacity, false);
        assertClose(painted(true, clip, paint), painted(false, clip, plain), 0);
        assertSameBothWays(clip, paint);
      }),
      RUNS,
    );
    assert.ok(piecesOf(pictures[1]!)?.some((piece) => piece.isOpaque));
    assert.equal(piecesOf({ ...pictures[1]!, stamp: newStamp() }), null, 'a change voids the survey');
    for (const buffer of buffers) buffer.dispose();
  });

  it('paints level and upright gradients exactly as it would pixel by pixel', () => {
    fc.assert(
      fc.property(clips, rects, colours, colours, fc.boolean(), (clip, { x, y, width, height }, a, b, isLevel) => {
        const stops = [a, b].map((colour, offset) => ({ colour, offset }));
        const to = isLevel ? { x: 150, y: 9 } : { x: 7, y: 120 };
        const ink = deviceInk({ kind: 'linear', from: { x: 7, y: 9 }, to, stops }, 1.5) as Shader;
        const plain = painted(false, clip, (out) => out.fill(x, y, width, height, (column, row) => ink(column, row)));
        for (const withPixman of [true, false]) {
          assertClose(
            painted(withPixman, clip, (out) => out.fill(x, y, width, height, ink)),
            plain,
            0,
          );
        }
      }),
      RUNS,
    );
  });

  it('gives the same pixels whether or not large fills and copies are put off', () => {
    const large = fc.record({ x: int(0, 60), y: int(0, 60), width: int(200, 400), height: int(200, 400) });
    const actions = fc.constantFrom('fill', 'fill', 'fill', 'blit', 'scale', 'move', 'skia', 'catch up');
    const picture = { buffer: noise(400, 400, () => 255), isOpaque: true, stamp: newStamp() };
    const whole = rectOfSize(picture.buffer);
    usePixman(true);
    fc.assert(
      fc.property(fc.array(fc.tuple(actions, large, colours), { minLength: 3, maxLength: 6 }), (steps) => {
        const [late, prompt] = [false, true].map((settles) => {
          const target = PixelBuffer.create(400, 400);
          const out = new Compositor(target, whole, new Region(whole));
          target.fill(whole, 0x80402010);
          for (const [action, rect, colour] of steps) {
            if (settles) target.settle();
            if (action === 'fill') out.fill(rect.x, rect.y, rect.width, rect.height, colour);
            else if (action === 'move') target.copyFrom(target, rect, 5, -9);
            else if (action === 'catch up') target.copyLater(picture.buffer, intersectRects(rect, whole));
            else if (action === 'skia') target.canvas.drawColorInt(0x40ff0000);
            else paintImage(out, picture, action === 'blit' ? rect : whole, rect, 1);
          }
          const pixels = target.pixels().slice();
          target.dispose();
          return pixels;
        });
        assertClose(late!, prompt!, 0);
      }),
      RUNS,
    );
    dropScaledTiles(picture.buffer);
    picture.buffer.dispose();
  });

  it('swizzles exactly as the plain path does', () => {
    const [fast, plain] = [true, false].map((withPixman) => {
      usePixman(withPixman);
      const target = new Uint32Array(WIDTH * HEIGHT);
      transfer(backdrop, target, WHOLE.subtract({ x: 9, y: 7, width: 50, height: 30 }), true);
      return target;
    });
    assertClose(fast!, plain!, 0);
  });

  it('keeps working when the heap grows', () => {
    assertSameBothWays(WHOLE, (out) => {
      out.fill(0, 0, 200, 150, new Colour(9, 99, 199, 100));
      if (pixman()) skiaHeap()._free(skiaHeap()._malloc(Math.min(heapBytes(), 2 ** 28)));
      out.fill(50, 20, 200, 150, new Colour(199, 99, 9, 100));
    });
  });

  it('draws on and from buffers that are too long for pixman', () => {
    usePixman(true);
    const [source, target] = [noise(32767, 2), PixelBuffer.create(32767, 2)];
    const whole = rectOfSize(target);
    new Compositor(target, whole, new Region(whole)).pixels(source, whole, 0, 0, 1, false);
    assertClose(target.pixels().slice(), source.pixels().slice(), 0);
    for (const buffer of [source, target]) buffer.dispose();
  });

  describe('scaling', () => {
    const SIZES = [
      [900, 700],
      [310, 300],
      [290, 170],
      [100, 90],
      [33, 400],
      [500, 21],
    ] as const;
    const AREA = { x: 10, y: 10, width: 400, height: 300 };
    let source: PixelBuffer;

    /** Sets the pixels of `AREA`, with a colour all round it that must not show. */
    function pictureOf(pixelAt: (x: number, y: number) => number, isOpaque = true) {
      const pixels = source.pixels().fill(0xffff00ff);
      for (let y = 0; y < AREA.height; y++) {
        for (let x = 0; x < AREA.width; x++) pixels[(y + AREA.y) * source.width + x + AREA.x] = pixelAt(x, y);
      }
      return { buffer: source, isOpaque, stamp: newStamp() };
    }

    function scaling(picture: Picture, [width, height]: readonly [number, number], opacity = 1): Paint {
      return (out) => paintImage(out, picture, AREA, { x: -7, y: 2, width, height }, opacity);
    }

    before(() => (source = PixelBuffer.create(420, 320)));

    after(() => {
      dropScaledTiles(source);
      source.dispose();
    });

    function assertCloseToTent(picture: Picture, size: readonly [number, number], tolerance: number) {
      const paint: Paint = (out, target) => scaling({ ...picture, stamp: newStamp() }, size)(out, target);
      assertSameBothWays(WHOLE, paint, tolerance);
    }

    it('keeps flat colour exact, and lets nothing bleed in', () => {
      const picture = pictureOf(() => 0xff336699);
      for (const size of SIZES) assertCloseToTent(picture, size, 0);
    });

    it('is within 8 of the plain path on a smooth picture', () => {
      const wave = (at: number) => Math.round(127 + 120 * Math.sin(at / 40));
      const picture = pictureOf((x, y) => 0xff000000 | wave(x) | (wave(y) << 8) | (wave(x + y) << 16));
      for (const size of SIZES) assertCloseToTent(picture, size, 8);
    });

    it('averages fine detail as it shrinks', () => {
      const picture = pictureOf((x, y) => ((x + y) % 2 ? 0xffffffff : 0xff000000));
      for (const size of [
        [100, 90],
        [57, 43],
        [133, 100],
      ] as const)
        assertCloseToTent(picture, size, 24);
    });

    it('gives the same pixels whatever the clip, and from its cache', () => {
      const speckled = pictureOf((x, y) => fade(hash(x * 999 + y) | 0xff000000, hash(x + y * 999) & 255), false);
      fc.assert(
        fc.property(clips, fc.constantFrom(...SIZES), fc.constantFrom(1, 0.5), (clip, size, opacity) => {
          const fresh = () => scaling({ ...speckled, stamp: newStamp() }, size, opacity);
          const whole = painted(true, WHOLE, fresh());
          const expected = backdrop
            .pixels()
            .map((pixel, i) => (clip.contains({ x: i % WIDTH, y: i / WIDTH }) ? whole[i]! : pixel));
          const paint = fresh();
          for (let i = 0; i < 3; i++) assertClose(painted(true, clip, paint), expected, 0);
        }),
        { ...RUNS, numRuns: 16 },
      );
    });
  });
});
