import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import * as wx from 'wayframe';
import { fillWith, pdfText, renderPdf, run, useFolder } from './vector-support.js';

const info = (bytes) => String(run('pdfinfo', ['-'], bytes));

describe('PdfDC', () => {
  const files = useFolder();
  before(() => wx.SvgDC.create(null));

  it('opens pages when asked and when drawn on, and carries the clip over', async () => {
    const dc = new wx.PdfDC(null, { size: { width: 200, height: 100 } });
    dc.setClippingRegion(0, 0, 100, 100);
    dc.drawText('one', 5, 5);
    dc.startPage();
    dc.endPage();
    dc.endPage();
    fillWith(dc, '#f00');
    dc.drawRectangle(0, 50, 200, 50);
    dc.drawText('three', 5, 5);
    assert.throws(() => dc.getBytes(), /Call endDoc/);
    const bytes = await dc.endDoc();
    assert.equal(dc.getPageCount(), 3);
    assert.deepEqual(
      pdfText(bytes)
        .split('\f')
        .map((page) => page.trim()),
      ['one', '', 'three', ''],
    );
    const last = renderPdf(dc.getBytes(), { page: 3 });
    assert.deepEqual([last.pixel(90, 70), last.pixel(110, 70)], ['#ff0000', '#ffffff']);
    assert.throws(() => dc.startPage(), /after endDoc/);
  });

  it('sizes its pages', async () => {
    assert.match(info(await new wx.PdfDC(null).endDoc()), /Pages: +1\n[^]*\(A4\)/);
    assert.match(info(await new wx.PdfDC(null, { paper: 'Letter', orientation: 'landscape' }).endDoc()), / 792 x 612 /);
    assert.match(
      info(await new wx.PdfDC(null, { size: { width: 300, height: 200 }, dpi: 72 }).endDoc()),
      / 300 x 200 /,
    );
    assert.throws(() => new wx.PdfDC(null, { paper: 'A44' }), /paper is A44. Use A3/);
    assert.throws(() => new wx.PdfDC(null, { size: { width: NaN, height: 5 } }), /width is NaN/);
    assert.throws(() => new wx.PdfDC(null, { orientation: 'up' }), /orientation is up/);
  });

  it('gives back the text that was drawn, from small subsets', async () => {
    const lines = [
      'office affine',
      'cafe\u0301 noir',
      '5\u03a9 6\u2126 7K 8\u212a',

      'السلام عليكم',
      'שלום עולם',
      'مُحَمَّد',
      'בְּרֵאשִׁית',
      'हिन्दी किताब',
      '漢字 한국어',
      'a 👨‍👩‍👧 b',
      ') Tj ET \\ (',
    ];
    const dc = new wx.PdfDC(null);
    dc.setFont(new wx.Font(12, wx.FONTFAMILY_ROMAN));
    lines.forEach((line, i) => dc.drawText(line, 20, 20 + 40 * i));
    const bytes = await dc.endDoc();
    assert.deepEqual(pdfText(bytes).trim().split(/\n+/), lines);
    assert.ok(bytes.length < 200_000, `${bytes.length} bytes`);
  });

  it('leaves an older file whole when the disk takes only part of the new one', () => {
    const path = files.path('old.pdf');
    writeFileSync(path, 'old');
    const program = `import * as wx from 'wayframe'; import { execFileSync } from 'node:child_process';
      const dc = new wx.PdfDC(process.argv[1]);
      process.on('SIGXFSZ', () => {});
      execFileSync('prlimit', ['--pid', String(process.pid), '--fsize=100']);
      await dc.endDoc().catch((error) => console.log(error.message));`;
    const output = run(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program, path], '');
    assert.match(String(output), /cannot write .*old.pdf .*EFBIG/);
    assert.equal(readFileSync(path, 'utf8'), 'old');
  });

  it('keeps odd titles and characters as text', async () => {
    const dc = new wx.PdfDC(null);
    dc.startDoc(') /Author (x\\ "é"\0\ud800');
    dc.drawText('a\0b\ud800c', 20, 20);
    const bytes = await dc.endDoc();
    assert.ok(info(bytes).includes(') /Author (x\\ "é" \ufffd\n'));
    assert.equal(pdfText(bytes).trim(), 'a b\ufffdc');
  });

  it('loads no PDF library until one is needed, and needs no application', () => {
    const program = `import * as wx from 'wayframe'; import { createRequire } from 'node:module';
      const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => /pdfkit|fontkit/.test(path));
      const before = loaded(); (await wx.PdfDC.create(null)).drawText('No display', 0, 0); console.log(before, loaded());`;
    const output = run(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program], '');
    assert.equal(String(output), 'false true\n');
  });
});
