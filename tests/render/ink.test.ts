import assert from 'node:assert/strict';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { tile } from './dc-calls.js';
import { sheet } from './dc-sheet.js';

const [RED, GREEN, BLUE] = [0xff0000ff, 0xff00ff00, 0xffff0000];
const WHOLE = { x: 0, y: 0, width: 32, height: 32 };
const filled = (brush) =>
  sheet(32, 32, (dc) => [dc.setPen(wx.TRANSPARENT_PEN), dc.setBrush(brush), dc.drawRectangle(WHOLE)]);

describe('inks', () => {
  before(loadSkia);

  it('hatches', () => {
    const [level, upright, rising, falling] = [
      (x, y) => y % 8 === 0,
      (x) => x % 8 === 0,
      (x, y) => (x + y) % 8 === 0,
      (x, y) => x % 8 === y % 8,
    ];
    const hatches = {
      HORIZONTAL: [level],
      VERTICAL: [upright],
      CROSS: [level, upright],
      BDIAGONAL: [rising],
      FDIAGONAL: [falling],
      CROSSDIAG: [rising, falling],
    };
    for (const [name, lines] of Object.entries(hatches)) {
      const { pixels } = filled(new wx.Brush('red', wx[`BRUSHSTYLE_${name}_HATCH`]));
      pixels.forEach((pixel, i) => assert.equal(pixel, lines.some((line) => line(i % 32, i >> 5)) ? RED : 0, name));
    }
  });

  it('repeats a stipple', () => {
    const { at } = filled(new wx.Brush(tile()));
    assert.deepEqual([at(4, 6), at(5, 6), at(4, 7), at(5, 7)], [RED, BLUE, GREEN, 0]);
  });

  it('fills gradients', () => {
    const leftwards = sheet(32, 32, (dc) => dc.gradientFillLinear(WHOLE, 'black', 'red', 0x10));
    for (let x = 0; x < 32; x++) assert.ok(Math.abs((leftwards.at(x, 9) & 255) - (255 * (31.5 - x)) / 32) <= 1);
    const rings = sheet(32, 32, (dc) => dc.gradientFillConcentric(WHOLE, 'red', 'blue'));
    assert.ok((rings.at(16, 16) & 255) > 240 && rings.at(0, 0) === BLUE);
    const { at } = filled(wx.Brush.linearGradient({ x: 0, y: 4.5 }, { x: 0, y: 20.5 }, ['red', 'lime', 'blue']));
    assert.deepEqual([at(1, 0), at(1, 12), at(1, 30)], [RED, GREEN, BLUE]);
  });

  it('looks up indexed colours in the palette that is selected when drawing', () => {
    const { at } = sheet(32, 32, (dc) => {
      dc.setPen(new wx.Pen(wx.Colour.fromIndex(0)));
      dc.setBrush(new wx.Brush(wx.Colour.fromIndex(1)));
      dc.setPalette(new wx.Palette(['red', 'blue']));
      dc.drawRectangle(0, 0, 5, 5);
      dc.setPalette(new wx.ColourMap(1, [0], [255], [0]));
      dc.drawRectangle(10, 0, 5, 5);
      dc.setTextBackground(wx.Colour.fromIndex(0));
      dc.setBackgroundMode(wx.BRUSHSTYLE_SOLID);
      dc.drawText('  ', 0, 10);
    });
    assert.deepEqual([at(0, 0), at(2, 2), at(10, 0), at(12, 2), at(1, 12)], [RED, BLUE, GREEN, 0xff000000, GREEN]);
    assert.equal(new wx.Palette(['red', 'blue']).getPixel(9, 9, 200), 1);
  });

  it('floods and reads pixels at any scale', () => {
    for (const scale of [1, 1.5, 2]) {
      sheet(
        64,
        64,
        (dc) => {
          dc.drawRectangle(4, 4, 20, 20);
          dc.setBrush(wx.RED_BRUSH);
          assert.deepEqual(
            [dc.floodFill(9, 9, 'blue'), dc.floodFill(9, 9, 'white'), dc.floodFill(-1, 0, 'white')],
            [false, true, false],
          );
          dc.setBrush(wx.BLUE_BRUSH);
          assert.ok(dc.floodFill({ x: 0, y: 0 }, 'black', wx.FLOOD_BORDER));
          assert.deepEqual(
            [4, 6, 21, 30, 99].map((at) => String(dc.getPixel(at, at))),
            ['#000000', '#ff0000', '#ff0000', '#0000ff', 'null'],
          );
        },
        { scale },
      );
    }
  });
});
