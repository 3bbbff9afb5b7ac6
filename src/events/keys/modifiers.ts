/** No modifier key. */
export const MOD_NONE = 0;
/** Alt. */
export const MOD_ALT = 0x1;
/** Control. */
export const MOD_CONTROL = 0x2;
/** Shift. */
export const MOD_SHIFT = 0x4;
/** The Super or Windows key. */
export const MOD_META = 0x8;
/** The same as `MOD_META`. */
export const MOD_WIN = MOD_META;
/** The same as `MOD_CONTROL`. */
export const MOD_CMD = MOD_CONTROL;
