// The café's own words, in a plain table. The toolkit's, such as a validator's, come with the locale.
import * as wx from 'wayframe';
import { TRANSLATIONS } from './translations.js';

/** Each language under its own name. Every customer starts in the first. */
export const LANGUAGES = [
  { tag: 'en', name: 'English' },
  { tag: 'de', name: 'Deutsch' },
  { tag: 'ar', name: 'العربية' },
] as const;

/** English text to translate, or a function that gives text in the language of the moment. */
export type Label = string | (() => string);

/** The text in the customer's language, with each `{name}` filled in. */
export function t(english: string, values: Record<string, string | number> = {}): string {
  const column = LANGUAGES.findIndex(({ tag }) => tag === wx.getLocale()) - 1;
  const text = TRANSLATIONS[english]?.[column] ?? english;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => values[name]?.toLocaleString(wx.getLocale()) ?? whole);
}

/** Runs `show` now, and whenever the language changes. */
export function inEveryLanguage(window: wx.Window, show: () => void): void {
  show();
  window.bind(wx.EVT_LOCALE_CHANGED, (event) => {
    show();
    event.skip();
  });
}

/** Gives a control a label that follows the language. With '', the label is left to the caller. */
export function labelled<T extends wx.Control>(control: T, label: Label): T {
  if (label) inEveryLanguage(control, () => control.setLabelText(typeof label === 'string' ? t(label) : label()));
  return control;
}
