/**
 * Shows 24-megapixel JPEGs with `fit` in a 1080p window, and never disposes of one. Run: `npx tsx bench/slideshow.ts`.
 * The show runs bundled in a process of its own, so that neither tsx nor the making of the photos counts.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import sharp from 'sharp';
import { startCompositor } from 'wayframe/testing';

const PHOTO = { width: 6000, height: 4000 };
const GRAIN = 400;

/** Broad colours under a sensor's grain, which makes a file as large as a camera's. */
async function makePhoto(path: string, orientation: number): Promise<void> {
  const noise = (width: number, height: number, sigma: number): Promise<Buffer> =>
    sharp({ create: { width, height, channels: 3, background: 'grey', noise: { type: 'gaussian', mean: 128, sigma } } })
      .png()
      .toBuffer();
  const { size } = await sharp(await noise(30, 20, 60))
    .resize(PHOTO.width, PHOTO.height, { kernel: 'linear' })
    .composite([{ input: await noise(GRAIN, GRAIN, 8), tile: true, blend: 'overlay' }])
    .withMetadata({ orientation })
    .jpeg({ quality: 88, optimiseCoding: false })
    .toFile(path);
  console.log(`made a photo of ${(size / 2 ** 20).toFixed(1)} MiB, with orientation ${orientation}`);
}

const cache = join(import.meta.dirname, '../.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'slideshow-'));
const compositor = await startCompositor({ width: 1920, height: 1080 });
try {
  const photos = [1, 6].map((orientation) => ({ path: join(folder, `${orientation}.jpg`), orientation }));
  await Promise.all(photos.map(({ path, orientation }) => makePhoto(path, orientation)));
  const outfile = join(folder, 'show.mjs');
  const entryPoints = [join(import.meta.dirname, 'slideshow-show.ts')];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  const args = [outfile, compositor.socketPath, ...photos.map(({ path }) => path)];
  const [code] = (await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit')) as [number | null];
  process.exitCode = code ?? 1;
} finally {
  await compositor.stop();
  rmSync(folder, { recursive: true });
}
