import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { openMenus } from '../../src/shell/menu/open-menus.js';
import { PopupHost } from '../../src/shell/popup/popup-host.js';
import { NODE } from '../../src/tree/node.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { markCorner, middle } from '../support/locate.js';
import { stall, useRival } from '../support/rival.js';

const [RED, GREEN, TIP] = ['#ff0000', '#00ff00', '#26262b'];
const [ESCAPE, F, ALT, RIGHT] = [9, 41, 64, 114];
const popups = () => [...runtime().hosts].filter((host) => host instanceof PopupHost && host.isMapped) as PopupHost[];

function menuOf(depth: number) {
  const menu = new wx.Menu();
  if (depth > 0) menu.appendSubMenu(menuOf(depth - 1), 'More');
  menu.append(wx.ID_ANY, 'Item');
  return menu;
}

onDesktops('popups that open from one another', (kind) => {
  const t = useApp({ kind, width: 800, height: 600 });
  const rival = useRival(t);
  afterEach(() => wx.ToolTip.setDelay(500));

  async function scene(depth = 2) {
    const { frame, panel } = showPanel(300, 200);
    const bar = new wx.MenuBar();
    for (const title of ['&File', '&Edit', '&View', '&Go', '&Help']) bar.append(menuOf(depth), title);
    frame.setMenuBar(bar);
    await waitFor(() => frame.isActive());
    const onOutput = await markCorner(t, panel).find();
    const { input } = t.compositor;
    const go = (point: wx.Point) => input.move(onOutput(point).x, onOutput(point).y);
    const shown = async (count: number) => {
      await waitFor(() => popups().length === count, { message: `${count} popups` });
      await t.app.whenIdle();
    };
    // Weston puts windows anywhere.
    const desktop = { x: onOutput({ x: 0, y: 0 }).x > 60 ? 3 : 796, y: 596 };
    await go(panel.clientToScreen({ x: 290, y: 150 }));
    await input.click();
    await t.app.whenIdle();
    const clickOutside = () => input.move(desktop.x, desktop.y).then(() => input.click());
    return { frame, panel, bar, input, onOutput, go, shown, desktop, clickOutside };
  }

  function coloured<T extends wx.PopupWindow>(popup: T, colour: string, at: wx.Point, width = 100, height = 80) {
    popup.setSize({ ...at, width, height });
    popup.setOwnBackgroundColour(colour);
    popup.show();
    return popup;
  }

  for (const way of kind === 'gnome' ? ['click', 'tap'] : ['click']) {
    it(`closes two submenus on a ${way} outside`, async () => {
      const { input, shown, desktop, clickOutside } = await scene();
      await input.keyCode(ALT, F);
      for (const count of [1, 2]) await shown(count).then(() => input.keyCode(RIGHT));
      await shown(3);
      // On Weston a nested grab can be an error through no fault of the client's.
      const nests = kind !== 'weston-x11';
      assert.deepEqual(
        popups().map((host) => host.hasGrab),
        [true, nests, nests],
      );
      await (way === 'tap' ? input.tap(desktop.x, desktop.y) : clickOutside());
      await shown(0);
      assert.deepEqual(openMenus(), []);
    });
  }

  it('hands the grab and the keys back when a submenu closes', async () => {
    const { input, shown, clickOutside } = await scene();
    await input.keyCode(ALT, F);
    for (const [count, code] of [
      [1, RIGHT],
      [2, ESCAPE],
      [1, RIGHT],
      [2, ESCAPE],
    ] as const) {
      await shown(count).then(() => input.keyCode(code));
    }
    await shown(1);
    await clickOutside();
    await shown(0);
  });

  const PASSENGERS: Record<string, (popup: wx.Window, go: (to: wx.Point) => Promise<void>) => Promise<unknown>> = {
    'a drop-down list': async (popup, go) => {
      await go(middle(new wx.Choice(popup, { choices: ['One', 'Two'] }).getScreenRect()));
      await t.app.whenIdle();
      await t.compositor.input.click();
    },
    'a menu': async (popup) => void popup.popupMenu(menuOf(0), 10, 10),
    'a tip': async (popup, go) => {
      wx.ToolTip.setDelay(10);
      popup.setToolTip('A tip');
      const { x, y } = popup.getScreenPosition();
      await go({ x: x + 10, y: y + 10 });
      await waitFor(async () => (await t.shot()).count(TIP) > 300);
    },
    'a plain popup window': async (popup) => {
      coloured(new wx.PopupWindow(popup), GREEN, middle(popup.getScreenRect()), 30, 30);
      await waitFor(async () => (await t.shot()).count(GREEN) === 900);
    },
  };
  for (const [name, board] of Object.entries(PASSENGERS)) {
    it(`closes a transient window with ${name} on it`, async () => {
      const { panel, go, shown, clickOutside } = await scene();
      const popup = coloured(new wx.PopupTransientWindow(panel), RED, { x: 40, y: 90 });
      await shown(1);
      await board(popup, go);
      await shown(2);
      // The pointer's leaving would take a tip away first.
      if (name === 'a tip') runtime().input.pointer.move = runtime().input.pointer.leave = () => {};
      await clickOutside();
      await waitFor(() => !popup.isShown());
    });
  }

  for (const placement of ['attached', 'floating'] as const) {
    it(`closes a submenu of a dialog that is ${placement}`, async () => {
      const { frame, input, shown, clickOutside } = await scene();
      const dialog = new wx.Dialog(frame, { placement, size: { width: 150, height: 100 } });
      dialog.show();
      await waitFor(() => dialog.isActive());
      let closed: Promise<boolean> | undefined;
      dialog.bind(wx.EVT_CHAR_HOOK, () => void (closed ??= dialog.popupMenu(menuOf(1), 5, 5)));
      await input.keyCode(F);
      await shown(1).then(() => input.keyCode(RIGHT));
      await shown(2);
      await clickOutside();
      assert.equal(await closed, true);
    });
  }

  it('gives no grab to a second transient window, nor to one on a plain window', async () => {
    const { panel, shown, clickOutside } = await scene();
    const plain = coloured(new wx.PopupWindow(panel), GREEN, { x: 150, y: 90 });
    const onPlain = coloured(new wx.PopupTransientWindow(plain), RED, { x: 160, y: 100 });
    const first = coloured(new wx.PopupTransientWindow(panel), RED, { x: 20, y: 90 });
    const [a, b] = [30, 50].map((x) => coloured(new wx.PopupTransientWindow(first), GREEN, { x, y: 100 }, 10, 10));
    await shown(5);
    assert.deepEqual(
      [onPlain, first, b!].map((each) => each.popupHost.hasGrab),
      [false, true, false],
    );
    a!.hide();
    await shown(4);
    await clickOutside();
    await waitFor(() => !first.isShown() && !b!.isShown() && !onPlain.isShown());
  });

  it('keeps a popup window, and one on it, that is moved clear of its parent', async () => {
    const { panel, onOutput, shown } = await scene();
    const popup = coloured(new wx.PopupWindow(panel), RED, { x: 20, y: 90 }, 40, 40);
    const child = coloured(new wx.PopupWindow(popup), GREEN, { x: 60, y: 90 }, 10, 10);
    await shown(2);
    for (const x of [onOutput({ x: 0, y: 0 }).x > 200 ? -150 : 400, 30]) {
      popup.move(x, 90);
      child.move(x + 40, 90);
      const wanted = [
        { ...onOutput({ x, y: 90 }), width: 40, height: 40 },
        { ...onOutput({ x: x + 40, y: 90 }), width: 10, height: 10 },
      ];
      let seen: unknown;
      await waitFor(
        async () => {
          const shot = await t.shot();
          return isDeepStrictEqual((seen = [shot.boundsOf(RED), shot.boundsOf(GREEN)]), wanted);
        },
        { message: () => JSON.stringify({ wanted, seen }) },
      );
    }
  });

  it('goes along the menu bar with keys that come faster than its menus', async () => {
    const { frame, bar, input, shown } = await scene(0);
    const log: boolean[] = [];
    frame.bind(wx.EVT_ACTIVATE, (event) => log.push(event.getActive()));
    await input.keyCode(ALT, F);
    await shown(1);
    for (let round = 1; round <= 6; round++) {
      await Promise.all([1, 2, 3].map(() => input.keyCode(RIGHT)));
      await t.app.whenIdle();
      assert.deepEqual(log, []);
      await waitFor(() => openMenus()[0]?.menu === bar.getMenu((3 * round) % 5));
    }
    await waitFor(() => popups()[0]?.hasGrab);
  });

  it('stays active if a popup has gone by the time that it gets the keyboard', async () => {
    const { frame, panel, input } = await scene();
    const log: unknown[] = [];
    frame.bind(wx.EVT_ACTIVATE, (event) => log.push(event.getActive()));
    panel.bind(wx.EVT_CHAR_HOOK, () => log.push('key'));
    const popup = coloured(new wx.PopupTransientWindow(panel), RED, { x: 40, y: 90 });
    runtime().scheduler.runTurn();
    runtime().platform.connection.flush();
    stall(100);
    // The compositor hears of this only after its answer to the grab has been read, and a turn has run.
    const { connection } = runtime().platform;
    const stop = connection.on('batch', () => (stop(), runtime().scheduler.runTurn()));
    popup.destroy();
    await t.app.whenIdle();
    await input.keyCode(F);
    await waitFor(() => log.length > 0);
    assert.deepEqual(log, ['key']);
  });

  for (const device of kind === 'gnome' ? ['button', 'finger'] : ['button']) {
    it(`forgets a ${device} that went down on a popup that has gone`, async () => {
      const { frame, panel, input, onOutput, go, shown } = await scene();
      const target = box(panel, GREEN, 200, 20, 40, 40);
      const log: string[] = [];
      for (const type of [wx.EVT_LEFT_DOWN, wx.EVT_LEFT_UP]) target.bind(type, () => log.push(type.name));
      const popup = coloured(new wx.PopupTransientWindow(panel), RED, { x: 40, y: 90 });
      popup.bind(wx.EVT_LEFT_DOWN, () => popup.hide());
      await shown(1);
      const [from, to] = [middle(popup.getScreenRect()), middle(target.getScreenRect())];
      if (device === 'finger') await input.touchDown(onOutput(from).x, onOutput(from).y);
      else await go(from).then(() => input.down());
      await shown(0);
      await (device === 'finger' ? input.touchUp() : input.up());
      await t.app.whenIdle();
      assert.ok(!wx.getMouseState().leftIsDown() && !runtime().input.touch.isTouched);
      if (device === 'finger') await input.tap(onOutput(to).x, onOutput(to).y);
      else await go(to).then(() => input.click());
      await waitFor(() => log.length === 2);
      assert.deepEqual([log, frame.isActive()], [['EVT_LEFT_DOWN', 'EVT_LEFT_UP'], true]);
    });
  }

  for (const news of ['a click outside', "another program's window"]) {
    it(`survives a submenu and a repaint that cross ${news}`, async function () {
      // wlroots before 0.17 takes such a commit for an error: see docs/wayland-limits.md.
      if (kind === 'sway' && runtime().platform.wmBase.version < 3) this.skip();
      const { input, shown, desktop, clickOutside } = await scene();
      await input.keyCode(ALT, F);
      await shown(1);
      await input.move(desktop.x, desktop.y);
      await t.app.whenIdle();
      const done = news === 'a click outside' ? input.click() : rival.show();
      await new Promise(setImmediate);
      stall(500);
      runtime().input.keyboard.keyDown({ keyCode: wx.WXK_RIGHT, modifiers: 0 });
      openMenus()[0]?.window[NODE].host!.repaintAll();
      runtime().scheduler.runTurn(true);
      await done;
      await t.app.whenIdle();
      // GNOME keeps the grab for a new window.
      await clickOutside();
      await shown(0);
      assert.equal(wx.App.get(), t.app);
    });
  }
});
