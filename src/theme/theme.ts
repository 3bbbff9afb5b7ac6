import { createTheme, type ThemeOptions } from './create-theme.js';
import type { Theme } from './tokens.js';

/** The light theme at normal density, which windows that opt out of theming keep. */
export const DEFAULT_THEME: Theme = createTheme();

let current: Theme | null = null;

/** The theme in use. */
export function theme(): Theme {
  return (current ??= themeFromEnvironment());
}

/** Replaces the theme, and tells nobody: `setTheme` does that. */
export function installTheme(next: Theme): void {
  current = next;
}

/** `WAYFRAME_THEME` names a scheme, `touch`, or both with a comma between. */
function themeFromEnvironment(): Theme {
  const words = (process.env.WAYFRAME_THEME ?? '').split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) return DEFAULT_THEME;
  const options = {
    density: words.includes('touch') ? 'touch' : 'normal',
    scheme: words.find((word) => word !== 'touch'),
  };
  try {
    return createTheme(options as ThemeOptions);
  } catch (error) {
    process.emitWarning(`WAYFRAME_THEME is ignored. ${(error as Error).message}`);
    return DEFAULT_THEME;
  }
}
