import { createRequire } from 'node:module';
import type * as Koffi from 'koffi';
import type { Driver, DriverPoll, NativeType } from '../driver.js';

const TYPES: Record<NativeType, string> = {
  void: 'void',
  int: 'int32_t',
  uint: 'uint32_t',
  long: 'intptr_t',
  size: 'size_t',
  double: 'double',
  // As an integer, an address comes back as a number; as a pointer it would be a BigInt.
  pointer: 'uintptr_t',
  string: 'const char *',
  buffer: 'void *',
};

/** Loads koffi, the default driver. */
export function createKoffiDriver(): Driver {
  const koffi = createRequire(import.meta.url)('koffi') as typeof Koffi;
  const spell = (types: readonly NativeType[]): string[] => types.map((type) => TYPES[type]);

  return {
    name: 'koffi',
    pointerSize: koffi.sizeof('void *'),
    open(soname) {
      const library = koffi.load(soname);
      return {
        bind: (name, result, parameters) => library.func(name, TYPES[result], spell(parameters)),
      };
    },
    callback(result, parameters, body) {
      const type = koffi.pointer(koffi.proto(TYPES[result], spell(parameters)));
      return Number(koffi.register(body, type));
    },
    addressOf: (view) => Number(koffi.address(view)),
    viewOf: (address, length) => new Uint8Array(koffi.view(address, length)),
    readString: (address) => koffi.decode.string(address),
    errno: () => koffi.errno(),
    poll(fd, ready): DriverPoll {
      const handle = koffi.node.poll(fd, { readable: true }, ready);
      handle.stop();
      return {
        start: (writable) => handle.start({ readable: true, writable }, ready),
        setRef: (keepAlive) => (keepAlive ? handle.ref() : handle.unref()),
        close: () => handle.close(),
      };
    },
  };
}
