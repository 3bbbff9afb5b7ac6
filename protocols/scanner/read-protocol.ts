import { isUntypedNewId, TYPE_CODES } from './model.js';
import type {
  Argument,
  ArgumentType,
  Declaration,
  Entry,
  Enum,
  Interface,
  Message,
  Protocol,
  Versioned,
} from './model.js';
import { eventName, methodName, parameterName, pascalCase, typeName } from './names.js';
import { quote, SourceError } from './source-error.js';
import { parseXml, type XmlElement } from './xml.js';

// These two patterns are all that lets text from the XML into generated code.
const IDENTIFIER = /^(?!\d)_*[A-Za-z0-9]\w*$/;
const ENTRY_NAME = /^_*[A-Za-z0-9]\w*$/;

const PROSE = ['description', 'copyright'];
/** libwayland aborts the process on a message with more. */
const MAX_WIRE_ARGUMENTS = 20;

/** Parses and checks one protocol file. References to interfaces and enums are checked later, across files. */
export async function readProtocol(bytes: Uint8Array, file: string): Promise<Protocol> {
  return new ProtocolReader(file).protocol(await parseXml(bytes, file));
}

class ProtocolReader {
  constructor(private readonly file: string) {}

  protocol(root: XmlElement): Protocol {
    if (root.name !== 'protocol') this.fail(root, `the root element is <${root.name}>; expected <protocol>`);
    this.allowChildren(root, 'interface');
    const declaration = this.declaration(root);
    const interfaces = childrenOf(root, 'interface').map((child) => this.interface(child));
    if (interfaces.length === 0) this.fail(root, `protocol ${declaration.name} has no <interface>`);
    this.requireDistinct('interface', interfaces, typeName);
    const exported = interfaces.flatMap(({ name, line, enums }) => [
      { name, line },
      { name: `${name}.events`, line },
      ...enums.map((member) => ({ name: `${name}.${member.name}`, line: member.line })),
    ]);
    this.requireDistinct('type', exported, (name) => typeName(name.replace('.', '_')));
    return { ...declaration, file: this.file, interfaces };
  }

  private interface(element: XmlElement): Interface {
    this.allowChildren(element, 'request', 'event', 'enum');
    const declaration = this.declaration(element);
    const version = this.version(element, 'version') ?? this.missing(element, 'version');
    const owner = { ...declaration, version };
    const requests = childrenOf(element, 'request').map((child) => this.message(child, owner));
    const events = childrenOf(element, 'event').map((child) => this.message(child, owner));
    const enums = childrenOf(element, 'enum').map((child) => this.enum(child, version));
    this.requireDistinct('request', requests, methodName);
    this.requireDistinct('event', events, eventName);
    this.requireDistinct('enum', enums, pascalCase);
    return { ...owner, requests, events, enums };
  }

  private message(element: XmlElement, owner: Pick<Interface, 'name' | 'version'>): Message {
    this.allowChildren(element, 'arg');
    const declaration = this.versioned(element, owner.version);
    const label = `${element.name} ${declaration.name}`;
    const destructor = this.choice(element, 'type', ['destructor']) !== undefined;
    const args = childrenOf(element, 'arg').map((child) => this.argument(child, owner.name));
    this.requireDistinct('argument', args, parameterName);

    const untyped = args.find(isUntypedNewId);
    if (element.name === 'event') {
      if (untyped) this.fail(untyped, `a new_id in ${label} needs an "interface" attribute`);
    } else {
      const second = args.filter((arg) => arg.type === 'new_id')[1];
      if (second) this.fail(second, `${label} has a second new_id; a request can create only one object`);
      if (declaration.name === 'destroy' && !destructor) this.fail(element, `${label} needs type="destructor"`);
    }
    if (args.length + (untyped ? 2 : 0) > MAX_WIRE_ARGUMENTS) {
      this.fail(element, `${label} has more than libwayland's limit of ${MAX_WIRE_ARGUMENTS} arguments`);
    }
    return { ...declaration, destructor, args };
  }

  private argument(element: XmlElement, owner: string): Argument {
    this.allowChildren(element);
    const declaration = this.declaration(element);
    const type =
      this.choice(element, 'type', Object.keys(TYPE_CODES) as ArgumentType[]) ?? this.missing(element, 'type');
    const onlyFor = (attribute: string, ...types: ArgumentType[]): void => {
      if (!types.includes(type))
        this.fail(element, `"${attribute}" is for ${types.join(' and ')} arguments, not ${type}`);
    };

    const nullable = this.flag(element, 'allow-null');
    if (nullable) onlyFor('allow-null', 'string', 'object');

    const target = element.attributes.get('interface');
    if (target !== undefined) {
      onlyFor('interface', 'object', 'new_id');
      this.requireName(element, target);
    }

    const reference = element.attributes.get('enum');
    let values: Argument['enum'];
    if (reference !== undefined) {
      onlyFor('enum', 'int', 'uint');
      const dot = reference.indexOf('.');
      values = {
        interface: dot < 0 ? owner : this.requireName(element, reference.slice(0, dot)),
        name: this.requireName(element, reference.slice(dot + 1), ENTRY_NAME),
      };
    }
    return { ...declaration, type, nullable, interface: target, enum: values };
  }

