import { NativeBlock, pointerSize, readBytes, readString } from './memory.js';

/** The most bytes that one message may take, and the size of libwayland's output buffer. */
export const MAX_MESSAGE_SIZE = 4096;

/** The most arguments that libwayland allows in one message. */
export const MAX_ARGUMENTS = 20;

/**
 * Fills a reusable array of `union wl_argument`, with no native call. The caller has checked
 * that the message fits in {@link MAX_MESSAGE_SIZE}.
 */
export class ArgumentWriter {
  readonly #word = pointerSize();
  // Each argument has its slot and, at most, a `struct wl_array` and alignment padding.
  readonly #block = new NativeBlock(MAX_ARGUMENTS * 5 * this.#word + MAX_MESSAGE_SIZE);
  #free = 0;

  /** The address of the argument array. */
  get address(): number {
    return this.#block.address;
  }

  /** Starts a new message. */
  reset(): void {
    this.#free = MAX_ARGUMENTS * this.#word;
  }

  /** Writes a signed or unsigned 32-bit integer. */
  integer(index: number, value: number): void {
    this.#block.bytes.writeInt32LE(value | 0, index * this.#word);
  }

  /** Writes a proxy's address, or 0 for any null. */
  pointer(index: number, address: number): void {
    this.#block.setPointer(index * this.#word, address);
  }

  /** Writes a string as UTF-8. */
  string(index: number, text: string): void {
    const { bytes, address } = this.#block;
    this.pointer(index, address + this.#free);
    this.#free += bytes.write(text, this.#free);
    bytes[this.#free++] = 0;
  }

  /** Writes a `struct wl_array` and a copy of its data. */
  array(index: number, data: Uint8Array): void {
    const block = this.#block;
    const word = this.#word;
    const header = Math.ceil(this.#free / word) * word;
    const body = header + 3 * word;
    block.setPointer(header, data.length);
    block.setPointer(header + word, data.length);
    block.setPointer(header + 2 * word, block.address + body);
    block.bytes.set(data, body);
    this.pointer(index, block.address + header);
    this.#free = body + data.length;
  }
}

/** Reads an event's array of `union wl_argument`, while libwayland's dispatch call lasts. */
export class ArgumentReader {
  readonly #word = pointerSize();
  readonly #block = new NativeBlock(MAX_ARGUMENTS * this.#word);
  readonly #arrayHeader = new NativeBlock(3 * this.#word);

  /** Fetches all the slots in one native call. */
  load(address: number, count: number): void {
    if (count > 0) this.#block.copyFrom(address, count * this.#word);
  }

  /** Reads a signed 32-bit integer. */
  int(index: number): number {
    return this.#block.bytes.readInt32LE(index * this.#word);
  }

  /** Reads a proxy's address; 0 for null. */
  pointer(index: number): number {
    return this.#block.getPointer(index * this.#word);
  }

  /** Copies out a string. */
  string(index: number): string | null {
    return readString(this.pointer(index));
  }

  /** Copies out an array. */
  array(index: number): Uint8Array {
    const address = this.pointer(index);
    if (address === 0) return new Uint8Array(0);
    const header = this.#arrayHeader;
    header.copyFrom(address, 3 * this.#word);
    return readBytes(header.getPointer(2 * this.#word), header.getPointer(0));
  }
}
