/** Keeps down the memory that files and dropped pictures hold, of which V8 would let hundreds of MiB gather. */
import type { MessagePort } from 'node:worker_threads';

/** A collection is asked for each time that this much has been loaded. */
const BYTES_PER_COLLECTION = 12 * 2 ** 20;
/** V8 starts to collect once the memory of array buffers has grown by 64 MiB. */
const BALLAST = 65 * 2 ** 20;

let closedPort: MessagePort | undefined;
let loaded = 0;

/** Frees the memory of bytes that nothing else will read, unless they are only a part of their buffer. */
export function freeNow({ buffer, length }: Uint8Array): void {
  if (length !== buffer.byteLength) return;
  if (!closedPort) (closedPort = new MessageChannel().port1).close();
  closedPort.postMessage(null, [buffer as ArrayBuffer]);
}

/**
 * Has V8 start an incremental collection. Node's direct ways need a flag, and stop the program for the whole of it.
 * The buffer is never touched, so it takes addresses but no memory, and goes in the collection that it causes.
 */
export function promptCollection(): void {
  try {
    new ArrayBuffer(BALLAST);
  } catch {
    // Out of addresses: V8 has collected already, in trying.
  }
}

/** Counts a loaded picture, and now and then has V8 look for dropped ones, whose pixels it cannot see. */
export function noteLoaded(bytes: number): void {
  if ((loaded += bytes) < BYTES_PER_COLLECTION) return;
  loaded = 0;
  promptCollection();
}
