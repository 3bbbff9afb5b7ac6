import { insetRect, uniformInsets, type Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { drawBox, drawRule, penOf } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { drawCaption } from './caption.js';
import type { Key, KeyKind } from './keys.js';

/** Whether Shift is off, on for one key, or locked. */
export type ShiftState = 'off' | 'once' | 'locked';

const SHIFT = [12, 3, 21, 12, 16, 12, 16, 18, 8, 18, 8, 12, 3, 12, 12, 3];

/** Strokes on a grid of 24 by 24, as x, y, x, y… */
const ICONS: Partial<Record<KeyKind | 'locked', readonly (readonly number[])[]>> = {
  shift: [SHIFT],
  locked: [SHIFT, [8, 22, 16, 22]],
  backspace: [
    [8, 5, 23, 5, 23, 19, 8, 19, 1, 12, 8, 5],
    [12, 9, 18, 15],
    [18, 9, 12, 15],
  ],
  enter: [
    [20, 6, 20, 14, 4, 14],
    [9, 9, 4, 14, 9, 19],
  ],
  left: [[15, 6, 9, 12, 15, 18]],
  right: [[9, 6, 15, 12, 9, 18]],
  hide: [
    [3, 3, 21, 3, 21, 15, 3, 15, 3, 3],
    [9, 11, 15, 11],
    [7, 7, 8, 7],
    [11.5, 7, 12.5, 7],
    [16, 7, 17, 7],
    [8, 19, 12, 22, 16, 19],
  ],
};
const GRID = 24;

function tones(): { tray: Colour; letter: Colour; command: Colour } {
  const { window, text, view } = theme().colours;
  const isDark = window.getLuminance() < text.getLuminance();
  return isDark
    ? { tray: window.mix('#000000', 0.3), letter: window.mix(text, 0.19), command: window.mix(text, 0.08) }
    : { tray: window.mix(text, 0.11), letter: view, command: window.mix(text, 0.22) };
}

/** Draws what the keys lie on. */
export function drawTray(dc: DC, area: Rect): void {
  const { colours, metrics } = theme();
  drawBox(dc, area, 0, tones().tray);
  drawRule(dc, { ...area, height: 1 }, metrics.outlineWidth > 0 ? colours.border : colours.separator);
}

/** Draws a key. */
export function drawKey(dc: DC, { kind, text, rect }: Key, isPressed: boolean, shift: ShiftState): void {
  const { colours, metrics } = theme();
  const { tray, letter, command } = tones();
  const face = faceOf(rect);
  if (face.width < 2 || face.height < 2) return;
  const isAccented = kind === 'enter' || (kind === 'shift' && shift !== 'off');
  const fill = isAccented ? colours.accent : kind === 'text' || kind === 'space' ? letter : command;
  const ink = isAccented ? colours.accentText : colours.text;
  const outline = metrics.outlineWidth > 0 ? colours.border : null;
  const radius = radiusOf(rect);
  if (!isPressed && !outline) drawBox(dc, { ...face, y: face.y + 1 }, radius, tray.mix('#000000', 0.22));
  drawBox(dc, face, radius, isPressed ? fill.mix(colours.text, 0.22) : fill, outline, metrics.outlineWidth || 1);
  const icon = ICONS[kind === 'shift' && shift === 'locked' ? 'locked' : kind];
  if (icon) drawStrokes(dc, icon, face, ink);
  else if (kind !== 'space') drawCaption(dc, text, face, ink, rect.height * (kind === 'text' ? 0.42 : 0.3));
}

/** Draws a preview, or a row of accents with one chosen. */
export function drawBubble(dc: DC, area: Rect, texts: readonly string[], chosen: number): void {
  const { colours } = theme();
  drawBox(dc, area, radiusOf(area) + 2, tones().letter, colours.shade);
  const width = area.width / texts.length;
  texts.forEach((text, index) => {
    const cell = faceOf({ ...area, x: Math.round(index * width), width: Math.round(width) });
    if (index === chosen) drawBox(dc, cell, radiusOf(area), colours.accent);
    drawCaption(dc, text, cell, index === chosen ? colours.accentText : colours.text, area.height * 0.52);
  });
}

function faceOf(rect: Rect): Rect {
  return insetRect(rect, uniformInsets(Math.max(2, Math.round(rect.height / 18))));
}

function radiusOf({ height }: Rect): number {
  return Math.round(theme().metrics.radius * Math.min(1.5, height / 56));
}

function drawStrokes(dc: DC, strokes: readonly (readonly number[])[], area: Rect, ink: Colour): void {
  const size = Math.min(Math.max(GRID, area.height * 0.42), area.width * 0.8, area.height * 0.8);
  const place = (start: number, length: number, at = 0): number =>
    start + Math.floor((length - size) / 2) + Math.round((at * size) / GRID);
  dc.setPen(penOf(ink, Math.max(1, Math.round(size / 13))));
  for (const stroke of strokes) {
    dc.drawLines(
      Array.from({ length: stroke.length / 2 }, (_, index) => ({
        x: place(area.x, area.width, stroke[2 * index]),
        y: place(area.y, area.height, stroke[2 * index + 1]),
      })),
    );
  }
}
