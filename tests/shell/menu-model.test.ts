import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { runtime } from '../../src/runtime/runtime.js';
import { openMenus } from '../../src/shell/menu/open-menus.js';
import { showPanel, useApp } from '../support/app.js';

const labels = (menu: wx.Menu) => menu.getMenuItems().map((item) => item.getItemLabelText());
const press = (keyCode: number, modifiers = 0, text = '') =>
  runtime().input.keyboard.keyDown({ keyCode, modifiers, text });

describe('Menu', () => {
  it('adds items in every form, and finds them in submenus', () => {
    const [menu, sub] = [new wx.Menu(), new wx.Menu()];
    menu.append(wx.ID_SAVE);
    menu.prependCheckItem(1, '&One');
    menu.insert(1, 2, 'More', sub, 'Help');
    const deep = sub.append(new wx.MenuItem(null, wx.ID_ANY, 'Fish && &Chips\tctrl-k'));
    assert.deepEqual(labels(menu), ['One', 'More', 'Save']);
    assert.equal(menu.getLabel(wx.ID_SAVE), '&Save\tCtrl+S');
    assert.equal(menu.findItem('Fish && Chips'), deep.getId());
    assert.equal(menu.findItem(deep.getId())?.getAccel()?.toString(), 'Ctrl+K');
    assert.equal(sub.getParent(), menu);
    menu.delete(2);
    assert.deepEqual([sub.getParent(), sub.getMenuItemCount(), menu.findItem(deep.getId())], [null, 1, null]);
  });

  it('keeps one mark in each radio group as groups split and join', () => {
    const menu = new wx.Menu();
    for (const id of [1, 2, 3]) menu.appendRadioItem(id, `R${id}`);
    const marks = () => [1, 2, 3].filter((id) => menu.isChecked(id));
    assert.deepEqual(marks(), [1]);
    menu.check(3);
    assert.deepEqual(marks(), [3]);
    const separator = menu.insertSeparator(1);
    assert.deepEqual(marks(), [1, 3]);
    menu.remove(separator);
    assert.deepEqual(marks(), [1]);
  });

  it('refuses bad input, and stays as it was', () => {
    const [menu, sub] = [new wx.Menu(), new wx.Menu()];
    const item = menu.appendSubMenu(sub, 'Sub');
    assert.throws(() => sub.appendSubMenu(menu, 'Loop'), /inside itself/);
    assert.throws(() => menu.appendSubMenu(sub, 'Again'), /remove it there first/);
    assert.throws(() => menu.append(item), /is in a menu/);
    assert.throws(() => menu.insert(5, 1, 'Far'), /insert: there is no position 5/);
    assert.throws(() => menu.enable(99, false), /enable: no menu item has the id 99/);
    assert.throws(() => item.check(), /cannot be checked/);
    assert.deepEqual([labels(menu), labels(sub)], [['Sub'], []]);
  });
});

