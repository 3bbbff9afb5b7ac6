import { checkOptions } from '../../../protocols/options.js';
import { badArgument } from '../../base/arguments.js';
import { guarded, reportError } from '../../events/dispatch-context.js';
import { realTopLevelOf } from '../../input/focus/activation.js';
import { compositeOf } from '../../input/focus/focus-order.js';
import { focusChanged, keyTarget } from '../../input/focus/focus.js';
import { hitAt, type Spot } from '../../input/hit-test.js';
import { inputMethodChanged, systemKeyboard } from '../../input/text/input-method.js';
import { focusedTextClient, focusedTextClientChanged, type FocusedTextClient } from '../../input/text/text-client.js';
import { localeChanged } from '../../locale/current.js';
import type { Platform } from '../../platform/platform.js';
import { tryRuntime, type Runtime } from '../../runtime/runtime.js';
import type { WindowNode } from '../../tree/node.js';
import type { Dock } from './dock.js';
import { toLayout, type KeyboardLayout, type KeyboardLayoutName } from './layouts.js';

/**
 * When the built-in keyboard shows for a focused field: where it is needed, for every field, or not at all. `'always'`
 * shows it even beside the compositor's.
 */
export type OnScreenKeyboardMode = 'auto' | 'always' | 'never';

/** What `setOnScreenKeyboard` takes besides the mode. */
export interface OnScreenKeyboardOptions {
  /** By default it follows `setLocale`, and is `'qwerty'` where the locale has none. */
  readonly layout?: KeyboardLayoutName | KeyboardLayout;
}

/** Milliseconds between looks at a press that the keyboard waits for. */
const PRESS_POLL = 30;

let mode: OnScreenKeyboardMode = 'auto';
/** Null follows the locale. */
let layout: KeyboardLayout | KeyboardLayoutName | null = null;
const watchers = new WeakMap<Runtime, Watcher>();

/** Chooses when the built-in on-screen keyboard shows, and its layout. It works at any time. */
export function setOnScreenKeyboard(newMode: OnScreenKeyboardMode, options: OnScreenKeyboardOptions = {}): void {
  const call = 'setOnScreenKeyboard';
  if (!['auto', 'always', 'never'].includes(newMode)) throw badArgument(call, "'auto', 'always' or 'never'", newMode);
  if (typeof options !== 'object' || options === null) throw badArgument(call, 'options such as { layout }', options);
  checkOptions(call, options, ['layout']);
  const chosen = options.layout ?? null;
  layout = chosen === null ? null : toLayout(call, chosen);
  mode = newMode;
  requestTurn();
}

/** Whether the built-in on-screen keyboard is showing. */
export function isOnScreenKeyboardShown(): boolean {
  const runtime = tryRuntime();
  return (runtime && watchers.get(runtime)?.isShown) ?? false;
}

/** Whether `'auto'` has picked the built-in keyboard for the focused field, though that may not show yet, or be hidden. */
export function hasOwnKeyboard(field: WindowNode): boolean {
  const runtime = tryRuntime();
  return mode === 'auto' && ((runtime && watchers.get(runtime)?.claims(field)) ?? false);
}

/** Has the keyboard follow the focus. Further calls for the same runtime do nothing. */
export function watchForKeyboard(runtime: Runtime): void {
  if (watchers.has(runtime)) return;
  watchers.set(runtime, new Watcher(runtime));
  stopListening.forEach((stop) => stop());
  stopListening = [focusChanged, focusedTextClientChanged, inputMethodChanged, localeChanged].map((each) =>
    each.on(requestTurn),
  );
}

let stopListening: (() => void)[] = [];

function requestTurn(): void {
  tryRuntime()?.scheduler.requestLayout(causeTurn);
}

/** The work is done when the turn has laid the windows out. */
function causeTurn(): void {}

/** Decides in each turn whether the keyboard is wanted, and loads it the first time that it is. */
class Watcher {
  #dock: Dock | null = null;
  #isLoading = false;
  #seenPress: object | null = null;
  /** The window that had the focus last; it is kept while the application is inactive. */
  #focus: WeakRef<WindowNode> | null = null;
  /** A field was touched, and the focus has been in fields ever since. */
  #isSummoned = false;
  /** The user hid the keyboard for the focused field. */
  #isDismissed = false;
  #timer: NodeJS.Timeout | undefined;
  /** Whether KWin has an input method; null while it is being asked. */
  readonly #kwinAnswers = new WeakMap<Platform, boolean | null>();

