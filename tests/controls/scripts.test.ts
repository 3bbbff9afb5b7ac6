import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { TypeAhead } from '../../src/controls/rows/type-ahead.js';
import { MessageText } from '../../src/dialogs/standard/message-text.js';
import { TipPopup } from '../../src/shell/help/tip-popup.js';
import { drawParsedLabel, parseLabel } from '../../src/theme/mnemonics.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { press } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

/** A text, and what Backspace leaves of it in wxGTK 3.2.2 with Pango 1.50. */
const RECORDED = [
  ['ที่', 'ที'],
  ['น้ำ', 'น้'],
  ['ນ້ຳ', 'ນ້'],
  ['ខ្ញុំ', 'ខ្ញុ'],
  ['မြို့', 'မြို'],
  ['སྒྲུ', 'སྒྲ'],
  ['नमस्ते', 'नमस्त'],
  ['क्षि', 'क्ष'],
  ['क्ष', 'क्'],
  ['\u0915\u093c', '\u0915'],
  ['\u0958', ''],
  ['\u0929', '\u0928'],
  ['ক\u09cb', ''],
  ['ক্ষ\u09cb', 'ক্'],
  ['க\u0bca', ''],
  ['ක\u0ddc', 'ක\u0dd9'],
  ['بَ', 'ب'],
  ['ب\u064e\u0651', 'ب\u064e'],
  ['\u0622', ''],
  ['\u0627\u0653', ''],
  ['لا', 'ل'],
  ['ه\u200c', 'ه'],
  ['ב\u05b8\u05bc', 'ב\u05b8'],
  ['한', ''],
  ['\u1112\u1161\u11ab', '\u1112\u1161'],
  ['e\u0302\u0301', ''],
  ['α\u0301', ''],
  ['и\u0306', ''],
  ['か\u3099', ''],
  ['ｶﾞ', 'ｶ'],
  ['\u{11013}\u{11038}', '\u{11013}'],
  ['👍🏽', ''],
  ['👨‍👩‍👧', ''],
  ['1️⃣', ''],
  ['🇩🇪🇫🇷', '🇩🇪'],
];

describe('controls in other scripts', () => {
  const t = useApp();
  const pixels = async (window: wx.Window) => {
    await t.app.whenIdle();
    return Buffer.from(presentedPixels(window));
  };

  it('erases as much with Backspace as wxGTK does, in each kind of field', async () => {
    const { panel } = showPanel();
    for (const field of [
      new wx.TextCtrl(panel),
      new wx.TextCtrl(panel, { style: wx.TE_MULTILINE }),
      new wx.ComboBox(panel),
    ]) {
      field.setFocus();
      await t.app.whenIdle();
      for (const [text, left] of RECORDED) {
        field.changeValue(`x${text}`);
        field.setInsertionPointEnd();
        press('Backspace');
        assert.equal(field.getValue(), `x${left}`);
      }
    }
  });

  it('undoes a Backspace, deletes whole syllables forwards, and rewrites nothing that stays', async () => {
    const field = new wx.TextCtrl(showPanel().panel);
    field.setFocus();
    await t.app.whenIdle();
    for (const [text, left] of [
      ['\u0623\u064e', '\u0623'],
      ['\u0929', '\u0928'],
      ['≠', ''],
      ['🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}', ''],
    ]) {
      field.changeValue(text);
      field.setInsertionPointEnd();
      press('Backspace');
      assert.equal(field.getValue(), left);
      field.undo();
      assert.equal(field.getValue(), text);
      field.setInsertionPoint(0);
      press('Delete');
      assert.equal(field.getValue(), '');
    }
  });

  for (const [what, label, lines] of [
    ['reads a wrapped paragraph in one direction', 'שלום עולם ומלואו abc אבג!', 'שלום עולם ומלואו\n\u200fabc אבג!'],
    ['shows a hyphen at a soft break', 'Do\u00adnaudampf\u00adschiff', 'Donaudampf-\nschiff'],
  ]) {
    it(`${what}, in labels, messages and tips`, async () => {
      const { panel } = showPanel();
      const width = panel.getTextExtent(lines).width + 2;
      const size = { width, height: 60 };
      const text = new wx.StaticText(panel, { label: lines, size, style: wx.ST_NO_AUTORESIZE });
      const wanted = await pixels(panel);
      text.setLabel(label);
      text.wrap(width);
      assert.ok(wanted.equals(await pixels(panel)));
      text.wrap(-1);
      text.setWindowStyleFlag(wx.ST_WRAP);
      assert.ok(wanted.equals(await pixels(panel)));
      text.destroy();

      const message = new MessageText(panel);
      message.setSize(size);
      const shown = (body: string) => {
        message.setText(body);
        message.fitWithin({ width: width + 20, height: 60 });
        return pixels(panel);
      };
      assert.ok((await shown(lines)).equals(await shown(label)));

      const tip = new TipPopup(panel[NODE]);
      wx.ToolTip.setMaxWidth(width);
      tip.showText(label, { x: 0, y: 0, width: 1, height: 1 });
      wx.ToolTip.setMaxWidth(0);
      assert.equal(tip.text.replace('\u00ad', ''), lines);
      tip.destroy();
    });
  }

  it('underlines the first letter of a right-to-left label at its right', () => {
    const bitmap = new wx.Bitmap(100, 30);
    const dc = new wx.MemoryDC(bitmap);
    dc.setBackground(wx.WHITE_BRUSH);
    dc.clear();
    drawParsedLabel(dc, parseLabel('&שמור הכל'), 0, 0, true);
    const { width } = dc.getTextExtent('שמור הכל');
    const isRuled = (x: number) => dc.getPixel(x, dc.getFontMetrics().ascent + 1).red < 128;
    assert.deepEqual([isRuled(3), isRuled(width - 3)], [false, true]);
  });

  it('folds case letter by letter', () => {
    const choices = ['Straße', 'ΟΔΟΣ', 'İzmir', 'Isparta', 'ΟΔΟΣΤΡΩΜΑ', 'e\u0301cole'];
    const { panel } = showPanel();
    for (const control of [new wx.ListBox(panel, { choices }), new wx.RadioBox(panel, { choices })]) {
      assert.deepEqual(
        ['οδοσ', 'izmir', 'STRASSE'].map((text) => control.findString(text)),
        [1, 2, -1],
      );
    }
    const typed = (keys: string) => {
      const search = new TypeAhead();
      return [...keys].reduce((row, key) => search.find(key, row, choices.length, (at) => choices[at]), 0);
    };
    assert.deepEqual(['οδοσ', 'iz', 'ıs', 'é'].map(typed), [1, 2, 3, 5]);
    assert.equal(parseLabel('&İptal').mnemonic, 'i');
  });
});
