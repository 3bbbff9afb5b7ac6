import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wayframe';
import { replay, type SizerCase } from '../layout/replay.js';
import { useApp } from '../support/app.js';

describe('sizers, against recorded wxWidgets', () => {
  useApp();

  it('gives every case the recorded minimum and rectangles', () => {
    // SIZER_CASES names another recording to replay.
    const lines = readFileSync(process.env.SIZER_CASES ?? new URL('sizers.jsonl', import.meta.url), 'utf8');
    const cases = lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as SizerCase);
    const frame = new wx.Frame(null);
    const misses = cases.filter((one) => !isDeepStrictEqual(replay(frame, one), { min: one.min, rects: one.rects }));
    assert.deepEqual(
      misses.map(({ id }) => id),
      [],
      `${misses.length} of ${cases.length} cases differ`,
    );
  });
});
