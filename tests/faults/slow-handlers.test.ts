import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { startProgram } from '../support/program.js';
import { hasInputThread } from '../support/resources.js';
import { block, floodOver, panelUnderPointer, pressesOn } from './support.js';

const SHOW = `const app = await wx.App.start();
  const frame = new wx.Frame(null);
  frame.show();
  await app.whenIdle();`;

// The flood comes from xdotool, and GNOME runs on no X server.
onDesktops('a flood of input', { except: ['gnome'] }, (kind) => {
  const t = useApp({ kind, width: 640, height: 480 });

  async function restartApp(options: wx.AppOptions) {
    await t.app.exit(true);
    t.app = await wx.App.start({ display: t.compositor.socketPath, ...options });
  }

  async function survivesBlockedFlood() {
    const { panel, ...corner } = await panelUnderPointer(t);
    const log = pressesOn(panel);
    await waitFor(hasInputThread);
    const { args, options, expected } = floodOver(t, corner, 1500);
    execFileSync('xdotool', args, options);
    await waitFor(() => log.length >= expected.length);
    assert.deepEqual(log, expected);
    await t.app.whenIdle();
    assert.ok(t.app.isConnected());
  }

  it('is merged behind slow handlers, with buttons and keys in order', async () => {
    const { panel, ...corner } = await panelUnderPointer(t);
    const log = pressesOn(panel);
    let motions = 0;
    panel.bind(wx.EVT_MOTION, () => void (motions++, block(30)));
    const { args, options, expected } = floodOver(t, corner, 1500);
    await once(spawn('xdotool', args, options), 'close');
    await waitFor(() => log.length >= expected.length);
    assert.deepEqual(log, expected);
    assert.ok(motions < 750, `${motions} motion events`);
  });

  it('arrives whole after the program has blocked throughout', survivesBlockedFlood);

  // KWin has room for a flood of this size.
  if (kind !== 'kwin')
    it('costs that program its connection without the input thread', async () => {
      await restartApp({ inputThread: false, reconnect: true });
      const { panel, ...corner } = await panelUnderPointer(t);
      let losses = 0;
      panel.getParent()!.bind(wx.EVT_CONNECTION_LOST, () => void losses++);
      assert.equal(hasInputThread(), false);
      const { args, options } = floodOver(t, corner, 2400);
      execFileSync('xdotool', args, options);
      await waitFor(() => losses > 0);
    });

  it('is survived on a later connection too', async () => {
    await restartApp({ reconnect: true });
    const { frame } = showPanel();
    await waitFor(hasInputThread);
    await t.compositor.kill();
    await waitFor(() => !t.app.isConnected());
    assert.equal(hasInputThread(), false);
    await t.compositor.restart();
    await waitFor(hasInputThread);
    frame.destroy();
    await survivesBlockedFlood();
  });
});

onDesktops('the input thread', (kind) => {
  const t = useApp({ kind, width: 640, height: 480 });
  const ENDINGS = {
    'by closing its window': ['frame.destroy();', 0],
    'by process.exit': ['process.exit(7);', 7],
    'by an uncaught error': ['setImmediate(() => { throw new Error("Meant"); });', 1],
  } as const;

  for (const [name, [ending, code]] of Object.entries(ENDINGS)) {
    it(`lets a program end ${name}, while it starts or once it watches`, async () => {
      const early = startProgram(SHOW + ending, t.compositor.env);
      assert.equal(await early.exitCode, code, early.stderr);
      const late = startProgram(`${SHOW} process.stdin.on('end', () => { ${ending} }).resume();`, t.compositor.env);
      try {
        await waitFor(() => hasInputThread(late.child.pid), { timeout: 25_000 });
      } finally {
        late.child.stdin.end();
      }
      assert.equal(await late.exitCode, code, late.stderr);
    });
  }

  it('is done without, after one warning, where no thread can start', async () => {
    const program = startProgram(
      `process.getBuiltinModule('node:worker_threads').Worker = class { constructor() { throw new Error('Refused'); } };
      for (let round = 0; round < 2; round++) { ${SHOW} await app.exit(true); }`,
      t.compositor.env,
    );
    assert.equal(await program.exitCode, 0, program.stderr);
    assert.equal(program.stderr.match(/no thread can do it: Refused/g)?.length, 1);
  });
});

describe('a compositor with no seat', () => {
  const t = useApp();

  it('costs no input thread', async () => {
    const source = `process.on('worker', () => console.log('started')); ${SHOW} frame.destroy();`;
    const program = startProgram(source, t.compositor.env);
    assert.equal(await program.exitCode, 0, program.stderr);
    assert.equal(program.stdout, '');
  });
});
