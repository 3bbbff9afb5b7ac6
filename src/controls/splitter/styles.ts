/** One pane above the other. */
export const SPLIT_HORIZONTAL = 1;
/** The panes side by side. */
export const SPLIT_VERTICAL = 2;

/** No sash shows, and the user cannot move it. */
export const SP_NOSASH = 0x10;
/** The user may close a pane even where a minimum pane size is set. */
export const SP_PERMIT_UNSPLIT = 0x40;
/** Panes follow the sash as it is dragged, which they do without this style too. */
export const SP_LIVE_UPDATE = 0x80;
/** Accepted for ported code: the sash is always a thin line. */
export const SP_3D = 0x300;
