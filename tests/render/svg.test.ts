import assert from 'node:assert/strict';
import { create } from 'fontkit';
import { SaxesParser } from 'saxes';
import * as wx from 'wayframe';
import { familyList } from '../../render/vector/svg-sheet.js';

/** Every element of a document, which must be well formed. */
function elements(svg: string) {
  const [all, open] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => all.push(open[open.push({ name, text: '', ...attributes }) - 1]));
  parser.on('text', (text) => open.length && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return (name) => all.filter((element) => element.name === name);
}

describe('SvgDC', () => {
  before(() => wx.SvgDC.create(null));

  it('keeps text as text', () => {
    const label = `</text><script>alert("&'")</script> ]]>`;
    const dc = new wx.SvgDC(null, 600, 100, 72, '</title><script>"\x01\ud800\uffff');
    dc.setFont(new wx.Font(10, wx.FONTFAMILY_DEFAULT, wx.FONTSTYLE_NORMAL, wx.FONTWEIGHT_NORMAL, false, `"'><script>`));
    dc.drawText(label, 0, 0);
    dc.drawText('a\0b\x1b\ud800\uffff', 0, 30);
    const find = elements(dc.toString());
    assert.deepEqual(find('script'), []);
    assert.equal(find('title')[0].text, '</title><script>" \ufffd\ufffd');
    assert.equal(
      find('text')
        .map(({ text }) => text)
        .join(''),
      `${label}a b \ufffd\ufffd`,
    );
  });

  it('quotes the name in a font file', () => {
    assert.equal(familyList(`a'"<\\`), String.raw`'a\27 \22 \3c \5c ', sans-serif`);
  });

  it('pins text to its width, and embeds only the characters used', () => {
    const dc = new wx.SvgDC(null);
    dc.drawText('AVATAR wave', 0, 0);
    const svg = dc.toString();
    const [text] = elements(svg)('text');
    assert.ok(Math.abs(text.textLength - dc.getTextExtent('AVATAR wave').width) <= 1);
    const font = create(Buffer.from(/font\/ttf;base64,([^)]*)/.exec(svg)[1], 'base64'));
    assert.ok(!font.hasGlyphForCodePoint(0x7a));
    const width = (font.layout('AVATAR wave').advanceWidth / font.unitsPerEm) * text['font-size'];
    assert.ok(Math.abs(width - text.textLength) < 0.01);
    assert.ok(svg.length < 10_000, `${svg.length} characters`);
  });

  it('has a size in pixels, or on paper', () => {
    const size = (dc) =>
      elements(dc.toString())('svg').map(({ width, height, viewBox }) => [width, height, viewBox])[0];
    assert.deepEqual(size(new wx.SvgDC(null, 300, 150)), ['300', '150', '0 0 300 150']);
    assert.deepEqual(size(new wx.SvgDC(null, 300, 150, 300)), ['72pt', '36pt', '0 0 300 150']);
    assert.throws(() => new wx.SvgDC(null, -1, 5), /width is -1/);
    assert.throws(() => new wx.SvgDC(null, 5, 5, 0), /dpi is 0/);
  });

  it('can be read in the middle of a clip, and drawn on afterwards', () => {
    const dc = new wx.SvgDC(null);
    dc.setClippingRegion(0, 0, 50, 50);
    dc.drawText('one', 0, 0);
    assert.equal(elements(dc.toString())('text').length, 1);
    dc.drawText('two', 0, 0);
    dc.close();
    assert.equal(elements(dc.toString())('text').length, 2);
  });
});
