import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { fontMetrics, measureText } from '../../render/text/measure.js';
import { DESIGN_SIZE } from '../../render/text/faces.js';
import { faceFor } from '../../render/text/font-stack.js';
import { runShaper } from '../../render/text/shaper.js';
import { shapeLine } from '../../render/text/shape.js';
import { ALIGN_BOTTOM, ALIGN_RIGHT } from '../../src/layout/flags.js';
import { sheet } from './dc-sheet.js';

describe('text', () => {
  const font = new wx.Font(12);
  const advance = (text, face = font) => shapeLine(text, face).advance;
  before(loadSkia);

  it('kerns, counts trailing spaces and uses real weights', () => {
    assert.ok(advance('AV') < advance('A') + advance('V') - 0.02);
    assert.ok(advance('a ') > advance('a'));
    assert.ok(advance('Hello', font.bold()) > advance('Hello'));
  });

  it('places text from remembered pairs just as the shaper does', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'AVTfil1. -:>/'), minLength: 1 });
    for (const face of [font, font.bold().italic()]) {
      const property = fc.property(texts, (text) => {
        const line = shapeLine(text, face);
        const plain = runShaper(text, faceFor(face));
        assert.equal(line.advance * DESIGN_SIZE, plain.advance);
        const placed = (runs, unit) =>
          runs
            .flatMap((run) => Array.from(run.glyphs, (glyph, i) => [glyph, run.positions[2 * i] * unit]))
            .filter(([glyph]) => glyph !== space);
        const space = faceFor(face).skiaFont.getGlyphIDs(' ')[0];
        assert.deepEqual(placed(line.runs, DESIGN_SIZE), placed([plain], 1));
      });
      fc.assert(property, { seed: 1, numRuns: 600 });
    }
  });

  it('measures lines', () => {
    const { height } = fontMetrics(font);
    assert.equal(height, 20);
    assert.deepEqual(measureText('', font), { width: 0, height, descent: 4, externalLeading: 0 });
    assert.deepEqual(measureText('a\r\nlonger', font), { ...measureText('longer', font), height: 2 * height });
  });

  it('draws within its extent at every scale', () => {
    const text = 'Hamburg\nÉpée gyp';
    const { width, height } = measureText(text, font);
    for (const scale of [1, 1.5, 2]) {
      const ink = sheet(
        200,
        120,
        (dc) => {
          dc.setFont(font);
          dc.drawText(text, 4, 4);
        },
        { scale },
      )
        .inked()
        .getBox();
      assert.ok(new wx.Region(4, 4, width, height).scale(scale).containsRect(ink));
      assert.ok(ink.width > (width - 4) * scale && ink.height > (height - 8) * scale);
    }
  });

  it('fills the extent with a solid background, under the foreground', () => {
    const result = sheet(80, 60, (dc) => {
      dc.setFont(new wx.Font(24));
      dc.setBackgroundMode(wx.BRUSHSTYLE_SOLID);
      dc.setTextBackground('blue');
      dc.setTextForeground('red');
      dc.drawText('Hi', { x: 3, y: 5 });
    });
    const { width, height } = measureText('Hi', new wx.Font(24));
    assert.deepEqual(result.inked().rects(), [{ x: 3, y: 5, width, height }]);
    assert.ok(result.colours().has(0xffff0000) && result.colours().has(0xff0000ff));
  });

  it('keeps every glyph of odd text on the baseline', () => {
    for (const text of ['a\0b', 'a\ud800b', 'a\tb', 'a\u2028b', 'a漢😀b', 'a שלום b', 'word '.repeat(2000)]) {
      const { runs } = shapeLine(text, font);
      assert.ok(advance(text) > advance('ab'), text);
      assert.ok(
        runs.length > 0 &&
          runs.every((run) => run.positions.every((value, i) => i % 2 === 0 || Math.abs(value) < 0.01)),
        text,
      );
    }
  });

  it('turns text and its background about the corner', () => {
    const { width, height } = measureText('Up 😀', new wx.Font());
    const turned = (angle, mode) =>
      sheet(140, 140, (dc) => {
        dc.setFont(new wx.Font());
        dc.setBackgroundMode(mode);
        dc.drawRotatedText('Up 😀', 70, 70, angle);
      }).inked();
    const upright = { x: 70, y: 70 - width, width: height, height: width };
    assert.deepEqual(turned(90, wx.BRUSHSTYLE_SOLID).rects(), [upright]);
    const ink = turned(90, wx.BRUSHSTYLE_TRANSPARENT).getBox();
    assert.ok(new wx.Region(70, 70 - width, height, width).containsRect(ink) && ink.height > width - 5);
    assert.ok(turned(-135, wx.BRUSHSTYLE_TRANSPARENT).getBox().x < 50);
    assert.deepEqual(turned(NaN, wx.BRUSHSTYLE_SOLID).rects(), []);
  });

  it('aligns a label and underlines its accelerator', () => {
    const { width, height } = measureText('nun', font);
    const label = (index) =>
      sheet(100, 60, (dc) => {
        dc.setFont(font);
        const box = dc.drawLabel('nun', { x: 0, y: 0, width: 100, height: 60 }, ALIGN_RIGHT | ALIGN_BOTTOM, index);
        assert.deepEqual(box, { x: 100 - width, y: 60 - height, width, height });
      }).inked();
    const rule = label(1).subtract(label(-1)).getBox();
    assert.equal(rule.height, 1);
    assert.ok(Math.abs(rule.x - (100 - (2 * width) / 3)) <= 1 && Math.abs(rule.width - width / 3) <= 1);
  });

  it('restores every pixel when drawn twice with XOR', () => {
    const colours = (times) =>
      sheet(120, 80, (dc) => {
        dc.clear();
        dc.setLogicalFunction(wx.XOR);
        dc.setTextForeground('orange');
        for (let i = 0; i < times; i++) {
          dc.drawText('Text 😀 שלום', 4, 4);
          dc.drawRotatedText('Text 😀', 10, 60, 20);
        }
      }).colours();
    assert.ok(colours(1).size > 1);
    assert.deepEqual(colours(2), colours(0));
  });
});
