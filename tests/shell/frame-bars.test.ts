import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { extentOf, showPanel, useApp } from '../support/app.js';

function menuBar() {
  const menu = new wx.Menu();
  menu.appendCheckItem(1, 'One', 'The first');
  const bar = new wx.MenuBar();
  bar.append(menu, '&File');
  return { menu, bar };
}

describe("a frame's bars", () => {
  const t = useApp();

  it('take their room from the client area, and give it back', async () => {
    const { frame, panel } = showPanel();
    panel.setOwnBackgroundColour('#00ff00');
    const outer = frame.getSize();
    frame.setMenuBar(menuBar().bar);
    const [menu, tools, status] = [frame.getMenuBar()!, frame.createToolBar(), frame.createStatusBar()];
    const rest = () => [menu, tools, status].reduce((sum, bar) => sum - bar.getSize().height, 200);
    assert.deepEqual(extentOf(await t.shot(), '#00ff00'), { width: 300, height: rest() });
    assert.deepEqual(frame.getSize(), outer);
    status.setMinHeight(40);
    tools.setSize(-1, 60);
    assert.deepEqual([status.getSize().height, tools.getSize().height], [44, 60]);
    assert.equal(panel.getSize().height, rest());
    tools.hide();
    status.destroy();
    frame.setMenuBar(null);
    assert.equal(frame.getStatusBar(), null);
    assert.deepEqual(extentOf(await t.shot(), '#00ff00'), { width: 300, height: 200 });
  });

  it('keep the outer size if they come before the frame shows', async () => {
    const frame = new wx.Frame();
    frame.setClientSize(300, 200);
    const { height } = frame.createStatusBar().getSize();
    frame.show();
    await t.app.whenIdle();
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 200 - height });
  });

  it('put a tool bar on the side that its style names', async () => {
    const { frame, panel } = showPanel();
    panel.setOwnBackgroundColour('#00ff00');
    const bar = frame.createToolBar();
    bar.setOwnBackgroundColour('#0000ff');
    for (const [style, x, y] of [
      [wx.TB_TOP, 0, -1],
      [wx.TB_LEFT, -1, 0],
      [wx.TB_BOTTOM, 0, 1],
      [wx.TB_RIGHT, 1, 0],
    ]) {
      bar.setWindowStyle(style!);
      const shot = await t.shot();
      const [tools, client] = [shot.boundsOf('#0000ff')!, shot.boundsOf('#00ff00')!];
      assert.deepEqual([Math.sign(tools.x - client.x), Math.sign(tools.y - client.y)], [x, y]);
    }
  });

  it('go in full screen as the flags say, and come back', async () => {
    const { frame } = showPanel();
    const bars = [frame.createToolBar(), frame.createStatusBar()];
    frame.showFullScreen(true, wx.FULLSCREEN_NOTOOLBAR);
    await t.app.whenIdle();
    assert.deepEqual(
      bars.map((bar) => bar.isShown()),
      [false, true],
    );
    frame.showFullScreen(false);
    await t.app.whenIdle();
    assert.deepEqual(
      bars.map((bar) => bar.isShown()),
      [true, true],
    );
  });

  it('show menu help, and then the old text', () => {
    const { frame } = showPanel();
    const { menu, bar } = menuBar();
    frame.setMenuBar(bar);
    const status = frame.createStatusBar(2);
    frame.setStatusBarPane(1);
    frame.setStatusText('Ready', 1);
    menu.processEvent(new wx.MenuEvent(wx.EVT_MENU_HIGHLIGHT, 1, menu, menu.findItem(1)));
    assert.equal(status.getStatusText(1), 'The first');
    menu.processEvent(new wx.MenuEvent(wx.EVT_MENU_CLOSE, 0, menu));
    assert.equal(status.getStatusText(1), 'Ready');
  });

  it('take commands and updates from the frame', () => {
    const { frame } = showPanel();
    const { menu, bar } = menuBar();
    frame.setMenuBar(bar);
    const tool = frame.createToolBar().addTool(1, 'One', null);
    const seen: boolean[] = [];
    frame.bind(wx.EVT_MENU, (event) => void seen.push(event.isChecked()));
    assert.deepEqual([frame.processCommand(1), frame.processCommand(2)], [true, false]);
    frame.bind(wx.EVT_UPDATE_UI, (event) => event.enable(false), { id: 1 });
    frame.updateWindowUI();
    assert.deepEqual([tool.isEnabled(), menu.isEnabled(1), frame.processCommand(1)], [false, false, false]);
    assert.deepEqual(seen, [true]);
  });
});
