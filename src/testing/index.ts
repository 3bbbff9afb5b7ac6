/** `wayframe/testing`: private compositors, simulated input, finders and screenshots. */
export type { Rect } from '../../render/geometry.js';
export type { Compositor } from './compositor.js';
export type { InputButton } from './devices.js';
export type { Input, InputPoint } from './input.js';
export { Screenshot } from './screenshot.js';
export { startCompositor, type CompositorKind, type CompositorOptions } from './start.js';
export { waitFor, type WaitOptions } from './wait.js';
export type {
  AccessibleObject,
  ObjectAction,
  ObjectRelation,
  ObjectSelection,
  ObjectTable,
  ObjectText,
  ObjectValue,
  TextRange,
} from '../accessibility/object.js';
export * from './finders.js';
export type * from './simulator-options.js';
export { UIActionSimulator } from './simulator.js';
export { assertScreenshot, screenshotOf, type BaselineOptions, type CaptureOptions } from './pictures.js';
export { startTest, type TestOptions, type TestSession } from './session.js';
export { waitForEvent, type EventWaitOptions } from './wait-for-event.js';
