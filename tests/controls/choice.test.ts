import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { DropDownList } from '../../src/controls/choices/drop-down-list.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';

const choices = ['Apple', 'Banana', 'Blueberry', 'Cherry', 'Date'];
const position = { x: 20, y: 20 };

function listOf(control: wx.Window) {
  const popups = control[NODE].children.filter((child) => child.isShown);
  return popups.flatMap((popup) => popup.children.map(({ window }) => window)).find((w) => w instanceof DropDownList)!;
}

/** A row's middle, from the corner of another window. */
function rowIn(from: wx.Window, list: DropDownList, row: number): [number, number] {
  const { x, y } = from.screenToClient(list.clientToScreen({ x: 30, y: list.rowRect(row).y + 10 }));
  return [x, y];
}

function record(window: wx.Window) {
  const log: string[] = [];
  const types = [wx.EVT_CHOICE, wx.EVT_COMBOBOX, wx.EVT_COMBOBOX_DROPDOWN, wx.EVT_COMBOBOX_CLOSEUP];
  for (const kind of [...types, wx.EVT_TEXT, wx.EVT_TEXT_ENTER]) {
    window.bind(kind, (event) => void log.push(`${kind.name.slice(4)} ${event.getString()}`.trim()));
  }
  return log;
}

describe('drop-down lists', () => {
  const t = useApp();

  async function shown<T extends wx.Window>(make: (parent: wx.Window) => T) {
    const { panel } = showPanel();
    const control = make(panel);
    const other = new wx.Choice(panel, { position: { x: 200, y: 20 } });
    await t.app.whenIdle();
    control.setFocus();
    return { control, other, panel, log: record(panel) };
  }
  const choice = (items = choices) => shown((parent) => new wx.Choice(parent, { choices: items, position }));
  const combo = (style = 0) => shown((parent) => new wx.ComboBox(parent, { choices, position, style }));

  it('opens below on a click, at least as wide, and picks on the next', async () => {
    const { control, log } = await choice();
    control.setSize(170, 34);
    pointerOn(control).click();
    await t.app.whenIdle();
    const list = listOf(control);
    assert.ok(list.getParent()!.getSize().width >= 170);
    assert.ok(control.hasFocus());
    pointerOn(list).click(...rowIn(list, list, 3));
    assert.deepEqual([log, control.isPopupShown(), control.hasFocus()], [['CHOICE Cherry'], false, true]);
  });

  it('picks by press, drag and release', async () => {
    const { control, log } = await choice();
    pointerOn(control).down();
    await t.app.whenIdle();
    const at = rowIn(control, listOf(control), 1);
    pointerOn(control).move(...at);
    assert.equal(control.getCurrentSelection(), 1);
    pointerOn(control).up(...at);
    assert.deepEqual(log, ['CHOICE Banana']);
  });

  it('picks by touch, and scrolls a long list under a finger', async () => {
    const { control, log } = await choice(Array.from({ length: 200 }, (_, index) => `Item ${index}`));
    control.setSelection(100);
    touchOn(control).tap();
    await t.app.whenIdle();
    const list = listOf(control);
    const [top] = list.visibleRows();
    assert.ok(top > 90 && top < 100);
    const finger = touchOn(list);
    finger.down(30, 200);
    for (const y of [170, 140, 100]) finger.move(30, y);
    assert.ok(list.visibleRows()[0] > top);
    finger.up(30, 100);
    list.scrollToRow(0);
    finger.tap(...rowIn(list, list, 2));
    assert.deepEqual(log, ['CHOICE Item 2']);
  });

  it('takes arrows and letters, closed or open', async () => {
    const { control, other, log } = await choice();
    press('Down', 'Up', 'End');
    type('bl');
    press('F4', 'Home');
    type('c');
    assert.deepEqual([control.getSelection(), control.getCurrentSelection()], [2, 3]);
    press('Enter', 'Space', 'Down', 'Tab');
    assert.deepEqual(
      log,
      ['Apple', 'Date', 'Banana', 'Blueberry', 'Cherry', 'Date'].map((text) => `CHOICE ${text}`),
    );
    assert.ok(other.hasFocus());
  });

  it('closes on a press outside, which goes no further', async () => {
    const { control, other, log } = await choice();
    for (const target of [other, control]) {
      press('alt+Down', 'Down');
      await t.app.whenIdle();
      pointerOn(target).click();
      assert.deepEqual([control.isPopupShown(), control.hasFocus(), log], [false, true, []]);
    }
  });

  it('works in a modal dialog, where Escape closes only the list', async () => {
    const dialog = new wx.Dialog(showPanel(500, 400).frame, { title: 'Pick', size: { width: 250, height: 150 } });
    const control = new wx.Choice(dialog, { choices, position });
    const result = dialog.showModal();
    await t.app.whenIdle();
    pointerOn(control).click();
    press('Down', 'Escape');
    assert.deepEqual([control.isPopupShown(), control.getSelection(), dialog.isShown()], [false, -1, true]);
    pointerOn(control).click();
    await t.app.whenIdle();
    const list = listOf(control);
    pointerOn(list).click(...rowIn(list, list, 4));
    assert.equal(control.getSelection(), 4);
    dialog.endModal(wx.ID_OK);
    await result;
  });

  it('flips above at the bottom of the screen', async () => {
    const { control, panel } = await choice();
    (panel.getParent() as wx.Frame).showFullScreen(true);
    await waitFor(() => panel.getSize().height >= 400);
    control.move(20, panel.getClientSize().height - 40);
    press('F4');
    await t.app.whenIdle();
    const { y, height } = listOf(control).getScreenRect();
    assert.ok(y + height <= control.getScreenPosition().y);
  });

  it('follows changes while open', async () => {
    const { control, other, log } = await choice();
    press('F4', 'End');
    await t.app.whenIdle();
    control.delete(0);
    await t.app.whenIdle();
    press('Enter', 'F4');
    control.clear();
    press('Down');
    await t.app.whenIdle();
    assert.deepEqual([log, control.isPopupShown()], [['CHOICE Date'], false]);
    control.set(choices);
    press('F4');
    control.disable();
    assert.ok(!control.isPopupShown());
    control.enable();
    pointerOn(control).click();
    await t.app.whenIdle();
    control.destroy();
    await t.app.whenIdle();
    other.append('Only');
    press('Down');
    assert.equal(other.getSelection(), 0);
  });

  it('lets a handler of any event destroy a combo box', async () => {
    for (const kind of [wx.EVT_COMBOBOX_DROPDOWN, wx.EVT_COMBOBOX_CLOSEUP, wx.EVT_TEXT, wx.EVT_COMBOBOX]) {
      const { control } = await combo();
      control.bind(kind, () => void control.destroy());
      press('F4', 'Down', 'Enter');
      await t.app.whenIdle();
      assert.ok(control.isDestroyed());
    }
  });

  it('edits and picks in a combo box, as one tab stop', async () => {
    const { control, other, log } = await combo(wx.TE_PROCESS_ENTER);
    control.setSelection(0);
    control.setInsertionPointEnd();
    type('s\n');
    assert.equal(control.getSelection(), wx.NOT_FOUND);
    pointerOn(control).click(control.getSize().width - 10);
    press('Down', 'Down', 'Enter');
    assert.deepEqual(log, [
      'TEXT Apples',
      'TEXT_ENTER Apples',
      'COMBOBOX_DROPDOWN',
      'COMBOBOX_CLOSEUP',
      'TEXT Banana',
      'COMBOBOX Banana',
    ]);
    press('Down');
    assert.equal(control.getValue(), 'Blueberry');
    control.popup();
    type('x');
    assert.deepEqual([control.getValue(), control.isPopupShown(), control.getChildren()], ['x', false, []]);
    press('Tab');
    assert.ok(other.hasFocus());
    press('shift+Tab');
    assert.ok(control.hasFocus());
  });

  it("lets a combo box's handlers refuse typed characters", async () => {
    const { control } = await combo();
    control.bind(wx.EVT_CHAR, (event) => event.skip(event.getText() !== 'x'));
    type('axb');
    assert.equal(control.getValue(), 'ab');
  });

  it('keeps a read-only combo box to its items', async () => {
    const { control, log } = await combo(wx.CB_READONLY);
    control.setValue('cherry');
    control.setValue('Fig');
    control.popup();
    control.dismiss();
    type('d');
    assert.deepEqual(log, ['TEXT Cherry', 'COMBOBOX_DROPDOWN', 'COMBOBOX_CLOSEUP', 'TEXT Date', 'COMBOBOX Date']);
  });
});

onDesktops('a choice under real input', (kind) => {
  const t = useApp({ kind });

  it('picks by a drag, by two clicks and by keys', async () => {
    const { panel } = showPanel();
    const control = new wx.Choice(panel, { choices, position });
    const { input } = t.compositor;
    panel.setOwnBackgroundColour('#ffeedd');
    const corner = await waitFor(async () => (await t.shot()).boundsOf('#ffeedd'));
    const moveTo = (x: number, y: number) => input.move(corner.x + position.x + x, corner.y + position.y + y);
    const opened = async () => {
      await waitFor(() => control.isPopupShown());
      await t.app.whenIdle();
      return listOf(control);
    };
    await moveTo(20, 15);
    await input.down();
    await moveTo(...rowIn(control, await opened(), 1));
    await input.up();
    await waitFor(() => control.getSelection() === 1);
    await moveTo(20, 15);
    await input.click();
    await moveTo(...rowIn(control, await opened(), 3));
    await input.click();
    await waitFor(() => control.getSelection() === 3);
    await input.key('space');
    await opened();
    await input.key('Down');
    await input.key('Return');
    await waitFor(() => control.getSelection() === 4 && control.hasFocus());
  });
});
