import { badArgument, toFlags, toText } from '../../base/arguments.js';
import { ALL, BOTTOM, HORIZONTAL, LEFT, RIGHT, VERTICAL } from '../../base/directions.js';
import { ID_CANCEL, ID_HELP, ID_NO, ID_OK, ID_YES } from '../../base/ids.js';
import { Button, StaticBitmap } from '../../controls/index.js';
import { EVT_BUTTON } from '../../events/command-event.js';
import { ALIGN_CENTRE_VERTICAL, BoxSizer, EXPAND } from '../../layout/index.js';
import { say } from '../../locale/current.js';
import { getStockLabel, stockWords } from '../../locale/stock-labels.js';
import { ART_ERROR, ART_INFORMATION, ART_MESSAGE_BOX, ART_QUESTION, ART_WARNING } from '../../theme/art-ids.js';
import { ArtProvider } from '../../theme/art.js';
import { theme } from '../../theme/theme.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { setOwnLabel } from '../../window/wording.js';
import { CANCEL, CANCEL_DEFAULT, HELP, NO_DEFAULT, OK, YES_NO } from '../dialog-buttons.js';
import { MessageText } from './message-text.js';
import {
  createFor,
  runOnce,
  StandardDialog,
  toOptions,
  type StandardDialogOptions,
  type WithParent,
} from './standard-dialog.js';
import { ICON_ERROR, ICON_INFORMATION, ICON_NONE, ICON_QUESTION, ICON_WARNING } from './styles.js';

/**
 * What a message dialog takes. The `style` names buttons, the default one and an icon; it is `OK` if left out. The
 * buttons are `OK` or `YES_NO`, and with either `CANCEL` and `HELP`.
 */
export interface MessageDialogOptions extends StandardDialogOptions {
  /** Details, under the message, which then shows as a heading. */
  readonly extendedMessage?: string;
}

/** A button's text, in which `&` marks the mnemonic, or a stock id that stands for its label. */
export type ButtonLabel = string | number;

/**
 * Tells or asks something. `showModal` resolves to the id of the button that was pressed. Escape and closing give
 * `ID_CANCEL` if there is a Cancel button, else `ID_NO` if there is a No, else `ID_OK`. A dialog that goes with its
 * parent gives `ID_CANCEL`.
 */
