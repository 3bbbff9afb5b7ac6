import * as styles from '../tree/styles.js';
import type { Window } from '../window/window.js';
import type { XrcProperties } from './properties.js';
import { EXTRA_STYLES } from './styles.js';

const VARIANTS = {
  normal: styles.WINDOW_VARIANT_NORMAL,
  small: styles.WINDOW_VARIANT_SMALL,
  mini: styles.WINDOW_VARIANT_MINI,
  large: styles.WINDOW_VARIANT_LARGE,
};

function applyLook(from: XrcProperties, window: Window): void {
  if (from.has('variant')) window.setWindowVariant(from.choice('variant', VARIANTS, VARIANTS.normal));
  const [bg, ownBg, fg, ownFg] = ['bg', 'ownbg', 'fg', 'ownfg'].map((name) => from.colour(name));
  if (bg) window.setBackgroundColour(bg);
  if (ownBg) window.setOwnBackgroundColour(ownBg);
  if (fg) window.setForegroundColour(fg);
  if (ownFg) window.setOwnForegroundColour(ownFg);
  const [font, ownFont] = ['font', 'ownfont'].map((name) => from.has(name) && from.font(name, window.getFont()));
  if (font) window.setFont(font);
  if (ownFont) window.setOwnFont(ownFont);
}

/** Applies `minsize` and `maxsize`. A maximum below the minimum gives way. */
export function applySizeLimits(from: XrcProperties, window: Window): void {
  // A splitter's `minsize` is one length, that of its panes.
  const isOfPanes = from.attribute('class') === 'wxSplitterWindow' && !from.string('minsize').includes(',');
  if (from.has('minsize') && !isOfPanes) {
    const [stated, old] = [from.size('minsize'), window.getMinSize()];
    const width = stated.width < 0 ? old.width : stated.width;
    window.setMinSize({ width, height: stated.height < 0 ? old.height : stated.height });
  }
  if (from.has('maxsize')) {
    const [max, min] = [from.size('maxsize'), window.getMinSize()];
    const atLeast = (length: number, least: number): number => (length < 0 ? -1 : Math.max(length, least));
    window.setMaxSize({ width: atLeast(max.width, min.width), height: atLeast(max.height, min.height) });
  }
}

/** Applies the properties that every window has and no constructor takes, but for `focused`. */
export function applyCommonProperties(from: XrcProperties, window: Window): void {
  // Designers write these for every window, also where it has no use for them.
  from.ignore('pos', 'size', 'style');
  if (from.has('exstyle')) window.setExtraStyle(window.getExtraStyle() | from.flags('exstyle', EXTRA_STYLES));
  applyLook(from, window);
  if (!from.bool('enabled', true)) window.enable(false);
  if (from.bool('hidden')) window.show(false);
  if (from.has('tooltip')) window.setToolTip(from.text('tooltip'));
  if (from.has('help')) window.setHelpText(from.text('help'));
  applySizeLimits(from, window);
}
