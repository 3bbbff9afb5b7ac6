import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { holdsKeyboard } from '../../src/input/focus/raising.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { closeWindow, listWindows, minimize } from '../support/desktop-windows.js';
import { IS_DESKTOP_RUN, onDesktops } from '../support/desktops.js';
import { startProgram } from '../support/program.js';
import { makeDialog, PARENT, showParent } from './dialog-support.js';

const [YELLOW, RED, OTHER] = ['#ffcc00', '#ff0000', '#00ffff'];

onDesktops('keeping a modal dialog in sight', (kind) => {
  const t = useApp({ kind });
  // Weston tells nothing of its windows, and has no activation.
  const isWeston = kind === 'weston-x11';

  const listed = async (title: string) => (await listWindows(t.compositor)).find((each) => each.title === title);

  /** The compositor's keyboard is in the window, and all of its client area shows. */
  async function inFront(window: wx.TopLevelWindow, colour: string) {
    await t.app.whenIdle();
    await waitFor(() => holdsKeyboard(window[NODE]));
    const { width, height } = window.getClientSize();
    // A pointer may cover a little.
    await t.compositor.waitForScreenshot((shot) => shot.count(colour) > width * height - 1000);
  }

  async function openParent() {
    const { frame, panel } = showParent();
    await inFront(frame, PARENT);
    return { frame, panel };
  }

  async function openModal(parent: wx.Window, colour = YELLOW, options: wx.DialogOptions = {}) {
    const { dialog } = makeDialog(parent, colour, { placement: 'floating', title: colour, ...options });
    void dialog.showModal();
    await inFront(dialog, colour);
    return dialog;
  }

  /** A frame that is wider than the parent, so that some of it always shows. */
  async function openOther() {
    const { frame, panel } = showParent(900, 500);
    frame.setTitle('Other');
    panel.setOwnBackgroundColour(OTHER);
    await inFront(frame, OTHER);
    return frame;
  }

  /** A point that shows a blocked window, whose colour GNOME may dim, clear of its edges. */
  async function pointOn(title: string, colour: string) {
    if (!isWeston) {
      const { rect } = (await listed(title))!;
      return [rect.x + 12, rect.y + rect.height - 12] as const;
    }
    const shot = await t.shot();
    const { x, y, width, height } = shot.boundsOf(colour)!;
    for (let top = y + 12; top < y + height; top += 24) {
      for (let left = x + 12; left < x + width; left += 24) {
        const around = shot.crop({ x: left - 12, y: top - 12, width: 12, height: 12 });
        if (around.count(colour) === 144) return [left - 6, top - 6] as const;
      }
    }
    throw new Error(`${title} is covered`);
  }

  async function clickOn(title: string, colour: string) {
    await t.compositor.input.move(...(await pointOn(title, colour)));
    await t.compositor.input.click();
  }

  it('brings it forward for a click on its parent, also when it is nested', async () => {
    const dialog = await openModal((await openParent()).frame, YELLOW, { size: { width: 400, height: 260 } });
    await clickOn('Test', PARENT);
    await inFront(dialog, YELLOW);
    const inner = await openModal(dialog, RED);
    await clickOn('Test', PARENT);
    await inFront(inner, RED);
  });

  it('brings forward the newer of two with one parent', async () => {
    const { frame } = await openParent();
    const older = await openModal(frame, YELLOW, { size: { width: 400, height: 260 } });
    const newer = await openModal(frame, RED);
    await clickOn('Test', PARENT);
    await inFront(newer, RED);
    newer.endModal(0);
    await t.app.whenIdle();
    await clickOn('Test', PARENT);
    await inFront(older, YELLOW);
  });

  it('brings it forward for a click on another blocked frame', async () => {
    await openOther();
    const dialog = await openModal((await openParent()).frame);
    await clickOn('Other', OTHER);
    await inFront(dialog, YELLOW);
  });

  if (kind === 'gnome') {
    it('brings it forward for a tap', async () => {
      await openOther();
      const dialog = await openModal((await openParent()).frame);
      for (const title of ['Other', 'Test']) {
        await t.compositor.input.tap(...(await pointOn(title, '')));
        await inFront(dialog, YELLOW);
      }
    });
  }

  if (kind === 'gnome' || kind === 'kwin') {
    it('brings forward the frame that it is attached to, for a click on another', async () => {
      await openOther();
      const dialog = await openModal((await openParent()).frame, YELLOW, { placement: 'attached' });
      await clickOn('Other', OTHER);
      await inFront(dialog, YELLOW);
    });

    it('tells the compositor which dialogs block their parents', async () => {
      const modals = (...titles: string[]) =>
        waitFor(async () => {
          const windows = await listWindows(t.compositor);
          return `${windows.filter(({ isModal }) => isModal).map(({ title }) => title)}` === `${titles}`;
        });
      const { frame } = await openParent();
      const dialog = await openModal(frame);
      await modals(YELLOW);
      const nested = await openModal(dialog, RED);
      await modals(YELLOW, RED);
      nested.endModal(0);
      const sibling = await openModal(frame, RED);
      await modals(RED);
      sibling.endModal(0);
      await modals(YELLOW);
      dialog.endModal(0);
      dialog.show();
      await inFront(dialog, YELLOW);
      await modals();
      dialog.makeModal();
      await modals(YELLOW);
      dialog.makeModal(false);
      await modals();
    });
  }

  it('keeps it open while its parent is hidden', async () => {
    const { frame } = await openParent();
    const dialog = await openModal(frame);
    frame.hide();
    await t.compositor.waitForScreenshot((shot) => !shot.boundsOf(PARENT));
    await inFront(dialog, YELLOW);
    frame.show();
    await t.app.whenIdle();
    assert.equal(dialog.isModal(), true);
  });

  // GNOME refuses to minimise a modal dialog.
  if (kind === 'kwin' || kind === 'sway') {
    it('brings it back when it was minimised', async () => {
      await openOther();
      const dialog = await openModal((await openParent()).frame);
      for (const title of ['Test', 'Other']) {
        await minimize(t.compositor, YELLOW);
        await t.compositor.waitForScreenshot((shot) => !shot.boundsOf(YELLOW));
        // KWin takes the parent along.
        if (kind === 'kwin' && title === 'Test')
          await t.compositor.evaluate('workspace.stackingOrder.find((w) => w.caption === "Test").minimized = false');
        await clickOn(title, '');
        await inFront(dialog, YELLOW);
      }
    });
  }

  // sway 1.7 does not mark a window in its scratchpad.
  if (!isWeston && IS_DESKTOP_RUN) {
    /** Minimises a frame that asks before it closes, and has the desktop close it while `Other` is in use. */
    async function closeMinimised(placement: 'attached' | 'floating') {
      const { frame } = await openParent();
      const { dialog } = makeDialog(frame, YELLOW, { placement });
      frame.bind(wx.EVT_CLOSE, async (event) => {
        await dialog.showModal();
        event.veto();
      });
      await minimize(t.compositor, 'Test');
      await waitFor(async () => !frame.isActive() && (await listed('Other'))!.isActive);
      await closeWindow(t.compositor, 'Test');
      return dialog;
    }

    for (const placement of ['attached', 'floating'] as const) {
      it(`asks for attention for a close prompt on a minimised window: ${placement}`, async () => {
        const other = startProgram(
          `const app = await wx.App.start({ appId: 'org.wayframe.Other' });
          new wx.Frame(null, { title: 'Other' }).show();
          await app.mainLoop();`,
          t.compositor.env,
        );
        try {
          await waitFor(async () => (await listed('Other'))?.isActive, { timeout: 60_000 });
          await closeMinimised(placement);
          await waitFor(async () => (await listed('Test'))!.wantsAttention);
        } finally {
          other.child.kill();
          await other.exitCode;
        }
      });

      // By default sway only marks a window that is raised.
      if (kind !== 'sway') {
        it(`shows that prompt if the user is in another window of the program: ${placement}`, async () => {
          await openOther();
          await inFront(await closeMinimised(placement), YELLOW);
        });
      }
    }

    it('answers a further request to close the window that it blocks', async () => {
      await openOther();
      const dialog = await openModal((await openParent()).frame, YELLOW, { placement: 'attached' });
      await minimize(t.compositor, 'Test');
      await waitFor(() => !holdsKeyboard(dialog[NODE]) && dialog.isActive());
      await closeWindow(t.compositor, 'Test');
      if (kind === 'sway') await waitFor(async () => (await listed('Test'))!.wantsAttention);
      else await inFront(dialog, YELLOW);
    });
  }
});
