import type { Colour } from '../../../render/index.js';
import { contrast, flattened, legibleOn } from '../../theme/contrast.js';
import { theme } from '../../theme/theme.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { Window } from '../../window/window.js';

function backdropOf(node: WindowNode | null): Colour {
  if (!node) return theme().colours.window;
  const { window, attributes, visualParent } = node;
  const own =
    attributes.box?.background?.value ?? (window.hasTransparentBackground() ? null : window.getBackgroundColour());
  if (own?.alpha === 255) return own;
  return own ? flattened(own, backdropOf(visualParent)) : backdropOf(visualParent);
}

/** The accent colour, made legible in a window, on any `background` that the link has of its own. */
export function linkColour(window: Window, background?: Colour): Colour {
  const { colours, scheme } = theme();
  const behind = backdropOf(window[NODE]);
  const ink = window.getForegroundColour();
  // Text that would be illegible lies on something else, such as a picture, for which its colour was chosen.
  if (!background && contrast(ink, behind) < 2 && !ink.equals(colours.text)) return ink;
  return legibleOn(background ? flattened(background, behind) : behind, colours.accent, scheme === 'high-contrast');
}
