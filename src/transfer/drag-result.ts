import { WlDataDeviceManagerDndAction as Action } from '../../protocols/generated/wayland.js';

/** What a drop does, or how a drag ended. */
export enum DragResult {
  /** The drag could not start, the compositor ignored it, or its target timed out. */
  Error,
  /** The target does not take the data. */
  None,
  /** The data is copied. */
  Copy,
  /** The data is moved: the source deletes its own. */
  Move,
  /** The drag ended where nothing would take it, such as the desktop. */
  Cancel = 5,
}

/** `DragResult.Error`. */
export const DragError = DragResult.Error;
/** `DragResult.None`. */
export const DragNone = DragResult.None;
/** `DragResult.Copy`. */
export const DragCopy = DragResult.Copy;
/** `DragResult.Move`. */
export const DragMove = DragResult.Move;
/** `DragResult.Cancel`. */
export const DragCancel = DragResult.Cancel;

/** The data may only be copied. */
export const Drag_CopyOnly = 0;
/** The data may be copied or moved. */
export const Drag_AllowMove = 1;
/** As `Drag_AllowMove`, and this program's own targets move it by default. */
export const Drag_DefaultMove = 3;

/** Whether the data is taken. */
export function isDragResultOk(result: DragResult): boolean {
  return result === DragCopy || result === DragMove;
}

/** The protocol's action for a result. */
export function actionOf(result: DragResult | undefined): Action {
  if (result === DragMove) return Action.Move;
  return result === DragCopy ? Action.Copy : Action.None;
}

/** The result for one of the protocol's actions. */
export function resultOf(action: Action): DragResult {
  if (action === Action.Move) return DragMove;
  return action === Action.Copy ? DragCopy : DragNone;
}
