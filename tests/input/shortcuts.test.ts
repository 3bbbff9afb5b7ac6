import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { press, type } from '../support/input.js';

/** A frame, and ways to give it shortcuts that log their own text. */
function showOwner() {
  const { frame, panel } = showPanel();
  const log: string[] = [];
  const bar = new wx.MenuBar();
  const menu = new wx.Menu();
  bar.append(menu, 'Edit');
  frame.setMenuBar(bar);
  let lastId = 100;
  const idFor = (chord: string, event: wx.EventType = wx.EVT_MENU) => {
    frame.bind(event, () => void log.push(chord), { id: ++lastId });
    return lastId;
  };
  const tableOn =
    (window: wx.Window) =>
    (...chords: string[]) =>
      window.setAcceleratorTable(new wx.AcceleratorTable(chords.map((chord) => [chord, idFor(chord)] as const)));
  const add = {
    menu: (...chords: string[]) => chords.map((chord) => menu.append(idFor(chord), `Do\t${chord}`)),
    'frame table': tableOn(frame),
    'panel table': tableOn(panel),
    'hot key'(...chords: string[]) {
      for (const chord of chords) {
        const entry = wx.AcceleratorEntry.create(`\t${chord}`)!;
        frame.registerHotKey(idFor(chord, wx.EVT_HOTKEY), entry.getFlags(), entry.getKeyCode());
      }
    },
  };
  return { frame, panel, bar, log, add, tableOn };
}

const OWNERS = ['menu', 'frame table', 'panel table', 'hot key'] as const;

describe('shortcuts and a focused field', () => {
  const t = useApp();

  const FIELDS: Record<string, (panel: wx.Panel) => () => string> = {
    text(panel) {
      const field = new wx.TextCtrl(panel, { value: '123' });
      field.setFocus();
      return () => field.getValue();
    },
    combo(panel) {
      const field = new wx.ComboBox(panel, { value: '123' });
      field.setFocus();
      return () => field.getValue();
    },
    spin(panel) {
      const field = new wx.SpinCtrl(panel, { value: 123, max: 999 });
      field.setFocus();
      return () => field.getTextValue();
    },
    label(panel) {
      const tree = new wx.TreeCtrl(panel, { style: wx.TR_EDIT_LABELS, size: { width: 200, height: 100 } });
      tree.editLabel(tree.addRoot('123'));
      return () => tree.getEditControl()!.getValue();
    },
  };

  for (const owner of OWNERS) {
    for (const [name, create] of Object.entries(FIELDS)) {
      it(`a ${name} field keeps its keys from a ${owner}`, async () => {
        const { panel, log, add } = showOwner();
        const keys = [
          'Home',
          'Del',
          '7',
          'Right',
          'Space',
          'End',
          'Left',
          'Backspace',
          'Num 5',
          'Shift+End',
          'Num Delete',
        ];
        add[owner](...keys, 'F5', 'Ctrl+S');
        await t.app.whenIdle();
        const textOf = create(panel);
        press(...keys, 'F5', 'Ctrl+S');
        assert.deepEqual([textOf(), log], ['725', ['F5', 'Ctrl+S']]);
        new wx.Button(panel).setFocus();
        press('Del', '7');
        assert.deepEqual(log.slice(2), ['Del', '7']);
      });
    }
  }

  it('edits with Control, and leaves the program an undo that it has no use for', async () => {
    const { panel, log, add } = showOwner();
    add.menu('Ctrl+A', 'Ctrl+Z', 'Ctrl+Y', 'Ctrl+Backspace', 'Ctrl+Shift+A');
    add['hot key']('Ctrl+Home');
    const field = new wx.TextCtrl(panel, { value: 'one two' });
    await t.app.whenIdle();
    field.setFocus();
    press('End', 'Ctrl+Backspace');
    assert.equal(field.getValue(), 'one ');
    press('Ctrl+Z', 'Ctrl+A');
    assert.deepEqual([field.getStringSelection(), log], ['one two', []]);
    press('Ctrl+Z', 'Ctrl+Shift+A', 'Ctrl+Home', 'Ctrl+Y');
    assert.deepEqual([field.getValue(), log], ['one ', ['Ctrl+Z', 'Ctrl+Shift+A', 'Ctrl+Home']]);
  });

  it('takes Enter, Tab and the row keys only where they do something', async () => {
    const { panel, log, add } = showOwner();
    add.menu('Enter', 'Down', 'Tab', 'Del');
    await t.app.whenIdle();
    const commandsIn = (field: wx.Window, ...keys: string[]) => {
      field.setFocus();
      press(...keys);
      return log.splice(0);
    };
    assert.deepEqual(commandsIn(new wx.TextCtrl(panel), 'Enter', 'Down', 'Tab'), ['Enter', 'Down', 'Tab']);
    assert.deepEqual(commandsIn(new wx.TextCtrl(panel, { style: wx.TE_READONLY }), 'Del'), ['Del']);
    const notes = new wx.TextCtrl(panel, { style: wx.TE_MULTILINE | wx.TE_PROCESS_TAB });
    assert.deepEqual([commandsIn(notes, 'Enter', 'Down', 'Tab'), notes.getValue()], [[], '\n\t']);
    const spin = new wx.SpinCtrl(panel, { value: 5 });
    assert.deepEqual([commandsIn(spin, 'Down', 'Enter'), spin.getValue()], [['Enter'], 4]);
    const combo = new wx.ComboBox(panel, { choices: ['a'] });
    assert.deepEqual([commandsIn(combo, 'Down'), combo.getValue()], [[], 'a']);
    const search = new wx.TextCtrl(panel, { style: wx.TE_PROCESS_ENTER });
    search.bind(wx.EVT_TEXT_ENTER, () => void log.push('search'));
    assert.deepEqual(commandsIn(search, 'Enter'), ['search']);
  });

  it("obeys a table on the field itself, but not that of a label editor's tree", async () => {
    const { panel, log, tableOn } = showOwner();
    await t.app.whenIdle();
    for (const Field of [wx.TextCtrl, wx.ComboBox, wx.SpinCtrl]) {
      const field = new Field(panel);
      tableOn(field)('Del');
      field.setFocus();
      press('Del');
    }
    const tree = new wx.TreeCtrl(panel, { style: wx.TR_EDIT_LABELS });
    tableOn(tree)('Del', 'A');
    tree.editLabel(tree.addRoot('old'));
    press('Del');
    type('a');
    assert.deepEqual([log, tree.getEditControl()!.getValue()], [['Del', 'Del', 'Del'], 'a']);
  });
});

