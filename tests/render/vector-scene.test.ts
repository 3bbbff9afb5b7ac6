import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { fillWith, pdfText, renderPdf, useFolder } from './vector-support.js';

const SIZE = { width: 480, height: 400 };
const LINES = ['AVATAR To Wave -> office', '</text><script>', 'مرحبا بالعالم', '日本語のテキスト', 'Party 🎉 time'];
const BLOCK = 8;

function scene(dc: wx.DC) {
  dc.setBackground(wx.WHITE_BRUSH);
  dc.clear();
  dc.setPen(new wx.Pen('navy', 4));
  dc.setBrush(new wx.Brush('#ffcc00'));
  dc.drawRectangle(10, 10, 70, 50);
  dc.drawRoundedRectangle(90, 10, 70, 50, 14);
  dc.drawEllipse(170, 10, 70, 50);
  const star = [0, 2, 4, 1, 3].map((i) => ({ x: 28 * Math.sin(i * 1.2566), y: -28 * Math.cos(i * 1.2566) }));
  dc.setPen(new wx.Pen('navy', 2));
  dc.drawPolygon(star, 280, 38, wx.ODDEVEN_RULE);
  dc.drawPolygon(star, 345, 38, wx.WINDING_RULE);
  dc.drawEllipticArc(390, 10, 70, 50, 30, 300);

  dc.setPen(new wx.Pen('#c00000', 2, wx.PENSTYLE_SHORT_DASH));
  dc.setBrush(new wx.Brush('#0080ff60'));
  dc.drawRectangle(10, 75, 70, 50);
  dc.drawRoundedRectangle(90, 75, 70, 50, 14);
  dc.drawEllipse(170, 75, 70, 50);
  [
    [wx.CAP_BUTT, wx.JOIN_MITER],
    [wx.CAP_ROUND, wx.JOIN_ROUND],
    [wx.CAP_PROJECTING, wx.JOIN_BEVEL],
  ].forEach(([cap, join], i) => {
    const pen = new wx.Pen('#006040', 12);
    pen.setCap(cap);
    pen.setJoin(join);
    dc.setPen(pen);
    dc.drawLines(
      [
        { x: 0, y: 30 },
        { x: 22, y: 0 },
        { x: 44, y: 30 },
      ],
      262 + 72 * i,
      86,
    );
  });

  dc.gradientFillLinear({ x: 10, y: 140, width: 70, height: 50 }, 'red', 'blue');
  dc.gradientFillConcentric({ x: 90, y: 140, width: 70, height: 50 }, 'yellow', '#008000');
  fillWith(dc, 'black');
  dc.drawRectangle(170, 160, 70, 10);
  dc.gradientFillLinear({ x: 170, y: 140, width: 70, height: 50 }, '#ff00ff', '#00ffff20');
  dc.setBrush(new wx.Brush('#603000', wx.BRUSHSTYLE_CROSSDIAG_HATCH));
  dc.drawRectangle(250, 140, 70, 50);
  const pixels = Uint8Array.from(
    { length: 48 * 48 * 4 },
    (_, i) => [((i >> 2) % 48) * 5, i / 40, 160, i < 4608 ? 255 : 128][i % 4],
  );
  const bitmap = wx.Bitmap.fromRGBA(48, 48, pixels);
  dc.drawBitmap(bitmap, 330, 140);
  dc.setClippingRegion(new wx.Region(395, 140, 60, 50).subtract({ x: 415, y: 155, width: 20, height: 20 }));
  fillWith(dc, '#8000c0');
  dc.drawCircle(425, 165, 33);
  dc.destroyClippingRegion();

  dc.setFont(new wx.Font(15));
  LINES.forEach((line, i) => dc.drawText(line, 10, 205 + 30 * i));
  dc.setFont(new wx.Font(15).bold().underlined());
  dc.setTextForeground('#c00000');
  dc.drawRotatedText('Rotated', 290, 290, 40);
  dc.setFont(new wx.Font(15, wx.FONTFAMILY_ROMAN).italic());
  dc.drawText('Serif fine', 10, 360);
  dc.setPen(new wx.Pen('navy', 3));
  const path = new wx.GraphicsPath();
  path.moveToPoint(130, 390);
  path.addCurveToPoint(130, 320, 230, 320, 230, 390);
  path.closeSubpath();
  path.addCircle(180, 368, 12);
  dc.drawPath(path, wx.ODDEVEN_RULE);
  dc.drawSpline([
    { x: 250, y: 380 },
    { x: 320, y: 290 },
    { x: 390, y: 390 },
    { x: 465, y: 230 },
  ]);
}

/** Channel differences, out of 255, between the mean colours of each block of two pictures. */
function difference(a, b) {
  const blocks = [];
  for (let top = 0; top < SIZE.height; top += BLOCK) {
    for (let left = 0; left < SIZE.width; left += BLOCK) {
      const sums = [0, 0, 0];
      for (let y = top; y < top + BLOCK; y++) {
        for (let x = left; x < left + BLOCK; x++) {
          for (const c of [0, 1, 2]) sums[c] += a.data[4 * (y * a.width + x) + c] - b.data[4 * (y * b.width + x) + c];
        }
      }
      blocks.push({ left, top, value: Math.max(...sums.map(Math.abs)) / BLOCK ** 2 });
    }
  }
  blocks.sort((p, q) => q.value - p.value);
  return { worst: blocks[0], mean: blocks.reduce((sum, { value }) => sum + value, 0) / blocks.length };
}

describe('one scene on screen, in PDF and in SVG', () => {
  const t = useApp();
  const files = useFolder();

  it('agrees within the tolerance, and keeps its text', async () => {
    const frame = new wx.Frame(null, { title: 'Scene' });
    frame.setClientSize(SIZE.width, SIZE.height + 1);
    new wx.Canvas(frame).bind(wx.EVT_PAINT, ({ dc }) => {
      scene(dc);
      fillWith(dc, '#01fe02');
      dc.drawRectangle(0, SIZE.height, SIZE.width, 1);
    });
    frame.show();
    const shot = await t.shot();
    const marker = shot.boundsOf('#01fe02');
    const screen = shot.crop({ x: marker.x, y: marker.y - SIZE.height, ...SIZE });

    const pdf = new wx.PdfDC(null, { size: SIZE });
    scene(pdf);
    const bytes = await pdf.endDoc();
    const svg = new wx.SvgDC(null, SIZE.width, SIZE.height);
    scene(svg);

    const pictures = { screen, pdf: renderPdf(bytes), svg: files.renderSvg(svg.toString()) };
    const results = { pdf: difference(screen, pictures.pdf), svg: difference(screen, pictures.svg) };
    const folder = process.env.WAYFRAME_SCENE_DIR;
    if (folder) {
      for (const [name, picture] of Object.entries(pictures)) picture.save(`${folder}/${name}.png`);
      await pdf.saveAs(`${folder}/scene.pdf`);
      svg.saveAs(`${folder}/scene.svg`);
      console.log(results);
    }
    for (const { mean, worst } of Object.values(results))
      assert.ok(mean <= 2 && worst.value <= 48, JSON.stringify(results));
    const text = pdfText(bytes);
    for (const line of [...LINES, 'Serif fine']) assert.ok(text.includes(line), `${line} is not in ${text}`);
    assert.match(pdfText(bytes, '-raw').replace(/\s/g, ''), /Rotated/);
  });
});
