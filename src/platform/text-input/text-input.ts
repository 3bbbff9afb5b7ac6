import type { Rect } from '../../../render/geometry.js';
import type { InputPurpose, SurroundingText } from '../../input/text/text-client.js';
import type { KeyStroke } from '../seat/keyboard-sink.js';
import type { Surface } from '../surface.js';

/** The focused field, as an input method is to know it. */
export interface FieldState {
  /** Tells one field from another. */
  readonly field: object;
  /** The surface of the top-level window that the field is in, or hangs on. */
  readonly surface: Surface;
  readonly purpose: InputPurpose;
  readonly isMultiline: boolean;
  /** The built-in on-screen keyboard serves it, so no other is to be asked for. */
  readonly hasOwnKeyboard: boolean;
  /** Ready for the wire: its offsets count bytes. */
  readonly surrounding: SurroundingText;
  /** The caret, in the coordinates of one of the application's surfaces. */
  caretIn(surface: Surface): Rect;
}

/** Text that is being composed. The offsets count UTF-16 units, and are -1 for a hidden cursor. */
export interface Preedit {
  readonly text: string;
  readonly cursorBegin: number;
  readonly cursorEnd: number;
  /** What to keep of it if composing is cut short. */
  readonly fallback: string;
  /** It is finished text that a keyboard holds back: any other key or press ends it, and it outlasts the focus. */
  readonly isHeldWord?: boolean;
}

/** One step of an input method's work, to be applied in the order of these members. */
export interface TextEdit {
  /** A deletion that stands for that key. */
  readonly isBackspace?: boolean;
  readonly deleteBytes?: readonly [before: number, after: number];
  readonly commit?: string;
  /** None removes the present one. */
  readonly preedit?: Preedit | undefined;
}

/** Takes what input methods send. */
export interface TextInputSink {
  /** Changes the field, if that still has the focus. */
  edit(field: object, edit: TextEdit): void;
  /** An on-screen key that is not text went down or up. */
  key(stroke: KeyStroke, isDown: boolean): void;
  /** The input method is no longer with the field, so its pre-edit must end. */
  interrupted(): void;
  /** An input method came or went, and `sync` is due. */
  changed(): void;
}

/** What the user did in the focused field since the last `sync`. */
export type FieldUse = 'key' | 'click' | 'tap';

/**
 * What is known of the compositor's on-screen keyboard, which no protocol reports.
 * - `none`: no input method has shown itself.
 * - `present`: one has, and is trusted with the keyboard.
 * - `onRequest`: it has one that appears only when asked for, and only if the compositor sees fit.
 * - `unknown`: one may appear for any field that the compositor is told of.
 */
export type SystemKeyboard = 'none' | 'present' | 'onRequest' | 'unknown';

/** One seat's link to its input method. */
export interface TextInput {
  readonly systemKeyboard: SystemKeyboard;
  /** Sends what changed. Null means that no field has the focus. */
  sync(state: FieldState | null, use: FieldUse | null): void;
  /** Tells the input method that its pre-edit has been ended for it, and what its text was. */
  reset(text: string): void;
  dispose(): void;
}

/** Whether two surrounding texts are equal. */
export function sameSurrounding(a: SurroundingText, b: SurroundingText): boolean {
  return a.text === b.text && a.cursor === b.cursor && a.anchor === b.anchor;
}
