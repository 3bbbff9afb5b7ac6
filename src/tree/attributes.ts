import type { Colour, Font, Palette } from '../../render/index.js';
import { theme } from '../theme/theme.js';
import type { Theme } from '../theme/tokens.js';
import type { Box } from './box-style.js';
import type { WindowNode } from './node.js';
import { WINDOW_VARIANT_NORMAL } from './styles.js';

/** The font and colours that a class of window has by default. */
export interface VisualAttributes {
  readonly font: Font;
  readonly colFg: Colour;
  readonly colBg: Colour;
}

/** Font size by window variant: normal, small, mini, large. */
export const VARIANT_SCALES: readonly number[] = [1, 0.75, 2 / 3, 1.25];

const cache = new WeakMap<object, VisualAttributes[]>();

/** A theme's attributes for a plain window. */
export function themeAttributes(variant: number, current: Theme = theme()): VisualAttributes {
  let byVariant = cache.get(current);
  if (!byVariant) cache.set(current, (byVariant = []));
  return (byVariant[variant] ??= Object.freeze({
    font: current.font.scaled(VARIANT_SCALES[variant] ?? 1).frozen(),
    colFg: current.colours.text,
    colBg: current.colours.window,
  }));
}

/** A value that a program set, and whether children created later take it over. */
export interface Setting<T> {
  readonly value: T;
  readonly isInherited: boolean;
}

/** How a window looks. Null means: as its class has it by default. */
export class Attributes {
  readonly #node: WindowNode;
  font: Setting<Font> | null = null;
  foreground: Setting<Colour> | null = null;
  /** What `setBackgroundColour` gave. */
  ownBackground: Setting<Colour> | null = null;
  box: Box | null = null;
  variant = WINDOW_VARIANT_NORMAL;
  backgroundStyle: number | null = null;
  isThemed = true;
  /** The palette that its DCs start with. */
  palette: Palette | null = null;
  /** Whether a theme or sunken border is drawn with round corners, as a field's. */
  isField = false;
  /** Gives the colour of a field's border while it is marked, as by the focus. */
  fieldMark: (() => Colour | null) | null = null;

  constructor(node: WindowNode) {
    this.#node = node;
  }

  /** The background that the program chose: the box's, or else the window's own. */
  get background(): Setting<Colour> | null {
    return this.box?.background ?? this.ownBackground;
  }

  /** Takes over what the parent passes on and this window has not set itself. */
  inherit(withColours: boolean): void {
    const parent = this.#node.visualParent?.attributes;
    if (!parent) return;
    if (parent.font?.isInherited) this.font ??= parent.font;
    if (!withColours) return;
    if (parent.foreground?.isInherited) this.foreground ??= parent.foreground;
    if (parent.background?.isInherited) this.ownBackground ??= parent.background;
  }
}
