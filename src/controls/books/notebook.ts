import { containsPoint, type Insets, type Point, type Size } from '../../../render/geometry.js';
import { ImageList, type DC, type Font } from '../../../render/index.js';
import { toInstance, toPoint } from '../../base/arguments.js';
import { NOT_FOUND } from '../../base/ids.js';
import { EVT_NAVIGATION_KEY } from '../../events/focus-events.js';
import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import { MOD_CONTROL } from '../../events/keys/modifiers.js';
import { EVT_MOUSE_EVENTS, EVT_MOUSEWHEEL } from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { setFocusVisible } from '../../input/focus/focus.js';
import type { Spot } from '../../input/hit-test.js';
import { axisOf, touchDragClaims, touchScrollers, type TouchDrag } from '../../input/touch/touch-drags.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { theme } from '../../theme/theme.js';
import { keyIn, rightwardsIn } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { showsMnemonics } from '../parts/mnemonic-keys.js';
import { BookCtrlBase } from './book-ctrl.js';
import * as styles from './styles.js';
import { TabMnemonics } from './tab-mnemonics.js';
import { paintTabs } from './tab-painting.js';
import { TabStrip, type Arrow } from './tab-strip.js';

/** Pages with a row or a column of tabs to choose among them. */
export class Notebook extends BookCtrlBase {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #mnemonics = new TabMnemonics(this);
  #images: ImageList | null = null;
  #measured: { readonly strip: TabStrip; readonly charHeight: number; readonly theme: object } | null = null;
  #isStale = false;
  #hasBeenPainted = false;
  #hovered: number | Arrow | null = null;
  #pressed: number | Arrow | null = null;

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'notebook' });
    this.bind(EVT_MOUSE_EVENTS, (event) => event.skip(!this.#onMouse(event)));
    this.bind(EVT_MOUSE_PRESS_CANCELLED, () => this.#setPointer(null, null));
    this.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#onKey(event)));
    this.bind(EVT_NAVIGATION_KEY, (event) => {
      if (event.isWindowChange() && this.getPageCount() > 1) this.advanceSelection(event.getDirection());
      else event.skip();
    });
    this.bind(EVT_SYS_COLOUR_CHANGED, (event) => {
      event.skip();
      this.#lookChanged();
    });
    touchDragClaims.set(this[NODE], (offset, start) => this.#claimDrag(axisOf(offset), start));
    touchScrollers.set(this[NODE], (start) => this.#scrollsFrom(start));
  }

  /** The images that pages refer to by index, or null. */
  getImageList(): ImageList | null {
    return this.#images;
  }

  /** Sets the images that pages refer to by index. */
  setImageList(images: ImageList | null): void {
    this.#images = images === null ? null : toInstance('setImageList', images, ImageList);
    this.#lookChanged();
  }

  /** The same as `setImageList`. */
  assignImageList(images: ImageList | null): void {
    this.setImageList(images);
  }

  /** 1: tabs that do not fit scroll. */
  getRowCount(): number {
    return 1;
  }

  /** The tab at a point, or `NOT_FOUND`, and one of the `BK_HITTEST_*` flags. */
  override hitTest(point: Point): { page: number; flags: number } {
    const at = toPoint('hitTest', point);
    const page = this.strip.partAt(at);
    const tab = typeof page === 'number' && this.strip.tabs[page];
    if (!tab) {
      const isOnPage = this.getPageCount() > 0 && containsPoint(this.pageRect, at);
      return { page: NOT_FOUND, flags: isOnPage ? styles.BK_HITTEST_ONPAGE : styles.BK_HITTEST_NOWHERE };
    }
    const { icon, text } = this.strip.contentOf(tab);
    if (icon && containsPoint(icon, at)) return { page, flags: styles.BK_HITTEST_ONICON };
    return { page, flags: containsPoint(text, at) ? styles.BK_HITTEST_ONLABEL : styles.BK_HITTEST_ONITEM };
  }

  /** Sets the text of a page's tab, in which `&` marks a mnemonic. Returns true. */
  override setPageText(index: number, text: string): boolean {
    super.setPageText(index, text);
    this.placePage();
    return true;
  }

  /** Sets a page's image; -1 is none. Returns true. */
  override setPageImage(index: number, image: number): boolean {
    super.setPageImage(index, image);
    this.placePage();
    return true;
  }

  /** Sets the font, which the tabs follow. */
  override setFont(font: Font | null): boolean {
    const isChanged = super.setFont(font);
    if (isChanged && #images in this) this.#lookChanged();
    return isChanged;
  }

  /** Tabs move to another side at once. */
  override setWindowStyleFlag(style: number): void {
    super.setWindowStyleFlag(style);
    if (!this[NODE].isDying) this.#lookChanged();
  }

  /** What holds the largest page and the longest tab. */
  override doGetBestSize(): Size {
    const size = super.doGetBestSize();
    const { isVertical, leastLength } = this.strip;
    const side = isVertical ? 'height' : 'width';
    return { ...size, [side]: Math.max(size[side], leastLength + this.getWindowBorderSize()[side]) };
  }

  /** Tab stops at the tabs, if there are any. */
  override acceptsFocusFromKeyboard(): boolean {
    return this.getPageCount() > 0 && super.acceptsFocusFromKeyboard();
  }

  /** @internal Ctrl+PageUp and Ctrl+PageDown come here before a list in the page can take them. */
  override handleShortcutKey(stroke: KeyStroke): boolean {
    const forward = stroke.keyCode === keys.WXK_PAGEDOWN;
    const isPageKey = stroke.modifiers === MOD_CONTROL && (forward || stroke.keyCode === keys.WXK_PAGEUP);
    if (!isPageKey || this.getPageCount() < 2) return super.handleShortcutKey(stroke);
    this.advanceSelection(forward);
    return true;
  }

  /** @internal */
  override arrangeFrameArea(): void {
    if (#images in this) {
      // Scrolling that an earlier, smaller size called for means nothing to a user who never saw it.
      if (!this.#hasBeenPainted) this.strip.offset = 0;
      this.strip.reveal(this.getSelection());
      this.refresh();
      super.arrangeFrameArea();
    }
  }

  /** @internal */
  protected override get pageInsets(): Insets {
    return this.strip.insets;
  }

  /** @internal */
  protected override pagesChanged(): void {
    super.pagesChanged();
    this.#isStale = true;
    this.#hovered = this.#pressed = null;
    this.#mnemonics.update(this.pages);
    this.refresh();
  }

  /** @internal */
  protected override selectionChanged(): void {
    this.#scroll((strip) => strip.reveal(this.getSelection()));
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    if (this.getPageCount() === 0) return;
    this.#hasBeenPainted = true;
    paintTabs(dc, this.strip, {
      selection: this.getSelection(),
      hovered: this.#hovered,
      pressed: this.#pressed,
      ink: this.inkColour,
      isEnabled: this[NODE].isEnabled,
      showsFocus: this.showsFocusRing,
      showsMnemonics: showsMnemonics(this),
      imageOf: (index) => this.#images?.getBitmap(this.getPageImage(index)) ?? null,
    });
  }

  /** @internal The tabs as they are laid out. */
  get strip(): TabStrip {
    const old = this.#measured;
    const charHeight = this.getCharHeight();
    if (old && !this.#isStale && old.charHeight === charHeight && old.theme === theme()) return old.strip;
    const strip = new TabStrip(this, this.pages, this.#images?.getSize() ?? null, old?.strip.offset ?? 0);
    strip.reveal(this.getSelection());
    this.#measured = { strip, charHeight, theme: theme() };
    this.#isStale = false;
    return strip;
  }

  #lookChanged(): void {
    this.pagesChanged();
    this.placePage();
  }

  #scroll(change: (strip: TabStrip) => void): void {
    change(this.strip);
    this.refreshRect(this.strip.rect);
  }

  #setPointer(hovered: number | Arrow | null, pressed: number | Arrow | null): void {
    if (hovered === this.#hovered && pressed === this.#pressed) return;
    [this.#hovered, this.#pressed] = [hovered, pressed];
    this.refreshRect(this.strip.rect);
  }

  /** A mouse acts on the press; a finger on the release, since it may go on to scroll. */
  #onMouse(event: MouseEvent): boolean {
    const point = event.getPosition();
    const isWheel = event.getEventType() === EVT_MOUSEWHEEL;
    const scrolls = isWheel && this.strip.maxOffset > 0 && containsPoint(this.strip.rect, point);
    if (scrolls) {
      const { x, y } = event.getPixelDelta();
      this.#scroll((strip) => (strip.offset += x * rightwardsIn(this[NODE]) + y));
    }
    const part = event.leaving() ? null : this.strip.partAt(point);
    const isPress = event.leftDown() || event.leftDClick();
    const acts = event.isFromTouch() ? event.leftUp() && part === this.#pressed : isPress;
    this.#setPointer(part, isPress ? part : event.leftUp() ? null : this.#pressed);
    if (!acts || part === null) return scrolls;
    if (typeof part === 'number') this.setSelection(part);
    else this.#scroll((strip) => strip.page(part));
    return true;
  }

  #scrollsFrom(start: Spot): boolean {
    return this.strip.maxOffset > 0 && containsPoint(this.strip.rect, this.screenToClient(start.onScreen));
  }

  #claimDrag(axis: 'x' | 'y', start: Spot): TouchDrag | null {
    const { isVertical, offset } = this.strip;
    if (axis !== (isVertical ? 'y' : 'x') || !this.#scrollsFrom(start)) return null;
    const sign = isVertical ? 1 : rightwardsIn(this[NODE]);
    const move = ({ onScreen }: Spot): void =>
      this.#scroll((strip) => (strip.offset = offset + sign * (start.onScreen[axis] - onScreen[axis])));
    return { move, end: move, cancel: () => undefined };
  }

  #onKey(event: KeyEvent): boolean {
    const last = this.getPageCount() - 1;
    if (last < 0 || event.hasAnyModifiers()) return false;
    const { side, isVertical } = this.strip;
    const code = keyIn(this[NODE], event.getKeyCode());
    const inwards = { top: keys.WXK_DOWN, bottom: keys.WXK_UP, left: keys.WXK_RIGHT, right: keys.WXK_LEFT }[side];
    const at = this.getSelection();
    if (code === (isVertical ? keys.WXK_UP : keys.WXK_LEFT)) this.setSelection(Math.max(0, at - 1));
    else if (code === (isVertical ? keys.WXK_DOWN : keys.WXK_RIGHT)) this.setSelection(Math.min(last, at + 1));
    else if (code === keys.WXK_HOME) this.setSelection(0);
    else if (code === keys.WXK_END) this.setSelection(last);
    else if (code === inwards) this.getCurrentPage()?.setFocusFromKbd();
    else return false;
    setFocusVisible(true);
    return true;
  }
}
