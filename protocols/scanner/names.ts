const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const KEYWORDS = words(`arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield`);

// What a proxy inherits, and what the language calls unasked: a `then` method would hang `await proxy`.
const RESERVED_MEMBERS = words(`on version proxyId isDestroyed dispose connection sendRequest sendConstructor
  constructor then toString toLocaleString toJSON valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable`);

// Names that generated modules, or the compiler's output for them, use for something else.
const RESERVED_TYPES = words('WaylandProxy ProxyClass InterfaceDescriptor Uint8Array Record Object Class T');

/** `flipped_90` → `Flipped90`. An underscore stays between two digits, and one goes before a leading digit. */
export function pascalCase(name: string): string {
  return name
    .split(/(?<!\d)_|_(?!\d)/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d/, '_$&');
}

/** `set_title` → `setTitle`. */
function camelCase(name: string): string {
  return pascalCase(name).replace(/^./, (first) => first.toLowerCase());
}

/** The class of an interface or, given a member too, its enum or event map. */
export function typeName(interfaceName: string, member?: string): string {
  const name = pascalCase(member === undefined ? interfaceName : `${interfaceName}_${member}`);
  return RESERVED_TYPES.has(name) ? `${name}_` : name;
}

/** The method that sends a request. */
export function methodName(request: string): string {
  const name = camelCase(request);
  return RESERVED_MEMBERS.has(name) ? `${name}Request` : name;
}

/** The name under which the runtime delivers an event, which it works out from the descriptor by the same rule. */
export function eventName(event: string): string {
  return event.replace(/_+(.)/g, (_match, letter: string) => letter.toUpperCase());
}

/** The parameter or tuple label of an argument. */
export function parameterName(argument: string): string {
  const name = camelCase(argument);
  return KEYWORDS.has(name) ? `${name}_` : name;
}

/** The name of a protocol's module, without an extension. `index` is kept for the barrel. */
export function moduleName(protocol: string): string {
  const name = protocol.toLowerCase().split('_').filter(Boolean).join('-');
  return name === 'index' ? 'index-protocol' : name;
}
