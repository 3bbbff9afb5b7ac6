// A wire-level stand-in for what no real compositor does on demand, and a protocol to go with it.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineLibrary } from '../../ffi/library.js';
import { NativeBlock, pointerSize } from '../../ffi/memory.js';
import { WaylandProxy, type InterfaceDescriptor } from '../../protocols/index.js';

type ProbeEvents = {
  values: [number, number, number, string | null, Uint8Array];
  child: [Probe];
  names: [Probe, Probe | null];
  file: [number];
  lastWord: [];
};

export class Probe extends WaylandProxy<ProbeEvents> {
  static readonly descriptor: InterfaceDescriptor = {
    name: 'test_probe',
    version: 3,
    requests: [
      { name: 'values', signature: 'iuf?sa' },
      { name: 'release', signature: '2', destructor: true },
    ],
    events: [
      { name: 'values', signature: 'iuf?sa' },
      { name: 'child', signature: 'n', types: () => [Probe] },
      { name: 'names', signature: 'o?o', types: () => [Probe, Probe] },
      { name: 'file', signature: 'h' },
      { name: 'last_word', signature: '', destructor: true },
    ],
  };

  values(...args: ProbeEvents['values']) {
    this.sendRequest(0, args);
  }
}

export const [VALUES, CHILD, NAMES, FILE, LAST_WORD] = [0, 1, 2, 3, 4] as const;

const libc = defineLibrary(
  { soname: 'libc.so.6', debianPackage: 'libc6' },
  { sendmsg: ['long', 'int', 'pointer', 'int'], ioctl: ['int', 'int', 'size', 'buffer'] },
);

const SIOCOUTQ = 0x5411;

const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

function encode(id: number, opcode: number, args: (number | string | Buffer)[]) {
  const body = Buffer.concat(
    args.map((arg) => {
      if (typeof arg !== 'string') return typeof arg === 'number' ? words(arg) : arg;
      const length = Buffer.byteLength(arg) + 1;
      return Buffer.concat([words(length), Buffer.from(arg)], 4 + Math.ceil(length / 4) * 4);
    }),
  );
  return Buffer.concat([words(id, ((body.length + 8) << 16) | opcode), body]);
}

/** Serves one client. It offers `test_probe` as global 1, and echoes its `values` request. */
export class ScriptedCompositor {
  readonly #folder = mkdtempSync(join(tmpdir(), 'wayframe-scripted-'));
  readonly #server = createServer((socket) => this.#accept(socket));
  readonly socketPath = join(this.#folder, 'socket');
  /** The ids of the probes that the client has released. */
  readonly released: number[] = [];
  /** How many `values` requests have come. */
  echoes = 0;
  registry = 0;
  socket!: Socket;

  async start() {
    await once(this.#server.listen(this.socketPath), 'listening');
    return this;
  }

  async stop() {
    this.socket?.destroy();
    await once(this.#server.close(), 'close');
    rmSync(this.#folder, { recursive: true });
  }

  send(id: number, opcode: number, ...args: (number | string | Buffer)[]) {
    this.socket.write(encode(id, opcode, args));
  }

  /** Sends `file`. Node's sockets cannot carry a descriptor, so this calls sendmsg. */
  sendFile(id: number, fd: number) {
    const word = pointerSize();
    const block = new NativeBlock(256);
    const [vector, control, data] = [64, 96, 128];
    const length = encode(id, FILE, []).copy(block.bytes, data);
    const controlLength = word + 12;
    [0, 0, block.address + vector, 1, block.address + control, controlLength].forEach((value, i) =>
      block.setPointer(i * word, value),
    );
    block.setPointer(vector, block.address + data);
    block.setPointer(vector + word, length);
    block.setPointer(control, controlLength);
    words(1, 1, fd).copy(block.bytes, control + word);
    if (libc.load().sendmsg(this.#fd, block.address, 0) !== length) throw new Error('sendmsg failed');
  }

  /** Blocks the event loop until the client has read all that was sent, which only another thread can do. */
  blockUntilRead() {
    const unread = new Int32Array(1);
    const deadline = performance.now() + 10_000;
    while (libc.load().ioctl(this.#fd, SIOCOUTQ, unread) !== 0 || unread[0]! > 0) {
      if (performance.now() > deadline) throw new Error('The client did not read');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }

  get #fd() {
    return (this.socket as unknown as { _handle: { fd: number } })._handle.fd;
  }

  #accept(socket: Socket) {
    this.socket = socket;
    let data = Buffer.alloc(0);
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk: Buffer) => {
      data = Buffer.concat([data, chunk]);
      while (data.length >= 8 && data.length >= data.readUInt16LE(6)) {
        const size = data.readUInt16LE(6);
        this.#handle(data.readUInt32LE(0), data.readUInt16LE(4), data.subarray(8, size));
        data = data.subarray(size);
      }
    });
  }

  #handle(id: number, opcode: number, body: Buffer) {
    if (id === 1 && opcode === 0) {
      this.send(body.readUInt32LE(), 0, 0);
      this.send(1, 1, body.readUInt32LE());
    } else if (id === 1) {
      this.registry = body.readUInt32LE();
      this.send(this.registry, 0, 1, 'test_probe', 9);
    } else if (id !== this.registry) {
      if (opcode !== 0) return void this.released.push(id);
      this.echoes++;
      this.send(id, VALUES, body);
    }
  }
}
