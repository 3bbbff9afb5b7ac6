import { MirrorPainter } from '../../../render/dc/mirror-painter.js';
import type { DCDefaults } from '../../../render/dc/state.js';
import {
  EMPTY_RECT,
  insetRect,
  intersectRects,
  mirrorRect,
  NO_INSETS,
  offsetRect,
  rectOfSize,
  sameSize,
  uniformInsets,
  type Point,
  type Rect,
} from '../../../render/geometry.js';
import { Brush, DC, TRANSPARENT_PEN, type Colour } from '../../../render/index.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import { lineWidth, unscaleRect } from '../../../render/pixel-grid.js';
import { RasterPainter } from '../../../render/raster/raster-painter.js';
import { roundBox } from '../../../render/raster/round-box.js';
import { Region } from '../../../render/region.js';
import { grow } from '../../../render/retained/bounds.js';
import { guarded } from '../../events/dispatch-context.js';
import { chainHandles } from '../../events/evt-handler.js';
import { EraseEvent, EVT_ERASE_BACKGROUND, EVT_PAINT, PaintEvent } from '../../events/paint-events.js';
import { drawBox } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { clientRect, fromLeft, leftIn } from '../coordinates.js';
import type { WindowNode } from '../node.js';
import { BG_STYLE_PAINT, BG_STYLE_SYSTEM, BORDER_MASK } from '../styles.js';
import { borderWidth, drawBorder, FIELD_RADIUS, hasRoundBorder } from './borders.js';
import { paintInBox } from './box-painting.js';
import { exactlyAt, toDevice, type BufferGeometry, type FrameDamage, type HalfPaint } from './damage.js';
import type { EffectPicture } from './effect-picture.js';
import { hasLook, lookOf, OPAQUE, paintFaded } from './effects-look.js';

/** Covered areas are cut out of a region until it has this many pieces; after that, overdrawing is cheaper. */
const MAX_CUT_RECTS = 16;

/** Where a window is being drawn, in device pixels. */
export interface Placement {
  readonly pixels: PixelBuffer;
  readonly scale: number;
  /** The top left corner of the client area, unrounded. */
  readonly client: Point;
  /** What may change. */
  readonly region: Region;
}

/** A child that shows in the damage, with its outer corner in the root. */
interface Exposed extends Point {
  readonly node: WindowNode;
  readonly region: Region;
}

type Edges = Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;

/** Drawing that a window keeps. */
export interface Overlay {
  /** Replaces the background colour in the client area. */
  readonly backdrop: Colour | null;
  /** Lays the drawing over what the window has painted. */
  composite(place: Placement): void;
}

/** The window whose erase or paint event is running, with that event's DC. */
let painting: (Placement & { readonly node: WindowNode; readonly dc: DC }) | null = null;

/** Where, and with which DC, the window is painting now; null outside its paint and erase events. */
export function paintingOf(node: WindowNode): (Placement & { readonly dc: DC }) | null {
  return painting?.node === node ? painting : null;
}

/** What the DCs of a window start with. */
export function dcDefaultsOf({ window, overlay, attributes }: WindowNode): DCDefaults {
  return {
    font: window.sharedFont,
    textForeground: window.getForegroundColour(),
    background: overlay?.backdrop ?? window.getBackgroundColour(),
    palette: attributes.palette,
  };
}

/** Fills a buffer with a window's own picture, without its children. Its client area's corner lies at `client`. */
export function paintOffScreen(node: WindowNode, pixels: PixelBuffer, client: Point, scale: number): void {
  const place = { pixels, scale, client, region: new Region(rectOfSize(pixels)) };
  pixels.fill(rectOfSize(pixels), (node.overlay?.backdrop ?? node.window.getBackgroundColour()).pixel);
  if (chainHandles(node.eventHandler, EVT_PAINT)) sendPaint(node, place, PaintEvent);
  if (!node.isDying) node.overlay?.composite(place);
}

function sendPaint(node: WindowNode, place: Placement, Kind: typeof PaintEvent): void {
  const { pixels, scale, client: origin, region: clip } = place;
  if (clip.isEmpty() || node.isDying) return;
  const redraw = (): void => (node.isDying ? undefined : node.window.refresh());
  const painter = new RasterPainter(pixels, { scale, origin, clip, size: clientRect(node), redraw });
  const dc = new DC(node.isMirrored ? new MirrorPainter(painter) : painter, dcDefaultsOf(node));
  const outer = painting;
  painting = { pixels, scale, client: origin, region: clip, node, dc };
  try {
    guarded(() => node.window.prepareForPaint(dc));
    node.send(new Kind(0, dc));
  } finally {
    painting = outer;
    dc.finish();
  }
}