describe('menus with no seat', () => {
  const t = useApp();
  function menuOf(count: number) {
    const menu = new wx.Menu();
    for (let id = 1; id <= count; id++) menu.append(id, `Item ${id}`);
    return menu;
  }

  it('opens from a timer, and sends the command after closing', async () => {
    const { frame, panel } = showPanel();
    const menu = menuOf(3);
    const log: unknown[] = [];
    frame.bind(wx.EVT_UPDATE_UI, (event) => event.enable(false), { id: 1 });
    frame.bind(wx.EVT_MENU_OPEN, () => log.push('open'));
    frame.bind(wx.EVT_MENU_HIGHLIGHT, (event) => log.push(event.getMenuId()));
    frame.bind(wx.EVT_MENU_CLOSE, () => log.push('close'));
    frame.bind(wx.EVT_MENU, (event) => log.push(`command ${event.getId()}, ${openMenus().length} open`));
    const before = await t.shot();
    const done = panel.popupMenu(menu, 10, 10);
    assert.ok((await t.shot()).count('#ffffff') < before.count('#ffffff'));
    press(wx.WXK_DOWN);
    press(wx.WXK_RETURN);
    assert.equal(await done, true);
    assert.deepEqual(log, ['open', 2, 'close', 'command 2, 0 open']);
  });

  it('settles whatever ends it', async () => {
    const { frame, panel } = showPanel();
    const menu = menuOf(1);
    const endings = [() => void panel.fakePopupMenu(menuOf(2)), () => frame.hide(), () => panel.destroy()];
    for (const end of endings) {
      frame.show();
      const selection = panel.getPopupMenuSelectionFromUser(menu);
      await t.app.whenIdle();
      end();
      assert.equal(await selection, wx.ID_NONE);
    }
    const emptied = frame.popupMenu(menu);
    menu.delete(1);
    assert.equal(await emptied, true);
    assert.equal(await frame.popupMenu(menu), false);
    assert.deepEqual(openMenus(), []);
  });

  for (const type of [wx.EVT_MENU_OPEN, wx.EVT_UPDATE_UI, wx.EVT_MENU_HIGHLIGHT, wx.EVT_MENU_CLOSE, wx.EVT_MENU]) {
    it(`survives a handler of ${type.name} that destroys the window`, async () => {
      const { panel } = showPanel();
      const menu = menuOf(2);
      menu.bind(type as wx.EventType, () => panel.destroy());
      const done = panel.popupMenu(menu);
      press(wx.WXK_DOWN);
      press(wx.WXK_RETURN);
      await done;
      assert.deepEqual([panel.isDestroyed(), openMenus()], [true, []]);
    });
  }

  it('closes with its submenu when the frame is destroyed', async () => {
    const { frame, panel } = showPanel();
    const menu = new wx.Menu();
    menu.appendSubMenu(menuOf(1), '&More');
    const done = panel.popupMenu(menu);
    press(0x4d, 0, 'm');
    await t.app.whenIdle();
    assert.equal(openMenus().length, 2);
    frame.destroy();
    assert.equal(await done, true);
  });

  it('follows changes while open', async () => {
    const { panel } = showPanel();
    const menu = menuOf(2);
    void panel.popupMenu(menu);
    await t.app.whenIdle();
    press(wx.WXK_DOWN);
    const { height } = openMenus()[0]!.bounds;
    menu.delete(1);
    press(wx.WXK_RETURN);
    await t.app.whenIdle();
    assert.equal(openMenus()[0]!.highlighted, null);
    assert.ok(openMenus()[0]!.bounds.height < height);
  });

  it('routes a shortcut through menus, bar and frame, unless update-UI disables it', async () => {
    const { frame } = showPanel();
    const [bar, menu, sub] = [new wx.MenuBar(), new wx.Menu(), new wx.Menu()];
    sub.appendCheckItem(7, 'Grid\tCtrl+G');
    menu.appendSubMenu(sub, 'Show');
    bar.append(menu, '&View');
    frame.setMenuBar(bar);
    await t.app.whenIdle();
    const log: string[] = [];
    for (const [name, handler] of Object.entries<wx.EvtHandler>({ frame, bar, menu, sub })) {
      handler.bind(wx.EVT_MENU, (event) => (log.push(`${name} ${event.isChecked()}`), event.skip()));
    }
    press(0x47, wx.MOD_CONTROL, 'g');
    frame.bind(wx.EVT_UPDATE_UI, (event) => event.enable(false), { id: 7 });
    press(0x47, wx.MOD_CONTROL, 'g');
    assert.deepEqual(log, ['sub true', 'menu true', 'bar true', 'frame true']);
  });

  it('reaches the menus that a narrow bar has no room for', async () => {
    const { frame } = showPanel(200);
    const bar = new wx.MenuBar();
    for (const title of ['&Alpha', '&Bravo', '&Charlie', '&Delta', '&Echo']) bar.append(menuOf(2), title);
    frame.setMenuBar(bar);
    await t.app.whenIdle();
    let source: unknown;
    frame.bind(wx.EVT_MENU, (event) => (source = event.getEventObject()));
    press(0x45, wx.MOD_ALT, 'e');
    await t.app.whenIdle();
    assert.equal(openMenus().length, 2);
    press(wx.WXK_RETURN);
    assert.equal(source, bar.getMenu(4));
  });

  it('opens from an attached dialog', async () => {
    const { frame } = showPanel(500, 400);
    await t.app.whenIdle();
    const dialog = new wx.Dialog(frame, { size: { width: 200, height: 150 }, placement: 'attached' });
    void dialog.showModal();
    await t.app.whenIdle();
    const selection = dialog.getPopupMenuSelectionFromUser(menuOf(2), 20, 20);
    await t.app.whenIdle();
    const { x, y } = openMenus()[0]!.bounds;
    assert.deepEqual({ x, y }, dialog.clientToScreen({ x: 20, y: 20 }));
    press(wx.WXK_END);
    press(wx.WXK_SPACE);
    assert.equal(await selection, 2);
  });
});
