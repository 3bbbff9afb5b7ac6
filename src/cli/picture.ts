import { randomUUID } from 'node:crypto';
import { lstatSync, renameSync, rmSync } from 'node:fs';
import type { Rect, Size } from '../../render/geometry.js';
import type { Compositor, Screenshot, WaitOptions } from '../testing/index.js';

/** After this many screenshots with a window, the picture is taken even though it is still changing. */
export const PATIENCE = 10;

/** Resolves to a screenshot once a window shows and has stopped changing. `check` may throw to give up. */
export function settledPicture(compositor: Compositor, options?: WaitOptions, check?: () => void): Promise<Screenshot> {
  let previous: Screenshot | null = null;
  let seen = 0;
  return compositor.waitForScreenshot((shot) => {
    check?.();
    if (!boundsOfWindows(shot, compositor.background)) return false;
    const isUnchanged = previous !== null && Buffer.compare(previous.data, shot.data) === 0;
    previous = shot;
    return isUnchanged || ++seen >= PATIENCE;
  }, options);
}

/** Cuts the desktop away. Given the size of the only window, it cuts that window's shadow away too. */
export function cropToWindows(shot: Screenshot, background: string, size?: Size): Screenshot {
  const bounds = boundsOfWindows(shot, background);
  if (!bounds) return shot;
  if (!size || size.width > bounds.width || size.height > bounds.height) return shot.crop(bounds);
  const desktop = parseInt(background.slice(1), 16);
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= shot.width || y >= shot.height ? desktop : rgbAt(shot, x, y);
  const [middleX, middleY] = [bounds.x + (bounds.width >> 1), bounds.y + (bounds.height >> 1)];
  const x = sharpestSpan((along) => at(along, middleY), bounds.x, bounds.width, size.width);
  const y = sharpestSpan((along) => at(middleX, along), bounds.y, bounds.height, size.height);
  return shot.crop({ x, y, ...size });
}

/** Writes a PNG. An ordinary file is replaced in one step, so that a viewer never reads half of it. */
export function savePicture(shot: Screenshot, path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() === false) return shot.save(path);
  const draft = `${path}.${randomUUID().slice(0, 8)}`;
  shot.save(draft);
  try {
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function rgbAt({ data, width }: Screenshot, x: number, y: number): number {
  const index = (y * width + x) * 4;
  return (data[index]! << 16) | (data[index + 1]! << 8) | data[index + 2]!;
}

function boundsOfWindows(shot: Screenshot, background: string): Rect | null {
  const desktop = parseInt(background.slice(1), 16);
  let [left, top, right, bottom] = [shot.width, shot.height, -1, -1];
  for (let y = 0; y < shot.height; y++) {
    for (let x = 0; x < shot.width; x++) {
      if (rgbAt(shot, x, y) === desktop) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return right < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** A shadow fades gently, so the window is the span whose two ends both step sharply. Returns its start. */
function sharpestSpan(colourAt: (along: number) => number, from: number, room: number, length: number): number {
  const stepAt = (along: number): number => {
    const [a, b] = [colourAt(along - 1), colourAt(along)];
    return [0, 8, 16].reduce((sum, shift) => sum + Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)), 0);
  };
  const scores = Array.from({ length: room - length + 1 }, (_, at) => stepAt(from + at) * stepAt(from + at + length));
  return from + scores.indexOf(Math.max(...scores));
}
