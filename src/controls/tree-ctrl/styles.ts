/** No expanders show. */
export const TR_NO_BUTTONS = 0;
/** Items with children have an expander. */
export const TR_HAS_BUTTONS = 0x1;
/** One item can be selected, which is the default. */
export const TR_SINGLE = 0;
/** Several items can be selected, with Shift and Ctrl. */
export const TR_MULTIPLE = 0x20;
/** The user may edit labels. */
export const TR_EDIT_LABELS = 0x200;
/** A line parts the rows. */
export const TR_ROW_LINES = 0x400;
/** The root has no row, so that its children look like several roots. */
export const TR_HIDE_ROOT = 0x800;
/** Accepted for ported code: no lines join the items. */
export const TR_NO_LINES = 0x4;
/** Accepted for ported code: the highlight always spans the row. */
export const TR_FULL_ROW_HIGHLIGHT = 0x2000;
/** The style of a tree that is given none. */
export const TR_DEFAULT_STYLE = TR_HAS_BUTTONS | TR_NO_LINES;

/** Which of an item's images is meant. One that is not set falls back on a plainer one. */
export const TreeItemIcon = Object.freeze({ Normal: 0, Selected: 1, Expanded: 2, SelectedExpanded: 3 });

/** Above the client area. */
export const TREE_HITTEST_ABOVE = 0x1;
/** Below the client area. */
export const TREE_HITTEST_BELOW = 0x2;
/** In the client area, on no row. */
export const TREE_HITTEST_NOWHERE = 0x4;
/** On an item's expander. */
export const TREE_HITTEST_ONITEMBUTTON = 0x8;
/** On an item's image. */
export const TREE_HITTEST_ONITEMICON = 0x10;
/** In an item's row, before its image and text. */
export const TREE_HITTEST_ONITEMINDENT = 0x20;
/** On an item's text. */
export const TREE_HITTEST_ONITEMLABEL = 0x40;
/** In an item's row, after its text. */
export const TREE_HITTEST_ONITEMRIGHT = 0x80;
/** Left of the client area. */
export const TREE_HITTEST_TOLEFT = 0x200;
/** Right of the client area. */
export const TREE_HITTEST_TORIGHT = 0x400;
/** On an item's image or text. */
export const TREE_HITTEST_ONITEM = TREE_HITTEST_ONITEMICON | TREE_HITTEST_ONITEMLABEL;
