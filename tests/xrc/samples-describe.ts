/** Describes our windows and menus in the shape that samples-wxpython.py prints for wxPython's. */
import * as wx from '../../src/index.js';

export interface Description {
  class: string;
  name: string | null;
  enabled?: boolean;
  values?: unknown[];
  content?: unknown[];
  children?: Description[];
}

const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

const kind = <T extends wx.Window>(
  name: string,
  type: abstract new (...args: never[]) => T,
  values: (window: T) => unknown[] = () => [],
  content: (window: T) => unknown[] = () => [],
) => ({
  name,
  type,
  read: (window: wx.Window) => ({ values: values(window as T), content: content(window as T) }),
});

const pages = (book: wx.Notebook | wx.Simplebook) => times(book.getPageCount(), (i) => book.getPageText(i));
const limits = (w: wx.Slider | wx.SpinButton | wx.SpinCtrl | wx.SpinCtrlDouble) => [
  w.getValue(),
  w.getMin(),
  w.getMax(),
];

function cells(list: wx.ListCtrl) {
  const columns = list.inReportView() ? list.getColumnCount() : 0;
  return [
    times(columns, (column) => list.getColumn(column).getText()),
    ...times(list.getItemCount(), (row) => times(columns || 1, (column) => list.getItemText(row, column))),
  ];
}

function describeTool(tool: wx.ToolBarTool) {
  if (tool.isSeparator()) return tool.isStretchableSpace() ? 'space' : '-';
  if (tool.isControl()) return tool.getControl()!.getName();
  const menu = tool.getDropdownMenu();
  const texts = [tool.getLabel(), tool.getShortHelp(), tool.getLongHelp()];
  return [...texts, tool.getKind(), tool.isEnabled(), tool.isToggled(), menu && describeMenu(menu)];
}

/** A class stands before its base classes. */
const KINDS = [
  kind('wxBitmapButton', wx.BitmapButton),
  kind('wxBitmapToggleButton', wx.BitmapToggleButton, (w) => [w.getValue()]),
  kind('wxButton', wx.Button, (w) => [w.getLabelText()]),
  kind('wxCheckBox', wx.CheckBox, (w) => [w.getLabel(), w.get3StateValue()]),
  kind('wxCheckListBox', wx.CheckListBox, (w) => [w.getStrings(), w.getCheckedItems()]),
  kind('wxChoice', wx.Choice, (w) => [w.getStrings(), w.getSelection()]),
  kind('wxComboBox', wx.ComboBox, (w) => [w.getStrings(), w.getValue()]),
  kind('wxDialog', wx.Dialog, (w) => [w.getTitle()]),
  kind(
    'wxFrame',
    wx.Frame,
    (w) => [w.getTitle()],
    (w) => (w.getMenuBar() ? describeMenuBar(w.getMenuBar()!) : []),
  ),
  kind('wxGauge', wx.Gauge, (w) => [w.getValue(), w.getRange()]),
  kind('wxListBox', wx.ListBox, (w) => [w.getStrings(), w.getSelections()]),
  kind('wxListCtrl', wx.ListCtrl, () => [], cells),
  kind('wxNotebook', wx.Notebook, (w) => [w.getSelection()], pages),
  kind('wxRadioBox', wx.RadioBox, (w) => [w.getLabel(), w.getStrings(), w.getSelection()]),
  kind('wxRadioButton', wx.RadioButton, (w) => [w.getLabel(), w.getValue()]),
  kind('wxScrollBar', wx.ScrollBar, (w) => [w.getThumbPosition(), w.getThumbSize(), w.getRange(), w.getPageSize()]),
  kind('wxScrolledWindow', wx.ScrolledWindow),
  kind('wxPanel', wx.Panel),
  kind('wxSimplebook', wx.Simplebook, (w) => [w.getSelection()], pages),
  kind('wxSlider', wx.Slider, limits),
  kind('wxSpinButton', wx.SpinButton, limits),
  kind('wxSpinCtrl', wx.SpinCtrl, (w) => [...limits(w), w.getBase()]),
  kind('wxSpinCtrlDouble', wx.SpinCtrlDouble, (w) => [...limits(w), w.getIncrement()]),
  kind('wxSplitterWindow', wx.SplitterWindow, (w) => [
    w.isSplit(),
    w.getSplitMode(),
    w.getMinimumPaneSize(),
    w.getSashGravity(),
  ]),
  kind('wxStaticBitmap', wx.StaticBitmap),
  kind('wxStaticBox', wx.StaticBox, (w) => [w.getLabel()]),
  kind('wxStaticLine', wx.StaticLine, (w) => [w.isVertical()]),
  kind('wxStaticText', wx.StaticText, (w) => [w.getLabel()]),
  kind('wxStatusBar', wx.StatusBar, (w) => [w.getFieldsCount()]),
  kind('wxTextCtrl', wx.TextCtrl, (w) => [w.getValue(), w.isEditable(), w.isMultiLine()]),
  kind('wxToggleButton', wx.ToggleButton, (w) => [w.getLabel(), w.getValue()]),
  kind(
    'wxToolBar',
    wx.ToolBar,
    () => [],
    (w) => times(w.getToolsCount(), (i) => describeTool(w.getToolByPos(i)!)),
  ),
  kind('wxTreeCtrl', wx.TreeCtrl),
];

export function describeMenu(menu: wx.Menu): unknown[] {
  return menu.getMenuItems().map((item) => {
    if (item.isSeparator()) return '-';
    const sub = item.getSubMenu();
    return [
      item.getItemLabel(),
      item.getHelp(),
      item.getKind(),
      item.isEnabled(),
      item.isChecked(),
      sub && describeMenu(sub),
    ];
  });
}

export function describeMenuBar(bar: wx.MenuBar) {
  return times(bar.getMenuCount(), (i) => [bar.getMenuLabel(i), describeMenu(bar.getMenu(i))]);
}

export function describeWindow(window: wx.Window): Description {
  const found = KINDS.find(({ type }) => window instanceof type);
  if (!found) return { class: 'other', name: window.getName() };
  const children = window.getChildren().filter((child) => !(child instanceof wx.MenuBar));
  return {
    class: found.name,
    name: window.getName(),
    enabled: window.isThisEnabled(),
    ...found.read(window),
    children: children.map(describeWindow),
  };
}
