import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { findAllByRole, findByRole } from 'wayframe/testing';
import { StyledLine } from '../../render/text/styled-line.js';
import { lineWidth } from '../../render/text/measure.js';
import { shapeLine } from '../../render/text/shape.js';
import { ellipsizeStyled, wrapText } from '../../render/text/wrap.js';
import { parseMarkup } from '../../src/controls/markup/parse.js';
import { SetCursorEvent } from '../../src/input/cursor/cursor-event.js';
import { parseLabel } from '../../src/theme/mnemonics.js';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, touchOn } from '../support/input.js';
import { middle } from '../support/locate.js';
import { presentedPixels } from '../support/presented.js';

const LONG = 'The quick brown fox jumps over the lazy dog, and then does it all again';
const MIXED = 'שלום abc (def) עולם 123 ועוד כמה מילים and more words בסוף.';
const LINKS = 'Read the <a href="terms">terms</a> and <a href="?a=1&b=2">the <b>policy</b></a>.';

describe('label markup', () => {
  const t = useApp();
  afterEach(() => wx.setTheme({}));
  const pixels = async (window: wx.Window) => {
    await t.app.whenIdle();
    return Buffer.from(presentedPixels(window));
  };
  const label = (parent: wx.Window, markup: string, options: wx.StaticTextOptions = {}) => {
    const text = new wx.StaticText(parent, options);
    text.setLabelMarkup(markup);
    return text;
  };
  const followed = (window: wx.Window) => {
    const urls: string[] = [];
    window.bind(wx.EVT_HYPERLINK, (event) => void urls.push(event.getURL()));
    return urls;
  };
  const pointOf = (name: string, window: wx.Window) => {
    const { x, y } = window.screenToClient(middle(findByRole('link', { label: name }).extents!));
    return [x, y] as const;
  };

  it('gives the label without tags, and refuses malformed markup with its position', () => {
    const text = label(showPanel().panel, '<b>&File</b> &lt;&#65;&#x42;&gt; &amp; && <I>x</I>');
    assert.deepEqual([text.getLabel(), text.getLabelText()], ['&File <AB> && && x', 'File <AB> & & x']);
    const faults = {
      'a <b>x': 2,
      '<b><i>x</b></i>': 7,
      'x</b>': 1,
      '1 < 2': 2,
      'a<blink>': 1,
      'a &nbsp;': 2,
      '&#x110000;': 0,
      '<b': 0,
      '<b size="1">': 3,
      '<span color=red>': 6,
      '<span color="nope">x</span>': 6,
      '<span size="0">x</span>': 6,
      '<span weight="constructor">x</span>': 6,
      '<a>x</a>': 0,
      '<a href="1"><a href="2">': 12,
    };
    for (const [markup, position] of Object.entries(faults)) {
      const message = new RegExp(`position ${position},`);
      assert.throws(() => text.setLabelMarkup(markup), { name: 'SyntaxError', position, message }, markup);
    }
    assert.equal(text.getLabel(), '&File <AB> && && x');
  });

  it('keeps any escaped string as text, and makes a label of any markup that it takes', () => {
    const parts = [
      '&',
      '&amp;',
      '<',
      '>',
      '"',
      "'",
      '\0',
      '\r',
      '\n',
      ' ',
      '\ud800',
      '😀',
      'a',
      '<b>',
      '</b>',
      ';',
      '#',
    ];
    const any = fc.array(fc.oneof(fc.constantFrom(...parts), fc.string({ unit: 'binary', maxLength: 2 })));
    const check = (pieces: string[]) => {
      const [text, safe] = [pieces.join(''), wx.escapeMarkup(pieces.join(''))];
      const read = parseMarkup(`<a href="${safe}" title='${safe}'>.${safe}</a>`);
      assert.deepEqual(read.links, [{ url: text, title: text, text: `.${text}` }]);
      assert.deepEqual(parseLabel(read.label), { text: `.${text}`, mnemonic: '', mnemonicAt: -1 });
      let raw;
      try {
        raw = parseMarkup(text);
      } catch (error) {
        return assert.ok(error instanceof SyntaxError);
      }
      assert.equal(parseLabel(raw.label).text, raw.text);
    };
    fc.assert(fc.property(any, check), { seed: 1, numRuns: 500 });
  });

  it('looks as a plain label in that font does, wrapped, aligned, cut short and in mixed directions', async () => {
    const { panel } = showPanel();
    const font = panel.getFont();
    const styles = [wx.ST_WRAP, wx.ST_WRAP | wx.ALIGN_CENTRE, wx.ST_ELLIPSIZE_MIDDLE, wx.ST_ELLIPSIZE_START];
    const looks = [
      ['<b>', '</b>', font.bold()],
      ['<big><i>', '</i></big>', font.larger().italic()],
      ['<span size="20480" weight="light">', '</span>', new wx.Font(20).withWeight(300)],
      ['<big><span size="medium">', '</span></big>', font],
    ] as const;
    for (const [i, style] of styles.entries()) {
      for (const content of [LONG, MIXED]) {
        const [open, close, same] = looks[i]!;
        const text = new wx.StaticText(panel, { style, size: { width: 150, height: 190 } });
        text.setLabelMarkup(content.replace(/\S+ ?/g, (word) => open + word + close));
        text.setSize(150, 190);
        const marked = await pixels(panel);
        text.setLabel(content);
        text.setFont(same);
        text.setSize(150, 190);
        assert.ok(marked.equals(await pixels(panel)), `${open} ${content}`);
        text.destroy();
      }
    }
  });

  it('orders and joins letters across fonts', () => {
    const font = new wx.Font();
    const bold = { weight: wx.FONTWEIGHT_BOLD };
    const line = new StyledLine(
      'אב cd גד',
      font,
      [2, 5, 8].map((end, i) => ({ end, style: i === 1 ? bold : {} })),
    );
    assert.deepEqual(
      line.pieces.map(({ glyphs }) => glyphs.runs[0]!.start).filter((at) => at !== 2 && at !== 5),
      [6, 3, 0],
    );
    const word = new StyledLine(
      'ببب',
      font,
      [1, 2, 3].map((end, i) => ({ end, style: { scale: 1 + i } })),
    );
    const shown = word.shaped.runs.flatMap(({ glyphs }) => [...glyphs]);
    for (const glyph of shapeLine('ببب', font).runs[0]!.glyphs) assert.ok(shown.includes(glyph));
  });

  it('keeps each letter in its style and within the width, wrapped or cut short', () => {
    const looks = { a: {}, W: { weight: 700, scale: 2 }, ש: { scale: 0.7 }, ب: { weight: 700 } };
    const words = fc.array(fc.constantFrom('aa', 'WW', 'שש', 'بب', ' ', ' ', '(', ')', '1', '\u00ad', '\n'), {
      maxLength: 25,
    });
    const check = (parts: string[], width: number, place: 'start' | 'middle' | 'end') => {
      let end = 0;
      const spans = ['a', ...parts].map((part) => ({ end: (end += part.length), style: looks[part[0] as 'a'] ?? {} }));
      const whole = new StyledLine(`a${parts.join('')}`, new wx.Font(), spans);
      const linesAt = (limit: number) => wrapText(whole.text, whole, limit).map((line) => whole.part(line));
      for (const line of [...linesAt(width), ...linesAt(Infinity).map((each) => ellipsizeStyled(each, width, place))]) {
        assert.ok(lineWidth(line.text, line) <= width);
        for (const { style, glyphs } of line.pieces) {
          const { start, end } = glyphs.runs[0]!;
          for (const letter of line.text.slice(start, end)) assert.equal(style, looks[letter as 'a'] ?? style);
        }
      }
    };
    const places = fc.constantFrom('start', 'middle', 'end');
    fc.assert(fc.property(words, fc.integer({ min: 40, max: 200 }), places, check), { seed: 1, numRuns: 150 });
  });

  it('sets sizes on one baseline, in buttons too, until setLabel', async () => {
    const { panel } = showPanel();
    const markup =
      '<span background="#00ff00">I</span><span color="#ff0000" size="30pt">E</span><span color="#0000ff" size="60pt">E</span>';
    for (const Kind of [wx.StaticText, wx.Button, wx.CheckBox]) {
      const control = new Kind(panel);
      control.setLabelMarkup(markup);
      control.setSize(control.getBestSize());
      const shot = await t.shot();
      const [red, blue] = [shot.boundsOf('#ff0000')!, shot.boundsOf('#0000ff')!];
      assert.equal(red.y + red.height, blue.y + blue.height);
      assert.ok(blue.height > 1.9 * red.height && shot.count('#00ff00') > 0);
      control.setLabel('IEE');
      assert.ok(control.getBestSize().height < blue.height);
      control.destroy();
    }
  });

  it('asks a sizer for the height that its width takes', () => {
    const holder = new wx.Panel(showPanel().panel);
    const text = label(holder, `<big>${LONG}</big>`, { style: wx.ST_WRAP });
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.add(text, { flag: wx.EXPAND });
    holder.setSizer(sizer);
    const plain = new wx.StaticText(holder, { label: LONG });
    plain.setFont(plain.getFont().larger());
    for (const width of [900, 150]) {
      holder.setSize(width, 200);
      plain.wrap(width);
      assert.equal(text.getSize().height, plain.getSize().height);
    }
  });

  it('follows links by pointer, finger and action, under a hand', async () => {
    const { panel } = showPanel();
    const text = label(panel, LINKS);
    const urls = followed(panel);
    await t.app.whenIdle();
    const [terms, policy] = [pointOf('terms', text), pointOf('the policy', text)];
    pointerOn(text).click(2, 5);
    pointerOn(text).down(...terms);
    pointerOn(text).up(...policy);
    pointerOn(text).click(...terms);
    touchOn(text).tap(...policy);
    const link = findByRole('link', { label: 'terms' });
    assert.ok(link.actions[0]!.perform());
    const hasHand = (x: number, y: number) => {
      const event = new SetCursorEvent(x, y);
      text.processWindowEvent(event);
      return event.hasCursor();
    };
    assert.deepEqual([hasHand(...terms), hasHand(2, 5)], [true, false]);
    text.disable();
    pointerOn(text).click(...terms);
    assert.equal(link.actions[0]!.perform(), false);
    assert.deepEqual(urls, ['terms', '?a=1&b=2', 'terms']);
    text.setLabel('None');
    assert.deepEqual([link.isDefunct, findAllByRole('link'), text.acceptsFocus()], [true, [], false]);
  });

  it('scrolls to the link that Tab reaches, and follows none after a finger scrolls', async () => {
    const page = new wx.ScrolledWindow(showPanel().panel, { size: { width: 200, height: 150 } });
    const text = label(page, `\n\n\n<a href="1">one</a>${'\n'.repeat(40)}<a href="2">two</a>`);
    page.setScrollRate(1, 1);
    page.setVirtualSize(100, text.getSize().height);
    const urls = followed(page);
    await t.app.whenIdle();
    const [x, y] = pointOf('one', page);
    const finger = touchOn(page);
    finger.down(x, y);
    for (const by of [15, 30, 40]) finger.move(x, y - by);
    finger.up(x, y - 40);
    assert.deepEqual(urls, []);
    page.scroll(0, 0);
    text.setFocusFromKbd();
    press('Tab');
    await t.app.whenIdle();
    assert.ok(pointOf('two', page)[1] < 150);
  });

  it('stops at each link on Tab, both ways, with a ring', async () => {
    const { panel } = showPanel();
    wx.setTheme({ colours: { focusRing: '#ff00ff' } });
    const button = new wx.Button(panel, { label: 'OK', position: { x: 0, y: 100 } });
    const text = label(panel, LINKS);
    const box = new wx.CheckBox(panel, { position: { x: 0, y: 50 }, size: { width: 200, height: 30 } });
    box.setLabelMarkup('I accept <a href="rules">rules</a>');
    const urls = followed(panel);
    button.setFocus();
    await t.app.whenIdle();
    press('Tab');
    const { width } = (await t.shot()).boundsOf('#ff00ff')!;
    assert.ok(Math.abs(width - text.getTextExtent('terms').width) < 8);
    assert.ok(findByRole('link', { label: 'terms' }).states.has('focused'));
    press('Enter', 'Tab', 'Enter', 'Tab', 'Space', 'Tab', 'Enter', 'Tab');
    assert.deepEqual([urls.splice(0), button.hasFocus(), box.getValue()], [['terms', '?a=1&b=2', 'rules'], true, true]);
    press('Shift+Tab', 'Enter', 'Shift+Tab', 'Shift+Tab', 'Enter', 'Shift+Tab', 'Enter', 'Shift+Tab');
    pointerOn(box).click(...pointOf('rules', box));
    assert.deepEqual([urls, box.getValue()], [['rules', '?a=1&b=2', 'terms', 'rules'], true]);
    text.bind(wx.EVT_HYPERLINK, () => void text.destroy());
    pointerOn(text).click(...pointOf('terms', text));
  });

  it('colours links legibly in every scheme, and on any background', async () => {
    const { panel } = showPanel();
    const text = label(panel, '<a href=""><span size="60pt">█</span></a>');
    const luminance = (name: string) => {
      const { red, green, blue } = new wx.Colour(name);
      const [r, g, b] = [red, green, blue].map((v) => (v < 11 ? v / 3294.6 : ((v / 255 + 0.055) / 1.055) ** 2.4));
      return 0.2126 * r! + 0.7152 * g! + 0.0722 * b! + 0.05;
    };
    for (const [scheme, background] of [['light'], ['dark'], ['high-contrast'], ['light', '#1c71d8']] as const) {
      wx.setTheme({ scheme, colours: background ? { accent: '#ffd400' } : {} });
      panel.setBoxStyle(background ? { background } : null);
      text.setSize(text.getBestSize());
      const marker = new wx.Window(panel, { position: { x: 200, y: 0 }, size: { width: 4, height: 4 } });
      marker.setBackgroundColour('#ff00ff');
      const shot = await t.shot();
      const { x, y } = shot.boundsOf('#ff00ff')!;
      const ratio = luminance(shot.pixel(x - 180, y + 50)) / luminance(shot.pixel(x, y + 50));
      assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, `${scheme}: ${ratio}`);
    }
  });
});
