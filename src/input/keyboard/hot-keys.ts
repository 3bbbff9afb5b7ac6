import { badArgument, toFlags, toInteger } from '../../base/arguments.js';
import { EVT_HOTKEY } from '../../events/key-events.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../events/keys/modifiers.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { WindowNode } from '../../tree/node.js';
import { AcceleratorEntry } from './accelerator-entry.js';
import { AcceleratorTable } from './accelerator-table.js';
import { keyEventOf, pointerIn } from './key-dispatch.js';

const CALL = 'registerHotKey';
const ALL_MODIFIERS = MOD_ALT | MOD_CONTROL | MOD_SHIFT | MOD_META;

interface HotKey {
  readonly owner: WindowNode;
  readonly id: number;
  readonly chord: AcceleratorEntry;
  readonly forgetCleanup: () => void;
}

/** The shortcuts that work throughout the application, ahead of menus, modal dialogs and the focus. */
export class HotKeys {
  #keys: readonly HotKey[] = [];
  /** Its commands are indices into `#keys`. */
  #table = new AcceleratorTable();

  /** Returns false if the combination is taken, or the window uses the id already. */
  register(owner: WindowNode, hotkeyId: number, modifiers: number, keyCode: number | string): boolean {
    const id = toInteger(CALL, 'the id', hotkeyId);
    const chord = toChord(modifiers, keyCode);
    if (owner.isDying || this.#find(owner, id) || this.#keys.some((key) => key.chord.equals(chord))) return false;
    const forgetCleanup = owner.onDestroy(() => this.unregister(owner, id));
    this.#set([...this.#keys, { owner, id, chord, forgetCleanup }]);
    return true;
  }

  /** Returns false if the window has no such hot key. */
  unregister(owner: WindowNode, id: number): boolean {
    const found = this.#find(owner, id);
    if (!found) return false;
    found.forgetCleanup();
    this.#set(this.#keys.filter((key) => key !== found));
    return true;
  }

  /** Whether the press is a hot key. */
  has(stroke: KeyStroke): boolean {
    return this.#keys.length > 0 && this.#table.commandFor(stroke) !== undefined;
  }

  /** Sends `EVT_HOTKEY` if the press is a hot key. Returns whether it is. */
  fire(stroke: KeyStroke): boolean {
    const key = this.#keys[this.#table.commandFor(stroke) ?? -1];
    if (!key) return false;
    const event = keyEventOf(EVT_HOTKEY, stroke, { keyCode: key.chord.getKeyCode(), ...pointerIn(key.owner) });
    event.setId(key.id);
    event.setEventObject(key.owner.window);
    key.owner.eventHandler.processEvent(event);
    return true;
  }

  #find(owner: WindowNode, id: number): HotKey | undefined {
    return this.#keys.find((key) => key.owner === owner && key.id === id);
  }

  #set(keys: readonly HotKey[]): void {
    this.#keys = keys;
    this.#table = new AcceleratorTable(keys.map(({ chord }, index) => [chord.getFlags(), chord.getKeyCode(), index]));
  }
}

function toChord(modifiers: number, keyCode: number | string): AcceleratorEntry {
  if (toFlags(CALL, modifiers) & ~ALL_MODIFIERS) throw badArgument(CALL, 'MOD_* flags joined with |', modifiers);
  try {
    const chord = new AcceleratorEntry(modifiers, keyCode);
    if (chord.isOk()) return chord;
  } catch {
    // Reported below, under this call's name.
  }
  throw badArgument(CALL, "a WXK_* code, a character's code or a key name such as 'F5'", keyCode);
}
