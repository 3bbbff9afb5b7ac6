import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from '../../render/index.js';
import { heapBytes, loadSkia, skia } from '../../render/skia.js';
import { CALLS, drawCall, tile } from './dc-calls.js';
import { sheet } from './dc-sheet.js';

const NAMES = Object.keys(CALLS);
const BRUSHES = [
  () => new wx.Brush('#f008'),
  () => new wx.Brush('blue', wx.BRUSHSTYLE_CROSSDIAG_HATCH),
  () => new wx.Brush(tile()),
  () => wx.Brush.radialGradient({ x: 9, y: 9 }, 30, ['red', '#00f4']),
];
const stepOf = (name, number, widths) =>
  fc.record({
    name,
    numbers: fc.array(number, { minLength: 6, maxLength: 6 }),
    width: fc.constantFrom(...widths),
    style: fc.constantFrom(wx.PENSTYLE_SOLID, wx.PENSTYLE_DOT, wx.PENSTYLE_TRANSPARENT),
    brush: fc.nat(BRUSHES.length - 1),
    fn: fc.constantFrom(wx.COPY, wx.COPY, wx.XOR),
  });

function play(dc, { name, numbers, width, style, brush, fn }) {
  dc.setPen(new wx.Pen('green', width, style));
  dc.setBrush(BRUSHES[brush]());
  dc.setLogicalFunction(fn);
  drawCall(dc, name, numbers);
}

describe('every drawing call', () => {
  before(loadSkia);

  const wild = fc.oneof(
    fc.constantFrom(NaN, Infinity, -Infinity, 1e308, -1e308, 2 ** 31, -1e9, 8000, -8000, 1e-300, 0),
    fc.integer({ min: -40, max: 40 }),
  );
  for (const name of NAMES) {
    it(`${name} survives wild numbers and stays within the clip`, () => {
      fc.assert(
        fc.property(stepOf(fc.constant(name), wild, [0, 1, 7, 1e6]), fc.constantFrom(1, 1, 1e-9, 1e9), (step, zoom) => {
          const clip = new wx.Region(0, 0, 24, 23);
          const { pixels } = sheet(24, 24, (dc) => [dc.setUserScale(zoom, zoom), play(dc, step)], { clip });
          assert.ok(pixels.subarray(23 * 24).every((pixel) => pixel === 0));
        }),
        { seed: 3, numRuns: 30 },
      );
    });
  }

  it('gives pixels that depend on neither the clip nor the origin', () => {
    const step = stepOf(
      fc.constantFrom(...NAMES.filter((name) => name !== 'floodFill')),
      fc.oneof(fc.integer({ min: -9, max: 60 }), fc.integer({ min: -400, max: 400 })),
      [0, 1, 4],
    );
    fc.assert(
      fc.property(step, fc.constantFrom(1, 1.5), (one, scale) => {
        const whole = sheet(60, 60, (dc) => play(dc, one), { scale });
        const part = sheet(60, 60, (dc) => play(dc, one), {
          scale,
          origin: { x: 5, y: 3 },
          clip: new wx.Region(20, 20, 30, 30),
        });
        for (let y = 20; y < 50; y++) for (let x = 20; x < 50; x++) assert.equal(part.at(x, y), whole.at(x - 5, y - 3));
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  it('leaves the WebAssembly heap flat', function () {
    this.timeout(0);
    const count = Number(process.env.DRAW_CALLS ?? 2000);
    const steps = fc.sample(stepOf(fc.constantFrom(...NAMES), fc.integer({ min: 0, max: 24 }), [1, 3]), {
      seed: 5,
      numRuns: 500,
    });
    // The heap grows in large steps. Where the next blocks would lie shows a small leak too.
    const top = () => {
      const blocks = Array.from({ length: 64 }, () => skia().Malloc(Uint8Array, 16384));
      const highest = Math.max(...blocks.map((block) => block.byteOffset));
      for (const block of blocks) skia().Free(block);
      return highest;
    };
    sheet(24, 24, (dc) => {
      for (const step of steps) play(dc, step);
      const before = { top: top(), bytes: heapBytes() };
      for (let i = 0; i < count; i++) play(dc, steps[i % steps.length]);
      assert.ok(top() - before.top <= 32768);
      assert.equal(heapBytes(), before.bytes);
    });
  });
});
