import { offsetRect, rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import type { Region } from '../../../render/region.js';
import type { WindowNode } from '../node.js';
import type { EffectPicture } from './effect-picture.js';

/** The opacity of a window that hides what is behind it. */
export const OPAQUE = 255;

/** How a window, with all that is in it, is laid over what is behind it. */
export interface Look {
  /** From 0 to `OPAQUE`. */
  readonly alpha: number;
  /** The part of the window's place that is drawn in, from its outer corner. */
  readonly clip: Rect;
  /** How far the picture is moved from its place. */
  readonly dx: number;
  readonly dy: number;
}

/** A show or hide effect that is under way. */
export interface Transition {
  /** How much of the window shows, from 0 to 1. */
  readonly presence: number;
  readonly picture: EffectPicture;
  /** The present step, for a picture of this size. */
  lookAt(size: Size): Look;
  /** Jumps to the end. */
  end(): void;
}

/** Whether the window itself is translucent or in an effect. */
export function hasLook(node: WindowNode): boolean {
  return node.opacity < OPAQUE || node.transition !== null;
}

/** Whether the pixels on screen differ from what the window painted, because of its look or a parent's. */
export function isBlended(node: WindowNode | null): boolean {
  return node !== null && (hasLook(node) || isBlended(node.visualParent));
}

/** Whether a look or a box may be blended into the window's pixels: its own, a parent's, or that of a window above. */
export function isPaintedOver(node: WindowNode): boolean {
  const parent = node.visualParent;
  const blends = (each: WindowNode): boolean => hasLook(each) || each.attributes.box !== null;
  return parent ? parent.stack.slice(parent.stack.indexOf(node)).some(blends) || isPaintedOver(parent) : blends(node);
}

/** The window's opacity and effect together. */
export function lookOf({ opacity, transition }: WindowNode, size: Size): Look {
  const look = transition?.lookAt(size) ?? { alpha: OPAQUE, clip: rectOfSize(size), dx: 0, dy: 0 };
  return { ...look, alpha: Math.round((look.alpha * opacity) / OPAQUE) };
}

/** Runs `paint`, and keeps only `alpha` of the change that it makes in the region: the same as fading it as a group. */
export function paintFaded(buffer: PixelBuffer, region: Region, alpha: number, paint: () => void): void {
  if (alpha === OPAQUE) return paint();
  const behind = new Uint32Array(region.rects().reduce((sum, { width, height }) => sum + width * height, 0));
  let next = 0;
  forEachRow(buffer, region, (row) => {
    behind.set(row, next);
    next += row.length;
  });
  paint();
  next = 0;
  const weight = weightOf(alpha);
  forEachRow(buffer, region, (row) => {
    for (let i = 0; i < row.length; i++) row[i] = mix(behind[next++] as number, row[i] as number, weight);
  });
}

/** Applies a root's look to a region that has just been painted. During an effect that must be the whole buffer. */
export function applyRootLook(root: WindowNode, buffer: PixelBuffer, painted: Region): void {
  if (!hasLook(root)) return;
  const { alpha, clip, dx, dy } = lookOf(root, buffer);
  if (dx !== 0 || dy !== 0) buffer.copyFrom(buffer, offsetRect(clip, -dx, -dy), dx, dy);
  for (const rect of painted.subtract(clip).rects()) buffer.fill(rect, 0);
  fade(buffer, painted.intersect(clip), alpha);
}

/** Runs `draw` on a region of a translucent root's finished pixels as if they were at full strength. */
export function drawUnfaded(buffer: PixelBuffer, region: Region, alpha: number, draw: () => void): void {
  if (alpha === OPAQUE) return draw();
  if (alpha === 0) return;
  const gain = 256 / weightOf(alpha);
  forEachRow(buffer, region, (row) => {
    const channels = new Uint8ClampedArray(row.buffer, row.byteOffset, row.byteLength);
    for (let i = 0; i < channels.length; i++) channels[i] = (channels[i] as number) * gain;
  });
  try {
    draw();
  } finally {
    fade(buffer, region, alpha);
  }
}

function fade(buffer: PixelBuffer, region: Region, alpha: number): void {
  if (alpha === OPAQUE) return;
  const weight = weightOf(alpha);
  forEachRow(buffer, region, (row) => {
    for (let i = 0; i < row.length; i++) row[i] = mix(0, row[i] as number, weight);
  });
}

/** An alpha in 256ths. */
function weightOf(alpha: number): number {
  return alpha + (alpha >> 7);
}

/** Goes `weight` 256ths of the way from one premultiplied pixel to another, two channels at a time. */
function mix(from: number, to: number, weight: number): number {
  const rest = 256 - weight;
  const even = Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, weight) + 0x800080;
  const odd = Math.imul((from >>> 8) & 0xff00ff, rest) + Math.imul((to >>> 8) & 0xff00ff, weight) + 0x800080;
  return ((even >>> 8) & 0xff00ff) | (odd & 0xff00ff00);
}

function forEachRow(buffer: PixelBuffer, region: Region, visit: (row: Uint32Array) => void): void {
  const pixels = buffer.pixels();
  for (const { x, y, width, height } of region.intersect(rectOfSize(buffer)).rects()) {
    for (let row = y; row < y + height; row++) {
      const start = row * buffer.width + x;
      visit(pixels.subarray(start, start + width));
    }
  }
}
