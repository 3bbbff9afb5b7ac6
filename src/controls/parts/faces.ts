import type { Rect } from '../../../render/geometry.js';
import { Colour, type DC } from '../../../render/index.js';
import { roundBox } from '../../../render/raster/round-box.js';
import { flattened, readableOn } from '../../theme/contrast.js';
import { drawBox, evenInset } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import type { Box } from '../../tree/box-style.js';
import type { WindowNode } from '../../tree/node.js';

/** Overlays for the accent colour. They darken under light text, and lighten under dark, which so keeps its contrast. */
const DARKEN = { hover: new Colour(0, 0, 0, 0x1c), pressed: new Colour(0, 0, 0, 0x48) };
const LIGHTEN = { hover: new Colour(255, 255, 255, 0x38), pressed: new Colour(255, 255, 255, 0x70) };

/** How much of a disabled box's background is covered, so that greyed text shows. */
const VEIL = 0xd8;

/** What the user is doing to a control. It is enabled and at rest by default. */
export interface PressState {
  readonly isEnabled?: boolean;
  readonly isHovered?: boolean;
  readonly isPressed?: boolean;
}

/** How a button's face looks. */
export interface ButtonFaceState extends PressState {
  /** Toggled on. */
  readonly isChecked?: boolean;
  /** In the accent colour while enabled; draw the text in `accentText` then. */
  readonly isDefault?: boolean;
  /** No face while at rest. */
  readonly isFlat?: boolean;
  /** Draws the focus ring. */
  readonly isFocused?: boolean;
  /** A face colour that the program chose. */
  readonly colour?: Colour | null;
  readonly radius?: number;
  /** The window's box, which gives the shape and the outline, and may give the colour. */
  readonly box?: Box | null;
}

/** How the face of a text field or list looks. */
export interface FieldFaceState {
  readonly isFocused: boolean;
  readonly isEnabled: boolean;
  readonly isInvalid?: boolean;
  /** A background that the program chose. */
  readonly colour?: Colour | null;
  readonly radius?: number;
  /** The window's box, which gives the shape and the outline, and may give the colour. */
  readonly box?: Box | null;
}

const fadedColours = new WeakMap<Colour, Colour>();

/** The colour at half its opacity, for disabled faces. */
export function faded(colour: Colour): Colour {
  let result = fadedColours.get(colour);
  if (!result)
    fadedColours.set(colour, (result = new Colour(colour.red, colour.green, colour.blue, colour.alpha >> 1)));
  return result;
}

/** The translucent colour that shows hover or a press, if either is to show. */
export function overlayFor({ isEnabled = true, isHovered, isPressed }: PressState, isOnAccent: boolean): Colour | null {
  const { colours } = theme();
  if (!isEnabled) return null;
  const overlays = !isOnAccent ? colours : colours.accentText.getLuminance() > 0.5 ? DARKEN : LIGHTEN;
  return isPressed ? overlays.pressed : isHovered ? overlays.hover : null;
}

/** Draws the face of a button, or of anything that looks like one. That changes pen and brush. */
export function drawButtonFace(dc: DC, rect: Rect, state: ButtonFaceState): void {
  const { colours, metrics } = theme();
  const { isEnabled = true, isFlat, colour, box, radius = radiusIn(box, rect) } = state;
  const isAccent = Boolean(state.isDefault) && isEnabled && !colour;
  // Greyed text is illegible on a program's own colour, which may be dark.
  const face = (isEnabled ? colour : null) ?? (isAccent ? colours.accent : isFlat ? null : colours.button);
  // A box rounds the corners itself, and doing so twice would leave a fringe.
  const fillRadius = box ? 0 : radius;
  if (box?.background && !isEnabled) drawBox(dc, rect, 0, colours.window.withAlpha(VEIL));
  for (const layer of [
    box?.background ? null : face,
    state.isChecked ? colours.pressed : null,
    overlayFor(state, isAccent),
  ]) {
    if (layer) drawBox(dc, rect, fillRadius, isEnabled ? layer : faded(layer));
  }
  if (metrics.outlineWidth > 0 && (!isFlat || state.isHovered || state.isChecked)) {
    const width = metrics.outlineWidth * (state.isChecked ? 2 : 1);
    drawBox(dc, rect, radius, null, isEnabled ? colours.border : colours.disabledText, width);
  }
  if (!state.isFocused) return;
  const ring = metrics.focusRingWidth;
  // The ring's own colour would be lost on the accent.
  if (isAccent) drawBox(dc, evenInset(dc, rect, ring), Math.max(0, radius - ring), null, colours.accentText, ring);
  else drawBox(dc, rect, radius, null, colours.focusRing, ring);
}

/** Draws the background and outline of a text field or list. That changes pen and brush. */
export function drawFieldFace(dc: DC, rect: Rect, state: FieldFaceState): void {
  const { colours, metrics } = theme();
  const { isEnabled, isFocused, isInvalid, box, radius = radiusIn(box, rect) } = state;
  const fill = box?.background ? null : (state.colour ?? (isEnabled ? colours.view : colours.window));
  const active = isInvalid ? colours.error : isFocused ? colours.focusRing : colours.border;
  const width = isFocused && isEnabled ? metrics.focusRingWidth : 1;
  const outline = box && !isFocused && !isInvalid ? null : isEnabled ? active : colours.separator;
  drawBox(dc, rect, radius, fill, outline, width);
}

/** The radius of a face that fills the client area. */
export function radiusIn(box: Box | null | undefined, rect: Rect): number {
  return box ? roundBox(rect, box.radius - box.borderWidth).radius : theme().metrics.radius;
}

/** The text colour of a control with a face: `usual`, unless the program chose only a background, on which that is lost. */
export function inkOnFace({ attributes: { foreground, background } }: WindowNode, usual: Colour): Colour {
  return foreground || !background ? usual : readableOn(flattened(background.value, theme().colours.window), usual);
}
