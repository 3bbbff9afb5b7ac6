import type { Point } from '../../../render/geometry.js';
import { NODE } from '../../tree/node.js';
import { LabelEditor } from '../rows/label-editor.js';
import type { TextCtrl } from '../text-ctrl/text-ctrl.js';
import type { ListCtrl } from './list-ctrl.js';
import type { ListDisplay } from './list-display.js';
import * as events from './list-event.js';
import type { ListModel } from './list-model.js';
import * as styles from './styles.js';

/** The edit of a list's label, which follows its item as others come and go. */
export class ListEditing {
  editor: LabelEditor | null = null;
  readonly #list: ListCtrl;
  readonly #model: ListModel;
  readonly #display: ListDisplay;
  /** The item of the latest edit, followed as others come and go. */
  #edited = -1;

  constructor(list: ListCtrl, model: ListModel, display: ListDisplay) {
    this.#list = list;
    this.#model = model;
    this.#display = display;
  }

  /** See `ListCtrl.editLabel`. */
  editLabel(item: number): TextCtrl | null {
    this.#model.toItem('editLabel', item);
    const isGone = (): boolean => this.#list[NODE].isDying || item >= this.#list.rowCount();
    this.#list.endEditLabel(false);
    if (isGone() || this.#model.sendListEvent(events.EVT_LIST_BEGIN_LABEL_EDIT, item) === 'vetoed' || isGone())
      return null;
    this.#list.ensureRowVisible(item);
    this.#edited = item;
    return this.#labelEditor.open({
      text: this.#model.cellText(item, 0),
      place: () => this.#list.getItemRect(this.#edited, styles.LIST_RECT_LABEL),
      finish: (text) => this.#finishEdit(this.#edited, text),
    });
  }

  /** Items changed their indices. `moved` gives an item's new one, or -1 if it has gone. */
  itemsMoved(moved: (row: number) => number): void {
    this.editor?.stopWaiting();
    if (!this.editor?.field) return;
    this.#edited = moved(this.#edited);
    if (this.#edited < 0) this.editor.abandon();
    else this.editor.place();
  }

  /** See `RowControl.rowClicked`. */
  rowClicked(row: number, point: Point, wasAlone: boolean): void {
    if (!wasAlone || !this.#list.hasFlag(styles.LC_EDIT_LABELS) || !this.#list.selection.has(row)) return;
    if (this.#display.columnAt(point.x) === 0) this.#labelEditor.afterSlowClick(() => this.#list.editLabel(row));
  }

  get #labelEditor(): LabelEditor {
    return (this.editor ??= new LabelEditor(this.#list));
  }

  #finishEdit(row: number, text: string | null): void {
    if (row < 0 || row >= this.#list.rowCount()) return;
    const stored = this.#model.storedItems[row];
    const item = this.#model.describeCell(row);
    const isEditCancelled = text === null || text === item.getText();
    if (!isEditCancelled) item.setText(text);
    const outcome = this.#model.sendListEvent(events.EVT_LIST_END_LABEL_EDIT, row, { item, isEditCancelled });
    if (isEditCancelled || outcome === 'vetoed' || this.#list[NODE].isDying) return;
    if (stored) stored.texts[0] = text;
    this.#list.refresh();
  }
}
