import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { Connection, WlSeat } from 'wayframe/wayland';
import { generate, writeFiles } from '../../protocols/scanner/scan.js';
import { ZwpTextInputV3 } from '../../protocols/generated/text-input-unstable-v3.js';
import { hasInputMethod } from '../../src/input/text/input-method.js';
import { textClients } from '../../src/input/text/text-client.js';
import { toWireSurrounding, unitsInFirst, unitsInLast } from '../../src/platform/text-input/offsets.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { touchOn } from '../support/input.js';

const INPUT_METHOD_XML = join(import.meta.dirname, 'input-method-v2.xml');

/** A field whose pre-edits are recorded. */
function field(parent: wx.Window, y: number, options: wx.TextCtrlOptions = {}) {
  const control = new wx.TextCtrl(parent, { position: { x: 10, y }, size: { width: 200, height: -1 }, ...options });
  const client = textClients.get(control[NODE])!;
  const setPreedit = client.setPreedit.bind(client);
  const result = { control, client, preedit: ['', 0, 0] as unknown[] };
  client.setPreedit = (...args) => setPreedit(...(result.preedit = args));
  control.setInsertionPointEnd();
  return result;
}

describe('text input offsets', () => {
  it('fit any text in a message, and point at the same place', () => {
    const run = fc.tuple(fc.constantFrom('a', 'é', '語', '😀'), fc.nat(900)).map(([each, count]) => each.repeat(count));
    const text = fc.array(run, { maxLength: 3 }).map((runs) => runs.join(''));
    fc.assert(
      fc.property(text, text, text, (before, selected, after) => {
        const cursor = before.length;
        const wire = toWireSurrounding({ text: before + selected + after, cursor, anchor: cursor + selected.length });
        const bytes = Buffer.from(wire.text);
        assert.ok(bytes.length < 4000 && wire.anchor <= bytes.length);
        assert.ok(before.endsWith(bytes.subarray(0, wire.cursor).toString()));
        const kept = bytes.subarray(wire.cursor, wire.anchor).toString();
        assert.ok(selected.length < 1200 ? kept === selected : selected.startsWith(kept));
        assert.equal(unitsInFirst(before + after, Buffer.byteLength(before)), before.length);
        assert.equal(unitsInLast(before + after, Buffer.byteLength(after)), after.length);
      }),
      { seed: 1 },
    );
  });
});

