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
import { clientInRoot, clientRect } from '../../tree/coordinates.js';
import { rightwardsIn } from '../../tree/direction.js';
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
  #layer = new Layer(this.isMirrored);
  /** What was drawn in the other direction. It cannot be mirrored without flipping its text, so it lies as a picture. */
  #turned: { readonly layer: Layer; readonly width: number } | null = null;
  readonly #window: ScrolledWindow;

  constructor(window: ScrolledWindow) {
    super(window[NODE]);
    this.#window = window;
    this.node.onDestroy(() => this.#forget());
  }

  /** The virtual size. */
  override get size(): Size {
    return this.node.isDying ? super.size : this.#window.getVirtualSize();
  }

  /** The memory that the retained drawing takes. */
  get bytes(): number {
    return this.#layer.bytes + (this.#turned?.layer.bytes ?? 0);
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
    this.#forget();
    this.backdrop = colour.equals(this.#window.getBackgroundColour()) ? null : colour;
    invalidateClient(this.node, rectOfSize(clientRect(this.node)));
    return true;
  }

  /** What the user sees in an area, or would after scrolling there. */
  override read(area: Rect): Reading {
    if (!this.#retains) return super.read(area);
    const { scale } = this;
    const { y } = this.offset;
    const { phase } = this.#alignedLayer();
    return readThrough(intersectRects(area, rectOfSize(this.size)), scale, phase, this.isMirrored, (pixels, origin) => {
      const corner = { x: origin.x + phase.x - this.originX * scale, y: origin.y + phase.y + y * scale };
      paintOffScreen(this.node, pixels, corner, scale);
    });
  }

  /** Lays the retained drawing over what the window has painted. */
  composite({ pixels, region, client, scale }: Placement): void {
    const layer = this.#currentLayer(scale);
    const origin = this.originFrom(client, scale);
    if (this.#turned) {
      const x = origin.x + rightwardsIn(this.node) * this.#turned.width * scale;
      this.#turned.layer.setScale(scale);
      this.#turned.layer.composite(pixels, { x, y: origin.y }, region);
    }
    layer.composite(pixels, origin, region);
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
    const margins = node.root.host?.margins ?? NO_INSETS;
    layer.phase = phaseOf(this.originFrom(exactlyAt(clientInRoot(node), { scale, margins }), scale));
    return layer;
  }

  #forget(): void {
    this.#layer.clear();
    this.#turned?.layer.clear();
    this.#turned = null;
  }

  #currentLayer(scale: number): Layer {
    if (this.#layer.isMirrored !== this.isMirrored) {
      const layer = this.#layer;
      this.#layer = this.#turned?.layer ?? new Layer(this.isMirrored);
      this.#turned = { layer, width: this.size.width };
    }
    this.#layer.paper = (this.backdrop ?? this.#window.getBackgroundColour()).pixel;
    this.#layer.setScale(scale);
    return this.#layer;
  }
}
