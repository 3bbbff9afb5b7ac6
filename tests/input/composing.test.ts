import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { keyTarget } from '../../src/input/focus/focus.js';
import { useApp, type Fixture } from '../support/app.js';
import { IS_DESKTOP_RUN, onDesktops } from '../support/desktops.js';
import { middleOf, preeditOf, startFcitx } from '../support/input-methods.js';

async function showForm(t: Fixture) {
  const frame = new wx.Frame(null, { title: 'Composing' });
  const panel = new wx.Panel(frame);
  const at = (y: number) => ({ position: { x: 20, y }, size: { width: 300, height: -1 } });
  const form = {
    frame,
    field: new wx.TextCtrl(panel, at(20)),
    combo: new wx.ComboBox(panel, { choices: ['alpha', 'beta'], ...at(220) }),
    other: new wx.TextCtrl(panel, at(270)),
    button: new wx.Button(panel, { label: 'Send', ...at(320) }),
    log: [] as string[],
  };
  const menu = new wx.Menu();
  menu.append(wx.ID_SAVE, '&Save');
  const bar = new wx.MenuBar();
  bar.append(menu, '&File');
  frame.setMenuBar(bar);
  frame.bind(wx.EVT_MENU_OPEN, () => void form.log.push('menu'));
  frame.bind(wx.EVT_MENU, () => void form.log.push(`save ${form.field.getValue()}`));
  frame.bind(wx.EVT_BUTTON, () => void form.log.push(`send ${form.field.getValue()}`));
  frame.bind(wx.EVT_COMBOBOX_DROPDOWN, () => void form.log.push('open'));
  frame.bind(wx.EVT_COMBOBOX_CLOSEUP, () => void form.log.push('closed'));
  frame.showFullScreen(true, wx.FULLSCREEN_NOBORDER | wx.FULLSCREEN_NOCAPTION);
  frame.show();
  form.field.setFocus();
  await waitFor(() => form.field.hasFocus() && frame.getSize().width === 800);
  await t.app.whenIdle();
  return form;
}

const focusedField = () => keyTarget()!.window as wx.TextCtrl;

function until(actual: () => unknown, expected: unknown) {
  const text = () => JSON.stringify(actual());
  return waitFor(() => text() === JSON.stringify(expected), {
    timeout: 60_000,
    message: () => `${expected}, not ${text()}`,
  });
}

async function click(t: Fixture, window: wx.Window) {
  await t.compositor.input.move(...middleOf(window));
  await t.compositor.input.click();
}

