/** A bookmark with a plus. */
export const ART_ADD_BOOKMARK = 'wxART_ADD_BOOKMARK';
/** A bookmark with a minus. */
export const ART_DEL_BOOKMARK = 'wxART_DEL_BOOKMARK';
/** A window with a side panel. */
export const ART_HELP_SIDE_PANEL = 'wxART_HELP_SIDE_PANEL';
/** Sliders. */
export const ART_HELP_SETTINGS = 'wxART_HELP_SETTINGS';
/** A book. */
export const ART_HELP_BOOK = 'wxART_HELP_BOOK';
/** A section of a manual. */
export const ART_HELP_FOLDER = 'wxART_HELP_FOLDER';
/** A page of text. */
export const ART_HELP_PAGE = 'wxART_HELP_PAGE';
/** An arrow to the left. */
export const ART_GO_BACK = 'wxART_GO_BACK';
/** An arrow to the right. */
export const ART_GO_FORWARD = 'wxART_GO_FORWARD';
/** An arrow up. */
export const ART_GO_UP = 'wxART_GO_UP';
/** An arrow down. */
export const ART_GO_DOWN = 'wxART_GO_DOWN';
/** An arrow that turns upwards. */
export const ART_GO_TO_PARENT = 'wxART_GO_TO_PARENT';
/** A house. */
export const ART_GO_HOME = 'wxART_GO_HOME';
/** An arrow to the start. */
export const ART_GOTO_FIRST = 'wxART_GOTO_FIRST';
/** An arrow to the end. */
export const ART_GOTO_LAST = 'wxART_GOTO_LAST';
/** Open a file. */
export const ART_FILE_OPEN = 'wxART_FILE_OPEN';
/** Save. */
export const ART_FILE_SAVE = 'wxART_FILE_SAVE';
/** Save under another name. */
export const ART_FILE_SAVE_AS = 'wxART_FILE_SAVE_AS';
/** A printer. */
export const ART_PRINT = 'wxART_PRINT';
/** A question mark. */
export const ART_HELP = 'wxART_HELP';
/** A light bulb. */
export const ART_TIP = 'wxART_TIP';
/** A table. */
export const ART_REPORT_VIEW = 'wxART_REPORT_VIEW';
/** A list. */
export const ART_LIST_VIEW = 'wxART_LIST_VIEW';
/** A folder with a plus. */
export const ART_NEW_DIR = 'wxART_NEW_DIR';
/** A hard disk. */
export const ART_HARDDISK = 'wxART_HARDDISK';
/** A floppy disk. */
export const ART_FLOPPY = 'wxART_FLOPPY';
/** An optical disc. */
export const ART_CDROM = 'wxART_CDROM';
/** A memory stick. */
export const ART_REMOVABLE = 'wxART_REMOVABLE';
/** A folder. */
export const ART_FOLDER = 'wxART_FOLDER';
/** An open folder. */
export const ART_FOLDER_OPEN = 'wxART_FOLDER_OPEN';
/** The folder above. */
export const ART_GO_DIR_UP = 'wxART_GO_DIR_UP';
/** A program. */
export const ART_EXECUTABLE_FILE = 'wxART_EXECUTABLE_FILE';
/** A file. */
export const ART_NORMAL_FILE = 'wxART_NORMAL_FILE';
/** A tick. */
export const ART_TICK_MARK = 'wxART_TICK_MARK';
/** A cross. */
export const ART_CROSS_MARK = 'wxART_CROSS_MARK';
/** A red stop sign. */
export const ART_ERROR = 'wxART_ERROR';
/** A question mark on blue. */
export const ART_QUESTION = 'wxART_QUESTION';
/** A yellow warning sign. */
export const ART_WARNING = 'wxART_WARNING';
/** An "i" on blue. */
export const ART_INFORMATION = 'wxART_INFORMATION';
/** Stands in for a picture. */
export const ART_MISSING_IMAGE = 'wxART_MISSING_IMAGE';
/** Copy. */
export const ART_COPY = 'wxART_COPY';
/** Cut. */
export const ART_CUT = 'wxART_CUT';
/** Paste. */
export const ART_PASTE = 'wxART_PASTE';
/** A waste bin. */
export const ART_DELETE = 'wxART_DELETE';
/** A new document. */
export const ART_NEW = 'wxART_NEW';
/** Undo. */
export const ART_UNDO = 'wxART_UNDO';
/** Redo. */
export const ART_REDO = 'wxART_REDO';
/** A plus. */
export const ART_PLUS = 'wxART_PLUS';
/** A minus. */
export const ART_MINUS = 'wxART_MINUS';
/** Close. */
export const ART_CLOSE = 'wxART_CLOSE';
/** A way out. */
export const ART_QUIT = 'wxART_QUIT';
/** A magnifying glass. */
export const ART_FIND = 'wxART_FIND';
/** Find and replace. */
export const ART_FIND_AND_REPLACE = 'wxART_FIND_AND_REPLACE';
/** Full screen. */
export const ART_FULL_SCREEN = 'wxART_FULL_SCREEN';
/** A pencil. */
export const ART_EDIT = 'wxART_EDIT';
/** Overlapping windows, in place of a logo. */
export const ART_WX_LOGO = 'wxART_WX_LOGO';
/** Load again. */
export const ART_REFRESH = 'wxART_REFRESH';
/** Stop. */
export const ART_STOP = 'wxART_STOP';

/** Client: the art is for a tool bar. */
export const ART_TOOLBAR = 'wxART_TOOLBAR_C';
/** Client: the art is for a menu. */
export const ART_MENU = 'wxART_MENU_C';
/** Client: the art is for a frame's icon. */
export const ART_FRAME_ICON = 'wxART_FRAME_ICON_C';
/** Client: the art is for a standard dialog. */
export const ART_CMN_DIALOG = 'wxART_CMN_DIALOG_C';
/** Client: the art is for a help viewer. */
export const ART_HELP_BROWSER = 'wxART_HELP_BROWSER_C';
/** Client: the art is for a message box. */
export const ART_MESSAGE_BOX = 'wxART_MESSAGE_BOX_C';
/** Client: the art is for a button. */
export const ART_BUTTON = 'wxART_BUTTON_C';
/** Client: the art is for a list. */
export const ART_LIST = 'wxART_LIST_C';
/** Client: the art is for anything else. */
export const ART_OTHER = 'wxART_OTHER_C';