// Only sway lets an ordinary client be the input method.
onDesktops('text-input v3, with an input method', { only: ['sway'] }, (kind) => {
  const t = useApp({ kind });
  let folder: string;
  let bindings: any;
  let connection: Connection;
  let method: any;
  let state: { isActive: boolean; text?: unknown[]; type?: number[]; cause?: number };
  let doneCount: number;

  before(async () => {
    // Inside the package, so that the bindings find `wayframe/wayland`.
    const cache = join(import.meta.dirname, '../../.cache');
    mkdirSync(cache, { recursive: true });
    folder = mkdtempSync(join(cache, 'input-method-'));
    await writeFiles(await generate({ protocols: [INPUT_METHOD_XML], output: folder }));
    bindings = await import(pathToFileURL(join(folder, 'index.ts')).href);
  });
  after(() => rmSync(folder, { recursive: true }));

  beforeEach(async () => {
    connection = await Connection.open({ display: t.compositor.socketPath });
    method = connection.bind<any>(bindings.ZwpInputMethodManagerV2).getInputMethod(connection.bind(WlSeat));
    let pending = (state = { isActive: false }) as typeof state;
    doneCount = 0;
    method.on('activate', () => (pending = { isActive: true }));
    method.on('deactivate', () => (pending = { isActive: false }));
    method.on('surroundingText', (...text: unknown[]) => (pending = { ...pending, text }));
    method.on('contentType', (...type: number[]) => (pending = { ...pending, type }));
    method.on('textChangeCause', (cause: number) => (pending = { ...pending, cause }));
    method.on('done', () => {
      state = pending;
      doneCount++;
    });
    await connection.roundtrip();
  });
  afterEach(() => connection.close());

  async function settle() {
    await connection.roundtrip();
    await t.app.whenIdle();
    await t.app.whenIdle();
    await connection.roundtrip();
  }

  async function send(requests: () => void) {
    requests();
    method.commit(doneCount);
    await settle();
  }

  async function focus(control: wx.Window) {
    control.setFocus();
    await waitFor(() => control.hasFocus() && state.isActive);
    await settle();
  }

  it('composes, commits and deletes, in bytes on the wire', async () => {
    const one = field(showPanel().panel, 10, { value: 'é😀' });
    await focus(one.control);
    assert.deepEqual([state.text, state.type, hasInputMethod()], [['é😀', 6, 6], [0, 0], true]);

    await send(() => method.setPreeditString('にほん', 3, 6));
    assert.deepEqual([one.preedit, one.control.getValue()], [['にほん', 1, 2], 'é😀']);
    await send(() => {
      method.deleteSurroundingText(4, 0);
      method.commitString('日本');
    });
    assert.deepEqual([one.preedit[0], one.control.getValue()], ['', 'é日本']);
    assert.deepEqual([state.text, state.cause], [['é日本', 8, 8], 0]);

    const before = doneCount;
    for (let count = 0; count < 3; count++) one.control.appendText('語'.repeat(500));
    await settle();
    assert.deepEqual([doneCount - before, state.cause], [1, 1]);
    assert.equal(state.text![1], Buffer.byteLength(state.text![0] as string));
  });

  it('follows the focus, drops the pre-edit, and hides a password', async () => {
    const { panel } = showPanel();
    const one = field(panel, 10);
    const secret = field(panel, 50, { value: 'hunter2', style: wx.TE_PASSWORD });
    const age = field(panel, 90, { validator: new wx.IntegerValidator({ min: 0 }) });
    const fixed = field(panel, 130, { style: wx.TE_READONLY });
    await focus(one.control);
    await send(() => method.setPreeditString('か', -1, -1));
    assert.deepEqual(one.preedit, ['か', -1, -1]);

    // Sent before the input method hears of the move.
    method.commitString('late');
    method.commit(doneCount);
    await focus(secret.control);
    assert.deepEqual([one.preedit[0], one.control.getValue(), secret.control.getValue()], ['', '', 'hunter2']);
    assert.deepEqual([state.text![0], state.type], ['********', [0xc0, 8]]);
    await focus(age.control);
    assert.deepEqual(state.type, [0, 2]);
    fixed.control.setFocus();
    await settle();
    assert.equal(state.isActive, false);
  });

  it('drops the pre-edit of a field whose dialog goes out of sight with its frame', async () => {
    const { frame } = showPanel(500, 400);
    const dialog = new wx.Dialog(frame, { placement: 'attached', size: { width: 300, height: 200 } });
    const one = field(new wx.Panel(dialog), 10);
    dialog.show();
    await focus(one.control);
    await send(() => method.setPreeditString('か', -1, -1));
    assert.equal(one.preedit[0], 'か');
    frame.hide();
    await waitFor(() => one.preedit[0] === '' && !state.isActive);
  });

  it('goes on composing through a swipe that starts on the field, and ends at a tap', async () => {
    const { panel } = showPanel();
    const page = new wx.ScrolledWindow(panel, { size: { width: 300, height: 200 } });
    page.setScrollbars(0, 10, 0, 100);
    const one = field(page, 100);
    await focus(one.control);
    await send(() => method.setPreeditString('か', -1, -1));
    const finger = touchOn(panel);
    finger.down(50, 115);
    finger.move(50, 85);
    finger.up(50, 85);
    page.scroll(0, 0);
    await settle();
    assert.deepEqual([one.preedit[0], one.control.getValue()], ['か', '']);
    touchOn(one.control).tap();
    assert.deepEqual([one.preedit[0], one.control.getValue()], ['', 'か']);
  });

  it('sends no news while a pre-edit grows, which would cost the next one', async () => {
    await focus(field(showPanel().panel, 10).control);
    const before = doneCount;
    for (const text of ['n', 'ni']) await send(() => method.setPreeditString(text, text.length, text.length));
    assert.equal(doneCount, before);
  });

  it('takes a pre-edit along with the caret, and leaves no trace in the line it was in', async () => {
    const { control } = field(showPanel().panel, 10, {
      value: 'one\ntwo\nthree',
      style: wx.TE_MULTILINE,
      size: { width: 200, height: 150 },
    });
    const compose = () => send(() => method.setPreeditString('ni hao '.repeat(6), -1, -1));
    control.setInsertionPoint(7);
    await focus(control);
    await compose();
    const expected = await t.shot();
    await send(() => {});
    control.setInsertionPoint(0);
    await settle();
    await compose();
    control.setInsertionPoint(7);
    assert.equal(Buffer.compare((await t.shot()).data, expected.data), 0);
  });

  it('comes back after another window had the keyboard, and outlives the input method', async () => {
    const one = field(showPanel().panel, 10, { value: 'one' });
    await focus(one.control);
    const second = showPanel();
    await focus(field(second.panel, 10, { value: 'two' }).control);
    assert.equal(state.text![0], 'two');
    second.frame.destroy();
    await waitFor(() => state.text?.[0] === 'one');
    await settle();
    await send(() => method.setPreeditString('か', 0, 0));
    assert.equal(one.preedit[0], 'か');
    connection.close();
    await waitFor(() => !hasInputMethod());
    assert.equal(one.preedit[0], '');
  });

  it("gives the caret of an attached dialog in its frame's surface", async () => {
    const { frame, panel } = showPanel(500, 400);
    await focus(field(panel, 10).control);
    const { setCursorRectangle } = ZwpTextInputV3.prototype;
    let sent: number[] = [];
    ZwpTextInputV3.prototype.setCursorRectangle = function (...args) {
      setCursorRectangle.apply(this, (sent = args));
    };
    try {
      const dialog = new wx.Dialog(frame, { placement: 'attached', size: { width: 300, height: 200 } });
      const { control, client } = field(new wx.Panel(dialog, { size: { width: 280, height: 100 } }), 30);
      dialog.show();
      await focus(control);
      const { left, top } = frame[NODE].host!.margins;
      for (const corner of [20, 70]) {
        dialog.move(corner, corner);
        await settle();
        const caret = client.caretRect();
        const { x, y } = control.clientToScreen(caret);
        assert.deepEqual(sent, [x + left, y + top, caret.width, caret.height]);
      }
      dialog.setLayoutDirection(wx.Layout_RightToLeft);
      await settle();
      const caret = client.caretRect();
      assert.equal(sent[0], control.clientToScreen(caret).x - caret.width + left);
    } finally {
      ZwpTextInputV3.prototype.setCursorRectangle = setCursorRectangle;
    }
  });
});

