import { badArgument, toInteger } from '../base/arguments.js';
import { tryRuntime } from '../runtime/runtime.js';
import type { WindowNode } from '../tree/node.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from '../window/window.js';
import { Editor } from './editor.js';

const editors = new WeakMap<WindowNode, Editor>();
const grids = new WeakMap<WindowNode, number>();

/** The editor of a window that is in edit mode. */
export function editorOf(node: WindowNode): Editor | null {
  return editors.get(node) ?? null;
}

/** Carries out `Window#setUserEditMode`. */
export function setEditMode(node: WindowNode, editable: boolean): void {
  const running = editors.get(node);
  if (!editable) {
    editors.delete(node);
    running?.stop();
  } else if (!running && !node.isDying) {
    if (!node.window.canBeEdited)
      throw new Error(`setUserEditMode: ${node.describe()} cannot be edited; call it on a Panel or a Dialog`);
    const editor = new Editor(node.window);
    editors.set(node, editor);
    editor.start();
  }
}

/** Carries out `Window#setEditSelection`. */
export function setSelection(node: WindowNode, items: readonly Window[]): void {
  const call = 'setEditSelection';
  const editor = editors.get(node);
  if (!editor) throw new Error(`${call}: ${node.describe()} is not in edit mode; call setUserEditMode(true) first`);
  if (!Array.isArray(items)) throw badArgument(call, 'an array of child windows', items);
  const nodes = items.map((item) => toNode(call, item));
  const stranger = nodes.find((item) => item.visualParent !== node);
  if (stranger) throw new Error(`${call}: ${stranger.describe()} is not in ${node.describe()}; pass its children`);
  editor.select(nodes, true);
}

/** The pitch of the window's grid, or 0. */
export function gridOf(node: WindowNode): number {
  return grids.get(node) ?? 0;
}

/** Carries out `Window#setEditGrid`. */
export function setGrid(node: WindowNode, pitch: number): void {
  const pixels = toInteger('setEditGrid', 'pitch', pitch);
  if (pixels < 0) throw badArgument('setEditGrid', 'a pitch of 0 or more', pitch);
  grids.set(node, pixels);
  tryRuntime()?.scheduler.requestIdle();
}
