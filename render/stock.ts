import { BRUSHSTYLE_TRANSPARENT, Brush } from './brush.js';
import { Colour } from './colour.js';
import { Font } from './font.js';
import { PENSTYLE_SHORT_DASH, PENSTYLE_TRANSPARENT, Pen } from './pen.js';

/** Opaque black. */
export const BLACK: Colour = new Colour(0, 0, 0);
/** A thin black pen. */
export const BLACK_PEN: Pen = new Pen(BLACK).frozen();
/** A solid black brush. */
export const BLACK_BRUSH: Brush = new Brush(BLACK).frozen();

/** Opaque white. */
export const WHITE: Colour = new Colour(255, 255, 255);
/** A thin white pen. */
export const WHITE_PEN: Pen = new Pen(WHITE).frozen();
/** A solid white brush. */
export const WHITE_BRUSH: Brush = new Brush(WHITE).frozen();

/** Opaque red. */
export const RED: Colour = new Colour(255, 0, 0);
/** A thin red pen. */
export const RED_PEN: Pen = new Pen(RED).frozen();
/** A solid red brush. */
export const RED_BRUSH: Brush = new Brush(RED).frozen();

/** Opaque green. */
export const GREEN: Colour = new Colour(0, 255, 0);
/** A thin green pen. */
export const GREEN_PEN: Pen = new Pen(GREEN).frozen();
/** A solid green brush. */
export const GREEN_BRUSH: Brush = new Brush(GREEN).frozen();

/** Opaque blue. */
export const BLUE: Colour = new Colour(0, 0, 255);
/** A thin blue pen. */
export const BLUE_PEN: Pen = new Pen(BLUE).frozen();
/** A solid blue brush. */
export const BLUE_BRUSH: Brush = new Brush(BLUE).frozen();

/** Opaque cyan. */
export const CYAN: Colour = new Colour(0, 255, 255);
/** A thin cyan pen. */
export const CYAN_PEN: Pen = new Pen(CYAN).frozen();
/** A solid cyan brush. */
export const CYAN_BRUSH: Brush = new Brush(CYAN).frozen();

/** Opaque yellow. */
export const YELLOW: Colour = new Colour(255, 255, 0);
/** A thin yellow pen. */
export const YELLOW_PEN: Pen = new Pen(YELLOW).frozen();
/** A solid yellow brush. */
export const YELLOW_BRUSH: Brush = new Brush(YELLOW).frozen();

/** Opaque light grey. */
export const LIGHT_GREY: Colour = new Colour(192, 192, 192);
/** A thin light grey pen. */
export const LIGHT_GREY_PEN: Pen = new Pen(LIGHT_GREY).frozen();
/** A solid light grey brush. */
export const LIGHT_GREY_BRUSH: Brush = new Brush(LIGHT_GREY).frozen();

/** A thin grey pen. */
export const GREY_PEN: Pen = new Pen('#808080').frozen();
/** A solid grey brush. */
export const GREY_BRUSH: Brush = new Brush('#808080').frozen();

/** A thin medium grey pen. */
export const MEDIUM_GREY_PEN: Pen = new Pen('#646464').frozen();
/** A solid medium grey brush. */
export const MEDIUM_GREY_BRUSH: Brush = new Brush('#646464').frozen();

/** A thin, dashed black pen. */
export const BLACK_DASHED_PEN: Pen = new Pen(BLACK, 1, PENSTYLE_SHORT_DASH).frozen();
/** A pen that draws nothing. */
export const TRANSPARENT_PEN: Pen = new Pen(BLACK, 1, PENSTYLE_TRANSPARENT).frozen();
/** A brush that fills nothing. */
export const TRANSPARENT_BRUSH: Brush = new Brush(BLACK, BRUSHSTYLE_TRANSPARENT).frozen();
/** The default font. */
export const NORMAL_FONT: Font = new Font().frozen();
/** The default font, two points smaller. */
export const SMALL_FONT: Font = new Font(8).frozen();
/** The default font in italics. */
export const ITALIC_FONT: Font = new Font().italic().frozen();
