import { SystemError } from './errno.js';
import { defineLibrary } from './library.js';
import { NativeBlock, pointerSize } from './memory.js';

const libc = defineLibrary(
  { soname: 'libc.so.6', debianPackage: 'libc6' },
  { sendmsg: ['long', 'int', 'buffer', 'int'] },
);

const SOL_SOCKET = 1;
const SCM_RIGHTS = 1;
const MSG_NOSIGNAL = 0x4000;

/** Writes to a Unix socket, with copies of descriptors on the first byte. Returns how many bytes went. */
export function sendWithDescriptors(socket: number, bytes: Uint8Array, descriptors: readonly number[]): number {
  const word = pointerSize();
  // One block holds a `msghdr` of seven words, an `iovec` of two, a `cmsghdr` with its descriptors, and the bytes.
  const [vector, control] = [7 * word, 9 * word];
  const controlLength = word + 8 + 4 * descriptors.length;
  const controlSpace = Math.ceil(controlLength / word) * word;
  const data = control + controlSpace;
  const block = new NativeBlock(data + bytes.length);
  const { address } = block;
  const words = [0, 0, address + vector, 1, address + control, controlSpace, 0, address + data, bytes.length];
  for (const [at, value] of [...words, controlLength].entries()) block.setPointer(at * word, value);
  for (const [at, value] of [SOL_SOCKET, SCM_RIGHTS, ...descriptors].entries()) {
    block.bytes.writeInt32LE(value, control + word + 4 * at);
  }
  block.bytes.set(bytes, data);
  const sent = libc.load().sendmsg(socket, block.bytes, MSG_NOSIGNAL);
  if (sent < 0) throw new SystemError('sendmsg');
  return sent;
}
