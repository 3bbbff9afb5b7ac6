import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { deferred, useApp } from '../support/app.js';

describe('closing a frame', () => {
  const t = useApp();

  it('destroys it at idle time, and ends the main loop', async () => {
    const frame = new wx.Frame(null, { title: 'Last' });
    frame.show();
    assert.equal(frame.close(), true);
    assert.deepEqual([frame.getTitle(), frame.isDestroyed()], ['Last', false]);
    await t.app.mainLoop();
    assert.throws(() => frame.getTitle(), /getTitle: Frame "frame" has been destroyed/);
  });

  it('can be vetoed, unless it is forced', async () => {
    const frame = new wx.Frame(null);
    frame.bind(wx.EVT_CLOSE, (event) => {
      if (event.canVeto()) return event.veto();
      assert.throws(() => event.veto(), /forced/);
      event.skip();
    });
    assert.deepEqual([frame.close(), frame.isBeingDeleted()], [false, false]);
    assert.deepEqual([frame.close(true), frame.isBeingDeleted()], [true, true]);
  });

  it('asks onClose when no handler takes the event', () => {
    class Stubborn extends wx.Frame {
      override onClose() {
        return false;
      }
    }
    const frame = new Stubborn(null);
    assert.deepEqual([frame.close(), frame.isBeingDeleted()], [false, false]);
    assert.deepEqual([frame.close(true), frame.isBeingDeleted()], [true, true]);
  });

  for (const accept of [true, false]) {
    it(`lets further requests join an async handler that ${accept ? 'skips' : 'vetoes'}`, async () => {
      const frame = new wx.Frame(null);
      const answer = deferred();
      const calls: string[] = [];
      frame.bind(wx.EVT_CLOSE, (event) => (calls.push('older'), event.skip()));
      frame.bind(wx.EVT_CLOSE, async (event) => {
        calls.push('async');
        await answer.promise;
        if (accept) event.skip();
        else event.veto();
      });
      assert.deepEqual([frame.close(), frame.close()], [false, false]);
      const final = frame.requestClose();
      answer.resolve();
      assert.deepEqual([await final, frame.isBeingDeleted()], [accept, accept]);
      assert.deepEqual(calls, accept ? ['async', 'older'] : ['async']);
    });
  }

  it('answers an open request when the frame is destroyed', async () => {
    const frame = new wx.Frame(null);
    frame.bind(wx.EVT_CLOSE, (event) => (event.canVeto() ? new Promise(() => {}) : frame.destroy()));
    const final = frame.requestClose();
    assert.equal(frame.close(true), true);
    assert.equal(await final, true);
  });

  it('keeps the frame when its handler fails, and reports the error', async () => {
    const frame = new wx.Frame(null);
    const failure = new Error('disk full');
    frame.bind(wx.EVT_CLOSE, () => Promise.reject(failure));
    assert.deepEqual([await frame.requestClose(), frame.isBeingDeleted()], [false, false]);
    assert.deepEqual([await frame.requestClose(true), frame.isBeingDeleted()], [true, true]);
    assert.deepEqual(t.errors.splice(0), [failure, failure]);
  });

  it('lets a frame veto app.exit()', async () => {
    const frame = new wx.Frame(null);
    const unbind = frame.bind(wx.EVT_CLOSE, (event) => event.veto());
    assert.equal(await t.app.exit(), false);
    unbind();
    assert.equal(await t.app.exit(), true);
    assert.deepEqual([frame.isDestroyed(), wx.App.get()], [true, null]);
  });
});
