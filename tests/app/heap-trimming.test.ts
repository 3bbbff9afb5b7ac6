import assert from 'node:assert/strict';
import { GarbageGauge } from '../../src/app/heap-trimming.js';
import { useApp } from '../support/app.js';
import { startProgram } from '../support/program.js';

const MIB = 2 ** 20;

describe('heap trimming', () => {
  const t = useApp();
  const dueAt = (...looks: [mib: number, seconds: number][]) => {
    const gauge = new GarbageGauge();
    return looks.filter(([mib, seconds]) => gauge.isDue(mib * MIB, seconds * 1000)).map(([, seconds]) => seconds);
  };

  it('is due 4 MiB above the lowest size, or an eighth above a large one', () => {
    assert.deepEqual(dueAt([22, 0], [20, 1], [23.9, 2], [24, 3], [20, 100], [24, 101]), [3, 101]);
    assert.deepEqual(dueAt([800, 0], [899, 1], [900, 2]), [2]);
  });

  it('takes what a collection left to be in use', () => {
    assert.deepEqual(dueAt([20, 0], [30, 1], [30, 100], [33, 200], [34, 300]), [1, 300]);
  });

  it('rests longer after collecting a larger heap', () => {
    assert.deepEqual(dueAt([20, 0], [30, 1], [90, 3.9], [90, 4], [200, 12.9], [200, 13]), [1, 4, 13]);
  });

  /** Makes 30 MiB of old garbage a little at a time, on a fast clock that waits for collections. Gives the most there was. */
  async function peakWith(options: object) {
    const program = startProgram(
      `import { getHeapSpaceStatistics } from 'node:v8';
      const app = await wx.App.start(${JSON.stringify(options)});
      new wx.Frame(null).show();
      const large = () => getHeapSpaceStatistics().find((space) => space.space_name === 'large_object_space').space_used_size;
      let [time, peak] = [performance.now(), 0];
      performance.now = () => time;
      await app.whenIdle();
      gc();
      const start = large();
      for (let step = 0; step < 60; step++) {
        globalThis.held = new Array(65536).fill(step);
        gc({ type: 'minor' });
        time += 10_000;
        await app.whenIdle();
        while (process.memoryUsage().arrayBuffers > 64 * 2 ** 20) await new Promise((resolve) => setTimeout(resolve, 5));
        peak = Math.max(peak, large() - start);
      }
      console.log(peak);
      await app.exit(true);`,
      { ...t.compositor.env, NODE_OPTIONS: '--expose-gc' },
    );
    assert.equal(await program.exitCode, 0, program.stderr);
    return Number(program.stdout) / MIB;
  }

  it('keeps garbage from piling up, unless it is turned off', async () => {
    const [trimmed, untrimmed] = [await peakWith({}), await peakWith({ trimHeap: false })];
    assert.ok(trimmed < 10 && untrimmed > 15, `${trimmed} and ${untrimmed} MiB`);
  });
});
