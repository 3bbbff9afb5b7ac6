import assert from 'node:assert/strict';
import { Screenshot, waitFor } from '../../src/testing/index.js';

describe('Screenshot', () => {
  const colours = { '.': [0, 0, 10, 255], r: [255, 0, 0, 255] };
  const rows = ['....', '.r..', '..rr'];
  const shot = new Screenshot(4, 3, Uint8Array.from([...rows.join('')].flatMap((key) => colours[key])));

  it('reads, counts and bounds colours', () => {
    assert.equal(shot.pixel(0, 0), '#00000a');
    assert.equal(shot.count('#F00'), 3);
    assert.deepEqual(shot.boundsOf('#ff0000'), { x: 1, y: 1, width: 3, height: 2 });
    assert.equal(shot.boundsOf('#00ff00'), null);
  });

  it('crops', () => {
    const part = shot.crop({ x: 2, y: 1, width: 2, height: 2 });
    assert.deepEqual(part.boundsOf('#f00'), { x: 0, y: 1, width: 2, height: 1 });
  });

  it('throws rather than answer a question that makes no sense', () => {
    assert.throws(() => shot.pixel(4, 0), /pixel: got \(4, 0\).*4×3/);
    assert.throws(() => shot.pixel(0.5, 0), /whole pixels/);
    assert.throws(() => shot.crop(null), /crop: got null/);
    assert.throws(() => shot.count('red'), /#rrggbb/);
  });
});

describe('waitFor', () => {
  it('resolves to the first truthy value', async () => {
    const values = [0, null, 'ready'];
    assert.equal(await waitFor(async () => values.shift()), 'ready');
  });

  it('times out with the message, even if the condition never settles', async () => {
    for (const condition of [() => false, () => new Promise(() => {})]) {
      await assert.rejects(waitFor(condition, { timeout: 10, message: 'a miracle' }), /10 ms waiting for: a miracle/);
    }
  });

  it('passes on an error from the condition', async () => {
    await assert.rejects(
      waitFor(() => assert.fail('broken')),
      /broken/,
    );
  });
});
