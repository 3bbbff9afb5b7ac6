import { createRequire } from 'node:module';
import type { Driver, DriverLibrary, NativeType } from '../driver.js';
import { createUvPoller } from './uv-poll.js';

/** The part of `@2060.io/ffi-napi` in use. It is an optional peer, so its types may be absent. */
interface Ffi {
  DynamicLibrary: new (path: string | null) => { get(symbol: string): Buffer };
  ForeignFunction(code: Buffer, result: string, types: string[]): (...args: unknown[]) => unknown;
  Callback(result: string, types: string[], body: (...args: number[]) => unknown): Buffer;
  errno(): number;
}

/** The part of `@2060.io/ref-napi` in use. */
interface Ref {
  sizeof: { pointer: number };
  address(buffer: Buffer): number;
  readPointer(buffer: Buffer, offset: number, length: number): Buffer;
  readCString(buffer: Buffer, offset: number): string;
}

function loadPackages(): [Ffi, Ref] {
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) {
    throw new Error('The ffi-napi driver runs on the main thread only. Unset WAYFRAME_FFI.');
  }
  const require = createRequire(import.meta.url);
  try {
    return [require('@2060.io/ffi-napi') as Ffi, require('@2060.io/ref-napi') as Ref];
  } catch (cause) {
    throw new Error(
      'WAYFRAME_FFI=ffi-napi needs two optional packages that could not be loaded. Run ' +
        '`npm install @2060.io/ffi-napi @2060.io/ref-napi`, or unset WAYFRAME_FFI to use koffi.',
      { cause },
    );
  }
}

/** Loads ffi-napi and ref-napi. */
export function createFfiNapiDriver(): Driver {
  const [ffi, ref] = loadPackages();
  const pointerSize = ref.sizeof.pointer;
  const word = pointerSize === 8 ? 'int64' : 'int32';
  const types: Record<NativeType, string> = {
    void: 'void',
    int: 'int32',
    uint: 'uint32',
    long: word,
    size: `u${word}`,
    double: 'double',
    pointer: `u${word}`,
    string: 'string',
    buffer: 'pointer',
  };
  const spell = (list: readonly NativeType[]): string[] => list.map((type) => types[type]);

  // ffi-napi frees a callback's code when its Buffer is collected.
  const callbacks: Buffer[] = [];
  const cell = Buffer.alloc(8);

  function bufferAt(address: number, length: number): Buffer {
    cell.writeBigUInt64LE(BigInt(address));
    return ref.readPointer(cell, 0, length);
  }

  function open(soname: string | null): DriverLibrary {
    const library = new ffi.DynamicLibrary(soname);
    return {
      bind(name, result, parameters) {
        const call = ffi.ForeignFunction(library.get(name), types[result], spell(parameters));
        if (!parameters.includes('buffer')) return call;
        return (...args: unknown[]) =>
          call(...args.map((value) => (ArrayBuffer.isView(value) ? asBuffer(value) : value)));
      },
    };
  }

  const callback: Driver['callback'] = (result, parameters, body) => {
    const code = ffi.Callback(types[result], spell(parameters), body);
    callbacks.push(code);
    return ref.address(code);
  };

  let poller: Driver['poll'] | undefined;
  return {
    name: 'ffi-napi',
    pointerSize,
    open,
    callback,
    addressOf: (view) => ref.address(asBuffer(view)),
    viewOf(address, length) {
      const buffer = bufferAt(address, length);
      return new Uint8Array(buffer.buffer, buffer.byteOffset, length);
    },
    readString: (address) => ref.readCString(bufferAt(address, 1), 0),
    errno: () => ffi.errno(),
    poll(fd, ready) {
      poller ??= createUvPoller(open(null), callback, ref.address(new ffi.DynamicLibrary(null).get('free')));
      return poller(fd, ready);
    },
  };
}

function asBuffer(view: ArrayBufferView): Buffer {
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}
