import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

describe('the docs check', () => {
  it('points at the line of a bad example and of a dead link', function () {
    this.timeout(120_000);
    const folder = mkdtempSync(join(tmpdir(), 'wayframe-docs-'));
    try {
      const good = ['```ts', 'const frame = new wx.Frame(null);', '```'];
      const bad = ['```ts', 'const frame = new wx.Frame(null);', 'frame.nonesuch();', '```'];
      const links = '[here](#top) [gone](gone.md) [lost](page.md#bottom)';
      writeFileSync(join(folder, 'page.md'), ['# Top', ...good, ...bad, links].join('\n'));
      const script = join(import.meta.dirname, '../../scripts/check-docs.js');
      const { status, stderr } = spawnSync(process.execPath, [script, 'page.md'], { cwd: folder, encoding: 'utf8' });
      assert.equal(status, 1);
      assert.match(stderr, /^page\.md:9: .*gone\.md.*\npage\.md:9: .*#bottom.*\npage\.md:7: .*nonesuch.*\n$/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
