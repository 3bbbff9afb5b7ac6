import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { RowSelection } from '../../src/controls/rows/row-selection.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const FRUIT = ['Apple', 'Banana', 'Blueberry', 'Cherry', 'Date'];
const size = { width: 300, height: 240 };

class Numbers extends wx.ListCtrl {
  asked = new Set<number>();
  override onGetItemText(item: number, column: number) {
    this.asked.add(item);
    return `${item}:${column}`;
  }
}

describe('RowSelection', () => {
  it('agrees with an array of flags', () => {
    const step = fc.tuple(fc.constantFrom('add', 'remove', 'insert', 'delete'), fc.nat(20), fc.nat(5));
    const property = fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      const flags = new Array<boolean>(300).fill(false);
      let rows = RowSelection.EMPTY;
      for (const [kind, at, count] of steps) {
        const range = RowSelection.of(at + count, at);
        if (kind === 'insert') {
          flags.splice(at, 0, ...new Array<boolean>(count).fill(false));
          rows = rows.inserted(at, count);
        } else if (kind === 'delete') {
          flags.splice(at, count);
          rows = rows.deleted(at, count);
        } else {
          flags.fill(kind === 'add', at, at + count + 1);
          rows = kind === 'add' ? rows.union(range) : rows.minus(range);
        }
      }
      const expected = flags.flatMap((flag, row) => (flag ? [row] : []));
      assert.deepEqual([...rows], expected);
      assert.ok(rows.equals(RowSelection.from(expected)) && flags.every((flag, row) => rows.has(row) === flag));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('ListCtrl', () => {
  const t = useApp();

  async function ready<List extends wx.ListCtrl>(list: List) {
    list.appendColumn('Name', wx.LIST_FORMAT_LEFT, 150);
    list.appendColumn('Letters', wx.LIST_FORMAT_RIGHT, 100);
    if (list.isVirtual()) list.setItemCount(1_000_000);
    else for (const name of FRUIT) list.setItemData(list.append([name, `${name.length}`]), name);
    list.setFocus();
    await t.app.whenIdle();
    return list;
  }
  const fruit = (style = 0) => ready(new wx.ListCtrl(showPanel(300, 240).panel, { size, style: wx.LC_REPORT | style }));
  const numbers = () => ready(new Numbers(showPanel(300, 240).panel, { size, style: wx.LC_REPORT | wx.LC_VIRTUAL }));
  const at = (list: wx.ListCtrl, item: number, x = 80) => [x, list.getItemRect(item).y + 10] as const;
  const all = (list: wx.ListCtrl) => Array.from({ length: list.getItemCount() }, (_, item) => item);
  const selected = (list: wx.ListCtrl) => all(list).filter((item) => list.isSelected(item));
  const labels = (list: wx.ListCtrl) => all(list).map((item) => list.getItemText(item));
  function record(list: wx.ListCtrl, types: Record<string, wx.EventType<wx.ListEvent>>) {
    const log: string[] = [];
    for (const [name, kind] of Object.entries(types)) {
      list.bind(kind, (event) => void log.push(`${name} ${Math.max(event.getIndex(), event.getColumn())}`));
    }
    return log;
  }

  it('selects by click, Shift and Ctrl, and activates by double click', async () => {
    const list = await fruit();
    const log = record(list, {
      on: wx.EVT_LIST_ITEM_SELECTED,
      off: wx.EVT_LIST_ITEM_DESELECTED,
      open: wx.EVT_LIST_ITEM_ACTIVATED,
      menu: wx.EVT_LIST_ITEM_RIGHT_CLICK,
    });
    pointerOn(list).click(...at(list, 1));
    pointerOn(list, wx.MOD_SHIFT).click(...at(list, 3));
    pointerOn(list, wx.MOD_CONTROL).click(...at(list, 2));
    assert.deepEqual(selected(list), [1, 3]);
    assert.deepEqual(log.splice(0), ['on 1', 'on 2', 'on 3', 'off 2']);
    pointerOn(list).doubleClick(...at(list, 3));
    pointerOn(list, 0, 3).click(...at(list, 0));
    assert.deepEqual(log, ['off 1', 'open 3', 'off 3', 'on 0', 'menu 0']);
  });

  it('follows the keys', async () => {
    const list = await fruit();
    const log = record(list, { open: wx.EVT_LIST_ITEM_ACTIVATED });
    press('Down', 'shift+Down', 'ctrl+Down', 'ctrl+Down', 'ctrl+Space', 'Enter');
    assert.deepEqual([selected(list), log], [[0, 1, 3], ['open 3']]);
    press('ctrl+a');
    assert.equal(list.getSelectedItemCount(), 5);
    press('Home');
    type('bl');
    assert.deepEqual(selected(list), [2]);
    list.setSingleStyle(wx.LC_SINGLE_SEL);
    press('shift+End', 'ctrl+a');
    assert.deepEqual(selected(list), [4]);
  });

  it('rings the current row when it is not the selection', async () => {
    const list = await fruit();
    press('Down');
    await t.app.whenIdle();
    const ring = wx.getTheme().colours.focusRing.pixel;
    assert.ok(!presentedPixels(list).includes(ring));
    press('ctrl+Down');
    await t.app.whenIdle();
    assert.ok(presentedPixels(list).includes(ring));
  });

  it('selects by a tap, and scrolls by a drag without selecting', async () => {
    const list = await numbers();
    const finger = touchOn(list);
    finger.tap(...at(list, 1));
    finger.down(80, 200);
    finger.move(80, 60);
    finger.up(80, 60);
    assert.ok(list.getTopItem() >= 3);
    assert.deepEqual([list.getFirstSelected(), list.getSelectedItemCount()], [1, 1]);
  });

  it('clicks headings and resizes columns, unless vetoed', async () => {
    const list = await fruit();
    const log = record(list, {
      click: wx.EVT_LIST_COL_CLICK,
      end: wx.EVT_LIST_COL_END_DRAG,
      menu: wx.EVT_LIST_COL_RIGHT_CLICK,
    });
    const drag = (device: ReturnType<typeof touchOn | typeof pointerOn>, from: number, to: number) => {
      device.down(from, 10);
      device.move(to, 10);
      device.up(to, 10);
    };
    pointerOn(list).click(200, 10);
    pointerOn(list, 0, 3).click(20, 10);
    drag(pointerOn(list), 150, 120);
    drag(touchOn(list), 130, 180);
    list.bind(wx.EVT_LIST_COL_BEGIN_DRAG, (event) => event.veto());
    drag(pointerOn(list), 170, 100);
    assert.deepEqual([list.getColumnWidth(0), log], [170, ['click 1', 'menu 0', 'end 0', 'end 0']]);
    list.setColumnWidth(0, wx.LIST_AUTOSIZE);
    const room = list.getItemRect(2, wx.LIST_RECT_LABEL).width - list.getTextExtent('Blueberry').width;
    assert.ok(room >= 0 && room <= 1);
    list.setColumnWidth(1, wx.LIST_AUTOSIZE_USEHEADER);
    assert.equal(list.getColumnWidth(0) + list.getColumnWidth(1), list.getClientSize().width);
  });

  it('keeps selection, data and cells with their items', async () => {
    const list = await fruit();
    list.select(1);
    list.focus(1);
    list.insertItem(0, 'Fig');
    list.setItemData(0, 'Fig');
    list.deleteItem(1);
    list.sortItems<string>((a, b) => b.localeCompare(a));
    list.insertColumn(1, 'New');
    assert.deepEqual(labels(list), ['Fig', 'Date', 'Cherry', 'Blueberry', 'Banana']);
    assert.deepEqual([selected(list), list.getFocusedItem(), list.getItemText(4, 2)], [[4], 4, '6']);
    assert.deepEqual([list.findItem(-1, 'b', true), list.findItem(0, 'b'), list.findItemData(0, 'Date')], [3, -1, 1]);
    assert.equal(list.getNextItem(-1, wx.LIST_NEXT_ALL, wx.LIST_STATE_SELECTED), 4);
    assert.equal(list.getNextItem(4, wx.LIST_NEXT_ABOVE), 3);
    list.setSingleStyle(wx.LC_SORT_DESCENDING);
    assert.equal(list.insertItem(0, 'Elder'), 1);
  });

  it('checks by click and Space', async () => {
    const list = await fruit();
    list.enableCheckBoxes();
    const log = record(list, { on: wx.EVT_LIST_ITEM_CHECKED, off: wx.EVT_LIST_ITEM_UNCHECKED });
    pointerOn(list).click(...at(list, 0, 15));
    touchOn(list).tap(...at(list, 2, 15));
    assert.deepEqual(selected(list), []);
    press('Down', 'Space');
    assert.deepEqual([log, list.isItemChecked(2)], [['on 0', 'on 2', 'off 0'], true]);
  });

  it('edits labels, following the item as others come', async () => {
    const list = await fruit(wx.LC_EDIT_LABELS);
    press('Down', 'F2');
    type('Lime');
    list.insertItem(0, 'Fig');
    press('Enter', 'F2');
    type('no');
    press('Escape');
    list.bind(wx.EVT_LIST_END_LABEL_EDIT, (event) => event.veto());
    press('F2');
    type('no\n');
    assert.deepEqual(labels(list).slice(0, 3), ['Fig', 'Lime', 'Banana']);
    assert.ok(list.hasFocus() && list.getEditControl() === null);
    list.editLabel(0);
    list.deleteItem(0);
    assert.equal(list.getEditControl(), null);
  });

  it('asks a virtual list only for what scrolls into view, and shows the same as a repaint', async () => {
    const list = await numbers();
    press('End', 'ctrl+a');
    assert.equal(list.getSelectedItemCount(), 1_000_000);
    await t.app.whenIdle();
    assert.ok(list.isVisible(999_999) && list.asked.size < 25);
    list.asked.clear();
    list.scrollList(0, -20);
    await t.app.whenIdle();
    assert.ok(list.asked.size > 0 && list.asked.size <= 2, `${list.asked.size} rows were painted`);
    list.setColumnWidth(0, 400);
    await t.app.whenIdle();
    list.scrollList(37, -11);
    await t.app.whenIdle();
    const scrolled = presentedPixels(list);
    list.refresh();
    await t.app.whenIdle();
    assert.ok(presentedPixels(list).every((pixel, index) => pixel === scrolled[index]));
    list.setItemCount(3);
    assert.deepEqual([list.getSelectedItemCount(), list.getFocusedItem(), list.getTopItem()], [3, 2, 0]);
  });

  it("shows an item's image and colour", async () => {
    const list = await fruit();
    const images = new wx.ImageList(16, 16);
    const strip = new wx.Bitmap(32, 16);
    strip.clear('#ff0000');
    images.add(strip);
    list.setImageList(images);
    list.setItemImage(0, 1);
    list.setItemBackgroundColour(3, '#00ff00');
    const shot = await t.shot();
    assert.equal(shot.boundsOf('#ff0000')?.width, 16);
    assert.equal(shot.boundsOf('#00ff00')?.height, list.getItemRect(3).height);
    const hit = list.hitTest(list.getItemRect(0, wx.LIST_RECT_ICON));
    assert.deepEqual(hit, { item: 0, column: 0, flags: wx.LIST_HITTEST_ONITEMICON });
  });

  it('refuses bad input, and survives a handler that destroys it', async () => {
    const list = await fruit();
    assert.throws(() => list.getItemText(5), /getItemText: there is no item 5; pass 0 to 4/);
    assert.throws(() => list.setItem(0, 2, 'x'), /no column 2/);
    assert.throws(() => list.append(['a', 'b', 'c']), /no column 2/);
    assert.throws(() => list.setItemCount(1), /LC_VIRTUAL/);
    assert.deepEqual(labels(list), FRUIT);
    list.bind(wx.EVT_LIST_ITEM_SELECTED, () => void list.destroy());
    pointerOn(list).click(...at(list, 0));
    assert.ok(list.isDestroyed());
  });
});

onDesktops('ListCtrl with real input', (kind) => {
  const t = useApp({ kind });

  it('edits after a slow second click, selects all and scrolls', async () => {
    const list = new wx.ListCtrl(showPanel(300, 240).panel, { size, style: wx.LC_LIST | wx.LC_EDIT_LABELS });
    for (let item = 0; item < 50; item++) list.append([`Item ${item}`]);
    list.setItemBackgroundColour(2, '#00ff00');
    list.select(2);
    const row = (await t.shot()).boundsOf('#00ff00')!;
    const input = t.compositor.input!;
    await input.move(row.x + 40, row.y + 10);
    await input.click();
    await waitFor(() => list.getEditControl()?.hasFocus() === true);
    await input.type('New');
    for (const key of ['Return', 'ctrl+a', 'ctrl+space']) await input.key(key);
    await input.wheel(2);
    await waitFor(() => list.getTopItem() === 6);
    assert.deepEqual([list.getItemText(2), list.getSelectedItemCount()], ['New', 49]);
  });
});
