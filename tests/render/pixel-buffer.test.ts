import assert from 'node:assert/strict';
import fc from 'fast-check';
import { addressOf } from '../../ffi/memory.js';
import { containsPoint, rectOfSize } from '../../render/geometry.js';
import { AllocationError, PixelBuffer } from '../../render/pixel-buffer.js';
import { heapBytes, loadSkia, skia, skiaHeap } from '../../render/skia.js';

const offset = fc.oneof(fc.constant(0), fc.integer({ min: -8, max: 12 }));
const extent = fc.integer({ min: -1, max: 40 });
const rect = fc.record({ x: offset, y: offset, width: extent, height: extent });
const pointAt = (buffer, i) => ({ x: i % buffer.width, y: Math.floor(i / buffer.width) });

function numbered(width, height, first) {
  const buffer = PixelBuffer.create(width, height);
  buffer.pixels().forEach((_, i, pixels) => (pixels[i] = first + i));
  return buffer;
}

describe('PixelBuffer', () => {
  before(loadSkia);

  it('starts transparent, even in reused memory', () => {
    numbered(9, 9, 1).dispose();
    const buffer = PixelBuffer.create(9, 9);
    assert.deepEqual(buffer.pixels(), new Uint32Array(81));
    buffer.dispose();
  });

  it('shows what its canvas draws as premultiplied RGBA, also after the heap has grown', () => {
    const buffer = PixelBuffer.create(3, 2);
    buffer.canvas.clear(skia().Color(255, 0, 0, 1));
    assert.equal(buffer.pixels()[5], 0xff0000ff);
    const before = heapBytes();
    skiaHeap()._free(skiaHeap()._malloc(before));
    assert.ok(heapBytes() > before);
    buffer.canvas.clear(skia().Color(0, 0, 255, 0.2));
    assert.equal(buffer.pixels()[5], 0x33330000);
    assert.equal(buffer.address, addressOf(buffer.pixels()));
    buffer.dispose();
  });

  it('fills exactly the clipped rectangle', () => {
    fc.assert(
      fc.property(rect, (area) => {
        const buffer = numbered(24, 10, 1);
        const expected = buffer.pixels().map((old, i) => (containsPoint(area, pointAt(buffer, i)) ? 0xff112233 : old));
        buffer.fill(area, 0xff112233);
        assert.deepEqual(buffer.pixels(), expected);
        buffer.dispose();
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('copies with clipping, between buffers and within one', () => {
    fc.assert(
      fc.property(rect, offset, offset, fc.constantFrom(0, 17, 24), (area, dx, dy, sourceWidth) => {
        const target = numbered(24, 10, 1);
        const source = sourceWidth ? numbered(sourceWidth, 13, 1000) : target;
        const expected = target.pixels().map((old, i) => {
          const from = { x: pointAt(target, i).x - dx, y: pointAt(target, i).y - dy };
          const copied = containsPoint(area, from) && containsPoint(rectOfSize(source), from);
          return copied ? source.pixels()[from.y * source.width + from.x] : old;
        });
        target.copyFrom(source, area, dx, dy);
        assert.deepEqual(target.pixels(), expected);
        source.dispose();
        target.dispose();
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('refuses impossible sizes', () => {
    for (const [width, height] of [
      [0, 1],
      [1, -1],
      [NaN, 1],
      [1.5, 1],
      [40000, 1],
      [32767, 32767],
    ]) {
      assert.throws(() => PixelBuffer.create(width, height), AllocationError);
    }
  });

  it('reports a full heap and works again once there is room', () => {
    const blocks = [];
    for (let block; (block = skiaHeap()._malloc(2 ** 28));) blocks.push(block);
    try {
      assert.throws(() => PixelBuffer.create(16000, 16000), /16000×16000 pixels: drawing memory is full/);
    } finally {
      for (const block of blocks) skiaHeap()._free(block);
    }
    PixelBuffer.create(100, 100).dispose();
  });

  it('cannot be used after dispose', () => {
    const buffer = PixelBuffer.create(2, 2);
    buffer.dispose();
    buffer.dispose();
    assert.throws(() => buffer.fill(rectOfSize(buffer), 1), /after dispose/);
    assert.throws(() => buffer.canvas, /after dispose/);
  });
});
