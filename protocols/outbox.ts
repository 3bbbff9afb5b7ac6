import { closeFd, duplicateFd } from '../ffi/libc.js';
import { ArgumentWriter, MAX_MESSAGE_SIZE } from '../ffi/wayland-arguments.js';
import type { NativeDisplay } from '../ffi/wayland-client.js';
import { interfaceAddress } from '../ffi/wayland-interfaces.js';
import type { Message } from './message.js';
import type { ObjectTable } from './object-table.js';
import { ProxyState, stateOf } from './proxy.js';
import { toFixed } from './validate.js';

/** The most descriptors that libwayland buffers. */
const MAX_FDS = 28;

/** A request that has passed `checkRequest`. */
export interface Request {
  /** The object that it is sent to. */
  readonly target: ProxyState;
  /** Which request it is. */
  readonly message: Message;
  /** One entry for each wire argument. */
  readonly args: readonly unknown[];
  /** The object that it makes, if any. */
  readonly created: ProxyState | null;
  /** Its size on the wire. */
  readonly size: number;
}

/**
 * The way out. libwayland 1.21 fails for good if its buffer overflows while the socket is full, so
 * this counts what the buffer holds, flushes before it would overflow, and queues when it cannot.
 */
export class Outbox {
  readonly #display: NativeDisplay;
  readonly #objects: ObjectTable;
  readonly #onBurst: () => void;
  readonly #writer = new ArgumentWriter();
  /** Requests, and objects to free once the requests before them, which may name them, are out. */
  #queue: (Request | ProxyState)[] = [];
  #head = 0;
  #bufferedBytes = 0;
  #bufferedFds = 0;
  #blocked = false;

  /** `onBurst` is called whenever a full buffer has been flushed to make room. */
  constructor(display: NativeDisplay, objects: ObjectTable, onBurst: () => void) {
    this.#display = display;
    this.#objects = objects;
    this.#onBurst = onBurst;
  }

  /** Whether the socket refused data, so that new requests are queued. */
  get isBlocked(): boolean {
    return this.#blocked;
  }

  /** Sends or queues a request. Throws, with nothing sent, if a descriptor cannot be duplicated. */
  send(request: Request): void {
    if (!this.#blocked && this.#makeRoom(request)) {
      // libwayland takes a failure of its own dup as fatal, so try one first.
      if (request.message.fdSlots.length > 0) closeFds(retain(request));
      this.#marshal(request);
    } else {
      this.#queue.push(retain(request));
    }
  }

  /** Frees an object's native proxy as soon as no queued request can name it. */
  free(state: ProxyState): void {
    if (this.#queue.length > 0) this.#queue.push(state);
    else this.#objects.free(state);
  }

  /** Writes as much as the socket takes. */
  flush(): void {
    if (!this.#flushBuffer() || this.#queue.length === 0) return;
    for (let entry; (entry = this.#queue[this.#head]); this.#head++) {
      if (entry instanceof ProxyState) {
        this.#objects.free(entry);
      } else if (this.#makeRoom(entry)) {
        this.#marshal(entry);
        closeFds(entry);
      } else {
        break;
      }
    }
    // Dropping the sent part only once it is the larger keeps a long queue linear.
    if (this.#head * 2 >= this.#queue.length) {
      this.#queue = this.#queue.slice(this.#head);
      this.#head = 0;
    }
    if (!this.#blocked) this.#flushBuffer();
  }

  /** Throws away what is queued. */
  clear(): void {
    for (const entry of this.#queue.slice(this.#head)) {
      if (!(entry instanceof ProxyState)) closeFds(entry);
    }
    this.#queue = [];
    this.#head = 0;
    this.#blocked = false;
  }

  #flushBuffer(): boolean {
    if (this.#bufferedBytes === 0) return true;
    this.#blocked = !this.#display.flush();
    if (!this.#blocked) this.#bufferedBytes = this.#bufferedFds = 0;
    return !this.#blocked;
  }

  #makeRoom({ size, message }: Request): boolean {
    const fits =
      this.#bufferedBytes + size <= MAX_MESSAGE_SIZE && this.#bufferedFds + message.fdSlots.length <= MAX_FDS;
    if (fits) return true;
    if (!this.#flushBuffer()) return false;
    this.#onBurst();
    return true;
  }

  #marshal({ target, message, args, created, size }: Request): void {
    const writer = this.#writer;
    writer.reset();
    let index = 0;
    for (const { kind } of message.parameters) {
      const value = args[index];
      if (value === null || kind === 'n') writer.pointer(index, 0);
      else if (kind === 'o') writer.pointer(index, stateOf(value)?.address ?? 0);
      else if (kind === 's') writer.string(index, value as string);
      else if (kind === 'a') writer.array(index, value as Uint8Array);
      else writer.integer(index, kind === 'f' ? toFixed(value as number) : (value as number));
      index++;
    }
    this.#bufferedBytes += size;
    this.#bufferedFds += message.fdSlots.length;

    const table = created ? interfaceAddress(created.descriptor) : 0;
    const { version } = created ?? target;
    const address = this.#display.marshal(target.address, message.opcode, writer.address, table, version);
    if (!created) return;
    if (address === 0) throw new Error(`${message.label}: libwayland could not make the object`);
    this.#objects.attach(created, address);
  }
}

/** Copies what the caller may change or close: its arrays and descriptors. */
function retain(request: Request): Request {
  const args = request.args.map((arg) => (arg instanceof Uint8Array ? new Uint8Array(arg) : arg));
  const copies: number[] = [];
  try {
    for (const slot of request.message.fdSlots) {
      copies.push((args[slot] = duplicateFd(args[slot] as number)));
    }
  } catch (cause) {
    copies.forEach(closeFd);
    throw new Error(`${request.message.label}: ${(cause as Error).message}`, { cause });
  }
  return { ...request, args };
}

function closeFds({ message, args }: Request): void {
  for (const slot of message.fdSlots) closeFd(args[slot] as number);
}
