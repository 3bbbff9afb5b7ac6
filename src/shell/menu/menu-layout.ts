import type { Size } from '../../../render/geometry.js';
import type { Font } from '../../../render/index.js';
import { fontMetrics, lineWidth } from '../../../render/text/measure.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import type { MenuItem } from './menu-item.js';
import type { Menu } from './menu.js';

/** Longer labels are cut short. */
const MAX_LABEL_WIDTH = 560;
const MIN_WIDTH = 140;

/** An item's place, from the top of the unscrolled menu. */
export interface MenuRow {
  readonly item: MenuItem;
  readonly top: number;
  readonly height: number;
}

/** Where the parts of a menu go. Columns are counted from a row's left edge. */
export interface MenuLayout {
  readonly size: Size;
  readonly rows: readonly MenuRow[];
  /** Empty if none shows. */
  readonly title: string;
  readonly rowHeight: number;
  readonly bitmapLeft: number;
  readonly labelLeft: number;
}

/** Measures a menu. Separators at its ends, and doubled ones, get no row. */
export function layOutMenu(menu: Menu, font: Font): MenuLayout {
  const { padding, spacing, iconSize, margin, rowHeight: least } = theme().metrics;
  const rowHeight = Math.max(least + 2, Math.ceil(fontMetrics(font).height) + 2 * spacing);
  const title = menu.invoker ? parseLabel(menu.getTitle()).text : '';
  const rows: MenuRow[] = [];
  let top = spacing + (title ? rowHeight : 0);
  let [marks, bitmaps, labels, trailers] = [0, 0, lineWidth(title, font), 0];
  let separator: MenuItem | null = null;
  const addRow = (item: MenuItem, height: number): void => {
    rows.push({ item, top, height });
    top += height;
  };

  for (const item of menu.items) {
    if (item.isSeparator()) {
      if (rows.length > 0) separator = item;
      continue;
    }
    if (separator) addRow(separator, 2 * spacing + 1);
    separator = null;
    const bitmap = item.getBitmap();
    const picture = bitmap?.isOk() ? bitmap.getLogicalSize() : null;
    addRow(item, Math.max(rowHeight, Math.ceil(picture?.height ?? 0) + spacing));
    if (item.isCheckable()) marks = iconSize + spacing;
    if (picture) bitmaps = Math.max(bitmaps, Math.ceil(picture.width) + spacing + 2);
    labels = Math.max(labels, lineWidth(item.parsedLabel.text, font));
    const trailer = item.isSubMenu() ? iconSize : lineWidth(item.shortcutText, font);
    if (trailer > 0) trailers = Math.max(trailers, trailer + 2 * margin);
  }

  const labelLeft = padding + marks + bitmaps;
  const width = 2 * spacing + labelLeft + Math.min(labels, MAX_LABEL_WIDTH) + Math.min(trailers, MAX_LABEL_WIDTH);
  const size = { width: Math.max(MIN_WIDTH, Math.ceil(width) + padding + 1), height: top + spacing };
  return { size, rows, title, rowHeight, bitmapLeft: padding + marks, labelLeft };
}