/** Whether an erase or paint event is running. */
export function isPainting(): boolean {
  return painting !== null;
}

/** The area that the window is painting now, in client coordinates; empty outside its paint and erase events. */
export function updateRegionOf(node: WindowNode): Region {
  if (painting?.node !== node) return Region.EMPTY;
  const { region, client, scale } = painting;
  if (scale === 1 && !node.isMirrored) return region.offset(-client.x, -client.y);
  const area = rectOfSize(clientRect(node));
  const rects = region.rects().map((rect) => intersectRects(grow(unscaleRect(rect, scale, client), 0), area));
  return Region.fromRects(node.isMirrored ? rects.map((rect) => mirrorRect(rect, area.width)) : rects);
}

/** Whether the window's background hides what is behind it, apart from its look and its corners. */
export function hasOpaqueFill(node: WindowNode): boolean {
  return isFilled(node) && node.window.getBackgroundColour().alpha === 255;
}

/** Whether nothing behind the window shows through it. */
export function isOpaque(node: WindowNode): boolean {
  return !hasLook(node) && !node.attributes.box?.radius && hasOpaqueFill(node);
}

function isFilled({ window, attributes }: WindowNode): boolean {
  return Boolean(attributes.box?.background) || !window.hasTransparentBackground();
}

/** The effect's picture, if one can stand in for the window. */
function effectPictureOf(node: WindowNode): EffectPicture | null {
  return node.transition && !node.attributes.box && hasOpaqueFill(node) && !hasRoundBorder(node)
    ? node.transition.picture
    : null;
}

/** Paints the damaged part of one root's tree into a buffer, back to front, skipping what is covered. */
export class PaintPass {
  constructor(
    readonly pixels: PixelBuffer,
    readonly geometry: BufferGeometry,
    private readonly damage: FrameDamage,
  ) {}

  /** Paints the root and everything in it. */
  run(root: WindowNode): void {
    const region = this.damage.all.intersect(toDevice(rectOfSize(root.rect), this.geometry));
    const uncovered = isOpaque(root) ? this.damage.erased.subtract(region) : this.damage.erased;
    if (!uncovered.isEmpty()) for (const rect of uncovered.rects()) this.pixels.fill(rect, 0);
    this.#paintBoxed(root, 0, 0, region);
  }

  /** Like `#paintTree`, but `region` may take in the window's shadow. */
  #paintBoxed(node: WindowNode, x: number, y: number, region: Region): void {
    const { box } = node.attributes;
    if (box) paintInBox(this, node, box, { x, y }, region, (inside) => this.#paintTree(node, x, y, inside));
    else this.#paintTree(node, x, y, region);
  }

  /** `x` and `y` are the window's top left corner in the root; `region` lies within the window. */
  #paintTree(node: WindowNode, x: number, y: number, region: Region): void {
    const client = offsetRect(fromLeft(node, clientRect(node)), x, y);
    const deviceClient = toDevice(client, this.geometry);
    if (node.stack.length === 0) return this.#paintWindow(node, x, y, client, deviceClient, region);
    const exposed: Exposed[] = [];
    const { stack } = node;
    const bounds = this.#logicalBounds(region, client, node.isMirrored);
    let own = region;
    for (let index = stack.length; !own.isEmpty() && (index = nextNear(stack, index, bounds)) >= 0;) {
      const child = stack[index] as WindowNode;
      if (!child.isDrawn || child.isDying) continue;
      const { rect, isInFrameArea } = child;
      const childX = x + leftIn(node, child);
      const childY = (isInFrameArea ? y : client.y) + rect.y;
      const outer = { x: childX, y: childY, width: rect.width, height: rect.height };
      const ink = toDevice(child.overflow === 0 ? outer : grow(outer, child.overflow), this.geometry);
      const visible = isInFrameArea ? ink : intersectRects(ink, deviceClient);
      const childRegion = own.intersect(visible);
      if (childRegion.isEmpty()) continue;
      exposed.push({ node: child, x: childX, y: childY, region: childRegion });
      if (own.rectCount >= MAX_CUT_RECTS) continue;
      if (hasOpaqueFill(child)) own = own.subtract(this.#hiddenBy(child, outer, visible));
      else if (child.stack.length > 0) own = this.#withoutTurningPages(own, child, outer, visible);
    }
    if (!own.isEmpty()) this.#paintWindow(node, x, y, client, deviceClient, own);
    for (let child = exposed.pop(); child; child = exposed.pop()) {
      // A paint handler may have destroyed or moved it; that left damage for the next frame.
      if (child.node.parent !== node || child.node.isDying) continue;
      if (hasLook(child.node)) this.#paintWithLook(child.node, child.x, child.y, child.region);
      else this.#paintBoxed(child.node, child.x, child.y, child.region);
    }
  }

