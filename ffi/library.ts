import { driver } from './active-driver.js';
import type { NativeFunction, NativeType, ParameterType, ResultType } from './driver.js';
import { installCommands } from './packages.js';

/** A C function's result type, then its parameter types. */
export type Signature = readonly [ResultType, ...ParameterType[]];

type Value<T extends NativeType> = T extends 'string'
  ? string | null
  : T extends 'buffer'
    ? ArrayBufferView | null
    : number;

type Values<P extends readonly NativeType[]> = { -readonly [I in keyof P]: Value<P[I]> };

type Bound<S> = S extends readonly [infer R extends ResultType, ...infer P extends ParameterType[]]
  ? R extends 'void'
    ? (...args: Values<P>) => void
    : (...args: Values<P>) => Value<R>
  : never;

/** The typed functions that a table of signatures describes. */
export type Functions<Table> = { readonly [Name in keyof Table]: Bound<Table[Name]> };

/** Where a shared library comes from. */
export interface LibrarySource {
  /** The name that the dynamic linker knows, such as `libpixman-1.so.0`. */
  readonly soname: string;
  /** The Debian package that holds it. `packages.ts` has its other names. */
  readonly debianPackage: string;
}

/** A shared library that is opened on first use. */
export interface Library<Table> extends LibrarySource {
  /** The library's functions. Throws {@link MissingLibraryError} if it is absent or too old. */
  load(): Functions<Table>;
  /** The library's functions, or null if it is absent or too old. */
  tryLoad(): Functions<Table> | null;
}

/** A system library is not installed, or lacks a function that Wayframe calls. */
export class MissingLibraryError extends Error {
  override readonly name = 'MissingLibraryError';
  /** The library that was tried. */
  readonly soname: string;
  /** The Debian package that holds it. */
  readonly debianPackage: string;

  /** @internal */
  constructor(source: LibrarySource, problem: string, cause: unknown) {
    super(`${source.soname} ${problem}. Run ${installCommands(source.debianPackage)}.`, { cause });
    this.soname = source.soname;
    this.debianPackage = source.debianPackage;
  }
}

/**
 * Declares a library, one line for each function. Nothing is loaded until it is used.
 *
 * @example
 * const libm = defineLibrary(
 *   { soname: 'libm.so.6', debianPackage: 'libc6' },
 *   { pow: ['double', 'double', 'double'] },
 * );
 * libm.load().pow(2, 10);
 */
export function defineLibrary<const Table extends Record<string, Signature>>(
  source: LibrarySource,
  table: Table,
): Library<Table> {
  let outcome: Functions<Table> | MissingLibraryError | undefined;
  let functions: Functions<Table> | undefined;

  function tryLoad(): Functions<Table> | null {
    outcome ??= bindAll(source, table);
    return outcome instanceof MissingLibraryError ? null : (functions = outcome);
  }

  function load(): Functions<Table> {
    const loaded = functions ?? tryLoad();
    if (!loaded) throw outcome as MissingLibraryError;
    return loaded;
  }

  return { ...source, load, tryLoad };
}

function bindAll<Table extends Record<string, Signature>>(
  source: LibrarySource,
  table: Table,
): Functions<Table> | MissingLibraryError {
  const ffi = driver();
  let problem = 'could not be loaded';
  try {
    const library = ffi.open(source.soname);
    const entries = Object.entries(table).map(([name, [result, ...parameters]]): [string, NativeFunction] => {
      problem = `is too old: it has no ${name}`;
      return [name, library.bind(name, result, parameters)];
    });
    return Object.fromEntries(entries) as Functions<Table>;
  } catch (cause) {
    return new MissingLibraryError(source, problem, cause);
  }
}
