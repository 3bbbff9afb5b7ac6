/** Flags that join the `FD_*` ones inside the toolkit, to make a folder dialog of a file dialog's parts. */

/** It lists and chooses folders. */
export const CHOOSES_FOLDERS = 1 << 28;
/** It offers to make a folder, as one that saves does. */
export const MAKES_FOLDERS = 1 << 29;
