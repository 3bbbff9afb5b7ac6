import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';

const click = (id = 1) => new wx.CommandEvent(wx.EVT_BUTTON, id);

describe('event dispatch', () => {
  const t = useApp();

  it('unbinds by function, by arguments and by signal, also in mid-dispatch', () => {
    const handler = new wx.EvtHandler();
    const calls: string[] = [];
    const listener = (name: string) => (event: wx.Event) => (calls.push(name), event.skip());
    const named = listener('named');
    const abort = new AbortController();
    const unbind = handler.bind(wx.EVT_BUTTON, listener('returned'));
    handler.bind(wx.EVT_BUTTON, named, { id: 1, lastId: 3 });
    handler.bind(wx.EVT_BUTTON, listener('signalled'), { signal: abort.signal });
    handler.bind(wx.EVT_BUTTON, listener('never'), { signal: AbortSignal.abort() });
    handler.bind(wx.EVT_BUTTON, (event) => (unbind(), event.skip()), { id: 3 });
    for (const id of [4, 3]) handler.processEvent(click(id));
    assert.deepEqual(calls.splice(0), ['signalled', 'returned', 'signalled', 'named']);
    abort.abort();
    assert.deepEqual(
      [handler.unbind(wx.EVT_BUTTON, named), handler.unbind(wx.EVT_BUTTON, named, { id: 1, lastId: 3 })],
      [false, true],
    );
    assert.deepEqual([handler.processEvent(click()), calls], [false, []]);
  });

  it('carries custom events up to the application', () => {
    class SavedEvent extends wx.CommandEvent {
      path = '/tmp/a';
    }
    const EVT_SAVED = new wx.EventType<SavedEvent>('EVT_SAVED');
    let path = '';
    t.app.bind(EVT_SAVED, (event) => (path = event.path));
    assert.deepEqual([showPanel().panel.handleWindowEvent(new SavedEvent(EVT_SAVED)), path], [true, '/tmp/a']);
  });

  it('limits how far an event climbs', () => {
    const { frame, panel } = showPanel();
    const child = new wx.Window(panel);
    const reached: string[] = [];
    for (const window of [frame, panel])
      window.bind(wx.EVT_BUTTON, (event) => (reached.push(window.getName()), event.skip()));
    const once = click();
    once.resumePropagation(1);
    child.handleWindowEvent(once);
    child.bind(wx.EVT_BUTTON, (event) => (event.stopPropagation(), event.skip()));
    child.handleWindowEvent(click());
    assert.deepEqual(reached, ['root']);
  });

  it('pushes, removes, pops and replaces handlers', () => {
    const { panel } = showPanel();
    const calls: string[] = [];
    const [a, b] = ['a', 'b'].map((name) => {
      const handler = new wx.EvtHandler();
      handler.bind(wx.EVT_BUTTON, (event) => (calls.push(name), event.skip()));
      panel.pushEventHandler(handler);
      return handler;
    });
    panel.bind(wx.EVT_BUTTON, () => calls.push('window'));
    assert.throws(() => panel.pushEventHandler(a), /already in a chain/);
    panel.handleWindowEvent(click());
    assert.deepEqual([panel.removeEventHandler(a), panel.removeEventHandler(a)], [true, false]);
    panel.handleWindowEvent(click());
    assert.ok(panel.popEventHandler() === b && panel.getEventHandler() === panel);
    assert.throws(() => panel.popEventHandler(), /nothing was pushed/);
    panel.setEventHandler(a);
    panel.handleWindowEvent(click());
    assert.deepEqual(calls, ['b', 'a', 'window', 'b', 'window', 'a']);
  });

  it('offers an unhandled command to onCommand', () => {
    const { frame, panel } = showPanel();
    const heard: unknown[] = [];
    frame.onCommand = (source, event) => (heard.push(source === panel, event.getId()), true);
    const event = click(9);
    event.setEventObject(panel);
    assert.deepEqual([panel.handleWindowEvent(event), heard], [true, [true, 9]]);
  });

  it('runs deferred calls and queued events in order, but not for a destroyed window', async () => {
    const { frame, panel } = showPanel();
    const calls: unknown[] = [];
    frame.bind(wx.EVT_BUTTON, () => calls.push('event'));
    frame.callAfter((value) => calls.push(value), 1);
    frame.queueEvent(click());
    panel.callAfter(() => calls.push('dead'));
    frame.callAfter(() => frame.callAfter(() => calls.push('nested')));
    panel.destroy();
    assert.equal(calls.length, 0);
    await t.app.whenIdle();
    assert.deepEqual(calls, [1, 'event', 'nested']);
  });

  it('hands thrown and rejected errors to the hook, and goes on', async () => {
    const { frame } = showPanel();
    frame.bind(wx.EVT_BUTTON, () => assert.fail('thrown'), { id: 1 });
    frame.bind(wx.EVT_BUTTON, async () => assert.fail('rejected'), { id: 2 });
    frame.handleWindowEvent(click(1));
    frame.handleWindowEvent(click(2));
    frame.callAfter(() => assert.fail('deferred'));
    await t.app.whenIdle();
    assert.deepEqual(
      t.errors
        .splice(0)
        .map((error) => (error as Error).message)
        .sort(),
      ['deferred', 'rejected', 'thrown'],
    );
  });

  it('names a misspelt event type', () => {
    assert.throws(
      () => new wx.EvtHandler().bind(undefined as never, () => {}),
      /bind: expected an instance of EventType, but got undefined/,
    );
  });
});
