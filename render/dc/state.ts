import { BRUSHSTYLE_SOLID, BRUSHSTYLE_TRANSPARENT, Brush } from '../brush.js';
import { Colour, type ColourLike } from '../colour.js';
import type { Font } from '../font.js';
import { intersectRects, mirrorRect, rectOfSize, type Rect } from '../geometry.js';
import { resolveColour, type Palette } from '../palette.js';
import type { Pen } from '../pen.js';
import type { Picture } from '../picture.js';
import type { Region } from '../region.js';
import { BLACK, BLACK_PEN, NORMAL_FONT, WHITE, WHITE_BRUSH } from '../stock.js';
import type { DC } from './dc.js';
import type { TextStyle } from './draw-text.js';
import { inkOf } from './inks.js';
import { Layout_Default, Layout_RightToLeft } from './layout-direction.js';
import { COPY } from './logical-functions.js';
import { Mapping } from './mapping.js';
import { MirrorPainter, mirrorRegion } from './mirror-painter.js';
import type { Ink, Painter, Stroke } from './painter.js';
import { strokeOf } from './strokes.js';

/** What a DC starts with. */
export interface DCDefaults {
  readonly font?: Font | undefined;
  readonly textForeground?: ColourLike | undefined;
  readonly background?: Brush | ColourLike | undefined;
  readonly palette?: Palette | null | undefined;
}

/** Gives a blit the pixels `source` of a picture, which lie at `area` on the target; null for an area outside it. */
export type Reader = (wanted: Rect, useMask: boolean) => { picture: Picture; source: Rect; area: Rect } | null;

/** How a kind of DC looks after its target. */
export interface TargetHooks {
  /** Runs before each use of the painter. It may retarget the DC, or throw. */
  readonly prepare: () => void;
  /** Reads for a blit, instead of the painter. */
  readonly reader?: () => Reader;
  /** Runs before drawing that may make pixels less opaque. Absent if the target must stay opaque. */
  readonly allowHoles?: () => void;
}

/** What a DC holds, and what follows from it. Its tools are frozen. */
export class DCState {
  /** The owner. Calls to its public methods go through it, since a program may override them. */
  readonly dc: DC;
  readonly mapping = new Mapping();
  /** The painter; null once the DC has ended. Drawing takes it from `painter`. */
  target: Painter | null;
  /** Set it with `setPen`. */
  pen = BLACK_PEN;
  /** Set it with `setPalette`. */
  palette: Palette | null;
  brush = WHITE_BRUSH;
  background: Brush | Colour;
  font: Font;
  textForeground: Colour;
  textBackground = WHITE;
  backgroundMode: number = BRUSHSTYLE_TRANSPARENT;
  clip: Region | null = null;
  logicalFunction = COPY;
  /** With `Layout_Default`, the target's own holds. */
  layoutDirection = Layout_Default;
  readonly #hooks: TargetHooks | undefined;
  #stroke: Stroke | null | undefined;
  #strokeScale = 1;
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  constructor(
    dc: DC,
    painter: Painter,
    { font = NORMAL_FONT, textForeground = BLACK, background = WHITE, palette = null }: DCDefaults = {},
    hooks?: TargetHooks,
  ) {
    this.dc = dc;
    this.target = painter;
    this.palette = palette;
    this.font = font.frozen();
    this.textForeground = Colour.from(textForeground);
    this.background = background instanceof Brush ? background.frozen() : Colour.from(background);
    this.#hooks = hooks;
  }

  /** Where drawing goes. Throws once the DC has ended. */
  get painter(): Painter {
    this.#hooks?.prepare();
    if (this.target) return this.#directed(this.target);
    throw new Error(
      'This DC was used after its paint handler returned. Draw before any await, or call refresh() to paint again.',
    );
  }

  /** Whether the painter's x grows leftwards. */
  get isMirrored(): boolean {
    if (this.layoutDirection === Layout_Default) return this.target?.isMirrored ?? false;
    return this.layoutDirection === Layout_RightToLeft;
  }

  /** How a blit reads the target. Absent if that has no pixels. */
  get reader(): Reader | undefined {
    const own = this.#hooks?.reader?.();
    if (own && !this.isMirrored) return own;
    if (own) {
      const { width } = this.dc.getSize();
      return (wanted, useMask) => {
        const found = own(mirrorRect(wanted, width), useMask);
        return found && { ...found, area: mirrorRect(found.area, width) };
      };
    }
    const { painter } = this;
    if (!painter.read) return undefined;
    return (wanted) => {
      const found = painter.read?.(wanted);
      return found ? { area: intersectRects(wanted, rectOfSize(painter.size)), ...found } : null;
    };
  }

  /** What `clear` fills with, if anything. */
  get backgroundInk(): Ink | null {
    const background = this.background;
    if (background instanceof Colour) return resolveColour(background, this.palette);
    return inkOf(background, this.mapping, this.palette, this.painter.scale);
  }

