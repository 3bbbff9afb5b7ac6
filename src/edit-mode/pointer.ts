import { containsPoint, intersectRects, isEmpty, type Point, type Rect } from '../../render/geometry.js';
import type { EventType } from '../events/event-type.js';
import {
  EVT_LEFT_DCLICK,
  EVT_LEFT_DOWN,
  EVT_LEFT_UP,
  EVT_MOTION,
  EVT_MOUSEWHEEL,
  EVT_RIGHT_DCLICK,
  EVT_RIGHT_DOWN,
} from '../events/mouse-event-types.js';
import type { MouseEvent } from '../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../events/pointer-events.js';
import { Cursor } from '../input/cursor/cursor.js';
import { placeFocus } from '../input/focus/focus.js';
import { distance } from '../input/hit-test.js';
import { touchDragClaims } from '../input/touch/touch-drags.js';
import { rightwardsIn } from '../tree/direction.js';
import { NODE, type WindowNode } from '../tree/node.js';
import type { Window } from '../window/window.js';
import { Change } from './change.js';
import type { Editor } from './editor.js';
import { EditClickEvent, EVT_EDIT_LEFT_CLICK, EVT_EDIT_RIGHT_CLICK } from './events.js';
import { handleRect, HANDLES, rectBetween, type Handle } from './geometry.js';
import { handleSide } from './marks.js';

/** How far a press must travel to be a drag. */
const POINTER_SLOP = 3;
const FINGER_SLOP = 8;

/** What lies at a point. */
interface Target {
  readonly item: WindowNode | null;
  readonly handle: Handle | null;
}

interface Press extends Target {
  readonly start: Point;
  readonly isAdding: boolean;
  /** The selection before the press. */
  readonly selection: readonly WindowNode[];
  isDrag: boolean;
  change: Change | null;
  band: Rect | null;
}

/** Turns the glass's mouse events into selections, moves and resizes. Any event that it sends may end the mode. */
export class EditPointer {
  readonly #editor: Editor;
  readonly #glass: Window;
  #press: Press | null = null;
  #cursorName = '';

  constructor(editor: Editor, glass: Window) {
    this.#editor = editor;
    this.#glass = glass;
    for (const type of [EVT_LEFT_DOWN, EVT_LEFT_DCLICK]) glass.bind(type, (event) => this.#onDown(event));
    for (const type of [EVT_RIGHT_DOWN, EVT_RIGHT_DCLICK]) glass.bind(type, (event) => this.#onRightDown(event));
    glass.bind(EVT_MOTION, (event) => this.#onMotion(event));
    glass.bind(EVT_LEFT_UP, (event) => this.#onUp(event));
    glass.bind(EVT_MOUSE_PRESS_CANCELLED, () => this.cancel());
    // Scrolling would move the items from under the drag.
    glass.bind(EVT_MOUSEWHEEL, (event) => event.skip(!this.#press));
    touchDragClaims.set(glass[NODE], () => 'keep');
  }

  /** Whether the left button or a finger is down. */
  get isPressed(): boolean {
    return this.#press !== null;
  }

  /** The rubber band, while there is one. */
  get band(): Rect | null {
    return this.#press?.band ?? null;
  }

  /** Ends the press, and undoes its drag. */
  cancel(): void {
    const press = this.#press;
    this.#press = null;
    press?.change?.cancel();
    if (press?.band) this.#editor.select(press.selection);
  }

  #onDown(event: MouseEvent): void {
    const editor = this.#editor;
    this.cancel();
    const start = event.getPosition();
    const { item, handle } = this.#targetAt(start);
    const { selection } = editor;
    const isAdding = event.shiftDown() || event.controlDown();
    this.#press = { item, handle, start, isAdding, selection, isDrag: false, change: null, band: null };
    placeFocus(editor.owner);
    if (item && selection.includes(item)) return;
    editor.select([...(isAdding ? selection : []), ...(item ? [item] : [])]);
  }

  #onMotion(event: MouseEvent): void {
    const editor = this.#editor;
    const press = this.#press;
    const at = event.getPosition();
    if (!press) return this.#showCursorAt(at);
    press.isDrag ||= distance(at, press.start) > (event.isEmulated ? FINGER_SLOP : POINTER_SLOP);
    if (!press.isDrag) return;
    const { item, handle, start } = press;
    if (item) {
      const followers = handle ? [] : editor.selection.filter((other) => other !== item);
      press.change ??= new Change(editor.owner, [item, ...followers], handle);
      press.change.step({ x: at.x - start.x, y: at.y - start.y }, editor.field);
    } else {
      const band = (press.band = rectBetween(start, at));
      const touched = editor.items.filter(({ rect }) => !isEmpty(intersectRects(rect, band)));
      editor.select([...(press.isAdding ? press.selection : []), ...touched]);
    }
  }

  #onUp(event: MouseEvent): void {
    this.#onMotion(event);
    const press = this.#press;
    if (!press) return;
    this.#press = null;
    const { item, selection } = press;
    if (press.isDrag) press.change?.finish();
    else {
      // Left until now, since the press might have begun a drag of the whole selection.
      if (item && !press.handle && selection.includes(item)) {
        this.#editor.select(press.isAdding ? selection.filter((other) => other !== item) : [item]);
      }
      this.#sendClick(EVT_EDIT_LEFT_CLICK, item, event);
    }
    this.#showCursorAt(event.getPosition());
  }

  #onRightDown(event: MouseEvent): void {
    if (this.#press) return;
    const editor = this.#editor;
    const { item } = this.#targetAt(event.getPosition());
    placeFocus(editor.owner);
    if (item && !editor.selection.includes(item)) editor.select([item]);
    this.#sendClick(EVT_EDIT_RIGHT_CLICK, item, event);
  }

  #sendClick(type: EventType, item: WindowNode | null, event: MouseEvent): void {
    if (!this.#editor.isRunning || item?.isDying) return;
    this.#editor.owner.send(new EditClickEvent(type, item?.window ?? null, event.getPosition(), event.getModifiers()));
  }

  #targetAt(point: Point): Target {
    for (const item of this.#editor.selection.reverse()) {
      const handle = HANDLES.find((each) => containsPoint(handleRect(item.rect, each, handleSide()), point));
      if (handle) return { item, handle };
    }
    return { item: this.#editor.items.reverse().find(({ rect }) => containsPoint(rect, point)) ?? null, handle: null };
  }

  #showCursorAt(point: Point): void {
    if (!this.#editor.isRunning) return;
    const { item, handle } = this.#targetAt(point);
    const x = handle && handle.x * rightwardsIn(this.#editor.owner);
    const onScreen = HANDLES.find((each) => each.x === x && each.y === handle?.y);
    const name = onScreen?.cursor ?? (item ? 'move' : 'default');
    if (name !== this.#cursorName) this.#glass.setCursor(new Cursor((this.#cursorName = name)));
  }
}
