import { clamp } from '../../../render/geometry.js';
import { badArgument } from '../../base/arguments.js';
import { ID_OK } from '../../base/ids.js';
import { ListBox } from '../../controls/index.js';
import { say } from '../../locale/current.js';
import { theme } from '../../theme/theme.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { PromptDialog } from './prompt-dialog.js';
import { createFor, runOnce, toOptions, type StandardDialogOptions, type WithParent } from './standard-dialog.js';

/** What a single choice dialog takes. */
export interface SingleChoiceDialogOptions extends StandardDialogOptions {
  /** The strings to choose from. */
  readonly choices?: readonly string[];
  /** The index that is selected at first; 0 by default. */
  readonly selection?: number;
}

type ChoiceOptions = Omit<WithParent<SingleChoiceDialogOptions>, 'choices'>;

/** Asks for one of a list of strings. A double click accepts. */
export class SingleChoiceDialog extends PromptDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'choices', 'selection');
  }

  readonly #list: ListBox;
  readonly #choices: readonly string[];
  #selection = -1;

  constructor(parent: Window | null = null, options: SingleChoiceDialogOptions = {}) {
    const call = 'new SingleChoiceDialog';
    const { choices = [], selection = 0 } = toOptions(call, options);
    const given: unknown = choices;
    if (!Array.isArray(given) || given.some((choice) => typeof choice !== 'string')) {
      throw badArgument(call, 'an array of strings for the choices', choices);
    }
    if (choices.length > 0) checkIndex(call, selection, choices);
    super(call, parent, options, () => say('dialog.choose'));
    this.#choices = [...choices];
    this.#list = new ListBox(this, { choices });
    this.arrangeAround(this.#list);
    if (choices.length > 0) this.setSelection(selection);
    else this.findWindow(ID_OK)?.disable();
  }

  /** The index that was last accepted or set; -1 if there are no choices. */
  getSelection(): number {
    return this.#selection;
  }

  /** The string at `getSelection()`. */
  getStringSelection(): string {
    return this.#choices[this.#selection] ?? '';
  }

  /** Selects a choice. */
  setSelection(selection: number): void {
    checkIndex('setSelection', selection, this.#choices);
    this.#list.setSelection((this.#selection = selection));
  }

  /** @internal */
  override acceptContents(): boolean {
    if (this.#list.getSelection() < 0 || !super.acceptContents()) return false;
    this.#selection = this.#list.getSelection();
    return true;
  }

  /** @internal */
  protected override refit(): void {
    const { rowHeight, spacing } = theme().metrics;
    const limit = this.textLimit(0, this.getCharHeight());
    const rows = clamp(Math.min(this.#choices.length, Math.floor(limit.height / rowHeight)), 3, 8);
    const width = Math.min(limit.width, this.#list.getBestSize().width);
    this.#list.setMinSize({ width, height: rows * rowHeight + 2 * spacing });
    super.refit();
    if (this.#list.getSelection() >= 0) this.#list.ensureVisible(this.#list.getSelection());
  }
}

/** Asks for one of the choices, and resolves to its index; to -1 if the user cancels. */
export async function getSingleChoiceIndex(
  message: string,
  choices: readonly string[],
  options: ChoiceOptions = {},
): Promise<number> {
  const dialog = createFor('getSingleChoiceIndex', SingleChoiceDialog, options, { message, choices });
  return runOnce(dialog, -1, (code) => (code === ID_OK ? dialog.getSelection() : -1));
}

/** Asks for one of the choices, and resolves to it; to an empty string if the user cancels. */
export async function getSingleChoice(
  message: string,
  choices: readonly string[],
  options: ChoiceOptions = {},
): Promise<string> {
  const dialog = createFor('getSingleChoice', SingleChoiceDialog, options, { message, choices });
  return runOnce(dialog, '', (code) => (code === ID_OK ? dialog.getStringSelection() : ''));
}

function checkIndex(call: string, index: number, choices: readonly string[]): void {
  if (Number.isInteger(index) && index >= 0 && index < choices.length) return;
  throw badArgument(call, `the index of one of the ${choices.length} choices`, index);
}
