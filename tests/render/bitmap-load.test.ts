import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import sharp from 'sharp';
import { decodeElsewhere } from '../../render/image/decoder.js';
import { inspect } from '../../render/image/headers.js';
import { Bitmap, MemoryDC } from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';

const ROOT = join(import.meta.dirname, '../..');
const at = (bitmap: Bitmap, x: number, y: number) => [
  ...bitmap
    .toRGBA()
    .subarray((y * bitmap.getWidth() + x) * 4)
    .slice(0, 4),
];
const svg = (root: string, body = '', prologue = '') =>
  Buffer.from(`${prologue}<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`);
const isSame = (a: Bitmap, b: Bitmap) => a.getWidth() === b.getWidth() && Buffer.from(a.toRGBA()).equals(b.toRGBA());
const noise = (width: number, height: number, channels: 1 | 2 | 3 | 4 = 3) =>
  sharp(Buffer.from(Array.from({ length: width * height * channels }, (_, i) => Math.imul(i, i + 7919) >>> 5)), {
    raw: { width, height, channels },
  });
/** Red on the left and blue on the right. */
const halves = (width: number, height: number) =>
  sharp(Buffer.of(255, 0, 0, 0, 0, 255), { raw: { width: 2, height: 1, channels: 3 } }).resize(width, height, {
    fit: 'fill',
    kernel: 'nearest',
  });

