import assert from 'node:assert/strict';
import { fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { driver } from '../../ffi/active-driver.js';
import { FdWatcher } from '../../ffi/fd-watcher.js';
import * as libc from '../../ffi/libc.js';
import { defineLibrary } from '../../ffi/library.js';
import { addressOf, NativeBlock, readBytes, readString, viewOf } from '../../ffi/memory.js';

const LIBC = { soname: 'libc.so.6', debianPackage: 'libc6' };

describe('ffi', () => {
  it('loads the driver that WAYFRAME_FFI names', () => {
    assert.equal(driver().name, process.env.WAYFRAME_FFI || 'koffi');
  });

  it('passes every type, and calls back', () => {
    const c = defineLibrary(LIBC, {
      ldexp: ['double', 'double', 'int'],
      strchr: ['string', 'buffer', 'int'],
      atol: ['long', 'string'],
      htonl: ['uint', 'uint'],
      qsort: ['void', 'buffer', 'size', 'size', 'pointer'],
    }).load();
    assert.equal(c.ldexp(1.5, -1), 0.75);
    assert.equal(c.strchr(Buffer.from('a=é\0'), 61), '=é');
    assert.equal(c.strchr(Buffer.from('a\0'), 61), null);
    assert.equal(c.atol('-5'), -5);
    assert.equal(c.htonl(0xff), 0xff000000);

    const bytes = Uint8Array.of(9, 3, 1, 2);
    const at = (address: number) => readBytes(address, 1)[0]!;
    c.qsort(
      bytes.subarray(1),
      3,
      1,
      driver().callback('int', ['pointer', 'pointer'], (a, b) => at(a) - at(b)),
    );
    assert.deepEqual([...bytes], [9, 1, 2, 3]);
  });

  it('names the package of a library that is missing or too old', () => {
    const absent = defineLibrary({ soname: 'libwayframe-absent.so.0', debianPackage: 'libabsent0' }, {});
    assert.equal(absent.tryLoad(), null);
    assert.throws(() => absent.load(), /MissingLibraryError.*apt-get install libabsent0/);
    assert.throws(() => defineLibrary(LIBC, { not_there: ['void'] }).load(), /too old.*not_there/);
  });

  it("names a library's package on Fedora and Arch too", () => {
    const absent = defineLibrary({ soname: 'libwayframe-absent.so.0', debianPackage: 'libwayland-client0' }, {});
    assert.throws(() => absent.load(), /dnf install libwayland-client` \(Fedora\).*pacman -S wayland` \(Arch\)/);
  });

  it('views memory without copying', () => {
    const bytes = Uint8Array.of(1, 65, 66, 0);
    viewOf(addressOf(bytes.subarray(1)), 2)[1] = 67;
    assert.equal(readString(addressOf(bytes) + 1), 'AC');
    assert.equal(readString(0), null);
    assert.throws(() => viewOf(0, 4), RangeError);

    const block = new NativeBlock(16);
    block.setPointer(8, block.address);
    assert.equal(block.getPointer(8), block.address);
  });

  it('maps a sealed file, and replaces mappings in place', () => {
    const size = 65536;
    const fd = libc.createSealedMemfd('test', size);
    assert.equal(fstatSync(fd).size, size);
    assert.throws(() => ftruncateSync(fd, 1), /EPERM/);

    const address = libc.mapShared(fd, size);
    const view = viewOf(address, size);
    view[0] = 42;
    libc.mapAnonymousAt(address, size);
    assert.equal(view[0], 0);
    libc.mapSharedAt(address, size, fd);
    assert.equal(view[0], 42);
    libc.unmap(address, size);
    libc.closeFd(fd);
  });

  it('reports failures with errno', () => {
    assert.throws(() => libc.closeFd(-1), { code: 'EBADF', message: /bad file descriptor/ });
    assert.throws(() => libc.mapShared(-1, 4096), { code: 'EBADF' });
    assert.throws(() => libc.createSealedMemfd('test', 0), RangeError);
  });

  it('watches a descriptor for data and for room', async () => {
    const [read, write] = libc.createPipe();
    const ready = (fd: number, prepare: (watcher: FdWatcher) => unknown) =>
      new Promise<void>((resolve) => {
        const watcher = new FdWatcher(fd, () => {
          watcher.close();
          resolve();
        });
        prepare(watcher);
      });
    await ready(write, (watcher) => watcher.watchWritable(true));
    assert.equal(libc.isReadable(read), false);
    await ready(read, () => setImmediate(() => writeSync(write, 'x')));
    assert.equal(readSync(read, Buffer.alloc(4)), 1);
    await ready(read, () => libc.closeFd(write));
    assert.equal(readSync(read, Buffer.alloc(4)), 0);
    libc.closeFd(read);
  });
});
