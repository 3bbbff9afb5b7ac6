import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Screenshot, startCompositor, type Compositor } from 'wayframe/testing';
import { startNode } from '../support/program.js';
import { onDesktops } from '../support/desktops.js';

const [BLUE, RED, GRID] = ['#1c71d8', '#e01b24', '#e8eef6'];
/** White paper under the grey XOR pen. */
const BAND = '#7f7f7f';

onDesktops('the sketch example', (kind) => {
  let compositor: Compositor;
  let folder: string;
  let program: ReturnType<typeof startNode>;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'wayframe-sketch-'));
    compositor = await startCompositor({ kind });
    program = startNode(['examples/sketch.ts', join(folder, 'out.pdf')], compositor.env);
  });
  after(async () => {
    program?.child.kill();
    await program?.exitCode;
    await compositor?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  it('draws freehand and with a rubber band, scrolls, and exports a PDF', async () => {
    const { input } = compositor;
    const until = (test: (shot: Screenshot) => boolean) => compositor.waitForScreenshot(test, { timeout: 60_000 });
    const sheet = (await until((shot) => shot.count(GRID) > 1000)).boundsOf(GRID)!;
    const at = (x: number, y: number) => ({ x: sheet.x + x, y: sheet.y + y });

    await input.drag(at(50, 300), at(250, 350));
    await until((shot) => (shot.boundsOf(BLUE)?.width ?? 0) >= 198);

    await input.type('r2');
    const before = (await until((shot) => shot.count(RED) > 0)).count(BAND);
    await input.move(at(305, 205).x, at(305, 205).y);
    await input.down();
    await input.move(at(505, 405).x, at(505, 405).y);
    await until((shot) => shot.count(BAND) > before + 200);
    await input.move(at(405, 305).x, at(405, 305).y);
    await input.up();
    // The cursor would hide a corner.
    await input.move(at(100, 100).x, at(100, 100).y);
    const paper = { ...at(280, 0), width: 300, height: 420 };
    const drawn = await until((shot) => shot.crop(paper).count(RED) === 100 * 100 - 94 * 94);
    assert.equal(drawn.crop(paper).count(BAND), 0);

    await input.wheel(1);
    await until((shot) => shot.crop(paper).boundsOf(RED)!.y < 205);

    await input.key('p');
    await program.printed('Saved');
    const page = Screenshot.fromPng(execFileSync('pdftoppm', ['-png', '-r', '96', join(folder, 'out.pdf')]));
    const { x, y, width, height } = page.boundsOf(RED)!;
    for (const error of [x - 305, y - 205, width - 100, height - 100])
      assert.ok(Math.abs(error) <= 1, `off by ${error}`);
    assert.ok(page.count(BLUE) > 100);
    assert.equal(page.count(GRID), 0);
    assert.equal(program.stderr, '');
  });
});
