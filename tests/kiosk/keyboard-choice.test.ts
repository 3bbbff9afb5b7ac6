import assert from 'node:assert/strict';
import { join } from 'node:path';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { NODE } from '../../src/tree/node.js';
import { useApp, type Fixture } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { giveKWinInputMethod, homeOf, middleOf } from '../support/input-methods.js';
import { touchOn } from '../support/input.js';

const GREEN = '#00aa55';
const SCREEN = { width: 800, height: 600 };

/** A green frame that fills the screen, with the focus on a button. */
async function showForm(t: Fixture, kiosk: boolean) {
  const frame = new wx.Frame(null, { title: 'Form', kiosk });
  const panel = new wx.Panel(frame);
  panel.setOwnBackgroundColour(GREEN);
  const button = new wx.Button(panel, { label: 'Start', position: { x: 40, y: 40 } });
  const field = new wx.TextCtrl(panel, { position: { x: 40, y: 100 }, size: { width: 400, height: 48 } });
  frame.showFullScreen(true);
  frame.show();
  button.setFocus();
  await waitFor(() => button.hasFocus() && frame.getSize().width === SCREEN.width);
  await t.app.whenIdle();
  return field;
}

/** With a finger where the compositor has one. */
async function press({ compositor: { input, kind } }: Fixture, x: number, y: number) {
  if (kind === 'gnome') return input.tap(x, y);
  await input.move(x, y);
  await input.click();
}

async function pressKey(t: Fixture, label: string) {
  await waitFor(() => wx.isOnScreenKeyboardShown());
  await t.app.whenIdle();
  const view = t.app.getTopLevelWindows()[0]![NODE].children.find(({ name }) => name === 'onScreenKeyboard')!.window;
  const keys = view.getAccessible()!.getChildren()!;
  const { x, y, width, height } = keys.find((key) => key.getName() === label)!.getRect()!;
  const corner = view.clientToScreen({ x, y });
  await press(t, corner.x + (width >> 1), corner.y + (height >> 1));
}

onDesktops('a kiosk with no input method', (kind) => {
  const t = useApp({ kind, ...SCREEN });

  it('gets the built-in keyboard, which types beside a real one', async () => {
    const field = await showForm(t, true);
    field.setFocus();
    await waitFor(() => wx.isOnScreenKeyboardShown());
    await pressKey(t, 'h');
    await waitFor(() => field.getValue() === 'h');
    await t.compositor.input.type('el');
    await waitFor(() => field.getValue() === 'hel');
    await pressKey(t, 'p');
    await waitFor(() => field.getValue() === 'help');
  });

  if (kind !== 'gnome') {
    it('is not alone in that: so does a touched field in any window', async () => {
      touchOn(await showForm(t, false)).tap();
      await waitFor(() => wx.isOnScreenKeyboardShown());
    });
    return;
  }

  it('takes a tap on a button that the pointer rests on', async () => {
    const button = (await showForm(t, true)).getPrevSibling()!;
    let clicks = 0;
    button.bind(wx.EVT_BUTTON, () => void clicks++);
    await t.compositor.input.move(...middleOf(button));
    await t.app.whenIdle();
    await t.compositor.input.tap(...middleOf(button));
    await waitFor(() => clicks === 1);
  });

  describe('and with the screen keyboard switched on', () => {
    const isTheirsShown = () => t.compositor.evaluate('Boolean(Main.keyboard.visible)');
    before(() =>
      t.compositor.evaluate("Main.keyboard._a11yApplicationsSettings.set_boolean('screen-keyboard-enabled', true)"),
    );
    afterEach(async () => {
      wx.setOnScreenKeyboard('auto');
      await t.compositor.evaluate('Main.keyboard.keyboardActor.close(true)');
    });

    it("still gets only that one, unless it asks for GNOME's", async () => {
      const field = await showForm(t, true);
      await press(t, ...middleOf(field));
      await waitFor(() => wx.isOnScreenKeyboardShown());
      await press(t, ...middleOf(field));
      await pressKey(t, 'a');
      await waitFor(() => field.getValue() === 'a');
      await t.app.whenIdle();
      // The second is a keyboard that is about to open.
      assert.equal(
        await t.compositor.evaluate('Boolean(Main.keyboard.visible || Main.keyboard.keyboardActor._keyboardRequested)'),
        false,
      );
      wx.setOnScreenKeyboard('never');
      await t.app.whenIdle();
      await press(t, ...middleOf(field));
      await waitFor(isTheirsShown);
    });

    it("differs from other windows, which get GNOME's at the first tap", async () => {
      await press(t, ...middleOf(await showForm(t, false)));
      await waitFor(isTheirsShown);
      assert.equal(wx.isOnScreenKeyboardShown(), false);
    });
  });
});

onDesktops("KWin's own keyboard", { only: ['kwin'] }, (kind) => {
  const t = useApp({ kind, ...SCREEN });
  const bus = process.env.DBUS_SESSION_BUS_ADDRESS;
  const isTheirsShown = () =>
    t.compositor.evaluate('workspace.stackingOrder.some((w) => w.inputMethod && !w.hidden && !w.deleted)');

  before(async () => {
    // Otherwise it waits for a finger, and a nested KWin has none.
    process.env.KWIN_IM_SHOW_ALWAYS = '1';
    await giveKWinInputMethod(t.compositor, '/usr/libexec/weston-keyboard');
    delete process.env.KWIN_IM_SHOW_ALWAYS;
  });
  after(() => {
    if (bus === undefined) delete process.env.DBUS_SESSION_BUS_ADDRESS;
    else process.env.DBUS_SESSION_BUS_ADDRESS = bus;
  });

  // One test, since this keyboard never goes away on KWin.
  it('stays away from a kiosk, and serves a touched field in an ordinary window', async () => {
    const inKiosk = await showForm(t, true);
    process.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${join(homeOf(t.compositor), 'bus')}`;
    await press(t, ...middleOf(inKiosk));
    await pressKey(t, 'a');
    await waitFor(() => inKiosk.getValue() === 'a');
    await t.app.whenIdle();
    assert.equal(await isTheirsShown(), false);

    touchOn(await showForm(t, false)).tap();
    await waitFor(isTheirsShown);
    assert.equal(wx.isOnScreenKeyboardShown(), false);
  });
});
