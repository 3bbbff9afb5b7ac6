import { driver } from '../../ffi/active-driver.js';
import { addressOf } from '../../ffi/memory.js';
import { libpixman } from '../../ffi/pixman.js';
import { skiaHeap } from '../skia.js';

/** The functions of pixman. */
export type Pixman = ReturnType<typeof libpixman.load>;

/** How many pixels a plain loop blends in the time that each driver takes to make a call. */
const CALL_COST = { koffi: 64, 'ffi-napi': 16384 } as const;

let library: Pixman | null | undefined;
let callCost = 0;
let knownHeap: Uint8Array | undefined;
let knownAddress = 0;

/** Turns pixman on or off, whatever `WAYFRAME_PIXMAN` says. With no argument, that variable decides again. */
export function usePixman(enabled = process.env.WAYFRAME_PIXMAN !== '0'): Pixman | null {
  callCost = CALL_COST[driver().name];
  return (library = enabled ? libpixman.tryLoad() : null);
}

/** Pixman, or null if it is absent or turned off. It is loaded on first use. */
export function pixman(): Pixman | null {
  return library === undefined ? usePixman() : library;
}

/** Pixman, if one call to it beats a plain loop that blends this many pixels. */
export function pixmanFor(pixels: number): Pixman | null {
  const functions = pixman();
  return pixels >= callCost ? functions : null;
}

/** The native address of the WebAssembly heap. A 32-bit runtime may move the heap when it grows. */
export function heapAddress(): number {
  const heap = skiaHeap().HEAPU8;
  if (heap !== knownHeap) knownAddress = addressOf((knownHeap = heap).subarray(0, 1));
  return knownAddress;
}

/** Describes native memory to pixman, which neither copies nor frees it. Release it with `pixman_image_unref`. */
export function createImage(format: number, width: number, height: number, address: number, stride: number): number {
  const image = libpixman.load().pixman_image_create_bits(format, width, height, address, stride);
  if (image === 0) throw new Error(`Cannot draw on ${width}×${height} pixels: the process is out of memory.`);
  return image;
}
