export { CanvasRenderingContext2D } from './context.js';
export { contextOnDC } from './dc-target.js';
export { Outline } from './outline.js';
export { Sheet2D } from './sheet.js';
export { addSvgPath } from './svg-path.js';
