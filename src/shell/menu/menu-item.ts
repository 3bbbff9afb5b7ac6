import { Bitmap } from '../../../render/index.js';
import { badArgument, toInstance, toInteger, toText } from '../../base/arguments.js';
import { releaseId, reserveIds, retainId } from '../../base/control-ids.js';
import { ID_ANY, ID_SEPARATOR } from '../../base/ids.js';
import { AcceleratorEntry } from '../../input/keyboard/accelerator-entry.js';
import { getStockLabel, STOCK_WITH_ACCELERATOR, STOCK_WITH_MNEMONIC } from '../../locale/stock-labels.js';
import { parseLabel, type ParsedLabel } from '../../theme/mnemonics.js';
import { toMenu } from '../../window/menu-argument.js';
import { ITEM_CHECK, ITEM_NORMAL, ITEM_RADIO, ITEM_SEPARATOR } from './item-kinds.js';
import type { Menu } from './menu.js';

/** Programs drop menus without destroying them, so automatic ids come back when the item is collected. */
const automaticIds = new FinalizationRegistry(releaseId);

/** One row of a menu: a command, a check or radio item, a submenu or a separator. */
export class MenuItem {
  /** @internal The menu that holds the item. */
  owner: Menu | null = null;
  readonly #id: number;
  readonly #kind: number;
  /** Null for the stock label, which follows the language. */
  #text: string | null = '';
  /** The label from its tab on. */
  #tail = '';
  #help: string;
  #accel: AcceleratorEntry | null = null;
  #extraAccels: AcceleratorEntry[] = [];
  #subMenu: Menu | null;
  #bitmap: Bitmap | null = null;
  #isEnabled = true;
  #isChecked = false;

