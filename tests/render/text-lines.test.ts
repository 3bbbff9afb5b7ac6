import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { caretX, offsetAtX, partialWidths, rangeRects, visualNeighbour } from '../../render/text/carets.js';
import { graphemeBounds } from '../../render/text/graphemes.js';
import { lineWidth } from '../../render/text/measure.js';
import { shapeLine } from '../../render/text/shape.js';
import { ellipsize, wrapText } from '../../render/text/wrap.js';

const font = new wx.Font(12);
const units = ['a', 'V', 'fi', ' ', '1', '(', ')', 'e\u0301', 'א', 'בָ', 'ل', 'ا', '日', '。', '👨‍👩‍👧', 'कि', '\t'];
const texts = fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 150 });

describe('carets', () => {
  before(loadSkia);

  it('visits every cluster boundary from left to right, and finds each from its x', () => {
    check(texts, (text) => {
      const visited = [offsetAtX(text, font, -5)];
      for (let next; (next = visualNeighbour(text, font, visited.at(-1), 'right')) !== visited.at(-1);) {
        assert.ok(caretX(text, font, next) >= caretX(text, font, visited.at(-1)));
        assert.equal(visualNeighbour(text, font, next, 'left'), visited.at(-1));
        visited.push(next);
      }
      assert.deepEqual(
        visited.toSorted((a, b) => a - b),
        [...graphemeBounds(text)],
      );
      for (const offset of visited) {
        const x = caretX(text, font, offset);
        assert.equal(caretX(text, font, offsetAtX(text, font, x)), x);
      }
      if (text === '') return;
      const [whole, ...others] = rangeRects(text, font, 0, text.length);
      assert.deepEqual([Math.round(whole.x), others], [0, []]);
      assert.ok(Math.abs(whole.width - lineWidth(text, font)) < 1.01);
      assert.equal(partialWidths(text, font).at(-1), lineWidth(text, font));
    });
  });

  it('starts right-to-left text at the right, and splits a range across directions', () => {
    assert.equal(Math.ceil(caretX('אבג', font, 0)), lineWidth('אבג', font));
    assert.equal(caretX('אבג', font, 3), 0);
    assert.equal(visualNeighbour('אבג', font, 0, 'left'), 1);
    assert.equal(rangeRects('abאבגcd', font, 1, 3).length, 2);
  });

  it('divides a ligature', () => {
    const serif = new wx.Font(12);
    serif.setFaceName('DejaVu Serif');
    assert.equal(shapeLine('fi', serif).runs[0].glyphs.length, 1);
    assert.equal(caretX('fi', serif, 1), caretX('fi', serif, 2) / 2);
    assert.equal(caretX('لا', font, 1), caretX('لا', font, 0) / 2);
  });

  it('stays exact along very long lines', () => {
    const unit = shapeLine('ab ab ', font).advance - shapeLine('ab ', font).advance;
    assert.ok(Math.abs(caretX('ab '.repeat(33334), font, 99999) - 33333 * unit * font.emSize) < 0.1);
    assert.equal(graphemeBounds('👨‍👩‍👧🇩🇪'.repeat(500)).length, 1001);
    assert.equal(shapeLine('日'.repeat(3000), font).advance, 3000);
  });
});

describe('wrapping', () => {
  const wrapped = (text, width) => wrapText(text, font, width).map((line) => line.text);
  before(loadSkia);

  it('breaks at newlines, words and hyphens, in CJK and in long words', () => {
    const width = lineWidth('one two', font);
    assert.deepEqual(wrapped('one two  three\r\n\nwell-known', width), ['one two', 'three', '', 'well-', 'known']);
    assert.deepEqual(wrapped('日本語。日本', 50), ['日本', '語。日', '本']);
    assert.deepEqual(wrapped('mmmmm', lineWidth('mm', font)), ['mm', 'mm', 'm']);
    assert.deepEqual(wrapped('สวัสดีครับ', lineWidth('สวัสดีครั', font)), ['สวัสดี', 'ครับ']);
  });

  it('fits the width and loses nothing but spaces', () => {
    check(texts, fc.integer({ min: -5, max: 90 }), (text, width) => {
      const lines = wrapped(text, width);
      assert.equal(lines.join('').replace(/[\s\p{Bidi_Control}]/gu, ''), text.replace(/\s/g, ''));
      for (const line of lines)
        assert.ok(lineWidth(line, font) <= width || graphemeBounds(line.replace(/\p{Bidi_Control}/gu, '')).length <= 2);
      for (const place of ['start', 'middle', 'end']) {
        assert.ok(lineWidth(ellipsize(text, font, width, place), font) <= Math.max(0, width));
      }
    });
  });

  it('puts the ellipsis where asked', () => {
    const cut = (place) => ellipsize('abcdefghijklmnopqrstuvwxyz', font, 80, place);
    assert.match(cut('end'), /^abcdef\w*…$/);
    assert.match(cut('start'), /^…\w*vwxyz$/);
    assert.match(cut('middle'), /^abc\w*…\w*xyz$/);
    assert.equal(ellipsize('ab', font, 80), 'ab');
  });
});
