import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { drawShadow } from '../../src/shell/decorations/shadow.js';
import { showPanel, useApp } from '../support/app.js';
import { presentedPixels } from '../support/presented.js';

const LONG = 'The quick brown fox jumps over the lazy dog, and then does it all again';

describe('work that resizing reuses', () => {
  const t = useApp();

  it('shows a resized text field exactly as one made at that size', async () => {
    const shown = async (options: wx.TextCtrlOptions, widths: number[]) => {
      const { frame, panel } = showPanel();
      new wx.Button(panel, { position: { x: 0, y: 100 } }).setFocus();
      const field = new wx.TextCtrl(panel, { ...options, size: { width: widths[0]!, height: 34 } });
      for (const width of widths) {
        field.setSize(width, 34);
        await t.app.whenIdle();
      }
      const pixels = presentedPixels(frame).slice();
      frame.destroy();
      return pixels;
    };
    for (const options of [
      { value: LONG },
      { value: 'Right', style: wx.TE_RIGHT },
      { value: 'Centre', style: wx.TE_CENTRE },
      { value: 'שלום' },
      { hint: LONG },
    ]) {
      const [resized, fresh] = [await shown(options, [120, 280, 200]), await shown(options, [200])];
      assert.equal(
        resized.findIndex((pixel, index) => pixel !== fresh[index]),
        -1,
        JSON.stringify(options),
      );
    }
  });

  it('scrolls over a text that starts to wrap after it was laid out', () => {
    const view = new wx.ScrolledWindow(showPanel().panel, { size: { width: 100, height: 30 } });
    view.setScrollRate(0, 1);
    const text = new wx.StaticText(view, { label: LONG });
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.add(text, { flag: wx.EXPAND });
    view.setSizer(sizer);
    view.layout();
    text.setWindowStyleFlag(wx.ST_WRAP);
    view.layout();
    assert.ok(text.getSize().height >= 4 * text.getCharHeight());
    assert.equal(view.getVirtualSize().height, text.getSize().height);
  });

  it('measures with the font that an override gives, and not with a changed copy', () => {
    class Large extends wx.StaticText {
      override getFont() {
        return super.getFont().scaled(2);
      }
    }
    const { panel } = showPanel();
    const plain = new wx.StaticText(panel, { label: 'Text' });
    const copy = plain.getFont();
    copy.setPointSize(2 * copy.getFractionalPointSize());
    assert.deepEqual(new Large(panel, { label: 'Text' }).getTextExtent('Text'), plain.getTextExtent('Text', copy));
    assert.ok(plain.getTextExtent('Text').width < plain.getTextExtent('Text', copy).width);
  });

  it('draws a shadow at once exactly as row by row', () => {
    const [side, window] = [200, { x: 24, y: 24, width: 152, height: 152 }];
    const look = { radius: 12, isActive: true };
    const [whole, rows] = [PixelBuffer.create(side, side), PixelBuffer.create(side, side)];
    for (const buffer of [whole, rows]) buffer.pixels().fill(0xffffffff);
    drawShadow(whole, window, new wx.Region(0, 0, side, side), 1, look);
    for (let y = 0; y < side; y++) drawShadow(rows, window, new wx.Region(0, y, side, 1), 1, look);
    assert.ok(whole.pixels().every((pixel, index) => pixel === rows.pixels()[index]));
    for (const buffer of [whole, rows]) buffer.dispose();
  });
});
