import { fstatSync, writeFile } from 'node:fs';
import type { Socket, SocketConstructorOpts } from 'node:net';
import { closeFd, createPipe } from '../../../ffi/libc.js';

/** The bounds on every transfer with another program. */
export const transferLimits = { maxBytes: 128 * 1024 * 1024, timeout: 10_000 };

/** Beyond this, the oldest reader is dropped, so that stalled ones cannot use up our descriptors. */
const MAX_READERS = 64;

/** Data could not be read from another program. */
export class TransferError extends Error {
  override readonly name = 'TransferError';

  constructor(
    /** Why it failed. */
    readonly code: 'too-large' | 'timeout' | 'interrupted',
    message: string,
  ) {
    super(message);
  }
}

/** Our own data, by MIME type, best first. */
export type Payload = ReadonlyMap<string, Uint8Array>;

/** Data that can be read, whoever has it. */
export interface Content {
  readonly types: readonly string[];
  read(type: string): Promise<Uint8Array>;
}

/** Our own data as content, with no pipe in between. */
export function contentOf(payload: Payload): Content {
  return { types: [...payload.keys()], read: (type) => Promise.resolve(new Uint8Array(payload.get(type) ?? [])) };
}

/** The pipes of one connection, which Node's event loop serves. */
export class Transfers {
  readonly #incoming = new Set<Socket>();
  readonly #outgoing = new Set<Socket>();

  /** Whether another program is reading from us. */
  get isSending(): boolean {
    return this.#outgoing.size > 0;
  }

  /** Reads an offer's data to its end. */
  receive(offer: { receive(type: string, fd: number): void }, type: string): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      const { maxBytes, timeout } = transferLimits;
      const socket = openSocket({ fd: requestPipe(offer, type), readable: true, writable: false });
      const fail = (code: TransferError['code'], reason: string): void => {
        reject(new TransferError(code, `Could not read ${type} from the other program: ${reason}`));
        socket.destroy();
      };
      const chunks: Buffer[] = [];
      let size = 0;
      track(this.#incoming, socket);
      socket.setTimeout(timeout, () =>
        fail('timeout', `it sent nothing for ${timeout} ms. To wait longer, use setTransferLimits({ timeout })`),
      );
      socket.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= maxBytes) chunks.push(chunk);
        else fail('too-large', `it is over ${maxBytes} bytes. To take more, use setTransferLimits({ maxBytes })`);
      });
      socket.on('end', () => {
        resolve(Buffer.concat(chunks));
        socket.destroy();
      });
      socket.on('error', (error) => fail('interrupted', error.message));
      socket.on('close', () => fail('interrupted', 'the connection to the compositor ended'));
    });
  }

  /** Writes the bytes and closes the descriptor. How the reader fares is its own affair. */
  send(fd: number, bytes: Uint8Array | undefined): void {
    if (!bytes?.length) return closeFd(fd);
    // A file cannot be polled, and never waits for a reader.
    if (fstatSync(fd).isFile()) return writeFile(fd, bytes, () => closeFd(fd));
    let socket: Socket;
    try {
      socket = openSocket({ fd, readable: false, writable: true });
    } catch {
      return closeFd(fd);
    }
    const end = (): void => void socket.destroy();
    const readers = [...this.#outgoing].filter(({ destroyed }) => !destroyed);
    if (readers.length >= MAX_READERS) readers[0]?.destroy();
    track(this.#outgoing, socket);
    socket.on('error', end).setTimeout(transferLimits.timeout, end).write(bytes, end);
  }

  /** Ends every transfer. */
  dispose(): void {
    for (const socket of [...this.#incoming, ...this.#outgoing]) socket.destroy();
  }
}

/** Node's network code is loaded on first use, to keep it out of start-up. */
function openSocket(options: SocketConstructorOpts): Socket {
  return new (process.getBuiltinModule('node:net').Socket)(options);
}

function track(sockets: Set<Socket>, socket: Socket): void {
  sockets.add(socket);
  socket.on('close', () => sockets.delete(socket));
}

/** Asks for the data, and returns the descriptor that it will come from. */
function requestPipe(offer: { receive(type: string, fd: number): void }, type: string): number {
  const [read, write] = createPipe();
  try {
    offer.receive(type, write);
    return read;
  } catch (error) {
    closeFd(read);
    throw error;
  } finally {
    closeFd(write);
  }
}