/** X11 keycodes. */
const [SHIFT, CTRL, ALT, KEY_2, KEY_6, KEY_8, KEY_A] = [50, 37, 64, 11, 15, 17, 38];

onDesktops('shortcuts on a French keyboard', (kind) => {
  const t = useApp({ kind, keyboardLayout: 'fr' });

  async function heard({ frame, log }: ReturnType<typeof showOwner>, ...keys: number[]) {
    await waitFor(() => frame.isActive());
    await t.compositor.input.keyCode(...keys);
    await waitFor(() => log.length > 0);
    await t.app.whenIdle();
    // A loaded machine may hold any key long enough to repeat.
    return [...new Set(log.splice(0))];
  }

  for (const [index, symbolOwner] of OWNERS.entries()) {
    for (const digitOwner of [OWNERS.at(index - 1)!, OWNERS.at(index - 3)!]) {
      it(`Ctrl+- of a ${symbolOwner} beats Ctrl+6 of a ${digitOwner}`, async () => {
        const scene = showOwner();
        scene.add[digitOwner]('Ctrl+6', 'Ctrl+8');
        scene.add[symbolOwner]('Ctrl+-');
        scene.panel.setFocus();
        assert.deepEqual(await heard(scene, CTRL, KEY_6), ['Ctrl+-']);
        assert.deepEqual(await heard(scene, CTRL, SHIFT, KEY_6), ['Ctrl+6']);
        assert.deepEqual(await heard(scene, CTRL, KEY_8), ['Ctrl+8']);
      });
    }
  }

  it('prefers the symbol within a menu, and runs no digit in place of a disabled item', async () => {
    const scene = showOwner();
    const [, zoomOut] = scene.add.menu('Ctrl+6', 'Ctrl+-', 'Ctrl+8');
    assert.deepEqual(await heard(scene, CTRL, KEY_6), ['Ctrl+-']);
    zoomOut!.enable(false);
    await t.compositor.input.keyCode(CTRL, KEY_6);
    assert.deepEqual(await heard(scene, CTRL, KEY_8), ['Ctrl+8']);
  });

  it("prefers a button's mnemonic é to a shortcut's 2, and types é into a field", async () => {
    const scene = showOwner();
    scene.add.menu('Alt+2', '2', 'Ctrl+8');
    new wx.Button(scene.panel, { label: '&Écrire' }).bind(wx.EVT_BUTTON, () => void scene.log.push('button'));
    assert.deepEqual(await heard(scene, ALT, KEY_2), ['button']);
    const field = new wx.TextCtrl(scene.panel);
    field.setFocus();
    await t.compositor.input.keyCode(KEY_2);
    assert.deepEqual([await heard(scene, CTRL, KEY_8), field.getValue()[0]], [['Ctrl+8'], 'é']);
  });
});

onDesktops('shortcuts on a Russian keyboard', (kind) => {
  const t = useApp({ kind, keyboardLayout: 'ru' });

  it("prefers a button's Cyrillic mnemonic to a menu's Latin one, and leaves a field Ctrl+A", async () => {
    const { frame, panel, bar, log, add } = showOwner();
    bar.append(new wx.Menu(), '&About');
    add.menu('Ctrl+A');
    new wx.Button(panel, { label: '&Файл' }).bind(wx.EVT_BUTTON, () => void log.push('button'));
    await waitFor(() => frame.isActive());
    await t.compositor.input.keyCode(ALT, KEY_A);
    await waitFor(() => log.length > 0);
    const field = new wx.TextCtrl(panel, { value: 'all' });
    field.setFocus();
    await t.compositor.input.keyCode(CTRL, KEY_A);
    await waitFor(() => field.getStringSelection() === 'all');
    assert.deepEqual(log, ['button']);
  });
});
