import { ID_CANCEL } from '../base/ids.js';
import { guarded } from '../events/dispatch-context.js';
import { promote } from '../input/focus/activation.js';
import { focusState } from '../input/focus/focus-state.js';
import { beginModality, endModality } from '../input/focus/modal-input.js';
import { runtime } from '../runtime/runtime.js';
import { adoptedOwners, belongsTo, carrierOf, isBlocked, isOnShow, leadsToTopModal } from '../tree/modality.js';
import type { WindowNode } from '../tree/node.js';
import { treeSignals } from '../tree/signals.js';
import { WS_EX_TRANSIENT } from '../tree/styles.js';
import { DialogHost } from './placement/dialog-host.js';

/** Each dialog's latest run. */
const runs = new WeakMap<WindowNode, ModalRun>();

/** One `showModal`, from the call until its promise settles. */
export class ModalRun {
  readonly result: Promise<number>;
  readonly #node: WindowNode;
  readonly #onEnd: (code: number) => void;
  readonly #stops: (() => void)[] = [];
  readonly #wasActive = focusState().activeRoot;
  #resolve: ((code: number) => void) | null = null;
  #isOver = false;

  /** A parentless dialog gets its owner here. `onEnd` is called before the dialog hides. */
  constructor(node: WindowNode, onEnd: (code: number) => void) {
    this.#node = node;
    this.#onEnd = onEnd;
    runs.set(node, this);
    this.result = new Promise((resolve) => (this.#resolve = resolve));
    const cancel = (): void => this.end(ID_CANCEL);
    const owner = node.parent ? null : ownerFor(node);
    if (owner) {
      adoptedOwners.set(node, owner);
      this.#stops.push(owner.onDestroy(cancel));
    }
    this.#stops.push(
      node.onDestroy(cancel),
      treeSignals.withdrawn.on((withdrawn) => {
        if (node.isShown ? isStranded(node) : withdrawn === node) cancel();
      }),
    );
  }

  /** Shows the dialog and blocks the other windows. Any handler on the way may end the run. */
  start(): void {
    const node = this.#node;
    if (this.#isOver) return;
    // One that `makeModal` put on the stack earlier belongs on top now.
    endModality(node);
    beginModality(node);
    if (!this.#isOver && !node.isShown) guarded(() => node.window.show());
    if (!node.isShown) this.end(ID_CANCEL);
  }

  /** Hides the dialog, gives the focus back and settles the promise. Only the first call counts. */
  end(code: number): void {
    const node = this.#node;
    if (this.#isOver) return;
    this.#isOver = true;
    for (const stop of this.#stops) stop();
    this.#onEnd(code);
    this.#resolve?.(code);
    // First in line before the dialog lets go, so the focus returns with no stop on the way.
    if (this.#wasActive && (!node.isShown || leadsToTopModal(node))) promote(focusState(), this.#wasActive);
    if (node.isShown && !node.isDying) guarded(() => node.window.show(false));
    // A handler of that may have begun the next run.
    if (runs.get(node) !== this) return;
    runs.delete(node);
    adoptedOwners.delete(node);
    endModality(node);
  }
}

/** Whether it went out of sight with another dialog, which has thus ended. A hidden frame may well come back. */
function isStranded(dialog: WindowNode): boolean {
  const carrier = carrierOf(dialog);
  return carrier?.host instanceof DialogHost && (!carrier.isShown || isStranded(carrier));
}

/** The active window, or failing that the one that was active last or is the newest. */
function ownerFor(dialog: WindowNode): WindowNode | null {
  const { roots, activeTopLevel } = focusState();
  const { topLevels } = runtime();
  const isFit = (node: WindowNode | null): boolean =>
    node !== null &&
    topLevels.has(node) &&
    isOnShow(node) &&
    !node.window.isBeingDeleted() &&
    !(node.extraStyle & WS_EX_TRANSIENT) &&
    !belongsTo(node, dialog);
  const candidates = [...topLevels, ...roots, activeTopLevel].reverse().filter(isFit);
  return candidates.find((node) => node && !isBlocked(node)) ?? candidates[0] ?? null;
}
