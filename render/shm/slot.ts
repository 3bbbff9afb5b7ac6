import { closeFd, createSealedMemfd, mapShared, unmap } from '../../ffi/libc.js';
import { viewOf } from '../../ffi/memory.js';
import type { WlBuffer, WlShmPool } from '../../protocols/generated/wayland.js';
import { sameSize, type Size } from '../geometry.js';
import { Region } from '../region.js';
import type { ShmContext } from './context.js';
import { MEMFD_NAME } from './heap-block.js';
import { PixelStore } from './pixel-store.js';

/** A file mapped outside CanvasKit's heap, for the modes that copy. */
class Mapping {
  readonly words: Uint32Array;
  readonly #address: number;

  constructor(fd: number, capacity: number) {
    this.#address = mapShared(fd, capacity);
    const bytes = viewOf(this.#address, capacity);
    this.words = new Uint32Array(bytes.buffer, bytes.byteOffset, capacity / 4);
  }

  dispose(): void {
    unmap(this.#address, this.words.byteLength);
  }
}

/** One buffer of a swapchain. Its memory and pool outlive changes of size and format, and it keeps no descriptor. */
export class Slot {
  /** Our side of the shared memory: inside CanvasKit's heap in direct mode, else outside. */
  readonly memory: PixelStore | Mapping;
  /** Where the memory differs from the last finished frame. */
  stale = Region.EMPTY;
  /** The number of the last frame that it showed. */
  lastFrame = 0;
  readonly #context: ShmContext;
  readonly #onRelease: () => void;
  readonly #pool: WlShmPool;
  #buffer: { proxy: WlBuffer; size: Size; opaque: boolean } | undefined;
  #held = false;

  /** Allocates `capacity` bytes, which must be whole pages. Leaves nothing behind if it throws. */
  constructor(
    context: ShmContext,
    readonly capacity: number,
    onRelease: () => void,
  ) {
    this.#context = context;
    this.#onRelease = onRelease;
    const fd = createSealedMemfd(MEMFD_NAME, capacity);
    let memory: PixelStore | Mapping | undefined;
    try {
      memory = context.mode === 'direct' ? new PixelStore(capacity) : new Mapping(fd, capacity);
      if (memory instanceof PixelStore) memory.share(fd);
      this.#pool = context.shm.createPool(fd, capacity);
      this.memory = memory;
    } catch (error) {
      memory?.dispose();
      throw error;
    } finally {
      closeFd(fd);
    }
  }

  /** Whether the compositor may be reading the memory. */
  get held(): boolean {
    return this.#held;
  }

  /** The memory as a buffer for the compositor, which holds it from now until it sends a release. */
  lend(size: Size, opaque: boolean): WlBuffer {
    if (this.#buffer?.opaque !== opaque || !sameSize(this.#buffer.size, size)) {
      this.#buffer?.proxy.dispose();
      const proxy = this.#pool.createBuffer(0, size.width, size.height, size.width * 4, this.#context.format(opaque));
      proxy.on('release', () => {
        this.#held = false;
        this.#onRelease();
      });
      this.#buffer = { proxy, size, opaque };
    }
    this.#held = true;
    return this.#buffer.proxy;
  }

  /** Frees everything. Safe while held: the compositor has its own mapping, and nothing writes to it again. */
  dispose(): void {
    this.memory.dispose();
    this.#buffer?.proxy.dispose();
    this.#pool.dispose();
  }
}
