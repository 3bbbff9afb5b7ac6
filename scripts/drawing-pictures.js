/** `node --import=tsx scripts/drawing-pictures.js`: makes the pictures of docs/drawing.md from its own examples. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import * as wx from '../src/index.js';
import { startCompositor } from '../src/testing/index.js';

const SIZE = { width: 480, height: 140 };
/** A code block that a picture follows. */
const EXAMPLE = /```ts\ndeclare const canvas: wx\.Canvas;\n([^`]*)```\n\n!\[.*\]\((images\/.*)\)/g;
const GRID = '#e8eef6';

function saveSmall({ width, height, data }, path) {
  const options = { colorType: 2, deflateStrategy: 0, filterType: 2 };
  writeFileSync(path, PNG.sync.write({ width, height, data: Buffer.from(data) }, options));
}

async function photographExamples(compositor) {
  const app = await wx.App.start({ appId: 'org.wayframe.Pictures', display: compositor.socketPath });
  const frame = new wx.Frame(null);
  frame.setClientSize(SIZE);
  frame.show();
  for (const [, code, path] of readFileSync('docs/drawing.md', 'utf8').matchAll(EXAMPLE)) {
    const canvas = new wx.Canvas(frame, { size: SIZE });
    await app.whenIdle();
    const area = (await compositor.screenshot()).boundsOf('#ffffff');
    new Function('wx', 'canvas', code)(wx, canvas);
    await app.whenIdle();
    saveSmall((await compositor.screenshot()).crop(area), `docs/${path}`);
    canvas.destroy();
  }
  await app.exit(true);
}

async function photographSketch(compositor) {
  const env = { ...process.env, ...compositor.env };
  const child = spawn(process.execPath, ['--import=tsx', 'examples/sketch.ts'], { env, stdio: 'inherit' });
  const exited = once(child, 'exit');
  try {
    const { input } = compositor;
    const first = await compositor.waitForScreenshot((shot) => shot.count(GRID) > 0, { timeout: 60_000 });
    const { x, y } = first.boundsOf(GRID);
    const drag = async (keys, points) => {
      await input.type(keys);
      for (const [index, [dx, dy]] of points.entries()) {
        await input.move(x + dx, y + dy);
        if (index === 0) await input.down();
      }
    };
    const wave = Array.from({ length: 41 }, (_, i) => [50 + i * 15, 380 + 18 * Math.sin(i / 2)]);
    // prettier-ignore
    const strokes = [
      ['f1', wave], ['r4', [[120, 200], [300, 340]]], ['l2', [[105, 212], [210, 110]]],
      ['l', [[210, 110], [315, 212]]], ['e3', [[370, 170], [470, 280]]], ['l4', [[420, 280], [420, 340]]],
    ];
    for (const [keys, points] of strokes) {
      await drag(keys, points);
      await input.up();
    }
    // The last shape is left as a rubber band.
    await drag('e2', [
      [530, 40],
      [640, 150],
    ]);
    const band = { x: x + 530, y: y + 40, width: 110, height: 60 };
    const hasBand = (shot) => Buffer.compare(shot.crop(band).data, first.crop(band).data) !== 0;
    const shot = await compositor.waitForScreenshot(hasBand);
    saveSmall(shot.crop({ x, y, width: 720, height: 480 }), 'docs/images/sketch.png');
  } finally {
    child.kill();
    await exited;
  }
}

for (const [kind, photograph] of [
  ['weston', photographExamples],
  ['weston-x11', photographSketch],
]) {
  const compositor = await startCompositor({ kind });
  try {
    await photograph(compositor);
  } finally {
    await compositor.stop();
  }
}
