import type { XrcHandler } from '../handler.js';
import { barHandlers } from './bars.js';
import { bookHandlers } from './books.js';
import { buttonHandlers } from './controls-buttons.js';
import { entryHandlers } from './controls-entry.js';
import { rangeHandlers } from './controls-ranges.js';
import { staticHandlers } from './controls-static.js';
import { listHandlers } from './lists.js';
import { menuHandlers } from './menus.js';
import { unknownHandler } from './placeholder.js';
import { sizerHandlers } from './sizers.js';
import { windowHandlers } from './windows.js';

/** The handlers that every resource has. */
export const BUILT_IN_HANDLERS: readonly XrcHandler[] = [
  ...windowHandlers,
  ...sizerHandlers,
  ...barHandlers,
  ...bookHandlers,
  ...buttonHandlers,
  ...entryHandlers,
  ...rangeHandlers,
  ...staticHandlers,
  ...listHandlers,
  ...menuHandlers,
  unknownHandler,
];
