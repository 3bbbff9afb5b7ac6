import { runtime } from '../../app/runtime.js';
import { toInstance } from '../../arguments.js';
import type { KeyEvent } from '../../events/key-events.js';
import { acceleratorTables } from '../../input/accelerator-dispatch.js';
import { AcceleratorTable } from '../../input/accelerator-table.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { NODE } from '../node.js';
import { WindowPointer } from './pointer.js';

/** The part of `Window` that is about accelerators and hot keys. */
export abstract class WindowKeyboard extends WindowPointer {
  /** The window's shortcuts, or null if it has none. */
  getAcceleratorTable(): AcceleratorTable | null {
    return acceleratorTables.get(this[NODE]) ?? null;
  }

  /** Sets the shortcuts that work while the focus is in this window or below it. Null removes them. */
  setAcceleratorTable(table: AcceleratorTable | null): void {
    if (table === null) acceleratorTables.delete(this[NODE]);
    else acceleratorTables.set(this[NODE], toInstance('setAcceleratorTable', table, AcceleratorTable));
  }

  /**
   * Has this window get `EVT_HOTKEY` with the id whenever the keys are pressed in any window of the application.
   * Returns false if the combination is taken, or this window uses the id already.
   */
  registerHotKey(hotkeyId: number, modifiers: number, keyCode: number | string): boolean {
    return runtime().input.keyboard.hotKeys.register(this[NODE], hotkeyId, modifiers, keyCode);
  }

  /** Frees a hot key, as destroying the window does. Returns false if the window has none with this id. */
  unregisterHotKey(hotkeyId: number): boolean {
    return runtime().input.keyboard.hotKeys.unregister(this[NODE], hotkeyId);
  }

  /** @internal Gets a press that this window's table has no entry for, before `EVT_KEY_DOWN`. True takes it. */
  handleShortcutKey(_stroke: KeyStroke): boolean {
    return false;
  }

  /** @internal Gets a press that nothing took, on its way from the focus to the top-level window. True takes it. */
  handleUnusedKey(_event: KeyEvent): boolean {
    return false;
  }
}
