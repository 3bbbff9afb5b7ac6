import { ListCtrl } from '../../controls/list-ctrl/list-ctrl.js';
import { ListItem } from '../../controls/list-ctrl/list-item.js';
import * as listStyles from '../../controls/list-ctrl/styles.js';
import { IMAGE_LIST_NORMAL, IMAGE_LIST_SMALL } from '../../controls/rows/image-lists.js';
import * as treeStyles from '../../controls/tree-ctrl/styles.js';
import { TreeCtrl } from '../../controls/tree-ctrl/tree-ctrl.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { inertStyles, stylesOf } from '../styles.js';
import { Images } from './lists-images.js';

const FORMATS = stylesOf(listStyles, /^LIST_FORMAT_/);
const STATES = stylesOf(listStyles, /^LIST_STATE_/);
const DEFAULT_COLUMN_WIDTH = 80;

function addColumn(column: XrcContext, list: ListCtrl, small: Images): void {
  const heading = new ListItem();
  heading.setText(column.text('text'));
  heading.setAlign(column.choice('align', FORMATS, listStyles.LIST_FORMAT_LEFT));
  heading.setWidth(column.integer('width', DEFAULT_COLUMN_WIDTH, listStyles.LIST_AUTOSIZE_USEHEADER));
  heading.setImage(small.indexFor(column));
  if (list.inReportView()) list.insertColumn(list.getColumnCount(), heading);
  else column.warn('the listcol is ignored; give the list the style wxLC_REPORT');
}

function addItem(item: XrcContext, list: ListCtrl, normal: Images, small: Images): void {
  const [large, little] = [normal.indexFor(item), small.indexFor(item, '-small')];
  const image = list.hasFlag(listStyles.LC_ICON) ? large : little;
  // A column has one alignment for all its items.
  item.ignore('align');
  if (list.inReportView() && list.getColumnCount() === 0) list.appendColumn('');
  const column = item.integer('col', 0, 0, Math.max(0, list.getColumnCount() - 1));
  const text = item.text('text');
  const row = list.insertItem(list.getItemCount(), column === 0 ? text : '', column === 0 ? image : -1);
  if (column > 0) list.setItem(row, column, text, image);
  if (item.has('data')) list.setItemData(row, item.integer('data'));
  list.setItemBackgroundColour(row, item.colour('bg'));
  list.setItemTextColour(row, item.colour('textcolour') ?? item.colour('textcolor'));
  list.setItemFont(row, item.font());
  const state = item.flags('state', STATES);
  if (state & listStyles.LIST_STATE_SELECTED) list.select(row);
  if (state & listStyles.LIST_STATE_FOCUSED) list.focus(row);
}

function createListCtrl(context: XrcContext): ListCtrl {
  const list = context.createWindow(ListCtrl);
  const normal = new Images(context, 'imagelist', (images) => list.setImageList(images, IMAGE_LIST_NORMAL));
  const small = new Images(context, 'imagelist-small', (images) => list.setImageList(images, IMAGE_LIST_SMALL));
  for (const child of context.objects()) {
    if (child.className === 'listcol') addColumn(child, list, small);
    else if (child.className !== 'listitem') child.create(list);
    else if (list.hasFlag(listStyles.LC_VIRTUAL)) child.warn('the listitem is ignored: a virtual list holds no items');
    else addItem(child, list, normal, small);
  }
  return list;
}

function createTreeCtrl(context: XrcContext): TreeCtrl {
  const tree = context.createWindow(TreeCtrl);
  new Images(context, 'imagelist', (images) => tree.setImageList(images));
  return tree;
}

/** List and tree controls. */
export const listHandlers: readonly XrcHandler[] = [
  ...['wxListCtrl', 'wxListView'].map((className) => ({
    className,
    styles: {
      ...inertStyles('wxLC_ALIGN_TOP wxLC_ALIGN_LEFT wxLC_AUTOARRANGE wxLC_NO_SORT_HEADER'),
      ...stylesOf(listStyles, /^LC_/),
      wxLC_USER_TEXT: listStyles.LC_VIRTUAL,
    },
    // wxGlade's sample content.
    ignored: ['columns', 'rows_number'],
    create: createListCtrl,
  })),
  {
    className: 'wxTreeCtrl',
    styles: {
      ...inertStyles('wxTR_LINES_AT_ROOT wxTR_TWIST_BUTTONS wxTR_HAS_VARIABLE_ROW_HEIGHT wxTR_EXTENDED'),
      ...stylesOf(treeStyles, /^TR_/),
    },
    create: createTreeCtrl,
  },
];
