import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as fontkit from 'fontkit';
import * as wx from 'wayframe';
import { Screenshot } from 'wayframe/testing';
import { loadFace } from '../../render/text/faces.js';
import { webFont } from '../../render/vector/subsets.js';
import { pdfText, renderPdf, run, useFolder } from './vector-support.js';

const size = { width: 420, height: 90 };
const TEXT = 'Illé Åll';

/** How much ink a picture has, and how far its top half lies to the right of its bottom half. */
function inkOf(picture: Screenshot) {
  const dots = [];
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++)
      dots.push({ x, y, ink: 1 - parseInt(picture.pixel(x, y).slice(1, 3), 16) / 255 });
  }
  const dark = dots.filter(({ ink }) => ink > 0.5);
  const leftAt = (row: number) => dark.find(({ y }) => y === row).x;
  const foot = dark.at(-1).y - 3;
  return { amount: dots.reduce((sum, { ink }) => sum + ink, 0), lean: leftAt(foot - 30) - leftAt(foot) };
}

describe('variable fonts in documents', () => {
  const files = useFolder();
  const path = execFileSync('fc-list', ['-f', '%{file}\n', ':variable=true'], { encoding: 'utf8' })
    .split('\n')
    .sort()
    .find((file) => /Inter(Display\.var|Variable)\.ttf$/.test(file));
  const { familyName, variationAxes } = fontkit.create(readFileSync(path));
  const fontOf = (weight: number, isItalic = false) => {
    const font = new wx.Font(48);
    font.setFaceName(familyName);
    font.setWeight(weight);
    return isItalic ? font.italic() : font;
  };
  const draw = (dc: wx.DC, font: wx.Font) => {
    dc.setBackground(wx.WHITE_BRUSH);
    dc.clear();
    dc.setFont(font);
    dc.drawText(TEXT, 8, 4);
  };
  before(async () => {
    await wx.SvgDC.create(null);
    wx.Font.addPrivateFont(path);
  });

  it('gives each page of a PDF file the weight and slant of the screen, as text', async () => {
    const fonts = [fontOf(200), fontOf(550), fontOf(900), fontOf(700, true)];
    const pdf = new wx.PdfDC(null, { size });
    for (const font of fonts) {
      pdf.startPage();
      draw(pdf, font);
      pdf.endPage();
    }
    const bytes = await pdf.endDoc();
    const amounts = fonts.map((font, i) => {
      const bitmap = new wx.Bitmap(size.width, size.height);
      draw(new wx.MemoryDC(bitmap), font);
      bitmap.saveFile(files.path('screen.png'));
      const screen = inkOf(Screenshot.fromPng(readFileSync(files.path('screen.png'))));
      const page = inkOf(renderPdf(bytes, { page: i + 1 }));
      assert.ok(Math.abs(page.amount / screen.amount - 1) < 0.08, `${i}: ${page.amount}, ${screen.amount}`);
      assert.ok(Math.abs(page.lean - screen.lean) <= 1 && page.lean > 3 === (i === 3), `${i}: ${page.lean}`);
      return page.amount;
    });
    assert.ok(amounts[2] > 2 * amounts[0]);
    assert.deepEqual(pdfText(bytes).trim().split(/\s*\f/), Array(4).fill(TEXT));
    assert.doesNotMatch(String(run('pdffonts', ['-'], bytes)), /Type 3/);
  });

  it('names the axes in SVG, and embeds the face as it is on them', () => {
    const svg = new wx.SvgDC(null);
    draw(svg, fontOf(550, true));
    assert.match(svg.toString(), /font-weight="550" font-style="italic"/);
    if (variationAxes.slnt) assert.match(svg.toString(), /font-variation-settings:'slnt' -10/);
    const [thin, black] = [100, 900].map((weight) => {
      const font = fontkit.create(Buffer.from(webFont(loadFace({ path, index: 0 }, weight, false), 'l')));
      return font.glyphForCodePoint(0x6c).path.bbox.width;
    });
    assert.ok(black > 3 * thin);
  });
});
