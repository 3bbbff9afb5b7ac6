import assert from 'node:assert/strict';
import fc from 'fast-check';
import { AND, COPY, XOR } from '../../render/dc/logical-functions.js';
import { Bitmap, Brush, MemoryDC, Region } from '../../render/index.js';
import { heapBytes, loadSkia } from '../../render/skia.js';
import { sheet } from './dc-sheet.js';

const RED = 0xff0000ff;
const words = (bitmap) => [...new Uint32Array(bitmap.toRGBA().buffer)];
const made = (width, height, pixel) =>
  Bitmap.fromRGBA(
    width,
    height,
    new Uint8Array(Uint32Array.from({ length: width * height }, (_, i) => pixel(i)).buffer),
  );
const noise = (width, height) => made(width, height, (i) => (Math.imul(i + 1, 2654435761) >>> 8) | 0xff000000);
const RUNS = { seed: 1, numRuns: 60 };

describe('drawing bitmaps', () => {
  before(loadSkia);

  it('is exact when the scale factors agree', () => {
    for (const scale of [1, 1.25, 1.5, 2]) {
      const bitmap = noise(31, 17);
      bitmap.setScaleFactor(scale);
      for (const draw of [
        (dc) => dc.drawBitmap(bitmap, 3, 1),
        (dc) => dc.blit(3, 1, 99, 99, new MemoryDC(bitmap), 0, 0),
      ]) {
        assert.deepEqual([...sheet(60, 60, draw, { scale }).pixels.filter(Boolean)], words(bitmap));
      }
    }
  });

  it('blits without blurring at a fractional scale', () => {
    const bitmap = noise(30, 30);
    bitmap.setScaleFactor(1.5);
    const known = new Set(words(bitmap));
    for (const x of [0, 1, 2, 3]) {
      const drawn = sheet(30, 30, (dc) => dc.blit(x, 0, 5, 5, new MemoryDC(bitmap), 1, 1), { scale: 1.5 });
      assert.equal([...drawn.colours()].filter((pixel) => known.has(pixel)).length, 49);
      assert.equal(drawn.colours().size, 49);
    }
  });

  it('keeps its size in pixels wherever it lands at a fractional scale', () => {
    for (const scale of [1.1, 1.25, 1.5, 1.75]) {
      for (let width = 1; width < 24; width++) {
        const bitmap = made(width, 1, () => RED);
        bitmap.setScaleFactor(scale);
        for (let x = 0; x < 20; x++) {
          const { pixels } = sheet(64, 1, (dc) => dc.drawBitmap(bitmap, x, 0), { scale });
          assert.equal(pixels.filter(Boolean).length, width, `at ${x}, scale ${scale}`);
        }
      }
    }
  });

  it('heeds the mask on request, and an opacity', () => {
    const bitmap = made(2, 1, (i) => (i ? RED : 0xffff0000));
    bitmap.setMaskColour('blue');
    const drawn = (draw) => [...sheet(2, 1, draw).pixels];
    assert.deepEqual(
      drawn((dc) => dc.drawBitmap(bitmap, 0, 0)),
      [0xffff0000, RED],
    );
    assert.deepEqual(
      drawn((dc) => dc.drawBitmap(bitmap, { x: 0, y: 0 }, true)),
      [0, RED],
    );
    assert.deepEqual(
      drawn((dc) => dc.blit(0, 0, 2, 1, new MemoryDC(bitmap), 0, 0, COPY, true)),
      [0, RED],
    );
    assert.deepEqual(
      drawn((dc) => dc.drawStretchedBitmap(bitmap, { x: 0, y: 0, width: 2, height: 1 }, 0.5)),
      [0, 0x80000080],
    );
  });

  it('averages when shrinking and interpolates when enlarging', () => {
    const stripes = made(400, 4, (i) => (i % 2 ? 0xffffffff : 0xff000000));
    const small = sheet(37, 1, (dc) => dc.drawStretchedBitmap(stripes, { x: 0, y: 0, width: 37, height: 1 }));
    assert.ok(small.pixels.every((pixel) => Math.abs((pixel & 255) - 128) < 6 && pixel >>> 24 === 255));
    const large = sheet(4, 1, (dc) => dc.stretchBlit(0, 0, 4, 1, new MemoryDC(stripes), 2, 0, 2, 1));
    assert.deepEqual(
      [...large.pixels].map((pixel) => pixel & 255),
      [0, 64, 191, 255],
    );
  });

  it('scales to the same pixels in tiles, under any clip', () => {
    const side = fc.integer({ min: 1, max: 600 });
    fc.assert(
      fc.property(side, side, side, (from, to, left) => {
        const bitmap = noise(from, 5);
        const draw = (dc) => dc.drawStretchedBitmap(bitmap, { x: 0, y: 0, width: to, height: 3 });
        const { pixels } = sheet(to, 3, draw, { clip: new Region(left % to, 0, to, 3) });
        bitmap.rescale(to, 3);
        assert.deepEqual(
          [...pixels],
          words(bitmap).map((pixel, i) => (i % to < left % to ? 0 : pixel)),
        );
      }),
      RUNS,
    );
  });

  it('blits over itself as from a copy', () => {
    const place = fc.integer({ min: -20, max: 20 });
    fc.assert(
      fc.property(place, place, fc.constantFrom(280, 295), fc.constantFrom(COPY, XOR, AND), (x, y, width, fn) => {
        const [own, other] = [new MemoryDC(noise(300, 24)), new MemoryDC(noise(300, 24))];
        own.stretchBlit(x, y, width, 20, own, y, 1, 280, 20, fn);
        other.stretchBlit(x, y, width, 20, new MemoryDC(noise(300, 24)), y, 1, 280, 20, fn);
        assert.deepEqual(own.getAsBitmap().toRGBA(), other.getAsBitmap().toRGBA());
      }),
      RUNS,
    );
  });

  it('applies a logical function to that blit alone', () => {
    const bitmap = noise(8, 8);
    const dc = new MemoryDC(bitmap);
    dc.blit(0, 0, 8, 8, new MemoryDC(made(8, 8, () => RED)), 0, 0, XOR);
    assert.deepEqual(
      words(bitmap),
      words(noise(8, 8)).map((pixel) => (pixel ^ 255) >>> 0),
    );
    dc.drawBitmap(noise(8, 8), 0, 0);
    assert.deepEqual(words(bitmap), words(noise(8, 8)));
  });

  it('shows what a MemoryDC drew since the last scaling', () => {
    const bitmap = Bitmap.withLogicalSize({ width: 4, height: 4 }, 2);
    const memory = new MemoryDC(bitmap);
    for (const [colour, pixel] of [
      ['red', RED],
      ['lime', 0xff00ff00],
    ] as const) {
      memory.setBackground(new Brush(colour));
      memory.clear();
      assert.deepEqual(sheet(4, 4, (dc) => dc.drawBitmap(bitmap, 0, 0)).colours(), new Set([pixel]));
    }
    assert.deepEqual(memory.getSize(), { width: 4, height: 4 });
    memory.selectObject(null);
    assert.throws(() => memory.clear(), /selectObject/);
  });

  it('survives any coordinates', () => {
    const source = new MemoryDC(made(9, 9, () => RED));
    const number = fc.constantFrom(NaN, Infinity, -Infinity, 1e300, -1e12, 1e12, 1e-9, 0, 0.4, 3, -3, 20);
    fc.assert(
      fc.property(fc.array(number, { minLength: 8, maxLength: 8 }), ([a, b, c, d, e, f, g, h]) => {
        const { pixels } = sheet(16, 16, (dc) => dc.stretchBlit(a, b, c, d, source, e, f, g, h));
        assert.ok(pixels.every((pixel) => pixel === 0 || pixel === RED));
      }),
      { seed: 1, numRuns: 3000 },
    );
    const vast = sheet(16, 16, (dc) => dc.stretchBlit(-1e12, -1e12, 2e12, 2e12, source, 0, 0, 9, 9));
    assert.ok(vast.pixels.every((pixel) => pixel === RED));
  });

  it('keeps a bounded amount of scaled pixels', () => {
    const bitmap = noise(4, 4);
    const dc = new MemoryDC(new Bitmap(1, 1));
    const before = heapBytes();
    for (let i = 0; i < 800; i++) dc.drawStretchedBitmap(bitmap, { x: 0, y: 0, width: 256 + i, height: 256 });
    assert.ok(heapBytes() - before < 80 * 2 ** 20);
  });
});
