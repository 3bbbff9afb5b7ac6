import type { Rect } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import type { AccessibleObject, ObjectText, TextRange } from '../model.js';
import { toBox, toScreen } from './component.js';
import { defineInterface, type Method, type Target } from './interface.js';
import { BOUNDARIES, pieceAt, toCodePoints, toUnits, type Boundary } from './offsets.js';

interface Self {
  readonly object: AccessibleObject;
  readonly text: ObjectText;
}

const GRANULARITIES: readonly Boundary[] = ['character', 'word start', 'sentence start', 'line start', 'paragraph'];

/** A range's box is that of its first so many characters and its last. */
const MAX_MEASURED = 1000;

function textOf({ object }: Target): Self | null {
  const { text } = object;
  return text && { object, text };
}

/** A client's range in UTF-16 units. A negative end is the end of the text. */
function rangeOf({ content }: ObjectText, start: number, end: number): [number, number] {
  return [toUnits(content, start), end < 0 ? content.length : toUnits(content, end)];
}

function offsetsOf({ content }: ObjectText, range: TextRange | null): number[] {
  return range ? [toCodePoints(content, range.start), toCodePoints(content, range.end)] : [0, 0];
}

function pieceMethod(boundaries: readonly Boundary[], side: 'before' | 'at' | 'after'): Method<Self> {
  return [
    'i u',
    's i i',
    ({ text }, offset: number, kind: number) => {
      const { content } = text;
      const boundary = boundaries[kind];
      let piece = pieceAt(text, toUnits(content, offset), boundary);
      const { start, end } = piece;
      // A line that is cut at its ends starts with the break of the line before.
      const skip = boundary === 'line end' ? 1 : 0;
      if (side === 'before') piece = start > 0 ? pieceAt(text, start - 1 + skip, boundary) : { start, end: start };
      if (side === 'after') piece = end < content.length ? pieceAt(text, end + skip, boundary) : { start: end, end };
      return [content.slice(piece.start, piece.end), ...offsetsOf(text, piece)];
    },
  ];
}

function enclose(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

function rangeExtents({ object, text }: Self, from: number, to: number, coordinates: number): number[] {
  const [start, end] = rangeOf(text, from, to);
  let box = text.characterExtents(Math.max(start, end - 1));
  for (let offset = start; offset < Math.min(end, start + MAX_MEASURED); offset++) {
    box = enclose(box, text.characterExtents(offset));
  }
  return toBox(object, box, coordinates);
}

function moveCaret({ text }: Self, offset: number): boolean {
  const [, end] = rangeOf(text, 0, offset);
  return text.select(end, end);
}

/** Text is reported as one run without attributes. */
const wholeRun = ({ text }: Self): unknown[] => [[], 0, toCodePoints(text.content)];

/** Reading text, and its caret and selection. Offsets on the bus count code points. */
export const TEXT = defineInterface(
  'Text',
  textOf,
  {
    CharacterCount: ['i', ({ text }) => toCodePoints(text.content)],
    CaretOffset: ['i', ({ text }) => toCodePoints(text.content, text.caret)],
  },
  {
    GetText: ['i i', 's', ({ text }, start: number, end: number) => text.content.slice(...rangeOf(text, start, end))],
    GetStringAtOffset: pieceMethod(GRANULARITIES, 'at'),
    GetTextBeforeOffset: pieceMethod(BOUNDARIES, 'before'),
    GetTextAtOffset: pieceMethod(BOUNDARIES, 'at'),
    GetTextAfterOffset: pieceMethod(BOUNDARIES, 'after'),
    GetCharacterAtOffset: [
      'i',
      'i',
      ({ text: { content } }, offset: number) =>
        offset < 0 ? 0 : (content.codePointAt(toUnits(content, offset)) ?? 0),
    ],
    SetCaretOffset: ['i', 'b', moveCaret],
    GetCharacterExtents: [
      'i u',
      'i i i i',
      ({ object, text }, offset: number, coordinates: number) =>
        toBox(object, text.characterExtents(toUnits(text.content, offset)), coordinates),
    ],
    GetRangeExtents: ['i i u', 'i i i i', rangeExtents],
    GetOffsetAtPoint: [
      'i i u',
      'i',
      ({ object, text }, x: number, y: number, coordinates: number) =>
        toCodePoints(text.content, text.offsetAt(toScreen(object, x, y, coordinates))),
    ],
    GetNSelections: ['', 'i', ({ text }) => (text.selection ? 1 : 0)],
    GetSelection: ['i', 'i i', ({ text }, index: number) => offsetsOf(text, index === 0 ? text.selection : null)],
    AddSelection: [
      'i i',
      'b',
      ({ text }, start: number, end: number) => !text.selection && text.select(...rangeOf(text, start, end)),
    ],
    SetSelection: [
      'i i i',
      'b',
      ({ text }, index: number, start: number, end: number) => index === 0 && text.select(...rangeOf(text, start, end)),
    ],
    RemoveSelection: [
      'i',
      'b',
      ({ text }, index: number) => index === 0 && text.selection !== null && text.select(text.caret, text.caret),
    ],
    GetAttributes: ['i', 'a{ss} i i', wholeRun],
    GetAttributeRun: ['i b', 'a{ss} i i', wholeRun],
    GetAttributeValue: ['i s', 's', () => ''],
    GetDefaultAttributes: ['', 'a{ss}', () => []],
    GetDefaultAttributeSet: ['', 'a{ss}', () => []],
    ScrollSubstringTo: ['i i u', 'b', () => false],
    ScrollSubstringToPoint: ['i i u i i', 'b', () => false],
  },
);

function insert({ text }: Self, position: number, inserted: string, byteCount: number): boolean {
  const [, at] = rangeOf(text, 0, position);
  const isWhole = byteCount < 0 || byteCount >= Buffer.byteLength(inserted);
  const length = isWhole ? inserted.length : new TextEncoder().encodeInto(inserted, new Uint8Array(byteCount)).read;
  return text.replace(at, at, inserted.slice(0, length));
}

/** Selects a range of a text control, and has the control use the clipboard as it would for the user. */
function useClipboard({ object, text }: Self, verb: 'copy' | 'cut' | 'paste', start: number, end: number): boolean {
  const control = object.window as Partial<Record<typeof verb, () => unknown>> | null;
  if (!control?.[verb] || (verb !== 'copy' && !object.states.has('editable'))) return false;
  if (!text.select(...rangeOf(text, start, end))) return false;
  guarded(() => control[verb]?.());
  return true;
}

/** Changing a field's text. */
export const EDITABLE_TEXT = defineInterface(
  'EditableText',
  (target) => (target.object.text?.isField ? textOf(target) : null),
  {},
  {
    SetTextContents: ['s', 'b', ({ text }, content: string) => text.replace(0, text.content.length, content)],
    InsertText: ['i s i', 'b', insert],
    DeleteText: ['i i', 'b', ({ text }, start: number, end: number) => text.replace(...rangeOf(text, start, end), '')],
    CopyText: ['i i', '', (self, start: number, end: number) => useClipboard(self, 'copy', start, end)],
    CutText: ['i i', 'b', (self, start: number, end: number) => useClipboard(self, 'cut', start, end)],
    PasteText: ['i', 'b', (self, position: number) => useClipboard(self, 'paste', position, position)],
  },
);
