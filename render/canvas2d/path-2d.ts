import { CanvasPath } from './canvas-path.js';
import { canvasEngine } from './load.js';
import { matrixFrom, type DOMMatrix2DInit } from './matrix.js';

/** A path to fill, stroke, clip to or test with any 2D context, as on the web. There is nothing to free. */
export class Path2D extends CanvasPath {
  /** Starts empty, as a copy, or from SVG path data, which is read up to its first mistake. */
  constructor(source?: Path2D | string) {
    const { Outline, addSvgPath } = canvasEngine();
    super(new Outline());
    if (source instanceof Path2D) this.addPath(source);
    else if (source !== undefined) addSvgPath(this.outline, String(source));
  }

  /** Adds the figures of another path, through a matrix if one is given. */
  addPath(path: Path2D, transform?: DOMMatrix2DInit): void {
    if (!(path instanceof Path2D)) throw new TypeError(`addPath: ${String(path)} is not a Path2D.`);
    const matrix = matrixFrom('addPath', transform);
    if (matrix.every(Number.isFinite)) this.outline.append(path.outline, matrix);
  }
}
