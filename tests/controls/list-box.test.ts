import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Cherry', 'Date'];
const size = { width: 200, height: 180 };
const middleOf = (list: wx.ListBox, row: number) => list.rowRect(row).y + 10;

describe('list boxes', () => {
  const t = useApp();

  async function shown<T extends wx.ListBox>(make: (parent: wx.Window) => T) {
    const { panel } = showPanel();
    const list = make(panel);
    const log: string[] = [];
    panel.bind(wx.EVT_LISTBOX, (event) => void log.push(`${event.isSelection() ? '+' : '-'}${event.getString()}`));
    panel.bind(wx.EVT_LISTBOX_DCLICK, (event) => void log.push(`open ${event.getSelection()}`));
    panel.bind(wx.EVT_CHECKLISTBOX, (event) => void log.push(`check ${event.getInt()}`));
    await t.app.whenIdle();
    list.setFocus();
    return { list, log };
  }
  const listBox = (style = 0, choices = FRUIT) => shown((parent) => new wx.ListBox(parent, { choices, style, size }));

  for (const Class of [wx.ListBox, wx.CheckListBox, wx.Choice, wx.ComboBox]) {
    describe(`the items of a ${Class.name}`, () => {
      it('keep their data and selection as others come and go', () => {
        const control = new Class(showPanel().panel, { choices: ['a', 'b'] });
        assert.equal(control.getSelection(), wx.NOT_FOUND);
        assert.equal(control.append('c', 3), 2);
        assert.ok(control.setStringSelection('C'));
        assert.equal(control.insert(['x', 'y'], 1, [8, 9]), 2);
        control.delete(0);
        control.setString(3, 'see');
        assert.deepEqual(control.getStrings(), ['x', 'y', 'b', 'see']);
        assert.deepEqual([control.getSelection(), control.getStringSelection()], [3, 'see']);
        assert.deepEqual(
          [1, 2, 3].map((index) => control.getClientData(index)),
          [9, null, 3],
        );
        assert.deepEqual([control.findString('Y'), control.findString('Y', true)], [1, wx.NOT_FOUND]);
        control.delete(3);
        assert.equal(control.getSelection(), wx.NOT_FOUND);
        control.clear();
        assert.ok(control.isEmpty());
      });

      it('stay sorted', () => {
        const style = Class === wx.Choice || Class === wx.ComboBox ? wx.CB_SORT : wx.LB_SORT;
        const control = new Class(showPanel().panel, { choices: ['m', 'D'], style });
        control.setSelection(1);
        assert.equal(control.append(['z', 'a', 'e']), 2);
        assert.equal(control.getStringSelection(), 'm');
        control.setString(3, 'b');
        assert.deepEqual([control.getStrings(), control.getSelection()], [['a', 'b', 'D', 'e', 'z'], 1]);
        assert.throws(() => control.insert('q', 0), /sorted; use append/);
      });

      it('survive bad arguments, and widen the best size', () => {
        const control = new Class(showPanel().panel, { choices: ['a'] });
        assert.throws(() => control.getString(1), /getString: the index 1 is out of range; use 0 to 0/);
        assert.throws(() => control.set(['b', 4 as never]), /set: expected a string/);
        assert.throws(() => control.append(['b'], [1, 2]), /client data/);
        assert.deepEqual(control.getStrings(), ['a']);
        const { width } = control.getBestSize();
        control.append('An item that is a good deal longer');
        assert.ok(control.getBestSize().width > width);
        control.delete(1);
        assert.equal(control.getBestSize().width, width);
        control.destroy();
      });
    });
  }

  it('gives each of many sorted appends its index', () => {
    const list = new wx.ListBox(showPanel().panel, { style: wx.LB_SORT });
    const expected: string[] = [];
    for (let step = 0; step < 2500; step++) {
      const text = String(1000 + ((step * 7919) % 2000));
      const place = expected.filter((other) => other <= text).length;
      expected.splice(place, 0, text);
      assert.equal(list.append(text), place);
    }
    assert.deepEqual(list.getStrings(), expected);
  });

  it('selects by pointer, keys and touch, and tells only of the user', async () => {
    const { list, log } = await listBox();
    list.setSelection(4);
    pointerOn(list).click(50, middleOf(list, 0));
    press('Down');
    type('c');
    touchOn(list).tap(50, middleOf(list, 2));
    pointerOn(list).doubleClick(50, middleOf(list, 0));
    assert.deepEqual(log, ['+Apple', '+Banana', '+Cherry', '+Blueberry', '+Apple', 'open 0']);
  });

  it('toggles with LB_MULTIPLE', async () => {
    const { list, log } = await listBox(wx.LB_MULTIPLE);
    for (const row of [0, 2, 0]) pointerOn(list).click(50, middleOf(list, row));
    list.setSelection(4);
    assert.deepEqual(
      [log, list.getSelections()],
      [
        ['+Apple', '+Blueberry', '-Apple'],
        [2, 4],
      ],
    );
    list.deselect(2);
    assert.deepEqual([list.isSelected(2), list.isSelected(4)], [false, true]);
  });

  it('selects ranges with LB_EXTENDED', async () => {
    const { list } = await listBox(wx.LB_EXTENDED);
    pointerOn(list).click(50, middleOf(list, 1));
    press('shift+Down', 'shift+Down');
    pointerOn(list, wx.MOD_CONTROL).click(50, middleOf(list, 2));
    assert.deepEqual(list.getSelections(), [1, 3]);
  });

  it('scrolls through 100,000 items', async () => {
    const { list } = await listBox(
      0,
      Array.from({ length: 100_000 }, (_, index) => `Item ${index}`),
    );
    list.setFirstItem('Item 5000');
    assert.deepEqual([list.getTopItem(), list.hitTest(20, 10), list.hitTest(-1, 10)], [5000, 5000, wx.NOT_FOUND]);
    list.ensureVisible(99_999);
    assert.ok(Math.abs(list.getTopItem() + list.getCountPerPage() - 100_000) <= 1);
  });

  it("gives an unhandled double click to the dialog's default action", async () => {
    const dialog = new wx.Dialog(null, { title: 'Pick' });
    const list = new wx.ListBox(dialog, { choices: FRUIT, size });
    const seen: wx.Window[] = [];
    dialog.onDefaultAction = (item) => void seen.push(item);
    dialog.show();
    await t.app.whenIdle();
    pointerOn(list).doubleClick(50, middleOf(list, 1));
    assert.ok(seen.length === 1 && seen[0] === list);
  });

  it('checks items by click, tap and Space, and shows it', async () => {
    const { list, log } = await shown((parent) => new wx.CheckListBox(parent, { choices: FRUIT, size }));
    await t.app.whenIdle();
    const before = presentedPixels(list);
    list.check(4);
    await t.app.whenIdle();
    assert.notDeepEqual(presentedPixels(list), before);
    pointerOn(list).click(18, middleOf(list, 0));
    touchOn(list).tap(18, middleOf(list, 1));
    press('Down', 'Space');
    list.delete(0);
    assert.deepEqual(log, ['check 0', 'check 1', '+Blueberry', 'check 2']);
    assert.deepEqual(list.getCheckedItems(), [0, 1, 3]);
  });
});
