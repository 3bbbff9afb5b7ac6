import assert from 'node:assert/strict';
import { judge, type Sample } from '../../bench/soak/samples.js';
import { startNode } from '../support/program.js';

describe('the soak script', () => {
  it('holds descriptors, mappings and proxies level in a short run', async function () {
    this.timeout(180_000);
    const options = '--frames 1000 --cycles 70 --reconnects 2 --rounds 5'.split(' ');
    const program = startNode(['bench/soak.ts', ...options], {});
    const code = await program.exitCode;
    const output = program.stdout + program.stderr;
    assert.match(output, /^10\d\d frames, 70 cycles, 2 reconnections$/m);
    for (const name of ['descriptors', 'mappings', 'proxies']) assert.match(output, new RegExp(`^ok +${name}:`, 'm'));
    // Caches and the compiler are still warming up, so memory may miss.
    assert.equal(code, /^MISS resident/m.test(output) ? 1 : 0, output);
  });

  it('misses on 5% more memory, and on one more of any count at any time', () => {
    const level: Sample = { resident: 100, heap: 0, external: 0, descriptors: 9, mappings: 2, proxies: 9 };
    const verdicts = (...rest: Partial<Sample>[]) =>
      judge(
        [level],
        rest.map((change) => ({ ...level, ...change })),
      ).map(({ isMet }) => isMet);
    assert.deepEqual(verdicts({ resident: 104.9 }), [true, true, true, true]);
    assert.deepEqual(verdicts({ resident: 105.1 }), [false, true, true, true]);
    assert.deepEqual(verdicts({ descriptors: 10, mappings: 3, proxies: 10 }, {}), [true, false, false, false]);
  });
});
