import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { textClients } from '../../src/input/text/text-client.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { pointerOn, touchOn } from '../support/input.js';

function form() {
  const frame = new wx.Frame(null, { title: 'Form' });
  frame.setClientSize(780, 440);
  const panel = new wx.ScrolledWindow(frame);
  panel.setScrollRate(0, 10);
  const button = new wx.Button(panel, { label: 'Send' });
  const text = new wx.TextCtrl(panel);
  const sizer = new wx.BoxSizer(wx.VERTICAL);
  sizer.add(button);
  sizer.addSpacer(340);
  sizer.add(text);
  panel.setSizer(sizer);
  frame.show();
  button.setFocus();
  return { frame, panel, button, text };
}

const part = (frame, name = 'onScreenKeyboard') => frame[NODE].children.find((node) => node.name === name).window;
const keys = (frame) => part(frame).getAccessible().getChildren();
function middle(frame, name): [number, number] {
  const key = keys(frame).find((each) => each.getName() === name);
  assert.ok(key, `no key "${name}"`);
  const { x, y, width, height } = key.getRect();
  return [x + (width >> 1), y + (height >> 1)];
}
const tap = (frame, ...names) => names.forEach((name) => touchOn(part(frame)).tap(...middle(frame, name)));
const shown = (wanted = true) => waitFor(() => wx.isOnScreenKeyboardShown() === wanted);

describe('the on-screen keyboard', () => {
  const t = useApp({ kind: 'weston-x11', shell: 'kiosk', width: 800, height: 480 });
  afterEach(() => wx.setOnScreenKeyboard('auto'));

  async function touched() {
    const made = form();
    await t.app.whenIdle();
    await waitFor(() => made.button.hasFocus());
    touchOn(made.text).tap();
    await shown();
    await t.app.whenIdle();
    return made;
  }

  it('takes room for a touched field, scrolls to it, and gives the room back', async () => {
    const { frame, panel, text } = await touched();
    const { height } = panel.getSize();
    assert.ok(text.getPosition().y + text.getSize().height <= height);
    const taken = part(frame).getSize().height;
    tap(frame, 'Hide keyboard');
    await shown(false);
    assert.equal(panel.getSize().height, height + taken);
    pointerOn(text).click();
    await t.app.whenIdle();
    assert.equal(wx.isOnScreenKeyboardShown(), false);
    touchOn(text).tap();
    await shown();
  });

  it('types with Shift, caps lock, symbols and overlapping fingers', async () => {
    const { frame, text } = await touched();
    tap(frame, 'Shift', 'A', 'b', 'Shift', 'Shift', 'C', 'D', 'Shift', 'Space', 'Symbols', '1', 'Letters');
    const [first, second] = [touchOn(part(frame), 1), touchOn(part(frame), 2)];
    first.down(...middle(frame, 'x'));
    second.down(...middle(frame, 'y'));
    second.up(...middle(frame, 'y'));
    first.up(...middle(frame, 'x'));
    assert.equal(text.getValue(), 'AbCD 1xy');
    assert.ok(text.hasFocus());
  });

  it('offers accents and repeats Backspace while held', async () => {
    const { frame, text } = await touched();
    const finger = touchOn(part(frame));
    finger.down(...middle(frame, 'e'));
    await waitFor(() => part(frame, 'keyPreview').getSize().width > 200);
    finger.up(...middle(frame, 'e'));
    tap(frame, 'a', 'b');
    assert.equal(text.getValue(), 'éab');
    finger.down(...middle(frame, 'Backspace'));
    await waitFor(() => text.getValue() === '');
    finger.up();
  });

  it('follows the purpose and the layout, and previews no password', async () => {
    const { frame, text } = await touched();
    for (const [purpose, name, previews] of [
      ['email', '@', true],
      ['phone', '+', false],
      ['password', 'q', false],
    ] as const) {
      text.setInputPurpose(purpose);
      await t.app.whenIdle();
      touchOn(part(frame)).down(...middle(frame, name));
      assert.equal(part(frame, 'keyPreview').isShown(), previews);
      touchOn(part(frame)).up(...middle(frame, name));
    }
    wx.setOnScreenKeyboard('auto', { layout: { letters: ['α β .com'] } });
    await t.app.whenIdle();
    tap(frame, 'β', '.com');
    assert.equal(text.getValue(), '@+qβ.com');
    assert.throws(() => wx.setOnScreenKeyboard('auto', { layout: { letters: [''] } }), /row of 1 to 16/);
    assert.throws(() => wx.setOnScreenKeyboard('on' as never), /'auto', 'always' or 'never'/);
  });

  it('keeps the caret of a field that shrinks in view, and can be undone', async () => {
    const frame = new wx.Frame(null);
    const value = 'line\n'.repeat(18);
    const text = new wx.TextCtrl(frame, { style: wx.TE_MULTILINE, value });
    frame.show();
    await t.app.whenIdle();
    text.setInsertionPointEnd();
    wx.setOnScreenKeyboard('always');
    await shown();
    await t.app.whenIdle();
    const caret = textClients.get(text[NODE])!.caretRect();
    assert.ok(caret.y + caret.height <= text.getClientSize().height);
    tap(frame, 'a');
    assert.equal(text.getValue(), `${value}a`);
    text.undo();
    assert.equal(text.getValue(), value);
  });

  it('stays until the tap that moved the focus is over', async () => {
    const { frame, panel } = await touched();
    const button = new wx.Button(panel, { label: 'Next', position: { x: 300, y: 100 } });
    let clicks = 0;
    button.bind(wx.EVT_BUTTON, () => void clicks++);
    pointerOn(button).down();
    await t.app.whenIdle();
    assert.ok(button.hasFocus() && part(frame).isShown());
    pointerOn(button).up();
    await shown(false);
    assert.equal(clicks, 1);
  });

  it('shows unasked in a kiosk, and survives a theme switch and a new compositor', async () => {
    await t.app.exit(true);
    t.app = await wx.App.start({ appId: 'org.wayframe.Test', display: t.compositor.socketPath, reconnect: true });
    t.app.onError = (error) => void t.errors.push(error);
    const { frame, text } = form();
    frame.setKiosk(true);
    text.setFocus();
    await shown();
    const brightness = async () => new wx.Colour((await t.shot()).pixel(1, 478)).getLuminance();
    const light = await brightness();
    wx.setTheme({ scheme: 'dark' });
    try {
      const dark = await brightness();
      assert.ok(dark < light / 2);
      await t.compositor.kill();
      await waitFor(() => !t.app.isConnected());
      await t.compositor.restart();
      await waitFor(() => t.app.isConnected());
      await waitFor(() => text.hasFocus());
      await waitFor(async () => (await brightness()) === dark);
    } finally {
      wx.setTheme({});
    }
    tap(frame, 'k');
    assert.equal(text.getValue(), 'k');
  });

  it('takes real clicks for a modal dialog, which moves clear and back', async () => {
    wx.setOnScreenKeyboard('never');
    const { frame } = form();
    await t.app.whenIdle();
    const dialog = new wx.TextEntryDialog(frame, { message: 'Name' });
    const answer = dialog.showModal();
    await t.app.whenIdle();
    const before = dialog.getRect();
    wx.setOnScreenKeyboard('always');
    await shown();
    await t.app.whenIdle();
    const top = part(frame)[NODE].rect.y;
    assert.ok(dialog.getRect().y + dialog.getRect().height <= top);
    const click = async (name) => {
      const [x, y] = middle(frame, name);
      await t.compositor.input.move(x, top + y);
      await t.compositor.input.click();
    };
    await click('h');
    await click('i');
    await click('Hide keyboard');
    await shown(false);
    assert.deepEqual(dialog.getRect(), before);
    touchOn(wx.Window.findFocus()!).tap();
    await shown();
    tap(frame, 'Enter');
    assert.equal(await answer, wx.ID_OK);
    assert.equal(dialog.getValue(), 'hi');
  });
});

