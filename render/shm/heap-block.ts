import { closeFd, createSealedMemfd, mapAnonymousAt, mapShared, mapSharedAt, unmap } from '../../ffi/libc.js';
import { addressOf, viewOf } from '../../ffi/memory.js';
import { skiaHeap } from '../skia.js';

/** A multiple of every page size that Linux uses, so that blocks can be mapped anywhere. */
const PAGE = 65536;

/** The name under which buffers appear in `/proc/<pid>/maps`. */
export const MEMFD_NAME = 'wayframe-buffer';

/** Rounds up to whole pages. */
export function wholePages(bytes: number): number {
  return Math.ceil(bytes / PAGE) * PAGE;
}

/** Whole pages of CanvasKit's heap, which a file can be mapped over so that Skia draws into the file. */
export class HeapBlock {
  /** Where the pages start in the heap. */
  readonly offset: number;
  #allocation: number;
  #mappedAt = 0;

  /** Allocates `capacity` bytes, which must be whole pages. */
  constructor(readonly capacity: number) {
    this.#allocation = skiaHeap()._malloc(capacity + PAGE);
    if (this.#allocation === 0) throw new Error('drawing memory is full');
    this.offset = wholePages(this.#allocation);
  }

  /** Puts the file's pages in place of the block's. The descriptor stays the caller's. */
  share(fd: number): void {
    // Noted first: a failed mapping may already have removed the pages that it was to replace.
    this.#mappedAt = this.#address();
    mapSharedAt(this.#mappedAt, this.capacity, fd);
  }

  /** Gives private pages back to the heap and frees the block. */
  dispose(): void {
    if (this.#allocation === 0) return;
    if (this.#mappedAt === this.#address()) mapAnonymousAt(this.#mappedAt, this.capacity);
    skiaHeap()._free(this.#allocation);
    this.#allocation = 0;
  }

  #address(): number {
    return addressOf(skiaHeap().HEAPU8.subarray(this.offset, this.offset + 1));
  }
}

/** Whether what Skia writes to a shared block reaches another mapping of the file, and will go on doing so. */
export function canShareHeap(): boolean {
  // Only a 64-bit runtime reserves the heap's whole range up front; elsewhere growth may move it.
  if (!/64|s390x/.test(process.arch)) return false;
  const cleanUps: (() => void)[] = [];
  try {
    const fd = createSealedMemfd(MEMFD_NAME, PAGE);
    cleanUps.push(() => closeFd(fd));
    const address = mapShared(fd, PAGE);
    cleanUps.push(() => unmap(address, PAGE));
    const block = new HeapBlock(PAGE);
    cleanUps.push(() => block.dispose());
    block.share(fd);
    skiaHeap().HEAPU8[block.offset] = 0xa5;
    return viewOf(address, PAGE)[0] === 0xa5;
  } catch {
    return false;
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
