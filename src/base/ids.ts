/** In a constructor: pick an unused id. In `bind`: match every id. */
export const ID_ANY = -1;
/** Marks a separator in a menu or tool bar. */
export const ID_SEPARATOR = -2;
/** Matches no window or item. */
export const ID_NONE = -3;
/** The lowest id that the toolkit keeps for stock commands. */
export const ID_LOWEST = 4999;
/** The highest stock id; a program's own ids start above it. */
export const ID_HIGHEST = 5999;
/** What a search for an index gives when there is no match. */
export const NOT_FOUND = -1;

export * from './stock-ids.js';