// Only Debian 13's tree has fcitx5. GNOME takes none but IBus, and Weston's one input method is its keyboard.
onDesktops('fcitx5', { only: IS_DESKTOP_RUN ? ['sway', 'kwin'] : [] }, (kind) => {
  const t = useApp({ kind, width: 800, height: 600 });
  let form: Awaited<ReturnType<typeof showForm>>;
  let stop: () => Promise<void>;
  before(async () => void (stop = await startFcitx(t.compositor)));
  after(() => stop?.());
  beforeEach(async () => {
    form = await showForm(t);
    await ready();
  });

  /** fcitx5 settles some time after a field is enabled. Until then a letter is typed, at once or in place of Escape. */
  async function ready() {
    const field = focusedField();
    const value = field.getValue();
    const patience = { timeout: 60_000 };
    await waitFor(async () => {
      await t.app.whenIdle();
      await t.compositor.input.key('n');
      await waitFor(() => preeditOf(field) || field.getValue() !== value, patience);
      if (preeditOf(field)) {
        assert.equal(preeditOf(field), 'n', 'nothing is left of an earlier composition');
        await t.compositor.input.key('Escape');
        await waitFor(() => !preeditOf(field));
      }
      await t.app.whenIdle();
      if (field.getValue() === value) return true;
      field.remove(field.getInsertionPoint() - 1, field.getInsertionPoint());
    }, patience);
  }

  async function compose() {
    await t.compositor.input.type('nihao');
    await until(() => preeditOf(focusedField()), 'ni hao');
  }

  async function choose(value: string) {
    await t.compositor.input.key('space');
    await until(() => [focusedField().getValue(), preeditOf(focusedField())], [value, '']);
  }

  it('types 你好', async () => {
    await compose();
    await choose('你好');
  });

  it('leaves the keys to an open menu, and comes back afterwards', async () => {
    await t.compositor.input.key('alt+f');
    await until(() => form.log, ['menu']);
    await t.app.whenIdle();
    await t.compositor.input.key('s');
    await until(() => form.log, ['menu', 'save ']);
    await ready();
    await compose();
    await t.compositor.input.key('shift+F10');
    await until(() => [form.field.getValue(), preeditOf(form.field)], ['ni hao', '']);
    await t.app.whenIdle();
    await t.compositor.input.key('a');
    await until(() => form.field.getStringSelection(), 'ni hao');
  });

  it('leaves the key that ends context help', async () => {
    const ended = new wx.ContextHelp(null, false).beginContextHelp();
    await t.app.whenIdle();
    await t.compositor.input.key('n');
    assert.equal(await ended, false);
    assert.deepEqual([form.field.getValue(), preeditOf(form.field)], ['', '']);
  });

  it("shares the keys with a combo box's list", async () => {
    const { combo, log } = form;
    await click(t, combo);
    await waitFor(() => combo.hasFocus());
    await ready();
    await t.compositor.input.key('alt+Down');
    await until(() => log, ['open']);
    await t.app.whenIdle();
    for (const key of ['Down', 'Return']) await t.compositor.input.key(key);
    await until(() => combo.getValue(), 'alpha');
    combo.changeValue('');
    await t.compositor.input.key('alt+Down');
    await until(() => log, ['open', 'closed', 'open']);
    await ready();
    await compose();
    await choose('你好');
    assert.deepEqual(log, ['open', 'closed', 'open', 'closed']);
  });

  it('ends a composition at a click, and types it if that is in the field', async () => {
    await compose();
    await click(t, form.field);
    await until(() => [form.field.getValue(), preeditOf(form.field)], ['ni hao', '']);
    await ready();
    await compose();
    await click(t, form.button);
    // KWin commits the text itself, before it passes a press on.
    await until(() => form.log, [kind === 'kwin' ? 'send ni haoni hao' : 'send ni hao']);
    assert.equal(preeditOf(form.field), '');
  });

  it('drops it as the focus leaves, and types it as the field turns read-only', async () => {
    const { field, other, log } = form;
    field.bind(wx.EVT_KILL_FOCUS, (event) => (log.push(field.getValue() + preeditOf(field)), event.skip()));
    await compose();
    other.setFocus();
    assert.deepEqual(log, ['']);
    await ready();
    await compose();
    other.setEditable(false);
    await t.app.whenIdle();
    assert.deepEqual([field.getValue(), other.getValue(), preeditOf(other)], ['', 'ni hao', '']);
  });

  it('ends it when another window takes the keyboard', async () => {
    await compose();
    const second = new wx.Frame(form.frame);
    form.frame.showFullScreen(false);
    second.show();
    await waitFor(() => second.isActive());
    await t.app.whenIdle();
    // KWin commits the text itself, before it takes the keyboard away.
    assert.deepEqual([form.field.getValue(), preeditOf(form.field)], [kind === 'kwin' ? 'ni hao' : '', '']);
  });

  it('goes on in view while the program changes the field', async () => {
    const { field } = form;
    await compose();
    for (const change of [
      () => field.setValue('ab'),
      () => field.appendText('cd'),
      () => field.setInsertionPoint(1),
      () => field.selectAll(),
    ]) {
      change();
      await t.app.whenIdle();
      assert.equal(preeditOf(field), 'ni hao');
    }
    await choose('abcd你好');
  });
});

onDesktops("GNOME's input method", { only: ['gnome'] }, (kind) => {
  const t = useApp({ kind, width: 800, height: 600 });

  /** As an engine does whose pre-edit GNOME commits at a reset, such as Hangul. */
  async function compose(field: wx.TextCtrl) {
    await t.app.whenIdle();
    await t.compositor.evaluate("Main.inputMethod.set_preedit_text('한', 1, 1, 1)");
    await until(() => preeditOf(field), '한');
  }

  it('types an unfinished text at most once, and in no other field', async () => {
    const { field, other } = await showForm(t);
    await compose(field);
    other.setFocus();
    await compose(other);
    await click(t, other);
    await until(() => preeditOf(other), '');
    await t.app.whenIdle();
    assert.deepEqual([field.getValue(), other.getValue()], ['', '한']);
  });

  it("deletes no more than the selection for its keyboard's Backspace", async () => {
    const { field } = await showForm(t);
    for (const [from, to, deletion, rest] of [
      [2, 4, '-2, 2', 'aécd'],
      [4, 2, '0, 2', 'aécd'],
      [4, 4, '-1, 1', 'aé語cd'],
    ] as const) {
      field.changeValue('aé語bcd');
      field.setSelection(from, to);
      await t.app.whenIdle();
      await t.compositor.evaluate(`Main.inputMethod.delete_surrounding(${deletion})`);
      await until(() => field.getValue(), rest);
    }
  });
});
