import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { StoredPicture } from '../../render/image/stored-picture.js';
import { scaledTile } from '../../render/raster/images-cache.js';
import { runtime } from '../../src/runtime/runtime.js';
import { useApp } from '../support/app.js';
import { pointerOn, press } from '../support/input.js';

setFlagsFromString('--expose-gc');
const collect: () => void = runInNewContext('gc');

/** Collects garbage until `survivors` names nothing. */
async function untilGone(survivors: () => string[]) {
  await waitFor(
    async () => {
      // Reading a WeakRef keeps its target until the end of the task.
      await new Promise(setImmediate);
      collect();
      return survivors().length === 0;
    },
    { timeout: 20_000, message: () => `the collection of ${survivors().join(', ')}` },
  );
}

describe('garbage', function () {
  this.timeout(120_000);
  const t = useApp();
  let watched: [string, WeakRef<object>][];
  beforeEach(() => void (watched = []));
  const watch = <T extends object>(value: T) => (watched.push([value.constructor.name, new WeakRef(value)]), value);
  const survivors = () => watched.filter(([, ref]) => ref.deref()).map(([name]) => name);

  async function showFrame() {
    const frame = new wx.Frame(null);
    frame.show();
    await t.app.whenIdle();
    return frame;
  }

  it('includes destroyed windows of every class, after they were shown, hovered and focused', async () => {
    const frame = await showFrame();
    const panel = new wx.Panel(frame);
    const classes = Object.values(wx).filter(
      (value) => value === wx.Window || (typeof value === 'function' && value.prototype instanceof wx.Window),
    ) as (new (parent?: wx.Window) => wx.Window)[];
    assert.ok(classes.length > 40);
    async function use(kind: (typeof classes)[number]) {
      const window = watch(kind === (wx.MenuBar as unknown) ? new kind() : new kind(panel));
      if (window instanceof wx.MenuBar) frame.setMenuBar(window);
      window.setToolTip('Tip');
      window.show();
      await t.app.whenIdle();
      if (window.getParent() === panel && window instanceof wx.Control) pointerOn(window).move();
      window.setFocus();
      window.destroy();
    }
    const abstract: unknown[] = [wx.TopLevelWindow, wx.AnyButton];
    for (const kind of classes) if (!abstract.includes(kind)) await use(kind);
    await t.app.whenIdle();
    await untilGone(survivors);
  });

  it('includes a popup menu that has closed', async () => {
    const frame = await showFrame();
    await (async () => {
      const [menu, subMenu] = [watch(new wx.Menu()), watch(new wx.Menu())];
      watch(subMenu.append(6001, 'Item'));
      menu.appendSubMenu(subMenu, 'More');
      const answer = frame.getPopupMenuSelectionFromUser(menu, 10, 10);
      await t.app.whenIdle();
      press('Home', 'Right');
      await t.app.whenIdle();
      press('Enter');
      assert.equal(await answer, 6001);
    })();
    await untilGone(survivors);
  });

  it('includes the scaled tiles of a dropped picture', async () => {
    const area = { x: 0, y: 0, width: 4, height: 4 };
    const tile = (() => scaledTile(new StoredPicture(area), area, { width: 8, height: 8 }, 0, 0))();
    assert.equal(tile.disposed, false);
    await untilGone(() => (tile.disposed ? [] : ['the tile']));
  });

  it('includes the platform of a lost connection', async () => {
    await t.app.exit(true);
    t.app = await wx.App.start({ display: t.compositor.socketPath, reconnect: true });
    const frame = await showFrame();
    pointerOn(frame).click();
    watch(runtime().platform);
    watch(runtime().platform.connection);
    await t.compositor.kill();
    await waitFor(() => !t.app.isConnected());
    await t.compositor.restart();
    await waitFor(() => t.app.isConnected());
    await t.app.whenIdle();
    // The last position and the last press name a surface, until there are newer ones.
    pointerOn(frame).click();
    await untilGone(survivors);
  });
});
