import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { heldResources } from '../support/resources.js';
import { usePeer } from './peer.js';

const clipboard = wx.TheClipboard;
const limits = wx.getTransferLimits();
const BIG = 'ten bytes\n'.repeat(1_000_000);

describe('the clipboard with no seat', () => {
  useApp();

  it('copies and pastes inside the program', async () => {
    assert.equal(await clipboard.getText(), null);
    clipboard.setText('größe 🙂');
    clipboard.addData(new wx.HTMLDataObject('<b>x</b>'));
    assert.equal(await clipboard.getText(), 'größe 🙂');
    assert.ok(clipboard.isSupported(wx.DF_HTML));
    clipboard.clear();
    assert.equal(await clipboard.getText(), null);
  });

  it('fills the best part of a composite', async () => {
    const rgba = Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255);
    clipboard.setData(new wx.BitmapDataObject(wx.Bitmap.fromRGBA(2, 1, rgba)));
    clipboard.addData(new wx.URLDataObject('https://example.org/'));
    const [composite, picture] = [new wx.DataObjectComposite(), new wx.BitmapDataObject()];
    composite.add(picture);
    composite.add(new wx.FileDataObject(), true);
    assert.ok(await clipboard.getData(composite));
    assert.equal(composite.getReceivedFormat().getType(), wx.DF_BITMAP);
    assert.deepEqual([...picture.getBitmap().toRGBA()], [...rgba]);
  });

  it('finds the local files in a list of URIs', () => {
    const files = new wx.FileDataObject();
    const list =
      '# note\r\nfile:///a%20b/%C3%A9%2541\r\nfile://localhost/c\nfile:/100% #1\r\nhttps://example.org/d\r\nfile://far.invalid/e\r\nfile:///%00\r\nfile:///%FF';
    assert.ok(files.setData(Buffer.from(list)));
    assert.deepEqual(files.getFilenames(), ['/a b/é%41', '/c', '/100% #1']);
  });

  it('guesses at text that declares no charset', () => {
    const read = (hex: string) => {
      const data = new wx.TextDataObject();
      data.setData(Buffer.from(hex, 'hex'));
      return data.getText();
    };
    assert.equal(read('636166e9'), 'café');
    assert.equal(read('bb477275dfab'), '»Gruß«');
    assert.equal(read('c3a9e282'), 'é\ufffd');
    assert.equal(read('efbbbf41'), 'A');
    assert.equal(read('fffe4100e900'), 'Aé');
    assert.equal(read('feff004100e9'), 'Aé');
  });

  it('refuses bad input and keeps its content', async () => {
    clipboard.setText('kept');
    assert.throws(() => clipboard.setData('x' as never), /Clipboard.setData: expected/);
    assert.throws(() => new wx.CustomDataObject('a\0b'), /MIME type/);
    assert.throws(() => wx.setTransferLimits({ timeout: 0 }), /timeout/);
    assert.equal(await clipboard.getText(), 'kept');
  });
});

