/** The default face: the bundled Inter. */
export const FONTFAMILY_DEFAULT = 70;
/** An ornamental face: fontconfig's `fantasy`. */
export const FONTFAMILY_DECORATIVE = 71;
/** A face with serifs: fontconfig's `serif`. */
export const FONTFAMILY_ROMAN = 72;
/** A face like handwriting: fontconfig's `cursive`. */
export const FONTFAMILY_SCRIPT = 73;
/** A face without serifs: the bundled Inter. */
export const FONTFAMILY_SWISS = 74;
/** A fixed-pitch face: fontconfig's `monospace`. */
export const FONTFAMILY_MODERN = 75;
/** A fixed-pitch face, as in a terminal: fontconfig's `monospace`. */
export const FONTFAMILY_TELETYPE = 76;
/** Upright. */
export const FONTSTYLE_NORMAL = 90;
/** Italic. */
export const FONTSTYLE_ITALIC = 93;
/** Slanted; drawn as italic. */
export const FONTSTYLE_SLANT = 94;
/** Weight 100. */
export const FONTWEIGHT_THIN = 100;
/** Weight 200. */
export const FONTWEIGHT_EXTRALIGHT = 200;
/** Weight 300. */
export const FONTWEIGHT_LIGHT = 300;
/** Weight 400. */
export const FONTWEIGHT_NORMAL = 400;
/** Weight 500. */
export const FONTWEIGHT_MEDIUM = 500;
/** Weight 600. */
export const FONTWEIGHT_SEMIBOLD = 600;
/** Weight 700. */
export const FONTWEIGHT_BOLD = 700;
/** Weight 800. */
export const FONTWEIGHT_EXTRABOLD = 800;
/** Weight 900. */
export const FONTWEIGHT_HEAVY = 900;
/** Weight 1000. */
export const FONTWEIGHT_EXTRAHEAVY = 1000;
