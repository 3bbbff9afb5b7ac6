import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { fstatSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { waitFor } from 'wayframe/testing';
import { Keyboard } from '../../src/platform/seat/keyboard.js';
import type { KeyStroke } from '../../src/platform/seat/keyboard-sink.js';

describe('keyboard at the seat boundary', () => {
  let folder: string;
  let wire: EventEmitter;
  let keyboard: Keyboard;
  let surface: { isDisposed: boolean };
  let strokes: KeyStroke[];

  const key = (keycode: number, state: number) => wire.emit('key', 1, 0, keycode - 8, state);
  function tap(...keycodes: number[]) {
    for (const keycode of keycodes) for (const state of [1, 0]) key(keycode, state);
    return strokes.at(-1)!;
  }
  function sendKeymap(text: string, size = text.length + 1) {
    writeFileSync(join(folder, 'keymap'), `${text}\0`);
    const fd = openSync(join(folder, 'keymap'), 'r');
    wire.emit('keymap', 1, fd, size);
    assert.throws(() => fstatSync(fd), /EBADF/);
  }
  const layout = (symbols: string) =>
    `xkb_keymap { xkb_keycodes { include "evdev" }; xkb_types { include "complete" };
     xkb_compat { include "complete" }; xkb_symbols { include "pc+${symbols}" }; };`;

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'keymap-'));
    wire = Object.assign(new EventEmitter(), { dispose() {} });
    surface = { isDisposed: false };
    strokes = [];
    const seat = {
      wlSeat: { getKeyboard: () => wire },
      platform: { surfaceOf: () => surface },
      serials: {},
      noteSerial() {},
    };
    const ignore = () => {};
    keyboard = new Keyboard(seat as never, {
      ...{ attach: ignore, detach: ignore, enter: ignore, leave: ignore },
      ...{ keyUp: ignore, commitText: ignore, setModifiers: ignore },
      keyDown: (stroke) => void strokes.push(stroke),
    });
    wire.emit('enter', 1, {}, new Uint8Array());
  });
  afterEach(() => {
    keyboard.dispose();
    rmSync(folder, { recursive: true });
  });

  it('types without a keymap, and with any keycode or layout number', () => {
    assert.equal(tap(2 ** 32 - 1).text, '');
    wire.emit('modifiers', 1, 0, 0, 0, 99);
    assert.equal(tap(38).text, 'a');
  });

  it('follows a new keymap, and keeps it when a bad one comes', async () => {
    sendKeymap(layout('de'), 2 ** 32 - 1);
    const warned = once(process, 'warning');
    sendKeymap('xkb_keymap { nonsense');
    sendKeymap('', 0);
    assert.equal(tap(29).text, 'z');
    assert.match(String((await warned)[0]), /keymap is not valid/);
  });

  it('names keys for shortcuts in any script', () => {
    const cases = [
      ['ru', 39, 'S'],
      ['gr', 24, 'Q'],
      ['il', 25, 'W'],
      ['fr', 10, '1'],
      ['fr', 24, 'A'],
    ] as const;
    for (const [symbols, keycode, name] of cases) {
      sendKeymap(layout(symbols));
      assert.equal(tap(keycode).latinCode, name.charCodeAt(0), symbols);
    }
  });

  it('runs a Compose sequence', () => {
    sendKeymap(layout('us+compose(menu)'));
    tap(135, 32, 54);
    assert.deepEqual(
      strokes.map((stroke) => stroke.text),
      ['', '', '©'],
    );
  });

  it('composes accents on a machine with no Compose files', () => {
    const { XLOCALEDIR } = process.env;
    process.env.XLOCALEDIR = folder;
    try {
      sendKeymap(layout('de'));
      assert.equal(tap(21, 26).text, 'é');
    } finally {
      if (XLOCALEDIR === undefined) delete process.env.XLOCALEDIR;
      else process.env.XLOCALEDIR = XLOCALEDIR;
    }
  });

  const endings = {
    release: () => key(38, 0),
    leave: () => wire.emit('leave'),
    'loss of the device': () => keyboard.dispose(),
    'loss of the surface': () => (surface.isDisposed = true),
    'a rate of 0': () => wire.emit('repeatInfo', 0, 0),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`stops repeating on ${name}`, async () => {
      wire.emit('repeatInfo', 1000, 1);
      key(38, 1);
      await waitFor(() => strokes.filter((stroke) => stroke.isRepeat).length > 1);
      end();
      strokes = [];
      // Timers fire in order, so a repeat would come before this one on any machine.
      await delay(5);
      await new Promise(setImmediate);
      assert.deepEqual(strokes, []);
    });
  }
});
