import type { Rect, Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { ALIGN_RIGHT } from '../../layout/flags.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { Control } from '../control.js';
import type { PressState } from '../parts/faces.js';
import { drawLabelBlock, measureLabel } from '../parts/label-block.js';
import { PressTracker } from '../parts/press.js';

/** Between the content and the edge, where the focus ring goes. */
function ringRoom(): number {
  return theme().metrics.focusRingWidth + 2;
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

  /** @internal Does what a click does. The control may be destroyed then. */
  protected abstract choose(): void;

  /** @internal */
  protected abstract paintMark(dc: DC, rect: Rect, state: PressState): void;

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { indicatorSize, spacing } = theme().metrics;
    const { width, height } = this.getClientSize();
    const { isHovered, isPressed } = this.#press;
    const edge = Math.max(0, Math.min(ringRoom(), (width - indicatorSize) >> 1));
    const isMarkLast = this.hasFlag(ALIGN_RIGHT);
    const mark = { x: isMarkLast ? width - edge - indicatorSize : edge, y: 0, width: indicatorSize, height };
    this.paintMark(dc, mark, { isEnabled: this[NODE].isEnabled, isHovered, isPressed });

    const text = measureLabel(this);
    const room = width - 2 * edge - indicatorSize - spacing;
    const x = isMarkLast ? edge : edge + indicatorSize + spacing;
    dc.setTextForeground(this.inkColour);
    if (room > 0) drawLabelBlock(dc, this, { x, y: (height - text.height) >> 1, width: room, height: text.height });
    if (!this.showsFocusRing) return;
    const best = this.doGetBestSize();
    const ring = { width: isMarkLast ? width : Math.min(width, best.width), height: Math.min(height, best.height) };
    this.paintFocusRing(dc, { x: 0, y: (height - ring.height) >> 1, ...ring });
  }
}