  constructor(private readonly runtime: Runtime) {
    runtime.scheduler.laidOut.on(() => guarded(() => this.#sync()));
    runtime.input.interceptors.add({
      intercept: ({ kind }) => {
        if (kind === 'down' && focusedTextClient()) requestTurn();
        return false;
      },
    });
  }

  get isShown(): boolean {
    return this.#dock?.isShown ?? false;
  }

  /** Input methods may ask before `#sync` has taken in the latest press. */
  claims(field: WindowNode): boolean {
    const press = this.runtime.input.interceptors.lastPress;
    const isTouched = press !== this.#seenPress && typeof press?.finger === 'number' && isOn(field, press.spot);
    return this.#isNeeded(field, this.#isSummoned || this.#isDismissed || isTouched) !== false;
  }

  #sync(): void {
    const { platform, input } = this.runtime;
    if (!platform.isReady) return;
    const field = focusedTextClient();
    if (!field && !this.isShown) return this.#follow(null);
    // Coming or going moves the windows, and so would take a button from under the finger that is on it.
    if (!this.#dock?.isInUse && (input.touch.isTouched || input.pointer.state.leftIsDown())) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(requestTurn, PRESS_POLL).unref();
      return;
    }
    this.#follow(field);
    if (!field || !this.#isWanted(field)) this.#dock?.hide();
    else if (this.#dock) this.#dock.show(field, layout);
    else this.#load().catch(reportError);
  }

  #follow(field: FocusedTextClient | null): void {
    const focus = keyTarget();
    if (focus && focus !== this.#focus?.deref()) {
      this.#focus = new WeakRef(focus);
      this.#isDismissed = false;
      this.#isSummoned &&= field !== null;
    }
    const press = this.runtime.input.interceptors.lastPress;
    if (!field || !press || press === this.#seenPress) return;
    this.#seenPress = press;
    if (!isOn(field.node, press.spot) || (press.finger !== null && this.runtime.input.touch.hasScrolled)) return;
    this.#isDismissed = false;
    this.#isSummoned ||= press.finger !== null;
  }

  #isWanted({ node }: FocusedTextClient): boolean {
    if (mode === 'never' || this.#isDismissed) return false;
    return mode === 'always' || this.#isNeeded(node, this.#isSummoned) === true;
  }

  /** A kiosk must be sure of a keyboard; other windows leave it to a desktop that has one. Null if not known yet. */
  #isNeeded(field: WindowNode, isTouched: boolean): boolean | null {
    const system = systemKeyboard();
    if (system === 'present') return false;
    if (isKiosk(realTopLevelOf(field.root))) return true;
    if (!isTouched || system === 'onRequest') return false;
    const hasOther = system === 'unknown' && this.#askKWin();
    return hasOther === null ? null : !hasOther;
  }

  #askKWin(): boolean | null {
    const { platform } = this.runtime;
    if (!this.#kwinAnswers.has(platform)) {
      this.#kwinAnswers.set(platform, null);
      import('./kwin.js')
        .then(async ({ kwinHasInputMethod }) => {
          this.#kwinAnswers.set(platform, await kwinHasInputMethod());
          requestTurn();
        })
        .catch(reportError);
    }
    return this.#kwinAnswers.get(platform) ?? null;
  }

  async #load(): Promise<void> {
    if (this.#isLoading) return;
    this.#isLoading = true;
    const { Dock } = await import('./dock.js');
    this.#dock = new Dock(this.runtime, () => {
      this.#isDismissed = true;
      this.#isSummoned = false;
      requestTurn();
    });
    requestTurn();
  }
}

function isOn(field: WindowNode, spot: Spot): boolean {
  return compositeOf(field).contains(hitAt(spot)?.node ?? null);
}

function isKiosk({ window }: WindowNode): boolean {
  return 'getKiosk' in window && Boolean((window.getKiosk as () => unknown)());
}
