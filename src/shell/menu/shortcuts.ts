import { AcceleratorTable } from '../../input/keyboard/accelerator-table.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { markChosen, sendCommand, updateItem } from './commands.js';
import { itemsBelow } from './item-container.js';
import type { MenuItem } from './menu-item.js';
import type { Menu } from './menu.js';

/** The shortcuts of some menus, as they were when it was made. */
export class MenuShortcuts {
  readonly #items: MenuItem[];
  readonly #table: AcceleratorTable;

  constructor(menus: readonly Menu[]) {
    this.#items = [...itemsBelow(menus)].filter((item) => item.accels.length > 0 && !item.isSubMenu());
    this.#table = new AcceleratorTable(
      this.#items.flatMap((item, index) =>
        item.accels.map((accel) => [accel.getFlags(), accel.getKeyCode(), index] as const),
      ),
    );
  }

  /** Whether a press stands for any item. */
  has(stroke: KeyStroke): boolean {
    return this.#table.commandFor(stroke) !== undefined;
  }

  /** Chooses the item that a press stands for, unless update-UI leaves it, or one above it, disabled. */
  fire(stroke: KeyStroke): boolean {
    const item = this.#items[this.#table.commandFor(stroke) ?? -1];
    if (!item) return false;
    for (let link: MenuItem | null | undefined = item; link; link = link.owner?.parentItem) {
      updateItem(link);
      if (!link.isEnabled()) return false;
    }
    const menu = item.owner;
    if (!menu) return false;
    markChosen(item);
    sendCommand(menu, item);
    return true;
  }
}