  /** A book is clear, so without this its parent would be painted behind each step of a page turn. */
  #withoutTurningPages(region: Region, book: WindowNode, outer: Rect, visible: Rect): Region {
    let rest = region;
    for (const page of book.stack) {
      if (!page.transition || page.isInFrameArea || hasLook(book) || book.attributes.box) continue;
      const client = offsetRect(fromLeft(book, clientRect(book)), outer.x, outer.y);
      const place = { ...page.rect, x: outer.x + leftIn(book, page), y: client.y + page.rect.y };
      rest = rest.subtract(this.#hiddenBy(page, place, intersectRects(visible, toDevice(client, this.geometry))));
    }
    return rest;
  }

  /** What a child with an opaque background hides, of the device pixels that it may draw on. */
  #hiddenBy(child: WindowNode, outer: Rect, visible: Rect): Rect {
    const { box } = child.attributes;
    if (hasLook(child)) {
      const { alpha, clip } = lookOf(child, outer);
      if (alpha < OPAQUE || !effectPictureOf(child)) return EMPTY_RECT;
      return intersectRects(visible, toDevice(offsetRect(clip, outer.x, outer.y), this.geometry));
    }
    if (hasRoundBorder(child)) return intersectRects(visible, this.#insideBorder(child, outer.x, outer.y));
    if (!box) return visible;
    const shape = roundBox(toDevice(outer, this.geometry), box.radius * this.geometry.scale);
    const corner = Math.ceil(shape.radius);
    return intersectRects(visible, insetRect(shape, { ...NO_INSETS, top: corner, bottom: corner }));
  }

  #paintWithLook(node: WindowNode, x: number, y: number, region: Region): void {
    const look = lookOf(node, node.rect);
    const { alpha, clip, dx, dy } = look;
    const isWhole = sameSize(clip, node.rect);
    const shown = isWhole ? region : region.intersect(toDevice(offsetRect(clip, x, y), this.geometry));
    if (alpha === 0 || shown.isEmpty()) return;
    const isCopied = effectPictureOf(node)?.show(this, { ...node.rect, x, y }, look, shown, (sheet, damage) =>
      new PaintPass(sheet.pixels, sheet.geometry, damage).#paintTree(node, x, y, damage.all),
    );
    if (!isCopied) paintFaded(this.pixels, shown, alpha, () => this.#paintBoxed(node, x + dx, y + dy, shown));
  }

  #paintWindow(node: WindowNode, x: number, y: number, client: Rect, deviceClient: Rect, region: Region): void {
    const { window, eventHandler } = node;
    const { backgroundStyle, box } = node.attributes;
    const outer = { x, y, width: node.rect.width, height: node.rect.height };
    let inClient = region.intersect(deviceClient);
    let erased = region;
    let cleared = Region.EMPTY;
    let kept = Region.EMPTY;
    if (this.damage.halves.length > 0) {
      cleared = this.#half(node, 'background');
      kept = this.#half(node, 'content');
      inClient = inClient.subtract(cleared.subtract(kept));
      erased = region.subtract(kept.subtract(cleared));
    }
    const paints = !inClient.isEmpty() && chainHandles(eventHandler, EVT_PAINT);

    const isRound = hasRoundBorder(node);
    if (isRound) this.#paintRoundBorder(node, outer, erased);
    if (box?.gradientFor) {
      const target = { scale: this.geometry.scale, origin: exactlyAt(outer, this.geometry), clip: erased, size: outer };
      const painter = new RasterPainter(this.pixels, target);
      if (!erased.isEmpty()) (node.isMirrored ? new MirrorPainter(painter) : painter).clear(box.gradientFor(outer));
    } else if (isFilled(node)) {
      const unpainted =
        paints && backgroundStyle === BG_STYLE_PAINT ? erased.subtract(inClient.subtract(cleared)) : erased;
      this.#fill(
        isRound ? unpainted.intersect(this.#insideBorder(node, x, y)) : unpainted,
        window.getBackgroundColour(),
      );
    }
    const backdrop = node.overlay?.backdrop;
    if (backdrop) this.#fill(erased.intersect(deviceClient), backdrop);
    if (!isRound && !box && node.style & BORDER_MASK) this.#paintBorder(node, outer, erased);