describe('Bitmap.load', () => {
  let dir: string;
  before(async () => {
    await loadSkia();
    dir = fs.mkdtempSync(join(tmpdir(), 'load-'));
  });
  after(() => fs.rmSync(dir, { recursive: true }));

  const small = (channels: 1 | 2 | 3 | 4 = 3) => noise(61, 37, channels);
  for (const [name, make] of Object.entries({
    JPEG: () => small().jpeg(),
    'a progressive JPEG': () => small().jpeg({ progressive: true, chromaSubsampling: '4:4:4' }),
    'a grey JPEG': () => small().toColourspace('b-w').jpeg(),
    'a turned JPEG with a profile': () => small().withMetadata({ orientation: 7, icc: 'p3' }).jpeg(),
    'a PNG with alpha and a profile': () => small(4).withIccProfile('p3').png(),
    'a turned PNG': () => small().withMetadata({ orientation: 6 }).png(),
    'a PNG with a palette': () => small(4).png({ palette: true, effort: 1 }),
    'a grey PNG with alpha': () => small(4).toColourspace('b-w').png(),
    'a 16-bit PNG': () => small(4).toColourspace('rgb16').png(),
    'a lossy WebP with alpha': () => small(4).webp(),
    'a turned, lossless WebP': () => small(4).withMetadata({ orientation: 6, icc: 'p3' }).webp({ lossless: true }),
  })) {
    it(`gets from sharp the pixels that Skia gives for ${name}`, async () => {
      const file = await make().toBuffer();
      const { format, plain, ignoresExif } = inspect(file)!;
      const [theirs, ours] = [
        new Bitmap(await decodeElsewhere({ format, file: plain, ignoresExif })),
        new Bitmap(file),
      ];
      assert.deepEqual([theirs.getSize(), theirs.hasAlpha()], [ours.getSize(), ours.hasAlpha()]);
      const expected = ours.pixels.buffer.pixels().slice();
      assert.equal(theirs.pixels.buffer.pixels().filter((pixel, i) => pixel !== expected[i]).length, 0);
    });
  }

  it('accepts and refuses the large files that the constructor does', async () => {
    const file = await halves(600, 500).jpeg().toBuffer();
    const cmyk = await halves(600, 500).toColourspace('cmyk').jpeg().toBuffer();
    for (const each of [file.subarray(0, -2), cmyk]) assert.ok(isSame(await Bitmap.load(each), new Bitmap(each)));
    await assert.rejects(Bitmap.load(file.subarray(0, -200)), /^ImageError: .*JPEG data is truncated/);
  });

  it('fits a picture once it is upright, and never enlarges it', async () => {
    for (const scale of [1, 4]) {
      const file = await halves(300 * scale, 200 * scale)
        .withMetadata({ orientation: 6 })
        .jpeg()
        .toBuffer();
      const bitmap = await Bitmap.load(file, { fit: { width: 100, height: 90 } });
      assert.deepEqual(bitmap.getSize(), { width: 60, height: 90 });
      assert.ok(at(bitmap, 30, 10)[0] > 240 && at(bitmap, 30, 80)[2] > 240);
      assert.ok(isSame(await Bitmap.load(file, { fit: { width: 5000, height: 5000 } }), new Bitmap(file)));
    }
    for (const fit of [null, 5, { width: 5 }, { width: 0, height: 5 }, { width: NaN, height: 5 }]) {
      await assert.rejects(Bitmap.load('none.png', { fit }), /fit is .*Pass \{ width, height \}/);
    }
  });

  it('can be aborted while it decodes, and goes on with the next', async () => {
    const file = await halves(600, 500).png().toBuffer();
    const controller = new AbortController();
    const [aborted, next] = [Bitmap.load(file, { signal: controller.signal }), Bitmap.load(file)];
    controller.abort();
    await assert.rejects(aborted, { name: 'AbortError' });
    assert.deepEqual(at(await next, 599, 499), [0, 0, 255, 255]);
  });

  for (const format of ['tiff', 'avif'] as const) {
    it(`reads ${format}, and refuses it cut short`, async () => {
      const file = await halves(64, 32).toFormat(format, { effort: 0 }).toBuffer();
      const bitmap = await Bitmap.load(file, { fit: { width: 32, height: 32 } });
      assert.deepEqual(bitmap.getSize(), { width: 32, height: 16 });
      assert.ok(at(bitmap, 2, 2)[0] > 240 && at(bitmap, 30, 2)[2] > 240);
      await assert.rejects(Bitmap.load(file.subarray(0, file.length >> 1)), /^ImageError: .*truncated/);
    });
  }

  it('refuses a TIFF that is too large', async () => {
    const file = await halves(40_000, 1).tiff({ compression: 'lzw' }).toBuffer();
    await assert.rejects(Bitmap.load(file), /40000×1 pixels, past the limit/);
  });

  describe('with SVG', () => {
    const FILL = '<rect width="100%" height="100%" fill="red"/>';

    it('takes the size that CSS would', async () => {
      const prologue = `\ufeff<?xml version="1.0"?>\n<!-- ${'x'.repeat(5000)} --><!DOCTYPE svg [<!ENTITY a "b">]>`;
      for (const [file, width, height] of [
        [svg('width="1in" height="36pt"', FILL), 96, 48],
        [svg('viewBox="0 0 24 12" width="100%"', FILL, prologue), 24, 12],
        [gzipSync(svg("viewBox='0,0,2,1' height='10' style='width:3px'", FILL)), 20, 10],
        [svg('', FILL), 300, 150],
      ] as const) {
        const bitmap = await Bitmap.load(file);
        assert.deepEqual([bitmap.getSize(), bitmap.hasAlpha()], [{ width, height }, false]);
      }
      await assert.rejects(Bitmap.load(svg('', '<g>')), /SVG data is truncated, corrupt/);
    });

    it('is sharp on a MemoryDC, until its pixels are changed', () => {
      const bitmap = new Bitmap(svg('width="2" height="1"', '<rect width="1" height="1" fill="red"/>'));
      const enlarged = (source: Bitmap) => {
        const dc = new MemoryDC(new Bitmap(40, 10));
        dc.drawStretchedBitmap(source, { x: 0, y: 0, width: 40, height: 10 });
        return [19, 20].map((x) => at(dc.getAsBitmap(), x, 5));
      };
      assert.deepEqual(enlarged(bitmap.clone()), [
        [255, 0, 0, 255],
        [0, 0, 0, 0],
      ]);
      bitmap.clear('blue');
      assert.deepEqual(enlarged(bitmap)[1], [0, 0, 255, 255]);
    });

    it('reaches no file and no server', async () => {
      const png = await halves(2, 1).png().toBuffer();
      const files = {
        'a.png': png,
        'a.svg': svg('', `<g id="g">${FILL}</g>`),
        'a.css': 'rect{fill:red}',
        'a.xml': FILL,
      };
      for (const [name, content] of Object.entries(files)) fs.writeFileSync(join(dir, name), content);
      let connections = 0;
      const server = createServer((_, response) => response.end()).on('connection', () => connections++);
      await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
      const shows = async (body: string, prologue = '') => {
        fs.writeFileSync(
          join(dir, 'b.svg'),
          svg('width="8" height="8" xmlns:xi="http://www.w3.org/2001/XInclude"', body, prologue),
        );
        const bitmap = await Bitmap.load(join(dir, 'b.svg')).catch((error) => assert.match(error.message, /SVG data/));
        return bitmap?.toRGBA().some(Boolean) ?? false;
      };
      const BLANK = '<rect width="8" height="8" fill="none"/>';
      try {
        assert.ok(await shows(`<image width="8" height="8" href="data:image/png;base64,${png.toString('base64')}"/>`));
        for (const base of [
          '',
          `${dir}/`,
          `file://${dir}/`,
          `http://127.0.0.1:${(server.address() as { port: number }).port}/`,
        ]) {
          for (const [body, prologue] of [
            [`<image width="8" height="8" href="${base}a.png"/>`],
            [`<use href="${base}a.svg#g"/>`],
            [`<xi:include href="${base}a.svg"/>`],
            [`<text y="8"><xi:include parse="text" href="${base}a.css"/></text>`],
            [`<style>@import url("${base}a.css");</style>${BLANK}`],
            [BLANK, `<?xml-stylesheet type="text/css" href="${base}a.css"?>`],
            ['&e;', `<!DOCTYPE svg [<!ENTITY e SYSTEM "${base}a.xml">]>`],
            [BLANK, `<!DOCTYPE svg SYSTEM "${base}a.xml">`],
          ]) {
            assert.equal(await shows(body, prologue), false, `${prologue} ${body}`);
          }
        }
        assert.equal(connections, 0);
      } finally {
        server.close();
      }
    });

    it('refuses bombs, and goes on', async () => {
      const levels = (make: (n: number) => string) => Array.from({ length: 9 }, (_, n) => make(n)).join('');
      const entities = levels((n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
      const huge = svg('width="1e6" height="1e6"', FILL);
      // Each result is kept for the merge, and takes 36 MB.
      const many = (make: (n: number) => string) => Array.from({ length: 200 }, (_, n) => make(n)).join('');
      const filter = `<filter id="f">${many((n) => `<feFlood result="r${n}"/>`)}<feMerge>${many((n) => `<feMergeNode in="r${n}"/>`)}</feMerge></filter>`;
      for (const [file, message] of [
        [svg('', '<text>&e9;</text>', `<!DOCTYPE svg [<!ENTITY e0 "ha">${entities}]>`), /SVG data/],
        [huge, /past the limit/],
        [gzipSync(Buffer.alloc(33 * 2 ** 20), { level: 1 }), /more than 32 MiB/],
        [
          svg('width="3000" height="3000"', `${filter}<rect width="3000" height="3000" filter="url(#f)"/>`),
          /takes more than/,
        ],
      ] as const) {
        await assert.rejects(Bitmap.load(file), message);
      }
      assert.deepEqual(at(await Bitmap.load(huge, { fit: { width: 8, height: 8 } }), 7, 7), [255, 0, 0, 255]);
    });
  });

  it('does without sharp, be it missing or broken', async () => {
    fs.writeFileSync(join(dir, 'a.jpg'), await halves(600, 500).jpeg().toBuffer());
    fs.writeFileSync(join(dir, 'a.svg'), svg(''));
    const contents = `import { Bitmap } from './render/image/bitmap.js';
      console.log((await Bitmap.load('a.jpg', { fit: { width: 60, height: 60 } })).getHeight());
      await Bitmap.load('a.svg').catch((error) => console.log(error.message));`;
    const outfile = join(dir, 'main.mjs');
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
    });
    const modules = join(dir, 'node_modules');
    fs.mkdirSync(modules);
    for (const name of fs.readdirSync(join(ROOT, 'node_modules'))) {
      if (name !== 'sharp') fs.symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
    }
    const run = () =>
      execFileSync(process.execPath, [outfile], { cwd: dir, encoding: 'utf8', env: { ...process.env, NODE_PATH: '' } });
    assert.match(run(), /^50\n.*'a.svg': SVG needs the package sharp, which is not installed. Run `npm install sharp`/);
    fs.writeFileSync(join(modules, 'sharp.js'), 'throw new Error("no binary")');
    assert.match(run(), /^50\n.*which does not load \(no binary\). Run `npm install sharp`/);
  });
});
