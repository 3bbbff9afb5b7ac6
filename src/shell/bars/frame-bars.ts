import { insetRect, NO_INSETS, rectOfSize, uniformInsets, type Insets, type Rect } from '../../../render/geometry.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { borderWidth } from '../../tree/painting/borders.js';
import { sendSizeEvent, setRect, updateInsets } from '../../tree/placement.js';
import { treeSignals } from '../../tree/signals.js';
import { setShown } from '../../tree/structure.js';
import type { Window } from '../../window/window.js';
import { FULLSCREEN_NOMENUBAR, FULLSCREEN_NOSTATUSBAR, FULLSCREEN_NOTOOLBAR } from '../frames/frame-styles.js';
import type { TopLevelWindow } from '../frames/top-level-window.js';
import { keyboardHeights } from '../hosts/keyboard-room.js';
import type { MenuBar } from '../menu/menu-bar.js';
import { barSignals } from './bar.js';
import type { StatusBar } from './status-bar.js';
import { StatusHelp } from './status-help.js';
import { TB_BOTTOM, TB_RIGHT, TB_VERTICAL } from './styles.js';
import type { ToolBar } from './tool-bar.js';

interface Bars {
  menu: MenuBar | null;
  status: StatusBar | null;
  tool: ToolBar | null;
}

type Role = keyof Bars;
type Side = keyof Insets;

/** From the frame's edge inwards. */
const ROLES: readonly Role[] = ['menu', 'status', 'tool'];

/** The frame's bars that each bar is among. */
const holders = new WeakMap<WindowNode, FrameBars>();

function sideOf(role: Role, { style }: WindowNode): Side {
  if (role !== 'tool') return role === 'menu' ? 'top' : 'bottom';
  if (style & TB_RIGHT) return 'right';
  if (style & TB_VERTICAL) return 'left';
  return style & TB_BOTTOM ? 'bottom' : 'top';
}

function across(side: Side): 'width' | 'height' {
  return side === 'left' || side === 'right' ? 'width' : 'height';
}

function strip(area: Rect, side: Side, thickness: number): Rect {
  if (side === 'right') return { ...area, x: area.x + area.width - thickness, width: thickness };
  if (side === 'bottom') return { ...area, y: area.y + area.height - thickness, height: thickness };
  return { ...area, [across(side)]: thickness };
}

/** Keeps a frame's menu bar, tool bar and status bar in place around its client area. */
export class FrameBars {
  static {
    const update = (node: WindowNode): void => holders.get(node)?.update();
    barSignals.changed.on(update);
    treeSignals.restored.on(update);
    treeSignals.withdrawn.on((node) => {
      const holder = holders.get(node);
      holder?.help.end(node);
      if (holder && node.isDying) holder.#drop(node);
      holder?.update();
    });
    treeSignals.reparented.on((node) => {
      const holder = holders.get(node);
      if (holder) holder.#drop(node);
      holder?.update();
    });
    barSignals.resized.on((node) => {
      const holder = holders.get(node);
      if (holder) holder.#noteResized(node);
    });
  }

  readonly bars: Bars = { menu: null, status: null, tool: null };
  readonly help = new StatusHelp(() => this.bars.status);
  readonly #frame: TopLevelWindow;
  /** The thickness that the program gave a bar with `setSize`. */
  readonly #chosen = new WeakMap<WindowNode, { width?: number; height?: number }>();
  /** The bars that full screen has dealt with, and whether it hid them. */
  readonly #suppressed = new Map<WindowNode, boolean>();
  #strips: { node: WindowNode; side: Side; thickness: number }[] = [];
  #isBusy = false;

  constructor(frame: TopLevelWindow) {
    this.#frame = frame;
  }

  /** Puts a child of the frame in a role, or nothing. The bar that had the role becomes an ordinary child. */
  set<R extends Role>(role: R, bar: Bars[R]): void {
    const old: Window | null = this.bars[role];
    if (old) this.#drop(old[NODE]);
    this.bars[role] = bar;
    if (bar) {
      bar[NODE].isInFrameArea = true;
      holders.set(bar[NODE], this);
    }
    this.update();
  }

  /** Follows a change in the bars; if the client area changes with it, the frame gets a size event. */
  update(): void {
    const frame = this.#frame[NODE];
    if (this.#isBusy || frame.isDying) return;
    if (this.reserve()) sendSizeEvent(frame);
    else this.place();
  }

  /** Takes the room that the bars need from the client area. Returns whether that changed it. */
  reserve(): boolean {
    const frame = this.#frame[NODE];
    const insets = { ...NO_INSETS };
    const flags = this.#frame.fullScreenFlags;
    const hiders = { menu: FULLSCREEN_NOMENUBAR, status: FULLSCREEN_NOSTATUSBAR, tool: FULLSCREEN_NOTOOLBAR };
    this.#strips = ROLES.flatMap((role) => {
      const node = this.bars[role]?.[NODE];
      if (!node) return [];
      this.#quietly(() => this.#suppress(node, (flags & hiders[role]) !== 0));
      if (!node.isShown || node.isDying) return [];
      const side = sideOf(role, node);
      const thickness = this.#chosen.get(node)?.[across(side)] ?? node.window.getEffectiveMinSize()[across(side)];
      insets[side] += thickness;
      return [{ node, side, thickness }];
    });
    (frame.reservations ??= new Map()).set(this, insets);
    return updateInsets(frame);
  }

  /** Moves the bars into the room that `reserve` took. */
  place(): void {
    const frame = this.#frame[NODE];
    const inside = insetRect(rectOfSize(frame.rect), uniformInsets(borderWidth(frame)));
    let area = insetRect(inside, this.#frame.decorationInsets);
    area = insetRect(area, { ...NO_INSETS, bottom: keyboardHeights.get(frame) ?? 0 });
    this.#quietly(() => {
      for (const { node, side, thickness } of this.#strips) {
        if (!node.isDying) setRect(node, strip(area, side, thickness));
        area = insetRect(area, { ...NO_INSETS, [side]: thickness });
      }
    });
  }

  #quietly(change: () => void): void {
    const wasBusy = this.#isBusy;
    this.#isBusy = true;
    try {
      change();
    } finally {
      this.#isBusy = wasBusy;
    }
  }

  /** Hides a bar once for full screen, so that the program can still show it there. */
  #suppress(node: WindowNode, isSuppressed: boolean): void {
    const wasShown = this.#suppressed.get(node);
    if (isSuppressed === (wasShown !== undefined)) return;
    if (isSuppressed) this.#suppressed.set(node, node.isShown);
    else this.#suppressed.delete(node);
    if (isSuppressed || wasShown) setShown(node, !isSuppressed);
  }

  #noteResized(node: WindowNode): void {
    const placed = this.#strips.find((each) => each.node === node);
    if (this.#isBusy || !placed) return;
    const dimension = across(placed.side);
    if (node.rect[dimension] !== placed.thickness) this.#chosen.set(node, { [dimension]: node.rect[dimension] });
    this.update();
  }

  #drop(node: WindowNode): void {
    if (this.bars.status?.[NODE] === node) this.help.end();
    for (const role of ROLES) if (this.bars[role]?.[NODE] === node) this.bars[role] = null;
    holders.delete(node);
    node.isInFrameArea = false;
    if (this.#suppressed.get(node) && !node.isDying) setShown(node, true);
    this.#suppressed.delete(node);
  }
}
