import { containsPoint, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { ellipsize, type EllipsisPlace } from '../../../render/text/wrap.js';
import { badArgument, toInteger, toText } from '../../base/arguments.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { drawBox, drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { AreaTip } from '../../window/tool-tip.js';
import type { Window, WindowOptions } from '../../window/window.js';
import { Bar } from './bar.js';
import {
  SB_NORMAL,
  SB_RAISED,
  SB_SUNKEN,
  STB_DEFAULT_STYLE,
  STB_ELLIPSIZE_END,
  STB_ELLIPSIZE_MIDDLE,
  STB_ELLIPSIZE_START,
  STB_SHOW_TIPS,
} from './styles.js';

const BORDER = 2;
const MAX_FIELDS = 1000;

interface Field {
  text: string;
  /** The texts that `pushStatusText` covered, oldest first. */
  readonly covered: string[];
  width: number;
  style: number;
}

type Numbers = readonly number[] | null;

function newField(): Field {
  return { text: '', covered: [], width: -1, style: SB_NORMAL };
}

function oneLine(text: string): string {
  return text.replace(/[\t-\r\u0085\u2028\u2029]+/g, ' ');
}

/** The value itself, if a status bar can have that many fields. */
export function toFieldCount(call: string, value: number): number {
  const count = toInteger(call, 'the number of fields', value);
  if (count < 1 || count > MAX_FIELDS) throw new RangeError(`${call}: ${count} fields; pass 1 to ${MAX_FIELDS}`);
  return count;
}

function toNumbers(call: string, count: number, values: Numbers | undefined): number[] {
  if (values === null) return [];
  if (!Array.isArray(values) || values.length !== count) {
    throw badArgument(call, `an array with a number for each of the ${count} fields`, values);
  }
  return Array.from(values, (value) => toInteger(call, 'each field', value));
}

/** A strip of text fields, usually along the bottom of a frame. */
export class StatusBar extends Bar {
  static {
    throwsOnceDestroyed(this);
  }

  #fields = [newField()];
  #minHeight = 0;

  constructor(parent: Window, options?: WindowOptions) {
    super(parent, options, { name: 'statusBar', style: STB_DEFAULT_STYLE });
    this.bind(EVT_PAINT, ({ dc }) => this.#paint(dc));
    this.setInitialSize(options?.size);
  }

  /** Sets how many fields there are, 1 to 1,000, and perhaps their widths. The fields that remain keep their text. */
  setFieldsCount(count = 1, widths: Numbers = null): void {
    const length = toFieldCount('setFieldsCount', count);
    toNumbers('setFieldsCount', length, widths);
    this.#fields = Array.from({ length }, (_, index) => this.#fields[index] ?? newField());
    this.setStatusWidths(widths);
  }

  /** How many fields there are. */
  getFieldsCount(): number {
    return this.#fields.length;
  }

  /** Sets the widths: pixels, or if negative a share of the room left over. With null they are equal. */
  setStatusWidths(widths: Numbers): void;
  setStatusWidths(count: number, widths: Numbers): void;
  setStatusWidths(first: number | Numbers, second?: Numbers): void {
    const widths = toNumbers('setStatusWidths', this.#fields.length, typeof first === 'number' ? second : first);
    this.#fields.forEach((field, index) => (field.width = widths[index] ?? -1));
    this.remeasure();
  }

  /** A field's width as it was set. */
  getStatusWidth(field: number): number {
    return this.#field('getStatusWidth', field).width;
  }

  /** Sets an `SB_*` style for each field. With null they are `SB_NORMAL`. */
  setStatusStyles(styles: Numbers): void;
  setStatusStyles(count: number, styles: Numbers): void;
  setStatusStyles(first: number | Numbers, second?: Numbers): void {
    const styles = toNumbers('setStatusStyles', this.#fields.length, typeof first === 'number' ? second : first);
    if (styles.some((style) => style < SB_NORMAL || style > SB_SUNKEN)) {
      throw badArgument('setStatusStyles', 'SB_NORMAL, SB_FLAT, SB_RAISED or SB_SUNKEN', styles);
    }
    this.#fields.forEach((field, index) => (field.style = styles[index] ?? SB_NORMAL));
    this.refresh();
  }

  /** A field's `SB_*` style. */
  getStatusStyle(field: number): number {
    return this.#field('getStatusStyle', field).style;
  }

  /** Replaces the text that a field shows, on one line. */
  setStatusText(text: string, field = 0): void {
    const target = this.#field('setStatusText', field);
    if (target.text === toText('setStatusText', 'the text', text)) return;
    target.text = text;
    this.refresh(true, this.getFieldRect(field));
  }

  /** The text that a field shows. */
  getStatusText(field = 0): string {
    return this.#field('getStatusText', field).text;
  }

  /** Shows a text in a field, and keeps the present one for `popStatusText`. */
  pushStatusText(text: string, field = 0): void {
    const target = this.#field('pushStatusText', field);
    toText('pushStatusText', 'the text', text);
    target.covered.push(target.text);
    this.setStatusText(text, field);
  }

  /** Brings back the text from before the last `pushStatusText`. */
  popStatusText(field = 0): void {
    const text = this.#field('popStatusText', field).covered.pop();
    if (text === undefined) throw new Error(`popStatusText: field ${field} has no pushed text; push one first`);
    this.setStatusText(text, field);
  }

  /** Where a field is, to put a control over it; null if there is no such field. */
  getFieldRect(field: number): Rect | null {
    return this.#rects()[toInteger('getFieldRect', 'the field', field)] ?? null;
  }

  /** The room between the bar's edges and its fields. */
  getBorders(): Size {
    return { width: BORDER, height: BORDER };
  }

  /** Makes the fields at least this tall. */
  setMinHeight(height: number): void {
    this.#minHeight = toInteger('setMinHeight', 'the height', height);
    this.remeasure();
  }

  /** Always false. */
  override acceptsFocus(): boolean {
    return false;
  }

  /** Room for a line of text, and for the fixed fields. */
  override doGetBestSize(): Size {
    const { rowHeight, padding, spacing } = theme().metrics;
    const width = this.#fields.reduce((sum, field) => sum + (field.width < 0 ? 4 * padding : field.width), 2 * BORDER);
    const height = Math.max(rowHeight, Math.max(this.#minHeight, this.getCharHeight() + spacing) + 2 * BORDER);
    return this.clientToWindowSize({ width, height });
  }

  /** @internal The whole text of the field at a point, if it is cut short. */
  override toolTipAt(point: Point): AreaTip | null {
    const rects = this.hasFlag(STB_SHOW_TIPS) ? this.#rects() : [];
    const index = rects.findIndex((rect) => containsPoint(rect, point));
    const area = rects[index];
    if (!area) return null;
    const text = this.getStatusText(index);
    return this.getTextExtent(oneLine(text)).width > area.width - 2 * theme().metrics.spacing ? { text, area } : null;
  }

  #field(call: string, index: number): Field {
    const field = this.#fields[toInteger(call, 'the field', index)];
    if (field) return field;
    throw new RangeError(`${call}: there is no field ${index}; pass 0 to ${this.#fields.length - 1}`);
  }

  #rects(): Rect[] {
    const size = this.getClientSize();
    const height = Math.max(0, size.height - 2 * BORDER);
    let room = size.width - 2 * BORDER;
    let shares = 0;
    for (const { width } of this.#fields) {
      if (width < 0) shares -= width;
      else room -= width;
    }
    let x = BORDER;
    return this.#fields.map(({ width: wanted }) => {
      let width = wanted;
      if (wanted < 0) {
        width = Math.max(0, Math.floor((room * -wanted) / shares));
        room -= width;
        shares += wanted;
      }
      x += width;
      return { x: x - width, y: BORDER, width, height };
    });
  }

  get #ellipsisPlace(): EllipsisPlace | null {
    if (this.hasFlag(STB_ELLIPSIZE_START)) return 'start';
    if (this.hasFlag(STB_ELLIPSIZE_MIDDLE)) return 'middle';
    return this.hasFlag(STB_ELLIPSIZE_END) ? 'end' : null;
  }

  #paint(dc: DC): void {
    const { colours, metrics } = theme();
    const place = this.#ellipsisPlace;
    drawRule(dc, { x: 0, y: 0, width: this.getClientSize().width, height: 1 }, colours.separator);
    if (!this[NODE].isEnabled) dc.setTextForeground(colours.disabledText);
    this.#rects().forEach((rect, index) => {
      const { text, style } = this.#field('paint', index);
      if (rect.width <= 2 || !this.isExposed(rect)) return;
      const box = { x: rect.x + 1, y: rect.y + 1, width: rect.width - 2, height: rect.height - 1 };
      if (style === SB_RAISED) drawBox(dc, box, metrics.radius / 2, colours.button);
      else if (style === SB_SUNKEN) drawBox(dc, box, metrics.radius / 2, null, colours.border);
      else if (style === SB_NORMAL && index < this.#fields.length - 1) {
        const line = { x: rect.x + rect.width - 1, y: rect.y + 4, width: 1, height: rect.height - 7 };
        drawRule(dc, line, colours.separator);
      }
      const room = rect.width - 2 * metrics.spacing;
      if (room <= 0) return;
      dc.setClippingRegion(rect);
      const shown = place ? ellipsize(oneLine(text), this.getFont(), room, place) : oneLine(text);
      dc.drawText(shown, rect.x + metrics.spacing, rect.y + Math.ceil((rect.height - dc.getCharHeight()) / 2));
      dc.destroyClippingRegion();
    });
  }
}
