// The test kit's seat, with no aiming and no waiting: tests of the toolkit also press on what is disabled or covered,
// and look at the state between two events. The window must be on screen: await app.whenIdle() first.
import type * as wx from 'wayframe';
import type { PointerButton } from '../../src/platform/seat/input-sink.js';
import { chordFor, parseChord } from '../../src/testing/kit/keys.js';
import { baseOf } from '../../src/testing/kit/screen.js';
import { seat } from '../../src/testing/kit/seat.js';
import { NODE } from '../../src/tree/node.js';

/** A point in the window's client coordinates, by default its middle. */
function at(window: wx.Window, x?: number, y?: number) {
  const { width, height } = window.getClientSize();
  const corner = window.clientToScreen({ x: 0, y: 0 });
  return { x: corner.x + (x ?? width >> 1), y: corner.y + (y ?? height >> 1), base: baseOf(window[NODE].root.host!) };
}

export function pointerOn(window: wx.Window, modifiers = 0, button: PointerButton = 1) {
  const there = (action: () => void) => (x?: number, y?: number) =>
    seat().holding(modifiers, () => {
      seat().move(at(window, x, y));
      action();
    });
  const afresh = (action: () => void) =>
    there(() => {
      seat().pause();
      action();
    });
  return {
    move: there(() => {}),
    down: afresh(() => seat().button(button, true)),
    up(x?: number, y?: number) {
      seat().place = at(window, x, y);
      seat().holding(modifiers, () => seat().button(button, false));
    },
    click: afresh(() => seat().click(button)),
    doubleClick: afresh(() => seat().click(button, 2)),
    /** Positive notches scroll down. */
    wheel: (notches: number, x?: number, y?: number) => there(() => seat().wheel(notches, 'vertical'))(x, y),
  };
}

export function touchOn(window: wx.Window, finger = 0) {
  const send = (phase: 'down' | 'move' | 'up') => (x?: number, y?: number) => {
    seat().pause(phase === 'down' ? undefined : 10);
    seat().touch(phase, finger, at(window, x, y));
  };
  return {
    down: send('down'),
    move: send('move'),
    up: send('up'),
    tap(x?: number, y?: number) {
      const place = at(window, x, y);
      send('down')(x, y);
      seat().touch('up', finger, place);
    },
  };
}

/** Presses and releases keys named as in accelerators: 'ctrl+a', 'shift+Tab', 'Enter', 'Space', 'PageDown'. */
export function press(...chords: string[]) {
  for (const chord of chords) seat().stroke(...parseChord('press', chord));
}

export function type(text: string) {
  for (const character of text) seat().stroke(...chordFor(character));
}
