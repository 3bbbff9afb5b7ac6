import { waitFor } from 'wayframe/testing';
import type { Fixture } from '../support/app.js';
import { startProgram } from '../support/program.js';

const SOURCE = `
const app = await wx.App.start({ appId: 'org.wayframe.Peer' });
const clipboard = wx.TheClipboard;
new wx.Frame(null);
let frame = null;
const commands = {
  async open() {
    if (!frame) (frame = new wx.Frame(null, { title: 'Peer', size: { width: 160, height: 100 } })).show();
    do await app.whenIdle();
    while (!frame.isActive());
  },
  close() {
    frame?.destroy();
    frame = null;
  },
  usePrimary: (isPrimary) => clipboard.usePrimarySelection(isPrimary),
  copy(entries) {
    const data = new wx.DataObjectComposite();
    for (const [type, hex] of entries) {
      const object = new wx.CustomDataObject(type);
      object.setData(Buffer.from(hex, 'hex'));
      data.add(object);
    }
    clipboard.setData(data);
  },
  async paste(type) {
    const data = new wx.CustomDataObject(type);
    return (await clipboard.getData(data)) ? Buffer.from(data.getData()).toString('hex') : null;
  },
};
for await (const line of (await import('node:readline')).createInterface(process.stdin)) {
  const [name, argument] = JSON.parse(line);
  const result = await commands[name](argument);
  await app.whenIdle();
  console.log(JSON.stringify(result ?? null));
}`;

const TEXT = 'text/plain;charset=utf-8';

/** Another program for the enclosing `describe`. Unlike wl-copy, it keeps the focus, and offers just the types given. */
export function usePeer(t: Fixture) {
  let program: ReturnType<typeof startProgram>;
  let count = 0;

  async function ask(name: string, argument?: unknown) {
    const index = count++;
    program.child.stdin.write(`${JSON.stringify([name, argument])}\n`);
    const lines = () => program.stdout.split('\n');
    await waitFor(() => lines().length > index + 1, { timeout: 60_000, message: () => `${name}\n${program.stderr}` });
    await t.app.whenIdle();
    return JSON.parse(lines()[index]);
  }

  before(() => void (program = startProgram(SOURCE, t.compositor.env)));
  after(() => void program.child.kill('SIGKILL'));

  return {
    /** Shows its window, which takes the focus. */
    open: () => ask('open'),
    close: () => ask('close'),
    usePrimary: (isPrimary: boolean) => ask('usePrimary', isPrimary),
    /** Copies as its user would: with the focus, and after a key. */
    async copy(data: string | Record<string, Buffer>) {
      await ask('open');
      await t.compositor.input.key('a');
      await ask('open');
      const entries = Object.entries(typeof data === 'string' ? { [TEXT]: Buffer.from(data) } : data);
      await ask(
        'copy',
        entries.map(([type, bytes]) => [type, bytes.toString('hex')]),
      );
    },
    async paste(type = TEXT, encoding: BufferEncoding = 'utf8') {
      await ask('open');
      const hex = await ask('paste', type);
      return hex === null ? null : Buffer.from(hex, 'hex').toString(encoding);
    },
  };
}
