// Input at the seat boundary, for a compositor with no seat. The window must be on screen: await app.whenIdle() first.
import * as wx from 'wayframe';
import { runtime } from '../../src/app/runtime.js';
import type { PointerButton } from '../../src/platform/seat/input-sink.js';
import { originInRoot } from '../../src/window/coordinates.js';
import { NODE } from '../../src/window/node.js';

let clock = 1000;

/** A point in the window's client coordinates, by default its middle, as a seat would report it. */
function at(window: wx.Window, x?: number, y?: number, modifiers = 0, pause = 10) {
  const node = window[NODE];
  const host = node.root.host!;
  const { width, height } = window.getClientSize();
  const origin = originInRoot(node);
  return {
    surface: host.surface!,
    x: host.margins.left + origin.x + node.insets.left + (x ?? width >> 1),
    y: host.margins.top + origin.y + node.insets.top + (y ?? height >> 1),
    time: (clock += pause),
    modifiers,
  };
}

export function pointerOn(window: wx.Window, modifiers = 0, button: PointerButton = 1) {
  const { pointer } = runtime().input;
  const click = (x?: number, y?: number, pause = 1000) => {
    const input = at(window, x, y, modifiers, pause);
    pointer.move(input);
    pointer.button(input, button, true);
    pointer.button(input, button, false);
  };
  return {
    move: (x?: number, y?: number) => pointer.move(at(window, x, y, modifiers)),
    down(x?: number, y?: number) {
      pointer.move(at(window, x, y, modifiers, 1000));
      pointer.button(at(window, x, y, modifiers), button, true);
    },
    up: (x?: number, y?: number) => pointer.button(at(window, x, y, modifiers), button, false),
    click: (x?: number, y?: number) => click(x, y),
    doubleClick(x?: number, y?: number) {
      click(x, y);
      click(x, y, 10);
    },
    /** Positive notches scroll down. */
    wheel(notches: number, x?: number, y?: number) {
      pointer.move(at(window, x, y, modifiers));
      pointer.scroll(at(window, x, y, modifiers), { axis: 'vertical', value120: 120 * notches, pixels: 15 * notches });
    },
  };
}

export function touchOn(window: wx.Window, finger = 0) {
  const { touch } = runtime().input;
  return {
    down: (x?: number, y?: number) => touch.down(finger, at(window, x, y, 0, 1000)),
    move: (x?: number, y?: number) => touch.move(finger, at(window, x, y)),
    up: (x?: number, y?: number) => touch.up(finger, at(window, x, y)),
    tap(x?: number, y?: number) {
      const input = at(window, x, y, 0, 1000);
      touch.down(finger, input);
      touch.up(finger, input);
    },
  };
}

function stroke(keyCode: number, modifiers: number, text?: string) {
  const { keyboard } = runtime().input;
  keyboard.keyDown({ keyCode, modifiers, text });
  keyboard.keyUp({ keyCode, modifiers, text });
}

/** Presses and releases keys named as in accelerators: 'ctrl+a', 'shift+Tab', 'Enter', 'Space', 'PageDown'. */
export function press(...chords: string[]) {
  for (const chord of chords) {
    const entry = new wx.AcceleratorEntry();
    if (!entry.fromString(chord)) throw new Error(`"${chord}" is not a key`);
    const code = entry.getKeyCode();
    const character = code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : undefined;
    stroke(code, entry.getFlags(), entry.getFlags() & wx.MOD_SHIFT ? character : character?.toLowerCase());
  }
}

export function type(text: string) {
  for (const character of text) {
    if (character === '\n') stroke(wx.WXK_RETURN, 0);
    else stroke(character < '\x7f' ? character.toUpperCase().charCodeAt(0) : wx.WXK_NONE, 0, character);
  }
}
