import { realTime } from '../../ffi/event-loop.js';
import { checkOptions } from '../../protocols/options.js';
import type { Point } from '../../render/geometry.js';
import { badArgument } from '../base/arguments.js';
import type { PointerButton } from '../platform/seat/input-sink.js';
import type { Steps } from './kit/actions.js';
import type * as Kit from './kit/index.js';
import type { Place, SimulatedSeat } from './kit/seat.js';
import { kit } from './load-kit.js';
import type * as Options from './simulator-options.js';
import type { Target } from './simulator-options.js';

type Action<T = void> = (seat: SimulatedSeat, actions: typeof Kit.actions) => Steps<T>;

const DRAG_STEPS = 8;
const STEP_TIME = 10;
/** Longer than the toolkit takes to see a long press. */
const LONG_PRESS_TIME = 700;

/**
 * Gives the running application input by the same path as a real seat. A call delivers its events before it returns if
 * the windows are on screen already, and its promise resolves when the application is idle. That holds even if a
 * handler opens a modal dialog. Calls keep their order. The keyboard has the US layout. The members from wx that take
 * no target check nothing, and return promises, not booleans.
 */
export class UIActionSimulator {
  /**
   * Moves the pointer to a point in screen coordinates, as `clientToScreen` gives. Every frame has its corner at 0, 0,
   * and a point goes to the most recently active one that holds it.
   */
  mouseMove(point: Point): Promise<void>;
  mouseMove(x: number, y: number): Promise<void>;
  mouseMove(x: Point | number, y?: number): Promise<void> {
    const point = typeof x === 'object' ? x : { x, y };
    return onSeat('mouseMove', (seat) => seat.move(toPoint('mouseMove', point)));
  }

  /** Presses a `MOUSE_BTN_*` button where the pointer is. */
  mouseDown(button = 1): Promise<void> {
    return onSeat('mouseDown', (seat) => seat.button(toButton('mouseDown', button), true));
  }

  /** Releases a button. */
  mouseUp(button = 1): Promise<void> {
    return onSeat('mouseUp', (seat) => seat.button(toButton('mouseUp', button), false));
  }

  /** Presses and releases a button. Two in quick succession are a double click. */
  mouseClick(button = 1): Promise<void> {
    return onSeat('mouseClick', (seat) => seat.click(toButton('mouseClick', button)));
  }

  /** Double-clicks where the pointer is. */
  mouseDblClick(button = 1): Promise<void> {
    return onSeat('mouseDblClick', (seat) => {
      seat.pause();
      seat.click(toButton('mouseDblClick', button), 2);
    });
  }

  /** Drags between two points in screen coordinates. */
  mouseDragDrop(x1: number, y1: number, x2: number, y2: number, button = 1): Promise<void> {
    const call = 'mouseDragDrop';
    return onSeat(call, (seat) =>
      drag(seat, toPoint(call, { x: x1, y: y1 }), toPoint(call, { x: x2, y: y2 }), toButton(call, button)),
    );
  }

  /**
   * Presses the `MOD_*` keys and then a key: a `WXK_*` code or a character. They stay down until `keyUp`. The key
   * repeats only when this is called again.
   */
  keyDown(key: number | string, modifiers = 0): Promise<void> {
    return onKeys('keyDown', (seat, { keysOf, toKey }) => {
      for (const each of [...keysOf(toModifiers('keyDown', modifiers)), toKey('keyDown', key)]) seat.key(each, true);
    });
  }

  /** Releases a key, and then the `MOD_*` keys. */
  keyUp(key: number | string, modifiers = 0): Promise<void> {
    return onKeys('keyUp', (seat, { keysOf, toKey }) => {
      for (const each of [toKey('keyUp', key), ...keysOf(toModifiers('keyUp', modifiers))]) seat.key(each, false);
    });
  }

  /** Presses and releases a key. As in wx, `'A'` names the key, and types a capital only with `MOD_SHIFT`. */
  char(key: number | string, modifiers = 0): Promise<void> {
    return onKeys('char', (seat, { toKey }) => seat.stroke(toKey('char', key), toModifiers('char', modifiers)));
  }

  /** wx's name for `type`. */
  text(text: string): Promise<void> {
    return this.type(text);
  }

  /** Clicks an item of a choice, combo box or list; by default of the focused one. False if there is no such item. */
  select(text: string, target?: Target): Promise<boolean> {
    return act('select', (_seat, actions) => actions.select(text, target));
  }

