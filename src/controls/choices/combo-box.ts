import { rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { toText } from '../../base/arguments.js';
import { NOT_FOUND } from '../../base/ids.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { Event } from '../../events/event.js';
import { EVT_CHAR, EVT_KEY_DOWN, EVT_KEY_UP, type KeyEvent } from '../../events/key-events.js';
import { WXK_RETURN } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { EVT_TEXT, EVT_TEXT_ENTER, EVT_TEXT_MAXLEN } from '../../events/text-events.js';
import { EVT_SIZE, EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { drawSymbol, evenInset } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { BORDER_NONE } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { drawButtonFace, drawFieldFace } from '../parts/faces.js';
import { TE_PROCESS_ENTER } from '../text-ctrl/styles.js';
import { TextCtrl } from '../text-ctrl/text-ctrl.js';
import { DropDownControl } from './drop-down-control.js';
import type { ItemContainerOptions } from './item-container.js';

/** Style: the value is one of the items, and cannot be typed. Fixed at creation. */
export const CB_READONLY = 0x10;
/** Style: the list drops down. It always does. */
export const CB_DROPDOWN = 0x20;

/** The user selected another item of a combo box. The event has its index, text and client data. */
export const EVT_COMBOBOX = new EventType<CommandEvent>('EVT_COMBOBOX');
/** The list is about to open. A handler may still change the items. */
export const EVT_COMBOBOX_DROPDOWN = new EventType<CommandEvent>('EVT_COMBOBOX_DROPDOWN');
/** The list has closed. Any `EVT_TEXT` and `EVT_COMBOBOX` follow. */
export const EVT_COMBOBOX_CLOSEUP = new EventType<CommandEvent>('EVT_COMBOBOX_CLOSEUP');

const KEYS = new EventType('KEYS', [EVT_KEY_DOWN, EVT_CHAR, EVT_KEY_UP]);
const MIN_WIDTH = 120;

/** What the constructor of a combo box takes. */
export interface ComboBoxOptions extends ItemContainerOptions {
  /** The first text. */
  readonly value?: string;
  /** Shown dimly while there is no text. */
  readonly hint?: string;
}

/**
 * A text field with a list of strings to fill it from. With `CB_READONLY` the members that edit text do nothing.
 * Typing, picking and editing members send `EVT_TEXT`; Enter sends `EVT_TEXT_ENTER` with `TE_PROCESS_ENTER`. Where the
 * names of text and item members collide, the items win. `set` keeps typed text.
 */
export class ComboBox extends DropDownControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value', 'hint');
  }

  readonly #field: TextCtrl | null = null;
  #hint = '';

  constructor(parent: Window, options?: ComboBoxOptions) {
    super(parent, options, { name: 'comboBox' });
    if (!this.hasFlag(CB_READONLY)) this.#field = this.#createField();
    this.addChoices(options);
    this.changeValue(options?.value ?? '');
    this.setHint(options?.hint ?? '');
    this.finishCreating(options);
    this.#arrange();
  }

  /** The text. */
  getValue(): string {
    return this.#field?.getValue() ?? this.getStringSelection();
  }

  /** Does as `changeValue`, and sends `EVT_TEXT`. */
  setValue(value: string): void {
    if (this.#show('setValue', value)) this.sendCommand(EVT_TEXT, 0, this.getValue());
  }

  /** Sets the text, and selects the item that has it. A read-only box ignores text that is not an item's, or empty. */
  changeValue(value: string): void {
    this.#show('changeValue', value);
  }

  /** Opens the list. */
  popup(): void {
    this.openList();
  }

  /** Closes the list. */
  dismiss(): void {
    this.closeList();
  }

  /** Removes all the items, and the text. */
  override clear(): void {
    super.clear();
    this.#field?.changeValue('');
  }

  /** Selects an item and shows its text or, given two positions, selects that part of the text. */
  override setSelection(indexOrFrom: number, to?: number): void {
    if (to === undefined) super.setSelection(indexOrFrom);
    else this.#field?.setSelection(indexOrFrom, to);
  }

  /** The selected part of the text. */
  getTextSelection(): ReturnType<TextCtrl['getSelection']> {
    return this.#field?.getSelection() ?? { from: 0, to: 0 };
  }

  /** Whether there are no items. */
  isListEmpty(): boolean {
    return this.isEmpty();
  }

  /** Whether there is no text. */
  isTextEmpty(): boolean {
    return this.getValue() === '';
  }

  /** The text that shows while there is no other. */
  getHint(): string {
    return this.#hint;
  }

  /** Sets the text that shows while there is no other. Returns true. */
  setHint(hint: string): boolean {
    this.#hint = toText('setHint', 'the hint', hint);
    this.#field?.setHint(hint);
    this.invalidateBestSize();
    this.refresh();
    return true;
  }

  /** The text between two positions. */
  getRange(from: number, to: number): string {
    return this.#field?.getRange(from, to) ?? this.getValue().slice(from, to < 0 ? undefined : to);
  }

  /** The position after the last character. */
  getLastPosition(): number {
    return this.#field?.getLastPosition() ?? this.getValue().length;
  }

  /** Whether the user can type. */
  isEditable(): boolean {
    return this.#field?.isEditable() ?? false;
  }

  /** Allows or forbids typing. The list works either way. */
  setEditable(editable: boolean): void {
    this.#field?.setEditable(editable);
  }

  /** Limits how much the user can type; 0 lifts the limit. */
  setMaxLength(length: number): void {
    this.#field?.setMaxLength(length);
  }

  /** Adds text at the end. */
  appendText(text: string): void {
    this.#field?.appendText(text);
  }

  /** Puts text at the caret, in place of the selected text. */
  writeText(text: string): void {
    this.#field?.writeText(text);
  }

  /** Replaces the text between two positions. */
  replace(from: number, to: number, text: string): void {
    this.#field?.replace(from, to, text);
  }

  /** Removes the text between two positions. */
  remove(from: number, to: number): void {
    this.#field?.remove(from, to);
  }

  /** The caret's position. */
  getInsertionPoint(): number {
    return this.#field?.getInsertionPoint() ?? 0;
  }

  /** Moves the caret. */
  setInsertionPoint(position: number): void {
    this.#field?.setInsertionPoint(position);
  }

  /** Moves the caret to the end. */
  setInsertionPointEnd(): void {
    this.#field?.setInsertionPointEnd();
  }

  /** Selects all the text. */
  selectAll(): void {
    this.#field?.selectAll();
  }

  /** Selects none of the text. */
  selectNone(): void {
    this.#field?.selectNone();
  }

  /** Copies the selected text. */
  copy(): void {
    this.#field?.copy();
  }

  /** Moves the selected text to the clipboard. */
  cut(): void {
    this.#field?.cut();
  }

  /** Puts the clipboard's text at the caret, once it has arrived. */
  async paste(): Promise<void> {
    await this.#field?.paste();
  }

  /** Takes back the last edit. */
  undo(): void {
    this.#field?.undo();
  }

  /** Makes the last edit that was taken back again. */
  redo(): void {
    this.#field?.redo();
  }

  /** Whether `copy` would do anything. */
  canCopy(): boolean {
    return this.#field?.canCopy() ?? false;
  }

  /** Whether `cut` would do anything. */
  canCut(): boolean {
    return this.#field?.canCut() ?? false;
  }

  /** Whether `paste` would do anything. */
  canPaste(): boolean {
    return this.#field?.canPaste() ?? false;
  }

  /** Whether `undo` would do anything. */
  canUndo(): boolean {
    return this.#field?.canUndo() ?? false;
  }

  /** Whether `redo` would do anything. */
  canRedo(): boolean {
    return this.#field?.canRedo() ?? false;
  }

  /** @internal A field takes the focus for it. */
  override get passesFocusOn(): boolean {
    return this.hasField;
  }

  /** Fits the widest item, and leaves room to type. */
  override doGetBestSize(): Size {
    const { width, height } = super.doGetBestSize();
    return { width: this.hasField ? Math.max(MIN_WIDTH, width + theme().metrics.padding) : width, height };
  }

  /** Sets the font of the text and the list. */
  override setFont(...args: Parameters<Window['setFont']>): boolean {
    const isChanged = super.setFont(...args);
    if (this.hasField) this.#field?.setFont(...args);
    return isChanged;
  }

  /** Puts the focus in the field, if there is one. */
  override setFocus(): void {
    if (this.#field) this.#field.setFocus();
    else super.setFocus();
  }

  /** Sets the size of the font, by one of `WINDOW_VARIANT_*`. */
  override setWindowVariant(variant: number): void {
    this.#field?.setWindowVariant(variant);
    super.setWindowVariant(variant);
  }

  /** Sets the colour of the text. */
  override setForegroundColour(...args: Parameters<Window['setForegroundColour']>): boolean {
    if (this.hasField) this.#field?.setForegroundColour(...args);
    return super.setForegroundColour(...args);
  }

  /** Sets the colour of the face. */
  override setBackgroundColour(...args: Parameters<Window['setBackgroundColour']>): boolean {
    if (this.hasField) this.#field?.setBackgroundColour(...args);
    return super.setBackgroundColour(...args);
  }

  /** @internal Also asked while the base class is being constructed. */
  protected override get hasField(): boolean {
    return #field in this && this.#field !== null;
  }

  /** @internal */
  protected override get placeholder(): string {
    return this.#hint;
  }

  /** @internal */
  protected override get arrowRect(): Rect {
    if (!this.hasField) return super.arrowRect;
    const { width, height } = this.getClientSize();
    const side = Math.min(width, theme().metrics.controlHeight);
    return { x: width - side, y: 0, width: side, height };
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    if (!this.#field) return super.paintControl(dc);
    const { focusRingWidth, iconSize, radius } = theme().metrics;
    const [state, arrow] = [this.faceState, this.arrowRect];
    drawFieldFace(dc, rectOfSize(this.getClientSize()), {
      ...state,
      isFocused: this.hasFocus(),
      isInvalid: this.#field.isInvalid,
      colour: this.faceColour,
      box: this[NODE].attributes.box,
    });
    drawButtonFace(dc, evenInset(dc, arrow, focusRingWidth + 1), {
      ...state,
      isFlat: true,
      radius: radius - focusRingWidth,
    });
    drawSymbol(dc, 'down', arrow, this.inkColour, iconSize);
  }

  /** @internal */
  protected override handleClosedKey(event: KeyEvent): void {
    const isEnter = !this.#field && withoutKeypad(event.getKeyCode()) === WXK_RETURN && this.hasFlag(TE_PROCESS_ENTER);
    if (isEnter) event.skip(!this.sendCommand(EVT_TEXT_ENTER, this.getSelection(), this.getValue()));
    else super.handleClosedKey(event);
  }

  /** @internal Null if it is read-only. */
  get textField(): TextCtrl | null {
    return this.#field;
  }

  /** @internal */
  protected override listToggled(isOpen: boolean): void {
    this.sendCommand(isOpen ? EVT_COMBOBOX_DROPDOWN : EVT_COMBOBOX_CLOSEUP);
  }

  /** @internal */
  protected itemPicked(index: number): void {
    this.selectItem(index);
    this.#field?.selectAll();
    this.sendCommand(EVT_TEXT, 0, this.getValue());
    // That handler may have destroyed the control, or changed its items.
    if (!this[NODE].isDying && this.getSelection() !== NOT_FOUND) this.sendItemEvent(EVT_COMBOBOX, this.getSelection());
  }

  /** @internal */
  protected override selectItem(index: number): void {
    super.selectItem(index);
    this.#field?.changeValue(this.items.textAt(index));
  }

  /** @internal */
  protected override itemRenamed(index: number): void {
    super.itemRenamed(index);
    if (index === this.getSelection()) this.selectItem(index);
  }

  /** Returns false if the value was ignored. */
  #show(call: string, value: string): boolean {
    // Among equal items a read-only box takes the first, as in wxGTK.
    const isSelected = this.#field && this.getSelection() !== NOT_FOUND && this.getStringSelection() === value;
    const index = isSelected ? this.getSelection() : this.findString(toText(call, 'the value', value), true);
    if (!this.#field && index === NOT_FOUND && value !== '') return this.setStringSelection(value);
    this.markSelected(index);
    this.#field?.changeValue(value);
    return true;
  }

  #createField(): TextCtrl {
    const field = new TextCtrl(this, { style: BORDER_NONE | (this[NODE].style & TE_PROCESS_ENTER) });
    field[NODE].isPart = true;
    field.bind(EVT_TEXT, () => {
      if (field.getValue() !== this.getStringSelection()) this.markSelected(NOT_FOUND);
      this.sendCommand(EVT_TEXT, 0, field.getValue());
    });
    for (const type of [EVT_TEXT_ENTER, EVT_TEXT_MAXLEN]) {
      field.bind(type, (event) => {
        // Left unhandled, Enter goes on to the default button; the parents have had the event already.
        event.stopPropagation();
        event.skip(!this.sendCommand(type, this.getSelection(), field.getValue()));
      });
    }
    field.bind(KEYS, (event) => {
      event.setId(this.getId());
      event.setEventObject(this);
      event.skip(!this[NODE].send(event));
    });
    const arrange = (event: Event): void => {
      this.#arrange();
      event.skip();
    };
    this.bind(EVT_SIZE, arrange);
    this.bind(EVT_SYS_COLOUR_CHANGED, arrange);
    return field;
  }

  /** The field stays clear of the outline and its round corners. */
  #arrange(): void {
    const { focusRingWidth, padding } = theme().metrics;
    const { x, height } = this.arrowRect;
    this.#field?.setSize({
      x: padding,
      y: focusRingWidth,
      width: Math.max(0, x - padding),
      height: Math.max(0, height - 2 * focusRingWidth),
    });
  }
}
