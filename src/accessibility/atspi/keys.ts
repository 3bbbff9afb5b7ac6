import { setImmediate } from '../../../ffi/event-loop.js';
import { keysymName } from '../../../ffi/xkbcommon.js';
import { guarded } from '../../events/dispatch-context.js';
import { WXK_CAPITAL, WXK_NUMLOCK } from '../../events/keys/key-codes.js';
import { modifierOf } from '../../events/keys/key-traits.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../events/keys/modifiers.js';
import type { KeyboardRouter } from '../../input/keyboard/keyboard-router.js';
import { NO_AUTO_START, type Connection, type Remote } from '../../platform/dbus/connection.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { tryRuntime } from '../../runtime/runtime.js';
import { focusedObject } from '../model.js';

/** The registry's name on the bus. */
export const REGISTRY = 'org.a11y.atspi.Registry';

const CONTROLLER: Remote = {
  destination: REGISTRY,
  path: '/org/a11y/atspi/registry/deviceeventcontroller',
  interface: 'org.a11y.atspi.DeviceEventController',
  flags: NO_AUTO_START,
};

/** The key event as the registry parses it. Its introspection data says `(uiuuisb)`, which it refuses. */
const KEY_EVENT = '(uiiiisb)';

/** Milliseconds that a key waits for the screen reader's verdict. */
const PATIENCE = 250;

/** Our modifiers, and X11's bits for them. */
const MODIFIER_BITS = [
  [MOD_SHIFT, 1],
  [MOD_CONTROL, 4],
  [MOD_ALT, 8],
  [MOD_META, 64],
] as const;

interface HeldKey {
  readonly stroke: KeyStroke;
  readonly isDown: boolean;
  /** Null for a release that never came, and that only the screen reader is told of. */
  readonly deliver: (() => void) | null;
}

/**
 * On Wayland a screen reader sees only the keys that applications show it. While one listens, each key waits here until
 * it has said whether the key is a command of its own.
 */
export class KeyReporter {
  #hasListeners = false;
  /** A verdict is overdue, so presses pass unreported until it comes. */
  #isOverdue = false;
  readonly #queue: HeldKey[] = [];
  /** The keys that went down in a password field, whose release is as secret. */
  readonly #secret = new Set<number | undefined>();
  /** The keys whose press was reported. So is their release, whatever happens, or the reader would think them held. */
  readonly #reported = new Set<number | undefined>();
  /** The presses that went into the queue, until their release does. */
  readonly #pressed = new Map<number | undefined, KeyStroke>();
  readonly #stopWatching: () => void;

  constructor(
    readonly connection: Connection,
    readonly keyboard: KeyboardRouter,
  ) {
    keyboard.gate = (stroke, phase, deliver) => this.#take(stroke, phase === 'down', deliver);
    // Later, since a keyboard that only moves to another of our surfaces brings its keys along.
    this.#stopWatching = keyboard.keysDropped.on(
      () => this.#pressed.size > 0 && setImmediate(() => this.#releaseDropped()),
    );
    connection.listen(REGISTRY, 'org.a11y.atspi.DeviceEventListener', () => void this.findListeners());
  }

  /** Asks the registry whether anyone wants keys. */
  async findListeners(): Promise<void> {
    const [listeners] = await this.connection.call(CONTROLLER, 'GetKeystrokeListeners').catch(() => []);
    this.#hasListeners = Array.isArray(listeners) && listeners.length > 0;
  }

  /** Lets keys take their usual way. */
  stop(): void {
    this.keyboard.gate = null;
    this.#stopWatching();
  }

  #take(stroke: KeyStroke, isDown: boolean, deliver: HeldKey['deliver']): void {
    const isOwed = !isDown && this.#pressed.delete(stroke.scanCode);
    if (this.#queue.length === 0 && !isOwed && (!this.#hasListeners || stroke.keysym === undefined)) return deliver?.();
    if (isDown) this.#pressed.set(stroke.scanCode, stroke);
    if (this.#queue.push({ stroke, isDown, deliver }) === 1) void this.#drain();
  }

  #releaseDropped(): void {
    for (const stroke of [...this.#pressed.values()])
      if (!this.keyboard.isHeld(stroke)) this.#take(stroke, false, null);
  }

  /** Decided only at a key's turn, because the key before may have moved the focus into a password field. */
  #shouldReport({ stroke: { scanCode }, isDown, deliver }: HeldKey): boolean {
    const isPassword = focusedObject()?.role === 'password text';
    const wasSecret = this.#secret.delete(scanCode);
    const isFree = !isPassword && !this.#isOverdue;
    if (!isDown) return this.#reported.delete(scanCode) || (isFree && !wasSecret && deliver !== null);
    if (isPassword) this.#secret.add(scanCode);
    if (isFree) this.#reported.add(scanCode);
    return isFree;
  }

  #eventOf({ keysym, keyCode, scanCode = 0, time = 0, modifiers, text }: KeyStroke, isDown: boolean): unknown[] | null {
    if (keysym === undefined) return null;
    // X11 gives the state before the key.
    const before = isDown ? modifiers & ~modifierOf(keyCode) : modifiers | modifierOf(keyCode);
    let state = (this.keyboard.isKeyDown(WXK_CAPITAL) ? 2 : 0) | (this.keyboard.isKeyDown(WXK_NUMLOCK) ? 16 : 0);
    for (const [ours, theirs] of MODIFIER_BITS) if (before & ours) state |= theirs;
    return [isDown ? 0 : 1, keysym | 0, scanCode, state, time | 0, text?.trim() || keysymName(keysym), Boolean(text)];
  }

  async #drain(): Promise<void> {
    for (let key = this.#queue[0]; key; key = this.#queue[0]) {
      const isConsumed = await this.#isConsumed(key);
      if (!isConsumed && key.deliver && tryRuntime()?.input.keyboard === this.keyboard) guarded(key.deliver);
      this.#queue.shift();
    }
  }

  #isConsumed(key: HeldKey): Promise<boolean> | boolean {
    const event = this.keyboard.gate && this.#shouldReport(key) ? this.#eventOf(key.stroke, key.isDown) : null;
    if (!event) return false;
    const verdict = this.connection.call(CONTROLLER, 'NotifyListenersSync', KEY_EVENT, [event]).catch(() => []);
    if (this.#isOverdue) return false;
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.#isOverdue = true;
        resolve(false);
      }, PATIENCE).unref();
      void verdict.then(([isConsumed]) => {
        clearTimeout(timer);
        this.#isOverdue = false;
        resolve(isConsumed === true);
      });
    });
  }
}