    const { scale } = this.geometry;
    const place = { pixels: this.pixels, scale, client: exactlyAt(client, this.geometry), region: inClient };
    const erases = backgroundStyle !== BG_STYLE_PAINT && backgroundStyle !== BG_STYLE_SYSTEM;
    if (erases && EVT_ERASE_BACKGROUND.bindingCount > 0 && chainHandles(eventHandler, EVT_ERASE_BACKGROUND)) {
      sendPaint(node, { ...place, region: inClient.subtract(kept) }, EraseEvent);
    }
    if (paints) sendPaint(node, place, PaintEvent);
    if (!node.isDying) node.overlay?.composite(place);
    const caret = node.isDying ? null : node.caret?.litRect;
    if (caret) {
      const placed = node.isMirrored ? mirrorRect(caret, client.width) : caret;
      const area = toDevice(offsetRect(placed, client.x, client.y), this.geometry);
      this.#fill(inClient.intersect({ ...area, width: lineWidth(caret.width, scale) }), window.getForegroundColour());
    }
  }

  #paintBorder(node: WindowNode, outer: Rect, region: Region): void {
    drawBorder(node.style, toDevice(outer, this.geometry), lineWidth(1, this.geometry.scale), (rect, colour) =>
      this.#fill(region.intersect(rect), colour),
    );
  }

  #insideBorder(node: WindowNode, x: number, y: number): Rect {
    return toDevice(insetRect({ ...node.rect, x, y }, uniformInsets(borderWidth(node))), this.geometry);
  }

  #paintRoundBorder(node: WindowNode, outer: Rect, region: Region): void {
    const clip = region.subtract(this.#insideBorder(node, outer.x, outer.y));
    if (clip.isEmpty()) return;
    const { colours, metrics } = theme();
    const origin = exactlyAt(outer, this.geometry);
    const dc = new DC(new RasterPainter(this.pixels, { scale: this.geometry.scale, origin, clip, size: outer }));
    const mark = node.attributes.fieldMark?.();
    const outline = mark ?? (node.isEnabled ? colours.border : colours.separator);
    drawBox(
      dc,
      rectOfSize(outer),
      Math.min(metrics.radius, FIELD_RADIUS),
      node.window.getBackgroundColour(),
      outline,
      mark ? 2 : 1,
    );
    dc.finish();
  }

  #half(node: WindowNode, only: HalfPaint['only']): Region {
    let area = Region.EMPTY;
    for (const half of this.damage.halves) if (half.node === node && half.only === only) area = area.union(half.region);
    return area;
  }

  #fill(region: Region, colour: Colour): void {
    if (region.isEmpty()) return;
    if (colour.alpha === 255) {
      for (const rect of region.rects()) this.pixels.fill(rect, colour.pixel);
      return;
    }
    const dc = new DC(
      new RasterPainter(this.pixels, { scale: 1, origin: { x: 0, y: 0 }, clip: region, size: this.pixels }),
    );
    dc.setPen(TRANSPARENT_PEN);
    dc.setBrush(new Brush(colour));
    dc.drawRectangle(region.getBox());
    dc.finish();
  }

  /** Bounds in a client area's coordinates that hold the region with a pixel to spare, to reject children cheaply. */
  #logicalBounds(region: Region, client: Rect, isMirrored: boolean): Edges {
    const { scale, margins } = this.geometry;
    const { x, y, width, height } = region.getBox();
    const originX = margins.left + client.x;
    const originY = margins.top + client.y;
    const left = Math.floor(x / scale) - originX - 1;
    const right = Math.ceil((x + width) / scale) - originX + 1;
    return {
      left: isMirrored ? client.width - right : left,
      top: Math.floor(y / scale) - originY - 1,
      right: isMirrored ? client.width - left : right,
      bottom: Math.ceil((y + height) / scale) - originY + 1,
    };
  }
}

/** The index of the topmost window below `end` that may reach into the bounds, or -1. */
function nextNear(stack: readonly WindowNode[], end: number, { left, top, right, bottom }: Edges): number {
  let index = end - 1;
  for (; index >= 0; index--) {
    const { rect, isInFrameArea, overflow } = stack[index] as WindowNode;
    if (isInFrameArea || overflow > 0) break;
    if (rect.y < bottom && rect.x < right && rect.y + rect.height > top && rect.x + rect.width > left) break;
  }
  return index;
}
