import { toFlags, toText } from '../../base/arguments.js';
import { ALL, LEFT, RIGHT, TOP, VERTICAL } from '../../base/directions.js';
import { BoxSizer, EXPAND } from '../../layout/index.js';
import type { Words } from '../../locale/current.js';
import { theme } from '../../theme/theme.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { CANCEL, OK } from '../dialog-buttons.js';
import { MessageText } from './message-text.js';
import { StandardDialog, type StandardDialogOptions } from './standard-dialog.js';

/** A dialog with a message, one control for the answer, and OK and Cancel. */
export abstract class PromptDialog extends StandardDialog {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #text: MessageText;
  readonly #buttons: number;
  #control: Window | null = null;

  /** @internal */
  constructor(call: string, parent: Window | null, options: StandardDialogOptions, title: Words) {
    const message = toText(call, 'the message', options.message ?? '');
    const buttons = toFlags(call, options.style ?? 0) & (OK | CANCEL);
    super(parent, options, title);
    this.#buttons = buttons ? buttons | OK : OK | CANCEL;
    this.#text = new MessageText(this);
    this.#text.setText(message);
  }

  /** Shows the dialog with the focus on its control, or hides it. */
  override show(show = true): boolean {
    if (show && !this.isShown()) this.#control?.setFocus();
    return !this.isDestroyed() && super.show(show);
  }

  /** @internal Replaces the message that the dialog was made with. */
  reword(message: string): void {
    this.#text.setText(message);
    this.refitIfShown();
  }

  /** @internal Ends the constructor. */
  protected arrangeAround(control: Window): void {
    const { margin, spacing } = theme().metrics;
    const border = margin + spacing;
    const flag = EXPAND | LEFT | RIGHT | TOP;
    const column = new BoxSizer(VERTICAL);
    column.add(this.#text, { flag, border }).show(this.#text.getLabel() !== '');
    column.addSpacer(margin);
    column.add((this.#control = control), { proportion: 1, flag: EXPAND | LEFT | RIGHT, border });
    column.add(this.createStdDialogButtonSizer(this.#buttons), { flag: EXPAND | ALL, border });
    this.setSizer(column);
  }

  /** @internal */
  protected override refit(): void {
    const limit = this.textLimit(0, this.#control?.getEffectiveMinSize().height ?? 0);
    this.#text.fitWithin(limit);
    this.getSizer()?.setMinSize(Math.min(limit.width, 19 * this.getCharHeight()), 0);
    this.fitToSizer();
  }
}
