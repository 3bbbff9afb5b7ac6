/**
 * Just enough of the X protocol for what xdotool cannot do: close a window politely, read the screen, and press a physical key.
 * It forces a layout for each key and restores the old one afterwards, which hides the active layout and undoes a switch.
 */
import { converse, type Conversation } from './sockets.js';

const AUTHORISATION = 'MIT-MAGIC-COOKIE-1';
const [INTERN_ATOM, SEND_EVENT, GET_INPUT_FOCUS, QUERY_EXTENSION, FAKE_INPUT] = [16, 25, 43, 98, 2];
const [KEY_PRESS, KEY_RELEASE, CLIENT_MESSAGE] = [2, 3, 33];
const [GET_IMAGE, SELECT_PRESENT_INPUT, COMPLETE_NOTIFY_MASK] = [73, 3, 2];
const [ERROR, REPLY, EXPOSE, GENERIC_EVENT] = [0, 1, 12, 35];

/** The contents of an Xauthority file that offers `cookie` to any display. */
export function authorityFile(cookie: Buffer): Buffer {
  const fields = ['', '', AUTHORISATION, cookie].map((field) => Buffer.from(field));
  return Buffer.concat([Buffer.of(0xff, 0xff), ...fields.flatMap((field) => [Buffer.of(0, field.length), field])]);
}

/** A client of an X server. Each call connects afresh, and resolves once the server has handled it. */
export class X11Client {
  /** Does not connect yet. */
  constructor(
    private readonly socketPath: string,
    private readonly cookie: Buffer,
  ) {}

  /** Presses keys in order and releases them in reverse. */
  pressKeyCodes(codes: readonly number[]): Promise<void> {
    return this.#session(async (line) => {
      const xtest = (await lookUp(line, QUERY_EXTENSION, 'XTEST')).readUInt8(9);
      const fake = (type: number, code: number): void =>
        line.write(Buffer.concat([Buffer.of(xtest, FAKE_INPUT, 9, 0, type, code)], 36));
      for (const code of codes) fake(KEY_PRESS, code);
      for (const code of [...codes].reverse()) fake(KEY_RELEASE, code);
    });
  }

  /** Creates the names that a window manager would have, which clients look for as they start. */
  prepareAtoms(): Promise<void> {
    return this.#session(async (line) => void (await closingAtoms(line)));
  }

  /** Asks a window to close, as a window manager would. */
  closeWindow(window: number): Promise<void> {
    return this.#session(async (line) => {
      const [protocols, deleteWindow] = await closingAtoms(line);
      sendEvent(line, window, CLIENT_MESSAGE | (32 << 8), protocols, deleteWindow);
    });
  }

  /**
   * Has a window that draws through the Present extension show a new frame, and resolves to its pixels as BGRX.
   * It asks twice, since the first frame to arrive may have been drawn before the call.
   */
  async readNextFrame(window: number, width: number, height: number): Promise<Buffer> {
    let pixels!: Buffer;
    await this.#session(async (line, freeId) => {
      const present = (await lookUp(line, QUERY_EXTENSION, 'Present')).readUInt8(9);
      line.write(request(present, SELECT_PRESENT_INPUT, freeId, window, COMPLETE_NOTIFY_MASK));
      for (let frame = 0; frame < 2; frame++) {
        sendEvent(line, window, EXPOSE, 0, 1 | (1 << 16));
        await nextMessage(line, GENERIC_EVENT);
      }
      line.write(request(GET_IMAGE, 2, window, 0, width | (height << 16), 0xffffffff));
      pixels = (await nextMessage(line, REPLY)).subarray(32);
    });
    return pixels;
  }

  #session(talk: (line: Conversation, freeId: number) => Promise<void>): Promise<void> {
    return converse(this.socketPath, 'Xvfb', async (line) => {
      line.write(Buffer.of(0x6c, 0, 11, 0, 0, 0, AUTHORISATION.length, 0, this.cookie.length, 0, 0, 0));
      line.write(Buffer.concat([padded(AUTHORISATION), this.cookie]));
      const greeting = await line.read(8);
      const details = await line.read(greeting.readUInt16LE(6) * 4);
      if (greeting[0] !== REPLY) throw new Error(`Xvfb refused the connection: ${details.toString()}`);
      await talk(line, details.readUInt32LE(4));
      line.write(Buffer.of(GET_INPUT_FOCUS, 0, 1, 0));
      await nextMessage(line, REPLY);
    });
  }
}

async function closingAtoms(line: Conversation): Promise<[number, number]> {
  const atom = async (name: string): Promise<number> => (await lookUp(line, INTERN_ATOM, name)).readUInt32LE(8);
  return [await atom('WM_PROTOCOLS'), await atom('WM_DELETE_WINDOW')];
}

function lookUp(line: Conversation, opcode: number, name: string): Promise<Buffer> {
  const text = padded(name);
  line.write(Buffer.concat([Buffer.of(opcode, 0, 2 + text.length / 4, 0, name.length, 0, 0, 0), text]));
  return nextMessage(line, REPLY);
}

function request(opcode: number, detail: number, ...words: number[]): Buffer {
  return Buffer.from(Uint32Array.of(opcode | (detail << 8) | ((words.length + 1) << 16), ...words).buffer);
}

function sendEvent(line: Conversation, window: number, head: number, first: number, second: number): void {
  line.write(request(SEND_EVENT, 0, window, 0, head, window, first, second, 0, 0, 0, 0));
}

async function nextMessage(line: Conversation, type: number): Promise<Buffer> {
  for (;;) {
    const message = await line.read(32);
    if (message[0] === ERROR) throw new Error(`Xvfb refused a request with error ${message[1]}.`);
    const hasMore = message[0] === REPLY || message[0] === GENERIC_EVENT;
    const rest = await line.read(hasMore ? message.readUInt32LE(4) * 4 : 0);
    if (message[0] === type) return Buffer.concat([message, rest]);
  }
}

function padded(text: string): Buffer {
  return Buffer.concat([Buffer.from(text)], Math.ceil(text.length / 4) * 4);
}
