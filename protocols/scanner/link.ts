import type { Argument, Protocol } from './model.js';
import { moduleName, typeName } from './names.js';
import { SourceError } from './source-error.js';

/** Bindings that exist already, and where generated code imports them from. */
export interface Library {
  readonly specifier: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** A name that one generated module takes from another. */
export interface Import {
  readonly name: string;
  readonly specifier: string;
  readonly typeOnly: boolean;
}

/**
 * Checks every interface and enum that `protocol` refers to, and lists those that it must import. An interface is
 * looked for in the protocol itself, then in `all` the files of the scan, then in the library.
 */
export function link(protocol: Protocol, all: readonly Protocol[], library: Library | null): Import[] {
  const imports = new Map<string, Import>();

  const fail = (arg: Argument, reason: string): never => {
    throw new SourceError(protocol.file, arg.line, reason);
  };

  const resolve = (arg: Argument, interfaceName: string, enumName?: string): void => {
    const name = typeName(interfaceName, enumName);
    const typeOnly = enumName !== undefined;
    const find = (candidate: Protocol): Protocol['interfaces'][number] | undefined =>
      candidate.interfaces.find((declared) => declared.name === interfaceName);
    const [home, rival] = find(protocol) ? [protocol] : all.filter(find);
    const noEnum = `interface ${interfaceName} has no enum ${enumName}`;

    if (!home) {
      if (!library || !holdsInterface(library, interfaceName)) {
        return fail(
          arg,
          `unknown interface ${interfaceName}; scan the XML file that declares it together with this one`,
        );
      }
      if (typeOnly && typeof library.exports[name] !== 'object') fail(arg, noEnum);
      imports.set(name, { name, specifier: library.specifier, typeOnly });
      return;
    }
    if (rival) fail(arg, `interface ${interfaceName} is in both ${home.file} and ${rival.file}; scan only one of them`);
    if (typeOnly) {
      const values = find(home)?.enums.find((declared) => declared.name === enumName) ?? fail(arg, noEnum);
      if (values.bitfield && arg.type !== 'uint') fail(arg, `bitfield ${enumName} needs a uint argument`);
    }
    if (home !== protocol) imports.set(name, { name, specifier: `./${moduleName(home.name)}.js`, typeOnly });
  };

  const own = new Set(exportedNames(protocol));
  for (const { requests, events } of protocol.interfaces) {
    for (const arg of [...requests, ...events].flatMap((message) => message.args)) {
      if (arg.interface !== undefined) resolve(arg, arg.interface);
      if (arg.enum) resolve(arg, arg.enum.interface, arg.enum.name);
      const clash = [...imports.keys()].find((name) => own.has(name));
      if (clash) fail(arg, `argument ${arg.name} needs another protocol's ${clash}, a name that this one also uses`);
    }
  }
  return [...imports.values()];
}

/** Every name that the protocol's module exports. */
export function exportedNames(protocol: Protocol): string[] {
  return protocol.interfaces.flatMap(({ name, enums }) => [
    typeName(name),
    typeName(name, 'events'),
    ...enums.map((member) => typeName(name, member.name)),
  ]);
}

function holdsInterface(library: Library, name: string): boolean {
  const candidate = library.exports[typeName(name)] as { descriptor?: { name: string } } | undefined;
  return candidate?.descriptor?.name === name;
}
