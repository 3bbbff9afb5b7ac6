import { ART_SHAPES, type ArtShape } from './art-shapes.js';

const LENS = 'O7 7 6M11.5 11.5L14.5 14.5';
const UPRIGHT = 'R3 1 10 14 1';
const SIDEWAYS = 'R1 3 14 10 1';

/** Each line has a key of `ART_SHAPES` or a GTK id, then the other names that it serves. */
const SYNONYMS = `
  CDROM gtk-cdrom media-optical
  CLOSE gtk-close window-close
  COPY gtk-copy gtk-dnd-multiple edit-copy
  CROSS_MARK gtk-cancel gtk-no
  CUT gtk-cut edit-cut
  DELETE gtk-delete gtk-discard edit-delete user-trash
  EDIT gtk-edit
  ERROR gtk-dialog-error gtk-print-error dialog-error
  EXECUTABLE_FILE gtk-execute system-run
  FILE_OPEN gtk-open document-open
  FILE_SAVE gtk-save document-save
  FILE_SAVE_AS gtk-save-as document-save-as
  FIND gtk-find edit-find system-search
  FIND_AND_REPLACE gtk-find-and-replace edit-find-replace
  FLOPPY gtk-floppy media-floppy
  FOLDER gtk-directory folder
  FOLDER_OPEN folder-open
  FULL_SCREEN gtk-fullscreen view-fullscreen
  GOTO_FIRST gtk-goto-first go-first
  GOTO_LAST gtk-goto-last go-last
  GO_BACK gtk-go-back go-previous
  GO_DOWN gtk-go-down go-down
  GO_FORWARD gtk-go-forward go-next
  GO_HOME gtk-home go-home user-home
  GO_UP gtk-go-up go-up
  HARDDISK gtk-harddisk drive-harddisk
  HELP gtk-help help-browser help-contents
  HELP_PAGE gtk-properties gtk-print-report document-properties
  HELP_SETTINGS gtk-preferences preferences-system
  INFORMATION gtk-about gtk-info gtk-dialog-info dialog-information help-about
  LIST_VIEW gtk-index
  MINUS gtk-remove list-remove
  MISSING_IMAGE gtk-missing-image image-missing
  NEW gtk-new document-new
  NEW_DIR folder-new
  NORMAL_FILE gtk-file gtk-dnd text-x-generic
  PASTE gtk-paste edit-paste
  PLUS gtk-add list-add
  PRINT gtk-print document-print
  QUESTION gtk-dialog-question dialog-question
  QUIT gtk-quit application-exit
  REDO gtk-redo edit-redo
  REFRESH gtk-refresh view-refresh
  STOP gtk-stop process-stop
  TICK_MARK gtk-ok gtk-apply gtk-yes
  UNDO gtk-undo gtk-undelete gtk-revert-to-saved edit-undo document-revert
  WARNING gtk-dialog-warning gtk-caps-lock-warning gtk-print-warning dialog-warning
  gtk-bold format-text-bold
  gtk-clear edit-clear
  gtk-color-picker gtk-select-color
  gtk-dialog-authentication dialog-password
  gtk-goto-bottom go-bottom
  gtk-goto-top go-top
  gtk-indent format-indent-more
  gtk-italic format-text-italic
  gtk-jump-to go-jump
  gtk-justify-center format-justify-center
  gtk-justify-fill format-justify-fill
  gtk-justify-left format-justify-left
  gtk-justify-right format-justify-right
  gtk-leave-fullscreen view-restore
  gtk-media-forward media-seek-forward
  gtk-media-next media-skip-forward
  gtk-media-pause gtk-print-paused media-playback-pause
  gtk-media-play media-playback-start
  gtk-media-previous media-skip-backward
  gtk-media-record media-record
  gtk-media-rewind media-seek-backward
  gtk-media-stop media-playback-stop
  gtk-network network-workgroup
  gtk-page-setup document-page-setup
  gtk-print-preview document-print-preview
  gtk-select-all edit-select-all
  gtk-sort-ascending view-sort-ascending
  gtk-sort-descending view-sort-descending
  gtk-spell-check tools-check-spelling
  gtk-strikethrough format-text-strikethrough
  gtk-underline format-text-underline
  gtk-unindent format-indent-less
  gtk-zoom-100 zoom-original
  gtk-zoom-fit zoom-fit-best
  gtk-zoom-in zoom-in
  gtk-zoom-out zoom-out`;

