import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';

const ids = Object.values(wx as Record<string, unknown>).filter(
  (value): value is string => typeof value === 'string' && value.startsWith('wxART_') && !value.endsWith('_C'),
);

describe('stock art', () => {
  const t = useApp({ scale: 2 });

  it('has a different picture for every id', () => {
    const pictures = ids.map((id) => Buffer.from(wx.ArtProvider.getBitmap(id).toRGBA()));
    assert.ok(ids.length > 55);
    for (const [index, bytes] of pictures.entries()) assert.ok(bytes.includes(255), ids[index]);
    assert.equal(new Set(pictures.map((bytes) => bytes.toString('hex'))).size, ids.length);
  });

  it('sizes by client or by request, and has nothing for an unknown id', () => {
    assert.equal(wx.ArtProvider.getBitmap(wx.ART_ERROR, wx.ART_MESSAGE_BOX).getWidth(), 48);
    const size = { width: 40, height: 20 };
    assert.deepEqual(wx.ArtProvider.getBitmap(wx.ART_CUT, wx.ART_MENU, size).getSize(), size);
    assert.equal(wx.ArtProvider.getBitmap('wxART_constructor').isOk(), false);
    assert.throws(() => wx.ArtProvider.getBitmap(undefined as never), /getBitmap.*the id/);
  });

  it('asks pushed providers first', () => {
    const own = new wx.Bitmap(5, 5);
    class Provider extends wx.ArtProvider {
      override createBitmap(id: string) {
        return id === wx.ART_CUT ? own : null;
      }
    }
    wx.ArtProvider.push(new Provider());
    const [cut, copy] = [wx.ART_CUT, wx.ART_COPY].map((id) => wx.ArtProvider.getBitmap(id));
    assert.ok(wx.ArtProvider.pop());
    assert.equal(cut, own);
    assert.equal(copy!.getWidth(), 16);
  });

  it("is sharp and in the bar's text colour, until its pixels are changed", async () => {
    const frame = new wx.Frame(null, { size: { width: 200, height: 150 } });
    const bar = frame.createToolBar();
    const bitmap = wx.ArtProvider.getBitmap(wx.ART_MINUS);
    bar.setForegroundColour('#ff0000');
    bar.addTool(1, 'Less', bitmap);
    frame.show();
    assert.equal((await t.shot()).boundsOf('#ff0000')?.height, 4);
    bitmap.clear('#00ff00');
    bar.refresh();
    assert.equal((await t.shot()).count('#00ff00'), 32 * 32);
  });
});
