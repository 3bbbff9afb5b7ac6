import { SystemError } from './errno.js';
import { defineLibrary } from './library.js';

const libc = defineLibrary(
  { soname: 'libc.so.6', debianPackage: 'libc6' },
  {
    close: ['int', 'int'],
    connect: ['int', 'int', 'buffer', 'uint'],
    // Variadic, but Linux passes a variadic integer just as it does a fixed one.
    fcntl: ['int', 'int', 'int', 'long'],
    ftruncate: ['int', 'int', 'long'],
    memfd_create: ['int', 'string', 'uint'],
    mmap: ['long', 'pointer', 'size', 'int', 'int', 'int', 'long'],
    munmap: ['int', 'pointer', 'size'],
    pipe2: ['int', 'buffer', 'int'],
    poll: ['int', 'buffer', 'size', 'int'],
    setsockopt: ['int', 'int', 'int', 'int', 'buffer', 'uint'],
    socket: ['int', 'int', 'int', 'int'],
  },
);

const glibcOnly = defineLibrary({ soname: 'libc.so.6', debianPackage: 'libc6' }, { malloc_trim: ['int', 'size'] });

const MFD_CLOEXEC = 1;
const MFD_ALLOW_SEALING = 2;
const F_DUPFD_CLOEXEC = 1030;
const F_ADD_SEALS = 1033;
const F_SEAL_SEAL = 1;
const F_SEAL_SHRINK = 2;
const F_SEAL_GROW = 4;
const PROT_READ_WRITE = 3;
const MAP_SHARED = 1;
const MAP_PRIVATE = 2;
const MAP_FIXED = 0x10;
const MAP_ANONYMOUS = 0x20;
const O_NONBLOCK = 0x800;
const O_CLOEXEC = 0x80000;
const AF_UNIX = 1;
const SOCK_STREAM = 1;
const SOL_SOCKET = 1;
const SO_SNDBUF = 7;
const SUN_PATH_SIZE = 108;
const ENAMETOOLONG = 36;
const POLLIN = 1;

function checkSize(call: string, size: number): void {
  if (!Number.isSafeInteger(size) || size <= 0) {
    throw new RangeError(`${call}: the size must be a positive whole number of bytes, not ${size}`);
  }
}

/** Closes `fd` and throws the error of the call that failed just before. */
function failAndClose(call: string, fd: number): never {
  const error = new SystemError(call);
  libc.load().close(fd);
  throw error;
}

/** Creates a zero-filled memory file whose size nobody can change. The caller closes it. */
export function createSealedMemfd(name: string, size: number): number {
  checkSize('createSealedMemfd', size);
  const c = libc.load();
  const fd = c.memfd_create(name, MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (fd < 0) throw new SystemError('memfd_create');
  if (c.ftruncate(fd, size) < 0) failAndClose(`ftruncate to ${size} bytes`, fd);
  if (c.fcntl(fd, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) < 0) {
    failAndClose('Sealing a memfd', fd);
  }
  return fd;
}

/** Closes a descriptor. */
export function closeFd(fd: number): void {
  if (libc.load().close(fd) < 0) throw new SystemError(`close(${fd})`);
}

/** Makes a close-on-exec duplicate of a descriptor. The caller closes it. */
export function duplicateFd(fd: number): number {
  const copy = libc.load().fcntl(fd, F_DUPFD_CLOEXEC, 0);
  if (copy < 0) throw new SystemError(`Duplicating descriptor ${fd}`);
  return copy;
}

function map(at: number, size: number, protection: number, flags: number, fd: number): number {
  checkSize('mmap', size);
  const address = libc.load().mmap(at, size, protection, flags, fd, 0);
  if (address === -1) throw new SystemError(`mmap of ${size} bytes`);
  // The upper half of a 32-bit address space reads as negative.
  return address < 0 ? address >>> 0 : address;
}

/** Maps the start of a file for reading and writing, and returns the address. */
export function mapShared(fd: number, size: number): number {
  return map(0, size, PROT_READ_WRITE, MAP_SHARED, fd);
}

/** Maps a file over the page-aligned range at `address`, replacing what was there. */
export function mapSharedAt(address: number, size: number, fd: number): void {
  map(address, size, PROT_READ_WRITE, MAP_SHARED | MAP_FIXED, fd);
}

/** Puts fresh zeroed private memory over the page-aligned range at `address`. */
export function mapAnonymousAt(address: number, size: number): void {
  map(address, size, PROT_READ_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1);
}

/** Removes a mapping. No view of it may be used afterwards. */
export function unmap(address: number, size: number): void {
  if (libc.load().munmap(address, size) < 0) throw new SystemError(`munmap of ${size} bytes`);
}

/** Creates a blocking, close-on-exec pipe. The caller closes both ends. */
export function createPipe(): [read: number, write: number] {
  const ends = Buffer.alloc(8);
  if (libc.load().pipe2(ends, O_CLOEXEC) < 0) throw new SystemError('pipe2');
  return [ends.readInt32LE(0), ends.readInt32LE(4)];
}

/** Connects to a Unix socket without ever blocking; a leading NUL makes it abstract. The caller closes the descriptor. */
export function connectUnixSocket(path: string): number {
  if (Buffer.byteLength(path) >= SUN_PATH_SIZE) throw new SystemError('connect', ENAMETOOLONG);
  const address = Buffer.alloc(2 + SUN_PATH_SIZE);
  address.writeUInt16LE(AF_UNIX);
  const end = 2 + address.write(path, 2);
  // Every byte of an abstract address counts, padding included.
  const length = path.startsWith('\0') ? end : address.length;

  const c = libc.load();
  const fd = c.socket(AF_UNIX, SOCK_STREAM | O_CLOEXEC | O_NONBLOCK, 0);
  if (fd < 0) throw new SystemError('socket');
  if (c.connect(fd, address, length) < 0) failAndClose('connect', fd);
  return fd;
}

/** Sets a socket's `SO_SNDBUF`. The kernel doubles the value to allow for its book-keeping. */
export function setSendBufferSize(fd: number, bytes: number): void {
  if (libc.load().setsockopt(fd, SOL_SOCKET, SO_SNDBUF, Int32Array.of(bytes), 4) < 0) {
    throw new SystemError('setsockopt');
  }
}

/** Gives the kernel the pages that malloc holds free. glibc would keep most of them for good. */
export function trimMalloc(): void {
  glibcOnly.tryLoad()?.malloc_trim(0);
}

/** A `struct pollfd`: the descriptor, then the events asked for and returned in 16 bits each. */
const pollRequest = new Int32Array(new ArrayBuffer(8));

/** Whether a read would return at once, with data, the end of the stream or an error. */
export function isReadable(fd: number): boolean {
  pollRequest[0] = fd;
  pollRequest[1] = POLLIN;
  return libc.load().poll(pollRequest, 1, 0) > 0;
}
