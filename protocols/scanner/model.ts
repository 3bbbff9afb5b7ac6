/** The signature letter of each argument type. */
export const TYPE_CODES = {
  int: 'i',
  uint: 'u',
  fixed: 'f',
  string: 's',
  object: 'o',
  new_id: 'n',
  array: 'a',
  fd: 'h',
} as const;

/** An argument's type, as the XML spells it. */
export type ArgumentType = keyof typeof TYPE_CODES;

/** Anything that the XML declares. The name holds only ASCII letters, digits and underscores. */
export interface Declaration {
  readonly name: string;
  readonly line: number;
}

/** An `<arg>`. */
export interface Argument extends Declaration {
  readonly type: ArgumentType;
  readonly nullable: boolean;
  readonly interface: string | undefined;
  readonly enum: { readonly interface: string; readonly name: string } | undefined;
}

/** A declaration that belongs to a range of its interface's versions. */
export interface Versioned extends Declaration {
  readonly since: number;
  readonly deprecatedSince: number | undefined;
}

/** A `<request>` or an `<event>`. */
export interface Message extends Versioned {
  readonly destructor: boolean;
  readonly args: readonly Argument[];
}

/** An `<entry>`. */
export interface Entry extends Versioned {
  readonly value: number;
  readonly hexadecimal: boolean;
}

/** An `<enum>`. */
export interface Enum extends Versioned {
  readonly bitfield: boolean;
  readonly entries: readonly Entry[];
}

/** An `<interface>`. A message's index is its opcode. */
export interface Interface extends Declaration {
  readonly version: number;
  readonly requests: readonly Message[];
  readonly events: readonly Message[];
  readonly enums: readonly Enum[];
}

/** A checked protocol file, without its prose. */
export interface Protocol extends Declaration {
  readonly file: string;
  readonly interfaces: readonly Interface[];
}

/** Whether the caller picks the new object's interface. On the wire that is three arguments: name, version and id. */
export function isUntypedNewId(arg: Argument): boolean {
  return arg.type === 'new_id' && arg.interface === undefined;
}

/** The message's signature in libwayland's notation. */
export function signatureOf({ since, args }: Message): string {
  const codes = args.map((arg) => (isUntypedNewId(arg) ? 'sun' : (arg.nullable ? '?' : '') + TYPE_CODES[arg.type]));
  return (since > 1 ? String(since) : '') + codes.join('');
}
