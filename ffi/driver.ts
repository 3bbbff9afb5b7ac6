/**
 * The C types that cross the seam. `pointer` is an address as a number, with 0 for NULL. `buffer`
 * passes the memory of a typed array for the length of the call. `long` and `size` are as wide as
 * a pointer.
 */
export type NativeType = 'void' | 'int' | 'uint' | 'long' | 'size' | 'double' | 'pointer' | 'string' | 'buffer';

/** A type that a function can return. */
export type ResultType = Exclude<NativeType, 'buffer'>;

/** A type that a function can take. */
export type ParameterType = Exclude<NativeType, 'void'>;

/** A type that a callback can take. */
export type NumericType = Exclude<ParameterType, 'string' | 'buffer'>;

/** A bound C function, before its signature is applied. */
export type NativeFunction = (...args: never[]) => unknown;

/** An open shared library. */
export interface DriverLibrary {
  /** Binds one function. Throws if the library lacks it. */
  bind(name: string, result: ResultType, parameters: readonly ParameterType[]): NativeFunction;
}

/** A level-triggered watch on a descriptor, on Node's own event loop. */
export interface DriverPoll {
  /** Starts the watch, or changes it. Readability is always watched. */
  start(writable: boolean): void;
  /** Sets whether the watch keeps the process alive. */
  setRef(keepAlive: boolean): void;
  /** Ends the watch for good. The descriptor stays open. */
  close(): void;
}

/** Everything that Wayframe needs from an FFI package. */
export interface Driver {
  /** The value of `WAYFRAME_FFI` that picks this driver. */
  readonly name: 'koffi' | 'ffi-napi';
  /** The size of a C pointer in bytes. */
  readonly pointerSize: number;
  /** Opens a shared library for the life of the process. Throws if it cannot be loaded. */
  open(soname: string): DriverLibrary;
  /** Makes a C function pointer that lasts as long as the process. `body` must not throw. */
  callback(
    result: 'void' | 'int',
    parameters: readonly NumericType[],
    body: (...args: number[]) => number | undefined,
  ): number;
  /** The address of the first byte of a view. */
  addressOf(view: ArrayBufferView): number;
  /** A view of native memory. `address` and `length` are not 0. */
  viewOf(address: number, length: number): Uint8Array;
  /** Copies out a NUL-terminated UTF-8 string. `address` is not 0. */
  readString(address: number): string;
  /** The `errno` that the last call left. */
  errno(): number;
  /** Makes a stopped watch. `ready` may run outside Node's callback scope and must not throw. */
  poll(fd: number, ready: () => void): DriverPoll;
}
