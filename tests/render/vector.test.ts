import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import * as wx from 'wayframe';
import { sheet } from './dc-sheet.js';
import { fillWith, renderPdf, useFolder } from './vector-support.js';

const FUNCTIONS =
  'CLEAR XOR INVERT OR_REVERSE AND_REVERSE COPY AND AND_INVERT NO_OP NOR EQUIV SRC_INVERT OR_INVERT NAND OR SET';

describe('vector contexts', () => {
  before(() => wx.SvgDC.create(null));

  const files = useFolder();
  const formats = {
    PdfDC: {
      make: (path) => new wx.PdfDC(path, { size: { width: 160, height: 80 } }),
      show: (bytes) => renderPdf(bytes),
    },
    SvgDC: { make: (path) => new wx.SvgDC(path, 160, 80), show: (bytes) => files.renderSvg(String(bytes)) },
  };

  for (const [name, { make, show }] of Object.entries(formats)) {
    const picture = async (draw) => {
      const dc = make(files.path(name));
      draw(dc);
      await dc.endDoc();
      return show(readFileSync(files.path(name)));
    };

    describe(name, () => {
      it('keeps an outline inside its box', async () => {
        const shot = await picture((dc) => {
          dc.setPen(new wx.Pen('#f00', 4));
          dc.setBrush(new wx.Brush('#00f'));
          dc.drawRectangle(8, 8, 40, 32);
        });
        assert.deepEqual(shot.boundsOf('#f00'), { x: 8, y: 8, width: 40, height: 32 });
        assert.deepEqual(shot.boundsOf('#00f'), { x: 12, y: 12, width: 32, height: 24 });
      });

      it('follows every truth table for saturated colours, also within a clip', async () => {
        const draw = (dc) => {
          fillWith(dc, '#ff0');
          dc.drawRectangle(0, 0, 160, 40);
          fillWith(dc, '#00f');
          dc.drawRectangle(0, 40, 160, 40);
          fillWith(dc, '#f00');
          dc.setClippingRegion(0, 10, 160, 60);
          FUNCTIONS.split(' ').forEach((fn, i) => {
            dc.setLogicalFunction(wx[fn]);
            dc.drawRectangle(10 * i, 0, 10, 80);
          });
        };
        const [shot, screen] = [await picture(draw), sheet(160, 80, draw)];
        FUNCTIONS.split(' ').forEach((fn, i) => {
          for (const y of [5, 20, 60]) {
            const expected = Buffer.from(Uint32Array.of(screen.at(10 * i + 5, y)).buffer).toString('hex', 0, 3);
            assert.equal(shot.pixel(10 * i + 5, y), `#${expected}`, `${fn} at ${y}`);
          }
        });
      });

      it('draws nothing within an empty clip', async () => {
        const shot = await picture((dc) => {
          dc.setClippingRegion(new wx.Region());
          fillWith(dc, '#f00');
          dc.drawRectangle(0, 0, 160, 80);
          dc.destroyClippingRegion();
          dc.drawRectangle(8, 8, 4, 4);
        });
        assert.deepEqual(shot.boundsOf('#f00'), { x: 8, y: 8, width: 4, height: 4 });
      });

      it('places shapes that reach very far', async () => {
        const shot = await picture((dc) => {
          fillWith(dc, '#f00');
          dc.drawCircle(40 - 1e11, 40, 1e11);
          dc.setPen(new wx.Pen('#00f', 6));
          dc.drawLine(-2e12, -1e12, 2e12, 1e12);
        });
        assert.deepEqual(
          [shot.pixel(37, 60), shot.pixel(43, 60), shot.pixel(120, 60)],
          ['#ff0000', '#ffffff', '#0000ff'],
        );
      });

      it('makes a valid file from huge and degenerate numbers', async () => {
        const bitmap = wx.Bitmap.fromRGBA(2, 2, new Uint8Array(16).fill(200));
        const shot = await picture((dc) => {
          dc.setPen(new wx.Pen('#000', 2, wx.PENSTYLE_DOT));
          for (const scale of [1e-9, 1, 900, 1e9]) {
            dc.setUserScale(scale, scale);
            for (const n of [NaN, Infinity, -1e300, 1e15, 0, 1e-300]) {
              dc.drawLine(n, 3, 50, -n);
              dc.drawEllipse(-n, -n, 2 * n, 2 * n);
              dc.drawRoundedRectangle(0, 0, n, 50, n);
              dc.drawRotatedText('far', n, 0, n);
              dc.drawBitmap(bitmap, n, 0);
              dc.gradientFillLinear({ x: 0, y: 0, width: n, height: 9 }, 'red', '#00f8');
            }
          }
          dc.setUserScale(1, 1);
          fillWith(dc, '#0f0');
          dc.drawRectangle(0, 0, 20, 20);
        });
        assert.equal(shot.pixel(10, 10), '#00ff00');
      });

      it('stores equal pixels once', async () => {
        const pixels = new Uint8Array(64).fill(255);
        await picture((dc) => {
          for (let i = 0; i < 5; i++) dc.drawBitmap(wx.Bitmap.fromRGBA(4, 4, pixels), 10 * i, 0);
        });
        assert.equal(readFileSync(files.path(name), 'latin1').match(/<image |\/Subtype \/Image/g).length, 1);
      });

      it('keeps the drawing when a write fails', async () => {
        const path = files.path(`${name}-missing/out`);
        const dc = make(path);
        fillWith(dc, '#f00');
        dc.drawRectangle(0, 0, 20, 20);
        await assert.rejects(async () => dc.endDoc(), /cannot write .*missing.*ENOENT.*saveAs/);
        await dc.saveAs(files.path('elsewhere'));
        assert.equal(show(readFileSync(files.path('elsewhere'))).pixel(5, 5), '#ff0000');
        mkdirSync(files.path(`${name}-missing`));
        await dc.endDoc();
        assert.ok(existsSync(path));
        assert.throws(() => dc.drawPoint(0, 0), new RegExp(`This ${name} was used after`));
      });

      it('leaves an older file alone until the end', () => {
        writeFileSync(files.path('old'), 'old');
        make(files.path('old')).drawText('new', 0, 0);
        assert.equal(readFileSync(files.path('old'), 'utf8'), 'old');
      });

      it('refuses what is no path', () => {
        for (const path of [undefined, '', 7]) assert.throws(() => make(path), /is not a path/);
      });
    });
  }
});
