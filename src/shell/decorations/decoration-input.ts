import { XdgToplevelResizeEdge as Edge } from '../../../protocols/generated/xdg-shell.js';
import { MOUSE_BTN_LEFT, MOUSE_BTN_RIGHT } from '../../events/mouse-event-types.js';
import { CURSOR_ARROW } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { activateRoot } from '../../input/focus/activation.js';
import { distance, mirrorPixel, type Spot } from '../../input/hit-test.js';
import type { InputInterceptor, InterceptedInput } from '../../input/interceptors.js';
import { ClickCounter } from '../../input/pointer/pointer-clicks.js';
import type { InputRouters } from '../../input/routers.js';
import type { Host } from '../../tree/host.js';
import { isBlocked } from '../../tree/modality.js';
import type { Decorations } from './decorations.js';
import { edgesAt, titlePartAt, type TitleButton } from './look.js';

/** How far a press on the title must travel to be a drag and not a click. */
const POINTER_SLOP = 4;
const FINGER_SLOP = 10;

const CURSOR_NAMES = new Map<Edge, string>([
  [Edge.Top, 'n-resize'],
  [Edge.Bottom, 's-resize'],
  [Edge.Left, 'w-resize'],
  [Edge.Right, 'e-resize'],
  [Edge.TopLeft, 'nw-resize'],
  [Edge.TopRight, 'ne-resize'],
  [Edge.BottomLeft, 'sw-resize'],
  [Edge.BottomRight, 'se-resize'],
]);

/** A host's decorations, and what the user can do with them. */
export interface DecorationTarget {
  readonly decorations: Decorations;
  beginMove(spot: Spot): void;
  beginResize(edges: Edge, spot: Spot): void;
  showWindowMenu(spot: Spot): void;
  /** A double click on the title counts as the maximise button. */
  click(button: TitleButton): void;
}

interface Press {
  readonly spot: Spot;
  readonly finger: number | null;
  readonly part: TitleButton | 'title';
}

const inputs = new WeakMap<InputRouters, DecorationInput>();

/** Has the pointer and fingers work a host's decorations. */
export function routeDecorationInput(routers: InputRouters, host: Host, target: DecorationTarget): void {
  let input = inputs.get(routers);
  if (!input) {
    inputs.set(routers, (input = new DecorationInput(routers)));
    routers.interceptors.add(input);
  }
  input.targets.set(host, target);
}

/** One for all windows, so that it is older than any menu's or modal dialog's interceptor, and is asked after them. */
class DecorationInput implements InputInterceptor {
  readonly targets = new WeakMap<Host, DecorationTarget>();
  readonly #routers: InputRouters;
  readonly #cursors = new Map<Edge, Cursor>();
  readonly #clicks = new ClickCounter(2 * FINGER_SLOP);
  #press: Press | null = null;
  #lit: Decorations | null = null;

  constructor(routers: InputRouters) {
    this.#routers = routers;
  }

  intercept(input: InterceptedInput): boolean {
    const { kind, spot, finger } = input;
    // Another interceptor may have swallowed the release, or the surface may have gone before it.
    const isPointerUp = finger === null && !this.#routers.pointer.state.leftIsDown();
    if (this.#press?.spot.input.surface.isDisposed || (this.#press?.finger === null && isPointerUp)) this.#endPress();
    // Between an attached dialog and its parent, a drag changes hosts with no `leave`.
    const { host } = kind !== 'down' && this.#press?.finger === finger ? this.#press.spot : spot;
    const target = this.targets.get(host);
    if (!target || kind === 'scroll') return false;
    if (kind === 'down') return this.#down(target, input);
    if (this.#press?.finger === finger) return this.#follow(target, this.#press, input);
    if (finger === null) {
      const isFree = kind === 'up' || (kind === 'move' && isPointerUp && !this.#routers.capture.holder);
      this.#light(target, isFree ? this.#partAt(target, spot) : null, false);
    }
    return false;
  }

  cursorAt(spot: Spot): Cursor | null {
    const target = this.targets.get(spot.host);
    if (!target) return null;
    const edges = this.#edgesAt(target, spot);
    if (edges === Edge.None && !this.#partAt(target, spot)) return null;
    let cursor = this.#cursors.get(edges);
    if (!cursor) this.#cursors.set(edges, (cursor = new Cursor(CURSOR_NAMES.get(edges) ?? CURSOR_ARROW)));
    return cursor;
  }

  #down(target: DecorationTarget, { spot, button, finger }: InterceptedInput): boolean {
    const edges = this.#edgesAt(target, spot);
    const part = this.#partAt(target, spot);
    if ((!part && edges === Edge.None) || this.#routers.capture.holder) return false;
    if (finger === null && !this.#press && this.#routers.pointer.state.leftIsDown()) return false;
    this.#endPress();
    if (button === MOUSE_BTN_RIGHT && part) target.showWindowMenu(spot);
    if (button !== MOUSE_BTN_LEFT) return true;
    activateRoot(spot.host.root);
    if (!part) target.beginResize(edges, spot);
    else if (part === 'title' && this.#clicks.press(spot.host.root, button, spot) % 2 === 0) target.click('maximize');
    else {
      this.#press = { spot, finger, part };
      this.#light(target, part, true);
    }
    return true;
  }

  #follow(target: DecorationTarget, press: Press, { kind, spot, button, finger }: InterceptedInput): boolean {
    const part = spot.host === press.spot.host ? this.#partAt(target, spot) : null;
    if (kind === 'leave') this.#endPress();
    else if (kind === 'up') {
      if (button !== MOUSE_BTN_LEFT) return false;
      this.#endPress();
      if (finger === null) this.#light(target, part, false);
      if (part === press.part && part !== 'title') target.click(part);
    } else if (press.part !== 'title') this.#light(target, part === press.part ? part : null, true);
    else if (distance(spot.onScreen, press.spot.onScreen) > (finger === null ? POINTER_SLOP : FINGER_SLOP)) {
      this.#endPress();
      this.#clicks.reset();
      target.beginMove(press.spot);
    }
    return true;
  }

  #endPress(): void {
    if (this.#press) this.targets.get(this.#press.spot.host)?.decorations.setHighlight(null);
    this.#press = null;
  }

  #light({ decorations }: DecorationTarget, part: Press['part'] | null, isPressed: boolean): void {
    if (this.#lit !== decorations) this.#lit?.setHighlight(null);
    this.#lit = part && decorations;
    decorations.setHighlight(part && part !== 'title' ? { button: part, isPressed } : null);
  }

  /** A disabled or blocked window can be moved, and nothing else. */
  #partAt({ decorations }: DecorationTarget, { host: { root }, inRoot }: Spot): Press['part'] | null {
    const part = titlePartAt(
      decorations.look,
      root.rect,
      root.isMirrored ? mirrorPixel(inRoot, root.rect.width) : inRoot,
    );
    return part && (!root.isEnabled || isBlocked(root)) ? 'title' : part;
  }

  #edgesAt({ decorations }: DecorationTarget, { host: { root }, inRoot }: Spot): Edge {
    return root.isEnabled && !isBlocked(root) ? edgesAt(decorations.look, root.rect, inRoot) : Edge.None;
  }
}
