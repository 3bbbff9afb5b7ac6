import { MouseCaptureChangedEvent, MouseCaptureLostEvent } from '../../events/pointer-events.js';
import type { WindowNode } from '../../tree/node.js';

/** The windows that have captured the mouse. The newest gets all mouse events. */
export class CaptureStack {
  #stack: WindowNode[] = [];
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The window that has the capture. */
  get holder(): WindowNode | null {
    const node = this.#stack.at(-1);
    return node && !node.isDestroyed ? node : null;
  }

  /** Gives a window the capture. */
  push(node: WindowNode): void {
    this.#replace([...this.#stack, node], []);
  }

  /** Gives the capture back to the window that had it before. Throws unless `node` has it. */
  release(node: WindowNode): void {
    if (this.holder !== node) {
      throw new Error(`releaseMouse: ${node.describe()} does not have the capture; check hasCapture() first`);
    }
    this.#replace(this.#stack.slice(0, -1), []);
  }

  /** Takes the capture from the matching windows, waiting ones included, and tells them. */
  revoke(matches: (node: WindowNode) => boolean = () => true): void {
    const lost = new Set(this.#stack.filter(matches));
    if (lost.size === 0) return;
    this.#replace(
      this.#stack.filter((node) => !lost.has(node)),
      [...lost].reverse(),
    );
  }

  #replace(stack: WindowNode[], lost: WindowNode[]): void {
    const before = this.holder;
    this.#stack = stack;
    this.#onChange();
    for (const node of lost) node.send(new MouseCaptureLostEvent());
    if (before !== this.holder) before?.send(new MouseCaptureChangedEvent(0, this.holder?.window ?? null));
  }
}
