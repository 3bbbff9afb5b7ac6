import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { crc32, deflateSync } from 'node:zlib';
import { Bitmap, ImageError, MemoryDC } from '../../render/index.js';
import { heapBytes, loadSkia } from '../../render/skia.js';
import { Cursor } from '../../src/input/cursor/cursor.js';

const FORMATS = ['png', 'jpg', 'webp', 'gif', 'bmp', 'xpm', 'ico'];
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
      for (let length = 0; length < bytes.length - (format === 'ico' ? 256 : 5); length += 1 + (length >> 4)) {
        assert.throws(
          () => Bitmap.fromBytes(bytes.subarray(0, length), 'cut'),
          /^ImageError: Cannot load 'cut': .*(truncated|corrupt|empty|not a PNG)/,
        );
      }
    });
  }

  const convert = (args: string) => execFileSync('convert', args.split(' '));

  describe('keeps the stored colours', () => {
    const numbers = (...values: number[]) =>
      Buffer.from(values.map((value) => value.toString(16).padStart(8, '0')).join(''), 'hex');
    const ascii = (text: string) => Buffer.from(text, 'latin1');
    /** An ICC profile with linear curves, whose red and blue have changed places. */
    const profile = (() => {
      const colourants = { r: [9370, 3970, 46800], g: [25240, 46980, 6360], b: [28580, 14580, 910] };
      const tags = Object.entries(colourants).flatMap(([name, xyz]) => [
        [`${name}XYZ`, Buffer.concat([ascii('XYZ '), numbers(0, ...xyz)])] as const,
        [`${name}TRC`, Buffer.concat([ascii('curv'), numbers(0, 0, 0, 0)])] as const,
      ]);
      const header = Buffer.alloc(128);
      numbers(324, 0, 0x02100000).copy(header);
      header.write('mntrRGB XYZ ', 12);
      header.write('acsp', 36);
      numbers(0xf6d6, 0x10000, 0xd32d).copy(header, 68);
      const table = tags.flatMap(([name], index) => [ascii(name), numbers(204 + 20 * index, 20)]);
      return Buffer.concat([header, numbers(6), ...table, ...tags.map(([, data]) => data)]);
    })();
    const chunks = {
      gAMA: numbers(45455),
      cHRM: numbers(31270, 32900, 64000, 33000, 21000, 71000, 15000, 6000),
      iCCP: Buffer.concat([ascii('odd\0\0'), deflateSync(profile)]),
      cICP: Buffer.of(9, 8, 0, 1),
    };
    for (const types of [['gAMA'], ['gAMA', 'cHRM'], ['iCCP'], ['cICP']]) {
      it(`of a PNG with ${types.join(' and ')}, so that its mask works`, () => {
        const png = convert('-size 2x2 xc:#008080 -strip png24:-');
        const added = types.flatMap((type) => {
          const chunk = Buffer.concat([ascii(type), chunks[type]]);
          return [numbers(chunk.length - 4), chunk, numbers(crc32(chunk))];
        });
        const bitmap = new Bitmap(Buffer.concat([png.subarray(0, 33), ...added, png.subarray(33)]));
        assert.deepEqual(at(bitmap, 0, 0), [0, 128, 128, 255]);
        bitmap.setMaskColour('#008080');
        assert.equal(at(bitmap, 0, 0)[3], 0);
      });
    }

    for (const format of ['jpg', 'webp', 'bmp']) {
      it(`of a ${format} file with a profile`, () => {
        fs.writeFileSync(path('odd.icc'), profile);
        const file = convert(`-size 16x16 xc:#c86432 -profile ${path('odd.icc')} ${format}:-`);
        assert.ok(file.includes(profile));
        near(at(new Bitmap(file), 8, 8), [200, 100, 50, 255]);
      });
    }
  });

  describe('reads a JPEG without its end marker, and none that lacks more', () => {
    const NOISE = '-seed 1 -size 35x21 plasma:';
    /** Two grey blocks with a restart marker between them. The one code, a 0 bit, stands for nothing new. */
    const table = (id: string) => `ffc40014${id}01${'00'.repeat(16)}`;
    const RESTARTING = `ffd8ffdb004300${'01'.repeat(64)}ffc0000b080008001001011100${table('00')}${table('10')}ffdd00040001ffda0008010100003f003fffd03fffd9`;
    for (const [name, make] of Object.entries({
      baseline: () => convert(`${NOISE} -sampling-factor 2x2 jpg:-`),
      flat: () => bytesOf('jpg'),
      grey: () => convert(`${NOISE} -colorspace Gray -quality 100 jpg:-`),
      progressive: () => convert(`${NOISE} -sampling-factor 2x1 -interlace JPEG jpg:-`),
      'flat and progressive': () => convert(`${path('a.png')} -interlace JPEG jpg:-`),
      'with restarts': () => Buffer.from(RESTARTING, 'hex'),
    })) {
      it(name, () => {
        const file = make();
        for (const cut of [1, 2])
          assert.deepEqual(new Bitmap(file.subarray(0, -cut)).toRGBA(), new Bitmap(file).toRGBA());
        for (let length = 3; length < file.length - 2; length++) {
          assert.throws(() => new Bitmap(file.subarray(0, length)), /JPEG data is truncated/, `${length} bytes`);
        }
        assert.throws(() => new Bitmap(Buffer.concat([file.subarray(0, -4), Buffer.alloc(500)])), /truncated/);
      });
    }
  });

  describe('reads icons', () => {
    /** An icon file, or with type 2 a cursor file, whose directory states no sizes. */
    function iconOf(pictures: Buffer[], type = 1) {
      const directory = Buffer.alloc(6 + 16 * pictures.length);
      directory.writeUInt16LE(type, 2);
      directory.writeUInt16LE(pictures.length, 4);
      let offset = directory.length;
      pictures.forEach(({ length }, index) => {
        directory.writeUInt32LE(length, 14 + 16 * index);
        directory.writeUInt32LE((offset += length) - length, 18 + 16 * index);
      });
      return Buffer.concat([directory, ...pictures]);
    }
    /** Two pixels in a row, of which the mask hides the second. */
    function pair(depth: number, row: string, palette = '', mask = '40000000') {
      const header = Buffer.alloc(40);
      [40, 2, 2, 1 + (depth << 16), 0, 0, 0, 0, palette.length / 8].forEach((value, i) =>
        header.writeUInt32LE(value, 4 * i),
      );
      return Buffer.concat([header, Buffer.from(palette + row + mask, 'hex')]);
    }
    const PALETTE = 'ffffff001e140a00';

    it('of every depth, with their masks', () => {
      for (const picture of [
        pair(1, 'c0000000', PALETTE),
        pair(4, '11000000', PALETTE),
        pair(8, '01010000', PALETTE),
        pair(24, '1e140a1e140a0000'),
        pair(32, '1e140a001e140a00'),
        pair(32, '1e140aff1e140a00', '', '00000000'),
        pair(32, '1e140aff1e140a00', '', ''),
      ]) {
        for (const type of [1, 2]) {
          assert.deepEqual([...new Bitmap(iconOf([picture], type)).toRGBA()], [10, 20, 30, 255, 0, 0, 0, 0]);
        }
      }
      assert.throws(() => new Bitmap(iconOf([pair(24, '1e140a1e140a0000', '', '')])), /ICO data is truncated/);
      assert.throws(() => new Bitmap(iconOf([])), /no picture/);
    });

    it('by their largest and deepest picture', () => {
      const [shallow, deep] = [pair(1, '00000000', PALETTE), pair(32, '0000ff8000000000')];
      for (const pictures of [
        [shallow, deep],
        [deep, shallow],
      ]) {
        assert.deepEqual(at(new Bitmap(iconOf(pictures)), 0, 0), [255, 0, 0, 128]);
      }
      const large = new Bitmap(iconOf([shallow, convert('-size 256x256 xc:#008080 png32:-'), deep]));
      assert.deepEqual([large.getWidth(), ...at(large, 9, 9)], [256, 0, 128, 128, 255]);
      const sizes = new Bitmap(convert('-size 16x16 xc:red -size 48x48 xc:blue -size 32x32 xc:lime ico:-'));
      assert.deepEqual([sizes.getWidth(), ...at(sizes, 9, 9)], [48, 0, 0, 255, 255]);
    });
  });

  it("knows every colour of X11's own list", () => {
    const colours = [
      ...fs.readFileSync('/usr/share/X11/rgb.txt', 'utf8').matchAll(/^ *(\d+)\s+(\d+)\s+(\d+)\s+(.+)/gm),
    ];
    assert.ok(colours.length > 700);
    for (const [, red, green, blue, name] of colours) {
      assert.deepEqual(at(new Bitmap(['1 1 1 1', `. c ${name}`, '.']), 0, 0), [+red, +green, +blue, 255], name);
    }
    assert.throws(() => new Bitmap(['1 1 1 1', '. c red5', '.']), /'red5' is unknown/);
  });

  it('reads an XPM file past its comments', () => {
    const xpm = '/* XPM */\nstatic char *x[] = { // the "size"\n"2 1 1 1", /* a " */\n"/ c red",\n"//"};';
    for (const start of ['', '\ufeff', `/* "As is". ${'Terms. '.repeat(900)}*/\r\n`, '// One "\n// Two\n']) {
      assert.deepEqual(at(new Bitmap(Buffer.from(start + xpm)), 1, 0), [255, 0, 0, 255]);
    }
  });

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
