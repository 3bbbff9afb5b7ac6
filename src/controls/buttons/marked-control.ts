import type { Rect, Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { ALIGN_RIGHT } from '../../layout/flags.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { Control } from '../control.js';
import type { MarkupPlace } from '../markup/markup-label.js';
import type { PressState } from '../parts/faces.js';
import { blockPlace, drawLabelBlock, measureLabel } from '../parts/label-block.js';
import { PressTracker } from '../parts/press.js';

/** Between the content and the edge, where the focus ring goes. */
function ringRoom(): number {
  return theme().metrics.focusRingWidth + 2;
}

/** As `ringRoom`, or less in a control too narrow for that. */
function edgeFor(width: number): number {
  return Math.max(0, Math.min(ringRoom(), (width - theme().metrics.indicatorSize) >> 1));
}

/** What check boxes and radio buttons share: a mark with a label beside it. */
export abstract class MarkedControl extends Control {
  readonly #press = new PressTracker(this, { keys: 'space', onActivate: () => this.choose() });

  /** The mark and the label, at least as high as a row. */
  override doGetBestSize(): Size {
    const { indicatorSize, spacing, rowHeight } = theme().metrics;
    const text = measureLabel(this);
    return {
      width: indicatorSize + (text.width > 0 ? spacing + text.width : 0) + 2 * ringRoom(),
      height: Math.max(rowHeight, Math.max(indicatorSize, text.height) + 2 * ringRoom()),
    };
  }

  /** @internal */
  override activateMnemonic(): void {
    this.setFocusFromKbd();
    if (!this[NODE].isDying) this.choose();
  }

  /** @internal */
  override get linkStops(): 'self-and-links' {
    return 'self-and-links';
  }

  /** @internal */
  override get markupPlace(): MarkupPlace {
    return blockPlace(this.#labelArea);
  }

  /** @internal Does what a click does. The control may be destroyed then. */
  protected abstract choose(): void;

  /** @internal */
  protected abstract paintMark(dc: DC, rect: Rect, state: PressState): void;

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { indicatorSize } = theme().metrics;
    const { width, height } = this.getClientSize();
    const { isHovered, isPressed } = this.#press;
    const edge = edgeFor(width);
    const isMarkLast = this.hasFlag(ALIGN_RIGHT);
    const mark = { x: isMarkLast ? width - edge - indicatorSize : edge, y: 0, width: indicatorSize, height };
    this.paintMark(dc, mark, { isEnabled: this[NODE].isEnabled, isHovered, isPressed });

    const area = this.#labelArea;
    dc.setTextForeground(this.inkColour);
    if (area.width > 0) drawLabelBlock(dc, this, area);
    if (!this.showsFocusRing) return;
    const best = this.doGetBestSize();
    const ring = { width: isMarkLast ? width : Math.min(width, best.width), height: Math.min(height, best.height) };
    this.paintFocusRing(dc, { x: 0, y: (height - ring.height) >> 1, ...ring });
  }

  get #labelArea(): Rect {
    const { indicatorSize, spacing } = theme().metrics;
    const client = this.getClientSize();
    const edge = edgeFor(client.width);
    const { height } = measureLabel(this);
    const x = this.hasFlag(ALIGN_RIGHT) ? edge : edge + indicatorSize + spacing;
    return { x, y: (client.height - height) >> 1, width: client.width - 2 * edge - indicatorSize - spacing, height };
  }
}
