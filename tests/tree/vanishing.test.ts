import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { focusedTextClient } from '../../src/input/text/text-client.js';
import { useApp, type Fixture } from '../support/app.js';
import { pointerOn, press, touchOn } from '../support/input.js';
import { makeDialog, showParent } from '../dialogs/dialog-support.js';

const BOX = { position: { x: 10, y: 10 }, size: { width: 200, height: 120 } };
const ROW = { position: { x: 10, y: 10 }, size: { width: 140, height: 34 } };

/** A window to put things in, and the way in which it goes. */
type Way = (frame: wx.Frame, panel: wx.Panel) => { stage: wx.Window; vanish(): unknown };

function inPanel(vanish: (outer: wx.Panel, frame: wx.Frame, stage: wx.Panel) => unknown): Way {
  return (frame, panel) => {
    const outer = new wx.Panel(panel, { size: { width: 400, height: 300 } });
    const stage = new wx.Panel(outer, { size: { width: 400, height: 300 } });
    return { stage, vanish: () => vanish(outer, frame, stage) };
  };
}

function attachedTo(parent: wx.Window | null, size = { width: 400, height: 300 }) {
  return makeDialog(parent, '#ffffff', { placement: 'attached', size });
}

function inDialog(vanish: (outer: wx.Dialog, frame: wx.Frame, inner: wx.Dialog) => unknown): Way {
  return (frame) => {
    const outer = attachedTo(frame).dialog;
    const inner = attachedTo(outer);
    void outer.showModal();
    inner.dialog.show();
    return { stage: inner.panel, vanish: () => vanish(outer, frame, inner.dialog) };
  };
}

/** These leave the stage's frame or dialog on the screen. */
const WITHIN: Record<string, Way> = {
  'it is hidden': inPanel((_outer, _frame, stage) => stage.hide()),
  'an ancestor is hidden': inPanel((outer) => outer.hide()),
  'an ancestor fades': inPanel((outer) => outer.hideWithEffect(wx.SHOW_EFFECT_BLEND, 20)),
  'an ancestor moves into a hidden panel': inPanel((outer) => {
    const hidden = new wx.Panel(outer.getParent()!);
    hidden.hide();
    outer.reparent(hidden);
  }),
  'a sizer hides it': (_frame, panel) => {
    const [stage, outer, inner] = [new wx.Panel(panel), new wx.BoxSizer(wx.VERTICAL), new wx.BoxSizer(wx.VERTICAL)];
    inner.add(stage, { proportion: 1, flag: wx.EXPAND });
    outer.add(inner, { proportion: 1, flag: wx.EXPAND });
    panel.setSizer(outer);
    panel.layout();
    return { stage, vanish: () => outer.show(inner, false) };
  },
  'the page turns': (_frame, panel) => {
    const book = new wx.Notebook(panel, { size: { width: 400, height: 300 } });
    const stage = new wx.Panel(book);
    book.addPage(stage, 'One');
    book.addPage(new wx.Panel(book), 'Two');
    return { stage, vanish: () => book.setSelection(1) };
  },
  'its pane is unsplit': (_frame, panel) => {
    const splitter = new wx.SplitterWindow(panel, { size: { width: 560, height: 300 } });
    const stage = new wx.Panel(splitter);
    splitter.splitVertically(stage, new wx.Panel(splitter), 400);
    return { stage, vanish: () => splitter.unsplit(stage) };
  },
};

