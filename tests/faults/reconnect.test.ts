import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { startCompositor, waitFor, type Compositor } from 'wayframe/testing';
import { deferred, extentOf, showPanel } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { startProgram } from '../support/program.js';
import { heldResources } from '../support/resources.js';

onDesktops('when the compositor dies', function (kind) {
  this.timeout(120_000);
  let compositor: Compositor;
  before(async () => (compositor = await startCompositor({ kind, width: 640, height: 480 })));
  afterEach(() => wx.App.get()?.exit(true));
  after(() => compositor.stop());

  const start = (reconnect: boolean) => wx.App.start({ display: compositor.socketPath, reconnect });

  it('reconnect brings back the windows, the text, the focus, the clipboard and an open modal', async () => {
    const app = await start(true);
    const { frame, panel } = showPanel();
    frame.showFullScreen(true);
    const dialog = new wx.Dialog(frame, { size: { width: 300, height: 200 } });
    const field = new wx.TextCtrl(dialog);
    const answer = dialog.showModal();
    const heard: string[] = [];
    for (const handler of [frame, app]) {
      for (const type of [wx.EVT_CONNECTION_LOST, wx.EVT_CONNECTION_RESTORED]) {
        handler.bind(type, (event) => heard.push(`${type.name.slice(15)} ${event.error.name} ${app.isConnected()}`));
      }
    }
    await waitFor(() => field.hasFocus());
    await compositor.input.type('half');
    await waitFor(() => field.getValue() === 'half');
    wx.TheClipboard.setText('kept');
    await app.whenIdle();

    await compositor.kill();
    await waitFor(() => !app.isConnected());
    // The program carries on meanwhile.
    panel.setBackgroundColour('#ff0000');
    const late = new wx.Frame(null);
    late.show();
    late.update();
    await app.whenIdle();
    assert.equal(wx.Display.getCount(), 0);
    late.destroy();

    await compositor.restart();
    const shot = await compositor.waitForScreenshot((picture) => picture.count('#ff0000') > 0);
    assert.deepEqual(extentOf(shot, '#ff0000'), { width: 640, height: 480 });
    await waitFor(() => field.hasFocus() && frame.getHandle() !== null);
    await app.whenIdle();
    await compositor.input.type(' done');
    await waitFor(() => field.getValue() === 'half done');
    assert.equal(await wx.TheClipboard.getText(), 'kept');
    await compositor.input.key('Escape');
    assert.equal(await answer, wx.ID_CANCEL);
    const [lost, restored] = ['LOST ConnectionLostError false', 'RESTORED ConnectionLostError true'];
    assert.deepEqual(heard, [lost, lost, restored, restored]);
  });

  it('each reconnection frees what the last one held, with a menu open', async () => {
    const app = await start(true);
    const { frame, panel } = showPanel();
    frame.showFullScreen(true);
    const counts = [];
    for (let round = 0; round < 3; round++) {
      await app.whenIdle();
      const menu = new wx.Menu();
      menu.append(wx.ID_COPY);
      const chosen = panel.getPopupMenuSelectionFromUser(menu, 10, 10);
      await app.whenIdle();
      await compositor.kill();
      await waitFor(() => !app.isConnected());
      const { mappings, proxies } = heldResources();
      counts.push({ mappings, proxies });
      await compositor.restart();
      await waitFor(() => app.isConnected());
      frame.hide();
      frame.show();
      assert.equal(await chosen, wx.ID_NONE);
    }
    assert.deepEqual(counts, Array(3).fill({ mappings: 0, proxies: 0 }));
  });

  it('without it, a forced close lets the program save, and then mainLoop rejects', async () => {
    const app = await start(false);
    const { frame } = showPanel();
    const steps: unknown[] = [];
    const disk = deferred();
    frame.bind(wx.EVT_CLOSE, async (event) => {
      steps.push(event.canVeto());
      // Nobody can answer, so the question must not hold the program up.
      steps.push(await wx.messageBox('Save?', { parent: frame, style: wx.YES_NO | wx.CANCEL }));
      await disk.promise;
      steps.push('saved');
      frame.destroy();
    });
    await app.whenIdle();
    const ending = app.mainLoop().catch((error: Error) => steps.push(error.name));
    await compositor.kill();
    await waitFor(() => steps.length === 2);
    disk.resolve();
    await ending;
    assert.deepEqual(steps, [false, wx.ID_CANCEL, 'saved', 'ConnectionLostError']);
    await compositor.restart();
  });

  const PROGRAM = `const app = await wx.App.start({ reconnect: true });
    const frame = new wx.Frame(null);
    frame.bind(wx.EVT_CLOSE, async (event) => {
      await new Promise(setImmediate);
      console.log('saved', event.canVeto());
      event.skip();
    });
    app.bind(wx.EVT_CONNECTION_LOST, () => console.log('lost'));
    frame.show();
    await app.whenIdle();
    console.log('shown');
    await app.mainLoop();
    console.log('ended');`;

  it('a program waits for a compositor that has not started, and closes in order on SIGTERM while it has none', async () => {
    await compositor.kill();
    const program = startProgram(PROGRAM, compositor.env);
    try {
      await waitFor(() => program.stderr.includes('Waiting for the compositor'), { timeout: 60_000 });
      await compositor.restart();
      await program.printed('shown');
      await compositor.kill();
      await program.printed('lost');
      program.child.kill('SIGTERM');
      assert.deepEqual([await program.exitCode, program.stdout], [0, 'shown\nlost\nsaved false\nended\n']);
    } finally {
      program.child.kill('SIGKILL');
      await compositor.restart();
    }
  });

  it('SIGINT closes in order too', async () => {
    const program = startProgram(PROGRAM, compositor.env);
    await program.printed('shown').finally(() => program.child.kill('SIGINT'));
    assert.deepEqual([await program.exitCode, program.stdout], [0, 'shown\nsaved false\nended\n']);
  });
});
