import { waitFor } from 'wayframe/testing';
import type { Fixture } from './app.js';
import { startProgram } from './program.js';

const SOURCE = `
  const { createInterface } = await import('node:readline');
  const app = await wx.App.start({ appId: 'org.wayframe.Rival', display: process.env.RIVAL_DISPLAY });
  const frame = new wx.Frame(null, { title: 'Rival', size: { width: 120, height: 80 } });
  frame.bind(wx.EVT_CLOSE, (event) => event.veto());
  console.log('ready');
  for await (const line of createInterface({ input: process.stdin })) {
    frame.hide();
    await app.whenIdle();
    frame.show(line === 'show');
    await app.whenIdle();
    console.log(line);
  }
  process.exit();`;

/** Gives the enclosing `describe` another program, whose window takes the focus when it is shown. */
export function useRival(t: Fixture) {
  let program: ReturnType<typeof startProgram>;
  let asked = 1;
  const ask = async (line: string) => {
    const count = ++asked;
    program.child.stdin.write(`${line}\n`);
    await waitFor(() => program.stdout.split('\n').length > count, { message: () => `the rival\n${program.stderr}` });
  };
  before(async () => {
    program = startProgram(SOURCE, { RIVAL_DISPLAY: t.compositor.socketPath });
    // It ends with the compositor.
    program.child.stdin.on('error', () => {});
    await program.printed('ready');
  });
  afterEach(() => ask('hide'));
  after(() => program?.child.kill());
  return { show: () => ask('show'), hide: () => ask('hide') };
}

/** Blocks the event loop as a slow handler does, so that what the program sends next crosses the compositor's news. */
export function stall(milliseconds: number) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
