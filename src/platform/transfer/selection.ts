import { queueMicrotask } from '../../../ffi/event-loop.js';
import { Signal } from '../../base/signal.js';
import type { Platform } from '../platform.js';
import type { Seat } from '../seat/seat.js';
import type { SeatSerial } from '../seat/seats.js';
import { contentOf, type Payload, type Transfers } from './transfers.js';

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

/** A source that we have asked to make the selection. */
interface Claim {
  readonly seat: Seat;
  readonly source: SelectionSource;
  readonly marker: string;
  readonly types: readonly string[];
  payload: Payload;
}

/** The oldest claim may be the selection unannounced, and so may the newest. */
const MAX_CLAIMS = 2;

/** What a paste would give. A read gives null if the offer turns out to be dead. */
export interface SelectionContent {
  readonly types: readonly string[];
  read(type: string): Promise<Uint8Array | null>;
}

/**
 * The clipboard or the primary selection. A compositor may refuse a claim, even in silence, so a copy counts as the
 * selection at once, and is claimed again with new input until the compositor is seen to announce it.
 *
 * Fresh input would also win over a later copy, and only the client with the keyboard hears of those. So a claim is
 * repeated only with the keyboard, and the copy is given up once another client's offer is announced, whatever its age:
 * the protocol does not tell that.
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
  /** Oldest first. */
  #claims: Claim[] = [];
  /** The claim for `#own` that was made last, and whether the compositor has announced it. */
  #attempt: { claim: Claim; input: SeatSerial; isGranted: boolean } | null = null;
  /** The input to claim with next: the newest at the time of the copy, or one that is known to be safe. */
  #due: SeatSerial | null = null;
  /** Whether another client's offer was announced last, and since the copy. */
  #isContested = false;
  #isInFlight = false;

  constructor(platform: Platform, transfers: Transfers) {
    this.#platform = platform;
    this.#transfers = transfers;
    platform.connection.on('batch', () => this.#advance());
  }

  /** Our data, while it is the selection. */
  get own(): Payload | null {
    return this.#own;
  }

  /** What a paste would give. */
  get content(): SelectionContent | null {
    if (this.#own) return contentOf(this.#own);
    const offered = this.#offered;
    if (!offered) return null;
    const read = async (type: string): Promise<Uint8Array | null> => {
      const bytes = await this.#transfers.receive(offered.offer, type);
      // A dead offer reads as empty. One is sure to be alive only while it is the newest and we have the keyboard.
      if (bytes.length > 0 || (offered === this.#offered && offered.seat.hasKeyboardFocus)) return bytes;
      offered.types = offered.types.filter((other) => other !== type);
      return null;
    };
    return { types: offered.types, read };
  }

  /** Makes the payload the selection. */
  set(payload: Payload): void {
    this.#own = payload;
    this.#attempt = null;
    this.#due = this.#platform.seats.latest;
    this.#isContested = false;
    // If the new claim is refused, an older one stays on offer, and its types cannot change. It serves the new data
    // only if that has them all. What the program has cleared is never served again.
    for (const claim of this.#claims) {
      if (payload.size === 0 || claim.types.every((type) => payload.has(type))) claim.payload = payload;
    }
    queueMicrotask(() => this.#advance());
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
    if (this.#attempt?.claim.seat === seat) this.#attempt = null;
    this.#dropClaims((claim) => claim.seat === seat);
  }

  /** Takes a device's `selection` event, and with it the offer. */
  announce(seat: Seat, offer: SelectionOffer | null, types: readonly string[]): void {
    const wasEmpty = !this.#offered;
    this.#dropOffer();
    const ours = this.#claims.findIndex(({ marker }) => types.includes(marker));
    this.#offered = offer && { seat, offer, types: ours < 0 ? types.filter((type) => !type.startsWith(MARKER)) : [] };
    this.#isContested = offer !== null && ours < 0;
    if (ours >= 0) {
      if (this.#attempt && this.#attempt.claim === this.#claims[ours]) this.#attempt.isGranted = true;
      this.#dropClaims((_, index) => index < ours);
    } else if (!this.#own && (offer || !wasEmpty)) this.changed.emit();
  }

  /** Takes the next step towards making `#own` the selection. */
  #advance(): void {
    if (!this.#own || this.#isInFlight) return;
    if (this.#due) return this.#claim(this.#own, this.#due);
    if (this.#isContested) return this.#lose();
    const { latest } = this.#platform.seats;
    if (this.#attempt?.isGranted || latest === this.#attempt?.input) return;
    if (!latest?.seat.hasKeyboardFocus || !this.#devices.has(latest.seat)) return;
    // The announcement that comes with the keyboard may still be on its way.
    this.#awaitNews(() => {
      if (!this.#isContested && !this.#attempt?.isGranted) this.#due ??= latest;
    });
  }

  #claim(payload: Payload, input: SeatSerial): void {
    this.#due = null;
    const device = this.#devices.get(input.seat);
    if (!device) return;
    const source = device.createSource();
    const claim = {
      seat: input.seat,
      source,
      marker: MARKER + crypto.randomUUID(),
      types: [...payload.keys()],
      payload,
    };
    for (const type of [...claim.types, claim.marker]) source.offer(type);
    source.on('send', (type, fd) => this.#transfers.send(fd, claim.payload.get(type)));
    source.on('cancelled', () => {
      this.#dropClaims((other) => other === claim);
      // Straight after a claim, this is its refusal, or the end of the one that it replaces.
      const isReplaced = !this.#isInFlight || (this.#attempt?.claim === claim && this.#attempt.isGranted);
      if (isReplaced && !this.#due) this.#lose();
    });
    device.setSelection(source, input.serial);
    this.#dropClaims((_, index) => index >= MAX_CLAIMS - 1);
    this.#claims.push(claim);
    this.#attempt = { claim, input, isGranted: false };
    this.#awaitNews();
  }

  /** Holds further steps back until the compositor has answered all requests so far. */
  #awaitNews(then?: () => void): void {
    this.#isInFlight = true;
    void this.#platform.roundtrip().then(() => {
      this.#isInFlight = false;
      if (this.#own) then?.();
      this.#advance();
    });
  }

  #lose(): void {
    this.#own = this.#attempt = null;
    this.#dropClaims(() => true);
    this.changed.emit();
  }

  #dropClaims(isOver: (claim: Claim, index: number) => boolean): void {
    const over = this.#claims.filter(isOver);
    this.#claims = this.#claims.filter((claim) => !over.includes(claim));
    for (const { source } of over) source.dispose();
  }

  #dropOffer(): void {
    this.#offered?.offer.dispose();
    this.#offered = null;
  }
}