  /** Clicks a target. This is a single click however soon it follows another. */
  click(target: Target, options: Options.PointerOptions = {}): Promise<void> {
    return clickOn('click', target, options, 1);
  }

  /** Double-clicks a target. */
  doubleClick(target: Target, options: Options.PointerOptions = {}): Promise<void> {
    return clickOn('doubleClick', target, options, 2);
  }

  /** Clicks a target with the right button. */
  rightClick(target: Target, options: Omit<Options.PointerOptions, 'button'> = {}): Promise<void> {
    checkOptions('rightClick', options, ['x', 'y', 'modifiers']);
    return clickOn('rightClick', target, { ...options, button: 3 }, 1);
  }

  /** Moves the pointer onto a target, which may be disabled. */
  hover(target: Target, offset: Options.Offset = {}): Promise<void> {
    checkOptions('hover', offset, ['x', 'y']);
    return act('hover', function* (seat, { reach }) {
      seat.move(yield* reach('hover', target, offset, true));
    });
  }

  /** Presses on one target, moves to another in steps, and releases. They may be the same. */
  drag(source: Target, destination: Target, options: Options.DragOptions = {}): Promise<void> {
    checkOptions('drag', options, ['from', 'to', 'button', 'modifiers']);
    return act('drag', function* (seat, { reach, placeIn }) {
      const button = toButton('drag', options.button);
      const from = yield* reach('drag', source, options.from);
      const to = placeIn('drag', destination, options.to);
      seat.holding(toModifiers('drag', options.modifiers), () => drag(seat, from, to, button));
    });
  }

  /** Turns the wheel over a target. Positive notches scroll down or right. */
  wheel(target: Target, notches: number, options: Options.WheelOptions = {}): Promise<void> {
    checkOptions('wheel', options, ['x', 'y', 'axis', 'modifiers']);
    return act('wheel', function* (seat, { reach }) {
      const { axis = 'vertical', modifiers } = options;
      if (!Number.isFinite(notches)) throw badArgument('wheel', 'a number of notches', notches);
      if (axis !== 'vertical' && axis !== 'horizontal') throw badArgument('wheel', "'vertical' or 'horizontal'", axis);
      seat.move(yield* reach('wheel', target, options, true));
      seat.holding(toModifiers('wheel', modifiers), () => seat.wheel(notches, axis));
    });
  }

  /** Touches a target and lifts the finger. */
  tap(target: Target, offset: Options.Offset = {}): Promise<void> {
    checkOptions('tap', offset, ['x', 'y']);
    return act('tap', function* (seat, actions) {
      const place = yield* land('tap', seat, actions, target, offset);
      seat.touch('up', 0, place);
    });
  }

  /** Rests a finger on a target for long enough to ask for its context menu. This takes real time. */
  longPress(target: Target, offset: Options.Offset = {}): Promise<void> {
    checkOptions('longPress', offset, ['x', 'y']);
    return act('longPress', function* (seat, actions) {
      const place = yield* land('longPress', seat, actions, target, offset);
      yield realTime.sleep(LONG_PRESS_TIME);
      seat.touch('up', 0, place);
    });
  }

  /** Slides a finger from a target by a distance. */
  swipe(target: Target, distance: Point, options: Options.SwipeOptions = {}): Promise<void> {
    checkOptions('swipe', options, ['x', 'y', 'fling']);
    return act('swipe', function* (seat, actions) {
      const { x, y } = toPoint('swipe', distance);
      const from = yield* land('swipe', seat, actions, target, { x: options.x, y: options.y });
      const to = { ...from, x: from.x + x, y: from.y + y };
      seat.atOnce(() => {
        glide(seat, from, to, (place) => seat.touch('move', 0, place));
        if (!options.fling) seat.pause();
        seat.touch('up', 0, to);
      });
    });
  }

  /** Lands a finger on a target. */
  touchDown(target: Target, options: Options.FingerOptions = {}): Promise<void> {
    checkOptions('touchDown', options, ['x', 'y', 'finger']);
    return act('touchDown', function* (seat, actions) {
      yield* land('touchDown', seat, actions, target, options, options.finger);
    });
  }

  /** Moves a finger that is down to a point of a target, which may lie outside it. */
  touchMove(target: Target, options: Options.FingerOptions = {}): Promise<void> {
    checkOptions('touchMove', options, ['x', 'y', 'finger']);
    return onSeat('touchMove', (seat, { placeIn }) => {
      placeOfFinger('touchMove', seat, options.finger ?? 0);
      seat.touch('move', options.finger ?? 0, placeIn('touchMove', target, options));
    });
  }

