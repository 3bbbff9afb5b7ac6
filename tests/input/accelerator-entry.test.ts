import assert from 'node:assert/strict';
import * as wx from 'wayframe';

describe('AcceleratorEntry', () => {
  const { ACCEL_ALT: ALT, ACCEL_CTRL: CTRL, ACCEL_SHIFT: SHIFT } = wx;
  const cases: [text: string, flags: number, keyCode: number, shown: string][] = [
    ['Ctrl+Shift+Alt+S', CTRL | SHIFT | ALT, 83, 'Alt+Ctrl+Shift+S'],
    ['&Run\tF5', 0, 344, 'F5'],
    ['ctrl-a', CTRL, 65, 'Ctrl+A'],
    ['Ctrl++', CTRL, 43, 'Ctrl++'],
    ['Ctrl--', CTRL, 45, 'Ctrl+-'],
    ['Del', 0, 127, 'Delete'],
    ['Return', 0, 13, 'Enter'],
    ['PgUp', 0, 366, 'Page Up'],
    ['KP_1', 0, 325, 'Num 1'],
    ['KP_Add', 0, 388, 'Num +'],
    ['Back', 0, 8, 'Backspace'],
    ['Shift+Ins', SHIFT, 322, 'Shift+Insert'],
    ['Alt+ö', ALT, 0xd6, 'Alt+Ö'],
  ];
  for (const [text, ...expected] of cases) {
    it(`reads ${JSON.stringify(text)}`, () => {
      const entry = new wx.AcceleratorEntry();
      assert.equal(entry.fromString(text), true);
      assert.deepEqual([entry.getFlags(), entry.getKeyCode(), entry.toString()], expected);
    });
  }

  it('reads back what it writes, for every key', () => {
    const codes = Object.entries(wx).filter(([name]) => /^WXK_(?!NONE|START|CONTROL_|CATEGORY_)/.test(name));
    for (const code of [
      ...codes.map(([, value]) => value as number),
      ...Array.from({ length: 95 }, (_, n) => n + 32),
    ]) {
      const entry = new wx.AcceleratorEntry(CTRL | SHIFT, code, 7);
      assert.ok(wx.AcceleratorEntry.create(`\t${entry.toString()}`, 7)?.equals(entry), entry.toString());
    }
  });

  it('keeps its value when the text is no shortcut', () => {
    const entry = new wx.AcceleratorEntry(CTRL, 's', 1);
    for (const text of ['', 'Ctrl+', 'Hyper+A', 'F25', 'Save\t', 'Ctrl+AB'])
      assert.equal(entry.fromString(text), false);
    assert.equal(entry.toString(), 'Ctrl+S');
    assert.equal(wx.AcceleratorEntry.create('Delete'), null);
  });

  it('refuses bad arguments by name', () => {
    assert.throws(() => new wx.AcceleratorEntry(CTRL, 'Foo', 1), /new AcceleratorEntry: .*'Foo'/);
    assert.throws(() => new wx.AcceleratorEntry(CTRL, -5, 1), /-5/);
    assert.throws(() => new wx.AcceleratorEntry(64, 'A', 1), /ACCEL_/);
    assert.throws(() => new wx.AcceleratorTable([['Ctrl+Foo', 1]]), /new AcceleratorTable: .*Ctrl\+Foo/);
    assert.throws(() => new wx.AcceleratorTable([['Ctrl+A', undefined as never]]), /undefined/);
    assert.throws(() => new wx.AcceleratorTable([new wx.AcceleratorEntry()]), /with a key/);
    assert.equal(new wx.AcceleratorTable().isOk(), false);
  });
});
