import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerScene } from '../support/pointer.js';

onDesktops('ToolBar', (kind) => {
  const t = useApp({ kind });
  const until = (condition: () => boolean) => waitFor(condition);

  async function setUp(width = 400) {
    const { frame, panel } = showPanel(width);
    const status = frame.createStatusBar();
    const bar = frame.createToolBar();
    const icon = wx.ArtProvider.getBitmap(wx.ART_NEW);
    bar.setOwnBackgroundColour('#ccddff');
    bar.addTool(1, 'New', icon, null, wx.ITEM_NORMAL, 'Tip', 'Makes one');
    bar.addCheckTool(2, 'Check', icon);
    bar.addRadioTool(3, 'A', icon);
    bar.addRadioTool(4, 'B', icon);
    bar.addTool(5, 'More', icon, '', wx.ITEM_DROPDOWN);
    bar.realize();
    const log: string[] = [];
    frame.bind(wx.EVT_TOOL, (event) => void log.push(`${event.getId()}:${event.getInt()}`));
    const origin = (await t.shot()).boundsOf('#ccddff')!;
    const { input } = t.compositor;
    const point = (x: number) => input.move(origin.x + x, origin.y + 20);
    const over = (id: number, offset = 4) => point(bar.getToolRect(id)!.x + offset);
    const click = (id: number, offset?: number) => over(id, offset).then(() => input.click());
    const shade = async (id: number) => (await t.shot()).pixel(origin.x + bar.getToolRect(id)!.x + 17, origin.y + 8);
    return { frame, panel, status, bar, log, input, point, over, click, shade };
  }

  it('sends clicks, but not from disabled tools or abandoned presses', async () => {
    const { bar, log, input, over, click } = await setUp();
    for (const id of [1, 2, 3, 4]) await click(id);
    await until(() => log.length === 3);
    bar.enableTool(1, false);
    await click(1);
    await over(3);
    await input.down();
    await over(5);
    await input.up();
    await click(2);
    await until(() => log.length >= 4);
    assert.deepEqual(log, ['1:0', '2:1', '4:1', '2:0']);
    assert.deepEqual([bar.getToolState(3), bar.hasFocus()], [false, false]);
  });

  it('shows hover, press and help', async () => {
    const { frame, status, input, over, point, shade } = await setUp();
    const entered: number[] = [];
    await point(350);
    frame.setStatusText('Ready');
    const plain = await shade(1);
    frame.bind(wx.EVT_TOOL_ENTER, (event) => void entered.push(event.getSelection()));
    await over(1);
    await until(() => status.getStatusText() === 'Makes one');
    const hovered = await shade(1);
    await waitFor(async () => (await t.shot()).count('#26262b') > 200);
    await input.down();
    assert.equal(new Set([plain, hovered, await shade(1)]).size, 3);
    await point(350);
    await input.up();
    await until(() => status.getStatusText() === 'Ready');
    assert.deepEqual(entered, [1, -1]);
  });

  it('takes a tap', async () => {
    const { a, at, input } = await pointerScene(t);
    const tool = new wx.ToolBar(a, { size: { width: 90, height: 46 } }).addCheckTool(1, 'A', null);
    input.touch.down(1, at(120, 120));
    input.touch.up(1, at(120, 120));
    assert.equal(tool.isToggled(), true);
  });

  it('works by keyboard, passing over disabled tools', async () => {
    const { bar, log, input } = await setUp();
    bar.enableTool(2, false);
    for (const key of ['Tab', 'space', 'Right', 'Right', 'Return']) await input.key(key);
    await until(() => log.length === 2);
    assert.deepEqual(log, ['1:0', '4:1']);
    await input.key('Tab');
    await until(() => !bar.hasFocus());
  });

  it('opens the menu of a drop-down tool, and reports right clicks', async () => {
    const { frame, bar, log, input, click, over } = await setUp();
    const menu = new wx.Menu();
    menu.append(50, '&Recent');
    bar.setDropdownMenu(5, menu);
    frame.bind(wx.EVT_TOOL_RCLICKED, (event) => void log.push(`right ${event.getId()}`));
    await over(2);
    await input.click('right');
    await click(5, 44);
    await t.app.whenIdle();
    await input.key('r');
    await until(() => log.length === 2);
    assert.deepEqual(log, ['right 2', '50:0']);
  });

  it('offers the tools that do not fit in a menu', async () => {
    const { bar, log, input, point } = await setUp(170);
    assert.equal(bar.getToolRect(4), null);
    await point(150);
    await input.click();
    await t.app.whenIdle();
    await input.key('Home');
    await input.key('Return');
    await until(() => log.length === 1);
    assert.deepEqual([log, bar.getToolState(4)], [['4:1'], true]);
  });

  it('places controls, and keeps radio groups whole as tools come and go', async () => {
    const { frame, bar } = await setUp();
    bar.addStretchableSpace();
    const control = box(bar, '#ff0000', 0, 0, 60, 20);
    bar.addControl(control);
    assert.equal(control.getPosition().x, 400 - 6 - 63);
    frame.setClientSize(220, 200);
    assert.equal(control.isShown(), false);
    frame.setClientSize(400, 200);
    assert.equal(control.isShown(), true);
    control.destroy();
    assert.equal(bar.getToolsCount(), 6);
    const first = bar.removeTool(3)!;
    assert.equal(bar.getToolState(4), true);
    bar.insertTool(3, first);
    assert.deepEqual([bar.getToolState(4), first.isToggled()], [true, false]);
    assert.throws(() => bar.addTool(first), /removeTool first/);
    assert.throws(() => bar.insertSeparator(99), /no position 99/);
  });

  it('updates tools at idle time, and survives a handler that destroys it', async () => {
    const { frame, bar, click } = await setUp();
    frame.bind(wx.EVT_UPDATE_UI, (event) => event.check(true), { id: 2 });
    frame.bind(wx.EVT_TOOL, () => void bar.destroy());
    bar.refresh();
    await t.app.whenIdle();
    assert.equal(bar.getToolState(2), true);
    await click(1);
    await until(() => frame.getToolBar() === null);
  });
});
