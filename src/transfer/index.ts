export { TransferError } from '../platform/transfer/transfers.js';
export * from './clipboard.js';
export {
  DataFormat,
  DF_BITMAP,
  DF_FILENAME,
  DF_HTML,
  DF_INVALID,
  DF_PRIVATE,
  DF_TEXT,
  DF_UNICODETEXT,
  type DataFormatLike,
} from './data-format.js';
export { DataObject, DataObjectComposite, DataObjectSimple } from './data-object.js';
export {
  Drag_AllowMove,
  Drag_CopyOnly,
  Drag_DefaultMove,
  DragCancel,
  DragCopy,
  DragError,
  DragMove,
  DragNone,
  DragResult,
  isDragResultOk,
} from './drag-result.js';
export * from './drop-source.js';
export { DropTarget, FileDropTarget, TextDropTarget } from './drop-target.js';
export * from './events.js';
export * from './limits.js';
export * from './standard-objects.js';
