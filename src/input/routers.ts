import type { InputSink } from '../platform/seat/input-sink.js';
import type { Scheduler } from '../runtime/scheduler.js';
import { treeSignals } from '../tree/signals.js';
import { takesInput } from './hit-test.js';
import { Interceptors } from './interceptors.js';
import { KeyboardRouter } from './keyboard/keyboard-router.js';
import { CaptureStack } from './pointer/capture.js';
import { PointerRouter } from './pointer/pointer-router.js';
import { TouchRouter } from './touch/touch-router.js';

/** Takes input from the seats, or from a simulator, to the windows. It is `runtime().input`. */
export class InputRouters implements InputSink {
  readonly capture: CaptureStack;
  readonly interceptors: Interceptors;
  readonly pointer: PointerRouter;
  readonly touch: TouchRouter;
  readonly keyboard: KeyboardRouter = new KeyboardRouter();
  readonly #stopListening: (() => void)[];

  constructor(scheduler: Scheduler) {
    // The turn that this causes brings the hover and the cursor up to date.
    const onChange = (): void => scheduler.requestIdle();
    this.capture = new CaptureStack(onChange);
    this.interceptors = new Interceptors(onChange);
    this.pointer = new PointerRouter(this.capture, this.interceptors);
    this.touch = new TouchRouter(this.capture, this.interceptors);
    this.#stopListening = [
      treeSignals.withdrawn.on(() => this.#dropWithdrawn()),
      treeSignals.reparented.on(() => this.#dropWithdrawn()),
      scheduler.laidOut.on(() => {
        this.#dropWithdrawn();
        this.pointer.refresh();
      }),
    ];
  }

  /** Stops timers, and lets go of all windows. */
  dispose(): void {
    for (const stop of this.#stopListening) stop();
    this.touch.cancelAll();
    this.keyboard.dispose();
  }

  #dropWithdrawn(): void {
    this.capture.revoke((node) => !takesInput(node));
    this.pointer.dropWithdrawn();
    this.touch.dropWithdrawn();
  }
}
