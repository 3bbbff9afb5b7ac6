/**
 * An icon on a grid of 16 by 16. Paths take SVG's absolute M, L, H, V, Q, C and Z, and also `R x y width height radius`
 * for a box and `O x y radius` for a circle.
 */
export interface ArtShape {
  /** Whether it points along the reading direction, so that a right-to-left control mirrors it. */
  readonly turns?: boolean;
  /** Stroked with round ends. */
  readonly line?: string;
  /** The stroke's width, if not 2. */
  readonly weight?: number;
  readonly fill?: string;
  /** A coloured ground, and the colour of the rest on it. Without one the icon takes the text colour. */
  readonly badge?: { readonly path: string; readonly colour: string; readonly ink: string };
}

/** The stock icons, by their id without `wxART_`. */
export const ART_SHAPES: Readonly<Record<string, ArtShape>> = {
  ADD_BOOKMARK: { line: 'M3 1H13V15L8 12L3 15Z', fill: 'R7 3 2 6 0R5 5 6 2 0' },
  DEL_BOOKMARK: { line: 'M3 1H13V15L8 12L3 15Z', fill: 'R5 5 6 2 0' },
  HELP_SIDE_PANEL: { line: 'R1 2 14 12 2M6 2V14' },
  HELP_SETTINGS: { line: 'M1 4H15M1 12H15', fill: 'O5 4 3O11 12 3' },
  HELP_BOOK: { line: 'M8 4Q5 2 1 3V13Q5 12 8 14Q11 12 15 13V3Q11 2 8 4V14' },
  HELP_FOLDER: { line: 'M1 2H6L8 4H15V14H1Z', fill: 'R4 8 8 2 0' },
  HELP_PAGE: { line: 'M3 1H9L13 5V15H3Z', fill: 'R5 7 6 1 0R5 9 6 1 0R5 11 4 1 0' },
  GO_BACK: { turns: true, line: 'M7 3L2 8L7 13M2 8H14' },
  GO_FORWARD: { turns: true, line: 'M9 3L14 8L9 13M14 8H2' },
  GO_UP: { line: 'M3 7L8 2L13 7M8 2V14' },
  GO_DOWN: { line: 'M3 9L8 14L13 9M8 14V2' },
  GO_TO_PARENT: { line: 'M2 6L6 2L10 6M6 2V11Q6 14 9 14H14' },
  GO_HOME: { line: 'M2 7L8 2L14 7V14H2Z', fill: 'R6 9 4 5 0' },
  GOTO_FIRST: { turns: true, line: 'M3 3V13M12 3L7 8L12 13' },
  GOTO_LAST: { turns: true, line: 'M13 3V13M4 3L9 8L4 13' },
  FILE_OPEN: { line: 'M1 13V2H6L8 4H13V7M1 14L4 8H15L13 14Z' },
  FILE_SAVE: { line: 'M8 1V10M4 6L8 10L12 6M2 11V14H14V11' },
  FILE_SAVE_AS: { line: 'M8 1V10M4 6L8 10L12 6', fill: 'O3 14 1.5O8 14 1.5O13 14 1.5' },
  PRINT: { line: 'M4 5V1H12V5M4 12H1V5H15V12H12R4 9 8 6 0' },
  HELP: { line: 'M4.5 5C4.5 1 11.5 1 11.5 5C11.5 7.5 8 7.5 8 10', fill: 'O8 14 1.4' },
  TIP: { line: 'M6 11C6 9 3.5 8.5 3.5 5.5C3.5 -0.5 12.5 -0.5 12.5 5.5C12.5 8.5 10 9 10 11ZM7 15H9' },
  REPORT_VIEW: { line: 'R1 2 14 12 1M1 6H15M1 10H15M6 6V14' },
  LIST_VIEW: { line: 'M7 3H14M7 8H14M7 13H14', fill: 'O2.5 3 1.5O2.5 8 1.5O2.5 13 1.5' },
  NEW_DIR: { line: 'M1 2H6L8 4H15V14H1Z', fill: 'R7 6 2 6 0R5 8 6 2 0' },
  HARDDISK: { line: 'M1 8L3 2H13L15 8V14H1ZH15', fill: 'R10 10 2 2 1' },
  FLOPPY: { line: 'M2 2H11L14 5V14H2ZM5 14V9H11V14', fill: 'R5 2 5 4 0' },
  CDROM: { line: 'O8 8 7O8 8 2' },
  REMOVABLE: { line: 'R3 6 10 9 2M5 6V1H11V6' },
  FOLDER: { line: 'M1 2H6L8 4H15V14H1ZM1 7H15' },
  FOLDER_OPEN: { line: 'M1 14V2H6L8 4H13V5', fill: 'M1 15L4 7H16L14 15Z' },
  GO_DIR_UP: { line: 'M1 2H6L8 4H15V14H1Z', fill: 'M8 6L11.5 10H9V12H7V10H4.5Z' },
  EXECUTABLE_FILE: { line: 'R1 2 14 12 2M4.5 6L6.5 8L4.5 10M9 10H11' },
  NORMAL_FILE: { line: 'M3 1H9L13 5V15H3Z', fill: 'M8 1L13 6H8Z' },
  TICK_MARK: { line: 'M2 9L6 13L14 4' },
  CROSS_MARK: { line: 'M3 3L13 13M13 3L3 13' },
  ERROR: { badge: { path: 'O8 8 7.5', colour: '#e01b24', ink: '#ffffff' }, fill: 'R4 7 8 2 0.5' },
  QUESTION: {
    badge: { path: 'O8 8 7.5', colour: '#3584e4', ink: '#ffffff' },
    weight: 1.6,
    line: 'M5.7 6C5.7 3.2 10.3 3.2 10.3 6C10.3 7.7 8 7.6 8 9.3',
    fill: 'O8 12 1.1',
  },
  WARNING: {
    badge: {
      path: 'M6.7 1.8Q8 -0.2 9.3 1.8L15.5 12.8Q16.5 15 14 15H2Q-0.5 15 0.5 12.8Z',
      colour: '#f6c22d',
      ink: '#3d3000',
    },
    fill: 'R7 5 2 5 1O8 12 1.1',
  },
  INFORMATION: { badge: { path: 'O8 8 7.5', colour: '#3584e4', ink: '#ffffff' }, fill: 'R7 7 2 5 0.7O8 4.7 1.2' },
  MISSING_IMAGE: { line: 'R1 2 14 12 2', fill: 'M3 12L6 7L9 11L11 9L13 12ZO11 6 1.2' },
  COPY: { line: 'R6 6 9 9 2M3 10Q1 10 1 8V3Q1 1 3 1H8Q10 1 10 3' },
  CUT: { line: 'O3.5 12.5 2.3O12.5 12.5 2.3M5 10.5L12 1M11 10.5L4 1' },
  PASTE: { line: 'R2 3 12 12 2', fill: 'R5 0 6 6 1.5' },
  DELETE: { line: 'M2 4H14M6 4V1H10V4M3 4L4 15H12L13 4M8 8V11' },
  NEW: { line: 'M6 15H2V1H8L12 5V6M12 9V15M9 12H15' },
  UNDO: { turns: true, line: 'M6 2L2 6L6 10M2 6H10C15.3 6 15.3 14 10 14H8' },
  REDO: { turns: true, line: 'M10 2L14 6L10 10M14 6H6C0.7 6 0.7 14 6 14H8' },
  PLUS: { line: 'M2 8H14M8 2V14' },
  MINUS: { line: 'M2 8H14' },
  CLOSE: { line: 'M4 4L12 12M12 4L4 12' },
  QUIT: { line: 'M7 2H2V14H7M7 8H15M12 5L15 8L12 11' },
  FIND: { line: 'O6.5 6.5 5M10.5 10.5L14.5 14.5' },
  FIND_AND_REPLACE: { line: 'O5 5 4M8 8L9 9M3 13H15M13 11L15 13L13 15' },
  FULL_SCREEN: { line: 'M2 6V2H6M10 2H14V6M14 10V14H10M6 14H2V10' },
  EDIT: { line: 'M2 14L3 10L11 2L14 5L6 13ZM9 4L12 7' },
  WX_LOGO: { line: 'R1 6 10 9 1M5 3V1H15V10H14', fill: 'R1 6 10 3 0' },
  REFRESH: { line: 'M14 2V6H10M14 6L12 3.6C8.5 0.3 2 2.5 2 8C2 14.5 11 16.3 13.5 10.5' },
  STOP: { line: 'M5 1H11L15 5V11L11 15H5L1 11V5ZM6 6L10 10M10 6L6 10' },
};