  /** The item joins a menu only when it is appended or inserted. A stock id supplies a missing label. */
  constructor(
    parentMenu: Menu | null = null,
    id = ID_SEPARATOR,
    label = '',
    help = '',
    kind = ITEM_NORMAL,
    subMenu: Menu | null = null,
  ) {
    const call = 'new MenuItem';
    if (parentMenu !== null) toMenu(call, parentMenu);
    if (![ITEM_SEPARATOR, ITEM_NORMAL, ITEM_CHECK, ITEM_RADIO].includes(kind)) {
      throw badArgument(call, 'ITEM_NORMAL, ITEM_CHECK, ITEM_RADIO or ITEM_SEPARATOR', kind);
    }
    this.#id = kind === ITEM_SEPARATOR ? ID_SEPARATOR : toInteger(call, 'id', id);
    this.#kind = this.#id === ID_SEPARATOR ? ITEM_SEPARATOR : kind;
    this.#help = toText(call, 'the help', help);
    this.#subMenu = subMenu === null ? null : toMenu(call, subMenu);
    this.setItemLabel(toText(call, 'the label', label));
    if (this.#id === ID_ANY) this.#id = reserveIds(1);
    if (this.#id < ID_SEPARATOR) {
      retainId(this.#id);
      automaticIds.register(this, this.#id);
    }
  }

  /** A label without its `&` marks and its shortcut. */
  static getLabelText(label: string): string {
    return parseLabel(toText('getLabelText', 'the label', label).split('\t')[0] ?? '').text;
  }

  /** The id that its command carries. */
  getId(): number {
    return this.#id;
  }

  /** One of the `ITEM_*` kinds. */
  getKind(): number {
    return this.#kind;
  }

  /** The menu that holds the item, if any. */
  getMenu(): Menu | null {
    return this.owner;
  }

  /** The label with its `&` marks, and its shortcut after a tab. */
  getItemLabel(): string {
    return this.#label;
  }

  /** The label as it shows. */
  getItemLabelText(): string {
    return MenuItem.getLabelText(this.#label);
  }

  /**
   * Sets label and shortcut, as in `'&Save\tCtrl+S'`. With no tab, a stock id keeps its stock shortcut. A tab with
   * nothing after it drops that.
   */
  setItemLabel(label: string): void {
    const stock = getStockLabel(this.#id, STOCK_WITH_MNEMONIC | STOCK_WITH_ACCELERATOR);
    const [text = ''] = toText('setItemLabel', 'the label', label).split('\t');
    const tail = label.slice(text.length) || stock.replace(/^[^\t]*/, '');
    this.#relabel(!label && stock ? null : text, tail);
  }

  /** A copy of the shortcut, if the label has a valid one. */
  getAccel(): AcceleratorEntry | null {
    return this.#accel && new AcceleratorEntry(this.#accel.getFlags(), this.#accel.getKeyCode(), this.#id);
  }

  /** Replaces the shortcut; null removes it. */
  setAccel(accel: AcceleratorEntry | null): void {
    const shortcut = accel === null ? '' : toInstance('setAccel', accel, AcceleratorEntry).toString();
    const keepsTab = shortcut !== '' || getStockLabel(this.#id, STOCK_WITH_ACCELERATOR).includes('\t');
    this.#relabel(this.#text, keepsTab ? `\t${shortcut}` : '');
  }

  /** Adds a shortcut that works like the item's own but is not shown. */
  addExtraAccel(accel: AcceleratorEntry): void {
    const entry = toInstance('addExtraAccel', accel, AcceleratorEntry);
    this.#extraAccels.push(new AcceleratorEntry(entry.getFlags(), entry.getKeyCode(), this.#id));
    this.owner?.noteChange();
  }

  /** Removes the shortcuts that `addExtraAccel` added. */
  clearExtraAccels(): void {
    this.#extraAccels = [];
    this.owner?.noteChange();
  }

  /** @internal Every shortcut of the item, shown or not. */
  get accels(): readonly AcceleratorEntry[] {
    return this.#accel ? [this.#accel, ...this.#extraAccels] : this.#extraAccels;
  }

  /** The text for the status bar. */
  getHelp(): string {
    return this.#help;
  }

  /** Sets the text for the status bar. */
  setHelp(help: string): void {
    this.#help = toText('setHelp', 'the help', help);
  }

  /** The picture before the label, if any. */
  getBitmap(): Bitmap | null {
    return this.#bitmap;
  }

  /** Sets the picture before the label; null removes it. */
  setBitmap(bitmap: Bitmap | null): void {
    this.#bitmap = bitmap === null ? null : toInstance('setBitmap', bitmap, Bitmap);
    this.owner?.noteChange();
  }

  /** The menu that the item opens, if any. */
  getSubMenu(): Menu | null {
    return this.#subMenu;
  }

  /** Sets the menu that the item opens; null makes it a command again. */
  setSubMenu(menu: Menu | null): void {
    if (menu === this.#subMenu) return;
    if (menu !== null) toMenu('setSubMenu', menu);
    if (this.owner) {
      menu?.checkFree('setSubMenu', this.owner);
      if (this.#subMenu) this.#subMenu.parentItem = null;
      if (menu) menu.parentItem = this;
    }
    this.#subMenu = menu;
    this.owner?.noteChange();
  }

  /** Whether the item opens a menu. */
  isSubMenu(): boolean {
    return this.#subMenu !== null;
  }

  /** Whether it is a separator. */
  isSeparator(): boolean {
    return this.#kind === ITEM_SEPARATOR;
  }

  /** Whether it is a check item. */
  isCheck(): boolean {
    return this.#kind === ITEM_CHECK;
  }

  /** Whether it is a radio item. */
  isRadio(): boolean {
    return this.#kind === ITEM_RADIO;
  }

  /** Whether it is a check or a radio item. */
  isCheckable(): boolean {
    return this.isCheck() || this.isRadio();
  }

  /** Whether it can be chosen. */
  isEnabled(): boolean {
    return this.#isEnabled;
  }

  /** Lets the item be chosen, or greys it out. */
  enable(enable = true): void {
    if (this.#isEnabled === Boolean(enable)) return;
    this.#isEnabled = Boolean(enable);
    this.owner?.noteChange();
  }

  /** Whether it is checked. */
  isChecked(): boolean {
    return this.#isChecked;
  }

  /** Checks or unchecks the item. A radio item is unchecked only by checking another of its group. */
  check(check = true): void {
    if (!this.isCheckable()) {
      throw new Error(`check: "${this.getItemLabelText()}" cannot be checked; make it an ITEM_CHECK or ITEM_RADIO`);
    }
    if (this.#isChecked === Boolean(check) || (this.isRadio() && !check)) return;
    if (this.isRadio()) for (const other of this.owner?.radioGroupOf(this) ?? []) other.#isChecked = false;
    this.#isChecked = Boolean(check);
    this.owner?.noteChange();
  }

  /** Checks the item if it is unchecked, and the reverse. */
  toggle(): void {
    this.check(!this.#isChecked);
  }

  /** @internal Sets the mark with no regard for the group. */
  mark(isChecked: boolean): void {
    this.#isChecked = isChecked;
  }

  /** @internal Whether the highlight may rest on it. */
  get isSelectable(): boolean {
    return this.#isEnabled && !this.isSeparator();
  }

  /** @internal The label's text and mnemonic, on one line. */
  get parsedLabel(): ParsedLabel {
    return parseLabel((this.#label.split('\t')[0] ?? '').replace(/[\r\n]/g, ' '));
  }

  /** @internal What shows at the right: the shortcut, or whatever else follows the tab. */
  get shortcutText(): string {
    return this.#accel?.shownText ?? this.#tail.split('\t')[1] ?? '';
  }

  get #label(): string {
    return (this.#text ?? getStockLabel(this.#id)) + this.#tail;
  }

  #relabel(text: string | null, tail: string): void {
    if (text === this.#text && tail === this.#tail) return;
    this.#text = text;
    this.#tail = tail;
    this.#accel = AcceleratorEntry.create(tail, this.#id);
    this.owner?.noteChange();
  }
}
