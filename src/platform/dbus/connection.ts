import { Socket } from 'node:net';
import dbus, { type DBusConnection, type Message } from 'dbus-native';
import { connectUnixSocket } from '../../../ffi/libc.js';
import { sendWithDescriptors } from '../../../ffi/send-descriptors.js';
import { Signal } from '../../base/signal.js';

const [METHOD_CALL, METHOD_RETURN, ERROR, SIGNAL] = [1, 2, 3, 4];
const NO_REPLY_EXPECTED = 1;

/** The flag that keeps a call from starting its service. */
export const NO_AUTO_START = 2;

/** The longest string that is sent, in UTF-16 units; the rest is cut off. Well inside a bus's limit on messages. */
export const MAX_STRING_LENGTH = 4 * 2 ** 20;

/** A bus that lets this many bytes pile up, or takes none for this many milliseconds, is hung, and is left. */
const MAX_BACKLOG = 64 * 2 ** 20;
const MAX_STALL = 5000;

/** The most descriptors that the kernel passes at once. */
const MAX_DESCRIPTORS = 253;

/** An interface of an object of a service. */
export type Remote = Readonly<Pick<Message, 'destination' | 'path' | 'interface' | 'flags'>>;

/** The bus itself. */
export const DAEMON: Remote = {
  destination: 'org.freedesktop.DBus',
  path: '/org/freedesktop/DBus',
  interface: 'org.freedesktop.DBus',
};

/** A signature and its values. */
export type Body = readonly [signature: string, values: unknown[]];

/** An error for the caller. `kind` is the last part of a standard D-Bus error's name. */
export class CallError extends Error {
  constructor(
    readonly kind: string,
    message: string,
  ) {
    super(message);
  }
}

/** A service's error reply. */
export class Refusal extends Error {
  /** Whether the service forbids the thing, rather than being unable to do it. */
  readonly isForbidden: boolean;

  constructor(member: string, errorName: string) {
    super(`${member}: ${errorName}`);
    this.isForbidden = /\.(NotAllowed|AccessDenied)$/.test(errorName);
  }
}

/** Makes all strings fit for the bus. A NUL becomes U+FFFD, as a lone surrogate does in UTF-8, so offsets hold. */
function toWire(value: unknown): unknown {
  if (typeof value === 'string') return value.slice(0, MAX_STRING_LENGTH).replaceAll('\0', '\ufffd');
  return Array.isArray(value) ? value.map(toWire) : value;
}

/** A connection to a message bus. Only `hold` keeps the process alive. Variants go out as `[signature, value]` and come in bare. */
export class Connection {
  /** Our unique name, once `greet` has resolved. */
  name = '';
  /** Sent once, however the connection ends. */
  readonly closed = new Signal();
  /** Answers a method call, or throws. */
  answer: (call: Message) => Body = () => {
    throw new CallError('UnknownObject', 'Nothing is served here');
  };
  readonly #signals = new Signal<[Message]>();
  readonly #socket: Socket;
  readonly #wire: DBusConnection;
  readonly #pending = new Map<number, (reply: Message | null) => void>();
  #serial = 0;
  #stallCheck: NodeJS.Timeout | undefined;
  #holds = 0;

  private constructor(fd: number) {
    this.#socket = new Socket({ fd, readable: true, writable: true }).unref();
    const writeWithFds = (bytes: Buffer, fds: number[]): boolean => {
      if (this.#socket.writableLength > 0) throw new Error('The bus is too busy to take a descriptor');
      const sent = sendWithDescriptors(fd, bytes, fds);
      return sent === bytes.length || this.#socket.write(bytes.subarray(sent));
    };
    const stream = Object.assign(this.#socket, { writeWithFds });
    this.#wire = dbus.createConnection({ stream, authMethods: ['EXTERNAL'], plainValues: true });
    // Node discards descriptors that come in, and the library hangs up if a message lacks its own, so it gets stand-ins.
    this.#wire.once('message', () => stream.emit('fds', new Array<number>(MAX_DESCRIPTORS).fill(-1)));
    this.#wire.on('message', (message) => {
      if (message.fds) stream.emit('fds', message.fds);
      this.#receive(message);
    });
    this.#wire.on('error', () => this.close());
    this.#wire.on('end', () => this.close());
    this.#socket.once('close', () => {
      clearTimeout(this.#stallCheck);
      for (const settle of this.#pending.values()) settle(null);
      this.#pending.clear();
      this.closed.emit();
    });
  }

