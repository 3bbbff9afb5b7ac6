import { toInstance } from '../base/arguments.js';
import type { WindowNode } from '../tree/node.js';
import { DragCopy, type DragResult } from './drag-result.js';
import { DropTarget, FileDropTarget } from './drop-target.js';
import { DropFilesEvent, EVT_DROP_FILES } from './events.js';

const dropTargets = new WeakMap<WindowNode, DropTarget>();
/** What `dragAcceptFiles` set. */
export const fileAcceptors = new WeakMap<WindowNode, DropTarget>();

/** What `setDropTarget` set. */
export function dropTargetOf(node: WindowNode): DropTarget | null {
  return dropTargets.get(node) ?? null;
}

/** Carries out `Window#setDropTarget`. */
export function setDropTarget(node: WindowNode, target: DropTarget | null): void {
  if (target === null) dropTargets.delete(node);
  else dropTargets.set(node, toInstance('setDropTarget', target, DropTarget));
}

/** Carries out `Window#dragAcceptFiles`. */
export function acceptFiles(node: WindowNode, accept: boolean): void {
  if (accept) fileAcceptors.set(node, createFileAcceptor(node));
  else fileAcceptors.delete(node);
}

/** A target that sends `EVT_DROP_FILES`. It only copies, so that no source deletes what was merely opened. */
function createFileAcceptor(node: WindowNode): DropTarget {
  const target = new FileDropTarget();
  target.setDefaultAction(DragCopy);
  target.onDragOver = (): DragResult => DragCopy;
  target.onDropFiles = (x, y, files): boolean => {
    node.send(new DropFilesEvent(EVT_DROP_FILES, files, { x, y }));
    return true;
  };
  return target;
}
