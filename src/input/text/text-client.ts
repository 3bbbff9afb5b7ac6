import type { Rect } from '../../../render/geometry.js';
import { Signal } from '../../base/signal.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { WindowNode } from '../../tree/node.js';
import { keyTarget } from '../focus/focus.js';

/** What a field is for, so that an on-screen keyboard can offer the right keys. */
export type InputPurpose = 'text' | 'password' | 'number' | 'digits' | 'phone' | 'email' | 'url';

/** The text near the caret. Offsets count UTF-16 units from its start; `anchor` is the selection's other end. */
export interface SurroundingText {
  readonly text: string;
  readonly cursor: number;
  readonly anchor: number;
}

/** A window that edits text, as an input method sees it. Committed text reaches it as `EVT_CHAR`. */
export interface TextClient {
  readonly purpose: InputPurpose;
  /** What counts if `purpose` is plain text. */
  readonly impliedPurpose: InputPurpose;
  readonly isMultiline: boolean;
  readonly isEditable: boolean;
  /** What a number pad's decimal key is to type, if the toolkit reads the field's number. */
  readonly decimalMark: string | null;
  /** Whether a press types or edits here, and so comes here before it can be a shortcut. */
  usesKey(stroke: KeyStroke): boolean;
  /** Whether the window is this field, or the combo box or spin control that it is the field of. */
  isFieldOf(node: WindowNode): boolean;
  /** The text near the caret, without the pre-edit. It is never asked of a password field. */
  surrounding(): SurroundingText;
  /** The caret, in client coordinates. */
  caretRect(): Rect;
  /** Shows text that is being composed at the caret; '' removes it. The offsets are -1 for a hidden cursor. */
  setPreedit(text: string, cursorBegin: number, cursorEnd: number): void;
  /** Deletes so many UTF-16 units before and after the selection, or the caret. */
  deleteSurrounding(before: number, after: number): void;
}

/** The windows that edit text. The key is the node that takes the focus. */
export const textClients = new WeakMap<WindowNode, TextClient>();

/** The focused client's text, caret or traits changed. `focusChanged` tells of another client. */
export const focusedTextClientChanged = new Signal();

/** A client that has the focus. */
export interface FocusedTextClient {
  readonly node: WindowNode;
  readonly client: TextClient;
  /** The client's purpose, or the implied one. */
  readonly purpose: InputPurpose;
}

/** The editable client that has the focus, or null. */
export function focusedTextClient(): FocusedTextClient | null {
  const node = keyTarget();
  const client = node && !node.isDying ? textClients.get(node) : undefined;
  if (!node || !client?.isEditable) return null;
  return { node, client, purpose: client.purpose === 'text' ? client.impliedPurpose : client.purpose };
}

/** Call after a client's text, selection, caret rectangle or traits change. It is cheap: the rest waits for the turn. */
export function textClientChanged(node: WindowNode): void {
  if (node === keyTarget()) focusedTextClientChanged.emit();
}
