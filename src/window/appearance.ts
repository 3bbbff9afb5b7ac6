import { Colour, Font, type ColourLike } from '../../render/index.js';
import { badArgument, toInstance } from '../base/arguments.js';
import { VARIANT_SCALES } from '../tree/attributes.js';
import { toBox, type BoxStyle } from '../tree/box-style.js';
import type { WindowNode } from '../tree/node.js';
import { invalidate } from '../tree/painting/invalidation.js';
import { sendSizeEvent, updateInsets } from '../tree/placement.js';

/** Carries out `Window#setFont`. */
export function setFont(node: WindowNode, font: Font | null): boolean {
  const old = node.window.getFont();
  node.attributes.font =
    font === null ? null : { value: toInstance('setFont', font, Font).frozen(), isInherited: true };
  if (old.equals(node.window.getFont())) return false;
  node.window.invalidateBestSize();
  invalidate(node);
  return true;
}

/** Carries out `Window#setWindowVariant`. */
export function setVariant(node: WindowNode, variant: number): void {
  const { attributes } = node;
  const scale = VARIANT_SCALES[variant];
  if (typeof scale !== 'number') throw badArgument('setWindowVariant', 'a WINDOW_VARIANT_* value', variant);
  const factor = scale / (VARIANT_SCALES[attributes.variant] ?? 1);
  const font = attributes.font && { ...attributes.font, value: attributes.font.value.scaled(factor).frozen() };
  // Controls lay themselves out again in `setFont`, which must see the old font to notice a change.
  attributes.font = { value: node.window.getFont(), isInherited: false };
  attributes.variant = variant;
  node.window.setFont(font?.value ?? null);
  attributes.font = font;
  if (node.isDying) return;
  node.window.invalidateBestSize();
  invalidate(node);
}

/** Sets a colour that later children inherit. Returns whether it changed. */
export function setColour(node: WindowNode, which: 'foreground' | 'ownBackground', colour: ColourLike | null): boolean {
  const old = node.attributes[which]?.value;
  const value = colour === null ? undefined : Colour.from(colour);
  node.attributes[which] = value ? { value, isInherited: true } : null;
  if (old && value ? old.equals(value) : old === value) return false;
  invalidate(node);
  return true;
}

/** Carries out `Window#setBoxStyle`. */
export function setBoxStyle(node: WindowNode, style: BoxStyle | null): void {
  const box = style === null ? null : toBox(style);
  invalidate(node);
  node.attributes.box = box;
  node.overflow = node.host ? 0 : (box?.overflow ?? 0);
  invalidate(node);
  if (updateInsets(node)) sendSizeEvent(node);
}
