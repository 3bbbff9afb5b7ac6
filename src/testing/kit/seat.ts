import { ORIGIN, type Point } from '../../../render/geometry.js';
import { isLockKey, modifierOf } from '../../events/keys/key-traits.js';
import type { PointerButton, Scroll, SurfaceInput } from '../../platform/seat/input-sink.js';
import type { Surface } from '../../platform/surface.js';
import { runtime, tryRuntime, type Runtime } from '../../runtime/runtime.js';
import type { Host } from '../../tree/host.js';
import { keysOf, textOf, type Key } from './keys.js';
import { basesByActivity, hostAt, inputOn } from './screen.js';

/** A point on the screen of one real top-level window; with none, of whichever is on top there. */
export interface Place extends Point {
  readonly base?: Host;
}

/** Keeps simulated fingers apart from a real seat's. */
const FIRST_FINGER = 1 << 20;
/** Longer than any double click. */
const LONG_PAUSE = 1000;
const PIXELS_PER_NOTCH = 15;

/** Does a compositor's part: it holds the devices' state, and chooses the surface that input goes to. */
export class SimulatedSeat {
  /** The end of the actions that are still under way. */
  pending: Promise<unknown> | null = null;
  /** Where the pointer is. */
  place: Place = ORIGIN;
  readonly #runtime: Runtime;
  readonly #buttons = new Set<PointerButton>();
  readonly #keys = new Set<number>();
  readonly #locks = new Set<number>();
  readonly #fingers = new Map<number, { host: Host | null; place: Place }>();
  #over: { host: Host; surface: Surface } | null = null;
  #skipped = 0;
  #heldTime: number | null = null;

  constructor(owner: Runtime) {
    this.#runtime = owner;
  }

  /** Whether its application still runs. */
  get isLive(): boolean {
    return tryRuntime() === this.#runtime;
  }

  /** Moves the events' clock on; by default so far that the next press is no double click. */
  pause(milliseconds = LONG_PAUSE): void {
    this.#skipped += milliseconds;
  }

  /** Runs a gesture during which only `pause` moves the clock, so that slow handlers do not change its meaning. */
  atOnce(gesture: () => void): void {
    const outer = this.#heldTime;
    this.#heldTime ??= performance.now();
    try {
      gesture();
    } finally {
      this.#heldTime = outer;
    }
  }

  /** Moves the pointer. */
  move(place: Place): void {
    this.place = place;
    const input = this.#pointerInput();
    if (input) this.#runtime.input.pointer.move(input);
  }

  /** Presses or releases a button, unless it is so already. */
  button(button: PointerButton, isDown: boolean): void {
    if (this.#buttons.has(button) === isDown) return;
    const input = this.#pointerInput();
    if (isDown) this.#buttons.add(button);
    else this.#buttons.delete(button);
    if (input) this.#runtime.input.pointer.button(input, button, isDown);
  }

  /** Presses and releases a button. */
  click(button: PointerButton, count = 1): void {
    this.atOnce(() => {
      for (let step = 0; step < count * 2; step++) this.button(button, step % 2 === 0);
    });
  }

  /** Turns the wheel; positive is down or right. */
  wheel(notches: number, axis: Scroll['axis']): void {
    const input = this.#pointerInput();
    const scroll = { axis, value120: 120 * notches, pixels: PIXELS_PER_NOTCH * notches };
    if (input) this.#runtime.input.pointer.scroll(input, scroll);
  }

  /** Where a finger is, if it is down. */
  fingerPlace(finger: number): Place | undefined {
    return this.#fingers.get(finger)?.place;
  }

  /** Lands, moves or lifts a finger. It stays with the surface that it landed on. */
  touch(phase: 'down' | 'move' | 'up', finger: number, place: Place): void {
    const host = phase === 'down' ? hostUnder(place) : (this.#fingers.get(finger)?.host ?? null);
    if (phase === 'up') this.#fingers.delete(finger);
    else this.#fingers.set(finger, { host, place });
    const input = inputOn(host, place, this.#time, this.#modifiers);
    if (input) this.#runtime.input.touch[phase](FIRST_FINGER + finger, input);
    else this.#runtime.input.touch.cancel(FIRST_FINGER + finger);
  }

  /** Presses or releases a key. Pressing one that is held repeats it. */
  key(key: Key, isDown: boolean): void {
    const { keyCode } = key;
    const isRepeat = isDown && this.#keys.has(keyCode);
    if (isDown) this.#keys.add(keyCode);
    else if (!this.#keys.delete(keyCode)) return;
    if (isDown && !isRepeat && isLockKey(keyCode) && !this.#locks.delete(keyCode)) this.#locks.add(keyCode);
    if (!this.isLive) return;
    const { keyboard } = this.#runtime.input;
    const modifiers = this.#modifiers;
    const text = key.text ?? textOf(keyCode, modifiers, this.#locks);
    keyboard.setModifiers(modifiers, [...this.#locks]);
    keyboard[isDown ? 'keyDown' : 'keyUp'](Object.assign({}, key, { modifiers, text, isRepeat, time: this.#time }));
  }

  /** Holds the modifier keys that are not held yet, for the length of an action. */
  holding(modifiers: number, action: () => void): void {
    const keys = keysOf(modifiers & ~this.#modifiers);
    for (const key of keys) this.key(key, true);
    try {
      action();
    } finally {
      for (const key of keys.reverse()) this.key(key, false);
    }
  }

  /** Presses and releases a key. */
  stroke(key: Key, modifiers: number): void {
    this.holding(modifiers, () => {
      this.key(key, true);
      this.key(key, false);
    });
  }

  get #modifiers(): number {
    return [...this.#keys].reduce((all, keyCode) => all | modifierOf(keyCode), 0);
  }

  get #time(): number {
    return ((this.#heldTime ?? performance.now()) + this.#skipped) >>> 0;
  }

  /** A held button keeps the pointer on its surface. Otherwise it leaves one surface before it enters the next. */
  #pointerInput(): SurfaceInput | null {
    if (!this.isLive) return null;
    const old = this.#over;
    const isGrabbed = old !== null && this.#buttons.size > 0 && !old.surface.isDisposed;
    const host = isGrabbed ? old.host : hostUnder(this.place);
    if (old && old.surface !== host?.surface) this.#runtime.input.pointer.leave(old.surface);
    const input = inputOn(host, this.place, this.#time, this.#modifiers);
    this.#over = host && input && { host, surface: input.surface };
    return input;
  }
}

function hostUnder(place: Place): Host | null {
  if (place.base) return hostAt(place.base, place);
  return basesByActivity().reduce<Host | null>((found, base) => found ?? hostAt(base, place), null);
}

const seats = new WeakMap<Runtime, SimulatedSeat>();

/** The running application's simulated seat, which all simulators share. */
export function seat(): SimulatedSeat {
  const owner = runtime();
  let known = seats.get(owner);
  if (!known) seats.set(owner, (known = new SimulatedSeat(owner)));
  return known;
}
