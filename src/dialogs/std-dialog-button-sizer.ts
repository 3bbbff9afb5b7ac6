import { toInstance } from '../base/arguments.js';
import { HORIZONTAL, LEFT } from '../base/directions.js';
import * as ids from '../base/ids.js';
import { Button } from '../controls/buttons/button.js';
import { BoxSizer } from '../layout/box-sizer.js';
import { ALIGN_CENTRE_VERTICAL } from '../layout/flags.js';
import type { SizerItem } from '../layout/sizer-item.js';
import { theme } from '../theme/theme.js';
import { NODE } from '../tree/node.js';

/** From left to right. */
const ROLES = ['help', 'negative', 'apply', 'cancel', 'affirmative'] as const;
type Role = (typeof ROLES)[number];

const ROLE_OF_ID = new Map<number, Role>([
  [ids.ID_HELP, 'help'],
  [ids.ID_CONTEXT_HELP, 'help'],
  [ids.ID_NO, 'negative'],
  [ids.ID_APPLY, 'apply'],
  [ids.ID_CANCEL, 'cancel'],
  [ids.ID_CLOSE, 'cancel'],
  [ids.ID_OK, 'affirmative'],
  [ids.ID_YES, 'affirmative'],
  [ids.ID_SAVE, 'affirmative'],
]);

/**
 * Lays out a dialog's buttons in GNOME's order: Help at the left, then No, Apply, Cancel and OK at the right. Give it
 * each button with `addButton`, then call `realize`.
 */
export class StdDialogButtonSizer extends BoxSizer {
  readonly #roles = new Map<Button, Role>();
  #stretch: SizerItem | null = null;

  constructor() {
    super(HORIZONTAL);
  }

  /** Adds a button whose stock id says where it goes. Call `realize` after the last one. */
  addButton(button: Button): void {
    const role = ROLE_OF_ID.get(toInstance('addButton', button, Button).getId());
    if (!role) {
      throw new RangeError(
        `addButton: the id ${button.getId()} has no standard place; use one such as ID_OK, ` +
          'or call setAffirmativeButton, setNegativeButton or setCancelButton',
      );
    }
    this.#roles.set(button, role);
  }

  /** Adds a button of any id where OK goes. */
  setAffirmativeButton(button: Button): void {
    this.#roles.set(toInstance('setAffirmativeButton', button, Button), 'affirmative');
  }

  /** Adds a button of any id where No goes. */
  setNegativeButton(button: Button): void {
    this.#roles.set(toInstance('setNegativeButton', button, Button), 'negative');
  }

  /** Adds a button of any id where Cancel goes. */
  setCancelButton(button: Button): void {
    this.#roles.set(toInstance('setCancelButton', button, Button), 'cancel');
  }

  /** The latest button to be put where OK goes, or null. */
  getAffirmativeButton(): Button | null {
    return this.#buttonsFor('affirmative').at(-1) ?? null;
  }

  /** The latest button to be put where No goes, or null. */
  getNegativeButton(): Button | null {
    return this.#buttonsFor('negative').at(-1) ?? null;
  }

  /** The latest button to be put where Cancel goes, or null. */
  getCancelButton(): Button | null {
    return this.#buttonsFor('cancel').at(-1) ?? null;
  }

  /** The Apply button, or null. */
  getApplyButton(): Button | null {
    return this.#buttonsFor('apply').at(-1) ?? null;
  }

  /** The Help button, or null. */
  getHelpButton(): Button | null {
    return this.#buttonsFor('help').at(-1) ?? null;
  }

  /** Puts the buttons in their places, after anything that was added with `add`, and makes Tab follow that order. */
  realize(): void {
    for (const item of this.getChildren()) {
      const window = item.getWindow();
      if (item === this.#stretch || (window instanceof Button && this.#roles.has(window))) {
        this.detach(this.getChildren().indexOf(item));
      }
    }
    let previous: Button | null = null;
    for (const role of ROLES) {
      for (const button of this.#buttonsFor(role)) {
        this.add(button, { flag: ALIGN_CENTRE_VERTICAL | LEFT, border: previous ? theme().metrics.spacing : 0 });
        if (previous && previous.getParent() === button.getParent()) button.moveAfterInTabOrder(previous);
        previous = button;
      }
      if (role === 'help') this.#stretch = this.addStretchSpacer();
    }
  }

  #buttonsFor(role: Role): Button[] {
    return [...this.#roles.keys()].filter((button) => this.#roles.get(button) === role && !button[NODE].isDying);
  }
}
