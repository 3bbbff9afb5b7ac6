import type { Rect } from '../../../render/geometry.js';
import type { Font, ImageList } from '../../../render/index.js';
import { theme } from '../../theme/theme.js';
import type { TreeItem } from './item.js';
import * as styles from './styles.js';
import type { TreeCtrl } from './tree-ctrl.js';
import type { TreeModel } from './tree-model.js';

/** A label as its row shows it. */
export function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}

/** Where the expander, image and text of an item go in its row. */
export class TreeLayout {
  images: ImageList | null = null;
  indent: number | null = null;
  readonly #tree: TreeCtrl;
  readonly #model: TreeModel;

  constructor(tree: TreeCtrl, model: TreeModel) {
    this.#tree = tree;
    this.#model = model;
  }

  /** Where the pieces of an item are in its row. */
  partsOf(item: TreeItem, row: Rect): { expander: Rect | null; icon: Rect | null; text: Rect } {
    const { spacing } = theme().metrics;
    const level = item.depth - (this.#tree.hasFlag(styles.TR_HIDE_ROOT) ? 1 : 0);
    const hasButtons = this.#tree.hasFlag(styles.TR_HAS_BUTTONS);
    const lead = {
      ...row,
      x: row.x + spacing + level * this.#tree.getIndent(),
      width: hasButtons ? this.expanderWidth : 0,
    };
    const size = this.imageOf(item) >= 0 ? this.images?.getSize() : null;
    const start = lead.x + lead.width + 2;
    const icon = size ? { x: start, y: row.y + ((row.height - size.height) >> 1), ...size } : null;
    const { width } = this.#tree.getTextExtent(oneLine(item.text), this.fontOf(item));
    const text = { ...row, x: start + (icon ? icon.width + spacing : 0), width };
    return { expander: hasButtons && item.isExpandable ? lead : null, icon, text };
  }

  /** The font that an item is drawn in. */
  fontOf(item: TreeItem): Font {
    const font = item.font ?? this.#tree.sharedFont;
    return item.isBold ? font.bold() : font;
  }

  /** The width of an expander, which is also the default indent. */
  get expanderWidth(): number {
    return Math.round(theme().metrics.rowHeight * 0.75);
  }

  /** The width that an item's row needs. */
  widthOf(item: TreeItem): number {
    const { text } = this.partsOf(item, { x: 0, y: 0, width: 0, height: 0 });
    return text.x + text.width + theme().metrics.padding;
  }

  /** The index of the image that an item shows now, or -1. */
  imageOf(item: TreeItem): number {
    const { Normal, Selected, Expanded, SelectedExpanded } = styles.TreeItemIcon;
    const isSelected = this.#model.selectedItems.has(item);
    const kinds = item.isExpanded
      ? [isSelected ? SelectedExpanded : Expanded, Expanded]
      : [isSelected ? Selected : Normal];
    return [...kinds, Normal].map((kind) => item.images?.[kind] ?? -1).find((image) => image >= 0) ?? -1;
  }
}
