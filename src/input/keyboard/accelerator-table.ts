import { badArgument } from '../../base/arguments.js';
import { WXK_NONE, WXK_SPACE } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { MOD_SHIFT } from '../../events/keys/modifiers.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { AcceleratorEntry } from './accelerator-entry.js';
import { foldKeyCode, hasFallback, keyCodeOfCharacter, ownCodeOf } from './accelerator-names.js';

/** An entry, the arguments of one, or a shortcut's text with its command. */
export type AcceleratorLike =
  | AcceleratorEntry
  | readonly [flags: number, keyCode: number | string, command: number]
  | readonly [shortcut: string, command: number];

const CALL = 'new AcceleratorTable';

/** A fixed set of shortcuts, for `Window#setAcceleratorTable`. Of two entries for one shortcut, the first counts. */
export class AcceleratorTable {
  readonly #commands = new Map<number, number>();

  constructor(entries: readonly AcceleratorLike[] = []) {
    if (!Array.isArray(entries)) throw badArgument(CALL, 'an array of entries', entries);
    for (const entry of entries.map(toEntry)) {
      const chord = chordOf(entry.getFlags(), entry.getKeyCode());
      if (!this.#commands.has(chord)) this.#commands.set(chord, entry.getCommand());
    }
  }

  /** Whether the table has any entry. */
  isOk(): boolean {
    return this.#commands.size > 0;
  }

  /** @internal The command that a key press stands for, if any. */
  commandFor(stroke: KeyStroke): number | undefined {
    const chord = chordsOf(stroke).find((candidate) => this.#commands.has(candidate));
    return chord === undefined ? undefined : this.#commands.get(chord);
  }
}

function chordOf(modifiers: number, keyCode: number): number {
  return (keyCode << 4) | modifiers;
}

/** The shortcuts that a press may mean, best first. */
function chordsOf(stroke: KeyStroke): number[] {
  const { keyCode, latinCode = keyCode, text = '', modifiers } = stroke;
  const symbol = keyCodeOfCharacter(text);
  const name = chordOf(modifiers, foldKeyCode(latinCode));
  const typed = [chordOf(modifiers, symbol)];
  if (withoutKeypad(latinCode) !== latinCode) typed.push(chordOf(modifiers, withoutKeypad(latinCode)));
  // Shift may be just the way to reach a symbol, as with Ctrl++ on a US keyboard.
  const needsShift = symbol !== ownCodeOf(stroke) && symbol !== WXK_SPACE && !/\p{L}/u.test(text) && keyCode <= 0xff;
  if (needsShift) typed.push(chordOf(modifiers & ~MOD_SHIFT, symbol));
  return hasFallback(stroke) ? [...typed, name] : [name, ...typed];
}

function toEntry(item: AcceleratorLike): AcceleratorEntry {
  let entry: AcceleratorEntry | null = null;
  if (item instanceof AcceleratorEntry) entry = item;
  else if (Array.isArray(item) && item.at(-1) !== undefined) entry = fromTuple(item);
  if (entry && entry.getKeyCode() !== WXK_NONE) return entry;
  throw badArgument(CALL, "an AcceleratorEntry with a key, [flags, key, id] or ['Ctrl+S', id]", item);
}

function fromTuple(item: Exclude<AcceleratorLike, AcceleratorEntry>): AcceleratorEntry | null {
  if (item.length === 3) return new AcceleratorEntry(...item);
  const entry = new AcceleratorEntry(0, WXK_NONE, item[1]);
  return item.length === 2 && typeof item[0] === 'string' && entry.fromString(item[0]) ? entry : null;
}