onDesktops('the clipboard', (kind) => {
  const t = useApp({ kind });
  const peer = usePeer(t);
  // Weston has no primary selection.
  const selections = kind === 'weston-x11' ? [[]] : [[], ['--primary']];
  const env = () => ({ ...process.env, ...t.compositor.env });
  let frame: wx.Frame;
  let panel: wx.Panel;
  const owners: ReturnType<typeof spawn>[] = [];

  /** Where wl-copy and wl-paste must show a window to be let in, the focus comes back only after they are done. */
  async function refocused() {
    await t.app.whenIdle();
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
  }

  async function copy(text: string, ...args: string[]) {
    await t.app.whenIdle();
    const child = spawn('wl-copy', ['--foreground', '--type', 'text/plain', ...args], {
      env: env(),
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    owners.push(child);
    child.stdin.end(text);
    await waitFor(async () => (await clipboard.getText().catch(() => null)) === text, { message: 'the copy' });
    await refocused();
    return child;
  }

  async function paste(...args: string[]) {
    await t.app.whenIdle();
    const child = spawn('wl-paste', ['--no-newline', ...args], { env: env(), stdio: ['ignore', 'pipe', 'ignore'] });
    const chunks: Buffer[] = [];
    child.stdout.on('data', (chunk) => chunks.push(chunk));
    await once(child, 'close');
    if (!frame.isDestroyed()) await refocused();
    return Buffer.concat(chunks).toString(args.includes('STRING') ? 'latin1' : 'utf8');
  }

  /** Gives this program the focus, and a key. */
  async function focus() {
    if (!frame || frame.isDestroyed()) ({ frame, panel } = showPanel(500, 400));
    await peer.close();
    await refocused();
    await t.compositor.input.key('a');
    // A repeated claim takes two round trips.
    for (let round = 0; round < 2; round++) await t.app.whenIdle();
  }

  async function blur() {
    await peer.open();
    await waitFor(() => !frame.isActive());
  }

  /** Takes the pointer from the desktop into a corner of the panel that the peer's window leaves free. */
  async function hover() {
    panel.setOwnBackgroundColour('#ff00ff');
    const shot = await t.compositor.waitForScreenshot((picture) => picture.boundsOf('#ff00ff'));
    const { x, y, width, height } = shot.boundsOf('#ff00ff')!;
    let hasEntered = false;
    await t.compositor.input.move(shot.width - 1, shot.height - 1);
    await t.app.whenIdle();
    panel.bind(wx.EVT_MOTION, () => void (hasEntered = true));
    for (const [dx, dy] of [
      [20, 20],
      [width - 20, height - 20],
      [20, height - 20],
    ])
      await t.compositor.input.move(x + dx, y + dy);
    await waitFor(() => hasEntered);
    await t.compositor.input.move(shot.width - 1, shot.height - 1);
    await t.app.whenIdle();
  }

  async function use(args: string[]) {
    clipboard.usePrimarySelection(args.length > 0);
    await peer.usePrimary(args.length > 0);
  }

  afterEach(() => {
    for (const child of owners.splice(0)) child.kill('SIGKILL');
    clipboard.usePrimarySelection(false);
    wx.setTransferLimits(limits);
  });
  beforeEach(async () => {
    await peer.close();
    await use([]);
  });

  // First, while nothing has been copied.
  it('offers what was set before any window, and keeps it after the window', async () => {
    clipboard.setText('early');
    await focus();
    frame.destroy();
    assert.equal(await paste(), 'early');
  });

  for (const args of selections) {
    it(`passes text both ways, 10 MB included ${args}`, async () => {
      await use(args);
      await focus();
      for (const text of ['größe 🙂', BIG]) {
        await copy(`theirs ${text}`, ...args);
        assert.ok((await clipboard.getText()) === `theirs ${text}`);
        await focus();
        clipboard.setText(text);
        assert.ok((await clipboard.getText()) === text);
        assert.ok((await paste(...args)) === text);
      }
    });

    it(`never replaces a later copy with one made without the focus ${args}`, async () => {
      await use(args);
      await focus();
      await peer.copy('earlier');
      clipboard.setText('ours');
      assert.equal(await clipboard.getText(), 'ours');
      await peer.copy('later');
      await hover();
      assert.equal(await peer.paste(), 'later');
      await focus();
      assert.equal(await clipboard.getText(), 'later');
      assert.equal(await peer.paste(), 'later');
    });

    it(`never replaces a later copy with one made before any window ${args}`, async () => {
      await use(args);
      clipboard.setText('ours');
      await peer.copy('later');
      await peer.close();
      await focus();
      assert.equal(await clipboard.getText(), 'later');
      assert.equal(await peer.paste(), 'later');
    });

    it(`offers no type without its data after a copy without the focus ${args}`, async () => {
      await use(args);
      await focus();
      clipboard.setText('first');
      await blur();
      clipboard.setData(new wx.HTMLDataObject('<b>second</b>'));
      await t.app.whenIdle();
      const offered = async () => `${await peer.paste()} ${await peer.paste('text/html')}`;
      // The compositor may take the copy or refuse it.
      assert.match(await offered(), /^(first null|null <b>second<\/b>)$/);
      // Weston cancels a source when its reader lets go of the offer.
      if (kind === 'weston-x11') return;
      await focus();
      assert.equal(await offered(), 'null <b>second</b>');
    });

    it(`pastes nothing from an offer that died while the focus was away ${args}`, async () => {
      await use(args);
      await focus();
      await peer.copy('old');
      await focus();
      assert.equal(await clipboard.getText(), 'old');
      await peer.copy({ 'application/x-other': Buffer.from('new') });
      assert.equal(await clipboard.getText(), null);
      assert.equal(clipboard.isSupported(wx.DF_TEXT), false);
    });
  }

  it('pastes an empty text as one', async () => {
    await focus();
    await peer.copy('');
    await focus();
    assert.equal(await clipboard.getText(), '');
  });

  it('honours the charset that another program declares', async () => {
    const cases = [
      ['UTF8_STRING', '6772c3b6c39f6520f09f99', 'größe \ufffd'],
      ['text/plain;charset=utf-8', '41e282', 'A\ufffd'],
      ['text/plain;charset=utf-8', 'efbbbf41', 'A'],
      ['STRING', 'c3a980', 'Ã©\x80'],
      ['text/plain; charset="Windows-1252"', '80e9', '€é'],
      ['text/plain;charset=KOI8-R', 'c4c1', 'да'],
      ['text/plain;charset=utf-16', 'feff004100e9', 'Aé'],
      ['text/html;charset=shift_jis', '93fa967b', '日本'],
    ];
    await focus();
    for (const [type, hex, text] of cases) {
      await peer.copy({ [type]: Buffer.from(hex, 'hex') });
      await focus();
      const html = new wx.HTMLDataObject();
      assert.ok(clipboard.isSupported(type.includes('html') ? wx.DF_HTML : wx.DF_TEXT), type);
      assert.equal((await clipboard.getData(html)) ? html.getHTML() : await clipboard.getText(), text, type);
    }
  });

  it('serves STRING as Latin-1', async () => {
    await focus();
    clipboard.setText('größe 🙂');
    assert.equal(await paste('--type', 'STRING'), 'größe ?');
  });

  it('claims again at the next input after a refusal', async () => {
    await focus();
    await copy('theirs');
    clipboard.setText('ours');
    assert.equal(await clipboard.getText(), 'ours');
    await focus();
    assert.equal(await paste(), 'ours');
    await focus();
    clipboard.setText('secret');
    await t.app.whenIdle();
    clipboard.clear();
    assert.equal(await paste('--type', 'text'), '');
  });

  it('keeps the newest of several copies made with one input event', async () => {
    await focus();
    for (const text of ['one', 'two', 'three']) {
      clipboard.setText(text);
      await t.app.whenIdle();
      assert.equal(await clipboard.getText(), text);
    }
    await focus();
    assert.equal(await clipboard.getText(), 'three');
    assert.equal(await peer.paste(), 'three');
  });

  it('rejects too much data and a stalled owner', async () => {
    await focus();
    const owner = await copy('x'.repeat(2000));
    wx.setTransferLimits({ maxBytes: 1000 });
    await assert.rejects(clipboard.getText(), { code: 'too-large' });
    owner.kill('SIGSTOP');
    wx.setTransferLimits({ timeout: 50 });
    await assert.rejects(clipboard.getText(), { code: 'timeout' });
  });

  it('leaks nothing to readers that stop early or never read', async () => {
    await focus();
    clipboard.setText(BIG);
    await paste();
    const before = heldResources();
    wx.setTransferLimits({ timeout: 100 });
    clipboard.setText(BIG);
    await t.app.whenIdle();
    await once(spawn('sh', ['-c', 'wl-paste | head -c 1'], { env: env(), stdio: 'ignore' }), 'close');
    const stalled = spawn('wl-paste', { env: env(), stdio: ['ignore', 'pipe', 'ignore'] });
    await once(stalled.stdout, 'readable');
    // One descriptor is this test's end of the child's output.
    await waitFor(() => heldResources().descriptors <= before.descriptors + 1);
    stalled.stdout.destroy();
    await once(stalled, 'close');
    // Where wl-paste needs a window, the focus comes back with a new offer.
    await waitFor(() => heldResources().proxies <= before.proxies);
  });
});
