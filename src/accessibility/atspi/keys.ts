import { keysymName } from '../../../ffi/xkbcommon.js';
import { tryRuntime } from '../../app/runtime.js';
import { guarded } from '../../events/dispatch-context.js';
import { WXK_CAPITAL, WXK_NUMLOCK } from '../../input/key-codes.js';
import type { KeyboardRouter } from '../../input/keyboard-router.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../input/modifiers.js';
import { modifierOf } from '../../input/key-traits.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { focusedObject } from '../model.js';
import { NO_AUTO_START, type Connection, type Remote } from './connection.js';

/** The registry's name on the bus. */
export const REGISTRY = 'org.a11y.atspi.Registry';

const CONTROLLER: Remote = {
  destination: REGISTRY,
  path: '/org/a11y/atspi/registry/deviceeventcontroller',
  interface: 'org.a11y.atspi.DeviceEventController',
  flags: NO_AUTO_START,
};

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
  readonly deliver: () => void;
}

/**
 * On Wayland a screen reader sees only the keys that applications show it. While one listens, each key waits here until
 * it has said whether the key is a command of its own.
 */
export class KeyReporter {
  #hasListeners = false;
  /** A verdict is overdue, so keys pass unreported until it comes. */
  #isOverdue = false;
  readonly #queue: HeldKey[] = [];
  /** The keys that went down in a password field, whose release is as secret. */
  readonly #secret = new Set<number | undefined>();

  constructor(
    readonly connection: Connection,
    readonly keyboard: KeyboardRouter,
  ) {
    keyboard.gate = (stroke, phase, deliver) => this.#take(stroke, phase === 'down', deliver);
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
  }

  #take(stroke: KeyStroke, isDown: boolean, deliver: () => void): void {
    if (this.#queue.length === 0 && (!this.#hasListeners || stroke.keysym === undefined)) return deliver();
    if (this.#queue.push({ stroke, isDown, deliver }) === 1) void this.#drain();
  }

  #isSecret({ scanCode }: KeyStroke, isDown: boolean): boolean {
    const isPassword = focusedObject()?.role === 'password text';
    const wasSecret = this.#secret.delete(scanCode);
    if (isDown && isPassword) this.#secret.add(scanCode);
    return isPassword || (wasSecret && !isDown);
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
      if (!(await this.#isConsumed(key)) && tryRuntime()?.input.keyboard === this.keyboard) guarded(key.deliver);
      this.#queue.shift();
    }
  }

  #isConsumed({ stroke, isDown }: HeldKey): Promise<boolean> | boolean {
    // Decided only now, because the key before may have moved the focus into a password field.
    const event = !this.keyboard.gate || this.#isSecret(stroke, isDown) ? null : this.#eventOf(stroke, isDown);
    if (!event || this.#isOverdue) return false;
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.#isOverdue = true;
        resolve(false);
      }, PATIENCE).unref();
      void this.connection
        .call(CONTROLLER, 'NotifyListenersSync', '(uinnisb)', [event])
        .catch(() => [])
        .then(([isConsumed]) => {
          clearTimeout(timer);
          this.#isOverdue = false;
          resolve(isConsumed === true);
        });
    });
  }
}
