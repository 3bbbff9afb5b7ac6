import type { Colour, Font } from '../../render/index.js';
import type { ThemeDensity } from './create-theme.js';
import type { ThemeScheme } from './palettes.js';

/** The colours of a theme. Those called overlays are translucent, and go over any background. */
export interface ThemeColours {
  /** Behind frames, dialogs and panels. */
  readonly window: Colour;
  /** Behind lists and text fields. */
  readonly view: Colour;
  /** Behind menus and drop-down lists. */
  readonly popup: Colour;
  /** Behind the title bar of the active window. */
  readonly titleBar: Colour;
  readonly text: Colour;
  /** Hints, shortcuts and other secondary text. */
  readonly dimText: Colour;
  readonly disabledText: Colour;
  /** Around lists, fields and boxes. */
  readonly border: Colour;
  /** Between rows, menu groups and bars. */
  readonly separator: Colour;
  /** The dark side of a bevel, and the outline of an empty check box. */
  readonly shade: Colour;
  /** The light side of a bevel. */
  readonly highlight: Colour;
  /** Behind the default button, checked boxes and filled tracks. */
  readonly accent: Colour;
  /** Text and symbols on `accent`. */
  readonly accentText: Colour;
  readonly focusRing: Colour;
  /** Behind selected text and rows. */
  readonly selection: Colour;
  readonly selectionText: Colour;
  /** Overlay: a button's face, and an empty track. */
  readonly button: Colour;
  /** Overlay: under the pointer. */
  readonly hover: Colour;
  /** Overlay: pressed or toggled. */
  readonly pressed: Colour;
  readonly tooltip: Colour;
  readonly tooltipText: Colour;
  /** Marks bad input and destructive actions. */
  readonly error: Colour;
}

/** The lengths of a theme, in logical pixels. */
export interface ThemeMetrics {
  /** Buttons, fields and choices. */
  readonly controlHeight: number;
  /** Rows of lists, trees and menus. */
  readonly rowHeight: number;
  readonly titleBarHeight: number;
  /** The side of a check box or radio button. */
  readonly indicatorSize: number;
  readonly iconSize: number;
  /** The corners of controls. */
  readonly radius: number;
  /** The corners of windows and popups. */
  readonly windowRadius: number;
  /** Between a control's edge and its text. */
  readonly padding: number;
  /** Between related controls. */
  readonly spacing: number;
  /** Between a window's edge and its controls. */
  readonly margin: number;
  readonly focusRingWidth: number;
  /** Around buttons and other faces, in the `border` colour. It is 0 except at high contrast. */
  readonly outlineWidth: number;
}

/** The look of scrollbars. The colours are translucent, to suit any background. */
export interface ScrollbarTokens {
  readonly width: number;
  readonly thumbWidth: number;
  /** The thumb's width while the bar is hovered or pressed. */
  readonly activeThumbWidth: number;
  readonly minThumbLength: number;
  readonly trough: Colour;
  readonly thumb: Colour;
  readonly hoveredThumb: Colour;
  readonly pressedThumb: Colour;
}

/** Everything that decides how windows look, unless a program sets its own font or colours. */
export interface Theme {
  readonly scheme: ThemeScheme;
  readonly density: ThemeDensity;
  readonly colours: ThemeColours;
  readonly metrics: ThemeMetrics;
  readonly scrollbar: ScrollbarTokens;
  readonly font: Font;
}
