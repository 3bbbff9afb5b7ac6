import type { Point, Rect } from '../../../render/geometry.js';
import type { AccessibleObject } from '../model.js';
import { defineInterface, invalid, type Target } from './interface.js';

const [SCREEN, WINDOW, PARENT] = [0, 1, 2];
const [LAYER_WIDGET, LAYER_WINDOW] = [3, 7];
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

const isTopLevel = (object: AccessibleObject): boolean => !object.parent?.parent;

function originOf(object: AccessibleObject, coordinates: number): Point {
  if (coordinates === SCREEN) return NOWHERE;
  if (coordinates === PARENT) return object.parent?.extents ?? NOWHERE;
  if (coordinates !== WINDOW) throw invalid('coordinate type', coordinates);
  let top = object;
  while (top.parent && !isTopLevel(top)) top = top.parent;
  return top.extents ?? NOWHERE;
}

/** A rectangle on the screen as x, y, width and height in one of AT-SPI's coordinate types. */
export function toBox(object: AccessibleObject, rect: Rect | null, coordinates: number): number[] {
  const origin = originOf(object, coordinates);
  if (!rect) return [-1, -1, -1, -1];
  const box = [rect.x - origin.x, rect.y - origin.y, rect.width, rect.height];
  return box.map((value) => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, Math.round(value) || 0)));
}

/** A client's point, on the screen. */
export function toScreen(object: AccessibleObject, x: number, y: number, coordinates: number): Point {
  const origin = originOf(object, coordinates);
  return { x: x + origin.x, y: y + origin.y };
}

const boxOf = ({ object }: Target, coordinates: number): number[] => toBox(object, object.extents, coordinates);

function contains(target: Target, x: number, y: number, coordinates: number): boolean {
  const [left = 0, top = 0, width = 0, height = 0] = boxOf(target, coordinates);
  return x >= left && y >= top && x < left + width && y < top + height;
}

const refuse = (): boolean => false;

/** Where an object is. Clients cannot move, size or scroll it. */
export const COMPONENT = defineInterface(
  'Component',
  (target) => (target.object.window ? target : null),
  {},
  {
    Contains: ['i i u', 'b', contains],
    GetAccessibleAtPoint: [
      'i i u',
      '(so)',
      ({ object, objects }, x: number, y: number, coordinates: number) =>
        objects.refer(object.childAtPoint(toScreen(object, x, y, coordinates))),
    ],
    GetExtents: ['u', '(iiii)', boxOf],
    GetPosition: ['u', 'i i', (target, coordinates: number) => boxOf(target, coordinates).slice(0, 2)],
    GetSize: ['', 'i i', (target) => boxOf(target, SCREEN).slice(2)],
    GetLayer: ['', 'u', ({ object }) => (isTopLevel(object) ? LAYER_WINDOW : LAYER_WIDGET)],
    GetMDIZOrder: ['', 'n', () => -1],
    GetAlpha: ['', 'd', () => 1],
    GrabFocus: ['', 'b', ({ object }) => object.grabFocus()],
    SetExtents: ['(iiii) u', 'b', refuse],
    SetPosition: ['i i u', 'b', refuse],
    SetSize: ['i i', 'b', refuse],
    ScrollTo: ['u', 'b', refuse],
    ScrollToPoint: ['u i i', 'b', refuse],
  },
);
