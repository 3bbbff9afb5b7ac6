import type { Point } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { EventType } from '../../events/event-type.js';
import * as mouse from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_CAPTURE_LOST, EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { axisOf, touchDragClaims } from '../../input/touch/touch-drags.js';
import type { TextRange } from './boundaries.js';
import type { Editor } from './editor.js';

const PRESSES = new EventType<MouseEvent>('TEXT_PRESSES', [
  mouse.EVT_LEFT_DOWN,
  mouse.EVT_LEFT_DCLICK,
  mouse.EVT_MIDDLE_DOWN,
  mouse.EVT_MIDDLE_DCLICK,
]);
const PRESS_LOST = new EventType('TEXT_PRESS_LOST', [EVT_MOUSE_CAPTURE_LOST, EVT_MOUSE_PRESS_CANCELLED]);
/** Milliseconds between steps while the pointer is held outside. */
const SCROLL_INTERVAL = 40;
/** How far a finger goes before it selects; by then a scroller has had its say. */
const FINGER_SLOP = 12;
const UNITS = [null, 'word', 'line'] as const;

interface Drag {
  readonly unit: 'word' | 'line' | null;
  readonly start: Point;
  /** What the press selected. It is null while a finger may yet turn out to scroll. */
  first: TextRange | null;
  point: Point;
}

/** Selects by mouse and finger. */
export class TextPointer {
  readonly #editor: Editor;
  #drag: Drag | null = null;
  #timer: NodeJS.Timeout | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
    const { node } = editor;
    const { window } = node;
    window.bind(PRESSES, (event) => this.#onPress(event));
    window.bind(mouse.EVT_MOTION, (event) => this.#onMotion(event));
    window.bind(mouse.EVT_LEFT_UP, (event) => this.#onRelease(event));
    window.bind(PRESS_LOST, () => this.#stop());
    if (editor.model.isMultiline) return;
    touchDragClaims.set(node, (offset) => (axisOf(offset) === 'x' ? 'keep' : null));
  }

  #onPress(event: MouseEvent): void {
    const editor = this.#editor;
    const { node, model, view } = editor;
    const point = event.getPosition();
    this.#stop();
    const isMiddle = event.getButton() === mouse.MOUSE_BTN_MIDDLE;
    const unit = isMiddle
      ? null
      : (UNITS[(Math.max(event.getClickCount(), event.leftDClick() ? 2 : 1) - 1) % 3] ?? null);
    const drag: Drag = { unit, start: point, point, first: null };
    if (event.isFromTouch() && !unit) return void (this.#drag = drag);
    if (node.window.acceptsFocus()) node.window.setFocus();
    if (node.isDying) return;
    if (isMiddle) {
      if (editor.isEditable) editor.moveTo(view.placeAt(point), false);
      return void editor.paste(true);
    }
    this.#drag = drag;
    node.window.captureMouse();
    drag.first = event.shiftDown() && !unit ? { from: model.anchor, to: model.anchor } : this.#rangeAt(point, unit);
    this.#extend();
  }

  #onMotion(event: MouseEvent): void {
    const drag = this.#drag;
    if (!drag) return event.skip();
    const { x, y } = (drag.point = event.getPosition());
    if (!drag.first && (Math.hypot(x - drag.start.x, y - drag.start.y) <= FINGER_SLOP || !this.#begin(drag))) return;
    const { width, height } = this.#editor.node.window.getClientSize();
    if (x >= 0 && y >= 0 && x < width && y < height) {
      this.#stopTimer();
      this.#extend();
    } else if (!this.#timer) {
      this.#timer = setInterval(() => guarded(() => this.#extend()), SCROLL_INTERVAL).unref();
      this.#extend();
    }
  }

  #onRelease(event: MouseEvent): void {
    const drag = this.#drag;
    if (!drag) return event.skip();
    if (!drag.first && this.#begin(drag)) {
      drag.point = drag.start;
      this.#extend();
    }
    this.#stop();
    if (!this.#editor.node.isDying) this.#editor.offerSelection();
  }

  /** Starts a finger's selection. Returns false if a focus handler destroyed the control. */
  #begin(drag: Drag): boolean {
    const { node } = this.#editor;
    if (node.window.acceptsFocus()) node.window.setFocus();
    if (!node.isDying) drag.first = this.#rangeAt(drag.start, null);
    return !node.isDying;
  }

  #rangeAt(point: Point, unit: Drag['unit']): TextRange {
    const { position } = this.#editor.view.placeAt(point);
    return unit ? this.#editor.model.rangeAround(position, unit) : { from: position, to: position };
  }

  #extend(): void {
    const { node, model, view } = this.#editor;
    const drag = this.#drag;
    if (!drag?.first || node.isDying) return this.#stopTimer();
    const { first, point, unit } = drag;
    const { from, to } = this.#rangeAt(point, unit);
    const { clings } = view.placeAt(point);
    if (from < first.from) model.select(first.to, from, clings && !unit);
    else model.select(first.from, Math.max(to, first.to), clings && !unit);
    if (!unit || point !== drag.start) view.reveal();
  }

  #stopTimer(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #stop(): void {
    const { node } = this.#editor;
    const wasDragging = this.#drag !== null;
    this.#drag = null;
    this.#stopTimer();
    if (wasDragging && !node.isDying && node.window.hasCapture()) node.window.releaseMouse();
  }
}
