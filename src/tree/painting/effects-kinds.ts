/** For `setTransparent`: invisible. */
export const IMAGE_ALPHA_TRANSPARENT = 0;
/** For `setTransparent`: nothing shows through. */
export const IMAGE_ALPHA_OPAQUE = 255;

/** No effect: the window shows or hides at once. */
export const SHOW_EFFECT_NONE = 0;
/** An edge travels left, uncovering or covering the window. */
export const SHOW_EFFECT_ROLL_TO_LEFT = 1;
/** An edge travels right. */
export const SHOW_EFFECT_ROLL_TO_RIGHT = 2;
/** An edge travels up. */
export const SHOW_EFFECT_ROLL_TO_TOP = 3;
/** An edge travels down. */
export const SHOW_EFFECT_ROLL_TO_BOTTOM = 4;
/** The window travels left, into its place or out of it. */
export const SHOW_EFFECT_SLIDE_TO_LEFT = 5;
/** The window travels right. */
export const SHOW_EFFECT_SLIDE_TO_RIGHT = 6;
/** The window travels up. */
export const SHOW_EFFECT_SLIDE_TO_TOP = 7;
/** The window travels down. */
export const SHOW_EFFECT_SLIDE_TO_BOTTOM = 8;
/** The window fades in or out. */
export const SHOW_EFFECT_BLEND = 9;
/** The window opens from its centre, or closes on it. */
export const SHOW_EFFECT_EXPAND = 10;
/** A roll towards the side that the `direction` argument gives. */
export const SHOW_EFFECT_ROLL = 12;
/** A slide towards the side that the `direction` argument gives. */
export const SHOW_EFFECT_SLIDE = 13;
