import { inspect } from 'node:util';
import { MAX_MESSAGE_SIZE } from '../ffi/wayland-arguments.js';
import type { Message, Parameter } from './message.js';
import { stateOf, type ProxyState } from './proxy.js';

const HEADER_SIZE = 8;
const INT_MIN = -(2 ** 31);
const INT_MAX = 2 ** 31 - 1;
const UINT_MAX = 2 ** 32 - 1;

/** Converts to the wire's 24.8 fixed point. */
export function toFixed(value: number): number {
  return Math.round(value * 256);
}

/** Throws unless the request can be sent as it is, and returns its size on the wire. */
export function checkRequest(
  target: ProxyState,
  request: Message,
  args: readonly unknown[],
  created: ProxyState | null,
): number {
  const { label, parameters } = request;
  if (!target.alive) throw new Error(`${label}: the object has been destroyed`);
  if (request.since > target.version) {
    throw new Error(
      `${label} needs version ${request.since}, but the object has version ${target.version}. ` +
        'Check its `version` first.',
    );
  }
  if (args.length !== parameters.length) {
    throw new TypeError(`${label} takes ${parameters.length} arguments, not ${args.length}`);
  }

  let size = HEADER_SIZE + 4 * parameters.length;
  let index = 0;
  for (const parameter of parameters) {
    const value = args[index++];
    if (parameter.kind === 'n') {
      checkCreated(label, parameter, created);
    } else if (value !== null || !parameter.nullable) {
      const problem = findProblem(target, parameter, value);
      if (problem) throw describe(request, index - 1, problem, value);
      if (typeof value === 'string') size += padded(Buffer.byteLength(value) + 1);
      else if (parameter.kind === 'a') size += padded((value as Uint8Array).length);
    }
  }
  if (size > MAX_MESSAGE_SIZE) {
    throw new RangeError(
      `${label}: the message takes ${size} bytes, and Wayland allows ${MAX_MESSAGE_SIZE}. ` +
        'Shorten its string or array.',
    );
  }
  return size;
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}

function checkCreated(label: string, parameter: Parameter, created: ProxyState | null): void {
  if (!created) throw new TypeError(`${label} makes an object: send it with sendConstructor`);
  // A typed new_id inherits its version, which may well be newer than its own interface.
  const { name, version } = created.descriptor;
  if (!parameter.Class && !inRange(created.version, 1, version)) {
    throw new RangeError(`${label}: ${name} has versions 1 to ${version}, not ${created.version}`);
  }
}

function inRange(value: unknown, min: number, max: number): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

/** What the value should have been, or null if it will do. */
function findProblem(target: ProxyState, parameter: Parameter, value: unknown): string | null {
  switch (parameter.kind) {
    case 'i':
      return inRange(value, INT_MIN, INT_MAX) ? null : 'a signed 32-bit integer';
    case 'u':
      return inRange(value, 0, UINT_MAX) ? null : 'an unsigned 32-bit integer';
    case 'h':
      return inRange(value, 0, INT_MAX) ? null : 'a file descriptor';
    case 'f':
      return typeof value === 'number' && inRange(toFixed(value), INT_MIN, INT_MAX)
        ? null
        : 'a number from -8388608 to under 8388608';
    case 's':
      if (typeof value !== 'string') return 'a string';
      return value.includes('\0') ? 'a string with no NUL in it' : null;
    case 'a':
      return value instanceof Uint8Array ? null : 'a Uint8Array';
    default: {
      const state = stateOf(value);
      const wanted = parameter.Class?.descriptor.name;
      if (!state || (wanted && wanted !== state.descriptor.name)) return `a ${wanted ?? 'proxy'}`;
      if (state.host !== target.host) return 'an object of the same connection';
      return state.alive ? null : 'a live object';
    }
  }
}

function describe(request: Message, index: number, wanted: string, value: unknown): Error {
  // A generated method takes no new_id, so that slot is not counted.
  const position = request.parameters.slice(0, index + 1).filter(({ kind }) => kind !== 'n').length;
  const state = stateOf(value);
  const shown = state
    ? `${state.alive ? '' : 'the destroyed '}${state.descriptor.name}@${state.id}`
    : inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 8 });
  const numeric = typeof value === 'number' && 'iufh'.includes(request.parameters[index]?.kind ?? 'o');
  const text = `${request.label}: argument ${position} must be ${wanted}, not ${shown}`;
  return numeric ? new RangeError(text) : new TypeError(text);
}
