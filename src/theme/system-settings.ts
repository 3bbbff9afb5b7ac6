import type { Colour, Font } from '../../render/index.js';
import { badArgument } from '../base/arguments.js';
import { theme } from './theme.js';
import type { ThemeColours } from './tokens.js';

/** The theme's `separator` colour. */
export const SYS_COLOUR_SCROLLBAR = 0;
/** The theme's `window` colour. */
export const SYS_COLOUR_DESKTOP = 1;
/** The theme's `titleBar` colour. */
export const SYS_COLOUR_ACTIVECAPTION = 2;
/** The theme's `window` colour. */
export const SYS_COLOUR_INACTIVECAPTION = 3;
/** The theme's `popup` colour. */
export const SYS_COLOUR_MENU = 4;
/** The theme's `view` colour. */
export const SYS_COLOUR_WINDOW = 5;
/** The theme's `border` colour. */
export const SYS_COLOUR_WINDOWFRAME = 6;
/** The theme's `text` colour. */
export const SYS_COLOUR_MENUTEXT = 7;
/** The theme's `text` colour. */
export const SYS_COLOUR_WINDOWTEXT = 8;
/** The theme's `text` colour. */
export const SYS_COLOUR_CAPTIONTEXT = 9;
/** The theme's `border` colour. */
export const SYS_COLOUR_ACTIVEBORDER = 10;
/** The theme's `border` colour. */
export const SYS_COLOUR_INACTIVEBORDER = 11;
/** The theme's `titleBar` colour. */
export const SYS_COLOUR_APPWORKSPACE = 12;
/** The theme's `accent` colour. */
export const SYS_COLOUR_HIGHLIGHT = 13;
/** The theme's `accentText` colour. */
export const SYS_COLOUR_HIGHLIGHTTEXT = 14;
/** The theme's `window` colour. */
export const SYS_COLOUR_BTNFACE = 15;
/** The theme's `window` colour. */
export const SYS_COLOUR_3DFACE = 15;
/** The theme's `border` colour. */
export const SYS_COLOUR_BTNSHADOW = 16;
/** The theme's `border` colour. */
export const SYS_COLOUR_3DSHADOW = 16;
/** The theme's `disabledText` colour. */
export const SYS_COLOUR_GRAYTEXT = 17;
/** The theme's `text` colour. */
export const SYS_COLOUR_BTNTEXT = 18;
/** The theme's `dimText` colour. */
export const SYS_COLOUR_INACTIVECAPTIONTEXT = 19;
/** The theme's `highlight` colour. */
export const SYS_COLOUR_BTNHIGHLIGHT = 20;
/** The theme's `highlight` colour. */
export const SYS_COLOUR_3DHIGHLIGHT = 20;
/** The theme's `shade` colour. */
export const SYS_COLOUR_3DDKSHADOW = 21;
/** The theme's `separator` colour. */
export const SYS_COLOUR_3DLIGHT = 22;
/** The theme's `tooltipText` colour. */
export const SYS_COLOUR_INFOTEXT = 23;
/** The theme's `tooltip` colour. */
export const SYS_COLOUR_INFOBK = 24;
/** The theme's `view` colour. */
export const SYS_COLOUR_LISTBOX = 25;
/** The theme's `focusRing` colour. */
export const SYS_COLOUR_HOTLIGHT = 26;
/** The theme's `selection` colour. */
export const SYS_COLOUR_MENUHILIGHT = 29;
/** The theme's `window` colour. */
export const SYS_COLOUR_MENUBAR = 30;
/** The theme's `text` colour. */
export const SYS_COLOUR_LISTBOXTEXT = 31;
/** The theme's `selectionText` colour. */
export const SYS_COLOUR_LISTBOXHIGHLIGHTTEXT = 32;

const TOKENS: ReadonlyMap<number, keyof ThemeColours> = new Map([
  [SYS_COLOUR_SCROLLBAR, 'separator'],
  [SYS_COLOUR_DESKTOP, 'window'],
  [SYS_COLOUR_ACTIVECAPTION, 'titleBar'],
  [SYS_COLOUR_INACTIVECAPTION, 'window'],
  [SYS_COLOUR_MENU, 'popup'],
  [SYS_COLOUR_WINDOW, 'view'],
  [SYS_COLOUR_WINDOWFRAME, 'border'],
  [SYS_COLOUR_MENUTEXT, 'text'],
  [SYS_COLOUR_WINDOWTEXT, 'text'],
  [SYS_COLOUR_CAPTIONTEXT, 'text'],
  [SYS_COLOUR_ACTIVEBORDER, 'border'],
  [SYS_COLOUR_INACTIVEBORDER, 'border'],
  [SYS_COLOUR_APPWORKSPACE, 'titleBar'],
  [SYS_COLOUR_HIGHLIGHT, 'accent'],
  [SYS_COLOUR_HIGHLIGHTTEXT, 'accentText'],
  [SYS_COLOUR_BTNFACE, 'window'],
  [SYS_COLOUR_BTNSHADOW, 'border'],
  [SYS_COLOUR_GRAYTEXT, 'disabledText'],
  [SYS_COLOUR_BTNTEXT, 'text'],
  [SYS_COLOUR_INACTIVECAPTIONTEXT, 'dimText'],
  [SYS_COLOUR_BTNHIGHLIGHT, 'highlight'],
  [SYS_COLOUR_3DDKSHADOW, 'shade'],
  [SYS_COLOUR_3DLIGHT, 'separator'],
  [SYS_COLOUR_INFOTEXT, 'tooltipText'],
  [SYS_COLOUR_INFOBK, 'tooltip'],
  [SYS_COLOUR_LISTBOX, 'view'],
  [SYS_COLOUR_HOTLIGHT, 'focusRing'],
  [SYS_COLOUR_MENUHILIGHT, 'selection'],
  [SYS_COLOUR_MENUBAR, 'window'],
  [SYS_COLOUR_LISTBOXTEXT, 'text'],
  [SYS_COLOUR_LISTBOXHIGHLIGHTTEXT, 'selectionText'],
]);

/** The theme's colours and font under wxWidgets' names. */
export const SystemSettings = Object.freeze({
  /** The colour for a `SYS_COLOUR_*` constant. */
  getColour(index: number): Colour {
    const token = TOKENS.get(index);
    if (!token) throw badArgument('SystemSettings.getColour', 'a SYS_COLOUR_* constant', index);
    return theme().colours[token];
  },

  /** The font that controls have by default. */
  getFont(): Font {
    return theme().font.clone();
  },
});
