import assert from 'node:assert/strict';
import { fstatSync } from 'node:fs';
import { waitFor } from 'wayframe/testing';
import { closeFd, createSealedMemfd } from '../../ffi/libc.js';
import { Connection, ConnectionLostError, ProtocolError } from '../../protocols/index.js';
import { CHILD, LAST_WORD, Probe, ScriptedCompositor, VALUES } from '../protocols/scripted-compositor.js';
import { next } from '../protocols/support.js';

const SERVER_ID = 0xff000000;

describe('events that another thread read', () => {
  let server: ScriptedCompositor;
  let connection: Connection;
  let probe: Probe;
  let numbers: number[];
  const sendNumber = (value: number) => server.send(probe.proxyId, VALUES, value, 0, 0, 'x'.repeat(200), 0);

  beforeEach(async () => {
    server = await new ScriptedCompositor().start();
    connection = await Connection.open({ display: server.socketPath });
    probe = connection.bind(Probe);
    numbers = [];
    probe.on('values', (value) => void numbers.push(value));
    await connection.roundtrip();
    connection.readWhileBusy();
  });

  afterEach(async () => {
    connection.close();
    await server.stop();
  });

  it('arrive in order, with nothing more on the socket to announce them', async () => {
    for (let value = 0; value < 600; value++) {
      sendNumber(value);
      if (value % 100 === 99) server.blockUntilRead();
    }
    assert.equal(numbers.length, 0);
    await waitFor(() => numbers.length >= 600);
    assert.deepEqual(numbers, [...Array(600).keys()]);
  });

  it('bring their objects and descriptors', async () => {
    const seen: unknown[] = [];
    probe.on('child', (child) => void child.on('lastWord', () => seen.push(child.proxyId)));
    probe.on('file', (fd) => void (seen.push(fstatSync(fd).size), closeFd(fd)));
    const file = createSealedMemfd('sent', 123);
    server.send(probe.proxyId, CHILD, SERVER_ID);
    server.send(SERVER_ID, LAST_WORD);
    server.sendFile(probe.proxyId, file);
    closeFd(file);
    server.blockUntilRead();
    await connection.roundtrip();
    assert.deepEqual(seen, [SERVER_ID, 123]);
  });

  it('come before the end of the stream', async () => {
    sendNumber(1);
    server.blockUntilRead();
    server.socket.destroy();
    assert.ok((await next(connection, 'close')) instanceof ConnectionLostError);
    assert.deepEqual(numbers, [1]);
  });

  it("keep a protocol error's words", async () => {
    server.send(1, 0, probe.proxyId, 4, 'Not like that');
    server.blockUntilRead();
    server.socket.destroy();
    const error = await next(connection, 'close');
    assert.ok(error instanceof ProtocolError);
    assert.match(error.message, /Not like that/);
  });

  it('end the connection if they are malformed', async () => {
    server.send(probe.proxyId, VALUES, 1);
    server.blockUntilRead();
    assert.ok((await next(connection, 'close')) instanceof ConnectionLostError);
  });

  it('are dropped by a close', async () => {
    sendNumber(1);
    server.blockUntilRead();
    connection.close();
    await waitFor(() => server.socket.destroyed);
    assert.deepEqual(numbers, []);
  });
});
