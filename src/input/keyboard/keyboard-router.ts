import { Signal } from '../../base/signal.js';
import { guarded } from '../../events/dispatch-context.js';
import { EVT_KEY_UP } from '../../events/key-events.js';
import { WXK_NONE } from '../../events/keys/key-codes.js';
import { isLockKey, isShortcut, modifierOf, upperLatin } from '../../events/keys/key-traits.js';
import { MOD_META, MOD_NONE } from '../../events/keys/modifiers.js';
import type { KeyboardSink, KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { Surface } from '../../platform/surface.js';
import { Host } from '../../tree/host.js';
import type { WindowNode } from '../../tree/node.js';
import { userActed } from '../activity.js';
import { realTopLevelOf } from '../focus/activation.js';
import { keyboardEntered, keyboardLeft, keyTarget, setHasKeyboard } from '../focus/focus.js';
import { focusedTextClient } from '../text/text-client.js';
import { HotKeys } from './hot-keys.js';
import { asShortcut, dispatchPress, keyEventOf, pointerIn, sendCharacters } from './key-dispatch.js';

/** `text` is committed text, whose stroke has no key. It is empty when a composition begins. */
export type KeyPhase = 'down' | 'up' | 'text';

/** Sees a stroke before any window does. Returns true to swallow it. */
export type KeyInterceptor = (stroke: KeyStroke, phase: KeyPhase) => boolean;

/** Takes key strokes to the window that has the focus. */
export class KeyboardRouter implements KeyboardSink {
  /** When a key last went down, by `performance.now()`. */
  lastPressTime = 0;
  readonly hotKeys = new HotKeys();
  /** `isTaken` may have another answer. */
  readonly takenChanged = new Signal();
  /** Gets every stroke before the interceptors, and delivers it now, later or never. A screen reader's keys end here. */
  gate: ((stroke: KeyStroke, phase: KeyPhase, deliver: () => void) => void) | null = null;
  /** A key may have stopped being held with no release for the gate. */
  readonly keysDropped = new Signal();
  /** The places of held keys whose press was a hot key, so that their release is nobody's either. */
  readonly #hot = new Set<number>();
  /** One for each keyboard that is on a surface, oldest first. */
  #entered: Surface[] = [];
  /** Newest first. Replaced, never changed, so that interceptors may come and go while one runs. */
  #interceptors: readonly KeyInterceptor[] = [];
  /** The codes of the held keys, by place. */
  readonly #held = new Map<number, number>();
  /** Noted on entering, since a popup may be destroyed before it is left. */
  readonly #roots = new WeakMap<Surface, WindowNode | null>();
  readonly #takers = new Set<KeyInterceptor>();
  #keyboardCount = 0;
  #modifiers = MOD_NONE;
  #locks: readonly number[] = [];

  /** Adds an interceptor in front of the others. Returns the function that removes it. */
  intercept(interceptor: KeyInterceptor): () => void {
    this.#interceptors = [interceptor, ...this.#interceptors];
    return () => void (this.#interceptors = this.#interceptors.filter((other) => other !== interceptor));
  }

  /** As `intercept`, for what takes the keys away from the focused window. Input methods are off meanwhile. */
  take(interceptor: KeyInterceptor): () => void {
    const stop = this.intercept(interceptor);
    this.#takers.add(interceptor);
    this.takenChanged.emit();
    return () => {
      stop();
      if (this.#takers.delete(interceptor)) this.takenChanged.emit();
    };
  }

  /** Whether something has taken the keys. */
  get isTaken(): boolean {
    return this.#takers.size > 0;
  }

  /** Whether a key is held, or a lock is on. */
  isKeyDown(keyCode: number): boolean {
    if (isLockKey(keyCode)) return this.#locks.includes(keyCode);
    if (keyCode === WXK_NONE || this.#entered.every((surface) => surface.isDisposed)) return false;
    // Sticky keys set a modifier with no key held. The two Super keys share theirs, but have a code each.
    const isSticky = (this.#modifiers & modifierOf(keyCode) & ~MOD_META) !== 0;
    return isSticky || [...this.#held.values()].includes(upperLatin(keyCode));
  }

  /** Whether the key that made a stroke is still down. */
  isHeld(stroke: KeyStroke): boolean {
    return this.#held.has(placeOf(stroke));
  }

  /** Counts a real keyboard in. */
  attach(): void {
    this.#keyboardCount++;
    setHasKeyboard(true);
  }

  /** Counts one out. With none left, the toolkit picks the active window itself. */
  detach(): void {
    if (this.#keyboardCount > 0 && --this.#keyboardCount === 0) setHasKeyboard(false);
  }

  /** Activates the surface's window. */
  enter(surface: Surface, held: readonly KeyStroke[] = []): void {
    this.#entered.push(surface);
    for (const stroke of held) this.#held.set(placeOf(stroke), stroke.keyCode);
    const root = surface.isDisposed ? this.#roots.get(surface) : rootOf(surface);
    this.#roots.set(surface, root ?? null);
    if (root && !root.isDying) keyboardEntered(root);
  }

  /** Deactivates the surface's window, and forgets the held keys. */
  leave(surface: Surface): void {
    const index = this.#entered.indexOf(surface);
    if (index < 0) return;
    this.#entered.splice(index, 1);
    this.#held.clear();
    this.keysDropped.emit();
    const root = this.#roots.get(surface);
    if (root) keyboardLeft(root);
  }

  /** Takes a press through the interceptors and its stages. */
  keyDown(stroke: KeyStroke): void {
    userActed.emit();
    if (!stroke.isRepeat) this.lastPressTime = performance.now();
    if (!stroke.isRepeat) this.#held.set(placeOf(stroke), stroke.keyCode);
    this.#modifiers = stroke.modifiers;
    if (this.#fireHotKey(stroke)) return void this.#hot.add(placeOf(stroke));
    this.#hot.delete(placeOf(stroke));
    this.#pass(stroke, 'down', (target) => dispatchPress(target, stroke));
  }

  /** Sends `EVT_KEY_UP`. */
  keyUp(stroke: KeyStroke): void {
    userActed.emit();
    this.#held.delete(placeOf(stroke));
    this.#modifiers = stroke.modifiers;
    if (this.#hot.delete(placeOf(stroke))) return this.keysDropped.emit();
    this.#pass(stroke, 'up', (target) => target.send(keyEventOf(EVT_KEY_UP, stroke, pointerIn(target))));
  }

  /** Sends `EVT_CHAR` for each character, and no other event. */
  commitText(text: string): void {
    userActed.emit();
    const stroke = { keyCode: WXK_NONE, modifiers: MOD_NONE, text };
    this.#pass(stroke, 'text', (target) => sendCharacters(target, stroke));
  }

  /** Records the state that `isKeyDown` reports. */
  setModifiers(modifiers: number, locks: readonly number[]): void {
    this.#modifiers = modifiers;
    this.#locks = locks;
  }

  /** Lets go of all surfaces and interceptors. */
  dispose(): void {
    this.#keyboardCount = 0;
    this.#entered = [];
    this.#interceptors = [];
  }

  /** One without Control, Alt or Super leaves a field the keys that it cannot do without. */
  #fireHotKey(stroke: KeyStroke): boolean {
    if (!this.hotKeys.has(stroke)) return false;
    if (!isShortcut(stroke.modifiers) && !this.isTaken && focusedTextClient()?.client.usesKey(stroke)) return false;
    return this.hotKeys.fire(asShortcut(keyTarget(), stroke));
  }

  #pass(stroke: KeyStroke, phase: KeyPhase, send: (target: WindowNode) => unknown): void {
    const deliver = (): void => {
      const target = this.#targetFor(stroke, phase);
      if (target) send(target);
    };
    if (this.gate) this.gate(stroke, phase, deliver);
    else deliver();
  }

  #targetFor(stroke: KeyStroke, phase: KeyPhase): WindowNode | null {
    return this.#interceptors.some((interceptor) => guarded(() => interceptor(stroke, phase))) ? null : keyTarget();
  }
}

/** A grabbing popup holds the keyboard for its top-level window, which so stays active when the popup goes. */
function rootOf(surface: Surface): WindowNode | null {
  return surface.listener instanceof Host ? realTopLevelOf(surface.listener.root) : null;
}

/** Tells apart two keys with one code, such as the Shift keys. */
function placeOf(stroke: KeyStroke): number {
  return stroke.scanCode ?? -stroke.keyCode;
}
