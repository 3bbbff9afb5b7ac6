import { ORIGIN, type Point } from '../../geometry.js';
import { mapPoint, rotation } from '../matrix.js';
import type { Outline } from './outline.js';

/** What each command takes: a coordinate (x, y), another number (n), or a flag (f). */
const OPERANDS: Record<string, string> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
};
const COMMAND = /\s*([mlhvcsqtaz])/iy;
const NUMBER = /\s*,?\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
const FLAG = /\s*,?\s*([01])/y;

/** Finds the centre of an arc that is given by its ends, and adds it. */
function addArc(outline: Outline, from: Point, to: Point, operands: readonly number[]): void {
  const [width = 0, height = 0, degrees = 0, isLarge, isClockwise] = operands;
  if (from.x === to.x && from.y === to.y) return;
  if (width === 0 || height === 0) return outline.lineTo(to.x, to.y);
  const turn = (degrees * Math.PI) / 180;
  // Half the chord, where the ellipse is a unit circle. Radii that are too small grow until it fits.
  const half = mapPoint(rotation(-turn), (from.x - to.x) / 2, (from.y - to.y) / 2);
  const growth = Math.max(1, Math.hypot(half.x / width, half.y / height));
  const [rx, ry] = [Math.abs(width) * growth, Math.abs(height) * growth];
  const [x, y] = [half.x / rx, half.y / ry];
  const rise = Math.sqrt(Math.max(0, 1 / (x * x + y * y) - 1)) * (isLarge === isClockwise ? -1 : 1);
  const [cx, cy] = [rise * y, -rise * x];
  const offset = mapPoint(rotation(turn), cx * rx, cy * ry);
  const [start, end] = [Math.atan2(y - cy, x - cx), Math.atan2(-y - cy, -x - cx)];
  outline.ellipse(
    (from.x + to.x) / 2 + offset.x,
    (from.y + to.y) / 2 + offset.y,
    rx,
    ry,
    turn,
    start,
    end,
    !isClockwise,
    true,
  );
}

/** Adds SVG path data, up to its first mistake. */
export function addSvgPath(outline: Outline, data: string): void {
  let index = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const found = pattern.exec(data)?.[1];
    if (found !== undefined) index = pattern.lastIndex;
    return found;
  };
  let [first, at, control] = [ORIGIN, ORIGIN, ORIGIN];
  let previous = '';
  for (let letter = read(COMMAND); letter;) {
    const command = letter.toLowerCase();
    if (!previous && command !== 'm') return;
    const base = letter === command ? at : ORIGIN;
    const operands = Array.from(
      OPERANDS[command] ?? '',
      (kind) => Number(read(kind === 'f' ? FLAG : NUMBER)) + (kind === 'x' || kind === 'y' ? base[kind] : 0),
    );
    if (!operands.every(Number.isFinite)) return;
    const [a = 0, b = 0, c = 0, d = 0] = operands;
    let to = { x: operands.at(-2) ?? first.x, y: operands.at(-1) ?? first.y };
    if (command === 'h') to = { x: a, y: at.y };
    if (command === 'v') to = { x: at.x, y: a };
    const isSmooth = (command === 's' ? 'cs' : 'qt').includes(previous);
    const mirrored = isSmooth ? { x: 2 * at.x - control.x, y: 2 * at.y - control.y } : at;
    control = command === 't' ? mirrored : command === 'c' ? { x: c, y: d } : { x: a, y: b };

    if (command === 'm') outline.moveTo((first = to).x, to.y);
    else if (command === 'z') outline.close();
    else if (command === 'a') addArc(outline, at, to, operands);
    else if (command === 'c') outline.cubicTo(a, b, c, d, to.x, to.y);
    else if (command === 's') outline.cubicTo(mirrored.x, mirrored.y, a, b, to.x, to.y);
    else if (command === 'q' || command === 't') outline.quadTo(control.x, control.y, to.x, to.y);
    else outline.lineTo(to.x, to.y);

    [at, previous] = [to, command];
    // With no new letter the command repeats, and a move goes on as lines.
    letter = read(COMMAND) ?? (command === 'z' ? undefined : letter.replace('m', 'l').replace('M', 'L'));
  }
}
