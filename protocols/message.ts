import { MAX_ARGUMENTS } from '../ffi/wayland-arguments.js';
import type { InterfaceDescriptor, MessageDescriptor, ProxyClass } from './descriptor.js';
import { eventName } from './scanner/names.js';

/** A signature letter: int, uint, fixed, string, object, new_id, array or descriptor. */
export type ArgumentKind = 'i' | 'u' | 'f' | 's' | 'o' | 'n' | 'a' | 'h';

/** One wire argument. */
export interface Parameter {
  /** Its signature letter. */
  readonly kind: ArgumentKind;
  /** Whether it may be null. */
  readonly nullable: boolean;
  /** The class of an object or new_id, if the protocol names one. */
  readonly Class: ProxyClass | null;
}

/** A message descriptor, parsed once for fast use. */
export interface Message {
  /** The camelCased name, as the generated class spells it. */
  readonly name: string;
  /** The name for errors, such as `wl_surface.attach`. */
  readonly label: string;
  /** The index among the interface's requests or events. */
  readonly opcode: number;
  /** The first version that has the message. */
  readonly since: number;
  /** The wire arguments. */
  readonly parameters: readonly Parameter[];
  /** The positions of the descriptor arguments. */
  readonly fdSlots: readonly number[];
  /** Whether the message ends the object's life. */
  readonly destructor: boolean;
}

/** An interface's parsed messages, by opcode. */
export interface Messages {
  /** From client to compositor. */
  readonly requests: readonly Message[];
  /** From compositor to client. */
  readonly events: readonly Message[];
}

const parsed = new WeakMap<InterfaceDescriptor, Messages>();

/** The parsed messages of an interface. Throws on a signature that libwayland cannot handle. */
export function messagesOf(descriptor: InterfaceDescriptor): Messages {
  let messages = parsed.get(descriptor);
  if (!messages) {
    const parse = (message: MessageDescriptor, opcode: number): Message =>
      parseMessage(`${descriptor.name}.${message.name}`, message, opcode);
    messages = { requests: descriptor.requests.map(parse), events: descriptor.events.map(parse) };
    parsed.set(descriptor, messages);
  }
  return messages;
}

function parseMessage(label: string, message: MessageDescriptor, opcode: number): Message {
  const { signature } = message;
  const classes = message.types?.() ?? [];
  const parameters = (signature.match(/\??[a-z]/g) ?? []).map((token, index): Parameter => ({
    kind: token.at(-1) as ArgumentKind,
    nullable: token.length === 2,
    Class: classes[index] ?? null,
  }));
  if (!/^\d*(\??[iufsonah])*$/.test(signature) || parameters.length > MAX_ARGUMENTS) {
    throw new TypeError(`${label}: "${signature}" is not a signature of at most ${MAX_ARGUMENTS} arguments`);
  }
  return {
    name: eventName(message.name),
    label,
    opcode,
    since: parseInt(signature, 10) || 1,
    parameters,
    fdSlots: parameters.flatMap(({ kind }, index) => (kind === 'h' ? [index] : [])),
    destructor: message.destructor === true,
  };
}
