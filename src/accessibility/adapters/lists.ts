import { intersectRects } from '../../../render/geometry.js';
import { CheckListBox } from '../../controls/choices/check-list-box.js';
import { DropDownControl } from '../../controls/choices/drop-down-control.js';
import { ListBox } from '../../controls/choices/list-box.js';
import type { TreeItem } from '../../controls/tree-ctrl/item.js';
import { TreeCtrl } from '../../controls/tree-ctrl/tree-ctrl.js';
import { NODE } from '../../tree/node.js';
import { childUnder, type Element } from '../element.js';
import { adapt, joined, onDemand, onScreen, type Adapter, type Context, type Traits } from '../traits.js';
import { follow, rowsOf } from './rows.js';
import { labelBinding } from './texts.js';

function listBox(list: ListBox, context: Context): Partial<Traits> {
  const { traits } = rowsOf(list, context, {
    items: () => list['items'].all,
    describe: (row, _self, base) =>
      list instanceof CheckListBox
        ? {
            states: () => ({ checkable: true, checked: list.isChecked(row()) }),
            actions: () => [{ name: 'toggle', run: () => list.spaceOnRow(row()) }, ...(base.actions?.() ?? [])],
          }
        : {},
  });
  return { ...traits, role: () => 'list box' };
}

/** A tree's children are the rows that are not folded away, each with its level. */
function tree(control: TreeCtrl, context: Context): Partial<Traits> {
  const { traits, rowAt } = rowsOf<TreeItem>(control, context, {
    items: () => control.treeRows.rows,
    describe: (row, _self, base): Partial<Traits> => {
      const item = control.treeRows.rows[row()] as TreeItem;
      const parent = (): Element | null => item.parent && rowAt(control.treeRows.rowOf(item.parent));
      return {
        role: () => 'tree item',
        states: () => ({
          expandable: item.isExpandable,
          expanded: item.isExpandable && item.isExpanded,
          collapsed: item.isExpandable && !item.isExpanded,
        }),
        attributes: () => ({ level: String(item.depth - (control.treeRows.rows[0]?.depth ?? 0) + 1) }),
        relations: () => [{ type: 'node child of', targets: [parent() ?? context.self] }],
        actions: () => [
          ...(base.actions?.() ?? []),
          ...(item.isExpandable ? [{ name: 'expand or contract', run: () => control.toggle(item.id) }] : []),
        ],
      };
    },
  });
  return { ...traits, role: () => 'tree' };
}

/** The items are the control's own children whether its list is open or not; a field comes after them. */
function dropDown(control: DropDownControl, { self, objectOf }: Context): Partial<Traits> {
  const items = control['items'];
  const selected = (): number => control['selectedItem']();
  const fields = (): Element[] => control[NODE].stack.map(({ window }) => objectOf(window));
  const pick = (index: number): void => control.pickAsUser(index);
  const itemAt = (index: number): Element | null => {
    const item = items.all[index];
    if (!item) return null;
    return self.part(item, () => {
      const row = follow(() => items.all, item, index);
      return {
        role: () => 'list item',
        exists: () => row() >= 0,
        index: row,
        name: () => item.text,
        states: () => ({ selectable: true, selected: row() === selected() }),
        extents: () => {
          const list = control.openedList;
          const rect = list && intersectRects(list.rowRect(row()), list.rowArea);
          return list && rect?.height ? onScreen(list, rect) : null;
        },
        actions: () => [{ name: 'click', run: () => pick(row()) }],
      };
    });
  };
  return {
    role: () => 'combo box',
    states: () => ({
      'manages descendants': true,
      'has popup': true,
      focusable: true,
      expandable: true,
      expanded: control.isPopupShown(),
      collapsed: !control.isPopupShown(),
    }),
    children: () => joined(onDemand(items.count, itemAt), fields()),
    indexOf: (child) => (fields().includes(child) ? items.count + fields().indexOf(child) : undefined),
    childAtPoint: (point) => childUnder(fields(), point),
    active: () => (control.isPopupShown() ? itemAt(control.getCurrentSelection()) : null),
    focus: () => control.setFocus(),
    actions: () => [
      {
        name: 'press',
        keyBinding: labelBinding(control),
        run: () => (control.isPopupShown() ? control['closeList']() : control['openList']()),
      },
    ],
    selection: () => ({
      selected: () => [selected()].filter((index) => index >= 0),
      set: (index, isSelected) => isSelected && pick(index),
    }),
  };
}

/** List boxes, trees, choices and combo boxes. */
export const LISTS: readonly Adapter[] = [
  adapt(ListBox, listBox),
  adapt(TreeCtrl, tree),
  adapt(DropDownControl, dropDown),
];
