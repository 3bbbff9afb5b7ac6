import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { openMenus } from '../../src/shell/menu/open-menus.js';
import { NODE } from '../../src/tree/node.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { middle } from '../support/locate.js';

const rectOf = (id: number, depth = 0) => openMenus()[depth]!.itemRect(openMenus()[depth]!.menu.findItem(id)!)!;
const highlighted = () => openMenus().at(-1)?.highlighted?.getId();

function fileMenu() {
  const [menu, recent] = [new wx.Menu(), new wx.Menu()];
  const swatch = new wx.Bitmap(16, 16);
  swatch.clear('#00ff00');
  for (const id of [11, 12, 13, 14]) recent.append(id, `Document ${id}`);
  recent.append(15, 'Green').setBitmap(swatch);
  menu.append(wx.ID_NEW);
  menu.append(1, '&Disabled').enable(false);
  menu.append(2, '&Recent', recent);
  menu.appendCheckItem(3, '&Wrap');
  return menu;
}

onDesktops('menus with real input', (kind) => {
  const t = useApp({ kind, keyboardLayout: 'ru' });

  async function scene(isFullScreen = false) {
    const { frame, panel } = showPanel(400, 300);
    const marker = box(panel, '#ff00ff', 0, 0, 2, 2);
    const [bar, edit] = [new wx.MenuBar(), new wx.Menu()];
    edit.append(wx.ID_COPY);
    bar.append(fileMenu(), '&File');
    bar.append(edit, '&Edit');
    frame.setMenuBar(bar);
    if (isFullScreen) frame.showFullScreen(true);
    const log: unknown[] = [];
    frame.bind(wx.EVT_MENU, (event) => log.push(event.getId()));
    panel.bind(wx.EVT_LEFT_DOWN, () => log.push('press'));
    await waitFor(() => frame.isActive() && (!isFullScreen || frame.getSize().width === 1024));
    const seen = await waitFor(async () => (await t.shot()).boundsOf('#ff00ff'));
    const origin = marker.clientToScreen({ x: 0, y: 0 });
    const { input } = t.compositor;
    const go = async ({ x, y }: wx.Point) => {
      await input.move(x - origin.x + seen.x, y - origin.y + seen.y);
      await t.app.whenIdle();
    };
    const open = async (count: number) => {
      await waitFor(() => openMenus().length === count);
      await t.app.whenIdle();
    };
    const title = (index: number) => middle(bar.view.titleRect(bar.getMenu(index))!);
    return { frame, panel, bar, log, input, go, open, title };
  }

  it('takes click-click and press-drag-release, and slides along the bar', async () => {
    const { bar, log, input, go, open, title } = await scene();
    await go(title(0));
    await input.click();
    await open(1);
    await go(title(1));
    await waitFor(() => openMenus()[0]?.menu === bar.getMenu(1));
    await open(1);
    await go(middle(rectOf(wx.ID_COPY)));
    await input.click();
    await open(0);
    await go(title(0));
    await input.down();
    await open(1);
    await go(middle(rectOf(3)));
    await input.up();
    await open(0);
    assert.deepEqual([log, bar.isChecked(3)], [[wx.ID_COPY, 3], true]);
  });

  it('keeps a submenu open during a diagonal move, and swallows a click outside', async () => {
    const { panel, log, input, go, open, title } = await scene();
    await go(title(0));
    await input.click();
    await open(1);
    await go(middle(rectOf(2)));
    await open(2);
    const closed: unknown[] = [];
    openMenus()[1]!.menu.bind(wx.EVT_MENU_CLOSE, (event) => closed.push(event));
    const [crossed, target] = [rectOf(3), middle(rectOf(14, 1))];
    // Both moves in one turn, so that no delay can run out between them.
    const { spot } = runtime().input.pointer;
    for (const { x, y } of [{ x: crossed.x + crossed.width - 10, y: crossed.y + 5 }, target]) {
      const [dx, dy] = [x - spot!.onScreen.x, y - spot!.onScreen.y];
      runtime().input.pointer.move({ ...spot!.input, x: spot!.input.x + dx, y: spot!.input.y + dy });
    }
    assert.deepEqual([highlighted(), closed], [14, []]);
    await go(panel.clientToScreen({ x: 390, y: 250 }));
    await input.click();
    await open(0);
    assert.deepEqual(log, []);
    await go(title(0));
    await input.click();
    await open(1);
    await input.move(1023, 767);
    await input.click();
    await open(0);
  });

  it("keeps a submenu at the screen's edge on screen, and ignores the opening click's release", async () => {
    const { panel, log, input, go, open } = await scene(true);
    panel.bind(wx.EVT_RIGHT_DOWN, () => panel.popupMenu(fileMenu()));
    await input.move(1015, 760);
    await input.down('right');
    await open(1);
    await input.up('right');
    await go(middle(rectOf(2)));
    await open(2);
    await waitFor(async () => (await t.shot()).count('#00ff00') === 256);
    const { x, y, width, height } = openMenus()[1]!.bounds;
    assert.ok(x >= 0 && x + width <= 1024 && y + height <= 768);
    await go(middle(rectOf(15, 1)));
    await input.click();
    await open(0);
    assert.deepEqual(log, [15]);
  });

  // Weston leaves that to the client.
  if (kind !== 'weston-x11') {
    it('has the compositor flip a submenu of a floating frame', async () => {
      const { frame, panel, input, open } = await scene();
      frame.setClientSize(1000, 300);
      await t.app.whenIdle();
      void panel.popupMenu(fileMenu(), 990, 10);
      await open(1);
      await input.key('Down');
      await input.key('Down');
      await input.key('Right');
      await open(2);
      await waitFor(async () => (await t.shot()).count('#00ff00') === 256);
      assert.ok(openMenus()[1]!.bounds.x < openMenus()[0]!.bounds.x);
    });
  }

  it('survives a seeded run of keys and changes', async () => {
    const { frame, panel, bar } = await scene();
    const popup = fileMenu();
    const press = (keyCode: number) => () => runtime().input.keyboard.keyDown({ keyCode, modifiers: 0 });
    const shown: Promise<boolean>[] = [];
    const top = () => openMenus().at(-1)?.menu ?? popup;
    const steps = [
      ...[wx.WXK_F10, wx.WXK_DOWN, wx.WXK_DOWN, wx.WXK_RIGHT, wx.WXK_RIGHT, wx.WXK_LEFT, wx.WXK_RETURN].map(press),
      () => shown.push(panel.popupMenu(popup, 30, 30)),
      () => top().prepend(wx.ID_ANY, 'More', fileMenu()),
      () => top().getMenuItemCount() > 0 && top().destroy(top().findItemByPosition(0)),
      () => bar.append(bar.remove(0), 'Moved'),
      () => bar.enableTop(1, !bar.isEnabledTop(1)),
      () => t.app.whenIdle(),
      () => t.app.whenIdle(),
    ];
    for (const index of fc.sample(fc.noBias(fc.nat(steps.length - 1)), { seed: 5, numRuns: 250 }))
      await steps[index]!();
    frame.destroy();
    await Promise.all(shown);
    assert.deepEqual(openMenus(), []);
  });

  it('works from the keyboard under a Russian layout, and leaves the focus alone', async () => {
    const { panel, log, input, open } = await scene();
    const field = new wx.Window(panel, { position: { x: 300, y: 200 } });
    field.setFocus();
    field.bind(wx.EVT_KILL_FOCUS, () => log.push('lost the focus'));
    await input.key('F10');
    await open(1);
    for (const [key, id] of [
      ['Down', 2],
      ['Right', 11],
      ['End', 15],
      ['Escape', 2],
      ['Left', wx.ID_COPY],
    ] as const) {
      await input.key(key);
      await waitFor(() => highlighted() === id);
    }
    await input.key('Escape');
    await open(0);
    // The keys of Alt+F, then W.
    await input.keyCode(64, 41);
    await open(1);
    await input.keyCode(25);
    await open(0);
    await t.app.whenIdle();
    assert.deepEqual(log, [3]);
  });

  it('scrolls a tall menu by wheel, arrows, keys and touch', async () => {
    const { panel, log, input, go, open } = await scene(true);
    const menu = new wx.Menu();
    for (let id = 1; id <= 60; id++) menu.append(id, `Item ${id}`);
    void panel.popupMenu(menu, 100, 100);
    await open(1);
    const { bounds, window } = openMenus()[0]!;
    await go(middle(bounds));
    await input.wheel(2);
    await waitFor(() => !rectOf(1));
    await go({ x: bounds.x + 30, y: bounds.y + 8 });
    await waitFor(() => rectOf(1)?.height === rectOf(5).height);
    await input.key('End');
    await waitFor(() => highlighted() === 60 && rectOf(60));

    const { touch } = runtime().input;
    const { surface, margins } = window[NODE].host!;
    const at = (y: number) => ({
      surface: surface!,
      x: margins.left + 40,
      y: margins.top + y,
      time: 0,
      modifiers: 0,
    });
    touch.down(1, at(100));
    touch.move(1, at(400));
    touch.up(1, at(400));
    assert.deepEqual([rectOf(60), log], [null, []]);
    const tap = at(middle(rectOf(40)).y - bounds.y);
    touch.down(1, tap);
    touch.up(1, tap);
    assert.deepEqual(log, [40]);
  });
});