  /** Connects to the first socket that accepts, if any does. */
  static open(sockets: readonly string[]): Connection | null {
    for (const socket of sockets) {
      try {
        // Node 20 pads an abstract name with NULs, which makes it another name.
        return new Connection(connectUnixSocket(socket));
      } catch {
        continue;
      }
    }
    return null;
  }

  /** Whether messages still flow. */
  get isOpen(): boolean {
    return !this.#socket.destroyed;
  }

  /** Joins the bus. This must be the first call. */
  async greet(): Promise<void> {
    this.name = String((await this.call(DAEMON, 'Hello'))[0]);
  }

  /** Calls a method. Rejects on an error reply, or when the connection ends. An `h` is an index into `fds`. */
  call(remote: Remote, member: string, signature = '', body: unknown[] = [], fds?: number[]): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      if (!this.isOpen) throw new Error(`${member}: the bus is gone`);
      this.#pending.set(this.#send({ ...remote, type: METHOD_CALL, member, signature, body, fds }), (reply) => {
        if (reply?.type === METHOD_RETURN) resolve(reply.body ?? []);
        else reject(reply ? new Refusal(member, reply.errorName ?? '') : new Error(`${member}: the bus is gone`));
      });
    });
  }

  /** Sends a signal. */
  emit(path: string, name: string, member: string, signature: string, body: unknown[]): void {
    this.#send({ type: SIGNAL, path, interface: name, member, signature, body });
  }

  /** Listens to a service's signals on one interface; `filter` is more terms for the match rule. Returns what stops. */
  listen(sender: string, name: string, listener: (signal: Message) => void, filter = ''): () => void {
    const stop = this.#signals.on((signal) => signal.interface === name && listener(signal));
    const rule = `type='signal',sender='${sender}',interface='${name}'${filter}`;
    this.call(DAEMON, 'AddMatch', 's', [rule]).catch(() => this.close());
    return () => {
      stop();
      this.call(DAEMON, 'RemoveMatch', 's', [rule]).catch(() => undefined);
    };
  }

  /** Reports each new owner of a name, and '' when it has none. Returns the function that stops. */
  watchOwner(name: string, listener: (owner: string) => void): () => void {
    const onSignal = ({ sender, member, body }: Message): void => {
      if (sender === DAEMON.destination && member === 'NameOwnerChanged' && body?.[0] === name)
        listener(String(body[2]));
    };
    return this.listen('org.freedesktop.DBus', 'org.freedesktop.DBus', onSignal, `,arg0='${name}'`);
  }

  /** Keeps the process alive until the function that it returns is called, once. */
  hold(): () => void {
    if (this.#holds++ === 0) this.#socket.ref();
    return () => void (--this.#holds === 0 && this.#socket.unref());
  }

  /** Disconnects, dropping what is unsent. */
  close(): void {
    this.#socket.destroy();
  }

  #send(message: Message): number {
    const serial = (this.#serial = (this.#serial % 0xffffffff) + 1);
    if (!this.isOpen) return serial;
    this.#wire.message({ ...message, serial, body: toWire(message.body) as unknown[] });
    if (this.#socket.writableLength > MAX_BACKLOG) this.close();
    else this.#stallCheck ??= this.#checkProgress();
    return serial;
  }

  /** Unsent bytes hold even an unreferenced socket's process, so they must not wait for ever. */
  #checkProgress(stuckAt = -1): NodeJS.Timeout {
    const check = (): void => {
      const { bytesWritten, writableLength } = this.#socket;
      const sent = bytesWritten - writableLength;
      this.#stallCheck = undefined;
      if (writableLength === 0) return;
      if (sent === stuckAt) this.close();
      else this.#stallCheck = this.#checkProgress(sent);
    };
    return setTimeout(check, stuckAt < 0 ? 100 : MAX_STALL).unref();
  }

  #receive(message: Message): void {
    if (!this.isOpen) return;
    if (message.type === METHOD_CALL) return this.#reply(message);
    if (message.type === SIGNAL) return this.#signals.emit(message);
    const serial = message.replySerial ?? 0;
    this.#pending.get(serial)?.(message);
    this.#pending.delete(serial);
  }

  #reply(call: Message): void {
    const send = (reply: Message): void => {
      if ((call.flags ?? 0) & NO_REPLY_EXPECTED) return;
      this.#send({ ...reply, destination: call.sender, replySerial: call.serial });
    };
    try {
      const [signature, body] = this.answer(call);
      send({ type: METHOD_RETURN, signature, body });
    } catch (error) {
      const errorName = `org.freedesktop.DBus.Error.${error instanceof CallError ? error.kind : 'Failed'}`;
      send({ type: ERROR, errorName, signature: 's', body: [error instanceof Error ? error.message : 'Failed'] });
    }
  }
}
