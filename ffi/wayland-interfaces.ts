import { NativeBlock, pointerSize } from './memory.js';

/** What libwayland needs to know of a message. */
export interface MessageSpec {
  /** The name, for libwayland's logs. */
  readonly name: string;
  /** The wire signature. */
  readonly signature: string;
  /** The interface of each wire argument, or null. */
  readonly types?: () => readonly ({ readonly descriptor: InterfaceSpec } | null)[];
}

/** What libwayland needs to know of an interface. */
export interface InterfaceSpec {
  /** The protocol name. */
  readonly name: string;
  /** The newest known version. */
  readonly version: number;
  /** The requests by opcode. */
  readonly requests: readonly MessageSpec[];
  /** The events by opcode. */
  readonly events: readonly MessageSpec[];
}

/** Tables point at each other and libwayland points at them, so none is ever freed. */
const tables = new Map<InterfaceSpec, NativeBlock>();

/** The address of the `struct wl_interface` for a spec, built on first use. */
export function interfaceAddress(spec: InterfaceSpec): number {
  return (tables.get(spec) ?? buildTable(spec)).address;
}

/** Lays out in one block: the interface, its messages, their type lists, then all the strings. */
function buildTable(spec: InterfaceSpec): NativeBlock {
  const word = pointerSize();
  const messages = [...spec.requests, ...spec.events];
  const messageSize = 3 * word;
  const typesSize = (message: MessageSpec): number => message.signature.replace(/[\d?]/g, '').length * word;
  const texts = [spec.name, ...messages.flatMap(({ name, signature }) => [name, signature])];

  const messagesAt = 4 * word + 8;
  let typesAt = messagesAt + messages.length * messageSize;
  let textAt = messages.reduce((end, message) => end + typesSize(message), typesAt);
  const block = new NativeBlock(textAt + Buffer.byteLength(texts.join('\0')) + 1);
  // Listed before it is filled, so that a cycle of interfaces ends here.
  tables.set(spec, block);

  function setText(offset: number, text: string): void {
    block.setPointer(offset, block.address + textAt);
    textAt += block.bytes.write(text, textAt) + 1;
  }

  setText(0, spec.name);
  block.bytes.writeInt32LE(spec.version, word);
  block.bytes.writeInt32LE(spec.requests.length, word + 4);
  block.setPointer(word + 8, block.address + messagesAt);
  block.bytes.writeInt32LE(spec.events.length, 2 * word + 8);
  block.setPointer(3 * word + 8, block.address + messagesAt + spec.requests.length * messageSize);

  messages.forEach((message, index) => {
    const at = messagesAt + index * messageSize;
    setText(at, message.name);
    setText(at + word, message.signature);
    block.setPointer(at + 2 * word, block.address + typesAt);
    message.types?.().forEach((type, slot) => {
      if (type) block.setPointer(typesAt + slot * word, interfaceAddress(type.descriptor));
    });
    typesAt += typesSize(message);
  });
  return block;
}
