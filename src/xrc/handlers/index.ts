import type { XrcHandler } from '../handler.js';
import { unknownHandler } from './placeholder.js';
import { sizerHandlers } from './sizers.js';
import { windowHandlers } from './windows.js';

/** The handlers that every resource has. */
export const BUILT_IN_HANDLERS: readonly XrcHandler[] = [...windowHandlers, ...sizerHandlers, unknownHandler];
