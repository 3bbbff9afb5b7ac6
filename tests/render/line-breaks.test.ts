import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { directionsOf } from '../../render/text/bidi.js';
import { bareOffset, markedOffset } from '../../render/text/direction-marks.js';
import { breakTestFor } from '../../render/text/line-breaks.js';
import { lineWidth } from '../../render/text/measure.js';
import { ellipsize, wrapText } from '../../render/text/wrap.js';
import { Paragraph } from '../../src/controls/text-ctrl/paragraph.js';

const font = new wx.Font(12);
const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const check = (numRuns: number, ...args) => fc.assert(fc.property(...args), { seed: 1, numRuns });
/** The lines of a text in as much room as `sample` takes. */
const wrapped = (text: string, sample: string) =>
  wrapText(text, font, lineWidth(sample, font)).map((line) => line.text);

describe('line breaks', () => {
  before(loadSkia);

  it('takes no shortcut that UAX #14 would not', () => {
    check(5000, textOf([...'aZ1éɏ   .,:;!?\'"()-/$%日\u00a0\u0301'], 12), (text) => {
      const wanted = [...new LineBreaker(text)].map(({ position }) => position).slice(0, -1);
      const offsets = Array.from(text.slice(1), (_, i) => i + 1);
      assert.deepEqual(offsets.filter(breakTestFor(text)), wanted);
    });
  });

  it('keeps punctuation with its word, and breaks after slashes and dashes', () => {
    assert.deepEqual(wrapped('Eh bonjour !', 'Eh bonjour'), ['Eh', 'bonjour !']);
    assert.deepEqual(wrapped('Il dit « oui »', 'Il dit « o'), ['Il dit', '« oui »']);
    assert.deepEqual(wrapped('/usr/share/fonts', '/usr/share/fo'), ['/usr/share/', 'fonts']);
    assert.deepEqual(wrapped('in 1990–1995', 'in 1990–19'), ['in 1990–', '1995']);
    assert.deepEqual(wrapped('at -273.15', 'at -273.1'), ['at', '-273.15']);
    assert.deepEqual(wrapped('is 10\u00a0km', 'is 10 k'), ['is', '10\u00a0km']);
  });

  it('finds words in scripts without spaces', () => {
    for (const [first, second] of [
      ['ภาษา', 'ไทย'],
      ['ພາສາ', 'ລາວ'],
      ['ខ្ញុំ', 'ស្រឡាញ់'],
      ['ကျွန်တော်', 'သွား'],
      ['བོད་', 'སྐད'],
      ['ሰላም፡', 'ዓለም'],
    ]) {
      const lines = wrapText(first + second, font, lineWidth(first + second, font) - 1);
      assert.deepEqual(
        lines.map((line) => line.text),
        [first, second],
      );
    }
    assert.equal(breakTestFor('ខ្មែរ។')(5), false);
  });

  it('shows a soft hyphen only where the line breaks at it, and leaves room for it', () => {
    const word = 'Donau\u00addampf\u00adschiff';
    assert.equal(lineWidth(word, font), lineWidth('Donaudampfschiff', font));
    assert.deepEqual(wrapped(word, 'Donaudampfsch'), ['Donau\u00addampf-', 'schiff']);
    assert.deepEqual(wrapped(word, 'Donaudampf'), ['Donau-', 'dampf\u00adschiff']);
    assert.deepEqual(wrapped('one\u00ad two\u00ad', 'one t'), ['one\u00ad', 'two\u00ad']);
    assert.deepEqual(wrapped('m\u00adm', 'm'), ['m\u00ad', 'm']);
  });
});

describe('the direction of a broken paragraph', () => {
  const units = [
    'abc',
    'אבג',
    'عربي',
    '12',
    ' ',
    ' ',
    ' ',
    ', ',
    '!',
    '(',
    ')',
    '-',
    '\u00ad',
    '\u2068x y\u2069',
    '\u2067',
  ];
  const widths = fc.integer({ min: 10, max: 120 });
  before(loadSkia);

  it('runs each character the way that it does in the whole', () => {
    check(300, textOf(units, 14), widths, (text, width) => {
      const whole = directionsOf(text);
      for (const line of wrapText(text, font, width)) {
        const own = directionsOf(line.text);
        assert.equal(own.isRtl, whole.isRtl);
        for (let i = 0; i < line.end - line.start; i++) {
          const at = markedOffset(line, i);
          assert.equal(bareOffset(line, at), i);
          if (/[\p{Cf} ]/u.test(line.text[at])) continue;
          assert.equal((own.levels?.[at] ?? 0) % 2, (whole.levels?.[line.start + i] ?? 0) % 2);
        }
      }
    });
  });

  it('lets the caret visit each place of a row once', () => {
    check(100, textOf(units, 10), widths, fc.constantFrom('word', 'character'), (text, width, wrap) => {
      for (const row of new Paragraph(text, { font, width, wrap, align: 'start', isMasked: false }).rows) {
        const visited = [row.start];
        for (const side of ['left', 'right']) {
          for (let at = row.start, next; (next = row.neighbour(at, side)) !== at; at = next) {
            assert.ok(visited.push(next) <= text.length + 1);
          }
        }
        assert.deepEqual(
          visited.sort((a, b) => a - b),
          Array.from({ length: row.end - row.start + 1 }, (_, i) => row.start + i),
        );
      }
    });
  });

  it('survives an ellipsis', () => {
    for (const [text, isRtl] of [
      ['שלום עולם see example.org now!', true],
      ['123456789 123456789 שלום', true],
      ['Open the file שלום עולם ומלואו', false],
    ] as const) {
      for (const place of ['start', 'middle', 'end'] as const) {
        const cut = ellipsize(text, font, 90, place);
        assert.deepEqual([cut.includes('…'), directionsOf(cut).isRtl], [true, isRtl]);
      }
    }
  });
});
