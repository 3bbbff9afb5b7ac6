import { offsetRect, type Rect } from '../../render/geometry.js';
import { tryRuntime, type Runtime } from '../app/runtime.js';
import { guarded } from '../events/dispatch-context.js';
import type { Platform } from '../platform/platform.js';
import type { KeyStroke } from '../platform/seat/keyboard-sink.js';
import type { Surface } from '../platform/surface.js';
import { toWireSurrounding, unitsInFirst, unitsInLast } from '../platform/text-input/offsets.js';
import type { FieldState, FieldUse, TextEdit, TextInput, TextInputSink } from '../platform/text-input/text-input.js';
import { trackTextInputs } from '../platform/text-input/text-inputs.js';
import { Signal } from '../signal.js';
import { clientOriginOnScreen } from '../window/coordinates.js';
import { Host } from '../window/host.js';
import type { WindowNode } from '../window/node.js';
import { treeSignals } from '../window/tree-signals.js';
import { realTopLevelOf } from './activation.js';
import { userActed } from './activity.js';
import { focusChanged, keyTarget } from './focus.js';
import { hitAt } from './hit-test.js';
import type { InterceptedInput } from './interceptors.js';
import { WXK_NONE } from './key-codes.js';
import { sendCharacters } from './key-dispatch.js';
import { modifierOf } from './key-traits.js';
import { MOD_NONE } from './modifiers.js';
import {
  focusedTextClient,
  focusedTextClientChanged,
  type FocusedTextClient,
  type SurroundingText,
  type TextClient,
} from './text-client.js';

/** `hasInputMethod` has another answer. */
export const inputMethodChanged = new Signal();

/** A keyboard deletes only what it has been shown, and must learn nothing of a password, not even its length. */
const PASSWORD_STAND_IN: SurroundingText = { text: '********', cursor: 8, anchor: 8 };

const bridges = new WeakMap<Platform, InputMethodBridge>();

/** Whether the compositor has an input method. It may show itself only a round trip after a field gets the focus. */
export function hasInputMethod(): boolean {
  const platform = tryRuntime()?.platform;
  return (platform && bridges.get(platform)?.hasInputMethod) ?? false;
}

/** Joins the focused text client to the compositor's input methods. Call it once for each connection. */
export function connectInputMethods(runtime: Runtime): void {
  bridges.set(runtime.platform, new InputMethodBridge(runtime));
}

class InputMethodBridge implements TextInputSink {
  readonly #inputs: ReadonlyMap<unknown, TextInput>;
  /** The field that shows a pre-edit. */
  #composing: { readonly node: WindowNode; readonly client: TextClient; readonly fallback: string } | null = null;
  /** The focused client's, until that changes. */
  #surrounding: SurroundingText | null = null;
  #use: FieldUse | null = null;
  #hadInputMethod = false;
  #isSendingKey = false;
  readonly #resume = (): void => this.changed();

  constructor(private readonly runtime: Runtime) {
    const { platform, scheduler, input } = runtime;
    this.#inputs = trackTextInputs(platform, this);
    const stops = [
      scheduler.laidOut.on(() => guarded(() => this.#sync())),
      focusedTextClientChanged.on(() => this.#clientChanged()),
      treeSignals.mapped.on(() => this.changed()),
      focusChanged.on((focus) => {
        if (this.#composing?.node !== focus) this.interrupted();
        this.#clientChanged();
      }),
      input.interceptors.add({ intercept: (each) => this.#onPointer(each) }),
      input.keyboard.intercept((stroke, phase) => phase === 'down' && this.#onKey(stroke)),
    ];
    platform.connection.on('close', () => {
      for (const stop of stops) stop();
      this.#clearPreedit();
    });
  }

  get hasInputMethod(): boolean {
    return [...this.#inputs.values()].some((input) => input.hasInputMethod);
  }

  edit(field: object, { deleteBytes: [before, after] = [0, 0], commit, preedit }: TextEdit): void {
    const focused = focusedTextClient();
    if (focused?.node !== field) return;
    const { node, client } = focused;
    // An input method may answer a change of ours with an edit that changes nothing.
    if (before > 0 || after > 0 || preedit?.text) userActed.emit();
    // Each step runs the program's handlers, which may move the focus.
    const isStillFocused = (): boolean => focusedTextClient()?.node === node;
    if (before > 0 || after > 0 || commit || !preedit) this.#clearPreedit();
    if (before > 0 || after > 0) {
      const { text, cursor, anchor } = surroundingOf(focused);
      client.deleteSurrounding(
        unitsInLast(text.slice(0, Math.min(cursor, anchor)), before),
        unitsInFirst(text.slice(Math.max(cursor, anchor)), after),
      );
    }
    if (commit && isStillFocused()) this.runtime.input.keyboard.commitText(commit);
    if (preedit && isStillFocused()) {
      this.#composing = { node, client, fallback: preedit.fallback };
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
    const composing = this.#composing;
    this.#clearPreedit();
    if (!composing?.fallback || composing.node.isDying) return;
    for (const input of this.#inputs.values()) input.reset?.();
    sendCharacters(composing.node, { keyCode: WXK_NONE, modifiers: MOD_NONE, text: composing.fallback });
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

  /** Weston's keyboard holds a whole word as pre-edit, which a press on OK must find in the field. */
  #onPointer({ kind, spot, finger }: InterceptedInput): false {
    if (kind === 'down' && this.#composing?.fallback) this.interrupted();
    if (kind === 'up' && !this.#composing && hitAt(spot)?.node === keyTarget()) {
      this.#use = finger === null ? 'click' : 'tap';
      this.changed();
    }
    return false;
  }

  #onKey({ keyCode }: KeyStroke): false {
    if (this.#isSendingKey || modifierOf(keyCode)) return false;
    if (this.#composing?.fallback) this.interrupted();
    this.#use ??= 'key';
    return false;
  }

  #sync(): void {
    if (this.runtime.platform.congestion.holds(this.#resume)) return;
    const use = this.#use;
    this.#use = null;
    const state = this.#inputs.size > 0 ? this.#fieldState() : null;
    if (!state) this.#clearPreedit();
    for (const input of this.#inputs.values()) input.sync(state, use);
    if (this.#hadInputMethod === this.hasInputMethod) return;
    this.#hadInputMethod = !this.#hadInputMethod;
    inputMethodChanged.emit();
  }

  #fieldState(): FieldState | null {
    const focused = focusedTextClient();
    const host = focused && realTopLevelOf(focused.node.root).host;
    if (!focused || !host?.surface || !host.isMapped) return null;
    const { node, client, purpose } = focused;
    return {
      field: node,
      surface: host.surface,
      purpose,
      isMultiline: client.isMultiline,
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
  const { x, y } = clientOriginOnScreen(node);
  const moved =
    host instanceof Host
      ? offsetRect(rect, x - host.screenOrigin.x + host.margins.left, y - host.screenOrigin.y + host.margins.top)
      : rect;
  return { x: moved.x | 0, y: moved.y | 0, width: Math.ceil(moved.width) | 0, height: Math.ceil(moved.height) | 0 };
}
