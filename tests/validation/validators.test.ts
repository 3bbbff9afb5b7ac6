import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { focusedTextClient } from '../../src/input/text/text-client.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, type } from '../support/input.js';

const tipsOf = (window: wx.Window) =>
  window[NODE].children.filter((node) => node.name === 'tooltip' && node.host?.isMapped).map((node) => node.label);

describe('validators', () => {
  const t = useApp();

  async function showForm() {
    const data = { name: 'Ada', age: 36 };
    const dialog = new wx.Dialog(showPanel(600, 450).frame, { title: 'Profile', size: { width: 360, height: 280 } });
    const book = new wx.Notebook(dialog, { size: { width: 340, height: 150 } });
    const [first, second] = [new wx.Panel(book), new wx.Panel(book)];
    book.addPage(first, 'Name');
    book.addPage(second, 'Details');
    const name = new wx.TextCtrl(first, { validator: new wx.TextValidator(wx.FILTER_EMPTY, data, 'name') });
    new wx.StaticText(second, { label: '&Age:', position: { x: 12, y: 20 } });
    const validator = new wx.IntegerValidator(data, 'age', { min: 0, max: 120 });
    const age = new wx.TextCtrl(second, { validator, position: { x: 60, y: 12 } });
    const ok = new wx.Button(dialog, { id: wx.ID_OK, position: { x: 240, y: 180 } });
    new wx.Button(dialog, { id: wx.ID_CANCEL, position: { x: 140, y: 180 } });
    const result = dialog.showModal();
    await t.app.whenIdle();
    return { data, dialog, book, name, age, ok, result };
  }

  it('fills a dialog, explains a failure at its field, and stores only what is all valid', async () => {
    const { data, dialog, book, name, age, ok, result } = await showForm();
    assert.deepEqual([name.getValue(), age.getValue()], ['Ada', '36']);
    name.setValue('Grace');
    age.setValue('360');
    pointerOn(ok).click();
    await t.app.whenIdle();
    const message = 'Age: Enter a whole number from 0 to 120.';
    assert.deepEqual([dialog.isShown(), book.getSelection(), age.hasFocus(), age.getValue()], [true, 1, true, '360']);
    assert.deepEqual([data, tipsOf(dialog)], [{ name: 'Ada', age: 36 }, [message]]);
    assert.equal(age.getValidator()!.getErrorMessage(), message);
    const shot = await t.shot();
    assert.ok(shot.count(wx.getTheme().colours.error.toString()) > 100);

    press('End', 'Back');
    assert.deepEqual([tipsOf(dialog), age.getValidator()!.getErrorMessage()], [[], '']);
    pointerOn(ok).click();
    assert.deepEqual([await result, data], [wx.ID_OK, { name: 'Grace', age: 36 }]);
  });

  it('stores nothing on Cancel, and fills the dialog again when it is next shown', async () => {
    const { data, dialog, name, result } = await showForm();
    name.setValue('Grace');
    press('Escape');
    assert.deepEqual([await result, data.name], [wx.ID_CANCEL, 'Ada']);
    let count = 0;
    dialog.bind(wx.EVT_INIT_DIALOG, (event) => {
      count++;
      dialog.show();
      event.skip();
    });
    dialog.show();
    assert.deepEqual([count, name.getValue()], [1, 'Ada']);
  });

  it('lets a handler replace the tip, or destroy the dialog; passes disabled fields', async () => {
    const { dialog, name } = await showForm();
    const messages: string[] = [];
    dialog.bind(wx.EVT_VALIDATION_FAILED, (event) => void messages.push(event.getString()));
    name.clear();
    assert.equal(dialog.validate(), false);
    await t.app.whenIdle();
    assert.deepEqual([messages, tipsOf(dialog)], [['Fill in this field.'], []]);
    name.disable();
    assert.equal(dialog.validate(), true);
    name.enable();
    name.bind(wx.EVT_VALIDATION_FAILED, () => void name.destroy());
    assert.equal(dialog.validate(), false);
  });

  it('descends only with the recursive style, through overrides', () => {
    const { frame, panel } = showPanel();
    const inner = new wx.Panel(panel);
    new wx.TextCtrl(inner, { validator: new wx.TextValidator(wx.FILTER_EMPTY) });
    assert.deepEqual([frame.validate(), panel.validate(), inner.validate()], [true, true, false]);
    frame.setExtraStyle(wx.WS_EX_VALIDATE_RECURSIVELY);
    assert.deepEqual([frame.validate(), panel.validate()], [false, true]);
    inner.validate = () => true;
    assert.equal(frame.validate(), true);
  });

  it('refuses the excluded characters, with their style or without', () => {
    for (const style of [wx.FILTER_EXCLUDE_CHAR_LIST, wx.FILTER_ASCII, wx.FILTER_NONE]) {
      const validator = new wx.TextValidator(style);
      assert.equal(validator.isValid('a/b\nc'), '');
      validator.setCharExcludes('/\n');
      const reasons = ['abc', 'a/b', 'a\nb'].map((text) => validator.isValid(text));
      assert.deepEqual(reasons, ['', 'Leave out “/”.', 'Leave out line breaks.']);
    }
  });

  it('filters what is typed, and sets the input purpose', async () => {
    const { panel } = showPanel();
    const hex = new wx.TextValidator(wx.FILTER_XDIGITS | wx.FILTER_SPACE);
    hex.setCharExcludes('f');
    hex.setCharIncludes('#');
    const cases = [
      [new wx.TextValidator(wx.FILTER_ALPHA), 'aé1 語', 'aé語', 'text'],
      [hex, '#a1 fg', '#a1 ', 'text'],
      [new wx.IntegerValidator({ min: 0 }), '-1x2', '-12', 'digits'],
      [new wx.FloatingPointValidator(), '-1.5kg', '-1.5', 'number'],
    ] as const;
    for (const Field of [wx.TextCtrl, wx.ComboBox]) {
      for (const [validator, typed, kept, purpose] of cases) {
        const control = new Field(panel, { validator });
        control.setFocus();
        type(typed);
        assert.deepEqual([control.getValue(), focusedTextClient()?.purpose], [kept, purpose]);
      }
    }
  });

  it('says what is wrong with a text', () => {
    const listed = new wx.TextValidator(wx.FILTER_INCLUDE_LIST | wx.FILTER_EXCLUDE_LIST);
    listed.setIncludes(['red', 'green']);
    listed.addExclude('blue');
    const price = new wx.FloatingPointValidator({ min: 0, precision: 2, style: wx.NUM_VAL_THOUSANDS_SEPARATOR });
    const whole = new wx.IntegerValidator();
    const cases = [
      [listed.clone(), 'red', ''],
      [listed, 'pink', 'Enter one of: red, green.'],
      [listed, 'blue', 'This value is not allowed. Enter another.'],
      [new wx.TextValidator(wx.FILTER_ALPHA | wx.FILTER_SPACE), 'a1', 'Use only letters and spaces.'],
      [price.clone(), '1,234.50', ''],
      [price.clone(), '1.234', 'Use at most 2 decimal places.'],
      ...['1,5', '', '.', '-1', '1e3', '1_000'].map((text) => [price, text, 'Enter a number of 0 or more.'] as const),
      [whole, '1.5', 'Enter a whole number.'],
      [whole, '9007199254740993', 'Enter a number with fewer digits.'],
    ] as const;
    for (const [validator, text, reason] of cases) assert.equal(validator.isValid(text), reason, text);
  });

  it('writes numbers in their style, and reads them back', () => {
    const { panel } = showPanel();
    const cases = [
      [1234.5, wx.NUM_VAL_THOUSANDS_SEPARATOR, '1,234.50'],
      [-1.5, wx.NUM_VAL_NO_TRAILING_ZEROES, '-1.5'],
      [0, wx.NUM_VAL_ZERO_AS_BLANK, ''],
    ] as const;
    for (const [value, style, text] of cases) {
      const data = { value: value as number };
      const control = new wx.TextCtrl(panel, {
        validator: new wx.FloatingPointValidator(data, 'value', { precision: 2, style }),
      });
      panel.initDialog();
      data.value = 7;
      assert.deepEqual([control.getValue(), panel.transferDataFromWindow(), data.value], [text, true, value]);
    }
  });

  it('binds each kind of control to a property', () => {
    const { panel } = showPanel();
    const choices = ['a', 'b', 'c'];
    new wx.RadioButton(panel);
    const cases = [
      [new wx.RadioButton(panel), true, false],
      [new wx.TextCtrl(panel), 'text', ''],
      [new wx.TextCtrl(panel), 2.5, 0],
      [new wx.CheckBox(panel), true, false],
      [new wx.ToggleButton(panel), true, false],
      [new wx.RadioBox(panel, { choices }), 2, 0],
      [new wx.Choice(panel, { choices }), 1, 0],
      [new wx.Choice(panel, { choices }), 'c', ''],
      [new wx.ComboBox(panel, { choices }), 'other', ''],
      [new wx.ComboBox(panel, { choices }), 1, 0],
      [new wx.ListBox(panel, { choices }), 'b', ''],
      [new wx.ListBox(panel, { choices, style: wx.LB_MULTIPLE }), [0, 2], []],
      [new wx.CheckListBox(panel, { choices }), [1], []],
      [new wx.Slider(panel), 40, 0],
      [new wx.SpinCtrl(panel), 7, 0],
      [new wx.StaticText(panel), 'R&D', ''],
    ] as const;
    for (const [control, value, blank] of cases) {
      const data: { value: wx.PropertyValue } = { value };
      control.setValidator(new wx.GenericValidator(data, 'value'));
      panel.transferDataToWindow();
      data.value = blank;
      assert.deepEqual([panel.transferDataFromWindow(), data.value], [true, value], control.constructor.name);
      control.setValidator(null);
    }
  });

  it('runs a check, and refuses what cannot work', () => {
    const { panel } = showPanel();
    const data = { agreed: false, name: '' };
    const validator = new wx.PropertyValidator(data, 'agreed', (agreed) => agreed || 'Tick this to go on.');
    const box = new wx.CheckBox(panel, { label: '&Terms', validator });
    assert.deepEqual([panel.validate(), box.getValidator()!.getErrorMessage()], [false, 'Terms: Tick this to go on.']);
    assert.throws(() => validator.validate(), /has no control/);
    assert.throws(() => box.setValidator(new wx.TextValidator()), /expected a TextCtrl or a ComboBox/);
    assert.throws(() => box.setValidator(new wx.PropertyValidator(data, 'name')), /a CheckBox can hold \(boolean\)/);
    assert.throws(() => new wx.IntegerValidator({ min: 2, max: 1 }), /min no greater than max/);
    // @ts-expect-error A string is no number.
    new wx.IntegerValidator(data, 'name');
    assert.equal(box.getValidator()!.getWindow(), box);
  });
});
