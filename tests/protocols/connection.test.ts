import assert from 'node:assert/strict';
import { closeFd, connectUnixSocket, createSealedMemfd } from '../../ffi/libc.js';
import * as wl from '../../protocols/index.js';
import { startCompositor, type Compositor } from '../../src/testing/index.js';
import { next, openFds, runScript } from './support.js';

describe('Connection on Weston', () => {
  let compositor: Compositor;
  let connection: wl.Connection;
  let surfaces: wl.WlCompositor;
  const open = () => wl.Connection.open({ display: compositor.socketPath });
  const toplevel = () => connection.bind(wl.XdgWmBase).getXdgSurface(surfaces.createSurface()).getToplevel();

  /** Runs `body` while the compositor reads nothing. */
  async function stalled(body: () => unknown) {
    process.kill(compositor.pid, 'SIGSTOP');
    try {
      await body();
    } finally {
      process.kill(compositor.pid, 'SIGCONT');
    }
  }

  function congest() {
    const region = surfaces.createRegion();
    while (!connection.isCongested) region.add(0, 0, 1, 1);
    region.destroy();
  }

  before(async () => (compositor = await startCompositor()));
  after(() => compositor.stop());
  beforeEach(async () => {
    connection = await open();
    surfaces = connection.bind(wl.WlCompositor);
  });
  afterEach(() => connection.close());

  describe('opening', () => {
    it('knows the globals, and flushes by itself', async () => {
      assert.equal(connection.tryBind(wl.WlSeat), null);
      assert.throws(() => connection.bind(wl.WlSeat), /does not offer wl_seat/);
      const size = await new Promise((resolve) =>
        connection.bind(wl.WlOutput).on('mode', (_flags, width, height) => resolve([width, height])),
      );
      assert.deepEqual(size, [1024, 768]);
    });

    it('names the socket that it tried', async () => {
      const display = `${compositor.socketPath}-absent`;
      await assert.rejects(wl.Connection.open({ display }), (error: wl.ConnectError) => {
        assert.ok(error instanceof wl.ConnectError && error.message.includes(display));
        assert.match(error.message, /no such file.*WAYLAND_DISPLAY/);
        return true;
      });
      await assert.rejects(wl.Connection.open({ display: display + 'x'.repeat(200) }), /too long/);
      await assert.rejects(wl.Connection.open({ display: '' }), TypeError);
    });

    it('takes over WAYLAND_SOCKET once', async () => {
      process.env.WAYLAND_SOCKET = String(connectUnixSocket(compositor.socketPath));
      const inherited = await wl.Connection.open();
      inherited.close();
      assert.deepEqual(inherited.globals, connection.globals);
      assert.equal(process.env.WAYLAND_SOCKET, undefined);
    });

    it('can be aborted while the compositor is stalled', () =>
      stalled(() => {
        const signal = AbortSignal.timeout(10);
        const opening = wl.Connection.open({ display: compositor.socketPath, signal });
        return assert.rejects(opening, { name: 'TimeoutError' });
      }));

    it('leaves no descriptor behind', async () => {
      const before = openFds();
      for (let i = 0; i < 20; i++) (await open()).close();
      assert.equal(openFds(), before);
    });
  });

  describe('checking requests', () => {
    it('refuses bad ones before anything is sent', async () => {
      const other = await open();
      const foreign = other.bind(wl.WlCompositor).createRegion();
      const surface = surfaces.createSurface();
      const old = connection.bind(wl.WlCompositor, 1).createSurface();
      const shm = connection.bind(wl.WlShm);
      const viewport = connection.bind(wl.WpViewporter).getViewport(surface);
      const window = toplevel();
      const dead = surfaces.createRegion();
      dead.destroy();
      const count = connection.proxyCount;

      const cases: [() => unknown, RegExp][] = [
        [() => dead.add(0, 0, 1, 1), /wl_region.add: the object has been destroyed/],
        [() => old.setBufferScale(2), /needs version 3, but the object has version 1/],
        [() => surface.damage(0, 0.5, 1, 1), /argument 2 must be a signed 32-bit integer, not 0.5/],
        [() => surface.damage(2 ** 31, 0, 1, 1), /signed 32-bit/],
        [() => surface.damage(NaN, 0, 1, 1), /not NaN/],
        [() => connection.bind(wl.WlShm, 0), /maxVersion/],
        [() => connection.bindGlobal(connection.globals[0]!, wl.WlShm), /is a wl_compositor/],
        [() => viewport.setSource(0, 0, Infinity, 1), /not Infinity/],
        [() => surface.setInputRegion(dead), /live object, not the destroyed wl_region/],
        [() => surface.setInputRegion(foreign), /same connection/],
        [() => surface.setInputRegion(surface as never), /must be a wl_region, not wl_surface/],
        [() => surface.setInputRegion(undefined as never), /not undefined/],
        [() => window.setTitle(null as never), /must be a string, not null/],
        [() => window.setTitle('a\0b'), /NUL/],
        [() => window.setTitle('é'.repeat(2042)), /takes 4100 bytes/],
        [() => shm.createPool(-1, 4), /argument 1 must be a file descriptor/],
        [() => shm.createPool(2 ** 30, 4), /wl_shm.create_pool.*EBADF/],
        [() => surface.on('nope' as never, () => {}), /no event "nope"/],
      ];
      for (const [call, message] of cases) assert.throws(call, message);
      other.close();
      await connection.roundtrip();
      assert.equal(connection.proxyCount, count);
    });

    it('sends messages of exactly the largest size', async () => {
      const window = toplevel();
      for (let i = 0; i < 3; i++) window.setTitle('x'.repeat(4083));
      await assert.doesNotReject(connection.roundtrip());
    });
  });

  describe('a stalled compositor', () => {
    it('gets every request in order once it reads again', async () => {
      const shm = connection.bind(wl.WlShm);
      await connection.roundtrip();
      const [fds, proxies] = [openFds(), connection.proxyCount];
      const order: number[] = [];
      const replies: Promise<unknown>[] = [next(connection, 'drain')];

      await stalled(async () => {
        congest();
        for (let i = 0; i < 100; i++) {
          const fd = createSealedMemfd('test', 4096);
          const pool = shm.createPool(fd, 4096);
          closeFd(fd);
          assert.equal(pool.proxyId, 0);
          pool.createBuffer(0, 8, 8, 32, wl.WlShmFormat.Argb8888).destroy();
          pool.destroy();
          replies.push(connection.roundtrip().then(() => order.push(i)));
        }
        await new Promise(setImmediate);
        assert.ok(connection.isCongested);
      });

      await Promise.all(replies);
      assert.deepEqual(order, [...Array(100).keys()]);
      assert.deepEqual([connection.isCongested, openFds(), connection.proxyCount], [false, fds, proxies]);
    });

    it('is not made to overflow by its own replies', async () => {
      let replies: Promise<void>[] = [];
      await stalled(() => (replies = Array.from({ length: 12_000 }, () => connection.roundtrip())));
      await assert.doesNotReject(Promise.all(replies));
    });

    it('leaves no queued descriptor open after a close', async () => {
      const fd = createSealedMemfd('test', 4096);
      const before = openFds();
      await stalled(() => {
        congest();
        connection.bind(wl.WlShm).createPool(fd, 4096);
        connection.close();
      });
      assert.equal(openFds(), before - 1);
      closeFd(fd);
    });
  });

  describe('ending', () => {
    it('types a protocol error', async () => {
      const surface = surfaces.createSurface();
      surface.setBufferScale(-1);
      const closed = next(connection, 'close');
      await assert.rejects(connection.roundtrip(), {
        name: 'ProtocolError',
        interfaceName: 'wl_surface',
        objectId: surface.proxyId,
        code: 0,
        codeName: 'invalid_scale',
        message: /invalid_scale.*buffer scale must be/,
      });
      assert.ok((await closed) instanceof wl.ProtocolError);
    });

    it('survives a compositor killed while congested, and drops later requests', async () => {
      const doomed = await startCompositor();
      try {
        connection.close();
        connection = await wl.Connection.open({ display: doomed.socketPath });
        surfaces = connection.bind(wl.WlCompositor);
        process.kill(doomed.pid, 'SIGSTOP');
        congest();
        process.kill(doomed.pid, 'SIGKILL');
        await assert.rejects(connection.roundtrip(), wl.ConnectionLostError);
      } finally {
        await doomed.stop();
      }
      const inert = connection.bind(wl.WlCompositor).createSurface();
      inert.commit();
      inert.dispose();
      assert.deepEqual([inert.isDestroyed, connection.isClosed, connection.proxyCount], [true, true, 0]);
      await assert.rejects(connection.roundtrip(), wl.ConnectionLostError);
    });

    it('lets an unreferenced process exit, but only after its round trips', async () => {
      const { stdout, stderr } = await runScript(
        `process.on('uncaughtException', (error) => console.log(error.message));
         const broken = await wl.Connection.open();
         broken.bind(wl.WlCompositor).createSurface().setBufferScale(0);
         await broken.roundtrip().catch((error) => console.log(error.name));
         const connection = await wl.Connection.open();
         connection.unref();
         connection.bind(wl.WlOutput).on('done', () => { throw new Error('from a listener'); });
         await connection.roundtrip();
         connection.bind(wl.WlShm);`,
        { WAYLAND_DISPLAY: compositor.socketPath },
      );
      assert.equal(stdout, 'ProtocolError\nfrom a listener\n');
      assert.doesNotMatch(stderr, /wl_surface/);
    });
  });
});
