import { useBundledFontsOnly } from '../../../render/text/catalogue.js';
import type { ThemeOptions } from '../../theme/create-theme.js';
import { animationOverride, setAnimationsEnabled } from '../../theme/motion.js';
import { chooseTheme, installTheme, themeChoice } from '../../theme/theme.js';

/** Fixes the fonts and the theme, and stops all motion. Returns the function that puts them back. */
export function makeRepeatable(options?: ThemeOptions): () => void {
  const [oldTheme, oldMotion] = [themeChoice(), animationOverride()];
  installTheme(chooseTheme(options === undefined ? {} : options));
  const wasBundled = useBundledFontsOnly(true);
  setAnimationsEnabled(false);
  return () => {
    installTheme(oldTheme);
    useBundledFontsOnly(wasBundled);
    setAnimationsEnabled(oldMotion);
  };
}
