import { EventType } from './event-type.js';
import { ResumableEvent } from './resumable-event.js';

/** Someone asks a window to close. The handler destroys the window, vetoes, or skips; it may be `async`. */
export class CloseEvent extends ResumableEvent {
  #canVeto = true;
  #isVetoed = false;

  /** False when the close is forced. */
  canVeto(): boolean {
    return this.#canVeto;
  }

  /** @deprecated Use `canVeto`, which gives the opposite. */
  getForce(): boolean {
    return !this.#canVeto;
  }

  /** Sets whether the close may be refused. */
  setCanVeto(canVeto: boolean): void {
    this.#canVeto = canVeto;
  }

  /** Refuses the close. Throws if it is forced. */
  veto(veto = true): void {
    if (veto && !this.#canVeto) throw new Error('veto: this close is forced; check event.canVeto() first');
    this.#isVetoed = veto;
  }

  /** Whether the close was refused. */
  getVeto(): boolean {
    return this.#isVetoed;
  }
}

/** The user, the compositor or the program asks the window to close. */
export const EVT_CLOSE = new EventType<CloseEvent>('EVT_CLOSE');
