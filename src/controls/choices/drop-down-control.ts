import { rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { NOT_FOUND } from '../../base/ids.js';
import { EventType } from '../../events/event-type.js';
import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import { isShortcut, modifierOf, withoutKeypad } from '../../events/keys/key-traits.js';
import { MOD_ALT, MOD_NONE } from '../../events/keys/modifiers.js';
import {
  EVT_ENTER_WINDOW,
  EVT_LEAVE_WINDOW,
  EVT_LEFT_DCLICK,
  EVT_LEFT_DOWN,
  EVT_LEFT_UP,
} from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { EVT_MOVE, EVT_SIZE } from '../../events/window-events.js';
import { setFocusVisible } from '../../input/focus/focus.js';
import { takesInput } from '../../input/hit-test.js';
import { endComposition } from '../../input/text/input-method.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import { Control } from '../control.js';
import { drawButtonFace, radiusIn } from '../parts/faces.js';
import { TypeAhead } from '../rows/type-ahead.js';
import { DropDown } from './drop-down.js';
import { indexAfterSplice, withItems, type ItemContainerOptions } from './item-container.js';
import { drawItemText } from './item-drawing.js';

/** Style: a choice or combo box keeps its items in the locale's alphabetical order, and `insert` throws. */
export const CB_SORT = 0x8;

const PAGE = 10;
const MIN_TEXT_WIDTH = 40;
const PRESS = new EventType('PRESS', [EVT_LEFT_DOWN, EVT_LEFT_DCLICK]);
const HOVER = new EventType('HOVER', [EVT_ENTER_WINDOW, EVT_LEAVE_WINDOW]);
const PLACE = new EventType('PLACE', [EVT_MOVE, EVT_SIZE] as EventType[]);

/** The base of `Choice` and `ComboBox`: a face that shows one item, and opens a list of them all. */
export abstract class DropDownControl extends withItems(Control, CB_SORT) {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'choices');
  }

  #selection: number = NOT_FOUND;
  #dropDown: DropDown | null = null;
  /** The open list follows the control. A closed one listens to nothing, so layout need send no events. */
  #stopRefitting: (() => void) | null = null;
  #typeAhead: TypeAhead | null = null;
  #isHovered = false;
  #isTouched = false;

  /** @internal */
  constructor(parent: Window, options: ItemContainerOptions | undefined, kind: WindowKind) {
    super(parent, options, kind);
    this.bind(PRESS, (event) => this.#onPress(event));
    this.bind(EVT_LEFT_UP, (event) => {
      const { x, y } = event.getPosition();
      const { width, height } = this.getClientSize();
      if (this.#endTouch() && x >= 0 && y >= 0 && x < width && y < height) this.openList();
    });
    this.bind(EVT_MOUSE_PRESS_CANCELLED, () => void this.#endTouch());
    this.bind(HOVER, (event) => {
      this.#isHovered = event.getEventType() === EVT_ENTER_WINDOW;
      this.refresh();
      event.skip();
    });
    this.bind(EVT_KEY_DOWN, (event) => this.handleClosedKey(event));
  }

  /** The item under the highlight while the list is open, and the selected one otherwise. */
  getCurrentSelection(): number {
    return this.#dropDown?.list.highlighted ?? this.#selection;
  }

  /** Whether the list is open. */
  isPopupShown(): boolean {
    return this.#dropDown !== null;
  }

  /** @internal The list, while it is open. */
  get openedList(): DropDown['list'] | null {
    return this.#dropDown?.list ?? null;
  }

  /** @internal Chooses an item as the user would, closing the list if it is open. */
  pickAsUser(index: number): void {
    if (this.#dropDown) this.#dropDown.close(index);
    else this.#pick(index);
  }

  /** False: it has a face of its own. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** True: the parent shows in its round corners. */
  override hasTransparentBackground(): boolean {
    return true;
  }

  /** @internal Whether typed text goes to a field, and not to finding items. */
  protected get hasField(): boolean {
    return false;
  }

  /** @internal The user picked an item other than the selected one. */
  protected abstract itemPicked(index: number): void;

  /** @internal The list opened or closed. The control may be destroyed afterwards. */
  protected listToggled(_isOpen: boolean): void {}

  /** @internal Opens the list, if the control can take input and has items. */
  protected openList(isByPress = false): void {
    const node = this[NODE];
    if (this.#dropDown || !takesInput(node)) return;
    if (!this.hasFocus() && this.acceptsFocusRecursively()) this.setFocus();
    // A handler may fill the list now.
    if (!node.isDying) this.listToggled(true);
    if (node.isDying || this.#dropDown) return;
    if (this.items.count === 0 || !takesInput(node)) return this.listToggled(false);
    this.#typeAhead = null;
    this.#dropDown = new DropDown({
      window: this,
      items: this.items,
      selection: () => this.#selection,
      textWidth: () => this.itemsWidth(),
      onKey: (stroke) => this.#onOpenKey(stroke),
      onClosed: (chosen) => this.#onClosed(chosen),
    });
    this.#stopRefitting = this.bind(PLACE, (event) => {
      this.#dropDown?.refit();
      event.skip();
    });
    this.refresh();
    this.#dropDown.open(isByPress);
  }

  /** @internal Closes the list without a choice. */
  protected closeList(): void {
    this.#dropDown?.close();
  }

  /** @internal Acts on a key while the list is closed, or skips the event. */
  protected handleClosedKey(event: KeyEvent): void {
    const [code, modifiers] = [withoutKeypad(event.getKeyCode()), event.getModifiers()];
    const text = this.hasField ? '' : event.getText();
    const isSpace = text === ' ' && !this.#typeAhead?.isActive;
    if (isSpace || togglesList(code, modifiers)) {
      if (event.isAutoRepeat()) return;
      // A composition would keep the arrows and Enter from the list.
      endComposition();
      return this[NODE].isDying ? undefined : this.openList();
    }
    const target = this.#targetOf(code, modifiers, text, this.#selection, PAGE);
    if (target === null) event.skip();
    else this.#pick(target);
  }

  /** @internal Where the chevron is. */
  protected get arrowRect(): Rect {
    const { width, height } = this.getClientSize();
    const { iconSize, padding } = theme().metrics;
    const side = Math.min(width, iconSize + padding + 4);
    return { x: width - side, y: 0, width: side, height };
  }

  /** @internal */
  protected get faceState(): { isHovered: boolean; isPressed: boolean; isEnabled: boolean } {
    const isPressed = this.#isTouched || this.#dropDown !== null;
    return { isHovered: this.#isHovered, isPressed, isEnabled: this[NODE].isEnabled };
  }

  /** @internal The background colour, if the program set one. */
  protected get faceColour(): Colour | null {
    return this[NODE].attributes.background ? this.getBackgroundColour() : null;
  }

  /** @internal The text on the face while nothing is selected. */
  protected get placeholder(): string {
    return '';
  }

  /** Fits the widest item. */
  override doGetBestSize(): Size {
    const { controlHeight, padding, iconSize, spacing } = theme().metrics;
    const text = Math.max(MIN_TEXT_WIDTH, this.itemsWidth(), this.getTextExtent(this.placeholder).width);
    return {
      width: Math.ceil(text) + 2 * padding + iconSize + 4 + spacing,
      height: Math.max(controlHeight, this.getCharHeight() + 2 * spacing),
    };
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { colours, metrics } = theme();
    const rect = rectOfSize(this.getClientSize());
    const arrow = this.arrowRect;
    drawButtonFace(dc, rect, { ...this.faceState, colour: this.faceColour, box: this[NODE].attributes.box });
    drawSymbol(dc, 'down', arrow, this.inkColour, metrics.iconSize);
    const isHint = this.#selection === NOT_FOUND;
    const text = isHint ? this.placeholder : this.items.textAt(this.#selection);
    dc.setTextForeground(isHint && this[NODE].isEnabled ? colours.dimText : this.inkColour);
    drawItemText(dc, text, { ...rect, x: metrics.padding, width: arrow.x - metrics.padding });
    this.paintFocusRing(dc, rect, radiusIn(this[NODE].attributes.box, rect));
  }

  /** @internal */
  protected itemsSpliced(at: number, removed: number, added: number): void {
    this.#selection = indexAfterSplice(this.#selection, at, removed, added);
    this.#dropDown?.list.spliceItems(at, removed, added);
    this.#dropDown?.refit();
    if (removed > 0) this.refresh();
  }

  /** @internal */
  protected itemRenamed(_index: number): void {
    this.#dropDown?.list.refresh();
    this.#dropDown?.refit();
    this.refresh();
  }

  /** @internal */
  protected selectedItem(): number {
    return this.#selection;
  }

  /** @internal */
  protected selectItem(index: number): void {
    this.markSelected(index);
  }

  /** @internal Changes the selection, and nothing that follows from it. */
  protected markSelected(index: number): void {
    if (index === this.#selection) return;
    this.#selection = index;
    this.#dropDown?.list.highlight(index, 'reveal');
    this.#dropDown?.list.refresh();
    this.refresh();
  }

  /** A finger opens the list as it lifts, since it may have come to scroll the parent. */
  #onPress(event: MouseEvent): void {
    if (!event.isFromTouch()) return this.openList(true);
    this.#isTouched = true;
    this.refresh();
  }

  #endTouch(): boolean {
    const wasTouched = this.#isTouched;
    this.#isTouched = false;
    if (wasTouched) this.refresh();
    return wasTouched;
  }

  #onClosed(chosen: number): void {
    const node = this[NODE];
    const item = this.items.all[chosen];
    this.#stopRefitting?.();
    this.#dropDown = this.#typeAhead = this.#stopRefitting = null;
    if (node.isDying) return;
    this.refresh();
    this.listToggled(false);
    // A handler may have moved or removed the item.
    if (item && !node.isDying) this.#pick(this.items.all.indexOf(item));
  }

  #pick(index: number): void {
    if (index !== NOT_FOUND && index !== this.#selection) this.itemPicked(index);
  }

  #onOpenKey({ keyCode, modifiers, text = '', isRepeat }: KeyStroke): boolean {
    const dropDown = this.#dropDown;
    const code = withoutKeypad(keyCode);
    if (!dropDown || modifierOf(code)) return false;
    const { list } = dropDown;
    const typed = this.hasField || isShortcut(modifiers) ? '' : text;
    const isSpace = typed === ' ' && !this.#typeAhead?.isActive;
    setFocusVisible(true);
    if (code === keys.WXK_ESCAPE) dropDown.close();
    else if (isSpace || code === keys.WXK_RETURN || togglesList(code, modifiers)) {
      if (!isRepeat) dropDown.close(list.highlighted);
    } else if (code === keys.WXK_TAB) {
      dropDown.close(list.highlighted);
      return false;
    } else {
      const target = this.#targetOf(code, modifiers, typed, list.highlighted, list.rowsPerPage());
      if (target === null && this.hasField) {
        dropDown.close();
        return false;
      }
      if (target !== null && target !== NOT_FOUND) list.highlight(target, 'reveal');
    }
    return true;
  }

  /** The item that a key leads to, which may be `NOT_FOUND`; null if the key is not for the list. */
  #targetOf(code: number, modifiers: number, text: string, from: number, page: number): number | null {
    const { items } = this;
    if (text >= ' ' && code !== keys.WXK_DELETE) {
      return (this.#typeAhead ??= new TypeAhead()).find(text, from, items.count, (index) => items.textAt(index));
    }
    const steps: Partial<Record<number, number>> = {
      [keys.WXK_UP]: -1,
      [keys.WXK_DOWN]: 1,
      [keys.WXK_PAGEUP]: -page,
      [keys.WXK_PAGEDOWN]: page,
      ...(this.hasField ? {} : { [keys.WXK_HOME]: -Infinity, [keys.WXK_END]: Infinity }),
    };
    const step = modifiers === MOD_NONE ? steps[code] : undefined;
    if (step === undefined) return null;
    this.#typeAhead = null;
    return Math.min(Math.max(from + step, 0), items.count - 1);
  }
}

function togglesList(code: number, modifiers: number): boolean {
  if (modifiers === MOD_ALT) return code === keys.WXK_DOWN || code === keys.WXK_UP;
  return modifiers === MOD_NONE && code === keys.WXK_F4;
}
