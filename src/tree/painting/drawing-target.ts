import { queueMicrotask } from '../../../ffi/event-loop.js';
import type { Colour } from '../../../render/colour.js';
import { MirrorPainter } from '../../../render/dc/mirror-painter.js';
import type { Painter } from '../../../render/dc/painter.js';
import {
  intersectRects,
  isEmpty,
  mirrorRect,
  offsetRect,
  ORIGIN,
  rectOfSize,
  type Point,
  type Rect,
  type Size,
} from '../../../render/geometry.js';
import { newStamp } from '../../../render/picture.js';
import { PixelBuffer } from '../../../render/pixel-buffer.js';
import { nearestPixel, phaseOf, scaleRect, unscaleRect } from '../../../render/pixel-grid.js';
import { RasterPainter } from '../../../render/raster/raster-painter.js';
import { Region } from '../../../render/region.js';
import { grow } from '../../../render/retained/bounds.js';
import type { MarkTarget, Reading } from '../../../render/retained/mark-painter.js';
import type { Mark } from '../../../render/retained/mark.js';
import { clientInRoot, clientRect, visibleInRoot } from '../coordinates.js';
import type { WindowNode } from '../node.js';
import { drawWithinBoxes } from './box-painting.js';
import { exactlyAt, toDevice, type BufferGeometry } from './damage.js';
import { drawUnfaded, OPAQUE } from './effects-look.js';
import { paintingOf, type Placement } from './paint-pass.js';
import { coveringRects } from './pixel-scroll.js';

/** The pixels that were read last. They are needed only until the call that read them is over. */
let lastRead: PixelBuffer | null = null;

function releaseRead(): void {
  lastRead?.dispose();
  lastRead = null;
}

/** Reads a logical area: `fill` puts the pixels into a buffer, on which logical (0, 0) lies `phase` from `origin`. */
export function readThrough(
  area: Rect,
  scale: number,
  phase: Point,
  isMirrored: boolean,
  fill: (buffer: PixelBuffer, origin: Point) => void,
): Reading {
  const turned = (each: Rect): Rect => (isMirrored ? mirrorRect(each, 0) : each);
  const rect = scaleRect(turned(grow(area, 0)), scale, phase);
  const { x, y, width, height } = rect;
  if (isEmpty(area) || width < 1 || height < 1) return null;
  const buffer = PixelBuffer.create(width, height);
  try {
    fill(buffer, { x: -x, y: -y });
  } catch (error) {
    buffer.dispose();
    throw error;
  }
  if (lastRead) releaseRead();
  else queueMicrotask(releaseRead);
  lastRead = buffer;
  return {
    picture: { buffer, isOpaque: false, stamp: newStamp() },
    source: rectOfSize(buffer),
    area: turned(unscaleRect(rect, scale, phase)),
  };
}

/** Draws straight on a window's pixels: those being painted, in its paint handler, and otherwise those on screen. */
export class WindowTarget implements MarkTarget {
  constructor(protected readonly node: WindowNode) {}

  /** The size of the client area. */
  get size(): Size {
    const { width, height } = clientRect(this.node);
    return { width, height };
  }

  /** Device pixels in one logical pixel. */
  get scale(): number {
    return this.node.root.host?.scale ?? 1;
  }

  /** Whether the window is. */
  get isMirrored(): boolean {
    return this.node.isMirrored;
  }

  /** Paints the part of the mark that shows. */
  draw(mark: Mark): void {
    const bounds = this.#toClient(mark.bounds);
    const place = this.#place(bounds);
    if (!place) return;
    const { pixels, region } = place;
    const alpha = paintingOf(this.node) ? OPAQUE : this.node.root.opacity;
    const draw = (): void => drawUnfaded(pixels, region, alpha, () => mark.paint(this.#painterOn(place)));
    if (place.geometry) drawWithinBoxes({ pixels, geometry: place.geometry }, this.node, region, draw);
    else draw();
  }

  /** Always false: there is nothing to forget. */
  wipe(_colour: Colour): boolean {
    return false;
  }

  /** The pixels of the part of an area that shows. */
  read(area: Rect): Reading {
    const place = this.#place(this.#toClient(grow(area, 0)));
    if (!place) return null;
    const { x, y } = this.offset;
    const origin = this.#originOn(place);
    const from = nearestPixel(origin);
    const shown = intersectRects(area, { ...clientRect(this.node), x, y });
    return readThrough(shown, place.scale, phaseOf(origin), this.isMirrored, (buffer, to) => {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      buffer.copyFrom(place.pixels, offsetRect(rectOfSize(buffer), -dx, -dy), dx, dy);
    });
  }

  /** The point of the drawing that lies at the client area's corner. */
  protected get offset(): Point {
    return ORIGIN;
  }

  /** From the client area's left edge to the drawing's (0, 0), in logical pixels. */
  protected get originX(): number {
    return this.isMirrored ? clientRect(this.node).width + this.offset.x : -this.offset.x;
  }

  /** Where the drawing's (0, 0) lies on the pixels, unrounded, given the client area's top left corner. */
  protected originFrom(corner: Point, scale: number): Point {
    return { x: corner.x + this.originX * scale, y: corner.y - this.offset.y * scale };
  }

  #painterOn(place: Placement): Painter {
    const { pixels, scale, client, region: clip } = place;
    const { x, y } = this.#originOn(place);
    const origin = { x: this.isMirrored ? client.x : x, y };
    const painter = new RasterPainter(pixels, { scale, origin, clip, size: this.size });
    return this.isMirrored ? new MirrorPainter(painter, this.originX) : painter;
  }

  #originOn({ client, scale }: Placement): Point {
    return this.originFrom(client, scale);
  }

  #toClient(rect: Rect): Rect {
    const { x, y } = this.offset;
    return offsetRect(rect, -x, -y);
  }

  /** Where an area in client coordinates can be drawn now; null if none of it shows. Finished pixels have a geometry. */
  #place(area: Rect): (Placement & { readonly geometry?: BufferGeometry }) | null {
    const { node } = this;
    if (node.isDying) throw new Error(`This DC draws on ${node.describe()}, which has been destroyed.`);
    const painting = paintingOf(node);
    if (painting) return painting;
    const { host } = node.root;
    const frame = node.isFrozen ? null : host?.openFrame();
    if (!host || !frame || node.isBeingDeleted) return null;

    const { pixels, geometry } = frame;
    const client = clientRect(node);
    const shown = visibleInRoot(node, intersectRects(offsetRect(area, client.x, client.y), client));
    let region = new Region(toDevice(shown, geometry));
    for (const cover of [...coveringRects(node, visibleInRoot), ...node.stack.map((child) => visibleInRoot(child))]) {
      region = region.subtract(toDevice(cover, geometry));
    }
    if (region.isEmpty()) return null;
    host.addPainted(region);
    return { pixels, geometry, region, scale: geometry.scale, client: exactlyAt(clientInRoot(node), geometry) };
  }
}
