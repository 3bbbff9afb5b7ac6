import assert from 'node:assert/strict';
import { accessibleOf, applicationObject, focusedObject, trackChanges } from '../../src/accessibility/model.js';
import type { AccessibleChange, AccessibleObject, ChangeTracking } from '../../src/accessibility/model.js';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';
import { press, type } from '../support/input.js';

const childrenOf = (object: AccessibleObject) =>
  Array.from({ length: object.childCount }, (_, at) => object.childAt(at)!);
const label = (object: AccessibleObject | null) => `${object?.role}: ${object?.name}`;
const labels = (object: AccessibleObject) => childrenOf(object).map(label);
const walk = (object: AccessibleObject): AccessibleObject[] => [object, ...childrenOf(object).flatMap(walk)];
const find = (wanted: string) =>
  walk(applicationObject()).find((each) => label(each) === wanted) ?? assert.fail(wanted);
const act = (object: AccessibleObject, name = 'click') => object.actions.find((each) => each.name === name)!.perform();

function summary(change: AccessibleChange) {
  const detail =
    change.type === 'state'
      ? `${change.isSet ? '+' : '-'}${change.state}`
      : [
          change.type,
          'offset' in change && change.offset,
          'text' in change && change.text,
          'index' in change && change.index,
        ]
          .filter((part) => part !== false)
          .join(' ');
  return `${change.object.name} ${detail}`.trim();
}

