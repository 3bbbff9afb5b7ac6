import { DCText } from './text.js';

/** The members of a device context that draw bitmaps. */
export abstract class DCImages extends DCText {}
