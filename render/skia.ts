import { createRequire } from 'node:module';
import type { CanvasKit } from 'canvaskit-wasm';

/** The allocator and heap that Emscripten exports but CanvasKit's typings leave out. */
export interface SkiaHeap {
  /** The whole heap. A new array replaces it whenever the heap grows. */
  readonly HEAPU8: Uint8Array;
  /** Returns the offset of a new block, or 0 if there is no room. */
  _malloc(bytes: number): number;
  /** Frees a block from `_malloc`. */
  _free(offset: number): void;
}

let loaded: (CanvasKit & SkiaHeap) | undefined;
let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  // `require` spares Node from scanning the CommonJS bundle for named exports.
  const init = createRequire(import.meta.url)('canvaskit-wasm') as () => Promise<CanvasKit & SkiaHeap>;
  loaded = await init();
}

/** Loads CanvasKit. Later calls share the first one's work. */
export function loadSkia(): Promise<void> {
  return (loading ??= load());
}

function instance(): CanvasKit & SkiaHeap {
  if (!loaded)
    throw new Error(
      'The drawing engine is not loaded yet: await App.start() first. With no display, use PdfDC.create() or SvgDC.create().',
    );
  return loaded;
}

/** The loaded CanvasKit. Throws until `loadSkia` has finished. */
export function skia(): CanvasKit {
  return instance();
}

/** CanvasKit's heap. Throws until `loadSkia` has finished. */
export function skiaHeap(): SkiaHeap {
  return instance();
}

/** The size of the WebAssembly heap, which never shrinks; 0 before it is loaded. */
export function heapBytes(): number {
  return loaded?.HEAPU8.length ?? 0;
}
