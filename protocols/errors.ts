/** No compositor could be reached. The message says what was tried and what to do. */
export class ConnectError extends Error {
  override readonly name = 'ConnectError';
  /** The socket that was tried; null if no path could be worked out or a descriptor was inherited. */
  readonly socketPath: string | null;

  constructor(message: string, socketPath: string | null, options?: ErrorOptions) {
    super(message, options);
    this.socketPath = socketPath;
  }
}

/** The compositor went away, or the connection was closed while something waited on it. */
export class ConnectionLostError extends Error {
  override readonly name = 'ConnectionLostError';
}

/** What a compositor reported when it ended the connection. */
export interface ProtocolErrorFields {
  /** The interface of the object at fault; `unknown` if the client had already destroyed it. */
  readonly interfaceName: string;
  /** The id of the object at fault; 0 if the client had already destroyed it. */
  readonly objectId: number;
  /** A value of that interface's `error` enum. */
  readonly code: number;
  /** The name of that value, if the bindings know it. */
  readonly codeName: string | null;
  /** The compositor's own words. */
  readonly detail: string;
}

/** The compositor ended the connection because a request broke the protocol. */
export class ProtocolError extends Error implements ProtocolErrorFields {
  override readonly name = 'ProtocolError';
  /** The interface of the object at fault; `unknown` if the client had already destroyed it. */
  readonly interfaceName: string;
  /** The id of the object at fault; 0 if the client had already destroyed it. */
  readonly objectId: number;
  /** A value of that interface's `error` enum. */
  readonly code: number;
  /** The name of that value, if the bindings know it. */
  readonly codeName: string | null;
  /** The compositor's own words. */
  readonly detail: string;

  /** @internal */
  constructor({ interfaceName, objectId, code, codeName, detail }: ProtocolErrorFields) {
    const object = objectId === 0 ? 'a destroyed object' : `${interfaceName}@${objectId}`;
    super(`Wayland protocol error ${code}${codeName ? ` (${codeName})` : ''} on ${object}: ${detail}`);
    this.interfaceName = interfaceName;
    this.objectId = objectId;
    this.code = code;
    this.codeName = codeName;
    this.detail = detail;
  }
}
