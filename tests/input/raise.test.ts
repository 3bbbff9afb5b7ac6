import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { XdgActivationV1 } from '../../protocols/generated/xdg-activation-v1.js';
import { runtime } from '../../src/runtime/runtime.js';
import { showPanel, useApp } from '../support/app.js';
import { listWindows } from '../support/desktop-windows.js';
import { onDesktops } from '../support/desktops.js';

// Weston has no xdg-activation.
onDesktops('activation', { except: ['weston-x11'] }, (kind) => {
  const t = useApp({ kind });
  const listed = async (title: string) => (await listWindows(t.compositor)).find((each) => each.title === title);
  const isUrgent = async (title: string) => (await listed(title))?.wantsAttention;
  const tellSway = async (command: string) => kind === 'sway' && t.compositor.command(command);

  async function showActive(title: string) {
    const { frame } = showPanel();
    frame.setTitle(title);
    await waitFor(() => frame.isActive());
    return frame;
  }

  it('raises a frame', async () => {
    await tellSway('focus_on_window_activation focus');
    const first = await showActive('first');
    await showActive('second');
    await t.compositor.input.key('a');
    await t.app.whenIdle();
    assert.equal(first.raise(), true);
    await waitFor(() => first.isActive());
    first.hide();
    assert.equal(first.raise(), false);
  });

  for (const device of kind === 'gnome' ? ['click', 'tap'] : ['click']) {
    it(`raises a frame when a ${device} ends`, async () => {
      await tellSway('focus_on_window_activation focus');
      const first = await showActive('first');
      const [panel] = (await showActive('second')).getChildren();
      panel.bind(wx.EVT_LEFT_UP, () => void first.raise());
      const { x, y } = (await listed('second'))!.rect;
      if (device === 'tap') await t.compositor.input.tap(x + 100, y + 100);
      else {
        await t.compositor.input.move(x + 100, y + 100);
        await t.compositor.input.click();
      }
      await waitFor(() => first.isActive());
    });
  }

  it('marks a frame that wants attention', async () => {
    await tellSway('focus_on_window_activation urgent');
    const first = await showActive('first');
    await showActive('second');
    assert.equal(first.requestUserAttention(), true);
    await waitFor(() => isUrgent('first'));
  });

  // The others focus a new window with or without a token.
  if (kind === 'sway')
    it("spends the launcher's token on the first frame", async () => {
      await tellSway('focus_on_window_activation urgent');
      await tellSway('no_focus [title="launched"]');
      await showActive('launcher');
      const request = runtime().platform.connection.bind(XdgActivationV1).getActivationToken();
      const token = new Promise<string>((resolve) => request.on('done', resolve));
      request.commit();
      process.env['XDG_ACTIVATION_TOKEN'] = await token;
      new wx.Frame(null, { title: 'launched' }).show();
      await waitFor(() => isUrgent('launched'));
      assert.equal(process.env['XDG_ACTIVATION_TOKEN'], undefined);
    });
});

describe('activation where the compositor has none', () => {
  const t = useApp();

  it('returns false', async function () {
    if (runtime().platform.connection.tryBind(XdgActivationV1)) this.skip();
    const { frame } = showPanel();
    await t.app.whenIdle();
    assert.deepEqual([frame.raise(), frame.requestUserAttention()], [false, false]);
  });
});
