import { ImageList } from '../../../render/index.js';
import { IMAGE_LIST_SMALL, ListCtrl, type ControlOptions } from '../../controls/index.js';
import { RowSelection } from '../../controls/rows/row-selection.js';
import { ART_LIST } from '../../theme/art-ids.js';
import { ArtProvider } from '../../theme/art.js';
import { theme } from '../../theme/theme.js';
import type { Window } from '../../window/window.js';

/** A list whose images are stock art. */
export class IconList extends ListCtrl {
  constructor(parent: Window, options: ControlOptions, art: readonly string[]) {
    super(parent, options);
    const { iconSize } = theme().metrics;
    const images = new ImageList(iconSize, iconSize);
    for (const id of art) images.add(ArtProvider.getBitmap(id, ART_LIST));
    this.setImageList(images, IMAGE_LIST_SMALL);
  }

  /** The indices of the selected rows. */
  protected get selectedRows(): number[] {
    const rows = [];
    for (let row = this.getFirstSelected(); row >= 0; row = this.getNextSelected(row)) rows.push(row);
    return rows;
  }

  /** Selects just these rows and shows the first. It sends no selection events. */
  protected selectRows(rows: readonly number[]): void {
    this.selection = RowSelection.from(rows);
    this.refresh();
    if (rows[0] !== undefined) this.focus(rows[0]);
  }

  /** Renames a column. */
  protected setHeading(column: number, text: string): void {
    const item = this.getColumn(column);
    item.setText(text);
    this.setColumn(column, item);
  }
}
