import { WlDataDeviceManagerDndAction as Action, type WlDataOffer } from '../../../protocols/generated/wayland.js';
import type { SurfaceInput } from '../seat/input-sink.js';
import { ACTIONS_VERSION, type OutgoingDrag } from './outgoing-drag.js';
import { contentOf, type Content, type Transfers } from './transfers.js';

/** Takes drags to the windows. */
export interface DropSink {
  /** The drag entered, moved or changed its action. */
  over(drag: IncomingDrag): void;
  /** The drag left without a drop. */
  leave(drag: IncomingDrag): void;
  /** Resolves to whether the data was taken. Never rejects. */
  drop(drag: IncomingDrag): Promise<boolean>;
}

/** What an offer has told about itself. */
export interface OfferFacts {
  readonly types: string[];
  actions: Action;
}

/** A drag that is over one of our surfaces. */
export class IncomingDrag {
  readonly content: Content;
  /** What the compositor last said that a drop would do. */
  action: Action = Action.None;
  readonly #offer: WlDataOffer;
  readonly #serial: number;
  readonly #facts: OfferFacts;
  /** The action that the user asks for with a modifier key. */
  #forced: Action = Action.None;
  #sent: { type: string | null; actions: Action; preferred: Action } | null = null;

  constructor(
    public input: SurfaceInput,
    offer: WlDataOffer,
    serial: number,
    facts: OfferFacts,
    transfers: Transfers,
    /** Set if the drag is ours. */
    readonly origin: OutgoingDrag | null,
  ) {
    this.#offer = offer;
    this.#serial = serial;
    this.#facts = facts;
    this.content = origin
      ? contentOf(origin.request.payload)
      : { types: facts.types, read: (type) => transfers.receive(offer, type) };
    if (offer.version < ACTIONS_VERSION) this.action = facts.actions = Action.Copy;
    offer.on('action', (action) => {
      this.action = action;
      if (this.#sent?.actions !== (Action.Copy | Action.Move)) return;
      this.#forced = action === this.#sent.preferred ? Action.None : action;
    });
  }

  /** What a drop should do, for a target that would like `wish`. */
  suggest(wish: Action): Action {
    return this.#forced || this.#usual(wish);
  }

  /** Tells the source what a drop here would do. Returns whether there can be one. */
  answer(type: string | null, action: Action, wish: Action): boolean {
    const isAccepted = type !== null && (action & this.#facts.actions) !== 0;
    let next: { type: string | null; actions: Action; preferred: Action } = {
      type,
      actions: action,
      preferred: action,
    };
    if (!isAccepted) next = { type: null, actions: Action.None, preferred: Action.None };
    // A target that follows the suggestion leaves the compositor free to apply the modifier keys.
    else if (action === this.suggest(wish))
      next = { type, actions: Action.Copy | Action.Move, preferred: this.#usual(wish) };
    const sent = this.#sent;
    this.#sent = next;
    if (sent?.type !== next.type) this.#offer.accept(this.#serial, next.type);
    if (
      this.#offer.version >= ACTIONS_VERSION &&
      (sent?.actions !== next.actions || sent.preferred !== next.preferred)
    ) {
      this.#offer.setActions(next.actions, next.preferred);
    }
    return isAccepted;
  }

  /** Frees the offer, and tells the source whether its data was taken. */
  end(isTaken: boolean): void {
    const offer = this.#offer;
    // Finishing a drop that was not agreed is a protocol error.
    const isAgreed = Boolean(this.#sent?.type) && (this.action === Action.Copy || this.action === Action.Move);
    if (offer.version < ACTIONS_VERSION) {
      if (this.origin?.isDroppedHere) this.origin.end(isTaken ? 'copied' : 'refused');
    } else if (isTaken && isAgreed && !offer.isDestroyed) offer.finish();
    else if (this.origin?.isDroppedHere) this.origin.end(isAgreed ? 'refused' : 'cancelled');
    offer.dispose();
  }

  #usual(wish: Action): Action {
    const liked = [wish, this.origin?.request.preferred ?? Action.None, Action.Copy, Action.Move];
    return liked.find((action) => action & this.#facts.actions) ?? Action.None;
  }
}
