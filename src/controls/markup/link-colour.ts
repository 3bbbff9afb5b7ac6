import { BLACK, WHITE, type Colour } from '../../../render/index.js';
import { theme } from '../../theme/theme.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { Window } from '../../window/window.js';

const STEPS = 20;

function luminance({ red, green, blue }: Colour): number {
  const linear = (value: number): number =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function contrast(a: Colour, b: Colour): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const over = (top: Colour, below: Colour): Colour => below.mix(top.withAlpha(255), top.alpha / 255);

function backdropOf(node: WindowNode | null): Colour {
  if (!node) return theme().colours.window;
  const below = backdropOf(node.visualParent);
  return node.window.hasTransparentBackground() ? below : over(node.window.getBackgroundColour(), below);
}

/** The accent colour, as much darker or lighter as WCAG's AA takes in a window, or its AAA at high contrast. */
export function linkColour(window: Window, background?: Colour): Colour {
  const { colours, scheme } = theme();
  const behind = backdropOf(window[NODE]);
  const ink = window.getForegroundColour();
  // Text that would be illegible lies on something else, such as a picture, for which its colour was chosen.
  if (!background && contrast(ink, behind) < 2 && !ink.equals(colours.text)) return ink;
  const backdrop = background ? over(background, behind) : behind;
  const pole = contrast(BLACK, backdrop) > contrast(WHITE, backdrop) ? BLACK : WHITE;
  for (let step = 0; step < STEPS; step++) {
    const colour = colours.accent.mix(pole, step / STEPS);
    // Light on dark reads worse than its ratio says.
    if (contrast(colour, backdrop) >= (scheme === 'high-contrast' || pole === WHITE ? 7 : 4.5)) return colour;
  }
  return pole;
}
