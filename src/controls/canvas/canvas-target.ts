import type { Colour } from '../../../render/colour.js';
import {
  intersectRects,
  isEmpty,
  NO_INSETS,
  offsetRect,
  rectOfSize,
  type Point,
  type Rect,
  type Size,
} from '../../../render/geometry.js';
import { phaseOf } from '../../../render/pixel-grid.js';
import { Layer } from '../../../render/retained/layer.js';
import type { Reading } from '../../../render/retained/mark-painter.js';
import type { Mark } from '../../../render/retained/mark.js';
import { clientRect, originInRoot } from '../../tree/coordinates.js';
import { NODE } from '../../tree/node.js';
import { exactlyAt } from '../../tree/painting/damage.js';
import { readThrough, WindowTarget } from '../../tree/painting/drawing-target.js';
import { invalidateClient } from '../../tree/painting/invalidation.js';
import { paintingOf, paintOffScreen, type Overlay, type Placement } from '../../tree/painting/paint-pass.js';
import type { ScrolledWindow } from '../panels/scrolled-window.js';

/** Where a canvas's own DC draws, in virtual coordinates: on its layer if it is retained and not being painted. */
export class CanvasTarget extends WindowTarget implements Overlay {
  /** The colour of the last `clear`, if it was not the window's own. */
  backdrop: Colour | null = null;
  readonly #layer = new Layer();
  readonly #window: ScrolledWindow;

  constructor(window: ScrolledWindow) {
    super(window[NODE]);
    this.#window = window;
    this.node.onDestroy(() => this.#layer.clear());
  }

  /** The virtual size. */
  override get size(): Size {
    return this.node.isDying ? super.size : this.#window.getVirtualSize();
  }

  /** The memory that the retained drawing takes. */
  get bytes(): number {
    return this.#layer.bytes;
  }

  /** Keeps the mark, and has its area repainted. */
  override draw(mark: Mark): void {
    if (!this.#retains) return super.draw(mark);
    const changed = this.#alignedLayer().draw(mark, this.size);
    const { x, y } = this.offset;
    if (!isEmpty(changed)) invalidateClient(this.node, offsetRect(changed, -x, -y));
  }

  /** Forgets what was retained, and makes the colour the background. */
  override wipe(colour: Colour): boolean {
    if (!this.#retains) return false;
    this.#layer.clear();
    this.backdrop = colour.equals(this.#window.getBackgroundColour()) ? null : colour;
    invalidateClient(this.node, rectOfSize(clientRect(this.node)));
    return true;
  }

  /** What the user sees in an area, or would after scrolling there. */
  override read(area: Rect): Reading {
    if (!this.#retains) return super.read(area);
    const { scale } = this;
    const { x, y } = this.offset;
    const { phase } = this.#alignedLayer();
    return readThrough(intersectRects(area, rectOfSize(this.size)), scale, phase, (pixels, origin) => {
      const corner = { x: origin.x + phase.x + x * scale, y: origin.y + phase.y + y * scale };
      paintOffScreen(this.node, pixels, corner, scale);
    });
  }

  /** Lays the retained drawing over what the window has painted. */
  composite({ pixels, region, client, scale }: Placement): void {
    this.#currentLayer(scale).composite(pixels, this.originFrom(client, scale), region);
  }

  protected override get offset(): Point {
    return this.#window.scrollOffset;
  }

  get #retains(): boolean {
    const { node } = this;
    if (node.isDying || paintingOf(node)) return false;
    if (!this.#window.isRetained()) return false;
    node.overlay = this;
    return true;
  }

  /** The layer. A blank one starts to round edges as the window does in its present place. */
  #alignedLayer(): Layer {
    const { node, scale } = this;
    const layer = this.#currentLayer(scale);
    if (!layer.isBlank) return layer;
    const { x, y } = originInRoot(node);
    const margins = node.root.host?.margins ?? NO_INSETS;
    layer.phase = phaseOf(this.originFrom(exactlyAt(offsetRect(clientRect(node), x, y), { scale, margins }), scale));
    return layer;
  }

  #currentLayer(scale: number): Layer {
    this.#layer.paper = (this.backdrop ?? this.#window.getBackgroundColour()).pixel;
    this.#layer.setScale(scale);
    return this.#layer;
  }
}
