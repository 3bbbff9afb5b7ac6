import type { Point, Size } from '../../../render/geometry.js';
import type { Colour, DC, Font } from '../../../render/index.js';
import { badArgument, toInteger, toPoint, toText } from '../../base/arguments.js';
import { foldCase } from '../../base/fold-case.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { Event } from '../../events/event.js';
import { EVT_CHAR, EVT_KEY_DOWN, EVT_KEY_UP } from '../../events/key-events.js';
import { WXK_DOWN, WXK_UP } from '../../events/keys/key-codes.js';
import { EVT_SIZE, EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { ToolTip } from '../../window/tool-tip.js';
import type { Window } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import { drawGroupFrame, groupInsets, groupSizeFor } from '../statics/static-box.js';
import { RadioButton } from './radio-button.js';

/** Radio box style: `majorDimension` counts columns, and items fill row by row. This is the default. */
export const RA_SPECIFY_COLS = 0x4;
/** Radio box style: `majorDimension` counts rows, and items fill column by column. */
export const RA_SPECIFY_ROWS = 0x8;
/** The same as `RA_SPECIFY_COLS`. */
export const RA_HORIZONTAL = RA_SPECIFY_COLS;
/** The same as `RA_SPECIFY_ROWS`. */
export const RA_VERTICAL = RA_SPECIFY_ROWS;

/** The user selected an item of a `RadioBox`. The event has its index and its text. */
export const EVT_RADIOBOX = new EventType<CommandEvent>('EVT_RADIOBOX');

const KEYS = new EventType('KEYS', [EVT_KEY_DOWN, EVT_CHAR, EVT_KEY_UP]);
const REARRANGING = new EventType<Event>('REARRANGING', [EVT_SIZE, EVT_SYS_COLOUR_CHANGED]);

/** What the constructor of a radio box takes. */
export interface RadioBoxOptions extends ControlOptions {
  /** The items' labels, in which `&` marks a mnemonic. */
  readonly choices?: readonly string[];
  /** The most columns, or with `RA_SPECIFY_ROWS` rows. The default, 0, is as many as there are items. */
  readonly majorDimension?: number;
}

/** An item, which looks as its box does and leaves the events to it. */
class RadioItem extends RadioButton {
  override getFont(): Font {
    return boxOf(this).getFont();
  }

  override getForegroundColour(): Colour {
    return boxOf(this).getForegroundColour();
  }

  protected override announceChoice(): void {
    boxOf(this).announceSelection();
  }

  protected override orderFor(arrow: number): readonly RadioButton[] {
    return boxOf(this).itemsInOrder(arrow === WXK_UP || arrow === WXK_DOWN);
  }
}

/** A titled group of radio buttons, in rows and columns. The first is selected at the start. */
export class RadioBox extends Control {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'choices', 'majorDimension');
  }

  readonly #items: readonly RadioItem[];
  readonly #major: number;

  constructor(parent: Window, options?: RadioBoxOptions) {
    const call = `new ${new.target.name}`;
    const choices: unknown = options?.choices ?? [];
    if (!Array.isArray(choices)) throw badArgument(call, 'choices as an array of strings', choices);
    const labels = Array.from(choices, (choice) => toText(call, 'each choice', choice));
    const major = toInteger(call, 'majorDimension', options?.majorDimension ?? 0);
    if (major < 0) throw badArgument(call, 'a majorDimension of 0 or more', major);
    super(parent, options, { name: 'radioBox', style: RA_SPECIFY_COLS });
    this.#major = Math.max(1, Math.min(major || labels.length, labels.length));
    this.#items = labels.map((label) => new RadioItem(this, { label }));
    for (const item of this.#items) {
      item[NODE].isPart = true;
      item.bind(KEYS, (event) => event.skip(!this[NODE].send(event)));
    }
    this.bind(REARRANGING, (event) => {
      this.#arrange();
      event.skip();
    });
    this.finishCreating(options);
    this.#arrange();
  }

  /** The number of items. */
  getCount(): number {
    return this.#items.length;
  }

  /** The number of columns. */
  getColumnCount(): number {
    return this.#lineCount(!this.hasFlag(RA_SPECIFY_ROWS));
  }

  /** The number of rows. */
  getRowCount(): number {
    return this.#lineCount(this.hasFlag(RA_SPECIFY_ROWS));
  }

  /** The index of the selected item; -1 if there are no items. */
  getSelection(): number {
    return this.#items.findIndex((item) => item.getValue());
  }

  /** Selects an item, and sends no event. */
  setSelection(index: number): void {
    const item = this.#item('setSelection', index);
    item.setValue(true);
    if (this.hasFocus()) item.setFocus();
  }

  /** The text of the selected item; empty if there are no items. */
  getStringSelection(): string {
    return this.#items[this.getSelection()]?.getLabelText() ?? '';
  }

  /** Selects the item that `findString` finds. Returns whether there was one. */
  setStringSelection(text: string): boolean {
    const index = this.findString(toText('setStringSelection', 'the text', text));
    if (index >= 0) this.setSelection(index);
    return index >= 0;
  }

  /** An item's text, without its `&` marks. */
  getString(index: number): string {
    return this.#item('getString', index).getLabelText();
  }

  /** The text of every item. */
  getStrings(): string[] {
    return this.#items.map((item) => item.getLabelText());
  }

  /** Sets an item's label. Call the parent's `layout` if the box should change its size. */
  setString(index: number, label: string): void {
    this.#item('setString', index).setLabel(toText('setString', 'the label', label));
    this.invalidateBestSize();
    this.#arrange();
  }

  /** The index of the first item with this text, or -1. */
  findString(text: string, isCaseSensitive = false): number {
    const fold = (value: string): string => (isCaseSensitive ? value : foldCase(value));
    return this.getStrings()
      .map(fold)
      .indexOf(fold(toText('findString', 'the text', text)));
  }

  /** Enables or disables the box or, given an index, one item. Returns whether that changed anything. */
  override enable(enable?: boolean): boolean;
  override enable(index: number, enable?: boolean): boolean;
  override enable(first: boolean | number = true, enable = true): boolean {
    return typeof first === 'number' ? this.enableItem(first, enable) : super.enable(first);
  }

  /** Shows or hides the box or, given an index, one item. Returns whether that changed anything. */
  override show(show?: boolean): boolean;
  override show(index: number, show?: boolean): boolean;
  override show(first: boolean | number = true, show = true): boolean {
    return typeof first === 'number' ? this.showItem(first, show) : super.show(first);
  }

  /** Enables or disables an item. Returns whether that changed anything. */
  enableItem(index: number, enable = true): boolean {
    return this.#item('enableItem', index).enable(enable);
  }

  /** Shows or hides an item, which keeps its place and may stay selected. Returns whether that changed anything. */
  showItem(index: number, show = true): boolean {
    return this.#item('showItem', index).show(show);
  }

  /** Whether the item is enabled, whatever the box is. */
  isItemEnabled(index: number): boolean {
    return this.#item('isItemEnabled', index)[NODE].isThisEnabled;
  }

  /** Whether the item is shown, whatever the box is. */
  isItemShown(index: number): boolean {
    return this.#item('isItemShown', index).isShown();
  }

  /** The item's own tool tip, or null. */
  getItemToolTip(index: number): ToolTip | null {
    return this.#item('getItemToolTip', index).getToolTip();
  }

  /** Gives an item a tool tip in place of the box's; an empty one removes it. */
  setItemToolTip(index: number, text: string): void {
    this.#item('setItemToolTip', index).setToolTip(toText('setItemToolTip', 'the text', text) || null);
  }

  /** The item's own help text. */
  getItemHelpText(index: number): string {
    return this.#item('getItemHelpText', index).getHelpText();
  }

  /** Sets what context help says about an item. */
  setItemHelpText(index: number, text: string): void {
    this.#item('setItemHelpText', index).setHelpText(toText('setItemHelpText', 'the text', text));
  }

  /** The index of the shown item at a point in client coordinates, or -1. */
  getItemFromPoint(point: Point): number {
    const { x, y } = toPoint('getItemFromPoint', point);
    return this.#items.findIndex(({ [NODE]: { isShown, rect } }) => {
      return isShown && x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
    });
  }

  /** Whether any item is shown and enabled. */
  override acceptsFocus(): boolean {
    return super.acceptsFocus() && this.#itemToFocus() !== undefined;
  }

  /** Focuses the selected item, or else the first that is shown and enabled. */
  override setFocus(): void {
    this.#itemToFocus()?.setFocus();
  }

  /** @internal */
  protected override labelChanged(): void {
    super.labelChanged();
    this.#arrange();
  }

  /** Sets the font of the title and the items. */
  override setFont(font: Font | null): boolean {
    const isChanged = super.setFont(font);
    if (#items in this) this.#arrange();
    return isChanged;
  }

  /** The same as `setFont`, since the items are parts of the box. */
  override setOwnFont(font: Font | null): void {
    this.setFont(font);
  }

  /** Room for the title, the frame and every item. */
  override doGetBestSize(): Size {
    const { widths, height } = this.#measureCells();
    const width = widths.reduce((sum, each) => sum + each, 0) + Math.max(0, widths.length - 1) * columnGap();
    return this.clientToWindowSize(groupSizeFor(this, { width, height: height * this.getRowCount() }));
  }

  /** @internal Tells the program that the user changed the selection. */
  announceSelection(): void {
    this.sendCommand(EVT_RADIOBOX, this.getSelection(), this.getStringSelection());
  }

  /** @internal The items column by column, or row by row. */
  itemsInOrder(isByColumn: boolean): RadioButton[] {
    const lineOf = (item: RadioItem): number => this.#cellOf(this.#items.indexOf(item))[isByColumn ? 'column' : 'row'];
    return [...this.#items].sort((one, other) => lineOf(one) - lineOf(other));
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    drawGroupFrame(dc, this);
  }

  #item(call: string, index: number): RadioItem {
    const item = this.#items[toInteger(call, 'the index', index)];
    if (item) return item;
    throw new RangeError(`${call}: there is no item ${index}; use an index from 0 and below ${this.#items.length}`);
  }

  #itemToFocus(): RadioItem | undefined {
    const usable = this.#items.filter((item) => item[NODE].isShown && item[NODE].isThisEnabled);
    return usable.find((item) => item.getValue()) ?? usable[0];
  }

  #lineCount(isMajor: boolean): number {
    return isMajor ? Math.min(this.#major, this.#items.length) : Math.ceil(this.#items.length / this.#major);
  }

  #cellOf(index: number): { row: number; column: number } {
    const [across, along] = [index % this.#major, Math.floor(index / this.#major)];
    return this.hasFlag(RA_SPECIFY_ROWS) ? { row: across, column: along } : { row: along, column: across };
  }

  #measureCells(): { widths: number[]; height: number } {
    const widths: number[] = [];
    let height = 0;
    for (const [index, item] of this.#items.entries()) {
      const { column } = this.#cellOf(index);
      const size = item.doGetBestSize();
      widths[column] = Math.max(widths[column] ?? 0, size.width);
      height = Math.max(height, size.height);
    }
    return { widths, height };
  }

  #arrange(): void {
    const { widths, height } = this.#measureCells();
    const { left, top, right } = groupInsets(this);
    const room = this.getClientSize().width - left - right - (widths.length - 1) * columnGap();
    // Too narrow a box takes from every column alike.
    const scale = Math.min(1, Math.max(0, room) / widths.reduce((sum, each) => sum + each, 0));
    const fitted = widths.map((width) => Math.floor(width * scale));
    for (const [index, item] of this.#items.entries()) {
      const { row, column } = this.#cellOf(index);
      const x = fitted.slice(0, column).reduce((sum, each) => sum + each + columnGap(), left);
      item.setSize({ x, y: top + row * height, width: fitted[column] ?? 0, height });
    }
  }
}

function boxOf(item: RadioItem): RadioBox {
  return item[NODE].parent?.window as RadioBox;
}

function columnGap(): number {
  return theme().metrics.spacing;
}