  /** What the pen draws, if anything. */
  get stroke(): Stroke | null {
    const { scale } = this.mapping;
    if (this.#stroke === undefined || scale !== this.#strokeScale)
      this.#stroke = strokeOf(this.pen, scale, this.palette);
    this.#strokeScale = scale;
    return this.#stroke;
  }

  /** What the brush fills with, if anything. */
  get fill(): Ink | null {
    return inkOf(this.brush, this.mapping, this.palette, this.target?.scale);
  }

  /** How text is drawn. */
  get textStyle(): TextStyle {
    const background =
      this.backgroundMode === BRUSHSTYLE_SOLID ? resolveColour(this.textBackground, this.palette) : null;
    return { font: this.font, foreground: resolveColour(this.textForeground, this.palette), background };
  }

  /** Whether text and bitmaps can be drawn without `upright`. */
  get isUpright(): boolean {
    return this.logicalFunction === COPY && this.mapping.signX > 0 && this.mapping.signY > 0;
  }

  /** The bounding box, in logical units. */
  get bounds(): Rect {
    if (this.#left > this.#right) return { x: 0, y: 0, width: 0, height: 0 };
    return this.logicalRect({
      x: this.#left,
      y: this.#top,
      width: this.#right - this.#left,
      height: this.#bottom - this.#top,
    });
  }

  /** Readies the target for drawing that may make pixels less opaque. False if it must stay opaque. */
  allowHoles(): boolean {
    this.#hooks?.allowHoles?.();
    return this.#hooks?.allowHoles !== undefined;
  }

  /** Selects a frozen pen. */
  setPen(pen: Pen): void {
    if (pen !== this.pen) this.#stroke = undefined;
    this.pen = pen;
  }

  /** Selects a palette, or none. */
  setPalette(palette: Palette | null): void {
    this.palette = palette;
    this.#stroke = undefined;
  }

  /** Sends later drawing to another painter, with the same clip and logical function. */
  retarget(painter: Painter): void {
    this.target = painter;
    this.#directed(painter).setClip(this.clip);
    painter.setLogicalFunction(this.logicalFunction);
  }

  /** Takes on all of another state's settings. */
  copy(other: DCState): void {
    this.mapping.copy(other.mapping);
    this.setPen(other.pen);
    this.setPalette(other.palette);
    this.brush = other.brush;
    this.background = other.background;
    this.font = other.font;
    this.textForeground = other.textForeground;
    this.textBackground = other.textBackground;
    this.backgroundMode = other.backgroundMode;
    this.clip = other.clip;
    this.layoutDirection = other.layoutDirection;
    this.logicalFunction = other.logicalFunction;
    if (this.target) this.retarget(this.target);
  }

  /** Makes several painter calls count as one, so that a logical function meets each pixel once. */
  group(draw: () => void): void {
    const { painter } = this;
    if (painter.group && this.logicalFunction !== COPY) painter.group(draw);
    else draw();
  }

  /**
   * Runs `draw` as one operation, with the axes the usual way round and the point (x, y) staying where it
   * is. So text and bitmaps hang down and to the right of their point, whichever way the axes grow.
   */
  upright(x: number, y: number, draw: () => void): void {
    const { mapping } = this;
    const { settings } = mapping;
    if (mapping.signX > 0 && mapping.signY > 0) {
      this.group(draw);
      return;
    }
    mapping.change({ deviceOrigin: mapping.point({ x, y }), logicalOrigin: { x, y }, signs: { x: 1, y: 1 } });
    try {
      if (Number.isFinite(mapping.originX + mapping.originY)) this.group(draw);
    } finally {
      mapping.change(settings);
    }
  }

  /** Runs `draw` with the mirror undone between two columns, which stay where they are. */
  unmirrored(x: number, width: number, draw: () => void): void {
    const { target, layoutDirection, painter, mapping } = this;
    const axis = mapping.x(x) + mapping.x(x + width);
    this.target = new MirrorPainter(painter, axis);
    this.layoutDirection = Layout_Default;
    this.clip &&= mirrorRegion(this.clip, axis);
    try {
      draw();
    } finally {
      this.target = target;
      this.layoutDirection = layoutDirection;
      this.clip &&= mirrorRegion(this.clip, axis);
    }
  }

  /** Adds a point to the bounding box. */
  include(x: number, y: number): void {
    if (!Number.isFinite(x + y)) return;
    const column = this.mapping.x(x);
    const row = this.mapping.y(y);
    if (column < this.#left) this.#left = column;
    if (column > this.#right) this.#right = column;
    if (row < this.#top) this.#top = row;
    if (row > this.#bottom) this.#bottom = row;
  }

  /** Empties the bounding box. */
  resetBounds(): void {
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
  }

  /** Maps a box that is about to be drawn, and adds it to the bounding box. Null if it has no area. */
  drawnBox(x: number, y: number, width: number, height: number): Rect | null {
    this.dc.calcBoundingBox(x, y);
    this.dc.calcBoundingBox(x + width, y + height);
    return this.mapping.box(x, y, width, height);
  }

  /** A rectangle of the target in whole logical units. */
  logicalRect(rect: Rect): Rect {
    const a = this.dc.deviceToLogical(rect.x, rect.y);
    const b = this.dc.deviceToLogical(rect.x + rect.width, rect.y + rect.height);
    return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(b.x - a.x), height: Math.abs(b.y - a.y) };
  }

  #directed(target: Painter): Painter {
    if (this.layoutDirection === Layout_Default) return target;
    return this.isMirrored === Boolean(target.isMirrored) ? target : new MirrorPainter(target);
  }
}
