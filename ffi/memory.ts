import { driver } from './active-driver.js';
import { defineLibrary } from './library.js';

const libc = defineLibrary(
  { soname: 'libc.so.6', debianPackage: 'libc6' },
  { memcpy: ['void', 'pointer', 'pointer', 'size'] },
);

/** The size of a C pointer in bytes. */
export function pointerSize(): number {
  return driver().pointerSize;
}

/** The address of a view's first byte. It holds for as long as the view's buffer is alive. */
export function addressOf(view: ArrayBufferView): number {
  // V8 keeps a small typed array in its moving heap until the buffer is asked for.
  return view.buffer.byteLength === 0 ? 0 : driver().addressOf(view);
}

/** A view of native memory, with no copy. It must not be used once the memory is gone. */
export function viewOf(address: number, length: number): Uint8Array {
  if (length === 0) return new Uint8Array(0);
  if (!(address > 0 && length > 0)) {
    throw new RangeError(`viewOf: cannot view ${length} bytes at address ${address}`);
  }
  return driver().viewOf(address, length);
}

/** Copies native memory into a new array. */
export function readBytes(address: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  if (length > 0) libc.load().memcpy(addressOf(bytes), address, length);
  return bytes;
}

/** Copies out a NUL-terminated UTF-8 string; null for NULL. */
export function readString(address: number): string | null {
  return address === 0 ? null : driver().readString(address);
}

/**
 * Zeroed memory at a fixed address, for C structs and out-parameters. Reading and writing it
 * costs no native call. It is freed when collected, so hold it for as long as C does.
 */
export class NativeBlock {
  /** The block's memory. */
  readonly bytes: Buffer;
  /** The address of its first byte. */
  readonly address: number;
  readonly #wide = pointerSize() === 8;

  constructor(size: number) {
    this.bytes = Buffer.from(new ArrayBuffer(size));
    this.address = addressOf(this.bytes);
  }

  /** Reads a pointer or a `size_t`. */
  getPointer(offset: number): number {
    const low = this.bytes.readUInt32LE(offset);
    return this.#wide ? low + this.bytes.readUInt32LE(offset + 4) * 2 ** 32 : low;
  }

  /** Writes a pointer or a `size_t`. */
  setPointer(offset: number, value: number): void {
    this.bytes.writeUInt32LE(value >>> 0, offset);
    if (this.#wide) this.bytes.writeUInt32LE(Math.floor(value / 2 ** 32), offset + 4);
  }

  /** Fills the start of the block from native memory, in one call. */
  copyFrom(address: number, length: number): void {
    if (length > this.bytes.length) {
      throw new RangeError(`copyFrom: ${length} bytes do not fit in ${this.bytes.length}`);
    }
    libc.load().memcpy(this.address, address, length);
  }
}
