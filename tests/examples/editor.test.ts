import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startCompositor, waitFor, type Compositor } from 'wayframe/testing';
import { replaceFile } from '../../examples/editor/text-file.js';
import { startNode } from '../support/program.js';
import { onDesktops } from '../support/desktops.js';

/** Runs the example, and reports its titles, the active dialog's words, and the text. */
const WATCHED_EDITOR = `
  process.argv.push('examples/editor.ts', process.env.FILE);
  const wx = await import('./src/index.ts');
  let last;
  setInterval(() => {
    const windows = (wx.App.get()?.getTopLevelWindows() ?? []).filter((window) => window.isShown());
    if (!windows.at(-1)?.isActive()) return;
    const words = windows.slice(1).flatMap((window) => window.getChildren().map((child) => child.getLabel()));
    const text = windows[0].getChildren().find((child) => child instanceof wx.TextCtrl).getValue();
    const state = JSON.stringify({ title: windows.at(-1).getTitle(), words: words.join(' '), text });
    if (state !== last) console.log((last = state));
  }, 10).unref();
  await import('./examples/editor.ts');`;

onDesktops('the editor example', (kind) => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'wayframe-editor-'));
  const path = (name: string) => join(folder, name);
  const read = (name: string) => fs.readFileSync(path(name), 'utf8');
  let compositor: Compositor;
  let program: ReturnType<typeof startProgram>;

  const shows = (key: 'title' | 'words' | 'text', pattern: RegExp) =>
    waitFor(() => pattern.test(JSON.parse(program.stdout.split('\n').at(-2) ?? '{}')[key]), {
      timeout: 30_000,
      message: () => `${key} ${pattern}\n${program.stdout.slice(-600)}${program.stderr}`,
    });
  async function choose(chord: string, name: string) {
    await compositor.input.key(chord);
    await shows('words', /\d items?/);
    await compositor.input.key('ctrl+a');
    await compositor.input.type(name);
    await compositor.input.key('Return');
  }

  before(async function () {
    this.timeout(60_000);
    fs.mkdirSync(path('sub'));
    fs.writeFileSync(path('dos.txt'), '\ufeffone\r\ntwo\r\n');
    compositor = await startCompositor({ kind });
    program = startNode(['--input-type=module', '-e', WATCHED_EDITOR], { ...compositor.env, FILE: path('dos.txt') });
    await shows('title', /^dos.txt/);
  });
  after(async () => {
    program?.child.kill();
    await compositor?.stop();
    fs.rmSync(folder, { recursive: true });
  });

  it('keeps a BOM and CRLF', async () => {
    await compositor.input.type('a');
    await compositor.input.key('Return');
    await shows('title', /^• dos.txt/);
    await compositor.input.key('ctrl+s');
    await shows('title', /^dos.txt/);
    assert.equal(read('dos.txt'), '\ufeffa\r\none\r\ntwo\r\n');
  });

  it('opens and saves UTF-16', async () => {
    const bigEndian = (text: string) => Buffer.from(text, 'utf16le').swap16();
    fs.writeFileSync(path('wide.txt'), bigEndian('\ufeffÖl 😀\r\n'));
    await choose('ctrl+o', path('wide.txt'));
    await shows('text', /^Öl 😀\n$/);
    await shows('title', /^wide.txt/);
    await compositor.input.type('a');
    await shows('title', /^• wide.txt/);
    await compositor.input.key('ctrl+s');
    await shows('title', /^wide.txt/);
    assert.deepEqual(fs.readFileSync(path('wide.txt')), bigEndian('\ufeffaÖl 😀\r\n'));
  });

  it('opens what it could not save faithfully as a copy', async () => {
    for (const [name, bytes, words] of [
      ['l', Buffer.from('caf\xe9', 'latin1'), /not valid UTF-8/],
      ['m', Buffer.from('a\r\nb\n'), /mixed line endings/],
    ] as const) {
      fs.writeFileSync(path(name), bytes);
      await choose('ctrl+o', path(name));
      await shows('words', words);
      await compositor.input.key('Return');
      await shows('title', /^Untitled/);
    }
  });

  it('saves under a new name', async () => {
    await choose('ctrl+s', path('sub/new.txt'));
    await shows('title', /^new.txt/);
    assert.equal(read('sub/new.txt'), 'a\r\nb\r\n');
  });

  it('vetoes closing when cancelled, and when the save fails', async () => {
    await compositor.input.type('z');
    await compositor.input.key('ctrl+q');
    await shows('words', /Save changes/);
    await compositor.input.key('Escape');
    await shows('title', /^• new.txt/);

    fs.renameSync(path('sub'), path('away'));
    await compositor.input.key('ctrl+q');
    await shows('words', /Save changes/);
    await compositor.input.key('Return');
    await shows('words', /Could not save/);
    await compositor.input.key('Return');
    await shows('title', /^• new.txt/);
    await shows('text', /^za\nb\n$/);
    fs.renameSync(path('away'), path('sub'));
    assert.equal(read('sub/new.txt'), 'a\r\nb\r\n');
  });

  it('saves on the way out', async () => {
    await compositor.input.key('alt+f');
    await compositor.input.key('q');
    await shows('words', /Save changes/);
    await compositor.input.key('Return');
    assert.equal(await program.exitCode, 0);
    assert.equal(program.stderr, '');
    assert.equal(read('sub/new.txt'), 'za\r\nb\r\n');
  });

  it('leaves the old file whole when a write fails half way', async () => {
    fs.writeFileSync(path('sub/new.txt'), 'old');
    const source = `
      import { execFileSync } from 'node:child_process';
      import { replaceFile } from './examples/editor/text-file.ts';
      execFileSync('prlimit', ['--pid', String(process.pid), '--fsize=1000']);
      await replaceFile(process.env.FILE, Buffer.alloc(5000)).catch((error) => console.log(error.code));`;
    const writer = startNode(['--input-type=module', '-e', source], { FILE: path('sub/new.txt') });
    await writer.exitCode;
    assert.equal(writer.stdout, 'EFBIG\n');
    assert.equal(read('sub/new.txt'), 'old');
    assert.deepEqual(fs.readdirSync(path('sub')), ['new.txt']);
  });

  it('saves through a link, and keeps the mode', async () => {
    fs.writeFileSync(path('real'), 'old', { mode: 0o700 });
    fs.symlinkSync('real', path('link'));
    await replaceFile(path('link'), Buffer.from('new'));
    assert.deepEqual([read('real'), fs.statSync(path('real')).mode & 0o777], ['new', 0o700]);
  });
});
