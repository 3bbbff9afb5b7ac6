import { inspect } from 'node:util';
import type { Xvfb } from './xvfb.js';

/** A pointer button. */
export type InputButton = 'left' | 'middle' | 'right' | 'back' | 'forward';

/** A place on the output, in the pixels of a screenshot. */
export interface InputPoint {
  readonly x: number;
  readonly y: number;
}

const BUTTONS: Record<InputButton, number> = { left: 1, middle: 2, right: 3, back: 8, forward: 9 };
/** The X buttons that scroll backwards and forwards. */
const WHEELS = { vertical: [4, 5], horizontal: [6, 7] } as const;
const MODIFIER_CODES = new Map(
  Object.entries({ ctrl: 37, control_l: 37, shift: 50, shift_l: 50, alt: 64, alt_l: 64, super: 133, super_l: 133 }),
);
const DRAG_STEPS = 4;
const MOST_WHEEL_STEPS = 1000;

/**
 * A compositor's real pointer and keyboard. Calls take effect in the order made, and each resolves once the
 * compositor has handled its events. A client still has to read them: follow with `app.whenIdle()` or `waitFor`.
 */
export class Input {
  readonly #server: Xvfb;
  readonly #settle: () => Promise<void>;
  #last: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(server: Xvfb, settle: () => Promise<void>) {
    this.#server = server;
    this.#settle = settle;
  }

  /** Moves the pointer to a pixel of the screenshot. It stops at the output's edges. */
  async move(x: number, y: number): Promise<void> {
    await this.#xdotool(...motion('move', { x, y }));
  }

  /** Presses a button and holds it. */
  async down(button: InputButton = 'left'): Promise<void> {
    await this.#xdotool('mousedown', choose('down', BUTTONS, button));
  }

  /** Releases a button. */
  async up(button: InputButton = 'left'): Promise<void> {
    await this.#xdotool('mouseup', choose('up', BUTTONS, button));
  }

  /** Presses and releases a button. */
  async click(button: InputButton = 'left'): Promise<void> {
    await this.#clicks(choose('click', BUTTONS, button), 1);
  }

  /** Clicks twice in quick succession. */
  async doubleClick(button: InputButton = 'left'): Promise<void> {
    await this.#clicks(choose('doubleClick', BUTTONS, button), 2);
  }

  /** Presses a button at `from`, moves to `to` in a few steps, and releases it. */
  async drag(from: InputPoint, to: InputPoint, button: InputButton = 'left'): Promise<void> {
    const code = choose('drag', BUTTONS, button);
    const [start, end] = [motion('drag', from), motion('drag', to)];
    const commands = [[...start, 'mousedown', code]];
    for (let step = 1; step < DRAG_STEPS; step++) {
      const part = step / DRAG_STEPS;
      commands.push(motion('drag', { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part }));
    }
    commands.push(end, ['mouseup', code]);
    await Promise.all(commands.map((command) => this.#xdotool(...command)));
  }

  /** Turns the wheel by whole notches: down or right if positive, up or left if negative. */
  async wheel(steps: number, axis: 'vertical' | 'horizontal' = 'vertical'): Promise<void> {
    const [backwards, forwards] = choose('wheel', WHEELS, axis);
    if (!Number.isInteger(steps) || Math.abs(steps) > MOST_WHEEL_STEPS) {
      refuse('wheel', steps, `a whole number from -${MOST_WHEEL_STEPS} to ${MOST_WHEEL_STEPS}`);
    }
    if (steps !== 0) await this.#clicks(steps < 0 ? backwards : forwards, Math.abs(steps));
  }

  /** Presses and releases a key or chord, by keysym name: `'Return'`, `'ctrl+a'`, `'dead_acute'`. */
  async key(chord: string): Promise<void> {
    const names = checkChord('key', chord).toLowerCase().split('+');
    const codes = names.flatMap((name) => MODIFIER_CODES.get(name) ?? []);
    // Modifiers alone may switch the layout, which xdotool would undo.
    await (codes.length === names.length ? this.keyCode(...codes) : this.#xdotool('key', chord));
  }

  /** Presses a key and holds it. */
  async keyDown(name: string): Promise<void> {
    await this.#xdotool('keydown', checkChord('keyDown', name));
  }

  /** Releases a key. */
  async keyUp(name: string): Promise<void> {
    await this.#xdotool('keyup', checkChord('keyUp', name));
  }

  /** Presses and releases a physical key in the active layout. Several make a chord. A code is evdev's plus 8. */
  async keyCode(...codes: number[]): Promise<void> {
    if (codes.length === 0 || !codes.every((code) => Number.isInteger(code) && code >= 8 && code <= 255)) {
      refuse('keyCode', codes, 'X11 key codes, from 8 to 255');
    }
    await this.#enqueue(() => this.#server.pressKeyCodes(codes));
  }

  /** Types text. Each character must have a key in the keyboard layout. */
  async type(text: string): Promise<void> {
    if (typeof text !== 'string' || text.includes('\0')) refuse('type', text, 'a string without NUL');
    if (text) await this.#xdotool('type', '--delay', 2, '--', text.replaceAll('\n', '\r'));
  }

  #clicks(button: number, count: number): Promise<void> {
    return this.#xdotool('click', '--repeat', count, '--delay', 1, button);
  }

  #xdotool(...args: (string | number)[]): Promise<void> {
    return this.#enqueue(() => this.#server.xdotool(...args));
  }

  #enqueue(send: () => Promise<unknown>): Promise<void> {
    const done = this.#last.then(send).then(this.#settle);
    this.#last = done.catch(() => {});
    return done;
  }
}

function motion(call: string, point: InputPoint | null): (string | number)[] {
  if (!point || !Number.isFinite(point.x) || !Number.isFinite(point.y)) refuse(call, point, 'finite x and y');
  return ['mousemove', ...[point.x, point.y].map((value) => Math.min(Math.max(Math.round(value), 0), 0x7fff))];
}

function choose<T>(call: string, choices: Readonly<Record<string, T>>, name: string): T {
  if (!Object.hasOwn(choices, name)) refuse(call, name, `one of: ${Object.keys(choices).join(', ')}`);
  return choices[name]!;
}

function checkChord(call: string, chord: string): string {
  if (typeof chord === 'string' && /^\w+(\+\w+)*$/.test(chord)) return chord;
  return refuse(call, chord, "keysym names joined by '+', such as 'Return' or 'ctrl+plus'");
}

function refuse(call: string, value: unknown, remedy: string): never {
  throw new RangeError(`input.${call}: got ${inspect(value)}; pass ${remedy}.`);
}