const WAYS: Record<string, Way> = {
  ...WITHIN,
  'an ancestor is removed': inPanel((outer) => {
    outer.getParent()!.removeChild(outer);
    return () => outer.destroy();
  }),
  'an ancestor is destroyed': inPanel((outer) => outer.destroy()),
  'an ancestor moves to a hidden frame': inPanel((outer) => outer.reparent(new wx.Frame(null))),
  'an ancestor is disabled, and moves to a hidden frame': inPanel((outer) => {
    outer.disable();
    outer.reparent(new wx.Frame(null));
  }),
  'a hidden frame adds an ancestor': inPanel((outer) => new wx.Frame(null).addChild(outer)),
  'its frame is hidden': inPanel((_outer, frame) => frame.hide()),
  'its frame fades': inPanel((_outer, frame) => frame.hideWithEffect(wx.SHOW_EFFECT_BLEND, 20)),
  'its frame is destroyed': inPanel((_outer, frame) => frame.destroy()),
  'the dialog under its dialog ends': inDialog((outer) => outer.endModal(wx.ID_OK)),
  'the frame under its dialog is hidden': inDialog((_outer, frame) => frame.hide()),
  'its dialog moves to a hidden frame': inDialog((_outer, _frame, inner) => inner.reparent(new wx.Frame(null))),
  'the owner of its parentless dialog is hidden': (frame) => {
    frame.setFocus();
    const { dialog, panel } = attachedTo(null);
    void dialog.showModal();
    return { stage: panel, vanish: () => frame.hide() };
  },
  'the frame under its popup is hidden': (frame, panel) => {
    const popup = new wx.PopupWindow(panel, { size: { width: 400, height: 300 } });
    const stage = new wx.Panel(popup, { size: { width: 400, height: 300 } });
    popup.show();
    return { stage, vanish: () => frame.hide() };
  },
};

/** Begins something on the stage, and returns a test of whether it is still going on. */
type State = (stage: wx.Window, t: Fixture) => Promise<() => boolean>;

const isAlive = (window: wx.Window) => !window.isDestroyed();

/** True from the first event until the second, or until the window is destroyed. */
function between(window: wx.Window, first: wx.EventType, last: wx.EventType) {
  let isOn = false;
  for (const type of [first, last]) {
    window.bind(type, (event) => {
      isOn = type === first;
      event.skip();
    });
  }
  return () => isOn && isAlive(window);
}

function pending(promise: Promise<unknown>) {
  let isPending = true;
  void promise.then(() => (isPending = false));
  return () => isPending;
}

async function placed<T>(t: Fixture, window: T) {
  await t.app.whenIdle();
  return window;
}

async function focusedField(stage: wx.Window, t: Fixture) {
  const field = await placed(t, new wx.TextCtrl(stage, ROW));
  pointerOn(field).click();
  return field;
}

