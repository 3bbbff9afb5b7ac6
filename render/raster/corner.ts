/** The largest radius of a corner, in pixels. */
export const MAX_CORNER = 2048;

/** How much of each pixel the top left corner of a rounded box covers. One object serves corner after corner. */
export class Corner {
  /** The rows that the curve crosses. Those below are fully covered. */
  rows = 0;
  /** For each row, the first column that is covered at all. */
  readonly first = new Int16Array(MAX_CORNER);
  /** For each row, the first column that is covered fully. */
  readonly full = new Int16Array(MAX_CORNER);
  /** The coverage, up to 255, of the pixels in between: that of (column, row) is at `column - row + rows`. */
  readonly levels = new Uint8Array(2 * MAX_CORNER + 2);
  #rx = 0;
  #ry = 0;

  /** Becomes a quarter of an ellipse, by measuring the area under the curve in each pixel that it crosses. */
  trace(rx: number, ry: number): void {
    if (rx === this.#rx && ry === this.#ry) return;
    this.#rx = rx;
    this.#ry = ry;
    const rows = (this.rows = rx > 0 && ry > 0 ? Math.ceil(ry) | 0 : 0);
    // The curve is followed up and to the right, from (0, ry) to (rx, 0).
    let x = 0;
    let y = ry;
    for (let row = rows - 1; row >= 0; row--) {
      const exit = rx * (1 - Math.sqrt((row / ry) * (2 - row / ry)));
      let column = x | 0;
      this.first[row] = column;
      do {
        const leavesByTop = exit <= column + 1;
        const nextX = leavesByTop ? exit : column + 1;
        const nextY = leavesByTop ? row : ry * (1 - Math.sqrt((nextX / rx) * (2 - nextX / rx)));
        const across = (nextX - x) / rx;
        const up = (y - nextY) / ry;
        const chordSquared = across * across + up * up;
        const bulge = ((rx * ry * chordSquared * Math.sqrt(chordSquared)) / 12) * (1 + 0.1 * chordSquared);
        const area = (nextX - x) * (row + 1 - (y + nextY) / 2) + bulge + (column + 1 - nextX);
        this.levels[column - row + rows] = Math.min(255, area * 255 + 0.5);
        x = nextX;
        y = nextY;
        column++;
      } while (x < exit);
      this.full[row] = column;
    }
  }
}
