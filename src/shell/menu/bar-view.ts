import { containsPoint, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { fontMetrics, lineWidth } from '../../../render/text/measure.js';
import { ID_ANY } from '../../base/ids.js';
import { MOD_ALT } from '../../events/keys/modifiers.js';
import { EVT_LEAVE_WINDOW, EVT_LEFT_DCLICK, EVT_LEFT_DOWN, EVT_MOTION } from '../../events/mouse-event-types.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { EVT_CONTEXT_MENU } from '../../events/pointer-events.js';
import { EVT_SIZE } from '../../events/window-events.js';
import { focusChanged } from '../../input/focus/focus.js';
import { takesInput } from '../../input/hit-test.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { runtime } from '../../runtime/runtime.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import { clientRect, fromScreen, rectToScreen } from '../../tree/coordinates.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { sendCommand } from './commands.js';
import { ITEM_NORMAL } from './item-kinds.js';
import type { MenuBar } from './menu-bar.js';
import { drawMenuLabel } from './menu-drawing.js';
import { MenuItem } from './menu-item.js';
import { currentMenuSession, MenuSession } from './menu-session.js';
import { matchMnemonic, type MenuStrip } from './menu-strip.js';
import { Menu } from './menu.js';

/** Between the bar's edge and its titles' boxes. */
const INSET = 3;

/** A title in the bar's client area. */
interface Title {
  readonly menu: Menu;
  readonly rect: Rect;
}

/** Draws a menu bar, and opens its menus. Those that do not fit become submenus of a last title, an arrow. */
export class BarView implements MenuStrip {
  readonly #bar: MenuBar;
  readonly #node: WindowNode;
  /** Only lends its items their submenus, which stay the bar's. */
  readonly #overflow = new Menu();
  #hovered: Menu | null = null;
  /** Set while Alt is held. */
  #stopUnderlining: (() => void) | null = null;

  constructor(bar: MenuBar) {
    this.#bar = this.#overflow.bar = bar;
    this.#node = bar[NODE];
    bar.bind(EVT_PAINT, ({ dc }) => this.#paint(dc));
    bar.bind(EVT_SIZE, (event) => {
      event.skip();
      this.menusChanged();
    });
    bar.bind(EVT_MOTION, (event) => this.#hover(this.#menuInClientAt(event.getPosition())));
    bar.bind(EVT_LEAVE_WINDOW, () => this.#hover(null));
    for (const type of [EVT_LEFT_DOWN, EVT_LEFT_DCLICK]) {
      bar.bind(type, (event) => {
        const menu = this.#menuInClientAt(event.getPosition());
        if (menu) this.open(menu, false);
      });
    }
    // A finger that rests on an open title asks for no context menu.
    bar.bind(EVT_CONTEXT_MENU, (event) => event.skip(this.session === null));
    this.#node.onDestroy(() => this.#stopUnderlining?.());
  }

  /** The size that shows every title. */
  get bestSize(): Size {
    const { rowHeight, spacing } = theme().metrics;
    const height = Math.max(rowHeight, Math.ceil(fontMetrics(this.#bar.getFont()).height) + spacing) + 2 * INSET + 1;
    return { width: this.#bar.menus.reduce((sum, menu) => sum + this.#widthOf(menu), 2 * INSET), height };
  }

  /** The session of this bar's open menu, if any. */
  get session(): MenuSession | null {
    const session = currentMenuSession();
    return session?.strip === this ? session : null;
  }

  /** See `MenuStrip`. */
  openableMenus(): Menu[] {
    return this.#titles()
      .map(({ menu }) => menu)
      .filter((menu) => this.#bar.isMenuEnabled(menu));
  }

  /** See `MenuStrip`. */
  titleRect(menu: Menu): Rect | null {
    const title = this.#titles().find((each) => each.menu === menu);
    return title && this.#bar.isMenuEnabled(menu) ? rectToScreen(this.#node, title.rect) : null;
  }

  /** See `MenuStrip`. */
  menuAt(point: Point): Menu | null {
    return this.#menuInClientAt(fromScreen(this.#node, point));
  }

  /** See `MenuStrip`. */
  openByMnemonic(stroke: KeyStroke): boolean {
    const menus = this.#bar.menus.filter((menu) => this.#bar.isMenuEnabled(menu));
    const matches = matchMnemonic(menus, (menu) => parseLabel(menu.getTitle()).mnemonic, stroke);
    const menu = matches[(matches.findIndex((each) => each === this.session?.rootMenu) + 1) % matches.length];
    return menu !== undefined && this.open(menu, true);
  }

  /** See `MenuStrip`. */
  repaint(): void {
    if (!this.#node.isDying) this.#bar.refresh();
  }

  /** The menus, their titles or the room for them changed. */
  menusChanged(): void {
    this.repaint();
    if (this.session?.rootMenu === this.#overflow) this.session.end();
    else this.session?.menuChanged();
  }

  /** Opens a menu, through the arrow if it has no title on show. Returns false if the bar takes no input. */
  open(menu: Menu, isByKey: boolean): boolean {
    if (!takesInput(this.#node)) return false;
    const shown = this.#titles().map((title) => title.menu);
    if (!this.session) this.#fillOverflow(this.#bar.menus.filter((each) => !shown.includes(each)));
    const session =
      this.session ?? new MenuSession(this.#node, this, (choice) => choice && sendCommand(choice.menu, choice.item));
    if (session.isOver) return true;
    this.#hovered = null;
    session.openFromStrip(shown.includes(menu) ? menu : this.#overflow, isByKey);
    const [popup] = session.popups;
    const item = this.#overflow.items.find((each) => each.getSubMenu() === menu);
    if (popup && item) {
      session.highlight(popup, item);
      if (session.openSubMenu(popup)) session.highlightFirst();
    }
    return true;
  }

  /** Underlines the mnemonics until Alt is released. */
  underlineWhileAltIsHeld(): void {
    if (this.#stopUnderlining) return;
    const stop = (): void => {
      for (const each of stops) each();
      this.#stopUnderlining = null;
      this.repaint();
    };
    const stops = [
      focusChanged.on(stop),
      runtime().input.keyboard.intercept(({ modifiers }) => {
        if (!(modifiers & MOD_ALT)) stop();
        return false;
      }),
    ];
    this.#stopUnderlining = stop;
    this.repaint();
  }

  #fillOverflow(menus: readonly Menu[]): void {
    this.#overflow.items = menus.map((menu) => {
      const item = new MenuItem(null, ID_ANY, menu.getTitle(), '', ITEM_NORMAL, menu);
      item.enable(this.#bar.isMenuEnabled(menu));
      item.owner = this.#overflow;
      return item;
    });
  }

  #widthOf(menu: Menu): number {
    return Math.ceil(lineWidth(parseLabel(menu.getTitle()).text, this.#bar.getFont())) + 2 * theme().metrics.padding;
  }

  #titles(): Title[] {
    if (this.#node.isDying) return [];
    const { width: room, height } = clientRect(this.#node);
    const { iconSize, padding } = theme().metrics;
    const arrowWidth = this.bestSize.width > room ? iconSize + 2 * padding : 0;
    const titles: Title[] = [];
    let x = INSET;
    for (const menu of this.#bar.menus) {
      const fits = x + this.#widthOf(menu) + arrowWidth + INSET <= room;
      const width = fits ? this.#widthOf(menu) : arrowWidth;
      titles.push({ menu: fits ? menu : this.#overflow, rect: { x, y: 0, width, height } });
      if (!fits) break;
      x += width;
    }
    return titles;
  }

  #menuInClientAt(point: Point): Menu | null {
    const menu = this.#titles().find(({ rect }) => containsPoint(rect, point))?.menu;
    return menu && this.#bar.isMenuEnabled(menu) ? menu : null;
  }

  #hover(menu: Menu | null): void {
    if (menu === this.#hovered) return;
    this.#hovered = menu;
    this.repaint();
  }

  #paint(dc: DC): void {
    const { colours, metrics } = theme();
    const { session } = this;
    const { width, height } = clientRect(this.#node);
    const underline = session?.showsMnemonics === true || this.#stopUnderlining !== null;
    drawRule(dc, { x: 0, y: height - 1, width, height: 1 }, colours.separator, 'end');
    dc.setFont(this.#bar.getFont());
    for (const { menu, rect } of this.#titles()) {
      const box = { ...rect, y: INSET, height: height - 2 * INSET - 1 };
      const isEnabled = this.#node.isEnabled && this.#bar.isMenuEnabled(menu);
      const colour = isEnabled ? this.#bar.getForegroundColour() : colours.disabledText;
      if (menu === session?.rootMenu) drawBox(dc, box, metrics.radius, colours.button);
      else if (menu === this.#hovered && isEnabled) drawBox(dc, box, metrics.radius, colours.hover);
      if (menu === this.#overflow) drawSymbol(dc, 'down', box, colour, metrics.iconSize);
      else drawMenuLabel(dc, parseLabel(menu.getTitle()), { ...box, x: box.x + metrics.padding }, colour, underline);
    }
  }
}
