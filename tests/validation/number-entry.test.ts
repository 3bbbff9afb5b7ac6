import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { UIActionSimulator, waitFor, waitForRole } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { readNumber } from '../../src/validation/number-text.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, type } from '../support/input.js';

/** Returns the function that sets the locale until the test ends. */
function useLocale() {
  const names = ['LC_ALL', 'LC_NUMERIC'];
  const before = names.map((name) => process.env[name]);
  afterEach(() =>
    names.forEach((name, index) => (before[index] ? (process.env[name] = before[index]) : delete process.env[name])),
  );
  return (locale: string) => {
    delete process.env.LC_ALL;
    process.env.LC_NUMERIC = `${locale}.UTF-8`;
  };
}

const tipsBelow = (node: wx.Window[typeof NODE]): string[] =>
  node.name === 'tooltip' ? (node.host?.isMapped ? [node.label] : []) : node.children.flatMap(tipsBelow);

describe('reading a number', () => {
  const setLocale = useLocale();
  const valuesOf = (text: string) => readNumber(text).map(({ value }) => value);

  const CASES: Record<string, Record<string, number[]>> = {
    en_US: { '1,5': [], '1,234': [1234], '1.234': [1.234], '0,123': [], '1.234,5': [1234.5], '1.234.567': [] },
    de_DE: { '1,5': [1.5], '1.5': [1.5], '1,234': [1.234], '1.234': [1.234, 1234], '0.123': [0.123], ',5': [0.5] },
    es_ES: { '1.234.567': [1234567], '1,234,567': [], '1.23,4': [], '1234.567': [1234.567], '١٫٢٣٤': [1.234] },
    fr_FR: {
      '1\u202f234,5': [1234.5],
      '1\u00a0234': [1234],
      '1 234': [1234],
      '1 5': [],
      '1\t234': [],
      '1.234': [1.234],
    },
    de_CH: { "1'234.5": [1234.5], '1’234': [1234], '1,5': [1.5], '1,234': [1.234, 1234], "1'234,567": [1234.567] },
    hi_IN: { '12,34,567.5': [1234567.5], '१,२३४': [1234], '1,23': [], '123,45,678': [] },
    ja_JP: { '－１，２３４．５': [-1234.5], 'ー１。５': [-1.5], '²': [], '1½': [], '𝟙𝟚': [12] },
    C: { '−5': [-5], '-0': [0], '5-': [], '1_000': [], '1/2': [], '1e3': [], '.': [], '-': [], '': [], '0x10': [] },
  };
  for (const [locale, cases] of Object.entries(CASES)) {
    it(`reads the marks of ${locale}`, () => {
      setLocale(locale);
      for (const [text, values] of Object.entries(cases)) assert.deepEqual(valuesOf(text), values, text);
    });
  }

  it("reads what ICU writes, in each locale's own digits", () => {
    for (const locale of 'en_US de_DE de_AT de_CH fr_FR sv_SE pt_BR en_IN bn_BD mr_IN ar_EG fa_IR he_IL my_MM'.split(
      ' ',
    )) {
      setLocale(locale);
      const format = new Intl.NumberFormat(locale.replace('_', '-'), { maximumFractionDigits: 3 });
      const property = fc.property(fc.integer(), fc.constantFrom(1, 10, 1000), (whole, divisor) => {
        const text = format.format(whole / divisor);
        const values = readNumber(text, { isGrouped: true }).map(({ value }) => value);
        assert.deepEqual(values, [whole / divisor], `${locale} ${text}`);
      });
      fc.assert(property, { seed: 1, numRuns: 200 });
    }
  });
});

