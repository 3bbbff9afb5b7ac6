import type { ObjectTable } from '../model.js';
import { defineInterface, type Target } from './interface.js';

type Self = Target & { readonly table: ObjectTable };

/** The headers come before the rows among the children. */
const headerCount = ({ table }: Self): number => table.rowAt(0)?.indexInParent ?? 0;

const selectedRows = (self: Self): number[] => {
  const first = headerCount(self);
  return (self.object.selection?.selected() ?? []).map((index) => index - first);
};

const isRowSelected = ({ table }: Self, row: number): boolean => table.rowAt(row)?.states.has('selected') ?? false;

const hasCell = ({ table }: Self, row: number, column: number): boolean =>
  row >= 0 && row < table.rowCount && column >= 0 && column < table.columnCount;

/** Cells are numbered row by row. */
function placeOf(self: Self, index: number): [row: number, column: number] {
  const { columnCount } = self.table;
  const place: [number, number] = [Math.floor(index / columnCount), index % columnCount];
  return hasCell(self, ...place) ? place : [-1, -1];
}

function selectRow(self: Self, row: number, verb: 'select' | 'deselect'): boolean {
  return row >= 0 && (self.object.selection?.[verb](row + headerCount(self)) ?? false);
}

const nothing = ({ objects }: Target): unknown => objects.refer(null);
const span = (self: Self, row: number, column: number): number => (hasCell(self, row, column) ? 1 : 0);

/** Rows and columns. Only whole rows are selected, and no cell spans others. */
export const TABLE = defineInterface<Self>(
  'Table',
  (target) => {
    const { table } = target.object;
    return table && { ...target, table };
  },
  {
    NRows: ['i', ({ table }) => table.rowCount],
    NColumns: ['i', ({ table }) => table.columnCount],
    Caption: ['(so)', nothing],
    Summary: ['(so)', nothing],
    NSelectedRows: ['i', (self) => selectedRows(self).length],
    NSelectedColumns: ['i', () => 0],
  },
  {
    GetAccessibleAt: [
      'i i',
      '(so)',
      (self, row: number, column: number) =>
        self.objects.refer(hasCell(self, row, column) ? self.table.cellAt(row, column) : null),
    ],
    GetIndexAt: [
      'i i',
      'i',
      (self, row: number, column: number) => (hasCell(self, row, column) ? row * self.table.columnCount + column : -1),
    ],
    GetRowAtIndex: ['i', 'i', (self, index: number) => placeOf(self, index)[0]],
    GetColumnAtIndex: ['i', 'i', (self, index: number) => placeOf(self, index)[1]],
    GetRowColumnExtentsAtIndex: [
      'i',
      'b i i i i b',
      (self, index: number) => {
        const [row, column] = placeOf(self, index);
        return [row >= 0, row, column, 1, 1, isRowSelected(self, row)];
      },
    ],
    GetRowDescription: ['i', 's', () => ''],
    GetColumnDescription: ['i', 's', ({ table }, column: number) => table.headerAt(column)?.name ?? ''],
    GetRowExtentAt: ['i i', 'i', span],
    GetColumnExtentAt: ['i i', 'i', span],
    GetRowHeader: ['i', '(so)', nothing],
    GetColumnHeader: ['i', '(so)', ({ objects, table }, column: number) => objects.refer(table.headerAt(column))],
    GetSelectedRows: ['', 'ai', selectedRows],
    GetSelectedColumns: ['', 'ai', () => []],
    IsRowSelected: ['i', 'b', isRowSelected],
    IsColumnSelected: ['i', 'b', () => false],
    IsSelected: ['i i', 'b', isRowSelected],
    AddRowSelection: ['i', 'b', (self, row: number) => selectRow(self, row, 'select')],
    RemoveRowSelection: ['i', 'b', (self, row: number) => selectRow(self, row, 'deselect')],
    AddColumnSelection: ['i', 'b', () => false],
    RemoveColumnSelection: ['i', 'b', () => false],
  },
);

function cellOf({ object, objects }: Target): (Self & { row: number; column: number }) | null {
  const row = object.role === 'table cell' ? object.parent : null;
  const owner = row?.parent;
  const table = owner?.table;
  if (!row || !owner || !table) return null;
  const self = { object: owner, objects, table };
  return { ...self, row: row.indexInParent - headerCount(self), column: object.indexInParent };
}

/** A cell's place in its table. */
export const TABLE_CELL = defineInterface(
  'TableCell',
  cellOf,
  {
    Position: ['(ii)', ({ row, column }) => [row, column]],
    RowSpan: ['i', () => 1],
    ColumnSpan: ['i', () => 1],
    Table: ['(so)', ({ object, objects }) => objects.refer(object)],
  },
  {
    GetRowColumnSpan: ['', 'i i i i', ({ row, column }) => [row, column, 1, 1]],
    GetRowHeaderCells: ['', 'a(so)', () => []],
    GetColumnHeaderCells: [
      '',
      'a(so)',
      ({ objects, table, column }) => {
        const header = table.headerAt(column);
        return header ? [objects.refer(header)] : [];
      },
    ],
  },
);
