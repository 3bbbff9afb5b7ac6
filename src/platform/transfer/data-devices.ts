import {
  WlDataDeviceManager,
  type WlDataDevice,
  type WlDataOffer,
  type WlDataSource,
} from '../../../protocols/generated/wayland.js';
import {
  ZwpPrimarySelectionDeviceManagerV1,
  type ZwpPrimarySelectionSourceV1,
} from '../../../protocols/generated/wp-primary-selection-unstable-v1.js';
import type { Platform } from '../platform.js';
import type { Seat } from '../seat/seat.js';
import { IncomingDrag, type DropSink, type OfferFacts } from './incoming-drag.js';
import { OutgoingDrag, type DragRequest } from './outgoing-drag.js';
import { Selection } from './selection.js';
import { Transfers } from './transfers.js';

/** The selections and drags of one connection. It is `platform.data`. */
export class DataDevices {
  readonly clipboard: Selection<WlDataSource>;
  readonly primary: Selection<ZwpPrimarySelectionSourceV1>;
  /** Where drags over our surfaces go. */
  dropSink: DropSink | null = null;
  readonly #platform: Platform;
  readonly #transfers = new Transfers();
  readonly #manager: WlDataDeviceManager | null;
  readonly #primaryManager: ZwpPrimarySelectionDeviceManagerV1 | null;
  readonly #devices = new Map<Seat, WlDataDevice>();
  readonly #cleanUps = new Map<Seat, (() => void)[]>();
  #outgoing: OutgoingDrag | null = null;

  /** Must be made before the seats start. */
  constructor(platform: Platform) {
    const { connection, seats } = (this.#platform = platform);
    this.clipboard = new Selection(platform, this.#transfers);
    this.primary = new Selection(platform, this.#transfers);
    this.#manager = connection.tryBind(WlDataDeviceManager);
    this.#primaryManager = connection.tryBind(ZwpPrimarySelectionDeviceManagerV1);
    seats.added.on((seat) => this.#cleanUps.set(seat, [this.#addDevice(seat), this.#addPrimaryDevice(seat)]));
    seats.removed.on((seat) => {
      for (const cleanUp of this.#cleanUps.get(seat) ?? []) cleanUp();
      this.#cleanUps.delete(seat);
    });
    connection.on('close', () => {
      this.#outgoing?.end('cancelled');
      this.#transfers.dispose();
    });
  }

  /** Starts a drag from the button or finger that is down. Returns null if there is none. */
  startDrag(request: DragRequest): OutgoingDrag | null {
    for (const [seat, device] of this.#devices) {
      const press = seat.held.usable;
      if (!press || !this.#manager) continue;
      // An earlier drag may only be waiting for its target to finish.
      if (this.#outgoing && !this.#outgoing.isDropped) this.#outgoing.end('cancelled');
      const source = this.#manager.createDataSource();
      const drag = new OutgoingDrag(this.#platform, this.#transfers, device, source, press, request);
      this.#outgoing = drag;
      void drag.outcome.then(() => {
        if (this.#outgoing === drag) this.#outgoing = null;
      });
      return drag;
    }
    return null;
  }

  #addDevice(seat: Seat): () => void {
    const manager = this.#manager;
    if (!manager) return () => undefined;
    const device = manager.getDataDevice(seat.wlSeat);
    const facts = new WeakMap<WlDataOffer, OfferFacts>();
    this.#devices.set(seat, device);
    this.clipboard.addDevice(seat, {
      createSource: () => manager.createDataSource(),
      setSelection: (source, serial) => device.setSelection(source, serial),
    });
    device.on('dataOffer', (offer) => {
      const known: OfferFacts = { types: [], actions: 0 };
      facts.set(offer, known);
      offer.on('offer', (type) => known.types.push(type));
      offer.on('sourceActions', (actions) => (known.actions = actions));
    });
    device.on('selection', (offer) => this.clipboard.announce(seat, offer, (offer && facts.get(offer)?.types) ?? []));
    const leave = this.#followDrags(seat, device, facts);
    return () => {
      leave();
      if (this.#outgoing?.device === device) this.#outgoing.end('cancelled');
      this.#devices.delete(seat);
      this.clipboard.removeDevice(seat);
      device.dispose();
    };
  }

  /** Returns the function that ends the drag that is over us. */
  #followDrags(seat: Seat, device: WlDataDevice, facts: WeakMap<WlDataOffer, OfferFacts>): () => void {
    let current: IncomingDrag | null = null;
    const take = (): IncomingDrag | null => {
      const drag = current;
      current = null;
      return drag;
    };
    const leave = (): void => {
      const drag = take();
      if (drag) this.dropSink?.leave(drag);
      drag?.end(false);
    };
    device.on('enter', (serial, wlSurface, x, y, offer) => {
      leave();
      const outgoing = this.#outgoing;
      const origin = outgoing?.device === device && !outgoing.isOver && !outgoing.isDropped ? outgoing : null;
      if (origin) origin.hasStarted = true;
      const surface = this.#platform.surfaceOf(wlSurface);
      const known = offer && facts.get(offer);
      if (!surface || !known) return offer?.dispose();
      const input = { surface, x, y, time: 0, modifiers: seat.modifiers };
      const drag = (current = new IncomingDrag(input, offer, serial, known, this.#transfers, origin));
      const update = (): void => {
        if (current === drag) this.dropSink?.over(drag);
      };
      offer.on('action', update);
      offer.on('sourceActions', update);
      update();
    });
    device.on('motion', (time, x, y) => {
      if (!current) return;
      current.input = { ...current.input, x, y, time, modifiers: seat.modifiers };
      this.dropSink?.over(current);
    });
    device.on('leave', leave);
    device.on('drop', () => {
      const drag = take();
      if (!drag) return;
      if (drag.origin) drag.origin.isDroppedHere = true;
      void Promise.resolve(this.dropSink?.drop(drag) ?? false).then((isTaken) => drag.end(isTaken));
    });
    return leave;
  }

  #addPrimaryDevice(seat: Seat): () => void {
    const manager = this.#primaryManager;
    if (!manager) return () => undefined;
    const device = manager.getDevice(seat.wlSeat);
    const typesOf = new WeakMap<object, string[]>();
    this.primary.addDevice(seat, {
      createSource: () => manager.createSource(),
      setSelection: (source, serial) => device.setSelection(source, serial),
    });
    device.on('dataOffer', (offer) => {
      const types: string[] = [];
      typesOf.set(offer, types);
      offer.on('offer', (type) => types.push(type));
    });
    device.on('selection', (offer) => this.primary.announce(seat, offer, (offer && typesOf.get(offer)) ?? []));
    return () => {
      this.primary.removeDevice(seat);
      device.dispose();
    };
  }
}
