import { Bitmap } from '../../../render/index.js';
import { badArgument, toInstance, toInteger, toText } from '../../base/arguments.js';
import { ID_ANY } from '../../base/ids.js';
import { Window } from '../../window/window.js';
import { ITEM_CHECK, ITEM_DROPDOWN, ITEM_NORMAL, ITEM_RADIO, ITEM_SEPARATOR } from '../menu/item-kinds.js';
import { Menu } from '../menu/menu.js';
import type { ToolBar } from './tool-bar.js';

const KINDS: readonly number[] = [ITEM_NORMAL, ITEM_CHECK, ITEM_RADIO, ITEM_DROPDOWN, ITEM_SEPARATOR];

function toBitmap(call: string, value: Bitmap | null): Bitmap | null {
  return value === null ? null : toInstance(call, value, Bitmap);
}

/** One entry of a tool bar: a button, a separator, a stretchable space or a control. The bar's methods make them. */
export class ToolBarTool {
  /** @internal */
  bar: ToolBar | null = null;
  /** @internal The state itself, without regard to the radio group. */
  isOn = false;
  /** @internal */
  stretches = false;
  readonly #id: number;
  readonly #kind: number;
  readonly #control: Window | null;
  #label: string;
  #bitmap: Bitmap | null;
  #disabledBitmap: Bitmap | null = null;
  #shortHelp = '';
  #longHelp = '';
  #clientData: unknown = null;
  #menu: Menu | null = null;
  #isEnabled = true;

  /** @internal */
  constructor(call: string, id: number, label: string, bitmap: Bitmap | null, kind: number, control?: Window) {
    if (!KINDS.includes(kind)) throw badArgument(call, 'ITEM_NORMAL, ITEM_CHECK, ITEM_RADIO or ITEM_DROPDOWN', kind);
    this.#label = toText(call, 'the label', label);
    this.#bitmap = toBitmap(call, bitmap);
    this.#id = id === ID_ANY ? Window.newControlId() : toInteger(call, 'the id', id);
    this.#kind = kind;
    this.#control = control ?? null;
  }

  /** The id that its events carry. */
  getId(): number {
    return this.#id;
  }

  /** Its `ITEM_*` kind. */
  getKind(): number {
    return this.#kind;
  }

  /** The bar that it is in, if any. */
  getToolBar(): ToolBar | null {
    return this.bar;
  }

  /** The control that it stands for, if any. */
  getControl(): Window | null {
    return this.#control;
  }

  /** Whether it is a button of any kind. */
  isButton(): boolean {
    return !this.isControl() && !this.isSeparator();
  }

  /** Whether it stands for a control. */
  isControl(): boolean {
    return this.#control !== null;
  }

  /** Whether it is a separator or a stretchable space. */
  isSeparator(): boolean {
    return this.#kind === ITEM_SEPARATOR;
  }

  /** Whether it is a stretchable space. */
  isStretchableSpace(): boolean {
    return this.stretches;
  }

  /** Whether it is a check or radio tool. */
  canBeToggled(): boolean {
    return this.#kind === ITEM_CHECK || this.#kind === ITEM_RADIO;
  }

  /** Whether it is on. */
  isToggled(): boolean {
    return this.isOn;
  }

  /** Turns it on or off, and sends no event. A radio tool goes off only when another goes on. Returns whether it changed. */
  toggle(on = !this.isOn): boolean {
    if (!this.canBeToggled() || this.isOn === Boolean(on) || (this.#kind === ITEM_RADIO && !on)) return false;
    this.isOn = Boolean(on);
    this.bar?.noteToggled(this);
    return true;
  }

  /** Whether the user can use it, if the bar is enabled. */
  isEnabled(): boolean {
    return this.#control?.isThisEnabled() ?? this.#isEnabled;
  }

  /** Enables or disables it. Returns whether that changed anything. */
  enable(enable = true): boolean {
    if (this.#control) return this.#control.enable(enable);
    if (this.#isEnabled === Boolean(enable)) return false;
    this.#isEnabled = Boolean(enable);
    this.bar?.refresh();
    return true;
  }

  /** The text that shows with `TB_TEXT`, and in the overflow menu. */
  getLabel(): string {
    return this.#label;
  }

  /** Sets the label. */
  setLabel(label: string): void {
    if (this.#label === toText('setLabel', 'the label', label)) return;
    this.#label = label;
    this.bar?.remeasure();
  }

  /** The icon, if any. */
  getNormalBitmap(): Bitmap | null {
    return this.#bitmap;
  }

  /** Sets the icon. */
  setNormalBitmap(bitmap: Bitmap | null): void {
    this.#bitmap = toBitmap('setNormalBitmap', bitmap);
    this.bar?.remeasure();
  }

  /** The icon while disabled, if it has one of its own. */
  getDisabledBitmap(): Bitmap | null {
    return this.#disabledBitmap;
  }

  /** Sets the icon while disabled. With null the normal one is faded. */
  setDisabledBitmap(bitmap: Bitmap | null): void {
    this.#disabledBitmap = toBitmap('setDisabledBitmap', bitmap);
    this.bar?.refresh();
  }

  /** The tooltip. */
  getShortHelp(): string {
    return this.#shortHelp;
  }

  /** Sets the tooltip. */
  setShortHelp(help: string): void {
    this.#shortHelp = toText('setShortHelp', 'the help', help);
  }

  /** The text for the status bar. */
  getLongHelp(): string {
    return this.#longHelp;
  }

  /** Sets the text for the status bar. */
  setLongHelp(help: string): void {
    this.#longHelp = toText('setLongHelp', 'the help', help);
  }

  /** The data that the program attached. */
  getClientData(): unknown {
    return this.#clientData;
  }

  /** Attaches any data. */
  setClientData(data: unknown): void {
    this.#clientData = data;
  }

  /** The menu that the arrow opens, if any. */
  getDropdownMenu(): Menu | null {
    return this.#menu;
  }

  /** Sets the menu that the arrow of a drop-down tool opens. */
  setDropdownMenu(menu: Menu | null): void {
    if (this.#kind !== ITEM_DROPDOWN) {
      throw new Error(`setDropdownMenu: tool ${this.#id} has no arrow; add it with the kind ITEM_DROPDOWN`);
    }
    this.#menu = menu === null ? null : toInstance('setDropdownMenu', menu, Menu);
  }
}
