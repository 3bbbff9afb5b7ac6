import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { CALLS, drawCall } from './dc-calls.js';
import { sheet } from './dc-sheet.js';

const TRUTH = {
  CLEAR: () => 0,
  XOR: (s, d) => s ^ d,
  INVERT: (s, d) => ~d,
  OR_REVERSE: (s, d) => s | ~d,
  AND_REVERSE: (s, d) => s & ~d,
  COPY: (s) => s,
  AND: (s, d) => s & d,
  AND_INVERT: (s, d) => ~s & d,
  NO_OP: (s, d) => d,
  NOR: (s, d) => ~s & ~d,
  EQUIV: (s, d) => ~s ^ d,
  SRC_INVERT: (s) => ~s,
  OR_INVERT: (s, d) => ~s | d,
  NAND: (s, d) => ~s | ~d,
  OR: (s, d) => s | d,
  SET: () => -1,
};
const colourOf = (rgb) => new wx.Colour(rgb & 255, (rgb >> 8) & 255, rgb >> 16);
const opaque = (rgb) => (rgb | 0xff000000) >>> 0;
const rgb = fc.nat(0xffffff);
const numbers = fc.array(fc.integer({ min: -10, max: 70 }), { minLength: 6, maxLength: 6 });

function scene(source, dest, fn, draw, scale = 1) {
  return sheet(
    64,
    64,
    (dc) => {
      dc.setBackground(new wx.Brush(colourOf(dest)));
      dc.clear();
      dc.setPen(new wx.Pen(colourOf(source), 3));
      dc.setBrush(new wx.Brush(colourOf(source)));
      dc.setTextForeground(colourOf(source));
      dc.setLogicalFunction(fn);
      draw(dc);
    },
    { scale },
  );
}

describe('logical functions', () => {
  before(loadSkia);

  Object.entries(TRUTH).forEach(([name, truth], value) => {
    it(`${name} follows its truth table`, () => {
      assert.equal(wx[name], value);
      fc.assert(
        fc.property(rgb, rgb, (source, dest) => {
          const { at, colours } = scene(source, dest, value, (dc) => {
            dc.drawRectangle(0, 0, 10, 10);
            dc.drawCircle(40, 15, 12);
            dc.drawText('Wf', 2, 40);
          });
          const expected = opaque(truth(source, dest));
          assert.deepEqual([at(0, 0), at(5, 5), at(40, 15), at(63, 63)], [expected, expected, expected, opaque(dest)]);
          if (name !== 'COPY') assert.deepEqual(colours(), new Set([expected, opaque(dest)]));
        }),
        { seed: 1, numRuns: 12 },
      );
    });
  });

  for (const name of Object.keys(CALLS).filter((call) => call !== 'floodFill')) {
    it(`${name} meets each pixel once, and twice with XOR restores it`, () => {
      fc.assert(
        fc.property(numbers, fc.constantFrom(1, 1.5), (args, scale) => {
          const draw = (dc) => drawCall(dc, name, args);
          assert.deepEqual(scene(0, 0, wx.INVERT, draw, scale).pixels, scene(0, 0, wx.SET, draw, scale).pixels);
          const twice = scene(0x123456, 0xabcdef, wx.XOR, (dc) => [draw(dc), draw(dc)], scale);
          assert.deepEqual(twice.colours(), new Set([opaque(0xabcdef)]));
        }),
        { seed: 2, numRuns: 10 },
      );
    });
  }

  it('leaves no gap in a thin line at any slope', () => {
    for (let rise = 0; rise <= 60; rise++) {
      const { at } = scene(0, 0, wx.INVERT, (dc) => [dc.setPen(wx.BLACK_PEN), dc.drawLine(0, 0, 60, rise)]);
      for (let x = 1; x < 59; x++)
        assert.ok(Array.from({ length: 64 }, (_, y) => at(x, y)).includes(0xffffffff), `${rise}, ${x}`);
    }
  });

  it('refuses an unknown function', () => {
    assert.throws(() => scene(0, 0, 16, () => {}), /setLogicalFunction: 16/);
  });
});
