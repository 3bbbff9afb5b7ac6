/** `wayframe/testing`: private compositors and screenshots of them. */
export type { Rect } from '../../render/geometry.js';
export type { Compositor } from './compositor.js';
export type { Input, InputButton, InputPoint } from './input.js';
export { Screenshot } from './screenshot.js';
export { startCompositor, type CompositorKind, type CompositorOptions } from './start.js';
export { waitFor, type WaitOptions } from './wait.js';
