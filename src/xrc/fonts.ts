import * as fonts from '../../render/font-styles.js';
import { Font } from '../../render/font.js';
import { SystemSettings } from '../theme/system-settings.js';
import type { XrcProperties } from './properties.js';

const MAX_POINTS = 1000;

function keywords(prefix: string): Record<string, number> {
  const entries = Object.entries(fonts).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(prefix.length).toLowerCase(), Number(value)]));
}

const FAMILIES = keywords('FONTFAMILY_');
const STYLES = keywords('FONTSTYLE_');
const WEIGHTS = keywords('FONTWEIGHT_');
const SYSTEM_FONTS = {
  wxSYS_DEFAULT_GUI_FONT: false,
  wxSYS_SYSTEM_FONT: false,
  wxSYS_ANSI_VAR_FONT: false,
  wxSYS_DEVICE_DEFAULT_FONT: false,
  wxSYS_ICONTITLE_FONT: false,
  wxSYS_ANSI_FIXED_FONT: true,
  wxSYS_OEM_FIXED_FONT: true,
  wxSYS_SYSTEM_FIXED_FONT: true,
};

function installedFace(list: string): string | undefined {
  const installed = new Map(Font.getFaceNames().map((name) => [name.toLowerCase(), name]));
  return list
    .split(',')
    .map((name) => installed.get(name.trim().toLowerCase()))
    .find((name) => name !== undefined);
}

/** The font that the parts of a `font` property describe. `inherited` is that of the window around it. */
export function readFont(parts: XrcProperties, inherited: Font | undefined): Font {
  const inherits = parts.bool('inherit') && !parts.has('sysfont');
  const base = (inherits ? inherited : undefined) ?? SystemSettings.getFont();
  const font = base.withWeight(base.getWeight());
  const isFixed = parts.choice('sysfont', SYSTEM_FONTS, false);
  const family = parts.choice('family', FAMILIES, isFixed ? fonts.FONTFAMILY_TELETYPE : font.getFamily());
  if (family !== font.getFamily()) {
    font.setFamily(family);
    font.setFaceName('');
  }
  const face = parts.string('face') && installedFace(parts.string('face'));
  if (face) font.setFaceName(face);

  const relative = base.getFractionalPointSize() * parts.float('relativesize', 1);
  const stated = parts.float('size', -1);
  // Designers write -1 or 0 for the default size.
  const size = stated > 0 ? stated : relative;
  if (size >= 1 && size <= MAX_POINTS) font.setFractionalPointSize(size);
  else parts.warn(`a font of ${size} points is ignored; use 1 to ${MAX_POINTS}`, stated > 0 ? 'size' : 'relativesize');

  const weight = font.getWeight();
  const isNumeric = /^\d+$/.test(parts.string('weight'));
  font.setWeight(isNumeric ? parts.integer('weight', weight, 1, 1000) : parts.choice('weight', WEIGHTS, weight));
  font.setStyle(parts.choice('style', STYLES, font.getStyle()));
  font.setUnderlined(parts.bool('underlined', font.getUnderlined()));
  font.setStrikethrough(parts.bool('strikethrough', font.getStrikethrough()));
  parts.ignore('encoding');
  return font;
}
