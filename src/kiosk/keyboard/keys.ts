import { clamp, type Rect, type Size } from '../../../render/geometry.js';
import type { InputPurpose } from '../../input/text/text-client.js';
import { ACCENTS, SYMBOLS } from './languages.js';
import { keysOf, LATIN_LAYOUTS, type KeyboardLayout } from './layouts.js';

/** What a key does. */
export type KeyKind =
  'text' | 'space' | 'shift' | 'page' | 'script' | 'backspace' | 'enter' | 'left' | 'right' | 'hide';

interface KeyPlan {
  readonly kind: KeyKind;
  /** What it types or, on a page or script key, shows. */
  readonly text: string;
  /** In letter widths. */
  readonly units: number;
  /** Where a page key leads: 0 is the letters. */
  readonly page?: number;
}

/** A key in its place. */
export interface Key extends KeyPlan {
  /** With its share of the gaps. */
  readonly rect: Rect;
  readonly accents: readonly string[];
}

/** All that decides which keys there are. */
export interface KeyChoice {
  readonly layout: KeyboardLayout;
  readonly purpose: InputPurpose;
  /** What the pad for numbers has between whole and fraction. */
  readonly decimalMark: string;
  readonly page: number;
  readonly isShifted: boolean;
  /** Whether the layout's `latin` letters stand in for its own. */
  readonly isLatin: boolean;
}

const PAD_ENDS: Partial<Record<InputPurpose, string>> = { number: '- 0 .', digits: '0', phone: '+ 0 #' };
const LATIN_LABEL = 'ABC';
const ADDRESS_SIGNS: Partial<Record<InputPurpose, string>> = { email: '@ .', url: '/ .' };
/** Room around the keys. */
const EDGE = 4;
/** How many row heights the rows are wide at most. */
const TEXT_SPAN = 15;
const PAD_SPAN = 8;
/** From this width on, there are arrow keys beside the space bar. */
const ARROWS_WIDTH = 640;

/** Whether the purpose gets the number pad. */
export function isPad(purpose: InputPurpose): boolean {
  return purpose in PAD_ENDS;
}

/** The keyboard's height in a window of this size. It is the same for all fields, so that nothing jumps. */
export function keyboardHeight({ width, height }: Size, layout: KeyboardLayout): number {
  const row = clamp(Math.min(height * 0.1, width * 0.11), 44, 100);
  return Math.floor(Math.min(Math.round(row) * Math.max(4, layout.letters.length + 1) + 2 * EDGE, height * 0.6));
}

/** The keys, placed in a keyboard of this size. */
export function placeKeys(given: KeyChoice, { width, height }: Size): Key[] {
  const { latin, label = LATIN_LABEL, numbers } = given.layout;
  const choice = latin && given.isLatin ? { ...given, layout: { numbers, ...LATIN_LAYOUTS[latin] } } : given;
  const scriptKeys = latin && given.page === 0 ? [key('script', 1, given.isLatin ? label : LATIN_LABEL)] : [];
  const pad = isPad(choice.purpose);
  const rows = pad ? padRows(choice) : textRows(choice, width >= ARROWS_WIDTH, scriptKeys);
  const rowHeight = (height - 2 * EDGE) / rows.length;
  const span = Math.min(width - 2 * EDGE, ((height - 2 * EDGE) / 4) * (pad ? PAD_SPAN : TEXT_SPAN));
  const unit = span / Math.max(...rows.map(unitsOf));
  return rows.flatMap((row, index) => {
    const y = Math.round(EDGE + index * rowHeight);
    const bottom = Math.round(EDGE + (index + 1) * rowHeight);
    let right = (width - unitsOf(row) * unit) / 2;
    return row.map((plan) => {
      const x = Math.round(right);
      right += plan.units * unit;
      const rect = { x, y, width: Math.round(right) - x, height: bottom - y };
      return { ...plan, rect, accents: plan.kind === 'text' ? accentsOf(plan.text, choice) : [] };
    });
  });
}

function key(kind: KeyKind, units = 1, text = '', page?: number): KeyPlan {
  return { kind, units, text, page };
}

function unitsOf(row: readonly KeyPlan[]): number {
  return row.reduce((sum, { units }) => sum + units, 0);
}

/** Leaves alone what has no capital of its own length, such as ß. */
function upper(text: string): string {
  return text.toUpperCase().length === text.length ? text.toUpperCase() : text;
}

function accentsOf(text: string, { layout, isShifted }: KeyChoice): string[] {
  const find = (name: string): string | undefined =>
    [layout.accents ?? {}, ACCENTS].find((table) => Object.hasOwn(table, name))?.[name];
  const lower = keysOf(find(text.toLowerCase()) ?? '');
  return keysOf(find(text) ?? '').length > 0 ? keysOf(find(text) ?? '') : isShifted ? lower.map(upper) : lower;
}

function padRows({ layout, purpose, decimalMark }: KeyChoice): KeyPlan[][] {
  const given = layout.numbers ?? ['1 2 3', '4 5 6', '7 8 9', PAD_ENDS[purpose]?.replace('.', decimalMark) ?? '0'];
  const side = [
    [key('backspace', 1.2)],
    [key('left', 0.6), key('right', 0.6)],
    [key('hide', 1.2)],
    [key('enter', 1.2)],
  ];
  const rows = given.map(keysOf).map((row) => row.map((text) => key('text', 3 / row.length, text)));
  if (rows.length === side.length) return rows.map((row, index) => [...row, ...(side[index] ?? [])]);
  return [...rows, [key('hide'), key('backspace'), key('enter')]];
}

function textRows(
  { layout, purpose, page, isShifted }: KeyChoice,
  hasArrows: boolean,
  scriptKeys: KeyPlan[],
): KeyPlan[][] {
  const pages = layout.symbols ?? SYMBOLS;
  const letters = isShifted
    ? (layout.shifted?.map(keysOf) ?? layout.letters.map((row) => keysOf(row).map(upper)))
    : layout.letters.map(keysOf);
  const rows = (pages[page - 1]?.map(keysOf) ?? letters).map((row) => row.map((text) => key('text', 1, text)));
  const last = rows.pop() ?? [];
  const units = Math.max(10, last.length + 2.5, ...rows.map(unitsOf));
  const flank = (units - last.length) / 2;
  const first =
    page === 0 ? key('shift', flank) : key('page', flank, `${page}/${pages.length}`, (page % pages.length) + 1);
  const [comma, stop] = keysOf(ADDRESS_SIGNS[purpose] ?? layout.punctuation ?? ', .');
  const turn = page === 0 ? key('page', 1.25, '?123', 1) : key('page', 1.25, layout.label ?? LATIN_LABEL, 0);
  const before = [turn, ...scriptKeys, key('text', 1, comma)];
  const arrows = hasArrows ? [key('left', 0.75), key('right', 0.75)] : [];
  const after = [key('text', 1, stop), ...arrows, key('hide', hasArrows ? 0.75 : 1), key('enter', 1.25)];
  const space = key('space', units - unitsOf(before) - unitsOf(after), ' ');
  return [...rows, [first, ...last, key('backspace', flank)], [...before, space, ...after]];
}
