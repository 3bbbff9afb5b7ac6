import { defineLibrary } from './library.js';

/** Vector code for filling, blending and scaling pixels. It is optional. */
export const libpixman = defineLibrary(
  { soname: 'libpixman-1.so.0', debianPackage: 'libpixman-1-0' },
  {
    /** Format, width, height, pixels, bytes per row. */
    pixman_image_create_bits: ['pointer', 'uint', 'int', 'int', 'pointer', 'int'],
    pixman_image_unref: ['int', 'pointer'],
    pixman_image_set_repeat: ['void', 'pointer', 'int'],
    pixman_image_set_filter: ['int', 'pointer', 'int', 'pointer', 'int'],
    pixman_image_set_transform: ['int', 'pointer', 'pointer'],
    /** Operator; source, mask and target; x and y in each of the three; width and height. */
    // prettier-ignore
    pixman_image_composite32: [
      'void', 'int', 'pointer', 'pointer', 'pointer', 'int', 'int', 'int', 'int', 'int', 'int', 'int', 'int',
    ],
    /** Pixels, words per row, bits per pixel, x, y, width, height, value. */
    pixman_fill: ['int', 'pointer', 'int', 'int', 'int', 'int', 'int', 'int', 'int'],
  },
);

/** The operator that replaces the target. */
export const OP_SRC = 1;
/** The operator that blends onto the target. */
export const OP_OVER = 3;

/** Premultiplied `0xAARRGGBB`. It has the most vector code, and blending treats red and blue alike. */
export const FORMAT_ARGB = 0x20028888;
/** Premultiplied `0xAABBGGRR`. */
export const FORMAT_ABGR = 0x20038888;
/** One byte of coverage for each pixel. */
export const FORMAT_A8 = 0x08018000;

/** Beyond its edges, an image starts again. */
export const REPEAT_NORMAL = 1;
/** Beyond its edges, an image continues with its outermost pixels. */
export const REPEAT_PAD = 2;

/** Mixes the four nearest pixels. */
export const FILTER_BILINEAR = 4;

/** The longest side of an image: pixman draws nothing where coordinates come near the end of 16 bits. */
export const MAX_IMAGE_SIDE = 32000;
