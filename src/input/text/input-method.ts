import { offsetRect, type Rect } from '../../../render/geometry.js';
import { Signal } from '../../base/signal.js';
import { guarded } from '../../events/dispatch-context.js';
import { WXK_BACK, WXK_NONE } from '../../events/keys/key-codes.js';
import { modifierOf } from '../../events/keys/key-traits.js';
import { MOD_NONE } from '../../events/keys/modifiers.js';
import type { Platform } from '../../platform/platform.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { Surface } from '../../platform/surface.js';
import { toWireSurrounding, unitsInFirst, unitsInLast } from '../../platform/text-input/offsets.js';
import type {
  FieldState,
  FieldUse,
  Preedit,
  SystemKeyboard,
  TextEdit,
  TextInput,
  TextInputSink,
} from '../../platform/text-input/text-input.js';
import { trackTextInputs } from '../../platform/text-input/text-inputs.js';
import { tryRuntime, type Runtime } from '../../runtime/runtime.js';
import { rectToScreen } from '../../tree/coordinates.js';
import { Host } from '../../tree/host.js';
import type { WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import { userActed } from '../activity.js';
import { realTopLevelOf } from '../focus/activation.js';
import { focusChanged, focusLeaving } from '../focus/focus-state.js';
import { hitAt, type Spot } from '../hit-test.js';
import type { InterceptedInput } from '../interceptors.js';
import { sendCharacters } from '../keyboard/key-dispatch.js';
import { mayScroll } from '../touch/touch-drags.js';
import { pressProven } from '../touch/touch-emulation.js';
import {
  focusedTextClient,
  focusedTextClientChanged,
  type FocusedTextClient,
  type SurroundingText,
  type TextClient,
} from './text-client.js';

/** `systemKeyboard` has another answer. */
export const inputMethodChanged = new Signal();

/** A keyboard deletes only what it has been shown, and must learn nothing of a password, not even its length. */
const PASSWORD_STAND_IN: SurroundingText = { text: '********', cursor: 8, anchor: 8 };

const bridges = new WeakMap<Platform, InputMethodBridge>();

/** The compositor's keyboard. An input method may show itself only a round trip after a field gets the focus. */
export function systemKeyboard(): SystemKeyboard {
  return currentBridge()?.systemKeyboard ?? 'none';
}

/** Whether an input method has shown itself. */
export function hasInputMethod(): boolean {
  return systemKeyboard() === 'present';
}

/** Types what is being composed into its field, and has the input method start afresh. Runs the program's handlers. */
export function endComposition(): void {
  currentBridge()?.end(true);
}

/** Joins the focused text client to the compositor's input methods. Call it once for each connection. */
export function connectInputMethods(runtime: Runtime, hasOwnKeyboard: (field: WindowNode) => boolean): void {
  bridges.set(runtime.platform, new InputMethodBridge(runtime, hasOwnKeyboard));
}

function currentBridge(): InputMethodBridge | undefined {
  const platform = tryRuntime()?.platform;
  return platform && bridges.get(platform);
}

class InputMethodBridge implements TextInputSink {
  readonly #inputs: ReadonlyMap<unknown, TextInput>;
  /** The field that shows a pre-edit. */
  #composing: { readonly node: WindowNode; readonly client: TextClient; readonly preedit: Preedit } | null = null;
  /** The focused client's, until that changes. */
  #surrounding: SurroundingText | null = null;
  /** What the user did since the last turn. A press counts for the window that it ended on. */
  #use: { readonly kind: FieldUse; readonly node?: WindowNode | undefined } | null = null;
  /** When a key of a real keyboard last went down, by `performance.now()`. */
  #typedAt = 0;
  #announced: SystemKeyboard = 'none';
  #isSendingKey = false;
  readonly #resume = (): void => this.changed();

  constructor(
    private readonly runtime: Runtime,
    private readonly hasOwnKeyboard: (field: WindowNode) => boolean,
  ) {
    const { platform, scheduler, input } = runtime;
    this.#inputs = trackTextInputs(platform, this);
    const stops = [
      scheduler.laidOut.on(() => guarded(() => this.#sync())),
      focusedTextClientChanged.on(() => this.#clientChanged()),
      treeSignals.mapped.on(() => this.changed()),
      focusLeaving.on((node) => this.#composing?.node === node && this.interrupted()),
      focusChanged.on(() => this.#clientChanged()),
      input.keyboard.takenChanged.on(() => this.changed()),
      input.interceptors.add({ intercept: (each) => this.#onPointer(each) }),
      pressProven.on((spot) => this.#onPress(spot)),
      input.keyboard.intercept((stroke, phase) => phase === 'down' && this.#onKey(stroke)),
    ];
    platform.connection.on('close', () => {
      for (const stop of stops) stop();
      this.#clearPreedit();
    });
  }

  get systemKeyboard(): SystemKeyboard {
    return [...this.#inputs.values()].find((input) => input.systemKeyboard !== 'none')?.systemKeyboard ?? 'none';
  }

  edit(field: object, { isBackspace, deleteBytes: [before, after] = [0, 0], commit, preedit }: TextEdit): void {
    const focused = focusedTextClient();
    const { keyboard } = this.runtime.input;
    if (focused?.node !== field || keyboard.isTaken) return;
    const { node, client } = focused;
    // An input method may answer a change of ours with an edit that changes nothing.
    if (before > 0 || after > 0 || preedit?.text) userActed.emit();
    // Each step runs the program's handlers, which may move the focus.
    const isStillFocused = (): boolean => focusedTextClient()?.node === node;
    // A tip gives way to typing, and the keys that start a composition never get here.
    if (preedit && !commit && !this.#composing) keyboard.commitText('');
    if (isBackspace || before > 0 || after > 0 || commit || !preedit) this.#clearPreedit();
    if (isBackspace) this.key({ keyCode: WXK_BACK, modifiers: MOD_NONE }, true);
    if ((before > 0 || after > 0) && isStillFocused()) {
      const { text, cursor, anchor } = surroundingOf(focused);
      client.deleteSurrounding(
        unitsInLast(text.slice(0, Math.min(cursor, anchor)), before),
        unitsInFirst(text.slice(Math.max(cursor, anchor)), after),
      );
    }
    if (commit && isStillFocused()) keyboard.commitText(commit);
    if (preedit && isStillFocused()) {
      this.#composing = { node, client, preedit };
      client.setPreedit(preedit.text, preedit.cursorBegin, preedit.cursorEnd);
    }
    this.#clientChanged();
  }

  key(stroke: KeyStroke, isDown: boolean): void {
    const { keyboard } = this.runtime.input;
    this.#isSendingKey = true;
    try {
      // A key that moves the focus may be the last that the input method sends here, so none is left held.
      if (isDown) keyboard.keyDown(stroke);
      if (isDown) keyboard.keyUp(stroke);
    } finally {
      this.#isSendingKey = false;
    }
  }

  interrupted(): void {
    this.end(this.#composing?.preedit.isHeldWord ?? false);
  }

  end(isKept: boolean): void {
    const composing = this.#composing;
    if (!composing) return;
    const text = composing.preedit.fallback;
    for (const input of this.#inputs.values()) input.reset(text);
    this.#clearPreedit();
    if (isKept && !composing.node.isDying) {
      sendCharacters(composing.node, { keyCode: WXK_NONE, modifiers: MOD_NONE, text });
    }
    this.#clientChanged();
  }

  changed(): void {
    this.runtime.scheduler.requestLayout(causeTurn);
  }

  #clientChanged(): void {
    this.#surrounding = null;
    if (this.#inputs.size > 0) this.changed();
  }

  #clearPreedit(): void {
    const composing = this.#composing;
    this.#composing = null;
    if (composing && !composing.node.isDying) composing.client.setPreedit('', 0, 0);
  }

  /** A press in the field moves the caret away from the composition, and one on OK must find a held word there. */
  #onPress(spot: Spot): void {
    if (this.#isEndedBy(spot)) this.end(true);
  }

  #isEndedBy(press: Spot): boolean {
    const composing = this.#composing;
    return composing !== null && (composing.preedit.isHeldWord || hitAt(press)?.node === composing.node);
  }

  #onPointer({ kind, spot, finger }: InterceptedInput): false {
    if (kind === 'down' && this.#composing) {
      const node = hitAt(spot)?.node;
      if (finger === null || !node || !mayScroll(node, spot)) this.#onPress(spot);
    }
    const isScroll = finger !== null && this.runtime.input.touch.hasScrolled;
    // A tap ends the composition only now, if it might have been a scroll.
    if (kind === 'up' && !isScroll && (!this.#composing || this.#isEndedBy(spot))) {
      this.#use = { kind: finger === null ? 'click' : 'tap', node: hitAt(spot)?.node };
      if (focusedTextClient()) this.changed();
    }
    return false;
  }

  #onKey({ keyCode, scanCode }: KeyStroke): false {
    if (scanCode !== undefined) this.#typedAt = performance.now();
    if (this.#isSendingKey || modifierOf(keyCode)) return false;
    if (this.#composing?.preedit.isHeldWord) this.interrupted();
    this.#use ??= { kind: 'key' };
    return false;
  }

  #sync(): void {
    if (this.runtime.platform.congestion.holds(this.#resume)) return;
    const use = this.#use;
    this.#use = null;
    if (this.#composing && !this.#fieldState()) this.end(true);
    const state = this.#inputs.size > 0 ? this.#fieldState() : null;
    const isUsed = use && (use.kind === 'key' || use.node === state?.field);
    for (const input of this.#inputs.values()) input.sync(state, isUsed ? use.kind : null);
    if (this.#announced === this.systemKeyboard) return;
    this.#announced = this.systemKeyboard;
    inputMethodChanged.emit();
  }

  /** Null while the input method is to be off. */
  #fieldState(): FieldState | null {
    const { keyboard, interceptors } = this.runtime.input;
    const focused = focusedTextClient();
    const host = focused && realTopLevelOf(focused.node.root).host;
    if (!focused || !host?.surface || !host.isMapped || keyboard.isTaken) return null;
    const { node, client, purpose } = focused;
    const hasOwnKeyboard = this.hasOwnKeyboard(node);
    // Only silence rules out a second keyboard. KWin brings up none for someone who types on a real one.
    if (hasOwnKeyboard && this.systemKeyboard === 'unknown' && this.#typedAt <= interceptors.lastPressTime) return null;
    return {
      field: node,
      surface: host.surface,
      purpose,
      isMultiline: client.isMultiline,
      hasOwnKeyboard,
      surrounding: (this.#surrounding ??= toWireSurrounding(surroundingOf(focused))),
      caretIn: (surface) => inSurface(client.caretRect(), node, surface),
    };
  }
}

/** The work is done when the turn has laid the windows out. */
function causeTurn(): void {}

function surroundingOf({ client, purpose }: FocusedTextClient): SurroundingText {
  return purpose === 'password' ? PASSWORD_STAND_IN : client.surrounding();
}

function inSurface(rect: Rect, node: WindowNode, { listener: host }: Surface): Rect {
  const moved =
    host instanceof Host
      ? offsetRect(
          rectToScreen(node, rect),
          host.margins.left - host.screenOrigin.x,
          host.margins.top - host.screenOrigin.y,
        )
      : rect;
  return { x: moved.x | 0, y: moved.y | 0, width: Math.ceil(moved.width) | 0, height: Math.ceil(moved.height) | 0 };
}
