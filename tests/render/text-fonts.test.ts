import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from '../../render/index.js';
import { loadSkia } from '../../render/skia.js';
import { useBundledFontsOnly } from '../../render/text/catalogue.js';
import { loadFace, sizedFont } from '../../render/text/faces.js';
import { runShaper } from '../../render/text/shaper.js';
import { loadedFontFiles } from '../../render/text/font-files.js';
import { faceFor } from '../../render/text/font-stack.js';
import { measureText } from '../../render/text/measure.js';
import { shapeLine } from '../../render/text/shape.js';
import { sheet } from './dc-sheet.js';

const named = (name, size = 12) => new wx.Font(size, wx.FONTFAMILY_DEFAULT, wx.FONTSTYLE_NORMAL, 400, false, name);
const font = named('');
const glyphs = (text, face = font) => shapeLine(text, face).runs.flatMap((run) => [...run.glyphs]);
const faceOf = (text, face = font) => shapeLine(text, face).runs[0].face;
const drawn = (text, face, scale = 1) =>
  sheet(
    150 * scale,
    80 * scale,
    (dc) => {
      dc.setFont(face);
      dc.drawText(text, 10, 10);
    },
    { scale },
  );
const inkOf = (text, face) => drawn(text, face).pixels.reduce((sum, pixel) => sum + (pixel >>> 24), 0);

