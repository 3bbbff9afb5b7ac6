import { DCImages } from './images.js';

/**
 * A device context: draws with a pen, a brush and a font, in logical pixels. Rectangles and ellipses keep their
 * outline inside their box. A shape with a NaN in it is not drawn; lines skip points that are not finite.
 */
export class DC extends DCImages {}