const STATES: Record<string, State> = {
  async 'a capture'(stage) {
    const window = new wx.Window(stage, BOX);
    window.captureMouse();
    return () => isAlive(window) && window.hasCapture();
  },
  async 'a press'(stage, t) {
    const window = await placed(t, new wx.Window(stage, BOX));
    const isOn = between(window, wx.EVT_LEFT_DOWN, wx.EVT_MOUSE_PRESS_CANCELLED);
    pointerOn(window).down();
    return isOn;
  },
  async 'a touch'(stage, t) {
    const window = await placed(t, new wx.Window(stage, BOX));
    const isOn = between(window, wx.EVT_TOUCH_BEGIN, wx.EVT_TOUCH_CANCEL);
    touchOn(window).down();
    return isOn;
  },
  async 'a repeating button'(stage, t) {
    const spin = await placed(t, new wx.SpinButton(stage, BOX));
    const isOn = between(spin, wx.EVT_SPIN_UP, wx.EVT_MOUSE_PRESS_CANCELLED);
    pointerOn(spin).down(20, 5);
    return isOn;
  },
  async 'a drag of a slider'(stage, t) {
    const slider = await placed(t, new wx.Slider(stage, ROW));
    const isOn = between(slider, wx.EVT_SCROLL_THUMBTRACK, wx.EVT_SCROLL_THUMBRELEASE);
    pointerOn(slider).down();
    return isOn;
  },
  async 'a glide'(stage, t) {
    const view = new wx.ScrolledWindow(stage, BOX);
    view.setScrollbars(0, 10, 0, 100_000);
    await t.app.whenIdle();
    const isOn = between(view, wx.EVT_SCROLLWIN_THUMBTRACK, wx.EVT_SCROLLWIN_THUMBRELEASE);
    const finger = touchOn(view);
    finger.down(50, 110);
    finger.move(50, 60);
    finger.up(50, 10);
    const top = view.calcUnscrolledPosition(0, 0).y;
    // One that was left to run out would have gone far.
    return () => isOn() || (isAlive(view) && view.calcUnscrolledPosition(0, 0).y > top + 1000);
  },
  async 'a menu'(stage) {
    const menu = new wx.Menu();
    menu.append(wx.ID_OPEN, 'Open');
    return pending(stage.popupMenu(menu, { x: 10, y: 10 }));
  },
  async 'a drop-down list'(stage, t) {
    const choice = await placed(t, new wx.Choice(stage, { choices: ['a', 'b'], ...ROW }));
    pointerOn(choice).click();
    return () => isAlive(choice) && choice.isPopupShown();
  },
  async 'a transient popup'(stage, t) {
    const popup = new wx.PopupTransientWindow(stage, BOX);
    popup.popup();
    await t.app.whenIdle();
    return () => isAlive(popup) && popup.isShown();
  },
  async 'a tool tip'(stage, t) {
    const window = await placed(t, new wx.Window(stage, BOX));
    const count = () => [...runtime().hosts].filter(({ root }) => root.window.constructor.name === 'TipPopup').length;
    wx.ToolTip.setDelay(0);
    window.setToolTip('Tip');
    pointerOn(window).move();
    await waitFor(count);
    wx.ToolTip.setDelay(500);
    return () => count() > 0;
  },
  async 'context help'(stage) {
    return pending(new wx.ContextHelp(null, false).beginContextHelp(stage));
  },
  async 'a label edit'(stage, t) {
    const tree = await placed(t, new wx.TreeCtrl(stage, { style: wx.TR_EDIT_LABELS, ...BOX }));
    const isOn = between(tree, wx.EVT_TREE_BEGIN_LABEL_EDIT, wx.EVT_TREE_END_LABEL_EDIT);
    tree.editLabel(tree.addRoot('Root'));
    return isOn;
  },
  async 'text input'(stage, t) {
    const field = await focusedField(stage, t);
    return () => focusedTextClient()?.node.window === field;
  },
  async 'the on-screen keyboard'(stage, t) {
    wx.setOnScreenKeyboard('always');
    await focusedField(stage, t);
    await waitFor(wx.isOnScreenKeyboardShown);
    return wx.isOnScreenKeyboardShown;
  },
  async 'a drag in edit mode'(stage, t) {
    const item = new wx.Button(stage, ROW);
    (stage as wx.Panel).setUserEditMode(true);
    await t.app.whenIdle();
    pointerOn(stage).down(60, 25);
    pointerOn(stage).move(120, 85);
    return () => isAlive(item) && item.getPosition().x !== ROW.position.x;
  },
};