onDesktops('text-input v1, with weston-keyboard', { only: ['weston-x11'] }, (kind) => {
  const t = useApp({ kind, onScreenKeyboard: true, width: 800, height: 600 });

  /** Its keys are 60 by 50 pixels, twelve across and four down, at the bottom of the output. */
  const KEYS = { q: [0, 0], w: [1, 0], backspace: [10, 0], enter: [10, 1] } as const;

  async function click(x: number, y: number) {
    await t.compositor.input.move(x, y);
    await t.compositor.input.click();
  }
  const tapKey = (key: keyof typeof KEYS) => click(70 + 60 * KEYS[key][0], 425 + 50 * KEYS[key][1]);

  /** The panel slides in and out, so this waits for its top edge, and for it to stand still. */
  function panelIs(isShown: boolean) {
    let last = Buffer.alloc(0);
    return waitFor(async () => {
      const shot = await t.shot();
      const before = last;
      last = Buffer.from(shot.crop({ x: 0, y: 380, width: 200, height: 200 }).data);
      return last.equals(before) && (shot.pixel(70, 403) !== '#00ff00') === isShown;
    });
  }

  it('shows the panel, and takes words, deletions and keys from it', async () => {
    const { frame, panel } = showPanel();
    panel.setOwnBackgroundColour('#00ff00');
    frame.maximize();
    const one = field(panel, 10, { value: 'é', style: wx.TE_PROCESS_ENTER });
    const secret = field(panel, 60, { value: 'ab😀', style: wx.TE_PASSWORD });
    const button = new wx.Button(panel, { label: 'OK', position: { x: 300, y: 10 } });
    const seen: string[] = [];
    one.control.bind(wx.EVT_TEXT_ENTER, () => void seen.push('enter'));
    button.bind(wx.EVT_BUTTON, () => void seen.push(one.control.getValue()));
    await waitFor(() => frame.isMaximized() && frame.isActive());
    // Weston starts its keyboard in the background, so it may take another click.
    await waitFor(async () => {
      await click(150, 65);
      await t.app.whenIdle();
      return hasInputMethod();
    });
    await panelIs(true);

    await tapKey('backspace');
    await waitFor(() => one.control.getValue() === '');
    await tapKey('q');
    await waitFor(() => one.preedit[0] === 'q');
    await tapKey('enter');
    await waitFor(() => seen.length === 1);
    assert.equal(one.control.getValue(), 'q');

    await tapKey('w');
    await waitFor(() => one.preedit[0] === 'w');
    const { x, y } = button.clientToScreen({ x: 10, y: 10 });
    await click(x, y);
    await waitFor(() => seen.length === 2);
    assert.deepEqual(seen, ['enter', 'qw']);
    await panelIs(false);

    secret.control.setFocus();
    secret.control.setInsertionPointEnd();
    await panelIs(true);
    for (const rest of ['ab', 'a']) {
      await tapKey('backspace');
      await waitFor(() => secret.control.getValue() === rest);
      await t.app.whenIdle();
    }
    assert.equal(one.control.getValue(), 'qw');

    one.control.setFocus();
    const long = '語'.repeat(2000);
    for (const [value, from, to, rest] of [
      ['abc', 3, 3, 'ab'],
      ['abc', 1, 1, 'bc'],
      ['abc', 2, 2, 'ac'],
      ['é語😀z', 4, 4, 'é語z'],
      ['é語😀z', 2, 2, 'é😀z'],
      ['aé語bc', 1, 3, 'abc'],
      ['aé語bc', 4, 2, 'aéc'],
      ['aé語bc', 3, 0, 'bc'],
      [`${long}ab`, 2001, 2001, `${long}b`],
    ] as const) {
      one.control.changeValue(value);
      one.control.setSelection(from, to);
      await t.app.whenIdle();
      await tapKey('backspace');
      await waitFor(() => one.control.getValue() !== value, { message: `Backspace at ${from} to ${to}` });
      assert.equal(one.control.getValue(), rest);
    }
  });
});