describe('entering a number', () => {
  const t = useApp();
  const setLocale = useLocale();

  const ENTRIES = {
    typed: type,
    composed: (text: string) => runtime().input.keyboard.commitText(text),
    async pasted(text: string, field: wx.TextCtrl) {
      wx.TheClipboard.setText(text);
      await field.paste();
    },
  };

  /** Each makes a field bound to `data.value`. */
  const bound = (parent: wx.Window, validator: wx.Validator) => new wx.TextCtrl(parent, { validator });
  const spin = (control: wx.SpinCtrl | wx.SpinCtrlDouble, data: { value: number }) => {
    control.setValidator(new wx.PropertyValidator(data, 'value'));
    return control.textField;
  };
  const limits = { min: -1e7, max: 1e7 };
  const FIELDS = {
    integer: (parent, data) => bound(parent, new wx.IntegerValidator(data, 'value')),
    float: (parent, data) => bound(parent, new wx.FloatingPointValidator(data, 'value', { precision: 2 })),
    property: (parent, data) => bound(parent, new wx.PropertyValidator(data, 'value')),
    spin: (parent, data) => spin(new wx.SpinCtrl(parent, limits), data),
    double: (parent, data) => spin(new wx.SpinCtrlDouble(parent, { ...limits, digits: 2 }), data),
  } satisfies Record<string, (parent: wx.Window, data: { value: number }) => wx.TextCtrl>;

  /** What each of the fields stores in German, in their order; null if it refuses. */
  const GERMAN: Record<string, (number | null)[]> = {
    '1,5': [null, 1.5, 1.5, null, 1.5],
    '1.5': [null, 1.5, 1.5, null, 1.5],
    '1.234': [1234, null, null, 1234, null],
    '1.234,5': [null, 1234.5, 1234.5, null, 1234.5],
    '−1\u202f234': Array(5).fill(-1234),
    '١٢٫٥': [null, 12.5, 12.5, null, 12.5],
    '１２': Array(5).fill(12),
    '1e3': [null, null, null, 1000, 1000],
    '1/2': Array(5).fill(null),
    '1 5': Array(5).fill(null),
  };
  for (const [how, enter] of Object.entries(ENTRIES)) {
    it(`stores what was ${how}, or says why not`, async () => {
      setLocale('de_DE');
      const { frame, panel } = showPanel();
      await t.app.whenIdle();
      for (const [text, expected] of Object.entries(GERMAN)) {
        const stored = [];
        for (const create of Object.values(FIELDS)) {
          const data = { value: 7 };
          const field = create(panel, data);
          field.setFocus();
          field.selectAll();
          await enter(text, field);
          const isTaken = panel.validate() && panel.transferDataFromWindow();
          stored.push(isTaken ? data.value : null);
          if (!isTaken) await waitFor(() => tipsBelow(frame[NODE]).length === 1);
          panel.destroyChildren();
          await t.app.whenIdle();
        }
        assert.deepEqual(stored, expected, text);
      }
    });
  }

  it('keeps a sign or digit that is beyond the range or precision, and refuses the whole', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    for (const text of ['-5', '1234', '1.255']) {
      const field = bound(panel, new wx.FloatingPointValidator({ min: 0, max: 200, precision: 2 }));
      field.setFocus();
      type(text);
      assert.deepEqual([field.getValue(), panel.validate()], [text, false]);
      field.destroy();
    }
  });

  it('keeps a dialog open when its spin control refuses, on Enter and on OK', async () => {
    const dialog = new wx.Dialog(showPanel(500, 400).frame, { size: { width: 360, height: 220 } });
    new wx.StaticText(dialog, { label: 'Count:', position: { x: 10, y: 18 } });
    const count = new wx.SpinCtrl(dialog, { value: 7, position: { x: 70, y: 10 } });
    const ok = new wx.Button(dialog, { id: wx.ID_OK, position: { x: 240, y: 120 } });
    ok.setDefault();
    const result = dialog.showModal();
    await t.app.whenIdle();
    for (const confirm of [() => press('Enter'), () => pointerOn(ok).click()]) {
      count.setFocusFromKbd();
      type('1,5');
      confirm();
      await waitFor(() => tipsBelow(dialog[NODE]).includes('Count: Enter a whole number.'));
      assert.deepEqual([dialog.isShown(), count.getValue()], [true, 7]);
      assert.ok((await t.shot()).count(wx.getTheme().colours.error.toString()) > 100);
    }
    pointerOn(ok).click();
    assert.deepEqual([await result, count.textField.isInvalid], [wx.ID_OK, false]);
  });

  it("tells a spin control's own point from a German group mark", async () => {
    setLocale('de_DE');
    const control = new wx.SpinCtrlDouble(showPanel().panel, { value: 1.234, digits: 3, max: 5000 });
    await t.app.whenIdle();
    control.setFocus();
    press('End', 'Backspace', '5', 'Enter');
    const after = (text: string) => {
      control.setSelection(-1, -1);
      type(`${text}\n`);
      return control.getValue();
    };
    assert.deepEqual([control.getValue(), after('2.750'), after('2,750'), after('7.500')], [1.235, 1.235, 2.75, 7.5]);
    control.setValue('3.125');
    assert.deepEqual([control.getValue(), control.getTextValue()], [3.125, '3.125']);
  });

  it('shows that a letter was left out for as long as the user types on', async () => {
    const { frame, panel } = showPanel();
    await t.app.whenIdle();
    for (const field of [FIELDS.integer(panel, { value: 0 }), FIELDS.spin(panel, { value: 0 })]) {
      field.setFocus();
      field.selectAll();
      type('2k5');
      await waitFor(() => tipsBelow(frame[NODE]).includes('A character was left out. Check the number.'));
      assert.deepEqual([field.getValue(), field.isInvalid], ['25', true]);
      press('Backspace');
      assert.deepEqual([tipsBelow(frame[NODE]), field.isInvalid], [[], false]);
    }
  });

  it("gives the text filters other scripts' digits, and queries digits that lost a mark", async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    const cases = [
      [wx.FILTER_DIGITS, '1٢３', '123', true],
      [wx.FILTER_DIGITS, '555-12', '55512', true],
      [wx.FILTER_DIGITS, '15.', '15', true],
      [wx.FILTER_DIGITS, '1,5', '15', false],
      [wx.FILTER_DIGITS, '1,5\b2', '12', true],
      [wx.FILTER_DIGITS, '-5', '5', false],
      [wx.FILTER_NUMERIC, '−١٫٥', '-1.5', true],
      [wx.FILTER_XDIGITS, 'ａ１', 'a1', true],
    ] as const;
    for (const Field of [wx.TextCtrl, wx.ComboBox]) {
      for (const [style, typed, kept, passes] of cases) {
        const field = new Field(panel, { validator: new wx.TextValidator(style) });
        field.setFocus();
        type(typed);
        assert.deepEqual([field.getValue(), panel.validate(), panel.validate()], [kept, passes, true], typed);
        field.destroy();
      }
    }
  });

  it('does not join two pasted lines into one number', async () => {
    const { panel } = showPanel();
    const field = FIELDS.integer(panel, { value: 0 });
    await t.app.whenIdle();
    field.setFocus();
    await ENTRIES.pasted('1\n234\n', field);
    assert.deepEqual([field.getValue(), panel.validate()], ['1\t234', false]);
  });

  it('never cuts a pasted number to fit', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    const seen = [];
    for (const field of [
      FIELDS.float(panel, { value: 0 }),
      bound(panel, new wx.TextValidator(wx.FILTER_DIGITS)),
      new wx.TextCtrl(panel),
    ]) {
      let count = 0;
      field.bind(wx.EVT_TEXT_MAXLEN, () => void count++);
      field.setMaxLength(3);
      field.setFocus();
      await ENTRIES.pasted('12345', field);
      seen.push(`${field.getValue()}/${field.isInvalid}/${count}`);
    }
    assert.deepEqual(seen, ['/true/1', '/true/1', '123/false/1']);
  });

  it("has the locale's mark on the on-screen pad", async () => {
    setLocale('de_DE');
    const { panel } = showPanel(600, 500);
    wx.setOnScreenKeyboard('always');
    const data = { value: 0 };
    const field = bound(panel, new wx.FloatingPointValidator(data, 'value'));
    const ui = new UIActionSimulator();
    await ui.tap(field);
    for (const label of '1,234') await ui.tap(await waitForRole('push button', { label }));
    wx.setOnScreenKeyboard('auto');
    assert.deepEqual([panel.transferDataFromWindow(), data.value], [true, 1.234]);
  });
});

