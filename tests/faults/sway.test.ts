import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { extentOf, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { heldResources } from '../support/resources.js';
import { assertAnimatesUnseen, nextTurn, paint, panelUnderPointer, seen, smallMenu, whileStalled } from './support.js';

onDesktops('faults that its commands cause', { only: ['sway'] }, () => {
  const t = useApp({ kind: 'sway', width: 640, height: 480 });

  it('goes on while frame callbacks stop, and shows the last picture on return', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    await t.compositor.command('workspace elsewhere');
    await assertAnimatesUnseen(t, panel);
    paint(panel, '#00ff00');
    await t.compositor.command('workspace back_and_forth');
    assert.deepEqual(extentOf(await seen(t, '#00ff00'), '#00ff00'), { width: 300, height: 200 });
  });

  it('rests while the compositor holds every buffer', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    const before = heldResources();
    await whileStalled(t, async () => {
      for (let frame = 0; frame < 20; frame++) {
        paint(panel, frame < 19 ? '#ff0000' : '#00ff00');
        runtime().scheduler.runTurn(true);
        await nextTurn();
      }
      assert.ok(!runtime().scheduler.hasWork);
      assert.ok(heldResources().mappings <= before.mappings + 2);
    });
    await seen(t, '#00ff00');
  });

  it('ends a press and a key repeat when their devices go', async () => {
    const { panel } = await panelUnderPointer(t);
    const { input } = t.compositor;
    panel.setFocus();
    let keys = 0;
    panel.bind(wx.EVT_KEY_DOWN, () => void keys++);
    await input.down();
    await input.keyDown('a');
    await waitFor(() => keys > 1 && wx.getMouseState().leftIsDown());
    await t.compositor.command('seat spare attach *');
    await t.compositor.command('seat seat0 fallback false');
    await t.compositor.command('input * events disabled');
    await waitFor(() => [...runtime().platform.seats][1]?.pointer);
    await t.app.whenIdle();
    const [first, spare] = runtime().platform.seats;
    await waitFor(() => !first!.pointer && !wx.getMouseState().leftIsDown());
    // Later versions tell the other seat that the key is still held.
    if (/ 1\.7\b/.test(String(execFileSync('swaymsg', ['--version'])))) assert.equal(wx.getKeyState(65), false);
    const keysAtLoss = keys;
    await t.shot();
    assert.equal(keys, keysAtLoss);
    await input.keyUp('a');
    await input.up();
    await t.compositor.command('input * events enabled');
    await waitFor(() => spare!.pointer);
    assert.equal([...runtime().platform.seats].length, 2);
  });

  it('takes the sizes that the compositor forces', async () => {
    const { frame, panel } = showPanel();
    await t.app.whenIdle();
    await t.compositor.command('floating_minimum_size -1 x -1; floating_maximum_size -1 x -1');
    for (const size of ['1 1', '30000 40', '200 200']) {
      await t.compositor.command(`resize set ${size}`);
      await t.app.whenIdle();
      assert.ok(frame.getSize().width <= 8192);
    }
    await t.compositor.command('move position 10 10');
    paint(panel, '#00ff00');
    await seen(t, '#00ff00');
  });

  it('outlives changes of scale and rotation, and the loss of every output', async () => {
    const { frame, panel } = showPanel();
    const dialog = new wx.Dialog(frame, { size: { width: 120, height: 100 } });
    dialog.show();
    await t.app.whenIdle();
    const run = async (command: string) => {
      const closed = dialog.popupMenu(smallMenu(), 5, 5);
      await t.app.whenIdle();
      await t.compositor.command(command);
      await t.app.whenIdle();
      runtime().input.keyboard.keyDown({ keyCode: wx.WXK_ESCAPE, modifiers: 0 });
      runtime().input.keyboard.keyUp({ keyCode: wx.WXK_ESCAPE, modifiers: 0 });
      await closed;
      dialog.show();
    };
    for (const change of ['scale 2', 'transform 90', 'scale 1.5', 'transform 0 scale 1', 'unplug'])
      await run(`output X11-1 ${change}`);
    assert.equal(wx.Display.getCount(), 0);
    const late = showPanel(50, 50);
    paint(panel, '#00ff00');
    paint(dialog, '#ff00ff');
    await t.app.whenIdle();
    late.frame.destroy();
    await run('create_output');
    await waitFor(() => wx.Display.getCount() === 1);
    await seen(t, '#00ff00');
    await seen(t, '#ff00ff');
  });
});

onDesktops('the removal of a seat', { only: ['sway'] }, () => {
  const t = useApp({ kind: 'sway', width: 640, height: 480 });

  // With nothing held: sway 1.7 never releases such a key, and after such a button it crashes when the surface goes.
  it('keeps the connection, and input goes on from the seat that is left', async () => {
    const seats = () => [...runtime().platform.seats];
    const { input } = t.compositor;
    await t.compositor.command('seat spare attach *');
    await t.compositor.command('seat seat0 fallback false');
    const { panel, x, y } = await panelUnderPointer(t);
    const [kept, spare] = seats();
    let presses = 0;
    panel.bind(wx.EVT_LEFT_DOWN, () => void presses++);
    await input.click();
    await waitFor(() => presses === 1);
    assert.ok(runtime().platform.seats.latestPress?.seat === spare);
    // A reload removes the seats that the file does not name.
    await t.compositor.command('reload');
    await waitFor(() => seats().length === 1);
    assert.ok(seats()[0] === kept && spare!.wlSeat.isDestroyed);
    await waitFor(() => kept!.pointer);
    await t.app.whenIdle();
    await input.move(x + 50, y + 50);
    await input.click();
    await waitFor(() => presses === 2);
  });
});
