/** No alignment: the same as left and top. */
export const ALIGN_NOT = 0;
/** At the left. */
export const ALIGN_LEFT = 0;
/** At the top. */
export const ALIGN_TOP = 0;
/** Midway between left and right. */
export const ALIGN_CENTRE_HORIZONTAL = 0x100;
/** The same as `ALIGN_CENTRE_HORIZONTAL`. */
export const ALIGN_CENTER_HORIZONTAL = ALIGN_CENTRE_HORIZONTAL;
/** At the right. */
export const ALIGN_RIGHT = 0x200;
/** At the bottom. */
export const ALIGN_BOTTOM = 0x400;
/** Midway between top and bottom. */
export const ALIGN_CENTRE_VERTICAL = 0x800;
/** The same as `ALIGN_CENTRE_VERTICAL`. */
export const ALIGN_CENTER_VERTICAL = ALIGN_CENTRE_VERTICAL;
/** In the middle, both ways. */
export const ALIGN_CENTRE = ALIGN_CENTRE_HORIZONTAL | ALIGN_CENTRE_VERTICAL;
/** The same as `ALIGN_CENTRE`. */
export const ALIGN_CENTER = ALIGN_CENTRE;
/** In a box sizer, centres the item across the sizer's direction. */
export const CENTRE = 0x1;
/** The same as `CENTRE`. */
export const CENTER = CENTRE;
/** The item keeps its room while it is hidden. */
export const RESERVE_SPACE_EVEN_IF_HIDDEN = 0x2;
/** The item fills the room that it is given. */
export const EXPAND = 0x2000;
/** The same as `EXPAND`. */
export const GROW = EXPAND;
/** The item grows as far as it can while it keeps its aspect ratio. */
export const SHAPED = 0x4000;
/** The size that the window has when it is added becomes its minimum. */
export const FIXED_MINSIZE = 0x8000;
/** Nothing grows in a grid's inflexible direction. */
export const FLEX_GROWMODE_NONE = 0;
/** The growable rows or columns grow in a grid's inflexible direction. */
export const FLEX_GROWMODE_SPECIFIED = 1;
/** All rows or columns grow alike in a grid's inflexible direction. */
export const FLEX_GROWMODE_ALL = 2;
/** The last item on each line of a `WrapSizer` takes the room left over. */
export const EXTEND_LAST_ON_EACH_LINE = 0x1;
/** A `WrapSizer` drops spacers at the ends of its lines. */
export const REMOVE_LEADING_SPACES = 0x2;
/** What a `WrapSizer` does unless told otherwise. */
export const WRAPSIZER_DEFAULT_FLAGS = REMOVE_LEADING_SPACES;
