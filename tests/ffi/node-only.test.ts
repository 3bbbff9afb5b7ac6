import assert from 'node:assert/strict';
import { startProgram } from '../support/program.js';

describe('a runtime that imitates Node', () => {
  for (const name of ['Bun', 'Deno']) {
    it(`is refused at once on ${name}, even by a start that would wait for a compositor`, async () => {
      const program = startProgram(
        `process.versions.${name.toLowerCase()} = '1.0.0';
        await wx.App.start({ display: '/nowhere', reconnect: true });`,
        {},
      );
      assert.equal(await program.exitCode, 1);
      assert.match(program.stderr, new RegExp(`Error: Wayframe needs Node.js, and does not run on ${name}`));
    });
  }
});
