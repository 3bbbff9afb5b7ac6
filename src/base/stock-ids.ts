/** Stock id: Open. */
export const ID_OPEN = 5000;
/** Stock id: Close. */
export const ID_CLOSE = 5001;
/** Stock id: New. */
export const ID_NEW = 5002;
/** Stock id: Save. */
export const ID_SAVE = 5003;
/** Stock id: Save As. */
export const ID_SAVEAS = 5004;
/** Stock id: Revert. */
export const ID_REVERT = 5005;
/** Stock id: Quit. */
export const ID_EXIT = 5006;
/** Stock id: Undo. */
export const ID_UNDO = 5007;
/** Stock id: Redo. */
export const ID_REDO = 5008;
/** Stock id: Help. */
export const ID_HELP = 5009;
/** Stock id: Print. */
export const ID_PRINT = 5010;
/** Stock id: Print setup. */
export const ID_PRINT_SETUP = 5011;
/** Stock id: Page setup. */
export const ID_PAGE_SETUP = 5012;
/** Stock id: Print preview. */
export const ID_PREVIEW = 5013;
/** Stock id: About. */
export const ID_ABOUT = 5014;
/** Stock id: Help contents. */
export const ID_HELP_CONTENTS = 5015;
/** Stock id: Help index. */
export const ID_HELP_INDEX = 5016;
/** Stock id: Help search. */
export const ID_HELP_SEARCH = 5017;
/** Stock id: Help commands. */
export const ID_HELP_COMMANDS = 5018;
/** Stock id: Help procedures. */
export const ID_HELP_PROCEDURES = 5019;
/** Stock id: Help context. */
export const ID_HELP_CONTEXT = 5020;
/** Stock id: Close all. */
export const ID_CLOSE_ALL = 5021;
/** Stock id: Preferences. */
export const ID_PREFERENCES = 5022;
/** Stock id: Edit. */
export const ID_EDIT = 5030;
/** Stock id: Cut. */
export const ID_CUT = 5031;
/** Stock id: Copy. */
export const ID_COPY = 5032;
/** Stock id: Paste. */
export const ID_PASTE = 5033;
/** Stock id: Clear. */
export const ID_CLEAR = 5034;
/** Stock id: Find. */
export const ID_FIND = 5035;
/** Stock id: Duplicate. */
export const ID_DUPLICATE = 5036;
/** Stock id: Select All. */
export const ID_SELECTALL = 5037;
/** Stock id: Delete. */
export const ID_DELETE = 5038;
/** Stock id: Replace. */
export const ID_REPLACE = 5039;
/** Stock id: Replace all. */
export const ID_REPLACE_ALL = 5040;
/** Stock id: Properties. */
export const ID_PROPERTIES = 5041;
/** Stock id: View details. */
export const ID_VIEW_DETAILS = 5042;
/** Stock id: View largeicons. */
export const ID_VIEW_LARGEICONS = 5043;
/** Stock id: View smallicons. */
export const ID_VIEW_SMALLICONS = 5044;
/** Stock id: View list. */
export const ID_VIEW_LIST = 5045;
/** Stock id: View sortdate. */
export const ID_VIEW_SORTDATE = 5046;
/** Stock id: View sortname. */
export const ID_VIEW_SORTNAME = 5047;
/** Stock id: View sortsize. */
export const ID_VIEW_SORTSIZE = 5048;
/** Stock id: View sorttype. */
export const ID_VIEW_SORTTYPE = 5049;
/** Stock id: File. */
export const ID_FILE = 5050;
/** Stock id: File1. */
export const ID_FILE1 = 5051;
/** Stock id: File2. */
export const ID_FILE2 = 5052;
/** Stock id: File3. */
export const ID_FILE3 = 5053;
/** Stock id: File4. */
export const ID_FILE4 = 5054;
/** Stock id: File5. */
export const ID_FILE5 = 5055;
/** Stock id: File6. */
export const ID_FILE6 = 5056;
/** Stock id: File7. */
export const ID_FILE7 = 5057;
/** Stock id: File8. */
export const ID_FILE8 = 5058;
/** Stock id: File9. */
export const ID_FILE9 = 5059;
/** Stock id: OK. */
export const ID_OK = 5100;
/** Stock id: Cancel. */
export const ID_CANCEL = 5101;
/** Stock id: Apply. */
export const ID_APPLY = 5102;
/** Stock id: Yes. */
export const ID_YES = 5103;
/** Stock id: No. */
export const ID_NO = 5104;
/** Stock id: Static. */
export const ID_STATIC = 5105;
/** Stock id: Forward. */
export const ID_FORWARD = 5106;
/** Stock id: Back. */
export const ID_BACKWARD = 5107;
/** Stock id: Default. */
export const ID_DEFAULT = 5108;
/** Stock id: More. */
export const ID_MORE = 5109;
/** Stock id: Setup. */
export const ID_SETUP = 5110;
/** Stock id: Reset. */
export const ID_RESET = 5111;
/** Stock id: Context help. */
export const ID_CONTEXT_HELP = 5112;
/** Stock id: Yestoall. */
export const ID_YESTOALL = 5113;
/** Stock id: Notoall. */
export const ID_NOTOALL = 5114;
/** Stock id: Abort. */
export const ID_ABORT = 5115;
/** Stock id: Retry. */
export const ID_RETRY = 5116;
/** Stock id: Ignore. */
export const ID_IGNORE = 5117;
/** Stock id: Add. */
export const ID_ADD = 5118;
/** Stock id: Remove. */
export const ID_REMOVE = 5119;
/** Stock id: Up. */
export const ID_UP = 5120;
/** Stock id: Down. */
export const ID_DOWN = 5121;
/** Stock id: Home. */
export const ID_HOME = 5122;
/** Stock id: Refresh. */
export const ID_REFRESH = 5123;
/** Stock id: Stop. */
export const ID_STOP = 5124;
/** Stock id: Index. */
export const ID_INDEX = 5125;
/** Stock id: Bold. */
export const ID_BOLD = 5126;
/** Stock id: Italic. */
export const ID_ITALIC = 5127;
/** Stock id: Centered. */
export const ID_JUSTIFY_CENTER = 5128;
/** Stock id: Justified. */
export const ID_JUSTIFY_FILL = 5129;
/** Stock id: Align Right. */
export const ID_JUSTIFY_RIGHT = 5130;
/** Stock id: Align Left. */
export const ID_JUSTIFY_LEFT = 5131;
/** Stock id: Underline. */
export const ID_UNDERLINE = 5132;
/** Stock id: Indent. */
export const ID_INDENT = 5133;
/** Stock id: Unindent. */
export const ID_UNINDENT = 5134;
/** Stock id: Actual Size. */
export const ID_ZOOM_100 = 5135;
/** Stock id: Zoom to Fit. */
export const ID_ZOOM_FIT = 5136;
/** Stock id: Zoom In. */
export const ID_ZOOM_IN = 5137;
/** Stock id: Zoom Out. */
export const ID_ZOOM_OUT = 5138;
/** Stock id: Undelete. */
export const ID_UNDELETE = 5139;
/** Stock id: Revert to Saved. */
export const ID_REVERT_TO_SAVED = 5140;
/** Stock id: CD-ROM. */
export const ID_CDROM = 5141;
/** Stock id: Convert. */
export const ID_CONVERT = 5142;
/** Stock id: Execute. */
export const ID_EXECUTE = 5143;
/** Stock id: Floppy. */
export const ID_FLOPPY = 5144;
/** Stock id: Harddisk. */
export const ID_HARDDISK = 5145;
/** Stock id: Bottom. */
export const ID_BOTTOM = 5146;
/** Stock id: First. */
export const ID_FIRST = 5147;
/** Stock id: Last. */
export const ID_LAST = 5148;
/** Stock id: Top. */
export const ID_TOP = 5149;
/** Stock id: Info. */
export const ID_INFO = 5150;
/** Stock id: Jump to. */
export const ID_JUMP_TO = 5151;
/** Stock id: Network. */
export const ID_NETWORK = 5152;
/** Stock id: Color. */
export const ID_SELECT_COLOR = 5153;
/** Stock id: Font. */
export const ID_SELECT_FONT = 5154;
/** Stock id: Ascending. */
export const ID_SORT_ASCENDING = 5155;
/** Stock id: Descending. */
export const ID_SORT_DESCENDING = 5156;
/** Stock id: Spell Check. */
export const ID_SPELL_CHECK = 5157;
/** Stock id: Strikethrough. */
export const ID_STRIKETHROUGH = 5158;
