import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { showPanel, useApp } from '../support/app.js';
import { heldResources } from '../support/resources.js';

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

  it('refuses bad input and keeps its content', async () => {
    clipboard.setText('kept');
    assert.throws(() => clipboard.setData('x' as never), /Clipboard.setData: expected/);
    assert.throws(() => new wx.CustomDataObject('a\0b'), /MIME type/);
    assert.throws(() => wx.setTransferLimits({ timeout: 0 }), /timeout/);
    assert.equal(await clipboard.getText(), 'kept');
  });
});

describe('the clipboard on sway', () => {
  const t = useApp({ kind: 'sway' });
  const env = () => ({ ...process.env, ...t.compositor.env });
  const owners: ReturnType<typeof spawn>[] = [];

  async function copy(text: string, ...args: string[]) {
    let hasChanged = false;
    await t.app.whenIdle();
    const unbind = clipboard.bind(wx.EVT_CLIPBOARD_CHANGED, () => void (hasChanged = true));
    const child = spawn('wl-copy', ['--foreground', ...args], { env: env(), stdio: ['pipe', 'ignore', 'ignore'] });
    owners.push(child);
    child.stdin.end(text);
    await waitFor(() => hasChanged);
    unbind();
    return child;
  }

  async function paste(...args: string[]) {
    await t.app.whenIdle();
    const child = spawn('wl-paste', ['--no-newline', ...args], { env: env(), stdio: ['ignore', 'pipe', 'ignore'] });
    const chunks: Buffer[] = [];
    child.stdout.on('data', (chunk) => chunks.push(chunk));
    await once(child, 'close');
    return Buffer.concat(chunks).toString();
  }

  async function focus() {
    const { frame } = showPanel();
    await t.app.whenIdle();
    await t.compositor.input.key('a');
    await t.app.whenIdle();
    return frame;
  }

  afterEach(() => {
    for (const child of owners.splice(0)) child.kill('SIGKILL');
    clipboard.usePrimarySelection(false);
    wx.setTransferLimits(limits);
  });

  for (const args of [[], ['--primary']]) {
    it(`passes text both ways, 10 MB included ${args.join()}`, async () => {
      await focus();
      clipboard.usePrimarySelection(args.length > 0);
      for (const text of ['größe 🙂', BIG]) {
        await copy(`theirs ${text}`, ...args);
        assert.ok((await clipboard.getText()) === `theirs ${text}`);
        await t.compositor.input.key('a');
        clipboard.setText(text);
        assert.ok((await paste(...args)) === text);
        assert.ok((await clipboard.getText()) === text);
      }
    });
  }

  it('offers what was set before any window, and keeps it after the window', async () => {
    clipboard.setText('early');
    const frame = await focus();
    assert.equal(await paste(), 'early');
    frame.destroy();
    assert.equal(await paste(), 'early');
  });

  it('claims again at the next input after a refusal', async () => {
    await focus();
    await copy('theirs');
    clipboard.setText('ours');
    assert.equal(await clipboard.getText(), 'ours');
    await t.compositor.input.key('a');
    assert.equal(await paste(), 'ours');
    clipboard.clear();
    assert.equal(await paste('--type', 'text'), '');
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
    assert.equal(heldResources().proxies, before.proxies);
  });
});

describe('the clipboard on Weston', () => {
  const t = useApp({ kind: 'weston-x11' });

  it('keeps the newest of several copies made with one input event', async () => {
    showPanel();
    await t.app.whenIdle();
    await t.compositor.input.key('a');
    for (const text of ['one', 'two', 'three']) {
      clipboard.setText(text);
      await t.app.whenIdle();
      assert.equal(await clipboard.getText(), text);
    }
    await t.compositor.input.key('a');
    await t.app.whenIdle();
    assert.equal(await clipboard.getText(), 'three');
  });
});
