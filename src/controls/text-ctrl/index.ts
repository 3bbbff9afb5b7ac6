export type { InputPurpose } from '../../input/text/text-client.js';
export type { TextRange } from './boundaries.js';
export {
  ClipboardTextEvent,
  EVT_TEXT,
  EVT_TEXT_COPY,
  EVT_TEXT_CUT,
  EVT_TEXT_ENTER,
  EVT_TEXT_MAXLEN,
  EVT_TEXT_PASTE,
} from '../../events/text-events.js';
export * from './styles.js';
export { TextAttr } from './text-attr.js';
export { TextCtrl, type TextCtrlOptions } from './text-ctrl.js';
