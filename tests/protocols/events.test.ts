import assert from 'node:assert/strict';
import { fstatSync } from 'node:fs';
import fc from 'fast-check';
import { closeFd, createSealedMemfd } from '../../ffi/libc.js';
import { Connection, ConnectionLostError, ProtocolError } from '../../protocols/index.js';
import { CHILD, LAST_WORD, NAMES, Probe, ScriptedCompositor } from './scripted-compositor.js';
import { next, openFds } from './support.js';

const SERVER_ID = 0xff000000;

describe('events on the wire', () => {
  let server: ScriptedCompositor;
  let connection: Connection;
  let probe: Probe;

  beforeEach(async () => {
    server = await new ScriptedCompositor().start();
    connection = await Connection.open({ display: server.socketPath });
    probe = connection.bind(Probe);
    await connection.roundtrip();
  });

  afterEach(async () => {
    connection.close();
    await server.stop();
  });

  it('carries every kind of value there and back', async () => {
    let echoed: unknown[] = [];
    probe.on('values', (...args) => (echoed = args));
    const values = fc.tuple(
      fc.integer(),
      fc.integer({ min: 0, max: 2 ** 32 - 1 }),
      fc.integer().map((raw) => raw / 256),
      fc.option(fc.string({ unit: 'grapheme' })),
      fc.uint8Array({ maxLength: 3000, size: 'max' }),
    );
    const property = fc.asyncProperty(values, async (args) => {
      probe.values(...args);
      await connection.roundtrip();
      assert.deepEqual(echoed, args);
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('binds the lowest of the three versions, and disposes as that version allows', async () => {
    const old = connection.bind(Probe, 1);
    assert.deepEqual([probe.version, old.version], [3, 1]);
    for (const proxy of [old, probe, probe]) proxy.dispose();
    await connection.roundtrip();
    assert.deepEqual(server.released, [probe.proxyId]);
    assert.equal(connection.proxyCount, 2);
  });

  it('stops requests on an object as soon as the removal of its global is read, if it is tied to that', async () => {
    const tied = connection.bindWhileOffered(connection.globals[0]!, Probe);
    await connection.roundtrip();
    tied.on('names', () => {
      tied.values(0, 0, 0, null, new Uint8Array());
      for (const proxy of [tied, probe]) proxy.dispose();
    });
    server.send(tied.proxyId, NAMES, probe.proxyId, 0);
    server.send(server.registry, 1, 1);
    await connection.roundtrip();
    await connection.roundtrip();
    assert.deepEqual([server.released, server.echoes, connection.proxyCount], [[probe.proxyId], 0, 2]);
  });

  it('delivers a server-made object, and its events from the same read', async () => {
    const seen: unknown[] = [];
    probe.on('child', (child) => {
      seen.push(child.proxyId, child.version);
      child.on('lastWord', () => seen.push(child.isDestroyed));
    });
    server.send(probe.proxyId, CHILD, SERVER_ID);
    server.send(SERVER_ID, LAST_WORD);
    await connection.roundtrip();
    assert.deepEqual(seen, [SERVER_ID, 3, true]);
    assert.equal(connection.proxyCount, 3);
  });

  it('destroys an object whose parent died before hearing of it', async () => {
    probe.on('names', () => probe.dispose());
    server.send(probe.proxyId, NAMES, probe.proxyId, 0);
    server.send(probe.proxyId, CHILD, SERVER_ID);
    await connection.roundtrip();
    await connection.roundtrip();
    assert.deepEqual(server.released, [probe.proxyId, SERVER_ID]);
  });

  it('stands in for a destroyed object that an event names', async () => {
    const other = connection.bind(Probe);
    other.dispose();
    const seen: unknown[] = [];
    probe.on('names', (first, second) => seen.push(first.isDestroyed, second));
    server.send(probe.proxyId, NAMES, other.proxyId, other.proxyId);
    server.send(probe.proxyId, NAMES, probe.proxyId, probe.proxyId);
    await connection.roundtrip();
    assert.deepEqual(seen.slice(0, 3), [true, null, false]);
    assert.equal(seen[3], probe);
  });

  it('gives each listener a descriptor of its own, and closes those that nobody takes', async () => {
    const file = createSealedMemfd('test', 123);
    const before = openFds();
    server.sendFile(probe.proxyId, file);
    await connection.roundtrip();
    assert.equal(openFds(), before);

    const sizes: number[] = [];
    const take = (fd: number) => {
      sizes.push(fstatSync(fd).size);
      closeFd(fd);
    };
    probe.on('file', take);
    probe.on('file', take);
    probe.on('file', (fd) => {
      take(fd);
      probe.dispose();
    });
    probe.on('file', take);
    server.sendFile(probe.proxyId, file);
    server.sendFile(probe.proxyId, file);
    await connection.roundtrip();
    assert.deepEqual(sizes, [123, 123, 123]);
    assert.equal(openFds(), before);
    closeFd(file);
  });

  it('tracks globals, and hides one that came and went unseen', async () => {
    const seen: string[] = [];
    connection.on('global', ({ name }) => seen.push(`+${name}`));
    connection.on('globalRemove', ({ name }) => seen.push(`-${name}`));
    const [first] = connection.globals;
    server.send(server.registry, 0, 2, 'test_probe', 1);
    server.send(server.registry, 0, 3, 'test_probe', 1);
    server.send(server.registry, 1, 2);
    server.send(server.registry, 1, 1);
    await connection.roundtrip();
    assert.deepEqual(seen, ['+3', '-1']);
    assert.deepEqual(connection.globals, [{ name: 3, interface: 'test_probe', version: 1 }]);
    assert.throws(() => connection.bindGlobal(first!, Probe), /not on offer/);
  });

  it('empties the socket before the first listener, so that a flood is one batch', async () => {
    let count = 0;
    const batches: number[] = [];
    probe.on('names', () => count++);
    connection.on('batch', () => batches.push(count));
    server.socket.cork();
    for (let i = 0; i < 1000; i++) server.send(probe.proxyId, NAMES, probe.proxyId, 0);
    server.socket.uncork();
    await connection.roundtrip();
    assert.equal(batches[0], 1000);
  });

  it('goes on after a listener throws, and honours unsubscribing', async () => {
    const seen: unknown[] = [];
    connection.onListenerError = (error) => seen.push((error as Error).message);
    probe.on('names', () => {
      stop();
      throw new Error('oops');
    });
    const stop = probe.on('names', () => seen.push('stopped'));
    probe.on('names', () => seen.push('third'));
    server.send(probe.proxyId, NAMES, probe.proxyId, 0);
    await connection.roundtrip();
    assert.deepEqual(seen, ['oops', 'third']);
  });

  it('can be closed by a listener', async () => {
    let count = 0;
    probe.on('names', () => {
      count++;
      connection.close();
    });
    for (let i = 0; i < 3; i++) server.send(probe.proxyId, NAMES, probe.proxyId, 0);
    assert.equal(await next(connection, 'close'), null);
    assert.equal(count, 1);
  });

  it('delivers the last events before reporting a hang-up', async () => {
    let heard = false;
    probe.on('lastWord', () => (heard = true));
    server.send(probe.proxyId, LAST_WORD);
    server.socket.end();
    assert.ok((await next(connection, 'close')) instanceof ConnectionLostError);
    assert.ok(heard);
  });

  it('reports a protocol error on an object that is already destroyed', async () => {
    probe.dispose();
    server.send(1, 0, probe.proxyId, 7, '100%s wrong');
    const error = await next(connection, 'close');
    assert.ok(error instanceof ProtocolError);
    assert.deepEqual([error.interfaceName, error.code, error.detail], ['unknown', 7, '100%s wrong']);
  });

  it('ends the connection on an event that the bindings do not know', async () => {
    server.send(probe.proxyId, 99);
    assert.match(String(await next(connection, 'close')), /ConnectionLostError.*no event 99/);
  });
});
