import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import type { CompositorOptions } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { heldResources } from '../support/resources.js';

const KINDS = [
  ...['frame', 'dialog', 'dialog', 'modal', 'popup', 'menu', 'menu', 'show', 'show', 'hide', 'resize', 'resize'],
  ...['limit', 'move', 'centre', 'maximize', 'fullScreen', 'raise', 'fade', 'reparent', 'close', 'destroy'],
  ...['update', 'turn', 'turn', 'settle', 'settle', 'input'],
] as const;
const PLACEMENTS = ['auto', 'attached', 'floating'] as const;

const scripts = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    a: fc.nat(999),
    b: fc.nat(999),
    x: fc.integer({ min: -50, max: 900 }),
    y: fc.integer({ min: -50, max: 700 }),
  }),
  { minLength: 120, maxLength: 120 },
);

function menuOf(count: number, depth = 2) {
  const menu = new wx.Menu();
  if (depth > 0) menu.appendSubMenu(menuOf(3, depth - 1), 'More');
  for (let index = 0; index < count; index++) menu.append(wx.ID_ANY, `Item ${index}`);
  return menu;
}

function randomRunOn(options: CompositorOptions) {
  const t = useApp({ width: 800, height: 600, ...options });

  async function play(script: typeof scripts extends fc.Arbitrary<infer T> ? T : never) {
    let windows: wx.Window[] = [];
    const promises: Promise<unknown>[] = [];
    for (const { kind, a, b, x, y } of script) {
      windows = windows.filter((window) => !window.isBeingDeleted());
      const window = windows[a % windows.length];
      const other = windows[b % windows.length];
      const top = window instanceof wx.TopLevelWindow ? window : null;
      const size = { width: 60 + (a % 400), height: 60 + (b % 300) };
      const add = <T extends wx.Window>(made: T) => (windows.push(made), made);

      if (kind === 'frame' || !window) add(new wx.Frame(b % 3 ? null : (top ?? null), { size })).show();
      else if (kind === 'dialog') add(new wx.Dialog(window, { size, placement: PLACEMENTS[b % 3] })).show();
      else if (kind === 'modal')
        promises.push(add(new wx.Dialog(window, { size, placement: PLACEMENTS[b % 3] })).showModal());
      else if (kind === 'popup') add(new wx.PopupWindow(window, { size, position: { x, y } })).show();
      else if (kind === 'menu') promises.push(window.popupMenu(menuOf(b % 40), x, y));
      else if (kind === 'show' || kind === 'hide' || kind === 'centre' || kind === 'raise' || kind === 'destroy')
        window[kind]();
      else if (kind === 'resize') window.setSize(x, y);
      else if (kind === 'limit') window.setSizeHints(a % 300, b % 300, b % 2 ? -1 : 300 + (b % 300), -1, a % 9, b % 9);
      else if (kind === 'move') window.move(x, y);
      else if (kind === 'maximize') top?.maximize(b % 2 === 0);
      else if (kind === 'fullScreen') top?.showFullScreen(b % 2 === 0);
      else if (kind === 'fade') window.setTransparent(b % 256);
      else if (kind === 'close') window.close(b % 2 === 0);
      else if (kind === 'turn') await new Promise(setImmediate);
      else if (kind === 'settle') await t.app.whenIdle();
      else if (kind === 'update') {
        window.refresh();
        window.update();
      } else if (kind === 'reparent') {
        if (top && other !== top && !top.isDescendant(other)) top.reparent(other);
      } else if (options.kind && options.kind !== 'weston') {
        // A press gives the next menu a serial to grab with; keys open its submenus.
        if (b % 2) await t.compositor.input.move(a % 800, b % 600).then(() => t.compositor.input.click());
        else for (const key of ['Down', 'Right']) await t.compositor.input.key(key);
      }
      assert.equal(wx.App.get(), t.app, 'the connection was lost');
    }
    await t.app.whenIdle();
    for (const window of t.app.getTopLevelWindows()) window.destroy();
    await t.app.mainLoop();
    await Promise.all(promises);
    await t.app.whenIdle();
  }

  it('raises no protocol error, settles every promise and frees every surface', async function () {
    this.timeout(300_000);
    const seed = Number(process.env.SEED ?? 1);
    const failures: unknown[] = [];
    runtime().platform.onLost((error) => failures.push(error));
    for (const script of fc.sample(scripts, { seed, numRuns: Number(process.env.RUNS ?? 4) })) {
      await play(script).finally(() => assert.deepEqual(failures, []));
      assert.deepEqual([runtime().hosts.size, runtime().platform.surfaces.size], [0, 0]);
      // The cursor keeps a few small buffers.
      assert.ok(heldResources().mappings <= 3);
    }
  });
}

describe('a random run of frames, dialogs and menus', () => {
  describe('on headless Weston', () => randomRunOn({ kind: 'weston' }));
  onDesktops('with a seat', (kind) => randomRunOn({ kind }));
  describe('on Weston’s kiosk shell', () => randomRunOn({ kind: 'weston-x11', shell: 'kiosk' }));
});