/** The icons of GTK that no `ART_*` id has. */
function ownShapes(): Record<string, ArtShape> {
  return {
    'gtk-bold': { line: 'M4 2H8C12 2 12 7.5 8 7.5H4H9C13.5 7.5 13.5 14 9 14H4Z', weight: 2.6 },
    'gtk-clear': { line: 'M5 3H15V13H5L1 8ZM8 6L12 10M12 6L8 10', weight: 1.6 },
    'gtk-color-picker': { line: 'M8 1.5C10 5 13 7 13 10C13 16.3 3 16.3 3 10C3 7 6 5 8 1.5Z' },
    'gtk-connect': { line: 'M1 8H15', fill: 'R4 4 8 8 2' },
    'gtk-convert': { line: 'M2 4H14M11 1L14 4L11 7M14 12H2M5 9L2 12L5 15' },
    'gtk-dialog-authentication': { line: 'M5 7V5C5 0.5 11 0.5 11 5V7', fill: 'R2 7 12 8 1.5' },
    'gtk-disconnect': { line: 'M1 8H3M13 8H15', fill: 'R2 4 4 8 1R10 4 4 8 1' },
    'gtk-goto-bottom': { line: 'M3 13H13M3 4L8 9L13 4' },
    'gtk-goto-top': { line: 'M3 3H13M3 12L8 7L13 12' },
    'gtk-indent': { line: 'M2 2H14M9 6H14M9 10H14M2 14H14', fill: 'M1 5L6 8L1 11Z' },
    'gtk-italic': { line: 'M7 2H13M3 14H9M10 2L6 14' },
    'gtk-jump-to': { line: 'M2 13C2 7 6 6 14 6M10 2L14 6L10 10' },
    'gtk-justify-center': { line: 'M2 2H14M5 6H11M2 10H14M5 14H11' },
    'gtk-justify-fill': { line: 'M2 2H14M2 6H14M2 10H14M2 14H14' },
    'gtk-justify-left': { line: 'M2 2H14M2 6H9M2 10H14M2 14H9' },
    'gtk-justify-right': { line: 'M2 2H14M7 6H14M2 10H14M7 14H14' },
    'gtk-leave-fullscreen': { line: 'M2 6H6V2M10 2V6H14M14 10H10V14M6 14V10H2' },
    'gtk-media-forward': { fill: 'M1 3L8 8L1 13ZM8 3L15 8L8 13Z' },
    'gtk-media-next': { fill: 'M2 2L11 8L2 14ZR11 2 3 12 0' },
    'gtk-media-pause': { fill: 'R3 2 4 12 1R9 2 4 12 1' },
    'gtk-media-play': { fill: 'M3 2L14 8L3 14Z' },
    'gtk-media-previous': { fill: 'M14 2L5 8L14 14ZR2 2 3 12 0' },
    'gtk-media-record': { fill: 'O8 8 6' },
    'gtk-media-rewind': { fill: 'M15 3L8 8L15 13ZM8 3L1 8L8 13Z' },
    'gtk-media-stop': { fill: 'R2 2 12 12 1' },
    'gtk-network': { line: 'M8 4V8M3 12V8H13V12', fill: 'R5 1 6 4 1R0 11 6 4 1R10 11 6 4 1' },
    'gtk-orientation-landscape': { line: SIDEWAYS, fill: 'M5 5L11 8L5 11Z' },
    'gtk-orientation-portrait': { line: UPRIGHT, fill: 'M5 11L8 5L11 11Z' },
    'gtk-orientation-reverse-landscape': { line: SIDEWAYS, fill: 'M11 5L5 8L11 11Z' },
    'gtk-orientation-reverse-portrait': { line: UPRIGHT, fill: 'M5 5L8 11L11 5Z' },
    'gtk-page-setup': { line: UPRIGHT, fill: 'R6 2 1 12 0R4 4 8 1 0' },
    'gtk-print-preview': { line: 'M6 15H2V1H12V4O10 10 3M12.5 12.5L15 15' },
    'gtk-select-all': { line: 'M1 4V1H4M12 1H15V4M15 12V15H12M4 15H1V12', fill: 'R4 4 8 8 1' },
    'gtk-select-font': { line: 'M3 14L8 2L13 14M5 10H11' },
    'gtk-sort-ascending': { line: 'M2 3H5M2 8H9M2 13H14' },
    'gtk-sort-descending': { line: 'M2 3H14M2 8H9M2 13H5' },
    'gtk-spell-check': { line: 'M1 9L4.5 1L8 9M2.5 7H6.5M7 12.5L9.5 15L15 9', weight: 1.6 },
    'gtk-strikethrough': { line: 'M12 3.5C9 0 1 3 6 7M10 9C15 13 7 16 4 12.5M1 8H15' },
    'gtk-underline': { line: 'M4 1V7C4 12.3 12 12.3 12 7V1M3 15H13' },
    'gtk-unindent': { line: 'M2 2H14M9 6H14M9 10H14M2 14H14', fill: 'M6 5L1 8L6 11Z' },
    'gtk-zoom-100': { line: LENS, fill: 'M5 5L7 4H8V10H6V6H5Z' },
    'gtk-zoom-fit': { line: LENS, fill: 'R4.5 4.5 5 5 0.5' },
    'gtk-zoom-in': { line: LENS, fill: 'R6 4 2 6 0R4 6 6 2 0' },
    'gtk-zoom-out': { line: LENS, fill: 'R4 6 6 2 0' },
  };
}

let shapes: Map<string, ArtShape | undefined> | undefined;

/** The icon for one of GTK's stock ids, or for the icon theme's name that replaced it. wxGTK takes both as art ids. */
export function gtkShape(id: string): ArtShape | undefined {
  if (!shapes) {
    shapes = new Map(Object.entries(ownShapes()));
    for (const line of SYNONYMS.trim().split('\n')) {
      const [key = '', ...names] = line.trim().split(' ');
      for (const name of names) shapes.set(name, shapes.get(key) ?? ART_SHAPES[key]);
    }
  }
  return shapes.get(id);
}
