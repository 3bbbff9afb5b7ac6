import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { replayAll } from './recordings.js';

describe('recorded wxWidgets behaviour: event dispatch', () => {
  const fixture = useApp();

  it('runs the same handlers in the same order', () => {
    replayAll('events', ({ windows, pushed, binds, send, ...expected }) => {
      const objects = { frame: new wx.Frame(null), app: fixture.app };
      for (const { name, class: kind, parent, blockEvents } of windows) {
        objects[name] = new wx[kind](objects[parent]);
        if (blockEvents) objects[name].setExtraStyle(wx.WS_EX_BLOCK_EVENTS);
      }
      for (const { name, onto } of pushed) objects[onto].pushEventHandler((objects[name] = new wx.EvtHandler()));

      const type = wx[send.type];
      const calls: number[] = [];
      const unbinders = binds.map(({ on, skip, id, lastId }, index) => {
        const handler = (event) => {
          calls.push(index);
          if (skip) event.skip();
        };
        return objects[on].bind(type, handler, { id, lastId });
      });
      const event = type === wx.EVT_BUTTON ? new wx.CommandEvent(type) : new wx.MouseEvent(type);
      event.setId(send.id);
      const processed = objects[send.to].getEventHandler().processEvent(event);

      for (const unbind of unbinders) unbind();
      objects.frame.destroy();
      assert.deepEqual({ calls, processed }, { calls: expected.calls, processed: expected.processed });
    });
  });
});