describe('fonts and scripts', () => {
  let wasBundled, folder;
  before(async () => {
    await loadSkia();
    wasBundled = useBundledFontsOnly(false);
    folder = mkdtempSync(join(tmpdir(), 'wayframe-fonts-'));
  });
  after(() => {
    useBundledFontsOnly(wasBundled);
    rmSync(folder, { recursive: true });
  });

  it('gives the pixel sizes that wxGTK gives for Inter', () => {
    const sizes = [8, 10, 10.5, 12, 24].map((points) => Object.values(named('Inter', points).getPixelSize()).join('×'));
    assert.deepEqual(sizes, ['7×14', '8×17', '9×18', '10×20', '20×39']);
  });

  it('finds families and names, and uses Inter for an unknown name', () => {
    const mono = new wx.Font(12, wx.FONTFAMILY_TELETYPE);
    assert.equal(measureText('iii', mono).width, measureText('WWW', mono).width);
    assert.match(faceFor(new wx.Font(12, wx.FONTFAMILY_ROMAN)).familyName, /Serif/);
    assert.equal(faceFor(named('dejavu sans').bold()).postscriptName, 'DejaVuSans-Bold');
    assert.equal(faceFor(named('No such\0face')), faceFor(font));
    assert.ok(['Inter', 'DejaVu Sans'].every((name) => wx.Font.getFaceNames().includes(name)));
  });

  it('makes up bold and italic only where they are missing', () => {
    const music = named('Noto Music');
    assert.ok(faceFor(music.bold()).syntheticBold && !faceFor(font.bold()).syntheticBold);
    assert.ok(inkOf('𝄞', music.bold()) > 1.1 * inkOf('𝄞', music));
    assert.notDeepEqual(drawn('日', font.italic()).pixels, drawn('日', font).pixels);
  });

  it('varies the weight of a variable font', () => {
    const path = execFileSync('fc-list', ['-f', '%{file}\n', ':variable=true:slant=0'], { encoding: 'utf8' })
      .split('\n')
      .find((file) => /Inter/.test(file));
    const faces = [300, 550, 800].map((weight) => loadFace({ path, index: 0 }, weight, false));
    assert.deepEqual(
      faces.map((face) => face.weight),
      [300, 550, 800],
    );
    const advances = faces.map((face) => runShaper('illi', face).advance);
    const stems = faces.map((face) => {
      const [left, , right] = sizedFont(face, 200).getGlyphBounds(runShaper('l', face).glyphs);
      return right - left;
    });
    for (const [a, b, c] of [advances, stems]) assert.ok(a < b && b < c, `${a} ${b} ${c}`);
  });

  it('picks the face of a collection by language, from one copy of the file', () => {
    const japanese = faceOf('直の');
    const { bytes } = loadedFontFiles();
    const chinese = named('Noto Sans CJK SC');
    assert.match(japanese.postscriptName, /CJKjp/);
    assert.match(faceOf('直한').postscriptName, /CJKkr/);
    assert.equal(faceFor(chinese).path, japanese.path);
    assert.notEqual(glyphs('直', chinese)[0], glyphs('直のの')[0]);
    assert.equal(loadedFontFiles().bytes, bytes);
  });

  it('joins Arabic, reorders Indic and orders mixed directions', () => {
    assert.equal(new Set(glyphs('ببب')).size, 3);
    assert.equal(glyphs('कि')[1], glyphs('क')[0]);
    assert.equal(shapeLine('हिन्दी।', font).runs.length, 1);
    const order = (text) => shapeLine(text, font).runs.flatMap((run) => [...run.clusters]);
    assert.deepEqual(order('a אב 12 b'), [0, 1, 5, 6, 4, 3, 2, 7, 8]);
    assert.deepEqual(order('אב ab! '), [6, 5, 3, 4, 2, 1, 0]);
    assert.deepEqual(order('😀א'), [2, 0]);
    assert.equal(glyphs('א(')[0], glyphs(')')[0]);
  });

  it('draws each emoji sequence as one colour glyph', () => {
    for (const text of ['😀', '👨‍👩‍👧', '🇩🇪', '❤\ufe0f', '👍🏽', '1\ufe0f\u20e3']) {
      assert.ok(faceOf(text).isColour, text);
      assert.equal(glyphs(text).length, 1, text);
    }
    for (const text of ['1', '©', '❤\ufe0e']) assert.ok(!faceOf(text).isColour, text);
    const yellow = drawn('😀', font).pixels.filter((p) => (p & 0xff) > 220 && ((p >>> 16) & 0xff) < 90);
    assert.ok(yellow.length > 80);
  });

  it('keeps tall fallback glyphs within the extent', () => {
    for (const text of ['བོད་སྐྱུ', 'ปี่ญู', 'Z\u0302\u0303\u0308\u0301', '😀日', 'إِلَٰه']) {
      const { width, height } = measureText(text, font);
      for (const scale of [1, 2]) {
        const box = new wx.Region(9, 10, width + 2, height).scale(scale);
        assert.ok(box.containsRect(drawn(text, font, scale).inked().getBox()), text);
      }
    }
    assert.ok(measureText('སྐྱུ', font).height > measureText('a', font).height);
    assert.equal(measureText('日😀', font).height, measureText('a', font).height);
  });

  it('keeps to bundled fonts on request', () => {
    useBundledFontsOnly();
    try {
      assert.deepEqual(glyphs('日'), [0]);
      assert.equal(faceFor(named('DejaVu Sans')), faceFor(font));
    } finally {
      useBundledFontsOnly(false);
    }
    assert.notDeepEqual(glyphs('日'), [0]);
  });

  it('refuses a private font that is not one', () => {
    const path = join(folder, 'bad.ttf');
    assert.throws(() => wx.Font.addPrivateFont(path), /addPrivateFont: cannot use .*bad\.ttf/);
    for (const bytes of ['', 'ttcf', readFileSync(faceFor(font).path).subarray(0, 5000)]) {
      writeFileSync(path, bytes);
      assert.throws(() => wx.Font.addPrivateFont(path), /Pass the path of a \.ttf/);
    }
  });

  it('loads fonts on demand, skips a damaged one and uses a private one', function () {
    this.timeout(60000);
    const hebrew = faceFor(named('Noto Sans Hebrew')).path;
    const broken = join(folder, 'fonts', 'broken.ttf');
    mkdirSync(join(folder, 'fonts'));
    writeFileSync(broken, readFileSync(hebrew));
    truncateSync(broken, statSync(broken).size - 64);
    writeFileSync(
      join(folder, 'conf'),
      `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}</cachedir></fontconfig>`,
    );
    const script = `
      import { readFileSync } from 'node:fs';
      import { Font } from './render/font.ts';
      import { loadSkia } from './render/skia.ts';
      import { shapeLine } from './render/text/shape.ts';
      await loadSkia();
      const family = (text) => shapeLine(text, new Font()).runs[0].face.familyName;
      const mapped = () => readFileSync('/proc/self/maps', 'utf8').includes('libfontconfig');
      const seen = [family('Grüße\\tПривет…'), mapped(), family('א'), mapped()];
      Font.addPrivateFont(process.argv[1]);
      console.log(JSON.stringify([...seen, family('א')]));`;
    const env = { ...process.env, FONTCONFIG_FILE: join(folder, 'conf'), WAYFRAME_FONTS: '' };
    const output = execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script, hebrew], {
      env,
    });
    assert.deepEqual(JSON.parse(String(output)), ['Inter', false, 'Inter', true, 'Noto Sans Hebrew']);
  });
});
