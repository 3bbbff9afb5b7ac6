/** Tabs above the pages, which is the default. */
export const NB_TOP = 0x10;
/** Tabs below the pages. */
export const NB_BOTTOM = 0x20;
/** Tabs in a column on the left. */
export const NB_LEFT = 0x40;
/** Tabs in a column on the right. */
export const NB_RIGHT = 0x80;
/** All tabs are as wide as the widest. */
export const NB_FIXEDWIDTH = 0x100;

/** On neither a tab nor the page. */
export const BK_HITTEST_NOWHERE = 1;
/** On a tab's image. */
export const BK_HITTEST_ONICON = 2;
/** On a tab's text. */
export const BK_HITTEST_ONLABEL = 4;
/** On the page. */
export const BK_HITTEST_ONPAGE = 8;
/** On a tab, beside its image and text. */
export const BK_HITTEST_ONITEM = 16;
