/** The variables that make a child program draw the same pictures on any machine. */
export const REPEATABLE_ENV: Readonly<Record<string, string>> = {
  WAYFRAME_FONTS: 'bundled',
  WAYFRAME_ANIMATIONS: '0',
  WAYFRAME_THEME: 'light',
};
