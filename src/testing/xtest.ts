/**
 * Just enough of the X protocol to press a physical key. xdotool cannot: it forces a layout for
 * each key and restores the old one afterwards, which hides the active layout and undoes a switch.
 */
import { converse, type Conversation } from './sockets.js';

const AUTHORISATION = 'MIT-MAGIC-COOKIE-1';
const [QUERY_EXTENSION, GET_INPUT_FOCUS, FAKE_INPUT] = [98, 43, 2];
const [KEY_PRESS, KEY_RELEASE] = [2, 3];
const [ERROR, REPLY] = [0, 1];

/** The contents of an Xauthority file that offers `cookie` to any display. */
export function authorityFile(cookie: Buffer): Buffer {
  const fields = ['', '', AUTHORISATION, cookie].map((field) => Buffer.from(field));
  return Buffer.concat([Buffer.of(0xff, 0xff), ...fields.flatMap((field) => [Buffer.of(0, field.length), field])]);
}

/** Presses keys in order and releases them in reverse. Resolves once the server has handled them. */
export function pressKeyCodes(socketPath: string, cookie: Buffer, codes: readonly number[]): Promise<void> {
  return converse(socketPath, 'Xvfb', async (line) => {
    line.write(Buffer.of(0x6c, 0, 11, 0, 0, 0, AUTHORISATION.length, 0, cookie.length, 0, 0, 0));
    line.write(Buffer.concat([padded(AUTHORISATION), cookie]));
    const greeting = await line.read(8);
    const details = await line.read(greeting.readUInt16LE(6) * 4);
    if (greeting[0] !== REPLY) throw new Error(`Xvfb refused the connection: ${details.toString()}`);

    line.write(Buffer.concat([Buffer.of(QUERY_EXTENSION, 0, 4, 0, 5, 0, 0, 0), padded('XTEST')]));
    const xtest = (await nextReply(line)).readUInt8(9);
    const fake = (type: number, code: number): void =>
      line.write(Buffer.concat([Buffer.of(xtest, FAKE_INPUT, 9, 0, type, code)], 36));
    for (const code of codes) fake(KEY_PRESS, code);
    for (const code of [...codes].reverse()) fake(KEY_RELEASE, code);
    line.write(Buffer.of(GET_INPUT_FOCUS, 0, 1, 0));
    await nextReply(line);
  });
}

async function nextReply(line: Conversation): Promise<Buffer> {
  for (;;) {
    const message = await line.read(32);
    if (message[0] === ERROR) throw new Error(`Xvfb refused a key event with error ${message[1]}.`);
    if (message[0] === REPLY) return message;
  }
}

function padded(text: string): Buffer {
  return Buffer.concat([Buffer.from(text)], Math.ceil(text.length / 4) * 4);
}
