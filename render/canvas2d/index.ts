export type { CanvasPath, CornerRadius } from './canvas-path.js';
export type { CanvasFillRule, CanvasImageSource, CanvasLike, CanvasRenderingContext2D } from './engine/context.js';
export type { CanvasGradient, CanvasPattern } from './engine/inks.js';
export type { TextMetrics } from './engine/text.js';
export { ImageData } from './image-data.js';
export { DOMMatrix, type DOMMatrix2DInit } from './matrix.js';
export { Path2D } from './path-2d.js';
