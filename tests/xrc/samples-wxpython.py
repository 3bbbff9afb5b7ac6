"""Prints, as JSON, what wxPython loads from XRC files: {file: {resource: description}}.

Usage: xvfb-run -a -s -noreset /usr/bin/python3 samples-wxpython.py FILE.xrc...
samples-describe.ts describes our windows in the same shape.
"""

import json
import os
import sys
import xml.etree.ElementTree as ElementTree

import wx
import wx.adv
import wx.aui
import wx.grid
import wx.html
import wx.xrc

# What to read from each class: the results of these getters, in order.
GETTERS = {
    "wxBitmapButton": [],
    "wxBitmapToggleButton": ["GetValue"],
    "wxButton": ["GetLabelText"],
    "wxCheckBox": ["GetLabel", "Get3StateValue"],
    "wxCheckListBox": ["GetStrings", "GetCheckedItems"],
    "wxChoice": ["GetStrings", "GetSelection"],
    "wxComboBox": ["GetStrings", "GetValue"],
    "wxDialog": ["GetTitle"],
    "wxFrame": ["GetTitle"],
    "wxGauge": ["GetValue", "GetRange"],
    "wxListBox": ["GetStrings", "GetSelections"],
    "wxListCtrl": [],
    "wxNotebook": ["GetSelection"],
    "wxPanel": [],
    "wxRadioBox": ["GetLabel", "GetStrings", "GetSelection"],
    "wxRadioButton": ["GetLabel", "GetValue"],
    "wxScrollBar": ["GetThumbPosition", "GetThumbSize", "GetRange", "GetPageSize"],
    "wxScrolledWindow": [],
    "wxSimplebook": ["GetSelection"],
    "wxSlider": ["GetValue", "GetMin", "GetMax"],
    "wxSpinButton": ["GetValue", "GetMin", "GetMax"],
    "wxSpinCtrl": ["GetValue", "GetMin", "GetMax", "GetBase"],
    "wxSpinCtrlDouble": ["GetValue", "GetMin", "GetMax", "GetIncrement"],
    "wxSplitterWindow": ["IsSplit", "GetSplitMode", "GetMinimumPaneSize", "GetSashGravity"],
    "wxStaticBitmap": [],
    "wxStaticBox": ["GetLabel"],
    "wxStaticLine": ["IsVertical"],
    "wxStaticText": ["GetLabel"],
    "wxStatusBar": ["GetFieldsCount"],
    "wxTextCtrl": ["GetValue", "IsEditable", "IsMultiLine"],
    "wxToggleButton": ["GetLabel", "GetValue"],
    "wxToolBar": [],
    "wxTreeCtrl": [],
}
CONTAINERS = {
    "wxDialog", "wxFrame", "wxNotebook", "wxPanel", "wxScrolledWindow",
    "wxSimplebook", "wxSplitterWindow", "wxStaticBox", "wxToolBar",
}


def describe_menu(menu):
    return [
        "-" if item.IsSeparator() else [
            item.GetItemLabel(), item.GetHelp(), item.GetKind(), item.IsEnabled(),
            item.IsCheckable() and item.IsChecked(),
            describe_menu(item.GetSubMenu()) if item.IsSubMenu() else None,
        ]
        for item in menu.GetMenuItems()
    ]


def describe_menu_bar(bar):
    return [[bar.GetMenuLabel(i), describe_menu(bar.GetMenu(i))] for i in range(bar.GetMenuCount())]


def describe_tool(tool):
    if tool.IsSeparator():
        return "space" if tool.IsStretchableSpace() else "-"
    if tool.IsControl():
        return tool.GetControl().GetName()
    menu = tool.GetDropdownMenu()
    return [
        tool.GetLabel(), tool.GetShortHelp(), tool.GetLongHelp(), tool.GetKind(),
        tool.IsEnabled(), tool.IsToggled(), describe_menu(menu) if menu else None,
    ]


def content_of(window, kind):
    if kind in ("wxNotebook", "wxSimplebook"):
        return [window.GetPageText(i) for i in range(window.GetPageCount())]
    if kind == "wxToolBar":
        return [describe_tool(window.GetToolByPos(i)) for i in range(window.GetToolsCount())]
    if kind == "wxListCtrl":
        columns = range(window.GetColumnCount() if window.InReportView() else 0)
        rows = range(window.GetItemCount())
        return [[window.GetColumn(c).GetText() for c in columns]] + [
            [window.GetItemText(row, c) for c in columns or [0]] for row in rows
        ]
    if kind == "wxFrame" and window.GetMenuBar():
        return describe_menu_bar(window.GetMenuBar())
    return []


def describe(window):
    if not hasattr(window, "GetClassName"):
        # wxPython wraps AnimationCtrl without the methods of a window.
        return {"class": "other", "name": None, "children": []}
    kind = window.GetClassName()
    if type(window) is wx.Simplebook or kind == "wxBookCtrlBase":
        kind = "wxSimplebook"
    if kind not in GETTERS:
        # Of a class that we lack, only the name and a book's pages are compared.
        count = window.GetPageCount() if isinstance(window, wx.BookCtrlBase) else 0
        pages = [window.GetPage(i) for i in range(count)]
        return {"class": "other", "name": window.GetName(), "children": [describe(page) for page in pages if page]}
    children = window.GetChildren() if kind in CONTAINERS else []
    return {
        "class": kind,
        "name": window.GetName(),
        "enabled": window.IsThisEnabled(),
        "values": [getattr(window, getter)() for getter in GETTERS[kind]],
        "content": content_of(window, kind),
        "children": [describe(child) for child in children if not isinstance(child, wx.MenuBar)],
    }


def load(resource, frame, name, kind):
    """Returns the menu, menu bar or window of that name, or None if there is none."""
    if kind == "wxMenu":
        return resource.LoadMenu(name)
    if kind == "wxMenuBar":
        return resource.LoadMenuBar(name)
    return resource.LoadObject(frame, name, kind) if kind in GETTERS else None


def resources_of(path):
    """Yields the name and the object of each top-level resource in a file."""
    resource = wx.xrc.XmlResource(os.path.abspath(path))
    for node in ElementTree.parse(path).getroot():
        frame = wx.Frame(None)
        loaded = load(resource, frame, node.get("name", ""), node.get("class"))
        if loaded:
            yield node.get("name", ""), node.get("class"), loaded


def start():
    app = wx.App()
    # Old files are full of sizer flags that wx asserts on.
    app.SetAssertMode(wx.APP_ASSERT_SUPPRESS)
    wx.Log.EnableLogging(False)
    return app


if __name__ == "__main__":
    APP = start()
    DESCRIBERS = {"wxMenu": describe_menu, "wxMenuBar": describe_menu_bar}
    print(json.dumps({
        path: [
            {"name": name, "class": kind, "tree": DESCRIBERS.get(kind, describe)(loaded)}
            for name, kind, loaded in resources_of(path)
        ]
        for path in sys.argv[1:]
    }), flush=True)
    # wxGTK can crash while it tears down windows that were never shown.
    os._exit(0)
