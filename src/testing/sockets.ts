import { connect } from 'node:net';

const TIMEOUT = 30_000;

/** One short conversation on a Unix socket. */
export interface Conversation {
  /** Sends bytes. */
  write(bytes: Uint8Array): void;
  /** Waits for exactly this many bytes. */
  read(length: number): Promise<Buffer>;
}

/** Connects, runs `talk`, and hangs up. `peer` names the other end in errors. */
export async function converse(path: string, peer: string, talk: (line: Conversation) => Promise<void>): Promise<void> {
  const socket = connect(path);
  socket.setTimeout(TIMEOUT, () => socket.destroy(new Error(`${peer} gave no answer in ${TIMEOUT} ms.`)));
  const chunks = socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let pending = Buffer.alloc(0);
  try {
    await talk({
      write: (bytes) => void socket.write(bytes),
      async read(length) {
        const parts: Buffer[] = [pending];
        for (let count = pending.length; count < length; count += parts.at(-1)!.length) {
          const { value } = await chunks.next();
          if (!value) throw new Error(`${peer} hung up.`);
          parts.push(value);
        }
        if (parts.length > 1) pending = Buffer.concat(parts);
        const bytes = pending.subarray(0, length);
        pending = pending.subarray(length);
        return bytes;
      },
    });
  } finally {
    socket.destroy();
  }
}

/** Resolves once a compositor has gone round its event loop, and so has read whatever was waiting for it. */
export function roundtrip(socketPath: string): Promise<void> {
  return converse(socketPath, 'The compositor', async (line) => {
    // wl_display.sync: object 1, 12 bytes with opcode 0, new callback 2.
    line.write(new Uint8Array(Uint32Array.of(1, 12 << 16, 2).buffer));
    await line.read(12);
  });
}
