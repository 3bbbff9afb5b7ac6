import { tryRuntime } from '../../app/runtime.js';
import { badArgument, toInteger } from '../../arguments.js';
import type { Editor } from '../../edit-mode/editor.js';
import { NODE, type WindowNode } from '../node.js';
import { toNode } from '../window-argument.js';
import type { Window } from '../window.js';
import { WindowAccessibility } from './accessibility.js';

const editors = new WeakMap<WindowNode, Editor>();
const grids = new WeakMap<WindowNode, number>();

/** The part of `Window` that lets the user rearrange a panel or dialog. */
export abstract class WindowEditMode extends WindowAccessibility {
  /** Whether `setUserEditMode` has put this window in edit mode. */
  getUserEditMode(): boolean {
    return editors.has(this[NODE]);
  }

  /**
   * Suspends the children and lets the user select, move and size them, or ends that. Turning it on throws for a
   * window that is neither a panel nor a dialog.
   */
  setUserEditMode(editable = true): void {
    const node = this[NODE];
    const running = editors.get(node);
    if (!editable) {
      editors.delete(node);
      running?.stop();
    } else if (!running && !node.isDying) {
      const editor = this.createEditor();
      editors.set(node, editor);
      editor.start();
    }
  }

  /** The children that are selected in edit mode, in the order of their selection. */
  getEditSelection(): Window[] {
    return editors.get(this[NODE])?.selection.map((node) => node.window) ?? [];
  }

  /** Selects these children and no others, leaving out hidden ones. It sends no event. Throws outside edit mode. */
  setEditSelection(items: readonly Window[]): void {
    const call = 'setEditSelection';
    const node = this[NODE];
    const editor = editors.get(node);
    if (!editor) throw new Error(`${call}: ${node.describe()} is not in edit mode; call setUserEditMode(true) first`);
    if (!Array.isArray(items)) throw badArgument(call, 'an array of child windows', items);
    const nodes = items.map((item) => toNode(call, item));
    const stranger = nodes.find((item) => item.visualParent !== node);
    if (stranger) throw new Error(`${call}: ${stranger.describe()} is not in ${node.describe()}; pass its children`);
    editor.select(nodes, true);
  }

  /** The pitch of edit mode's grid, or 0 if it has none. */
  getEditGrid(): number {
    return grids.get(this[NODE]) ?? 0;
  }

  /** Has edit mode show a grid of this many pixels and snap to it. 0 removes it. */
  setEditGrid(pitch: number): void {
    const pixels = toInteger('setEditGrid', 'pitch', pitch);
    if (pixels < 0) throw badArgument('setEditGrid', 'a pitch of 0 or more', pitch);
    grids.set(this[NODE], pixels);
    tryRuntime()?.scheduler.requestIdle();
  }

  /** @internal Overridden by the classes that can be edited. */
  createEditor(): Editor {
    throw new Error(`setUserEditMode: ${this[NODE].describe()} cannot be edited; call it on a Panel or a Dialog`);
  }
}
