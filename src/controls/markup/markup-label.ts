import type { Rect, Size } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { fontGeneration } from '../../../render/text/catalogue.js';
import { lineBox, type LineBox } from '../../../render/text/measure.js';
import { StyledLine, type Piece } from '../../../render/text/styled-line.js';
import { ellipsizeStyled, wrapText, type EllipsisPlace } from '../../../render/text/wrap.js';
import { isFocusVisible } from '../../input/focus/focus.js';
import { drawBox, drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import type { Control } from '../control.js';
import { drawBackgrounds, drawStyledLine } from '../parts/styled-drawing.js';
import { linkColour } from './link-colour.js';
import type { LabelStyle, Link, Markup } from './parse.js';

/** Where and how a control sets its markup. */
export interface MarkupPlace {
  /** The lines start at its top. */
  readonly area: Rect;
  /** From 0, left, to 1. */
  readonly alignment: number;
  readonly wrapWidth: number;
  readonly ellipsis: EllipsisPlace | null;
}

interface Row extends LineBox {
  readonly line: StyledLine<LabelStyle>;
}

type PlacedRow = Row & Rect;

/** A sizer asks about a few widths in turn. */
const WIDTHS_KEPT = 4;
const RING_RADIUS = 3;

const rowOf = (line: StyledLine<LabelStyle>): Row => ({ line, ...lineBox(line.shaped, line) });

/** Measures and draws a control's markup. */
export class MarkupLabel {
  /** Those that work. In a control such as a button, a link is ordinary text. */
  readonly links: readonly Link[];
  #whole: StyledLine<LabelStyle> | null = null;
  #generation = 0;
  readonly #wrapped = new Map<number, Row[]>();
  #placed: { readonly rows: Row[]; readonly key: string; readonly result: PlacedRow[] } | null = null;

  constructor(
    private readonly control: Control,
    readonly content: Markup,
  ) {
    this.links = control.linkStops === 'none' ? [] : content.links;
  }

  /** The size of the text when it is wrapped at a width. */
  sizeAt(wrapWidth: number): Size {
    const size = { width: 0, height: 0 };
    for (const { width, height } of this.#rowsAt(wrapWidth)) {
      size.width = Math.max(size.width, width);
      size.height += height;
    }
    return size;
  }

  /** Where a link shows, in client coordinates: a box for each line, or several where directions mix. */
  boxesOf(link: Link): Rect[] {
    const place = this.control.markupPlace;
    const boxes: Rect[] = [];
    for (const row of place ? this.#place(place) : []) {
      const { x: left, y, height } = row;
      for (const { style, x, width } of this.#piecesOf(row)) {
        if (style.link !== link || width === 0) continue;
        const last = boxes.at(-1);
        const joined = last?.y === y && last.x + last.width >= left + x ? boxes.pop() : undefined;
        const start = joined?.x ?? left + x;
        boxes.push({ x: start, y, width: left + x + width - start, height });
      }
    }
    return boxes;
  }

  /** The link at a client point. */
  linkAt({ x, y }: Pick<Rect, 'x' | 'y'>): Link | null {
    const place = this.links.length > 0 ? this.control.markupPlace : null;
    const row = place && this.#place(place).find((each) => y >= each.y && y < each.y + each.height);
    const piece = row && this.#piecesOf(row).find((each) => x - row.x >= each.x && x - row.x < each.x + each.width);
    return piece?.style.link ?? null;
  }

  /** Draws the text, in the context's text colour where it has none of its own. That changes pen and brush. */
  draw(dc: DC, place: MarkupPlace, underlinesMnemonic: boolean): void {
    const { control } = this;
    const { isEnabled } = control[NODE];
    const ink = dc.getTextForeground();
    const inkOf = ({ colour, background, link }: LabelStyle): Colour =>
      isEnabled ? (colour ?? (link && this.links.length > 0 ? linkColour(control, background) : ink)) : ink;
    const damage = control.getUpdateRegion().getBox();
    const rows = this.#place(place).filter(
      ({ y, height }) => y + 2 * height > damage.y && y - height < damage.y + damage.height,
    );
    for (const { line, x, y, width, height } of isEnabled ? rows : []) {
      dc.unmirrored(x, width, () => drawBackgrounds(dc, line, x, y, height));
    }
    for (const { line, x, y, width, ascent } of rows) {
      dc.unmirrored(x, width, () => {
        drawStyledLine(dc, line, { x, y: y + ascent }, inkOf);
        const marked = underlinesMnemonic && line.pieces.find(({ style }) => style.isMnemonic);
        if (marked)
          drawRule(dc, { x: x + marked.x, y: y + ascent + 1, width: marked.width, height: 1 }, inkOf(marked.style));
      });
    }
    dc.setTextForeground(ink);
    const focused = control.links?.current;
    if (focused && isFocusVisible() && control.hasFocus()) this.#drawRing(dc, focused);
  }

  /** A row's pieces as they lie along the control's x. */
  #piecesOf({ line, width }: PlacedRow): readonly Piece<LabelStyle>[] {
    if (!this.control[NODE].isMirrored) return line.pieces;
    return line.pieces.map((piece) => ({ ...piece, x: width - piece.x - piece.width })).reverse();
  }

  /** The ring keeps clear of the letters as far as the control has room. A link that was cut off gets one around all. */
  #drawRing(dc: DC, link: Link): void {
    const { colours, metrics } = theme();
    const ring = metrics.focusRingWidth;
    const client = this.control.getClientSize();
    const boxes = this.boxesOf(link);
    for (const box of boxes.length > 0 ? boxes : [{ x: 0, y: 0, ...client }]) {
      const [x, y] = [Math.max(0, box.x - ring - 1), Math.max(0, box.y - 1)];
      const width = Math.min(client.width, box.x + box.width + ring + 1) - x;
      const height = Math.min(client.height, box.y + box.height + 1) - y;
      if (width > 0 && height > 0) drawBox(dc, { x, y, width, height }, RING_RADIUS, null, colours.focusRing, ring);
    }
  }

  #rowsAt(width: number): Row[] {
    const font = this.control.sharedFont;
    if (!this.#whole?.font.equals(font) || this.#generation !== fontGeneration()) {
      const spans = this.content.spans.map(({ end, style }) => ({
        end,
        style: style.link && this.links.length > 0 ? { underlined: true, ...style } : style,
      }));
      this.#whole = new StyledLine(this.content.text, font, spans);
      this.#generation = fontGeneration();
      this.#wrapped.clear();
    }
    const whole = this.#whole;
    let rows = this.#wrapped.get(width);
    if (rows) return rows;
    rows = wrapText(whole.text, whole, width).map((line) => rowOf(whole.part(line)));
    if (this.#wrapped.size === WIDTHS_KEPT) this.#wrapped.clear();
    this.#wrapped.set(width, rows);
    return rows;
  }

  #place({ area, alignment, wrapWidth, ellipsis }: MarkupPlace): PlacedRow[] {
    const rows = this.#rowsAt(wrapWidth);
    const key = [area.x, area.y, area.width, alignment, ellipsis].join();
    if (this.#placed?.rows === rows && this.#placed.key === key) return this.#placed.result;
    let bottom = area.y;
    const result = rows.map(({ line: whole, height, ascent }) => {
      const { line, width } = rowOf(ellipsis ? ellipsizeStyled(whole, area.width, ellipsis) : whole);
      const x = area.x + Math.floor(Math.max(0, area.width - width) * alignment);
      bottom += height;
      return { line, x, y: bottom - height, width, height, ascent };
    });
    this.#placed = { rows, key, result };
    return result;
  }
}
