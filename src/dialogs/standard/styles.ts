/** A message with a warning sign. */
export const ICON_WARNING = 0x100;
/** The same as `ICON_WARNING`. */
export const ICON_EXCLAMATION = ICON_WARNING;
/** A message with an error sign. */
export const ICON_ERROR = 0x200;
/** The same as `ICON_ERROR`. */
export const ICON_HAND = ICON_ERROR;
/** The same as `ICON_ERROR`. */
export const ICON_STOP = ICON_ERROR;
/** A message with a question mark; the default with `YES_NO`. */
export const ICON_QUESTION = 0x400;
/** A message with an information sign; the default without `YES_NO`. */
export const ICON_INFORMATION = 0x800;
/** The same as `ICON_INFORMATION`. */
export const ICON_ASTERISK = ICON_INFORMATION;
/** A message with no icon. */
export const ICON_NONE = 0x40000;

/** A progress dialog has a Cancel button. */
export const PD_CAN_ABORT = 0x01;
/** A progress dialog blocks all other windows, not only its parent. */
export const PD_APP_MODAL = 0x02;
/** A progress dialog hides on reaching its maximum. Without this style it offers Close. */
export const PD_AUTO_HIDE = 0x04;
/** A progress dialog shows the time so far. */
export const PD_ELAPSED_TIME = 0x08;
/** A progress dialog shows the likely total time. */
export const PD_ESTIMATED_TIME = 0x10;
/** Accepted for portability: the gauge is always smooth. */
export const PD_SMOOTH = 0x20;
/** A progress dialog shows the likely time left. */
export const PD_REMAINING_TIME = 0x40;
/** A progress dialog has a Skip button. */
export const PD_CAN_SKIP = 0x80;

/** A file dialog chooses a file to read. */
export const FD_OPEN = 0x01;
/** A file dialog chooses a name to write to. A typed name with no extension gets the filter's. */
export const FD_SAVE = 0x02;
/** With `FD_SAVE`: asks before giving the name of an existing file. */
export const FD_OVERWRITE_PROMPT = 0x04;
/** With `FD_OPEN`: gives only files that exist. */
export const FD_FILE_MUST_EXIST = 0x10;
/** Makes the chosen file's folder the working one. */
export const FD_CHANGE_DIR = 0x80;
/** With `FD_OPEN`: several files can be chosen. */
export const FD_MULTIPLE = 0x200;
/** A file dialog starts with hidden files shown. */
export const FD_SHOW_HIDDEN = 0x400;
/** The style of a file dialog that is given none. */
export const FD_DEFAULT_STYLE = FD_OPEN;