  /** Lifts a finger. */
  touchUp(finger = 0): Promise<void> {
    return onSeat('touchUp', (seat) => seat.touch('up', finger, placeOfFinger('touchUp', seat, finger)));
  }

  /** Presses and releases keys that are written as in a menu: `'Ctrl+S'`, `'Shift+Tab'`, `'Enter'`. */
  press(...chords: string[]): Promise<void> {
    return onKeys('press', (seat, { parseChord }) => {
      for (const chord of chords.map((text) => parseChord('press', text))) seat.stroke(...chord);
    });
  }

  /** Types any text into the focused window, key by key. `\n` is Enter, `\t` Tab and `\b` Backspace. */
  type(text: string): Promise<void> {
    return onKeys('type', (seat, { chordFor }) => {
      if (typeof text !== 'string') throw badArgument('type', 'the text as a string', text);
      for (const character of text.replaceAll('\r\n', '\n')) seat.stroke(...chordFor(character));
    });
  }

  /** Clicks through menus by label: those of an open context menu, or else of the active window's menu bar. */
  chooseMenu(...labels: string[]): Promise<void> {
    return act('chooseMenu', (_seat, actions) => actions.chooseMenu(labels));
  }
}

async function act<T>(call: string, action: Action<T>): Promise<T> {
  const { seat, actions } = kit(call);
  return actions.perform(action(seat(), actions));
}

function onSeat(call: string, send: (...args: Parameters<Action>) => void): Promise<void> {
  return act(call, function* (seat, actions) {
    yield* actions.onScreen();
    send(seat, actions);
  });
}

function onKeys(call: string, send: (...args: Parameters<Action>) => void): Promise<void> {
  return act(call, function* (seat, actions) {
    yield* actions.focused();
    send(seat, actions);
  });
}

function clickOn(call: string, target: Target, options: Options.PointerOptions, count: number): Promise<void> {
  checkOptions(call, options, ['x', 'y', 'button', 'modifiers']);
  return act(call, function* (seat, { reach }) {
    const [button, modifiers] = [toButton(call, options.button), toModifiers(call, options.modifiers)];
    const place = yield* reach(call, target, options);
    seat.pause();
    seat.holding(modifiers, () => {
      seat.move(place);
      seat.click(button, count);
    });
  });
}

function* land(
  call: string,
  seat: SimulatedSeat,
  { reach }: typeof Kit.actions,
  target: Target,
  offset: Options.Offset,
  finger = 0,
): Steps<Place> {
  if (!Number.isInteger(finger) || finger < 0) throw badArgument(call, 'a finger from 0 up', finger);
  if (seat.fingerPlace(finger)) throw new Error(`${call}: finger ${finger} is down already; call touchUp first.`);
  const place = yield* reach(call, target, offset);
  seat.pause();
  seat.touch('down', finger, place);
  return place;
}

function placeOfFinger(call: string, seat: SimulatedSeat, finger: number): Place {
  const place = seat.fingerPlace(finger);
  if (!place) throw new Error(`${call}: finger ${finger} is not down; call touchDown first.`);
  return place;
}

function drag(seat: SimulatedSeat, from: Place, to: Place, button: PointerButton): void {
  seat.pause();
  seat.move(from);
  seat.button(button, true);
  glide(seat, from, to, (place) => seat.move(place));
  seat.button(button, false);
}

function glide(seat: SimulatedSeat, from: Place, to: Place, visit: (place: Place) => void): void {
  for (let step = 1; step <= DRAG_STEPS && seat.isLive; step++) {
    const share = step / DRAG_STEPS;
    seat.pause(STEP_TIME);
    visit({ ...to, x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
  }
}

function toPoint(call: string, point: Partial<Point> | null): Point {
  const { x = NaN, y = NaN } = point ?? {};
  if (!Number.isFinite(x) || !Number.isFinite(y)) throw badArgument(call, 'x and y as numbers', point);
  return { x, y };
}

function toButton(call: string, button = 1): PointerButton {
  if (![1, 2, 3, 4, 5].includes(button)) throw badArgument(call, 'a button such as MOUSE_BTN_LEFT', button);
  return button as PointerButton;
}

function toModifiers(call: string, modifiers = 0): number {
  if (!Number.isInteger(modifiers) || modifiers < 0) throw badArgument(call, 'modifiers as MOD_* bits', modifiers);
  return modifiers;
}
