import { inspect } from 'node:util';
import type { Devices, InputButton, WheelAxis } from './devices.js';

/** A place on the output, in the pixels of a screenshot. */
export interface InputPoint {
  readonly x: number;
  readonly y: number;
}

const BUTTONS: readonly InputButton[] = ['left', 'middle', 'right', 'back', 'forward'];
const AXES: readonly WheelAxis[] = ['vertical', 'horizontal'];
const MODIFIER_CODES = new Map(
  Object.entries({ ctrl: 37, control_l: 37, shift: 50, shift_l: 50, alt: 64, alt_l: 64, super: 133, super_l: 133 }),
);
const DRAG_STEPS = 4;
const MOST_WHEEL_STEPS = 1000;
const FINGERS = 10;

/**
 * A compositor's real input devices. Calls take effect in the order made, and each resolves once the
 * compositor has handled its events. A client still has to read them: follow with `app.whenIdle()` or `waitFor`.
 */
export class Input {
  readonly #devices: () => Devices;
  readonly #settle: () => Promise<void>;
  readonly #fingersDown = new Set<number>();
  #last: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(devices: () => Devices, settle: () => Promise<void>) {
    this.#devices = devices;
    this.#settle = settle;
  }

  /**
   * Moves the pointer to a pixel of the screenshot. It stops at the output's edges. It starts in the bottom right
   * corner, and reaches only the oldest output.
   */
  async move(x: number, y: number): Promise<void> {
    const place = pixelAt('move', { x, y });
    await this.#enqueue((devices) => devices.move(...place));
  }

  /** Presses a button and holds it. `'left'` is the default; `'back'` and `'forward'` need Weston or GNOME. */
  async down(button: InputButton = 'left'): Promise<void> {
    checkChoice('down', BUTTONS, button);
    await this.#enqueue((devices) => devices.button(button, true));
  }

  /** Releases a button. */
  async up(button: InputButton = 'left'): Promise<void> {
    checkChoice('up', BUTTONS, button);
    await this.#enqueue((devices) => devices.button(button, false));
  }

  /** Presses and releases a button. */
  async click(button: InputButton = 'left'): Promise<void> {
    checkChoice('click', BUTTONS, button);
    await this.#enqueue((devices) => devices.click(button, 1));
  }

  /** Clicks twice in quick succession. */
  async doubleClick(button: InputButton = 'left'): Promise<void> {
    checkChoice('doubleClick', BUTTONS, button);
    await this.#enqueue((devices) => devices.click(button, 2));
  }

  /** Presses a button at `from`, moves to `to` in a few steps, and releases it. */
  async drag(from: InputPoint, to: InputPoint, button: InputButton = 'left'): Promise<void> {
    checkChoice('drag', BUTTONS, button);
    for (const point of [from, to]) pixelAt('drag', point);
    const steps = [this.move(from.x, from.y), this.down(button)];
    for (let step = 1; step <= DRAG_STEPS; step++) {
      const part = step / DRAG_STEPS;
      steps.push(this.move(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part));
    }
    await Promise.all([...steps, this.up(button)]);
  }

  /**
   * Turns the wheel by whole notches: down or right if positive, up or left if negative. sway has no `'horizontal'`
   * axis.
   */
  async wheel(steps: number, axis: 'vertical' | 'horizontal' = 'vertical'): Promise<void> {
    checkChoice('wheel', AXES, axis);
    if (!Number.isInteger(steps) || Math.abs(steps) > MOST_WHEEL_STEPS) {
      refuse('wheel', steps, `a whole number from -${MOST_WHEEL_STEPS} to ${MOST_WHEEL_STEPS}`);
    }
    if (steps !== 0) await this.#enqueue((devices) => devices.wheel(steps, axis));
  }

  /**
   * Presses and releases a key or chord, by keysym name: `'Return'`, `'ctrl+a'`, `'dead_acute'`. A symbol with no key
   * in the layout types nothing, here and in `type`: for `é` in German, send `'dead_acute'` and then `'e'`. On Weston
   * both borrow another of several layouts, so test the active one with `keyCode`.
   */
  async key(chord: string): Promise<void> {
    const names = namesIn('key', chord);
    const codes = names.flatMap((name) => MODIFIER_CODES.get(name.toLowerCase()) ?? []);
    // Modifiers alone may switch the layout, which xdotool would undo.
    if (codes.length === names.length) await this.keyCode(...codes);
    else await this.#enqueue((devices) => devices.keys(names, 'stroke'));
  }

  /** Presses a key and holds it. */
  async keyDown(name: string): Promise<void> {
    const names = namesIn('keyDown', name);
    await this.#enqueue((devices) => devices.keys(names, 'press'));
  }

  /** Releases a key. */
  async keyUp(name: string): Promise<void> {
    const names = namesIn('keyUp', name);
    await this.#enqueue((devices) => devices.keys(names, 'release'));
  }

  /** Presses and releases a physical key in the active layout. Several make a chord. A code is evdev's plus 8. */
  async keyCode(...codes: number[]): Promise<void> {
    if (codes.length === 0 || !codes.every((code) => Number.isInteger(code) && code >= 8 && code <= 255)) {
      refuse('keyCode', codes, 'X11 key codes, from 8 to 255');
    }
    await this.#enqueue((devices) => devices.keyCodes(codes));
  }

  /** Types text. Each character must have a key in the keyboard layout. */
  async type(text: string): Promise<void> {
    if (typeof text !== 'string' || text.includes('\0')) refuse('type', text, 'a string without NUL');
    if (text) await this.#enqueue((devices) => devices.type(text.replaceAll('\n', '\r')));
  }

  /** Touches a pixel and lets go. Like the other touches, it needs kind `'gnome'`. */
  async tap(x: number, y: number): Promise<void> {
    await Promise.all([this.#touch('tap', 'down', 0, { x, y }), this.#touch('tap', 'up', 0)]);
  }

  /** Puts a finger, numbered from 0 to 9, on a pixel. */
  async touchDown(x: number, y: number, finger = 0): Promise<void> {
    await this.#touch('touchDown', 'down', finger, { x, y });
  }

  /** Slides a finger that is down. */
  async touchMove(x: number, y: number, finger = 0): Promise<void> {
    await this.#touch('touchMove', 'motion', finger, { x, y });
  }

  /** Lifts a finger that is down. */
  async touchUp(finger = 0): Promise<void> {
    await this.#touch('touchUp', 'up', finger);
  }

  #touch(
    call: string,
    phase: 'down' | 'motion' | 'up',
    finger: number,
    at: InputPoint = { x: 0, y: 0 },
  ): Promise<void> {
    if (!this.#devices().touch) throw new Error(`input.${call}: there is no touch screen; start kind 'gnome'.`);
    const place = pixelAt(call, at);
    if (!Number.isInteger(finger) || finger < 0 || finger >= FINGERS) {
      refuse(call, finger, `a finger from 0 to ${FINGERS - 1}`);
    }
    if (this.#fingersDown.has(finger) === (phase === 'down')) {
      refuse(call, finger, `a finger that is ${phase === 'down' ? 'not down yet' : 'down'}`);
    }
    this.#fingersDown[phase === 'up' ? 'delete' : 'add'](finger);
    return this.#enqueue((devices) => devices.touch!(phase, finger, ...place));
  }

  #enqueue(send: (devices: Devices) => Promise<unknown>): Promise<void> {
    const done = this.#last.then(() => send(this.#devices())).then(this.#settle);
    this.#last = done.catch(() => {});
    return done;
  }
}

function pixelAt(call: string, point: InputPoint | null): [number, number] {
  if (!point || !Number.isFinite(point.x) || !Number.isFinite(point.y)) refuse(call, point, 'finite x and y');
  const clamp = (value: number): number => Math.min(Math.max(Math.round(value), 0), 0x7fff);
  return [clamp(point.x), clamp(point.y)];
}

function checkChoice(call: string, choices: readonly string[], name: string): void {
  if (!choices.includes(name)) refuse(call, name, `one of: ${choices.join(', ')}`);
}

function namesIn(call: string, chord: string): string[] {
  if (typeof chord === 'string' && /^\w+(\+\w+)*$/.test(chord)) return chord.split('+');
  return refuse(call, chord, "keysym names joined by '+', such as 'Return' or 'ctrl+plus'");
}

function refuse(call: string, value: unknown, remedy: string): never {
  throw new RangeError(`input.${call}: got ${inspect(value)}; pass ${remedy}.`);
}
