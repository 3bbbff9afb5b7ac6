import type { Point } from '../../../render/geometry.js';
import type { EventType } from '../../events/event-type.js';
import { EVT_CHAR, EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import { EVT_LEFT_UP, EVT_MIDDLE_DOWN, EVT_RIGHT_DOWN } from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { LabelEditor } from '../rows/label-editor.js';
import type { TextCtrl } from '../text-ctrl/text-ctrl.js';
import * as events from './events.js';
import type { TreeItem, TreeItemId } from './item.js';
import { TR_DEFAULT_STYLE, TR_EDIT_LABELS, TREE_HITTEST_ONITEMBUTTON, TREE_HITTEST_ONITEMLABEL } from './styles.js';
import { TreeStructure } from './tree-structure.js';

/** Items in a hierarchy that the user expands, collapses and selects in. `Data` is what the program attaches to them. */
export class TreeCtrl<Data = unknown> extends TreeStructure<Data> {
  static {
    throwsOnceDestroyed(this);
  }

  #isDragging = false;
  #editor: LabelEditor | null = null;
  #edited: TreeItem | null = null;

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'treeCtrl', style: TR_DEFAULT_STYLE });
    this.bind(EVT_KEY_DOWN, (keyEvent) => {
      keyEvent.skip(!this.#send(events.EVT_TREE_KEY_DOWN, { item: this.getFocusedItem(), keyEvent }));
    });
    this.bind(EVT_CHAR, (event) => event.skip(!this.#onKey(event)));
    this.bind(EVT_RIGHT_DOWN, (event) => event.skip(!this.#onClick(events.EVT_TREE_ITEM_RIGHT_CLICK, event)));
    this.bind(EVT_MIDDLE_DOWN, (event) => event.skip(!this.#onClick(events.EVT_TREE_ITEM_MIDDLE_CLICK, event)));
    this.bind(EVT_LEFT_UP, (event) => event.skip(!this.#endDrag(event.getPosition())));
    this.bind(EVT_MOUSE_PRESS_CANCELLED, (event) => {
      event.skip();
      this.#endDrag({ x: -1, y: -1 });
    });
    this[NODE].onDestroy(() => {
      if (events.EVT_TREE_DELETE_ITEM.bindingCount > 0) this.deleteAllItems();
    });
    this.finishCreating(options);
  }

  /** Shows an item and lets the user edit its label. Returns the field, or null if a handler refused. */
  editLabel(id: TreeItemId): TextCtrl | null {
    const item = this.itemOf('editLabel', id);
    const isThere = (): boolean => item.exists && !this[NODE].isDying;
    this.endEditLabel(id);
    if (isThere()) this.ensureVisible(id);
    if (!isThere() || this.rowOf(item) < 0) return null;
    if (!this.tell(events.EVT_TREE_BEGIN_LABEL_EDIT, item, { label: item.text })) return null;
    this.#edited = item;
    return (this.#editor ??= new LabelEditor(this)).open({
      text: item.text,
      place: () => this.partsOf(item, this.rowRect(this.rowOf(item))).text,
      finish: (text) => this.#finishEdit(item, text),
    });
  }

  /** Ends the edit that is under way, if any. */
  endEditLabel(_item?: TreeItemId, discardChanges = false): void {
    this.#editor?.close(Boolean(discardChanges));
  }

  /** The field of the edit that is under way, or null. */
  getEditControl(): TextCtrl | null {
    return this.#editor?.field ?? null;
  }

  /** A new style shows at once. */
  override setWindowStyleFlag(style: number): void {
    super.setWindowStyleFlag(style);
    if (this[NODE].isDying) return;
    if (this.rootItem && this.isHiddenRoot(this.rootItem)) this.selectedItems.delete(this.rootItem);
    if (this.selectionMode() === 'single') this.selectedItems = new Set([...this.selectedItems].slice(0, 1));
    this.structureChanged();
  }

  /** @internal */
  protected override rowsUpdated(): void {
    if (this.#edited && this.rowOf(this.#edited) < 0) this.#editor?.close(true);
    else this.#editor?.place();
  }

  /** @internal */
  protected override rowClicked(row: number, point: Point, wasAlone: boolean): void {
    const item = this.rows[row];
    if (!item || !wasAlone || !this.hasFlag(TR_EDIT_LABELS)) return;
    if (this.hitTest(point).flags !== TREE_HITTEST_ONITEMLABEL) return;
    (this.#editor ??= new LabelEditor(this)).afterSlowClick(() => {
      if (this.selectedItems.has(item)) this.editLabel(item.id);
    });
  }

  /** @internal */
  protected override pressRow(row: number, point: Point): boolean {
    const item = this.rows[row];
    this.#editor?.stopWaiting();
    if (!item || this.hitTest(point).flags !== TREE_HITTEST_ONITEMBUTTON) return false;
    this.setExpanded(item, !item.isExpanded);
    return true;
  }

  /** @internal */
  protected override activateRow(row: number): boolean {
    const item = this.rows[row];
    if (!item) return false;
    if (this.#send(events.EVT_TREE_ITEM_ACTIVATED, { item: item.id })) return true;
    if (!item.isExpandable) return false;
    this.setExpanded(item, !item.isExpanded);
    return true;
  }

  /** @internal */
  protected override rowContextMenu(row: number, point: Point): boolean {
    const item = this.rows[row];
    return item !== undefined && this.#send(events.EVT_TREE_ITEM_MENU, { item: item.id, point });
  }

  /** @internal */
  protected override beginRowDrag(row: number, point: Point): void {
    const event = new events.TreeEvent(events.EVT_TREE_BEGIN_DRAG, { item: this.rows[row]?.id, point });
    event.veto();
    this[NODE].send(event);
    this.#isDragging = event.isAllowed();
  }

  /** Returns whether it was handled, or the tree is gone. */
  #send(type: EventType, facts: events.TreeEventInit): boolean {
    return this[NODE].send(new events.TreeEvent(type, facts)) || this[NODE].isDying;
  }

  #finishEdit(item: TreeItem, text: string | null): void {
    this.#edited = null;
    if (!item.exists) return;
    const label = text ?? item.text;
    const isEditCancelled = label === item.text;
    if (this.tell(events.EVT_TREE_END_LABEL_EDIT, item, { label, isEditCancelled }) && !isEditCancelled) {
      this.setItemText(item.id, label);
    }
  }

  #endDrag(point: Point): boolean {
    if (!this.#isDragging) return false;
    this.#isDragging = false;
    this.#send(events.EVT_TREE_END_DRAG, { item: this.hitTest(point).item, point });
    return true;
  }

  #onClick(type: EventType, event: MouseEvent): boolean {
    const point = event.getPosition();
    const row = this.rowAt(point);
    const item = this.rows[row];
    if (!item) return false;
    if (event.getEventType() === EVT_RIGHT_DOWN) {
      this.setFocus();
      if (!this[NODE].isDying && !this.selectedItems.has(item)) this.selectAsUser(this.rowOf(item));
    }
    return this[NODE].isDying || !item.exists || this.#send(type, { item: item.id, point });
  }

  #onKey(event: KeyEvent): boolean {
    const item = this.rows[this.currentRow];
    if (event.altDown() || event.controlDown()) return false;
    const code = event.getKeyCode();
    const text = event.getText();
    if (code === keys.WXK_LEFT || code === keys.WXK_RIGHT) this.#step(item, code === keys.WXK_RIGHT);
    else if (item && code === keys.WXK_F2 && this.hasFlag(TR_EDIT_LABELS)) this.editLabel(item.id);
    else if (!item?.isExpandable) return false;
    else if (text === '+' || text === '-') this.setExpanded(item, text === '+');
    else if (text === '*') this.expandAllChildren(item.id);
    else return false;
    return true;
  }

  /** Inwards expands and then goes to the first child; outwards collapses and then goes to the parent. */
  #step(item: TreeItem | undefined, inwards: boolean): void {
    const next = item ? (inwards ? item.first : item.parent) : this.rows[0];
    if (item?.isExpandable && item.isExpanded !== inwards) this.setExpanded(item, inwards);
    else if (next) this.selectAsUser(this.rowOf(next));
  }
}
