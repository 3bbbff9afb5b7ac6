import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { showPanel, useApp } from '../support/app.js';

describe('idle time and timers', () => {
  const t = useApp();
  afterEach(() => {
    wx.IdleEvent.setMode(wx.IDLE_PROCESS_ALL);
    wx.UpdateUIEvent.setMode(wx.UPDATE_UI_PROCESS_ALL);
    wx.UpdateUIEvent.setUpdateInterval(0);
  });

  it('comes to rest although idle and update-UI handlers repaint', async () => {
    const { panel } = showPanel();
    panel.bind(wx.EVT_IDLE, () => panel.refresh());
    panel.bind(wx.EVT_UPDATE_UI, (event) => event.setText(String(Math.random())));
    panel.bind(wx.EVT_PAINT, () => {});
    await t.app.whenIdle();
    assert.equal(runtime().scheduler.hasWork, false);
  });

  it('sends more idle events on request', async () => {
    let count = 0;
    t.app.bind(wx.EVT_IDLE, (event) => event.requestMore(++count < 100));
    t.app.wakeUpIdle();
    await waitFor(() => count >= 100);
  });

  it('applies update-UI answers after an event, from a handler on a parent', async () => {
    const { frame, panel } = showPanel();
    const child = new wx.Window(panel, { id: 5 });
    let isDirty = false;
    frame.bind(wx.EVT_UPDATE_UI, (event) => (event.enable(isDirty), event.setText(`dirty: ${isDirty}`)), { id: 5 });
    frame.bind(wx.EVT_BUTTON, () => (isDirty = true));
    frame.updateWindowUI(wx.UPDATE_UI_RECURSE);
    assert.deepEqual([child.isEnabled(), child.getLabel()], [false, 'dirty: false']);
    await t.app.whenIdle();
    frame.handleWindowEvent(new wx.CommandEvent(wx.EVT_BUTTON));
    await waitFor(() => child.isEnabled());
  });

  it('serves only the windows that ask, in the specified modes', async () => {
    const { frame, panel } = showPanel();
    wx.IdleEvent.setMode(wx.IDLE_PROCESS_SPECIFIED);
    wx.UpdateUIEvent.setMode(wx.UPDATE_UI_PROCESS_SPECIFIED);
    panel.setExtraStyle(wx.WS_EX_PROCESS_IDLE);
    frame.setExtraStyle(wx.WS_EX_PROCESS_UI_UPDATES);
    const heard = new Set<string>();
    for (const window of [frame, panel]) {
      for (const type of [wx.EVT_IDLE, wx.EVT_UPDATE_UI])
        window.bind(type, () => heard.add(`${window.getName()} ${type}`));
    }
    await t.app.whenIdle();
    assert.deepEqual([...heard].sort(), ['frame EVT_UPDATE_UI', 'root EVT_IDLE']);
  });

  it('catches up with an update that the interval held back', async () => {
    const { frame } = showPanel();
    wx.UpdateUIEvent.setUpdateInterval(50);
    let title = 'first';
    frame.bind(wx.EVT_UPDATE_UI, (event) => event.setText(title), { id: frame.getId() });
    await t.app.whenIdle();
    title = 'second';
    t.app.wakeUpIdle();
    await waitFor(() => frame.getTitle() === 'second');
  });

  it('calls an overridden onInternalIdle', async () => {
    let calls = 0;
    class Busy extends wx.Window {
      override onInternalIdle() {
        calls++;
      }
    }
    new Busy(showPanel().panel);
    await t.app.whenIdle();
    assert.ok(calls > 0);
  });

  it('fires timers until they stop, or their owner is destroyed', async () => {
    const { panel } = showPanel();
    const [repeating, once] = [new wx.Timer(panel), new wx.Timer(panel, 7)];
    const counts = new Map<wx.Timer, number>();
    panel.bind(wx.EVT_TIMER, (event) => counts.set(event.getTimer(), (counts.get(event.getTimer()) ?? 0) + 1));
    once.startOnce(1);
    repeating.start(2);
    await waitFor(() => counts.get(repeating)! > 4);
    assert.deepEqual([counts.get(once), once.isRunning(), once.getId(), repeating.getInterval()], [1, false, 7, 2]);
    panel.destroy();
    assert.deepEqual([repeating.isRunning(), repeating.start()], [false, false]);
  });
});
