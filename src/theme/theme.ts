import { createTheme, themeOn, type ThemeOptions } from './create-theme.js';
import { desktopLook } from './desktop-look.js';
import type { Theme } from './tokens.js';

/** The light theme at normal density, which windows that opt out of theming keep. */
export const DEFAULT_THEME: Theme = createTheme();

/** A theme, and the options that it was made from, which are needed again when the desktop's look changes. */
export interface ThemeChoice {
  readonly options: ThemeOptions;
  readonly theme: Theme;
}

let current: ThemeChoice | null = null;
let environment: ThemeChoice | undefined;

/** The theme in use. */
export function theme(): Theme {
  return (current ?? themeChoice()).theme;
}

/** The choice in use. */
export function themeChoice(): ThemeChoice {
  return (current ??= fromEnvironment());
}

/** Checks options and makes their theme. While the desktop is followed, `WAYFRAME_THEME`'s scheme stands in for its own. */
export function chooseTheme(given: ThemeOptions): ThemeChoice {
  const made = createTheme(given);
  const { scheme, density, colours, metrics, scrollbar, font } = given;
  const copies = { colours: { ...colours }, metrics: { ...metrics }, scrollbar: { ...scrollbar } };
  const options = { scheme, density, font: font && made.font, ...copies };
  const look = desktopLook();
  return {
    options,
    theme: look ? themeOn(look, { ...options, scheme: scheme ?? fromEnvironment().options.scheme }) : made,
  };
}

/** Replaces the theme, and tells nobody: `setTheme` does that. */
export function installTheme(next: ThemeChoice): void {
  current = next;
}

/** `WAYFRAME_THEME` names a scheme, `touch`, or both with a comma between. */
function fromEnvironment(): ThemeChoice {
  if (environment) return environment;
  environment = { options: {}, theme: DEFAULT_THEME };
  const words = (process.env.WAYFRAME_THEME ?? '').split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) return environment;
  const options = {
    density: words.includes('touch') ? 'touch' : 'normal',
    scheme: words.find((word) => word !== 'touch'),
  } as ThemeOptions;
  try {
    environment = { options, theme: createTheme(options) };
  } catch (error) {
    process.emitWarning(`WAYFRAME_THEME is ignored. ${(error as Error).message}`);
  }
  return environment;
}
