import { clamp, containsPoint, intersectRects, type Point, type Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { localeChanged } from '../../locale/current.js';
import { drawBox, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { clientRect, rectToScreen } from '../../tree/coordinates.js';
import { NODE } from '../../tree/node.js';
import type { Window } from '../../window/window.js';
import { AnchoredPopup } from '../popup/anchored-popup.js';
import { drawItem, drawMenuLabel } from './menu-drawing.js';
import type { MenuItem } from './menu-item.js';
import { layOutMenu, type MenuLayout, type MenuRow } from './menu-layout.js';
import type { Menu } from './menu.js';

/** What a menu's window needs from whoever shows it. */
export interface MenuPopupListener {
  readonly showsMnemonics: boolean;
  /** The menu's items changed. */
  menuChanged(): void;
  /** The popup closed by itself. */
  popupLost(): void;
}

/** The window of one open menu. It draws and measures; input is the session's. Its geometry is in screen coordinates. */
export class MenuPopup extends AnchoredPopup {
  readonly menu: Menu;
  readonly #listener: MenuPopupListener;
  #layout: MenuLayout | null = null;
  #layoutTheme = theme();
  #highlighted: MenuItem | null = null;
  #scrolled = 0;

  constructor(parent: Window, menu: Menu, listener: MenuPopupListener) {
    super(parent, { name: 'menu', decorated: true });
    this.menu = menu;
    this.#listener = listener;
    this[NODE].isPart = true;
    this[NODE].onDestroy(
      menu.changed.on(() => {
        this.#layout = null;
        this.refresh();
        listener.menuChanged();
      }),
    );
    this[NODE].onDestroy(localeChanged.on(() => menu.changed.emit()));
    this.bind(EVT_PAINT, ({ dc }) => this.#paint(dc));
  }

  /** The rows and the size that the menu needs. */
  get menuLayout(): MenuLayout {
    if (this.#layoutTheme !== theme()) [this.#layout, this.#layoutTheme] = [null, theme()];
    return (this.#layout ??= layOutMenu(this.menu, theme().font));
  }

  /** The item under the highlight, if any. */
  get highlighted(): MenuItem | null {
    return this.#highlighted;
  }

  set highlighted(item: MenuItem | null) {
    for (const changed of [this.#highlighted, item]) {
      const row = this.#rowOf(changed);
      if (row) this.refreshRect(this.#rectOf(row));
    }
    this.#highlighted = item;
  }

  /** The area that the menu covers. */
  get bounds(): Rect {
    return rectToScreen(this[NODE]);
  }

  /** Whether the menu is taller than its window. */
  get isScrollable(): boolean {
    return this.menuLayout.size.height > clientRect(this[NODE]).height;
  }

  /** How many rows show at once. */
  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.#viewport.height / this.menuLayout.rowHeight));
  }

  /** The visible part of an item; null if it has none. */
  itemRect(item: MenuItem): Rect | null {
    const row = this.#rowOf(item);
    const rect = row && intersectRects(this.#rectOf(row), this.#viewport);
    return rect && rect.height > 0 ? rectToScreen(this[NODE], rect) : null;
  }

  /** The item at a point. Rows reach the menu's sides. */
  itemAt(point: Point): MenuItem | null {
    const inside = this.#toClient(point);
    if (!containsPoint(this.#viewport, inside)) return null;
    const y = inside.y + this.#shift;
    return this.menuLayout.rows.find(({ top, height }) => y >= top && y < top + height)?.item ?? null;
  }

  /** -1 on the upper scroll arrow, 1 on the lower, and 0 elsewhere. */
  arrowAt(point: Point): number {
    if (!this.isScrollable || !containsPoint(this.bounds, point)) return 0;
    const { y } = this.#toClient(point);
    const viewport = this.#viewport;
    return y < viewport.y ? -1 : Number(y >= viewport.y + viewport.height);
  }

  /** Scrolls down by so many pixels. Returns whether anything moved. */
  scrollItems(pixels: number): boolean {
    const before = this.#offset;
    this.#scrolled = clamp(before + pixels, 0, this.#maxOffset);
    if (this.#scrolled === before) return false;
    this.refresh();
    return true;
  }

  /** Scrolls an item into view. */
  reveal(item: MenuItem): void {
    const row = this.#rowOf(item);
    if (!row) return;
    const { y, height } = this.#rectOf(row);
    const viewport = this.#viewport;
    const { spacing } = theme().metrics;
    const [above, below] = [y - spacing - viewport.y, y + height + spacing - viewport.y - viewport.height];
    this.scrollItems(above < 0 ? above : Math.max(0, below));
  }

  override acceptsFocus(): boolean {
    return false;
  }

  override onDismissed(): void {
    this.#listener.popupLost();
  }

  /** The client area without the scroll arrows. */
  get #viewport(): Rect {
    const { width, height } = clientRect(this[NODE]);
    const arrow = this.isScrollable ? Math.min(theme().metrics.rowHeight - 4, height >> 2) : 0;
    return { x: 0, y: arrow, width, height: height - 2 * arrow };
  }

  get #maxOffset(): number {
    return Math.max(0, this.menuLayout.size.height - this.#viewport.height);
  }

  get #offset(): number {
    return Math.min(this.#scrolled, this.#maxOffset);
  }

  /** From the client area's coordinates to the layout's. */
  get #shift(): number {
    return Math.round(this.#offset) - this.#viewport.y;
  }

  #toClient(point: Point): Point {
    const { x, y } = this.bounds;
    return { x: point.x - x, y: point.y - y };
  }

  #rowOf(item: MenuItem | null): MenuRow | undefined {
    return item ? this.menuLayout.rows.find((row) => row.item === item) : undefined;
  }

  #rectOf({ top, height }: Pick<MenuRow, 'top' | 'height'>): Rect {
    const { spacing } = theme().metrics;
    return { x: spacing, y: top - this.#shift, width: this.#viewport.width - 2 * spacing, height };
  }

  #paint(dc: DC): void {
    const { colours, metrics, font } = theme();
    const layout = this.menuLayout;
    const viewport = this.#viewport;
    if (this.isScrollable) {
      const arrow = { ...viewport, y: 0, height: viewport.y };
      const colourFor = (canScroll: boolean): typeof colours.text => (canScroll ? colours.text : colours.disabledText);
      drawSymbol(dc, 'up', arrow, colourFor(this.#offset > 0), metrics.iconSize);
      const lower = { ...arrow, y: viewport.y + viewport.height };
      drawSymbol(dc, 'down', lower, colourFor(this.#offset < this.#maxOffset), metrics.iconSize);
      dc.setClippingRegion(viewport);
    }
    dc.setFont(font);
    if (layout.title) {
      const row = this.#rectOf({ top: metrics.spacing, height: layout.rowHeight });
      const area = { ...row, x: row.x + layout.labelLeft, width: row.width - layout.labelLeft - metrics.padding };
      drawMenuLabel(dc, { text: layout.title, mnemonic: '', mnemonicAt: -1 }, area, colours.dimText, false);
    }
    const shift = this.#shift;
    for (const row of layout.rows) {
      if (row.top + row.height - shift <= viewport.y) continue;
      if (row.top - shift >= viewport.y + viewport.height) break;
      const rect = this.#rectOf(row);
      if (row.item === this.#highlighted) drawBox(dc, rect, metrics.radius, colours.button);
      drawItem(dc, row.item, rect, layout, this.#listener.showsMnemonics);
    }
  }
}