export class MessageDialog extends StandardDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'extendedMessage');
  }

  readonly #style: number;
  readonly #text: MessageText;
  readonly #iconWidth: number = 0;
  readonly #defaultId: number;
  #message: string;
  #extendedMessage: string;

  constructor(parent: Window | null = null, options: MessageDialogOptions = {}) {
    const call = 'new MessageDialog';
    const message = toText(call, 'the message', toOptions(call, options).message ?? '');
    const extendedMessage = toText(call, 'the extended message', options.extendedMessage ?? '');
    const style = toMessageStyle(call, options.style ?? OK);
    super(parent, options, () => say('dialog.message'));
    this.#style = style;
    this.#message = message;
    this.#extendedMessage = extendedMessage;

    const { margin, spacing } = theme().metrics;
    const border = margin + spacing;
    const row = new BoxSizer(HORIZONTAL);
    const art = artFor(style);
    if (art) {
      const bitmap = ArtProvider.getBitmap(art, ART_MESSAGE_BOX);
      const icon = new StaticBitmap(this, { bitmap, name: art });
      row.add(icon, { flag: RIGHT, border });
      this.#iconWidth = icon.getBestSize().width + border;
    }
    row.add((this.#text = new MessageText(this)), { proportion: 1, flag: ALIGN_CENTRE_VERTICAL });
    const column = new BoxSizer(VERTICAL);
    column.add(row, { proportion: 1, flag: EXPAND | ALL, border });
    const buttons = this.createStdDialogButtonSizer(style & (OK | YES_NO | CANCEL | HELP));
    column.add(buttons, { flag: EXPAND | LEFT | RIGHT | BOTTOM, border });
    column.setMinSize(15 * this.getCharHeight(), 0);
    this.setSizer(column);

    const affirmative = style & YES_NO ? (style & NO_DEFAULT ? ID_NO : ID_YES) : ID_OK;
    this.#defaultId = style & CANCEL && style & CANCEL_DEFAULT ? ID_CANCEL : affirmative;
    this.setEscapeId(style & CANCEL ? ID_CANCEL : style & YES_NO ? ID_NO : ID_OK);
    this.#button(this.#defaultId)?.setDefault();
    this.bind(EVT_BUTTON, (event) => {
      if (this.isModal()) return this.endModal(event.getId());
      this.setReturnCode(event.getId());
      this.hide();
    });
  }

  /** Shows the dialog with the focus on its default button, or hides it. */
  override show(show = true): boolean {
    if (show && !this.isShown()) this.#button(this.#defaultId)?.setFocus();
    return !this.isDestroyed() && super.show(show);
  }

  /** The main text. */
  getMessage(): string {
    return this.#message;
  }

  /** Sets the main text. */
  setMessage(message: string): void {
    this.#message = toText('setMessage', 'the message', message);
    this.refitIfShown();
  }

  /** The details under the message. */
  getExtendedMessage(): string {
    return this.#extendedMessage;
  }

  /** Sets details to show under the message, which becomes a heading. */
  setExtendedMessage(extendedMessage: string): void {
    this.#extendedMessage = toText('setExtendedMessage', 'the message', extendedMessage);
    this.refitIfShown();
  }

  /** The flags for buttons and icon. */
  getMessageDialogStyle(): number {
    return this.#style;
  }

  /** Renames OK. Returns true, as do the other label setters. */
  setOKLabel(ok: ButtonLabel): boolean {
    return this.#relabel('setOKLabel', [ID_OK, ok]);
  }

  /** Renames OK and Cancel. */
  setOKCancelLabels(ok: ButtonLabel, cancel: ButtonLabel): boolean {
    return this.#relabel('setOKCancelLabels', [ID_OK, ok], [ID_CANCEL, cancel]);
  }

  /** Renames Yes and No. */
  setYesNoLabels(yes: ButtonLabel, no: ButtonLabel): boolean {
    return this.#relabel('setYesNoLabels', [ID_YES, yes], [ID_NO, no]);
  }

  /** Renames Yes, No and Cancel. */
  setYesNoCancelLabels(yes: ButtonLabel, no: ButtonLabel, cancel: ButtonLabel): boolean {
    return this.#relabel('setYesNoCancelLabels', [ID_YES, yes], [ID_NO, no], [ID_CANCEL, cancel]);
  }

  /** Renames Help. */
  setHelpLabel(help: ButtonLabel): boolean {
    return this.#relabel('setHelpLabel', [ID_HELP, help]);
  }

  /** @internal */
  protected override refit(): void {
    if (this.#extendedMessage) this.#text.setText(this.#extendedMessage, this.#message);
    else this.#text.setText(this.#message);
    this.#text.fitWithin(this.textLimit(this.#iconWidth, 0));
    this.fitToSizer();
  }

  #button(id: number): Button | undefined {
    return this.getChildren().find((child): child is Button => child instanceof Button && child.getId() === id);
  }

  #relabel(call: string, ...labels: [id: number, label: ButtonLabel][]): boolean {
    for (const [, label] of labels) {
      const text = typeof label === 'number' ? getStockLabel(label) : label;
      if (typeof text !== 'string' || !text) throw badArgument(call, 'a label or a stock id', label);
    }
    for (const [id, label] of labels) {
      const button = this.#button(id);
      if (typeof label === 'string') button?.setLabel(label);
      else if (button) setOwnLabel(button, stockWords(label));
    }
    this.refitIfShown();
    return true;
  }
}

/**
 * Shows a message, and resolves to `ID_OK`, `ID_YES`, `ID_NO`, `ID_CANCEL` or `ID_HELP`. Unlike `wxMessageBox`, it
 * gives ids, not flags.
 */
export async function messageBox(message: string, options: WithParent<MessageDialogOptions> = {}): Promise<number> {
  const dialog = createFor('messageBox', MessageDialog, options, { message });
  return runOnce(dialog, ID_CANCEL, (code) => code);
}

function toMessageStyle(call: string, value: number): number {
  const style = toFlags(call, value);
  const answers = style & YES_NO;
  if (answers && (answers !== YES_NO || style & OK)) {
    throw badArgument(call, 'a style with either OK or YES_NO, and not YES or NO alone', value);
  }
  return answers ? style : style | OK;
}

function artFor(style: number): string | null {
  if (style & ICON_NONE) return null;
  if (style & ICON_ERROR) return ART_ERROR;
  if (style & ICON_WARNING) return ART_WARNING;
  return style & ICON_QUESTION || (style & YES_NO && !(style & ICON_INFORMATION)) ? ART_QUESTION : ART_INFORMATION;
}