/** X11 keycodes. */
const [NUM_LOCK, KP_1, KP_2, KP_3, KP_4, KP_DECIMAL] = [77, 87, 88, 89, 83, 91];

for (const [keyboardLayout, locale, own] of [
  ['de', 'en_US', ','],
  ['fr', 'de_DE', '.'],
] as const) {
  onDesktops(`the keypad of layout ${keyboardLayout} in ${locale}`, (kind) => {
    const t = useApp({ kind, keyboardLayout });
    const setLocale = useLocale();

    it('types a decimal mark in number fields, and its own character elsewhere', async () => {
      setLocale(locale);
      const { frame, panel } = showPanel();
      const data = { value: 0 };
      const field = new wx.TextCtrl(panel, { validator: new wx.FloatingPointValidator(data, 'value') });
      const spin = new wx.SpinCtrlDouble(panel, { digits: 3, max: 5000 });
      const plain = new wx.TextCtrl(panel);
      // A loaded machine may hold any key long enough to repeat.
      frame.bind(wx.EVT_CHAR_HOOK, (event) => event.skip(!event.isAutoRepeat()));
      await waitFor(() => frame.isActive());
      await t.compositor.input.keyCode(NUM_LOCK);
      for (const each of [field, spin.textField, plain]) {
        each.setFocusFromKbd();
        for (const key of [KP_1, KP_DECIMAL, KP_2, KP_3, KP_4]) await t.compositor.input.keyCode(key);
        await waitFor(() => each.getValue().endsWith('234'));
      }
      await t.compositor.input.keyCode(NUM_LOCK);
      panel.transferDataFromWindow();
      assert.deepEqual([data.value, spin.getValue(), plain.getValue()], [1.234, 1.234, `1${own}234`]);
    });
  });
}
