import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { box, deferred, useApp } from '../support/app.js';
import { closeWindow } from '../support/desktop-windows.js';
import { onDesktops } from '../support/desktops.js';
import { makeDialog, outerRect, PARENT, press, showParent } from '../dialogs/dialog-support.js';

/** Has the frame ask "discard changes?" when closed. Green is Yes and red is No. */
function guard(frame: wx.Frame, parent: wx.Window | null = frame) {
  const asked: wx.Dialog[] = [];
  frame.bind(wx.EVT_CLOSE, async (event) => {
    if (!event.canVeto()) return void frame.destroy();
    const { dialog, panel } = makeDialog(parent);
    box(panel, '#00ff00', 20, 40, 80, 40).bind(wx.EVT_LEFT_UP, () => void press(panel, wx.ID_OK));
    box(panel, '#ff0000', 140, 40, 80, 40).bind(wx.EVT_LEFT_UP, () => void press(panel, wx.ID_CANCEL));
    asked.push(dialog);
    if ((await dialog.showModal()) === wx.ID_OK) frame.destroy();
    else event.veto();
    dialog.destroy();
  });
  return asked;
}

onDesktops("closing by the title bar's button, or by the compositor if the bar is its own", (kind) => {
  const t = useApp({ kind });

  async function clickAt(x: number, y: number) {
    await t.compositor.input.move(x, y);
    await t.compositor.input.click();
  }
  async function find(colour: string) {
    return (await t.compositor.waitForScreenshot((shot) => shot.boundsOf(colour))).boundsOf(colour)!;
  }

  it('is vetoed and then accepted through a dialog, which opens once for two requests', async () => {
    const { frame } = showParent();
    const asked = guard(frame);
    await find(PARENT);
    const outer = outerRect(await t.shot(), frame, PARENT)!;
    const request = async () => {
      if (kind === 'sway' || kind === 'kwin') await closeWindow(t.compositor, 'Test');
      else await clickAt(outer.x + outer.width - 18, outer.y + 18);
      await t.app.whenIdle();
    };
    await request();
    const no = await find('#ff0000');
    await request();
    assert.deepEqual([asked.length, asked[0]!.isModal()], [1, true]);
    await clickAt(no.x + 5, no.y + 5);
    await waitFor(() => asked[0]!.isDestroyed());
    assert.equal(frame.isBeingDeleted(), false);

    await request();
    const yes = await find('#00ff00');
    await clickAt(yes.x + 5, yes.y + 5);
    await t.app.mainLoop();
    assert.equal(asked.length, 2);
  });

  it("cancels an attached dialog by the dialog's own close button", async () => {
    const { dialog } = makeDialog(showParent().frame);
    const result = dialog.showModal();
    const client = await find('#ffcc00');
    await clickAt(client.x + client.width - 18, client.y - 18);
    assert.equal(await result, wx.ID_CANCEL);
  });
});

describe('closing', () => {
  const t = useApp();

  for (const owner of ['the frame', 'nothing', "the frame's parent"]) {
    it(`joins the open question from every source, when its parent is ${owner}`, async () => {
      const top = showParent().frame;
      const frame = new wx.Frame(top);
      frame.show();
      const asked = guard(frame, owner === 'the frame' ? frame : owner === 'nothing' ? null : top);
      assert.equal(frame.close(), false);
      const answers = [frame.requestClose(), top.requestClose(), t.app.exit()];
      await t.app.whenIdle();
      assert.deepEqual([asked.length, asked[0]!.isModal()], [1, true]);
      asked[0]!.endModal(wx.ID_CANCEL);
      assert.deepEqual(await Promise.all(answers), [false, false, false]);
      assert.equal(asked.length, 1);
    });
  }

  it('lets a forced close overtake an open question', async () => {
    const { frame } = showParent();
    guard(frame);
    const first = frame.requestClose();
    assert.equal(await frame.requestClose(true), true);
    assert.equal(await first, true);
  });

  it('asks windows that are owned through a panel or a hidden frame', () => {
    const { frame, panel } = showParent();
    for (const parent of [panel, new wx.Frame(frame)]) {
      const owned = new wx.Frame(parent);
      const unbind = owned.bind(wx.EVT_CLOSE, (event) => event.veto());
      owned.show();
      assert.equal(frame.close(), false);
      unbind();
    }
    assert.equal(frame.close(), true);
  });

  it("lets a dialog's onClose or its Cancel handler refuse, unless it is forced", async () => {
    const { dialog } = makeDialog(showParent().frame);
    const result = dialog.showModal();
    const answer = deferred<boolean>();
    dialog.onClose = () => answer.promise;
    const closing = dialog.requestClose();
    answer.resolve(false);
    assert.equal(await closing, false);
    dialog.onClose = () => true;
    let cancels = 0;
    dialog.bind(wx.EVT_BUTTON, () => void cancels++, { id: wx.ID_CANCEL });
    assert.deepEqual([dialog.close(), dialog.isModal(), cancels], [false, true, 1]);
    assert.equal(dialog.close(true), true);
    assert.equal(await result, wx.ID_CANCEL);
  });
});