describe('the on-screen keyboard on a desktop', () => {
  const t = useApp({ width: 800, height: 600 });
  afterEach(() => wx.setOnScreenKeyboard('auto'));

  async function floatingPrompt() {
    const dialog = new wx.TextEntryDialog(null, { message: 'Name' });
    void dialog.showModal();
    await t.app.whenIdle();
    const before = { size: dialog.getSize(), client: dialog.getClientSize() };
    wx.setOnScreenKeyboard('always');
    await shown();
    await t.app.whenIdle();
    return { dialog, before };
  }

  it('enlarges a floating dialog by its own height, and only while it shows', async () => {
    const { dialog, before } = await floatingPrompt();
    assert.deepEqual(dialog.getClientSize().height, before.client.height);
    assert.ok(keys(dialog).every((key) => key.getRect().height >= 40 && key.getRect().width >= 32));
    tap(dialog, 'h', 'i');
    wx.setOnScreenKeyboard('never');
    await shown(false);
    assert.deepEqual(dialog.getSize(), before.size);
    assert.equal((wx.Window.findFocus() as wx.TextCtrl).getValue(), 'hi');
  });

  it('does not enlarge a floating dialog past the screen', async () => {
    const { height } = wx.getDisplaySize();
    const dialog = new wx.Dialog(null, { size: { width: 400, height: height - 50 } });
    new wx.TextCtrl(dialog);
    void dialog.showModal();
    wx.setOnScreenKeyboard('always');
    await shown();
    await t.app.whenIdle();
    assert.deepEqual(dialog.getSize(), { width: 400, height });
  });

  it('leaves that dialog a size that it was given meanwhile', async () => {
    const { dialog } = await floatingPrompt();
    dialog.setSize(600, 500);
    await t.app.whenIdle();
    assert.equal(part(dialog).getSize().width, dialog.getClientSize().width);
    wx.setOnScreenKeyboard('never');
    await shown(false);
    assert.deepEqual(dialog.getSize(), { width: 600, height: 500 });
  });
});
