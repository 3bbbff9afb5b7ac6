import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Bitmap, ImageError, MemoryDC } from '../../render/index.js';
import { heapBytes, loadSkia } from '../../render/skia.js';
import { Cursor } from '../../src/input/cursor.js';

const FORMATS = ['png', 'jpg', 'webp', 'gif', 'bmp', 'xpm'];
const at = (bitmap, x, y) => [
  ...bitmap
    .toRGBA()
    .subarray((y * bitmap.getWidth() + x) * 4)
    .slice(0, 4),
];
const near = (actual, expected) =>
  assert.ok(
    actual.every((value, i) => Math.abs(value - expected[i]) <= 12),
    `${actual}`,
  );

describe('Bitmap', () => {
  let dir;
  const path = (name) => join(dir, name);
  const bytesOf = (format) => fs.readFileSync(path(`a.${format}`));

  before(async () => {
    await loadSkia();
    dir = fs.mkdtempSync(join(tmpdir(), 'bitmap-'));
    const writes = FORMATS.flatMap((format) => ['-write', path(`a.${format}`)]);
    execFileSync('convert', ['-size', '32x32', 'xc:red', 'xc:blue', '+append', '+repage', ...writes, 'null:']);
  });
  after(() => fs.rmSync(dir, { recursive: true }));

  for (const format of FORMATS) {
    it(`reads ${format}, and refuses it cut short`, () => {
      const bitmap = new Bitmap(path(`a.${format}`));
      assert.deepEqual(bitmap.getSize(), { width: 64, height: 32 });
      near(at(bitmap, 4, 4), [255, 0, 0, 255]);
      near(at(bitmap, 60, 30), [0, 0, 255, 255]);
      assert.equal(bitmap.hasAlpha(), false);
      const bytes = bytesOf(format);
      for (let length = 0; length < bytes.length - 5; length += 1 + (length >> 4)) {
        assert.throws(
          () => Bitmap.fromBytes(bytes.subarray(0, length), 'cut'),
          /^ImageError: Cannot load 'cut': .*(truncated|corrupt|empty|not a PNG)/,
        );
      }
    });
  }

  it('turns a JPEG upright', () => {
    const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
    const bitmap = new Bitmap(Buffer.concat([bytesOf('jpg').subarray(0, 2), exif, bytesOf('jpg').subarray(2)]));
    assert.deepEqual(bitmap.getSize(), { width: 32, height: 64 });
    near(at(bitmap, 28, 4), [255, 0, 0, 255]);
  });

  it('names the file and the cause', () => {
    assert.throws(() => new Bitmap(path('none.png')), /none\.png.*no such file/);
    assert.throws(() => new Bitmap(dir), /not a regular file/);
    const damaged = bytesOf('png');
    damaged[damaged.indexOf('IDAT') + 8] ^= 1;
    assert.throws(() => new Bitmap(damaged), /checksum of its IDAT/);
    assert.throws(() => new Bitmap(0, 5), /0×5/);
    assert.throws(() => Bitmap.fromRGBA(2, 2, new Uint8Array(3)), /has 3 bytes. Pass 16/);
  });

  it('refuses too many pixels from the header alone', () => {
    const [png, jpg, webp, gif, bmp] = FORMATS.map(bytesOf);
    png.fill(0x30, 18, 20).fill(0x30, 22, 24);
    const frame = jpg.indexOf('ffc0', 0, 'hex');
    jpg.fill(0x30, frame + 5, frame + 9);
    webp.fill(0x30, 26, 30);
    gif.fill(0x30, 6, 10);
    bmp.fill(0x30, 18, 20).fill(0x30, 22, 24);
    for (const source of [png, jpg, webp, gif, bmp, ['12336 12336 1 1']]) {
      assert.throws(() => new Bitmap(source), /12336×12336 pixels, past the limit/);
    }
  });

  it('reads XPM strings with X11 colours', () => {
    const bitmap = new Bitmap([
      '4 1 4 1',
      '  s bg c None',
      '. m white c light blue',
      'c c #FFFF80800000',
      'g c gray20',
      ' .cg',
    ]);
    assert.deepEqual([...bitmap.toRGBA()], [0, 0, 0, 0, 173, 216, 230, 255, 255, 128, 0, 255, 51, 51, 51, 255]);
  });

  it('loads paths and URLs', async () => {
    const server = createServer((request, response) =>
      response.writeHead(request.url === '/a' ? 200 : 404).end(bytesOf('png')),
    );
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const base = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
    try {
      const data = new URL(`data:image/png;base64,${bytesOf('png').toString('base64')}`);
      for (const source of [path('a.png'), pathToFileURL(path('a.png')), data, new URL('/a', base)]) {
        assert.equal((await Bitmap.load(source)).getWidth(), 64);
      }
      await assert.rejects(Bitmap.load(new URL('/b?key=1', base)), /\/b': the server answered 404/);
    } finally {
      server.close();
      server.closeAllConnections();
    }
  });

  it('saves straight alpha through a link, and keeps the old file on failure', () => {
    const data = Uint8Array.of(255, 0, 255, 128, 1, 2, 3, 255);
    const bitmap = Bitmap.fromRGBA(2, 1, data);
    fs.writeFileSync(path('old.png'), 'old', { mode: 0o600 });
    fs.symlinkSync(path('old.png'), path('link.png'));
    bitmap.saveFile(path('link.png'));
    assert.equal(fs.statSync(path('old.png')).mode & 0o777, 0o600);
    assert.throws(() => bitmap.saveFile(path('b.jpg')), /only PNG/);
    bitmap.dispose();
    assert.equal(bitmap.isOk(), false);
    assert.throws(() => bitmap.saveFile(path('old.png')), ImageError);
    assert.deepEqual(new Bitmap(path('old.png')).toRGBA(), data);
    assert.deepEqual(
      fs.readdirSync(dir).filter((name) => name.endsWith('.tmp')),
      [],
    );
  });

  it('cuts, scales, masks and greys', () => {
    const bitmap = new Bitmap(path('a.png'));
    bitmap.setScaleFactor(2);
    const part = bitmap.getSubBitmap({ x: 15, y: 0, width: 2, height: 1 });
    assert.deepEqual(part.getSize(), { width: 4, height: 2 });
    assert.throws(() => bitmap.getSubBitmap({ x: 31, y: 0, width: 2, height: 1 }), /within 32×16/);
    assert.deepEqual(at(part.convertToDisabled(), 0, 0), [183, 183, 183, 255]);
    part.setMaskColour('blue');
    part.rescale(1, 1);
    assert.deepEqual(at(part, 0, 0), [255, 0, 0, 128]);
  });

  it('makes a cursor', () => {
    const bitmap = new Bitmap(path('a.png'));
    bitmap.setScaleFactor(1.5);
    const cursor = new Cursor(bitmap, { x: 3, y: 6 });
    assert.deepEqual(cursor.getHotSpot(), { x: 4, y: 8 });
    assert.equal((cursor.shape as { scale: number }).scale, 2);
  });

  it('bounds the heap when bitmaps are dropped, and loses none that are kept', () => {
    const kept = new Bitmap(path('a.png'));
    const dc = new MemoryDC(new Bitmap(64, 32));
    dc.drawRectangle(0, 0, 64, 32);
    const before = heapBytes();
    for (let i = 0; i < 400; i++) new MemoryDC(new Bitmap(512, 512));
    assert.ok(heapBytes() - before < 200 * 2 ** 20);
    dc.drawBitmap(kept, 32, 0);
    assert.deepEqual(at(dc.getAsBitmap(), 4, 4), [255, 255, 255, 255]);
    assert.deepEqual(at(dc.getAsBitmap(), 40, 4), [255, 0, 0, 255]);
  });
});
