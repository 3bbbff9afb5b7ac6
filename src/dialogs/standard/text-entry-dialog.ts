import { toText } from '../../base/arguments.js';
import { ID_OK } from '../../base/ids.js';
import { TE_MULTILINE, TE_PASSWORD, TextCtrl } from '../../controls/index.js';
import { say } from '../../locale/current.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { setOwnLabel } from '../../window/wording.js';
import { PromptDialog } from './prompt-dialog.js';
import { createFor, runOnce, toOptions, type StandardDialogOptions, type WithParent } from './standard-dialog.js';

/** What a text entry dialog takes. The `style` may hold `OK`, `CANCEL`, and `TE_MULTILINE` or `TE_PASSWORD`. */
export interface TextEntryDialogOptions extends StandardDialogOptions {
  /** The text to start with. */
  readonly value?: string;
}

/** Asks for some text. */
export class TextEntryDialog extends PromptDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value');
  }

  readonly #field: TextCtrl;
  #value: string;

  constructor(parent: Window | null = null, options: TextEntryDialogOptions = {}) {
    const call = `new ${new.target.name}`;
    const value = toText(call, 'the value', toOptions(call, options).value ?? '');
    super(call, parent, options, () => say('dialog.text'));
    this.#value = value;
    const style = (options.style ?? 0) & TE_PASSWORD || (options.style ?? 0) & TE_MULTILINE;
    this.#field = new TextCtrl(this, { value, style });
    if (style === TE_MULTILINE) this.#field.setMinSize({ width: -1, height: 6 * this.getCharHeight() });
    this.arrangeAround(this.#field);
  }

  /** Shows the dialog with its value selected, or hides it. */
  override show(show = true): boolean {
    if (show && !this.isShown()) {
      this.#field.changeValue(this.#value);
      this.#field.selectAll();
    }
    return super.show(show);
  }

  /** The text that was last accepted or set. Cancelling leaves it alone. */
  getValue(): string {
    return this.#value;
  }

  /** Sets the text. */
  setValue(value: string): void {
    this.#field.changeValue((this.#value = toText('setValue', 'the value', value)));
  }

  /** Limits how much the user can type; 0 lifts the limit. */
  setMaxLength(length: number): void {
    this.#field.setMaxLength(length);
  }

  /** @internal */
  override acceptContents(): boolean {
    if (!super.acceptContents()) return false;
    this.#value = this.#field.getValue();
    return true;
  }
}

/** Asks for text that is not shown and cannot be copied. */
export class PasswordEntryDialog extends TextEntryDialog {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window | null = null, options: TextEntryDialogOptions = {}) {
    const { style = 0 } = toOptions('new PasswordEntryDialog', options);
    super(parent, { ...options, style: style | TE_PASSWORD });
    if (this[NODE].labelWords) setOwnLabel(this, () => say('dialog.password'));
  }
}

/** Asks for text, and resolves to it; to an empty string if the user cancels. */
export function getTextFromUser(message: string, options: WithParent<TextEntryDialogOptions> = {}): Promise<string> {
  return ask('getTextFromUser', TextEntryDialog, message, options);
}

/** Asks for a password, and resolves to it; to an empty string if the user cancels. */
export function getPasswordFromUser(
  message: string,
  options: WithParent<TextEntryDialogOptions> = {},
): Promise<string> {
  return ask('getPasswordFromUser', PasswordEntryDialog, message, options);
}

async function ask(
  call: string,
  kind: typeof TextEntryDialog,
  message: string,
  options: WithParent<TextEntryDialogOptions>,
): Promise<string> {
  const dialog = createFor(call, kind, options, { message });
  return runOnce(dialog, '', (code) => (code === ID_OK ? dialog.getValue() : ''));
}
