import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { startProgram } from '../support/program.js';
import { heldResources } from '../support/resources.js';

onDesktops('drag and drop', (kind) => {
  const t = useApp(kind === 'sway' ? { kind, windows: 'tiled' } : { kind });

  // A test that fails in mid-drag must not leave the button down for the next.
  afterEach(() => t.compositor.input.up());

  async function centreOf(colour: string) {
    const shot = await t.compositor.waitForScreenshot((picture) => picture.boundsOf(colour), { timeout: 60_000 });
    const { x, y, width, height } = shot.boundsOf(colour)!;
    return { x: x + (width >> 1), y: y + (height >> 1) };
  }

  /** Drags from a red box to a blue one, and stops over it. */
  async function hover(flags: number, data: wx.DataObject = new wx.TextDataObject('héllo')) {
    const { panel } = showPanel();
    const red = box(panel, '#ff0000', 0, 0, 60, 60);
    const blue = box(kind === 'sway' ? showPanel().panel : panel, '#0000ff', 100, 0, 60, 60);
    const log: string[] = [];
    const target = new wx.TextDropTarget();
    target.onEnter = (_x, _y, suggested) => (log.push('enter'), suggested);
    target.onLeave = () => void log.push('leave');
    target.onDropText = (x, y, text) => log.push(`${text} ${x},${y}`) > 0;
    blue.setDropTarget(target);
    const source = new wx.DropSource(data, red);
    const icon = new wx.Bitmap(16, 16);
    icon.clear('#00ff00');
    source.setDragBitmap(icon, { x: 20, y: 20 });
    const state = { effect: wx.DragNone as wx.DragResult, result: null as Promise<wx.DragResult> | null };
    source.giveFeedback = (effect) => void (state.effect = effect);
    red.bind(wx.EVT_LEFT_DOWN, () => void (state.result = source.doDragDrop(flags)));
    red.bind(wx.EVT_LEFT_UP, () => void log.push('up'));
    red.bind(wx.EVT_MOUSE_PRESS_CANCELLED, () => void log.push('cancelled'));
    await t.app.whenIdle();
    // A tiled window moves as its neighbour appears.
    await centreOf('#0000ff');
    const from = await centreOf('#ff0000');
    const { input } = t.compositor;
    await input.move(from.x, from.y);
    await input.down();
    await waitFor(() => state.result !== null);
    await t.app.whenIdle();
    // sway passes on no motion while it rearranges windows.
    const to = await waitFor(async () => {
      const centre = await centreOf('#0000ff');
      for (const x of [centre.x - 1, centre.x]) await input.move(x, centre.y);
      await t.app.whenIdle();
      return wx.isDragResultOk(state.effect) && centre;
    });
    const drop = async () => {
      await t.app.whenIdle();
      await input.up();
      return state.result!;
    };
    return { blue, target, log, drop, to };
  }

  it('copies between its own windows, under a bitmap', async () => {
    const { log, drop, to } = await hover(wx.Drag_AllowMove);
    const shot = await t.compositor.waitForScreenshot((picture) => picture.boundsOf('#00ff00'));
    // sway 1.7 ignores an icon's offset.
    const offset = kind === 'sway' && shot.boundsOf('#00ff00')!.x === to.x ? 0 : 20;
    assert.deepEqual(shot.boundsOf('#00ff00'), { x: to.x - offset, y: to.y - offset, width: 16, height: 16 });
    assert.equal(await drop(), wx.DragCopy);
    assert.deepEqual(log, ['cancelled', 'enter', 'héllo 30,30']);
    assert.equal(wx.getMouseState().leftIsDown(), false);
  });

  it('moves, and frees its objects', async () => {
    const { drop } = await hover(wx.Drag_DefaultMove);
    const during = heldResources().proxies;
    assert.equal(await drop(), wx.DragMove);
    // The source, the offer, and the icon's surface and buffer.
    await waitFor(() => heldResources().proxies <= during - 4);
  });

  it('tells the source when the target refuses the data', async () => {
    const { target, drop } = await hover(wx.Drag_DefaultMove);
    target.onDropText = () => false;
    assert.equal(await drop(), wx.DragNone);
  });

  it('gives DragCancel for a drop on the desktop', async () => {
    const { drop } = await hover(wx.Drag_AllowMove);
    const { width, height } = await t.shot();
    for (const gap of [2, 1]) await t.compositor.input.move(width - gap, height - gap);
    assert.equal(await drop(), wx.DragCancel);
  });

  it('honours the charset of a drop', async () => {
    const data = new wx.CustomDataObject('text/plain;charset=koi8-r');
    data.setData(Buffer.from('c4c1', 'hex'));
    const { log, drop } = await hover(wx.Drag_CopyOnly, data);
    assert.equal(await drop(), wx.DragCopy);
    assert.equal(log.at(-1), 'да 30,30');
  });

  const withdrawals = {
    disabled: (window: wx.Window) => window.enable(false),
    destroyed: (window: wx.Window) => window.destroy(),
    covered: () => runtime().input.interceptors.add({ covers: () => true }),
  };
  for (const [name, withdraw] of Object.entries(withdrawals)) {
    it(`drops nothing on a window that is ${name} in mid-drag`, async () => {
      const { blue, log, drop } = await hover(wx.Drag_CopyOnly);
      withdraw(blue);
      assert.equal(await drop(), wx.DragCancel);
      assert.deepEqual(log, ['cancelled', 'enter', ...(name === 'destroyed' ? [] : ['leave'])]);
    });
  }

  it('gives DragError with no press', async () => {
    assert.equal(await new wx.DropSource(new wx.TextDataObject('x')).doDragDrop(), wx.DragError);
  });

  if (kind !== 'sway') return;
  it('takes files from another process', async () => {
    const paths = ['/data/a b.txt', '/data/100%41 größe #?.txt'];
    const { frame, panel } = showPanel();
    box(panel, '#0000ff', 0, 0, 60, 60);
    let files: string[] = [];
    frame.dragAcceptFiles(true);
    frame.bind(wx.EVT_DROP_FILES, (event) => void (files = event.getFiles()));
    const program = startProgram(
      `await wx.App.start({ appId: 'org.wayframe.Source' });
        const frame = new wx.Frame(null);
        const panel = new wx.Panel(frame);
        panel.setOwnBackgroundColour('#ff0000');
        panel.bind(wx.EVT_MOTION, () => console.log('hovered'));
        panel.bind(wx.EVT_LEFT_DOWN, async () => {
          const data = new wx.FileDataObject();
          for (const path of ${JSON.stringify(paths)}) data.addFile(path);
          const source = new wx.DropSource(data, panel);
          source.giveFeedback = (effect) => console.log('effect', effect);
          const result = source.doDragDrop(wx.Drag_DefaultMove);
          await wx.App.get().whenIdle();
          console.log('started');
          console.log('result', await result);
        });
        frame.show();`,
      t.compositor.env,
    );
    try {
      const { input } = t.compositor;
      await centreOf('#ff0000');
      // The new window shows before sway has finished tiling it, so aim until it answers.
      let nudge = 0;
      await waitFor(async () => {
        const from = await centreOf('#ff0000');
        await input.move(from.x + (nudge++ % 2), from.y);
        return program.stdout.includes('hovered');
      });
      const to = await centreOf('#0000ff');
      await input.down();
      await program.printed('started');
      await input.move(to.x - 1, to.y);
      await input.move(to.x, to.y);
      await program.printed(`effect ${wx.DragCopy}`);
      await input.up();
      await program.printed(`result ${wx.DragCopy}`);
      assert.deepEqual(files, paths);
    } finally {
      program.child.kill();
    }
  }).timeout(90_000);
});
