import { closeFd, duplicateFd } from '../ffi/libc.js';
import { ArgumentReader } from '../ffi/wayland-arguments.js';
import type { Message, Parameter } from './message.js';
import type { ObjectTable } from './object-table.js';
import { ProxyState, stateOf, type AnyProxy } from './proxy.js';
import type { Withdrawals } from './withdrawals.js';

/** An event that has been read and not yet delivered. */
interface ReceivedEvent {
  readonly target: ProxyState;
  readonly message: Message;
  readonly args: unknown[];
}

/** The way in: events are copied out of libwayland first, and listeners run later. */
export class Inbox {
  readonly #objects: ObjectTable;
  readonly #report: (error: unknown) => void;
  readonly #withdrawals: Withdrawals;
  readonly #reader = new ArgumentReader();
  #events: ReceivedEvent[] = [];
  #head = 0;

  /** `report` takes what listeners throw. */
  constructor(objects: ObjectTable, withdrawals: Withdrawals, report: (error: unknown) => void) {
    this.#objects = objects;
    this.#withdrawals = withdrawals;
    this.#report = report;
  }

  /** The number of events that wait. */
  get length(): number {
    return this.#events.length - this.#head;
  }

  /** Copies one event out of libwayland. Runs no code of the program's. */
  receive(tag: number, opcode: number, argsAddress: number): void {
    const target = this.#objects.withTag(tag);
    const message = target?.messages.events[opcode];
    if (!target || !message) return;
    this.#reader.load(argsAddress, message.parameters.length);
    const args = message.parameters.map((parameter, index) => this.#decode(target, parameter, index));
    this.#events.push({ target, message, args });
    if (message.name === 'globalRemove' && target.descriptor.name === 'wl_registry') {
      this.#withdrawals.withdraw(args[0] as number);
    }
  }

  /** Whether an event of this name and first argument waits for the proxy. */
  holds(proxy: AnyProxy, name: string, firstArgument: unknown): boolean {
    return this.#events.some(
      ({ target, message, args }, index) =>
        index >= this.#head && target.proxy === proxy && message.name === name && args[0] === firstArgument,
    );
  }

  /** Runs the listeners of the oldest event. */
  deliverNext(): void {
    const event = this.#events[this.#head++];
    if (this.#head * 2 >= this.#events.length) {
      this.#events = this.#events.slice(this.#head);
      this.#head = 0;
    }
    if (event) this.#deliver(event);
  }

  /** Throws away the events that wait. */
  clear(): void {
    for (const { message, args } of this.#events.slice(this.#head)) closeFds(message, args);
    this.#events = [];
    this.#head = 0;
  }

  #decode(target: ProxyState, { kind, nullable, Class }: Parameter, index: number): unknown {
    const reader = this.#reader;
    switch (kind) {
      case 'i':
      case 'h':
        return reader.int(index);
      case 'u':
        return reader.int(index) >>> 0;
      case 'f':
        return reader.int(index) / 256;
      case 's':
        return reader.string(index) ?? (nullable ? null : '');
      case 'a':
        return reader.array(index);
      case 'o': {
        const known = this.#objects.at(reader.pointer(index));
        if (known) return known.proxy;
        // libwayland gives NULL for an object that we destroyed. A dead stand-in keeps the types true.
        return nullable || !Class ? null : new ProxyState(target.host, Class, target.version).proxy;
      }
      case 'n': {
        const address = reader.pointer(index);
        if (!Class || address === 0) return null;
        // Adopted at once, since the same read may hold events for it.
        const created = new ProxyState(target.host, Class, target.version);
        this.#objects.add(created);
        this.#objects.attach(created, address);
        return created.proxy;
      }
    }
  }

  #deliver({ target, message, args }: ReceivedEvent): void {
    if (!target.alive) {
      closeFds(message, args);
      // Nobody can learn of an object that this event made, so nobody else would destroy it.
      message.parameters.forEach(({ kind }, index) => {
        if (kind === 'n') stateOf(args[index])?.proxy.dispose();
      });
      return;
    }

    const subscriptions = target.listeners?.of(message.name) ?? [];
    if (message.destructor) target.host.release(target);
    const last = subscriptions.at(-1);
    let handedOver = false;
    for (const subscription of subscriptions) {
      if (!subscription.active || !(target.alive || message.destructor)) continue;
      handedOver = subscription === last;
      try {
        const { listener } = subscription;
        listener(...(handedOver ? args : withOwnFds(message, args)));
      } catch (error) {
        this.#report(error);
      }
    }
    if (!handedOver) closeFds(message, args);
  }
}

function withOwnFds({ fdSlots }: Message, args: unknown[]): unknown[] {
  if (fdSlots.length === 0) return args;
  return args.map((value, index) => (fdSlots.includes(index) ? duplicateFd(value as number) : value));
}

function closeFds(message: Message, args: unknown[]): void {
  for (const slot of message.fdSlots) closeFd(args[slot] as number);
}
