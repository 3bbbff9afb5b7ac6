import type { Rect } from '../../../render/geometry.js';
import { ListCtrl } from '../../controls/list-ctrl/list-ctrl.js';
import { EVT_LIST_COL_CLICK } from '../../controls/list-ctrl/list-event.js';
import type { Element } from '../element.js';
import { adapt, onDemand, onScreen, type Adapter, type Context, type Traits } from '../traits.js';
import { rowsOf } from './rows.js';

function table(list: ListCtrl, context: Context): Partial<Traits> {
  const { model, display } = list.listParts;
  const columnCount = (): number => (list.inReportView() ? list.getColumnCount() : 0);
  const hasColumn = (column: number): boolean => Number.isInteger(column) && column >= 0 && column < columnCount();
  const headerCount = (): number => (list.headerHeight() > 0 ? columnCount() : 0);
  const headerRect = (column: number): Rect =>
    display.cellRect({ ...list.rowRect(0), y: 0, height: list.headerHeight() }, column);

  const headerAt = (column: number): Element | null => {
    const heading = model.columns[column];
    if (!heading || headerCount() === 0) return null;
    const index = (): number => model.columns.indexOf(heading);
    return context.self.part(heading, () => ({
      role: () => 'table column header',
      exists: () => index() >= 0 && headerCount() > 0,
      index,
      name: () => heading.text,
      attributes: (): Record<string, string> =>
        list.getSortIndicator() === index()
          ? { sort: list.isAscendingSortIndicator() ? 'ascending' : 'descending' }
          : {},
      extents: () => onScreen(list, headerRect(index())),
      actions: () => [
        {
          name: 'click',
          run: () =>
            model.sendListEvent(EVT_LIST_COL_CLICK, -1, {
              column: index(),
              point: { x: headerRect(index()).x, y: 0 },
            }),
        },
      ],
    }));
  };

  const cellOf = (owner: Element, row: () => number, column: number): Element =>
    owner.part(column, () => ({
      role: () => 'table cell',
      exists: () => hasColumn(column),
      index: () => column,
      name: () => model.cellText(row(), column),
      states: () => ({ selected: owner.states.has('selected'), showing: owner.states.has('showing') }),
      extents: () => onScreen(list, display.cellRect(list.rowRect(row()), column)),
      focus: () => owner.grabFocus(),
      actions: () => owner.traits.actions?.() ?? [],
    }));

  const { traits, rowAt } = rowsOf(list, context, {
    items: () => (list.isVirtual() ? null : model.storedItems),
    headers: () => onDemand(headerCount(), headerAt),
    describe: (row, self, base) => ({
      role: () => (columnCount() > 0 ? 'table row' : 'list item'),
      name: () =>
        Array.from({ length: columnCount() || 1 }, (_, column) => model.cellText(row(), column))
          .filter(Boolean)
          .join(', '),
      states: () => ({ checkable: list.hasCheckBoxes(), checked: list.hasCheckBoxes() && model.isRowChecked(row()) }),
      children: () => onDemand(columnCount(), (column) => cellOf(self, row, column)),
      actions: () => [
        ...(base.actions?.() ?? []),
        ...(list.hasCheckBoxes() ? [{ name: 'toggle', run: () => list.spaceOnRow(row()) }] : []),
      ],
    }),
  });

  return {
    ...traits,
    role: () => (columnCount() > 0 ? 'table' : 'list'),
    table: () =>
      columnCount() === 0
        ? null
        : {
            rowCount: list.getItemCount(),
            columnCount: columnCount(),
            rowAt: (row) => (context.self.isDefunct ? null : rowAt(row)),
            headerAt: (column) => (context.self.isDefunct ? null : headerAt(column)),
            cellAt: (row, column) => (context.self.isDefunct ? null : (rowAt(row)?.childAt(column) ?? null)),
          },
  };
}

/** List controls. */
export const TABLES: readonly Adapter[] = [adapt(ListCtrl, table)];
