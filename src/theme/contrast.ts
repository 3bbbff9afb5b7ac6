import { Colour } from '../../render/index.js';
import type { ThemeColours } from './tokens.js';

/** WCAG's AA levels. */
const [FOR_TEXT, FOR_SHAPES] = [4.5, 3];
const [BLACK, WHITE] = [new Colour(0, 0, 0), new Colour(255, 255, 255)];

function luminance({ red, green, blue }: Colour): number {
  const linear = (level: number): number => (level <= 10 ? level / 3294.6 : ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(a: Colour, b: Colour): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** What a colour, which may be translucent, looks like over an opaque one. */
export function flattened(colour: Colour, beneath: Colour): Colour {
  return colour.alpha === 255 ? colour : beneath.mix(colour.withAlpha(255), colour.alpha / 255);
}

/** `preferred` if it can be read on the background, and otherwise black or white. */
export function readableOn(background: Colour, preferred: Colour): Colour {
  if (contrast(background, preferred) >= FOR_TEXT) return preferred;
  return contrast(background, WHITE) >= contrast(background, BLACK) ? WHITE : BLACK;
}

/** The tokens that follow from the accent. */
export function tokensFromAccent(colours: ThemeColours): Partial<ThemeColours> {
  const { view, window, popup, titleBar, text } = colours;
  const accent = flattened(colours.accent, window);
  const isDark = luminance(view) < luminance(text);
  const stands = (ring: Colour): boolean =>
    [view, window, popup, titleBar].every((paper) => contrast(ring, paper) >= FOR_SHAPES);
  const focusRing = shiftedUntil(accent, isDark ? WHITE : BLACK, stands);
  // From the ring, since a tint of a pale accent would be lost on white.
  const tint = view.mix(focusRing, isDark ? 0.45 : 0.28);
  return {
    accentText: readableOn(accent, colours.accentText),
    focusRing,
    selection: shiftedUntil(tint, view, (selection) => contrast(selection, colours.selectionText) >= FOR_TEXT),
  };
}

/** A colour made as much darker or lighter as text on a background must be. `isStrict` asks for WCAG's AAA. */
export function legibleOn(background: Colour, colour: Colour, isStrict: boolean): Colour {
  const pole = contrast(background, WHITE) >= contrast(background, BLACK) ? WHITE : BLACK;
  // Light on dark reads worse than its ratio says.
  const ratio = isStrict || pole === WHITE ? 7 : FOR_TEXT;
  return shiftedUntil(flattened(colour, background), pole, (text) => contrast(text, background) >= ratio);
}

function shiftedUntil(from: Colour, to: Colour, isGood: (colour: Colour) => boolean): Colour {
  for (let share = 0; share < 1; share += 0.02) if (isGood(from.mix(to, share))) return from.mix(to, share);
  return to;
}