  private enum(element: XmlElement, version: number): Enum {
    this.allowChildren(element, 'entry');
    const declaration = this.versioned(element, version, ENTRY_NAME);
    const entries = childrenOf(element, 'entry').map((child) => this.entry(child, version));
    if (entries.length === 0) this.fail(element, `enum ${declaration.name} has no <entry>`);
    this.requireDistinct('entry', entries, pascalCase);
    return { ...declaration, bitfield: this.flag(element, 'bitfield'), entries };
  }

  private entry(element: XmlElement, version: number): Entry {
    this.allowChildren(element);
    const declaration = this.versioned(element, version, ENTRY_NAME);
    const text = element.attributes.get('value') ?? this.missing(element, 'value');
    const value = parseConstant(text);
    if (!(value >= -(2 ** 31) && value < 2 ** 32)) this.fail(element, `value ${quote(text)} is not a 32-bit integer`);
    return { ...declaration, value, hexadecimal: /^0x/i.test(text) };
  }

  private declaration(element: XmlElement, pattern = IDENTIFIER): Declaration {
    const name = element.attributes.get('name') ?? this.missing(element, 'name');
    return { name: this.requireName(element, name, pattern), line: element.line };
  }

  private versioned(element: XmlElement, version: number, pattern = IDENTIFIER): Versioned {
    const since = this.version(element, 'since') ?? 1;
    if (since > version) this.fail(element, `since="${since}" is newer than the interface's version ${version}`);
    return { ...this.declaration(element, pattern), since, deprecatedSince: this.version(element, 'deprecated-since') };
  }

  private version(element: XmlElement, attribute: string): number | undefined {
    const text = element.attributes.get(attribute);
    if (text === undefined) return undefined;
    if (!/^[1-9]\d{0,8}$/.test(text)) this.fail(element, `${attribute}=${quote(text)} is not a version; count from 1`);
    return Number(text);
  }

  private flag(element: XmlElement, attribute: string): boolean {
    return this.choice(element, attribute, ['true', 'false']) === 'true';
  }

  private choice<T extends string>(element: XmlElement, attribute: string, choices: readonly T[]): T | undefined {
    const text = element.attributes.get(attribute);
    if (text === undefined) return undefined;
    return (
      choices.find((choice) => choice === text) ??
      this.fail(element, `unknown ${attribute} ${quote(text)}; expected ${choices.join(', ')}`)
    );
  }

  private requireName(element: XmlElement, name: string, pattern = IDENTIFIER): string {
    if (!pattern.test(name)) this.fail(element, `${quote(name)} is not a valid name; use a C identifier`);
    return name;
  }

  /** Unknown elements are refused because skipping a misspelt request would shift every later opcode. */
  private allowChildren(element: XmlElement, ...names: string[]): void {
    const stray = element.children.find(({ name }) => !names.includes(name) && !PROSE.includes(name));
    if (stray) this.fail(stray, `<${stray.name}> is not allowed in <${element.name}>`);
    for (const child of element.children) if (PROSE.includes(child.name)) this.allowChildren(child);
  }

  private requireDistinct(kind: string, items: readonly Declaration[], rename: (name: string) => string): void {
    const seen = new Map<string, Declaration>();
    for (const item of items) {
      const name = rename(item.name);
      const first = seen.get(name);
      if (first?.name === item.name) this.fail(item, `${kind} ${item.name} is already declared on line ${first.line}`);
      if (first) this.fail(item, `${item.name} and ${first.name} (line ${first.line}) both become ${name}; rename one`);
      seen.set(name, item);
    }
  }

  private missing(element: XmlElement, attribute: string): never {
    this.fail(element, `<${element.name}> needs a "${attribute}" attribute`);
  }

  private fail({ line }: { readonly line: number }, reason: string): never {
    throw new SourceError(this.file, line, reason);
  }
}

function childrenOf(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name);
}

/** Reads a constant as a C compiler would, since that is what the other end of the socket used. NaN if it is none. */
function parseConstant(text: string): number {
  const shift = /^(\d+) *<< *(\d+)$/.exec(text);
  if (shift) return parseConstant(shift[1] ?? '') * 2 ** parseConstant(shift[2] ?? '');
  if (/^0[0-7]+$/.test(text)) return parseInt(text, 8);
  return /^(0|-?[1-9]\d*|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
}
