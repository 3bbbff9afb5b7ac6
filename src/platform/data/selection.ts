import { Signal } from '../../signal.js';
import type { Platform } from '../platform.js';
import type { Seat } from '../seat/seat.js';
import type { SeatSerial } from '../seat/seats.js';
import { contentOf, type Content, type Payload, type Transfers } from './transfers.js';

/** Starts the empty type by which we know our own offer when the compositor announces it. */
const MARKER = 'application/x-wayframe-owner-';

/** What the sources of the clipboard and of the primary selection share. */
export interface SelectionSource {
  offer(type: string): void;
  on(event: 'send', listener: (type: string, fd: number) => void): unknown;
  on(event: 'cancelled', listener: () => void): unknown;
  dispose(): void;
}

/** What their offers share. */
export interface SelectionOffer {
  receive(type: string, fd: number): void;
  dispose(): void;
}

/** One seat's way to set a selection. */
export interface SelectionDevice<Source extends SelectionSource> {
  createSource(): Source;
  setSelection(source: Source, serial: number): void;
}

interface Claim {
  readonly source: SelectionSource;
  readonly marker: string;
}

/**
 * The clipboard or the primary selection. A compositor refuses a claim in silence, so our data counts as the selection
 * at once, and is claimed again with each new input event until the compositor is seen to announce it.
 */
export class Selection<Source extends SelectionSource = SelectionSource> {
  /** The content may be different now. */
  readonly changed = new Signal();
  readonly #platform: Platform;
  readonly #transfers: Transfers;
  readonly #devices = new Map<Seat, SelectionDevice<Source>>();
  #own: Payload | null = null;
  /** The newest offer. Even our own is kept until the next, since Weston cancels a source whose offer is destroyed. */
  #offered: { seat: Seat; offer: SelectionOffer; types: readonly string[] } | null = null;
  /** The claim that the compositor has announced, and a newer one that it has not. Both serve the newest data. */
  #granted: Claim | null = null;
  #attempt: Claim | null = null;
  /** Whether `#own` is newer than every claim. */
  #isUnsent = false;
  #isInFlight = false;
  #triedWith: SeatSerial | null = null;

  constructor(platform: Platform, transfers: Transfers) {
    this.#platform = platform;
    this.#transfers = transfers;
    platform.connection.on('batch', () => this.#claim());
  }

  /** Our data, while it is the selection. */
  get own(): Payload | null {
    return this.#own;
  }

  /** What a paste would give. */
  get content(): Content | null {
    if (this.#own) return contentOf(this.#own);
    if (!this.#offered) return null;
    const { offer, types } = this.#offered;
    return { types, read: (type) => this.#transfers.receive(offer, type) };
  }

  /** Makes the payload the selection. */
  set(payload: Payload): void {
    this.#own = payload;
    this.#isUnsent = true;
    queueMicrotask(() => this.#claim());
    this.changed.emit();
  }

  /** Starts to use a seat's device. */
  addDevice(seat: Seat, device: SelectionDevice<Source>): void {
    this.#devices.set(seat, device);
  }

  /** Forgets a seat. Our data stays, and is offered on the next one. */
  removeDevice(seat: Seat): void {
    this.#devices.delete(seat);
    if (this.#offered?.seat === seat) this.#dropOffer();
    if (this.#triedWith?.seat !== seat) return;
    this.#dropClaims();
    this.#isUnsent = this.#own !== null;
  }

  /** Takes a device's `selection` event, and with it the offer. */
  announce(seat: Seat, offer: SelectionOffer | null, types: readonly string[]): void {
    const wasEmpty = !this.#offered;
    this.#dropOffer();
    const claim = [this.#attempt, this.#granted].find((each) => each && types.includes(each.marker));
    if (claim) {
      this.#offered = offer && { seat, offer, types: [] };
      if (claim !== this.#attempt) return;
      this.#granted?.source.dispose();
      [this.#granted, this.#attempt] = [claim, null];
      return;
    }
    this.#offered = offer && { seat, offer, types: types.filter((type) => !type.startsWith(MARKER)) };
    if (!this.#own) {
      if (offer || !wasEmpty) this.changed.emit();
    } else if (offer && !this.#isClaimDue() && !this.#isInFlight) {
      // With no new input this is not the announcement that comes with the focus: someone has copied since we did.
      this.#lose();
    }
  }

  #isClaimDue(): boolean {
    if (!this.#own) return false;
    return (
      this.#isUnsent || ((this.#attempt !== null || !this.#granted) && this.#platform.seats.latest !== this.#triedWith)
    );
  }

  #claim(): void {
    const { latest } = this.#platform.seats;
    const device = latest && this.#devices.get(latest.seat);
    if (!device || !this.#own || this.#isInFlight || !this.#isClaimDue()) return;
    const source = device.createSource();
    const claim = { source, marker: MARKER + crypto.randomUUID() };
    for (const type of [...this.#own.keys(), claim.marker]) source.offer(type);
    source.on('send', (type, fd) => this.#transfers.send(fd, this.#own?.get(type)));
    source.on('cancelled', () => this.#cancel(claim));
    device.setSelection(source, latest.serial);
    this.#attempt?.source.dispose();
    this.#attempt = claim;
    this.#triedWith = latest;
    this.#isUnsent = false;
    this.#isInFlight = true;
    void this.#platform.roundtrip().then(() => {
      this.#isInFlight = false;
      this.#claim();
    });
  }

  #cancel(claim: Claim): void {
    claim.source.dispose();
    const wasNewest = claim === this.#granted && !this.#attempt;
    if (claim === this.#granted) this.#granted = null;
    if (claim === this.#attempt) this.#attempt = null;
    // While a claim is in flight, this is its refusal, or the end of the one that it replaces.
    if (!this.#isUnsent && (wasNewest || !this.#isInFlight)) this.#lose();
  }

  #lose(): void {
    this.#own = null;
    this.#dropClaims();
    this.changed.emit();
  }

  #dropClaims(): void {
    this.#granted?.source.dispose();
    this.#attempt?.source.dispose();
    this.#granted = this.#attempt = null;
  }

  #dropOffer(): void {
    this.#offered?.offer.dispose();
    this.#offered = null;
  }
}
