/** The size of the largest file that is read. */
export const MAX_BYTES = 16 * 1024 * 1024;
/** How deep elements may nest, in a file and once references are followed. */
export const MAX_DEPTH = 200;
/** How many objects one resource may hold once references are followed. */
export const MAX_OBJECTS = 20_000;
/** How many elements of any kind may be visited while its references are followed. */
export const MAX_ELEMENTS = 500_000;
/** The largest size, position or gap, in pixels or dialog units. */
export const MAX_LENGTH = 32_767;
/** The most rows or columns of a grid, and the most ids of a range. */
export const MAX_COUNT = 10_000;
