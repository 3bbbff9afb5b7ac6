import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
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

declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  instantiate(module: object, imports: object): Promise<object>;
};

let loaded: (CanvasKit & SkiaHeap) | undefined;
let loading: Promise<void> | undefined;

/**
 * CanvasKit's loader has no option for a compiled module: it would read the file late, and copy it. So it runs in a
 * scope where reading gives nothing and instantiating gives our module. Its version is pinned.
 */
function runLoader(script: string, compiled: Promise<object>): Promise<CanvasKit & SkiaHeap> {
  const instantiate = async (_bytes: unknown, imports: object): Promise<object> => ({
    instance: await WebAssembly.instantiate(await compiled, imports),
  });
  const scope = {
    module: { exports: {} },
    exports: {},
    require: (): object => ({ readFileSync: () => [] }),
    __dirname: '',
    WebAssembly: { __proto__: WebAssembly, instantiate },
  };
  const run = compileFunction(readFileSync(script, 'utf8'), Object.keys(scope), { filename: script });
  Reflect.apply(run, undefined, Object.values(scope));
  return (scope.module.exports as () => Promise<CanvasKit & SkiaHeap>)();
}

async function load(): Promise<void> {
  const script = createRequire(import.meta.url).resolve('canvaskit-wasm');
  const bytes = readFileSync(script.replace(/js$/, 'wasm'));
  loaded = await runLoader(script, WebAssembly.compile(bytes));
  // V8 has its own copy. Handed to a young object, ours goes with the next minor collection instead of a full one.
  // Freeing it before the compilation ends makes glibc hold on to more than that saves.
  structuredClone(bytes.buffer, { transfer: [bytes.buffer as ArrayBuffer] });
}

/** Loads CanvasKit, which compiles on other threads from this call on. Later calls share the first one's work. */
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
