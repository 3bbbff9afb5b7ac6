import type { Point } from '../../../render/geometry.js';
import type { EventType } from '../../events/event-type.js';
import { EVT_CHAR, EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import { EVT_LEFT_UP, EVT_MIDDLE_DOWN, EVT_RIGHT_DOWN } from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { keyIn } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { LabelEditor } from '../rows/label-editor.js';
import type { TextCtrl } from '../text-ctrl/text-ctrl.js';
import * as events from './events.js';
import type { TreeItem, TreeItemId } from './item.js';
import { TR_EDIT_LABELS, TREE_HITTEST_ONITEMBUTTON, TREE_HITTEST_ONITEMLABEL } from './styles.js';
import type { TreeCtrl } from './tree-ctrl.js';
import type { TreeLayout } from './tree-layout.js';
import type { TreeModel } from './tree-model.js';
import type { TreeState } from './tree-state.js';
import type { TreeView } from './tree-view.js';

/** A tree's own keys, clicks, drags and label edits. */
export class TreeInput {
  editor: LabelEditor | null = null;
  readonly #tree: TreeCtrl;
  readonly #model: TreeModel;
  readonly #layout: TreeLayout;
  readonly #view: TreeView;
  readonly #state: TreeState;
  #isDragging = false;
  #edited: TreeItem | null = null;

  constructor(tree: TreeCtrl, model: TreeModel, layout: TreeLayout, view: TreeView, state: TreeState) {
    this.#tree = tree;
    this.#model = model;
    this.#layout = layout;
    this.#view = view;
    this.#state = state;
    tree.bind(EVT_KEY_DOWN, (keyEvent) => {
      keyEvent.skip(!this.#send(events.EVT_TREE_KEY_DOWN, { item: tree.getFocusedItem(), keyEvent }));
    });
    tree.bind(EVT_CHAR, (event) => event.skip(!this.#onKey(event)));
    tree.bind(EVT_RIGHT_DOWN, (event) => event.skip(!this.#onClick(events.EVT_TREE_ITEM_RIGHT_CLICK, event)));
    tree.bind(EVT_MIDDLE_DOWN, (event) => event.skip(!this.#onClick(events.EVT_TREE_ITEM_MIDDLE_CLICK, event)));
    tree.bind(EVT_LEFT_UP, (event) => event.skip(!this.#endDrag(event.getPosition())));
    tree.bind(EVT_MOUSE_PRESS_CANCELLED, (event) => {
      event.skip();
      this.#endDrag({ x: -1, y: -1 });
    });
  }

  /** See `TreeCtrl.editLabel`. */
  editLabel(id: TreeItemId): TextCtrl | null {
    const item = this.#model.itemOf('editLabel', id);
    const isThere = (): boolean => item.exists && !this.#tree[NODE].isDying;
    this.#tree.endEditLabel(id);
    if (isThere()) this.#tree.ensureVisible(id);
    if (!isThere() || this.#view.rowOf(item) < 0) return null;
    if (!this.#model.tell(events.EVT_TREE_BEGIN_LABEL_EDIT, item, { label: item.text })) return null;
    this.#edited = item;
    return (this.editor ??= new LabelEditor(this.#tree)).open({
      text: item.text,
      place: () => this.#layout.partsOf(item, this.#tree.rowRect(this.#view.rowOf(item))).text,
      finish: (text) => this.#finishEdit(item, text),
    });
  }

  /** Has the field of an edit follow its row, or ends the edit if the row has gone. */
  rowsUpdated(): void {
    if (this.#edited && this.#view.rowOf(this.#edited) < 0) this.editor?.close(true);
    else this.editor?.place();
  }

  /** See `RowControl.rowClicked`. */
  rowClicked(row: number, point: Point, wasAlone: boolean): void {
    const item = this.#view.rows[row];
    if (!item || !wasAlone || !this.#tree.hasFlag(TR_EDIT_LABELS)) return;
    if (this.#tree.hitTest(point).flags !== TREE_HITTEST_ONITEMLABEL) return;
    (this.editor ??= new LabelEditor(this.#tree)).afterSlowClick(() => {
      if (this.#model.selectedItems.has(item)) this.#tree.editLabel(item.id);
    });
  }

  /** See `RowControl.pressRow`. */
  pressRow(row: number, point: Point): boolean {
    const item = this.#view.rows[row];
    this.editor?.stopWaiting();
    if (!item || this.#tree.hitTest(point).flags !== TREE_HITTEST_ONITEMBUTTON) return false;
    this.#state.setExpanded(item, !item.isExpanded);
    return true;
  }

  /** See `RowControl.activateRow`. */
  activateRow(row: number): boolean {
    const item = this.#view.rows[row];
    if (!item) return false;
    if (this.#send(events.EVT_TREE_ITEM_ACTIVATED, { item: item.id })) return true;
    if (!item.isExpandable) return false;
    this.#state.setExpanded(item, !item.isExpanded);
    return true;
  }

  /** See `RowControl.rowContextMenu`. */
  rowContextMenu(row: number, point: Point): boolean {
    const item = this.#view.rows[row];
    return item !== undefined && this.#send(events.EVT_TREE_ITEM_MENU, { item: item.id, point });
  }

  /** See `RowControl.beginRowDrag`. */
  beginRowDrag(row: number, point: Point): void {
    const event = new events.TreeEvent(events.EVT_TREE_BEGIN_DRAG, { item: this.#view.rows[row]?.id, point });
    event.veto();
    this.#tree[NODE].send(event);
    this.#isDragging = event.isAllowed();
  }

  /** Returns whether it was handled, or the tree is gone. */
  #send(type: EventType, facts: events.TreeEventInit): boolean {
    return this.#tree[NODE].send(new events.TreeEvent(type, facts)) || this.#tree[NODE].isDying;
  }

  #finishEdit(item: TreeItem, text: string | null): void {
    this.#edited = null;
    if (!item.exists) return;
    const label = text ?? item.text;
    const isEditCancelled = label === item.text;
    if (this.#model.tell(events.EVT_TREE_END_LABEL_EDIT, item, { label, isEditCancelled }) && !isEditCancelled) {
      this.#tree.setItemText(item.id, label);
    }
  }

  #endDrag(point: Point): boolean {
    if (!this.#isDragging) return false;
    this.#isDragging = false;
    this.#send(events.EVT_TREE_END_DRAG, { item: this.#tree.hitTest(point).item, point });
    return true;
  }

  #onClick(type: EventType, event: MouseEvent): boolean {
    const point = event.getPosition();
    const row = this.#tree.rowAt(point);
    const item = this.#view.rows[row];
    if (!item) return false;
    if (event.getEventType() === EVT_RIGHT_DOWN) {
      this.#tree.setFocus();
      if (!this.#tree[NODE].isDying && !this.#model.selectedItems.has(item))
        this.#tree.selectAsUser(this.#view.rowOf(item));
    }
    return this.#tree[NODE].isDying || !item.exists || this.#send(type, { item: item.id, point });
  }

  #onKey(event: KeyEvent): boolean {
    const item = this.#view.rows[this.#tree.currentRow];
    if (event.altDown() || event.controlDown()) return false;
    const code = keyIn(this.#tree[NODE], event.getKeyCode());
    const text = event.getText();
    if (code === keys.WXK_LEFT || code === keys.WXK_RIGHT) this.#step(item, code === keys.WXK_RIGHT);
    else if (item && code === keys.WXK_F2 && this.#tree.hasFlag(TR_EDIT_LABELS)) this.#tree.editLabel(item.id);
    else if (!item?.isExpandable) return false;
    else if (text === '+' || text === '-') this.#state.setExpanded(item, text === '+');
    else if (text === '*') this.#tree.expandAllChildren(item.id);
    else return false;
    return true;
  }

  /** Inwards expands and then goes to the first child; outwards collapses and then goes to the parent. */
  #step(item: TreeItem | undefined, inwards: boolean): void {
    const next = item ? (inwards ? item.first : item.parent) : this.#view.rows[0];
    if (item?.isExpandable && item.isExpanded !== inwards) this.#state.setExpanded(item, inwards);
    else if (next) this.#tree.selectAsUser(this.#view.rowOf(next));
  }
}
