/** A line between groups of items or tools. */
export const ITEM_SEPARATOR = -1;
/** An item or tool that only sends its command. */
export const ITEM_NORMAL = 0;
/** An item or tool that toggles. */
export const ITEM_CHECK = 1;
/** One of a run of neighbours, of which exactly one is checked. */
export const ITEM_RADIO = 2;
/** A tool with a drop-down menu. Menus do not take it. */
export const ITEM_DROPDOWN = 3;
