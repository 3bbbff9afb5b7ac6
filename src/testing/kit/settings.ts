import { useBundledFontsOnly } from '../../../render/text/catalogue.js';
import { createTheme, type ThemeOptions } from '../../theme/create-theme.js';
import { animationOverride, setAnimationsEnabled } from '../../theme/motion.js';
import { DEFAULT_THEME, installTheme, theme } from '../../theme/theme.js';

/** Fixes the fonts and the theme, and stops all motion. Returns the function that puts them back. */
export function makeRepeatable(options?: ThemeOptions): () => void {
  const [oldTheme, oldMotion] = [theme(), animationOverride()];
  installTheme(options === undefined ? DEFAULT_THEME : createTheme(options));
  const wasBundled = useBundledFontsOnly(true);
  setAnimationsEnabled(false);
  return () => {
    installTheme(oldTheme);
    useBundledFontsOnly(wasBundled);
    setAnimationsEnabled(oldMotion);
  };
}