describe('the accessible tree', () => {
  const t = useApp();
  let tracking: ChangeTracking | undefined;
  let frame: wx.Frame;
  let panel: wx.Panel;
  let heard: string[] = [];
  const settle = async () => {
    await t.app.whenIdle();
    await new Promise(setImmediate);
  };
  const listen = async () => {
    await settle();
    tracking = trackChanges((change) => heard.push(summary(change)));
  };
  /** Makes a change, and checks that it is reported without being asked for. */
  const hears = async (change: () => unknown, ...wanted: string[]) => {
    heard = [];
    change();
    await settle();
    for (const each of wanted) assert.ok(heard.includes(each), `"${each}" is not in: ${heard.join(' | ')}`);
  };
  const count = (window: wx.EvtHandler, eventType: wx.EventType<wx.CommandEvent>) => {
    const values: number[] = [];
    window.bind(eventType, (event) => void values.push(event.getInt()));
    return values;
  };

  beforeEach(() => ({ frame, panel } = showPanel(500, 400)));
  afterEach(() => tracking?.stop());

  it('gives every control a role and a name, in a tree that agrees with itself', async () => {
    new wx.Button(panel, { label: '&Save', name: 'save' });
    new wx.StaticText(panel, { label: '&Town' });
    new wx.TextCtrl(panel);
    new wx.TextCtrl(panel, { hint: 'PIN', style: wx.TE_PASSWORD });
    new wx.CheckBox(panel, { label: 'Wrap' });
    new wx.RadioBox(panel, { label: 'Size', choices: ['S', 'L'] });
    new wx.Slider(panel).setToolTip('Volume');
    new wx.Gauge(panel);
    new wx.SpinCtrl(panel);
    new wx.ComboBox(panel, { choices: ['a', 'b'] });
    new wx.ListBox(panel, { choices: Array.from({ length: 30 }, String) });
    const book = new wx.Notebook(panel, { size: { width: 200, height: 100 } });
    book.addPage(new wx.Panel(book), 'One');
    frame.createStatusBar().setStatusText('Ready');
    await settle();
    assert.deepEqual(labels(accessibleOf(panel)), [
      ...['push button: Save', 'label: Town', 'text: Town', 'password text: PIN', 'check box: Wrap', 'grouping: Size'],
      ...['slider: Volume', 'progress bar: ', 'spin button: ', 'combo box: ', 'list box: ', 'page tab list: '],
    ]);
    for (const object of walk(applicationObject()).slice(1)) {
      assert.equal(object.parent?.childAt(object.indexInParent), object, label(object));
      assert.ok(object.states.has('enabled'), label(object));
    }
    assert.deepEqual(labels(find('grouping: Size')), ['radio button: S', 'radio button: L']);
    assert.deepEqual(labels(find('status bar: ')), ['label: Ready']);
    assert.deepEqual(find('text: Town').relations, [{ type: 'labelled by', targets: [find('label: Town')] }]);
    const save = find('push button: Save');
    assert.deepEqual([save.id, save.actions[0]?.keyBinding], ['save', '<Alt>s']);
    assert.deepEqual(save.extents, save.window?.getScreenRect());
  });

  it('acts as the user does, and refuses where the user could not', async () => {
    const button = new wx.Button(panel, { label: 'Go' });
    const clicks = count(button, wx.EVT_BUTTON);
    const object = accessibleOf(button);
    const [action] = object.actions;
    assert.equal(act(object), true);
    panel.disable();
    assert.equal(act(object), false);
    panel.enable();
    await listen();
    const dialog = new wx.MessageDialog(frame, { message: 'Sure?', style: wx.YES_NO });
    let answer;
    await hears(
      () => (answer = dialog.showModal()),
      `${dialog.getTitle()} window-activated`,
      `${dialog.getTitle()} +showing`,
    );
    assert.equal(act(object), false);
    assert.deepEqual([accessibleOf(dialog).role, accessibleOf(dialog).description], ['alert', 'Sure?']);
    act(find('push button: No'));
    assert.equal(await answer, wx.ID_NO);
    await hears(() => button.destroy(), 'child-removed 0', 'defunct');
    assert.deepEqual([action?.perform(), [...object.states], object.name, clicks.length], [false, ['defunct'], '', 1]);
  });

  it('reads, edits and follows text, and hides a password', async () => {
    const field = new wx.TextCtrl(panel, {
      value: 'one\ntwo',
      hint: 'F',
      style: wx.TE_MULTILINE,
      size: { width: 200, height: 90 },
    });
    const secret = new wx.TextCtrl(panel, { value: 'abc', hint: 'P', style: wx.TE_PASSWORD });
    const edits = count(field, wx.EVT_TEXT);
    const text = () => accessibleOf(field).text!;
    await listen();
    assert.deepEqual(
      [text().lineAt(1), text().lineAt(5)],
      [
        { start: 0, end: 4 },
        { start: 4, end: 7 },
      ],
    );
    const { x, y, width } = text().characterExtents(5);
    assert.deepEqual(
      [x + 1, x + width - 2].map((at) => text().offsetAt({ x: at, y: y + 2 })),
      [5, 5],
    );
    await hears(() => text().replace(0, 3, 'six!'), 'F text-removed 0 one', 'F text-inserted 0 six!', 'F caret 4');
    await hears(() => text().select(1, 3), 'F text-selection');
    assert.deepEqual([field.getValue(), field.getStringSelection(), edits.length], ['six!\ntwo', 'ix', 1]);
    await hears(() => field.setEditable(false), 'F -editable');
    assert.equal(text().replace(0, 1, ''), false);
    await hears(() => secret.setFocus(), 'P +focused', 'P focus');
    secret.setInsertionPointEnd();
    await hears(() => type('d'), 'P text-inserted 3 •');
    assert.equal(accessibleOf(secret).text?.content, '••••');
  });

  it('sets values with events, and reports those that the program sets', async () => {
    const slider = new wx.Slider(panel, { label: 'S', max: 10 });
    const spin = new wx.SpinCtrl(panel, { label: 'N', max: 10 });
    const gauge = new wx.Gauge(panel, { label: 'G', size: { width: 10, height: 10 } });
    const box = new wx.CheckBox(panel, { label: 'C' });
    const [slid, spun] = [count(slider, wx.EVT_SLIDER), count(spin, wx.EVT_SPINCTRL)];
    await listen();
    await hears(() => accessibleOf(slider).value?.set(99), 'S value');
    await hears(() => accessibleOf(spin).value?.set(4), 'N value', 'N text-inserted 0 4');
    assert.deepEqual(
      [slid, spun, accessibleOf(slider).value?.set(NaN), accessibleOf(gauge).value?.set(1)],
      [[10], [4], false, false],
    );
    await hears(() => gauge.setValue(50), 'G value');
    await hears(() => gauge.setValue(51), 'G value');
    await hears(() => box.setValue(true), 'C +checked');
    await hears(() => box.setLabel('D'), 'D name');
    await hears(() => panel.disable(), 'D -enabled');
    await hears(() => panel.hide(), 'D -showing');
    await hears(() => frame.setTitle('New'), 'New name');
    await hears(() => new wx.Button(panel), 'child-added 4');
    await hears(() => undefined);
    assert.deepEqual(heard, []);
  });

  it('keeps a list item its object, and follows the current row', async () => {
    const list = new wx.CheckListBox(panel, { label: 'L', choices: ['a', 'b'] });
    const [chosen, toggled] = [count(list, wx.EVT_LISTBOX), count(list, wx.EVT_CHECKLISTBOX)];
    const b = accessibleOf(list).childAt(1)!;
    list.setFocus();
    await listen();
    await hears(() => list.insert('z', 0), 'L rows');
    assert.equal(accessibleOf(list).childAt(2), b);
    await hears(() => accessibleOf(list).selection?.select(2), 'L selection', 'L active-descendant', 'b focus');
    await hears(() => act(b, 'toggle'), 'b +checked');
    await hears(() => press('up'), 'a focus', 'b -focused', 'b -selected');
    assert.deepEqual([chosen, toggled], [[2, 1], [2]]);
    list.delete(2);
    assert.ok(b.isDefunct);
  });

  it('makes the rows of a huge table on demand', async () => {
    let asked = 0;
    class Huge extends wx.ListCtrl {
      override onGetItemText(row: number, column: number) {
        asked++;
        return `${row}/${column}`;
      }
    }
    const list = new Huge(panel, { style: wx.LC_REPORT | wx.LC_VIRTUAL, size: { width: 300, height: 200 } });
    for (const heading of ['A', 'B']) list.appendColumn(heading, wx.LIST_FORMAT_LEFT, 100);
    list.setItemCount(1_000_000);
    const sorted: number[] = [];
    list.bind(wx.EVT_LIST_COL_CLICK, (event) => void sorted.push(event.getColumn()));
    await listen();
    const object = accessibleOf(list);
    const cell = object.table!.cellAt(999_999, 1)!;
    assert.deepEqual(
      [label(cell), cell.parent?.indexInParent, cell.states.has('showing')],
      ['table cell: 999999/1', 1_000_001, false],
    );
    await hears(() => cell.grabFocus(), '999999/0, 999999/1 focus');
    assert.ok(cell.states.has('showing'));
    assert.equal(object.childAtPoint(cell.extents!)?.childAtPoint(cell.extents!), cell);
    act(object.table!.headerAt(1)!);
    assert.deepEqual(sorted, [1]);
    assert.ok(asked < 500, `${asked} cells were read`);
  });

  it('describes trees, choices and tabs', async () => {
    const tree = new wx.TreeCtrl(panel);
    tree.appendItem(tree.addRoot('root'), 'leaf');
    const choice = new wx.Choice(panel, { label: 'C', choices: ['x', 'y'] });
    const picked = count(choice, wx.EVT_CHOICE);
    const book = new wx.Notebook(panel, { size: { width: 200, height: 100 } });
    for (const title of ['One', 'Two']) book.addPage(new wx.Panel(book), title);
    await listen();
    tracking?.watch(find('tree item: root'));
    await hears(() => act(find('tree item: root'), 'expand or contract'), 'root +expanded');
    assert.equal(find('tree item: leaf').attributes.level, '2');
    await hears(() => act(accessibleOf(choice), 'press'), 'C +expanded');
    await hears(() => press('down'), `${choice.getString(choice.getSelection() + 1)} focus`);
    await hears(() => act(find('list item: y')), 'C selection', 'C focus');
    assert.deepEqual(picked, [1]);
    await hears(() => find('page tab: Two').grabFocus(), 'Two +selected', 'Two focus');
    assert.equal(book.getSelection(), 1);
  });

  it('describes menus, open or not, and tools', async () => {
    const [bar, file, recent] = [new wx.MenuBar(), new wx.Menu(), new wx.Menu()];
    const save = file.append(1, '&Save\tCtrl+S');
    file.appendSubMenu(recent, 'Recent');
    recent.appendCheckItem(2, 'Keep');
    bar.append(file, '&File');
    frame.setMenuBar(bar);
    const tools = frame.createToolBar();
    tools.addTool(3, 'Cut', wx.ArtProvider.getBitmap(wx.ART_CUT));
    tools.realize();
    const ids: number[] = [];
    frame.bind(wx.EVT_MENU, (event) => void ids.push(event.getId()));
    await listen();
    assert.equal(find('menu item: Save').actions[0]?.keyBinding, 's;<Alt>f:s;<Control>s');
    act(find('menu item: Save'));
    await hears(() => act(find('menu: File')), 'File +expanded', 'Save focus', 'Save +showing');
    await hears(() => act(find('menu: Recent')), 'Keep focus');
    assert.equal(focusedObject(), find('check menu item: Keep'));
    await hears(() => act(find('check menu item: Keep')), 'Keep +checked', 'File -expanded');
    await hears(() => save.enable(false), 'Save -enabled');
    assert.equal(act(find('menu item: Save')), false);
    act(find('push button: Cut'));
    assert.deepEqual(ids, [1, 2, 3]);

    const menu = new wx.Menu();
    menu.append(7, 'Copy');
    const answer = panel.getPopupMenuSelectionFromUser(menu, { x: 5, y: 5 });
    await settle();
    assert.equal(find('menu item: Copy').parent?.role, 'popup menu');
    act(find('menu item: Copy'));
    assert.equal(await answer, 7);
  });

  it('names the controls of standard dialogs, and follows labels and tips', async () => {
    const dialog = new wx.TextEntryDialog(frame, { message: 'Town?' });
    assert.ok(labels(accessibleOf(dialog)).includes('text: Town?'));
    const text = new wx.StaticText(panel, { label: 'Old' });
    const field = new wx.TextCtrl(panel);
    await listen();
    await hears(() => text.setLabel('New'), 'New text-inserted 0 New');
    assert.equal(heard.filter((each) => each === 'New name').length, 2);
    for (const tip of ['first', 'second']) await hears(() => field.setToolTip(tip), 'New description');
  });

  it('closes a frame by its title bar', async () => {
    let closes = 0;
    frame.bind(wx.EVT_CLOSE, () => void closes++);
    await settle();
    act(find('push button: Close'));
    await settle();
    assert.equal(closes, 1);
  });

  it('lets a program describe a window and what it draws', async () => {
    const window = new wx.Window(panel, { position: { x: 10, y: 10 }, size: { width: 90, height: 90 } });
    let pressed = 0;
    const key = new wx.Accessible({
      role: 'push button',
      name: 'Key',
      rect: { x: 5, y: 5, width: 20, height: 20 },
      actions: [{ name: 'click', shortcut: 'Ctrl+K', run: () => pressed++ }],
    });
    class Pad extends wx.Accessible {
      override getChildren() {
        return [key];
      }
    }
    const pad = new Pad({ name: 'Pad' });
    window.setAccessible(pad);
    window.setFocus();
    await listen();
    const object = find('push button: Key');
    assert.deepEqual([window.getAccessible(), label(object.parent)], [pad, 'panel: Pad']);
    assert.equal(object.extents?.x, window.clientToScreen({ x: 5, y: 5 }).x);
    assert.deepEqual([act(object), pressed, object.actions[0]?.keyBinding], [true, 1, ';;<Control>k']);
    await hears(() => key.update({ states: { focused: true, checked: true } }), 'Key focus', 'Key +checked');
    await hears(() => pad.announce('Done'), 'Pad announcement Done');
    assert.throws(() => panel.setAccessible(pad), /setAccessible: the Accessible belongs to/);
    assert.throws(() => window.setAccessible({ role: 'knob' as never }), /a role such as/);
    await hears(() => window.setAccessible(null), 'name', 'child-removed 0', 'defunct');
    tracking?.stop();
    await hears(() => window.setLabel('quiet'));
    assert.deepEqual(heard, []);
  });
});
