import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { AnchoredPopup } from '../../src/shell/popup/anchored-popup.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [BLUE, TIP] = ['#0000ff', '#26262b'];
const shownTip = () => [...runtime().hosts].find((host) => host.root.name === 'tooltip' && host.isMapped)?.root;

onDesktops('tool tips and context help', (kind) => {
  const t = useApp({ kind, width: 640, height: 480 });
  beforeEach(() => wx.ToolTip.setDelay(10));
  afterEach(() => {
    wx.ToolTip.enable(true);
    wx.ToolTip.setDelay(500);
    wx.ToolTip.setAutoPop(0);
    wx.ToolTip.setMaxWidth(0);
  });

  async function scene() {
    const { frame, panel } = showPanel();
    const field = box(panel, BLUE, 0, 0, 100, 100);
    await waitFor(() => frame.isActive());
    const { x, y } = (await t.compositor.waitForScreenshot((shot) => shot.boundsOf(BLUE))).boundsOf(BLUE)!;
    const { input } = t.compositor;
    return { frame, panel, field, input, x, y, hover: (dx: number, dy: number) => input.move(x + dx, y + dy) };
  }

  it('shows wrapped text under the pointer, follows its changes, and lets clicks through', async () => {
    const { field, input, hover, y } = await scene();
    wx.ToolTip.setMaxWidth(120);
    field.setToolTip('Short');
    await hover(10, 10);
    const { height } = (await waitFor(shownTip)).rect;
    const shot = await t.compositor.waitForScreenshot(
      (each) => each.pixel(each.boundsOf(BLUE)!.x + 30, y + 32) === TIP,
    );
    assert.equal(shot.pixel(shot.boundsOf(BLUE)!.x + 30, y + 20), BLUE);
    field.getToolTip()!.setTip('A much longer text, which has to be wrapped');
    const tip = await waitFor(() => shownTip()?.rect.height !== height && shownTip());
    assert.ok(tip && tip.rect.width < 160 && tip.rect.height > height);
    let presses = 0;
    field.bind(wx.EVT_LEFT_DOWN, () => presses++);
    await hover(30, 45);
    await input.click();
    await waitFor(() => presses === 1 && !shownTip());
  });

  it('goes when it is unset, turned off or left, or its window is destroyed', async () => {
    const { field, hover } = await scene();
    const endings = [
      () => field.unsetToolTip(),
      () => wx.ToolTip.enable(false),
      () => hover(200, 10),
      () => field.destroy(),
    ];
    for (const end of endings) {
      wx.ToolTip.enable(true);
      field.setToolTip(new wx.ToolTip('Tip'));
      assert.equal(field.getToolTip()!.getWindow(), field);
      await hover(10, 10);
      await waitFor(shownTip);
      await end();
      await waitFor(() => !shownTip());
    }
  });

  it('shows a tip for each area, also over a grabbing popup, for as long as autoPop says', async () => {
    const { panel, input, hover } = await scene();
    await hover(200, 150);
    await input.click();
    await t.app.whenIdle();
    const menu = new AnchoredPopup(panel, { size: { width: 100, height: 40 }, decorated: true });
    menu.toolTipAt = ({ x }) => ({
      text: x < 50 ? 'Left' : 'Right',
      area: { x: x < 50 ? 0 : 50, y: 0, width: 50, height: 40 },
    });
    menu.open({ anchor: { ...panel.clientToScreen({ x: 0, y: 0 }), width: 0, height: 0 }, side: 'over', grab: true });
    await t.shot();
    await hover(10, 10);
    await waitFor(() => shownTip()?.label === 'Left');
    wx.ToolTip.setAutoPop(400);
    await hover(60, 10);
    await waitFor(() => shownTip()?.label === 'Right');
    await waitFor(() => !shownTip());
    assert.ok(menu.isShown());
  });

  it('answers F1 with the nearest help text, unless a handler does', async () => {
    const { frame, panel, field, input } = await scene();
    panel.setHelpText('About the panel');
    await input.key('F1');
    await waitFor(() => shownTip()?.label === 'About the panel');
    await input.key('Escape');
    await waitFor(() => !shownTip());
    const seen: unknown[] = [];
    frame.bind(wx.EVT_HELP, (event) => seen.push(event.getId(), event.getOrigin()));
    await input.key('F1');
    await t.app.whenIdle();
    assert.deepEqual(seen, [field.getId(), wx.HelpEvent.Origin_Keyboard]);
    assert.equal(shownTip(), undefined);
  });

  it('turns the next click into a question in ContextHelp mode', async () => {
    const { frame, field, input, hover } = await scene();
    field.getHelpTextAtPoint = (point, origin) => `${field.screenToClient(point).x} ${origin}`;
    field.bind(wx.EVT_LEFT_DOWN, () => assert.fail('the click reached the window'));
    const help = new wx.ContextHelp(frame, false);
    const cancelled = help.beginContextHelp(frame);
    await input.key('Escape');
    assert.equal(await cancelled, false);
    const clicked = help.beginContextHelp(frame);
    await hover(12, 10);
    await input.click();
    assert.equal(await clicked, true);
    await waitFor(() => shownTip()?.label === '12 2');
    await hover(200, 150);
    await input.click();
    await waitFor(() => !shownTip());
  });

  it('names bad arguments', () => {
    assert.throws(() => showPanel().panel.setToolTip(5 as never), /setToolTip.*5/);
    assert.throws(() => wx.ToolTip.setDelay(-1), /ToolTip.setDelay.*-1/);
  });
});
