// The second page: list boxes beside a virtual list, in a splitter.
import * as wx from 'wayframe';
import { column, setContent } from './arrange.js';

const SPICES = ['Cardamom', 'Cinnamon', 'Clove', 'Fennel', 'Ginger', 'Mint', 'Nutmeg', 'Pepper', 'Saffron', 'Vanilla'];

class Squares extends wx.ListCtrl {
  override onGetItemText(item: number, columnIndex: number): string {
    return (columnIndex === 0 ? item : item * item).toLocaleString(wx.getLocale());
  }
}

export function createLists(parent: wx.Window): wx.Window {
  const splitter = new wx.SplitterWindow(parent);
  const [left, right] = [new wx.Panel(splitter), new wx.Panel(splitter)];

  const box = new wx.ListBox(left, { name: 'Spices', choices: SPICES, style: wx.LB_EXTENDED });
  box.setSelection(1);
  const checks = new wx.CheckListBox(left, { name: 'In stock', choices: SPICES });
  for (const index of [0, 2, 3]) checks.check(index);
  setContent(left, column(14, [box, 1], [checks, 1]));

  const caption = new wx.StaticText(right, { label: 'A &million rows, made as they are shown' });
  const squares = new Squares(right, { style: wx.LC_REPORT | wx.LC_VIRTUAL });
  squares.appendColumn('Number', wx.LIST_FORMAT_RIGHT, 140);
  squares.appendColumn('Square', wx.LIST_FORMAT_RIGHT, 220);
  squares.setItemCount(1_000_000);
  setContent(right, column(8, caption, [squares, 1]));

  splitter.setMinimumPaneSize(160);
  splitter.splitVertically(left, right, 300);
  return splitter;
}
