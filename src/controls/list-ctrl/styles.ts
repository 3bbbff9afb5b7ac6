/** Lines between columns. */
export const LC_VRULES = 0x1;
/** Lines between rows. */
export const LC_HRULES = 0x2;
/** One column, with images from the normal list. */
export const LC_ICON = 0x4;
/** One column, with images from the small list. */
export const LC_SMALL_ICON = 0x8;
/** One column, with images from the small list. */
export const LC_LIST = 0x10;
/** Columns under a header, which is the default. */
export const LC_REPORT = 0x20;
/** The list stores no items: it asks `onGetItemText` for those in view. */
export const LC_VIRTUAL = 0x200;
/** The user may edit the first column, by F2 or a second click. */
export const LC_EDIT_LABELS = 0x400;
/** A report with no header. */
export const LC_NO_HEADER = 0x800;
/** At most one item is selected. */
export const LC_SINGLE_SEL = 0x2000;
/** Items are inserted in the order of their labels. */
export const LC_SORT_ASCENDING = 0x4000;
/** Items are inserted in the reverse order of their labels. */
export const LC_SORT_DESCENDING = 0x8000;

/** A `ListItem`'s state is set. */
export const LIST_MASK_STATE = 0x1;
/** Its text is set. */
export const LIST_MASK_TEXT = 0x2;
/** Its image is set. */
export const LIST_MASK_IMAGE = 0x4;
/** Its data is set. */
export const LIST_MASK_DATA = 0x8;
/** Its width is set. */
export const LIST_MASK_WIDTH = 0x20;
/** Its alignment is set. */
export const LIST_MASK_FORMAT = 0x40;

/** Any state. */
export const LIST_STATE_DONTCARE = 0;
/** The item that keys act on. */
export const LIST_STATE_FOCUSED = 0x2;
/** The item is selected. */
export const LIST_STATE_SELECTED = 0x4;

/** Above the rows' area. */
export const LIST_HITTEST_ABOVE = 0x1;
/** Below the client area. */
export const LIST_HITTEST_BELOW = 0x2;
/** In the rows' area, but on no item. */
export const LIST_HITTEST_NOWHERE = 0x4;
/** On an item's image. */
export const LIST_HITTEST_ONITEMICON = 0x20;
/** On the rest of an item. */
export const LIST_HITTEST_ONITEMLABEL = 0x80;
/** On an item's check box. */
export const LIST_HITTEST_ONITEMSTATEICON = 0x200;
/** Anywhere on an item. */
export const LIST_HITTEST_ONITEM = 0x2a0;
/** Left of the client area. */
export const LIST_HITTEST_TOLEFT = 0x400;
/** Right of the client area. */
export const LIST_HITTEST_TORIGHT = 0x800;

/** `getNextItem` searches upwards. */
export const LIST_NEXT_ABOVE = 0;
/** It searches by rising index. */
export const LIST_NEXT_ALL = 1;
/** It searches downwards. */
export const LIST_NEXT_BELOW = 2;

/** A column's text is at the left. */
export const LIST_FORMAT_LEFT = 0;
/** It is at the right. */
export const LIST_FORMAT_RIGHT = 1;
/** It is in the middle. */
export const LIST_FORMAT_CENTRE = 2;
/** The same as `LIST_FORMAT_CENTRE`. */
export const LIST_FORMAT_CENTER = 2;

/** A column as wide as its widest item. */
export const LIST_AUTOSIZE = -1;
/** A column as wide as its heading and items. The last one also fills the view. */
export const LIST_AUTOSIZE_USEHEADER = -2;

/** The whole item or cell. */
export const LIST_RECT_BOUNDS = 0;
/** Its image. */
export const LIST_RECT_ICON = 1;
/** The room for its text. */
export const LIST_RECT_LABEL = 2;
