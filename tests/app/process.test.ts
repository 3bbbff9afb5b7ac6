import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as observeFor } from 'node:timers/promises';
import { startCompositor, waitFor, type Compositor } from 'wayframe/testing';
import { startProgram } from '../support/program.js';

describe('an application as a process', function () {
  this.timeout(90_000);
  let compositor: Compositor;
  before(async () => (compositor = await startCompositor()));
  after(() => compositor.stop());

  it('exits by itself when it has no window', async () => {
    const program = startProgram(`await wx.App.start({ appId: 'test' });`, compositor.env);
    assert.equal(await program.exitCode, 0, program.stderr);
  });

  it('dies of an error in a handler, as of any uncaught exception', async () => {
    const source = `await wx.App.start(); const frame = new wx.Frame(null);
      frame.bind(wx.EVT_PAINT, () => { throw new Error('no paint today'); }); frame.show();`;
    const program = startProgram(source, compositor.env);
    assert.equal(await program.exitCode, 1);
    assert.match(program.stderr, /no paint today/);
  });

  it('says which socket it tried when there is no compositor', async () => {
    const program = startProgram(`await wx.App.start();`, { ...compositor.env, WAYLAND_DISPLAY: 'nobody-here' });
    assert.equal(await program.exitCode, 1);
    assert.match(program.stderr, /nobody-here/);
  });

  it('sends its title and app id, and does not wake while idle', async () => {
    const source = `const app = await wx.App.start({ appId: 'org.example.Idle' });
      new wx.Frame(null, { title: 'Größe' }).show(); await app.whenIdle(); console.log('ready');`;
    const program = startProgram(source, { ...compositor.env, WAYLAND_DEBUG: 'client' });
    try {
      await program.printed('ready');
      await waitFor(() => /set_title\("Größe"\)/.test(program.stderr));
      assert.match(program.stderr, /set_app_id\("org.example.Idle"\)/);
      const switches = () =>
        /^voluntary_ctxt_switches:\s+(\d+)/m.exec(readFileSync(`/proc/${program.child.pid}/status`, 'utf8'))![1];
      // Start-up work dies down first; then a whole second passes without the event loop's thread running.
      await waitFor(async () => {
        const before = switches();
        await observeFor(1000);
        return switches() === before;
      });
    } finally {
      program.child.kill();
    }
  });
});