describe('what goes out of sight', () => {
  const t = useApp();
  afterEach(() => wx.setOnScreenKeyboard('auto'));

  async function setUp(way: Way) {
    const { frame, panel } = showParent();
    await t.app.whenIdle();
    return placed(t, way(frame, panel));
  }

  /** Fails if anything still keeps the pointer or the keys from a new window. */
  async function assertInputIsFree() {
    const button = await placed(t, new wx.Button(showParent(200, 100).panel, ROW));
    let clicks = 0;
    button.bind(wx.EVT_BUTTON, () => void clicks++);
    button.setFocus();
    press('Space');
    pointerOn(button).up();
    pointerOn(button).click();
    assert.equal(clicks, 2);
  }

  for (const [how, way] of Object.entries(WAYS)) {
    for (const [what, begin] of Object.entries(STATES)) {
      it(`ends ${what} when ${how}`, async () => {
        const { stage, vanish } = await setUp(way);
        const isOn = await begin(stage, t);
        assert.ok(isOn(), 'it did not begin');
        const tidy = vanish();
        try {
          await waitFor(() => !isOn(), { message: () => `the end of ${what}` });
          // The dialog that was left behind still blocks.
          if (!how.startsWith('its dialog moves')) await assertInputIsFree();
        } finally {
          if (typeof tidy === 'function') tidy();
        }
      });
    }

    for (const placement of ['attached', 'floating'] as const) {
      it(`ends a modal dialog, ${placement}, or keeps it usable when ${how}`, async () => {
        const { stage, vanish } = await setUp(way);
        const { dialog } = makeDialog(stage, '#ff00ff', { placement });
        const result = dialog.showModal();
        await t.app.whenIdle();
        const tidy = vanish();
        await t.app.whenIdle();
        const stays = !how.includes('destroyed') && (placement === 'floating' || !how.endsWith('ends'));
        const awaitsFrame = stays && placement === 'attached' && !(how in WITHIN) && !how.includes('removed');
        assert.equal(isAlive(dialog) && dialog.isModal(), stays);
        if (awaitsFrame) {
          await t.compositor.waitForScreenshot((shot) => shot.count('#ff00ff') === 0);
          const frames = t.app.getTopLevelWindows().filter((each) => each instanceof wx.Frame);
          if (!how.startsWith('its dialog moves')) await assertInputIsFree();
          for (const frame of frames) frame.show();
          await t.app.whenIdle();
        }
        await t.compositor.waitForScreenshot((shot) => shot.count('#ff00ff') > 0 === stays);
        if (stays) press('Escape');
        assert.equal(await result, wx.ID_CANCEL);
        if (typeof tidy === 'function') tidy();
      });
    }

    it(`keeps a progress dialog within reach when ${how}`, async () => {
      const { stage, vanish } = await setUp(way);
      const progress = new wx.ProgressDialog(stage, { style: wx.PD_APP_MODAL });
      progress.setOwnBackgroundColour('#ff00ff');
      const closed = progress.whenClosed();
      await t.app.whenIdle();
      assert.equal(progress.getPlacement(), 'attached');
      const tidy = vanish();
      await t.app.whenIdle();
      if (!how.includes('destroyed')) {
        await t.compositor.waitForScreenshot((shot) => shot.count('#ff00ff') > 0);
        progress.update(100);
        press('Enter');
      }
      await closed;
      if (typeof tidy === 'function') tidy();
    });
  }

  it('cancels every level of attached modal dialogs, and reopens the outer one alone', async () => {
    const { frame } = showParent();
    const outer = attachedTo(frame).dialog;
    const middle = attachedTo(outer).dialog;
    const inner = makeDialog(middle, '#ff00ff').dialog;
    const results = [outer, middle, inner].map((dialog) => dialog.showModal());
    await t.compositor.waitForScreenshot((shot) => shot.count('#ff00ff') > 0);
    outer.endModal(wx.ID_OK);
    assert.deepEqual(await Promise.all(results), [wx.ID_OK, wx.ID_CANCEL, wx.ID_CANCEL]);
    assert.ok(frame.isActive());
    void outer.showModal();
    assert.equal((await t.shot()).count('#ff00ff'), 0);
  });

  it('floats a modal dialog that begins on a hidden parent', async () => {
    const { dialog } = makeDialog(new wx.Frame(null), '#ff00ff', { placement: 'attached' });
    void dialog.showModal();
    await t.compositor.waitForScreenshot((shot) => shot.count('#ff00ff') > 0);
    assert.deepEqual([dialog.isModal(), dialog.getPlacement()], [true, 'floating']);
  });

  it('gives the keys to a modal dialog whose parent lies in a popup that has gone', async () => {
    const popup = new wx.PopupTransientWindow(showParent().panel, BOX);
    popup.popup();
    await t.app.whenIdle();
    const { dialog } = makeDialog(popup);
    const result = dialog.showModal();
    popup.dismiss();
    await t.app.whenIdle();
    assert.ok(dialog.isActive());
    press('Escape');
    assert.equal(await result, wx.ID_CANCEL);
  });

  it('has a dialog that was made modal take over again when it comes back with its parent', async () => {
    const { frame } = showParent();
    const { dialog } = attachedTo(frame);
    dialog.makeModal();
    dialog.show();
    await t.app.whenIdle();
    frame.hide();
    const isPressed = await STATES['a press']!(showParent().panel, t);
    assert.ok(isPressed());
    frame.show();
    assert.deepEqual([isPressed(), dialog.isActive()], [false, true]);
  });

  it('opens no menu and no list in a dialog that is out of sight', async () => {
    const { dialog, panel } = attachedTo(new wx.Frame(null));
    const combo = new wx.ComboBox(panel, { choices: ['a'] });
    dialog.show();
    combo.popup();
    assert.equal(combo.isPopupShown(), false);
    const isOpen = await STATES['a menu']!(panel, t);
    await waitFor(() => !isOpen());
  });
});
