import { XdgToplevelResizeEdge as Edge } from '../../../protocols/generated/xdg-shell.js';
import { clamp, containsPoint, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { ButtonLayout } from '../../theme/desktop-look.js';

/** A button in the title bar. */
export type TitleButton = 'help' | 'minimize' | 'maximize' | 'close';

/** All that decides how a window's own decorations look and where their parts are. */
export interface Look {
  /** 0 for no title bar. */
  readonly titleHeight: number;
  readonly title: string;
  /** From left to right. */
  readonly buttons: readonly TitleButton[];
  /** How many of them are at the left end. */
  readonly leftCount: number;
  readonly hasShadow: boolean;
  /** Of the top corners. */
  readonly radius: number;
  /** Whether the edges can be dragged. */
  readonly hasGrips: boolean;
  readonly isActive: boolean;
  readonly isMaximized: boolean;
}

/** No decorations. */
export const BARE: Look = {
  titleHeight: 0,
  title: '',
  buttons: [],
  leftCount: 0,
  hasShadow: false,
  radius: 0,
  hasGrips: false,
  isActive: false,
  isMaximized: false,
};

/** How far outside the window its edges can be grabbed. */
export const GRIP_WIDTH = 10;
/** How far along an edge a corner's grip goes. */
const CORNER_REACH = 16;

/** The buttons in a desktop's order, without those that it leaves out. No desktop places Help. */
export function arrangeButtons(
  offered: readonly TitleButton[],
  layout?: ButtonLayout,
): Pick<Look, 'buttons' | 'leftCount'> {
  if (!layout) return { buttons: offered, leftCount: 0 };
  const among = (names: readonly string[]): Set<TitleButton> =>
    new Set(names.flatMap((name) => offered.filter((button) => button === name)));
  return { buttons: [...among([...layout.left, 'help', ...layout.right])], leftCount: among(layout.left).size };
}

/** The area that each button answers in. Those that do not fit are left out, the close button last. */
export function buttonAreas({ buttons, leftCount, titleHeight }: Look, windowWidth: number): [TitleButton, Rect][] {
  const width = titleHeight - 4;
  return buttons
    .map((button, index): [TitleButton, Rect] => {
      const x = index < leftCount ? 2 + index * width : windowWidth - 2 - (buttons.length - index) * width;
      return [button, { x, y: 0, width, height: titleHeight }];
    })
    .filter(([, { x }], index) => (index < leftCount ? x + width <= windowWidth : x >= leftCount * width));
}

/** The part of the title bar at a point, which is given from the window's outer corner. */
export function titlePartAt(look: Look, { width }: Size, point: Point): TitleButton | 'title' | null {
  if (!containsPoint({ x: 0, y: 0, width, height: look.titleHeight }, point)) return null;
  // In the screen's corner, the outermost button reaches to the very edge.
  const aim = look.hasShadow ? point : { x: clamp(point.x, 2, width - 3), y: point.y };
  return buttonAreas(look, width).find(([, area]) => containsPoint(area, aim))?.[0] ?? 'title';
}

/** The edges that a drag from a point would move. */
export function edgesAt(look: Look, { width, height }: Size, { x, y }: Point): Edge {
  const outside = Math.max(-x, -y, x - width, y - height);
  if (!look.hasGrips || outside > GRIP_WIDTH || containsPoint({ x: 0, y: 0, width, height }, { x, y }))
    return Edge.None;
  const side = (at: number, length: number, low: Edge, high: Edge): Edge => {
    const reach = Math.min(CORNER_REACH, length / 3);
    if (at < reach) return low;
    return at >= length - reach ? high : Edge.None;
  };
  return (side(x, width, Edge.Left, Edge.Right) | side(y, height, Edge.Top, Edge.Bottom)) as Edge;
}
