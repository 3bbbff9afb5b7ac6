import assert from 'node:assert/strict';
import {
  BLACK_PEN,
  C2S_CSS_SYNTAX,
  C2S_HTML_SYNTAX,
  C2S_NAME,
  Colour,
  Font,
  NORMAL_FONT,
  Pen,
} from '../../render/index.js';

describe('Colour', () => {
  it('reads CSS and wxWidgets names', () => {
    const cases = {
      '#FC0': '#ffcc00',
      '#1234': '#11223344',
      navy: '#000080',
      green: '#008000',
      'LIGHT GREY': '#c0c0c0',
      'light gray': '#c0c0c0',
      transparent: '#00000000',
      'rgba(1, 2, 3, 0.5)': '#01020380',
      'rgb(100% 0% 0% / 20%)': '#ff000033',
      'hsl(210deg 50% 40%)': '#336699',
      'hsl(-60, 100%, 50%)': '#ff00ff',
    };
    for (const [text, hex] of Object.entries(cases)) assert.equal(String(new Colour(text)), hex, text);
  });

  it('writes itself as wxGTK does', () => {
    // By default, then with C2S_NAME, C2S_CSS_SYNTAX and C2S_HTML_SYNTAX.
    const cases = {
      '#ff0000': ['red', 'red', 'rgb(255, 0, 0)', '#FF0000'],
      '#c0c0c0': ['light grey', 'light grey', 'rgb(192, 192, 192)', '#C0C0C0'],
      '#008000': ['rgb(0, 128, 0)', '', 'rgb(0, 128, 0)', '#008000'],
      '#01020380': ['rgba(1, 2, 3, 0.502)', '', 'rgba(1, 2, 3, 0.502)', '#01020380'],
      '#ff000033': ['rgba(255, 0, 0, 0.200)', '', 'rgba(255, 0, 0, 0.200)', '#FF000033'],
    };
    for (const [hex, texts] of Object.entries(cases)) {
      const forms = [undefined, C2S_NAME, C2S_CSS_SYNTAX, C2S_HTML_SYNTAX];
      assert.deepEqual(
        forms.map((flags) => new Colour(hex).getAsString(flags)),
        texts,
      );
    }
    assert.throws(() => Colour.fromIndex(1).getAsString(), /palette/);
  });

  it('writes only what reads back as the same colour', () => {
    const translucent = Array.from({ length: 256 }, (_, alpha) => new Colour(0, 255, 0, alpha));
    for (const colour of translucent) assert.equal(String(new Colour(colour.getAsString())), String(colour));
  });

  it('rejects what is no colour', () => {
    for (const bad of ['', 'blurple', '#12345', 'rgb(1,2)', 'constructor', null, undefined])
      assert.throws(() => Colour.from(bad), /is not a colour/);
    assert.throws(() => new Colour(0, 256, 0), /green is 256/);
    assert.throws(() => new Colour(NaN, 0, 0), /red is NaN/);
  });

  it('derives colours', () => {
    const colour = new Colour(200, 100, 0);
    assert.equal(String(colour.mix('black', 0.5)), '#643200');
    assert.deepEqual(
      [0, 100, 200].map((level) => String(colour.changeLightness(level))),
      ['#000000', '#c86400', '#ffffff'],
    );
    assert.equal(colour.withAlpha(51).pixel, 0x33001428);
    assert.equal(new Colour('white').getLuminance(), 1);
  });
});

describe('pens, brushes and fonts', () => {
  it('keeps stock objects unchanged', () => {
    assert.throws(() => BLACK_PEN.setWidth(3), /clone\(\)/);
    const pen = BLACK_PEN.clone();
    pen.setWidth(3);
    assert.ok(pen.equals(new Pen('black', 3)));
    assert.ok(!pen.equals(BLACK_PEN));
    assert.equal(NORMAL_FONT.bold().getWeight(), 700);
    assert.ok(NORMAL_FONT.equals(new Font(10)));
  });

  it('rejects bad settings', () => {
    assert.throws(() => new Pen('red', -1), /width is -1/);
    assert.throws(() => new Pen('red', 1, 7), /PENSTYLE_/);
    assert.throws(() => new Font(NaN), /point size is NaN/);
  });
});
