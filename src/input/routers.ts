import type { InputSink } from '../platform/seat/input-sink.js';

/** Takes input from the seats, or from a simulator, to the windows. It is `runtime().input`. */
export class InputRouters implements InputSink {
  readonly pointer = { move(): void {}, button(): void {}, scroll(): void {}, leave(): void {}, lose(): void {} };
  readonly touch = { down(): void {}, move(): void {}, up(): void {}, cancel(): void {} };

  /** Stops timers, and lets go of all windows. */
  dispose(): void {}
}
