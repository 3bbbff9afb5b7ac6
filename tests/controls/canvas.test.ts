import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, extentOf, showPanel, useApp } from '../support/app.js';

const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];

function makeCanvas(options?: wx.WindowOptions) {
  const frame = new wx.Frame(null);
  frame.setClientSize(300, 200);
  const canvas = new wx.Canvas(frame, options);
  frame.show();
  return { frame, canvas };
}

function block(on: wx.Canvas | wx.DC, colour: string, x: number, y: number, width: number, height: number) {
  const dc = on as wx.DC;
  dc.setPen(wx.TRANSPARENT_PEN);
  dc.setBrush(new wx.Brush(colour));
  dc.drawRectangle(x, y, width, height);
}

describe('Canvas', () => {
  const t = useApp();
  const count = async (colour: string) => (await t.shot()).count(colour);

  it('keeps drawing from before its first show through covering, hiding and growing', async () => {
    const { frame, canvas } = makeCanvas();
    assert.deepEqual([canvas.isRetained(), frame.isRetained()], [true, false]);
    block(canvas, RED, 250, 150, 100, 100);
    assert.equal(await count(RED), 50 * 50);
    const cover = box(canvas, BLUE, 240, 140, 100, 100);
    assert.equal(await count(RED), 0);
    cover.destroy();
    frame.hide();
    await t.app.whenIdle();
    frame.setClientSize(400, 300);
    frame.show();
    canvas.refresh(false);
    assert.equal(await count(RED), 100 * 100);
  });

  it('repaints only around what was drawn', async () => {
    const { canvas } = makeCanvas();
    await t.app.whenIdle();
    const areas: wx.Rect[] = [];
    canvas.bind(wx.EVT_PAINT, () => void areas.push(canvas.getUpdateRegion().getBox()));
    block(canvas, RED, 50, 60, 10, 10);
    assert.equal(await count(RED), 100);
    assert.deepEqual(areas, [{ x: 49, y: 59, width: 12, height: 12 }]);
  });

  it('scrolls over a million pixels, with pages of its own size', async () => {
    const { canvas } = makeCanvas();
    canvas.setScrollbars(10, 10, 100_000, 100_000, 4, 5);
    block(canvas, RED, 900_000, 800_000, 40, 40);
    assert.equal(await count(RED), 0);
    assert.deepEqual(canvas.viewStart(), { x: 0, y: 0 });
    canvas.scroll(90_001, 80_000);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 30, height: 40 });
    canvas.scroll(-1, 80_002);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 30, height: 20 });
    canvas.scrollPages(1);
    assert.deepEqual(canvas.viewStart(), { x: 90_001, y: 80_007 });
    assert.ok(canvas.retainedBytes < 2 ** 21);
  });

  it('applies XOR to what the paint handler drew, and undoes it', async () => {
    const { canvas } = makeCanvas();
    canvas.bind(wx.EVT_PAINT, ({ dc }) => block(dc, RED, 0, 0, 100, 100));
    const before = await t.shot();
    canvas.setLogicalFunction(wx.XOR);
    block(canvas, '#ffff00', 50, 50, 100, 50);
    const during = await t.shot();
    assert.deepEqual([during.count(GREEN), during.count(BLUE)], [2500, 2500]);
    block(canvas, '#ffff00', 50, 50, 100, 50);
    assert.equal(Buffer.compare((await t.shot()).data, before.data), 0);
  });

  it('draws with the event in its paint handler, with the tools chosen before, and keeps none of it', async () => {
    const { canvas } = makeCanvas();
    const own = canvas.getDC();
    block(canvas, RED, 0, 0, 0, 0);
    const unbind = canvas.bind(wx.EVT_PAINT, ({ dc }) => {
      assert.equal(canvas.getDC(), dc);
      canvas.setFont(new wx.Font(20));
      canvas.setFont(new wx.Font(10));
      canvas.drawRectangle(0, 0, 10, 10);
      own.drawRectangle(20, 0, 10, 10);
    });
    assert.equal(await count(RED), 200);
    unbind();
    canvas.refresh();
    assert.equal(await count(RED), 0);
  });

  it('clears to its background brush, under the paint handler, and frees the tiles', async () => {
    const { canvas } = makeCanvas();
    canvas.bind(wx.EVT_PAINT, ({ dc }) => block(dc, GREEN, 0, 0, 10, 10));
    block(canvas, RED, 0, 0, 50, 50);
    canvas.setBackground(new wx.Brush(BLUE));
    canvas.clear();
    const shot = await t.shot();
    assert.deepEqual(
      [RED, GREEN, BLUE].map((colour) => shot.count(colour)),
      [0, 100, 300 * 200 - 100],
    );
    assert.equal(canvas.retainedBytes, 0);
  });

  it('clips, and rounds corners by 20 unless told', async () => {
    const { canvas } = makeCanvas();
    canvas.setClippingRegion(10, 10, 20, 20);
    block(canvas, RED, 0, 0, 100, 100);
    canvas.destroyClippingRegion();
    assert.equal(await count(RED), 400);
    canvas.setBrush(new wx.Brush(GREEN));
    canvas.drawRoundedRectangle({ x: 50, y: 50, width: 80, height: 80 });
    canvas.setBrush(new wx.Brush(BLUE));
    canvas.drawRoundedRectangle(150, 50, 80, 80, 20);
    assert.equal(await count(GREEN), await count(BLUE));
    assert.ok((await count(GREEN)) > 5000 && (await count(GREEN)) < 6100);
  });

  it('reads and blits what shows, painted or retained', async () => {
    const { canvas } = makeCanvas();
    canvas.bind(wx.EVT_PAINT, ({ dc }) => block(dc, RED, 0, 0, 20, 20));
    block(canvas, BLUE, 10, 0, 10, 20);
    await t.app.whenIdle();
    const dc = canvas.getDC();
    assert.ok(dc.getPixel(5, 5)?.equals(RED) && dc.getPixel(15, 5)?.equals(BLUE));
    dc.blit(100, 100, 20, 20, dc, 0, 0);
    assert.deepEqual([await count(RED), await count(BLUE)], [400, 400]);
  });

  it('sends its drawing to a substitute context, but not its repaints', async () => {
    const { canvas } = makeCanvas();
    canvas.bind(wx.EVT_PAINT, () => block(canvas, GREEN, 50, 50, 10, 10));
    const own = canvas.getDC();
    const memory = new wx.MemoryDC(new wx.Bitmap(80, 80));
    block(canvas, RED, 0, 0, 0, 0);
    canvas.setContext(memory);
    canvas.drawRectangle(0, 0, 20, 20);
    assert.deepEqual([await count(RED), await count(GREEN)], [0, 100]);
    assert.ok(memory.getPixel(5, 5)?.equals(RED));
    canvas.resetContext();
    assert.equal(canvas.getDC(), own);
    assert.throws(() => canvas.setContext(null as never), /setContext/);
  });

  it('gives its palette to its DCs', async () => {
    const { canvas } = makeCanvas();
    const palette = new wx.Palette([RED, BLUE]);
    const seen = [];
    canvas.bind(wx.EVT_PAINT, ({ dc }) => void seen.push(dc.getPalette()));
    canvas.setColourMap(palette);
    await t.app.whenIdle();
    seen.push(canvas.getDC().getPalette(), new wx.ClientDC(canvas).getPalette());
    assert.deepEqual(new Set(seen), new Set([palette]));
    assert.throws(() => canvas.setPalette('red' as never), /setPalette/);
  });

  it('without RETAINED, keeps drawing only until the next repaint', async () => {
    const { canvas } = makeCanvas({ style: 0 });
    await t.app.whenIdle();
    block(canvas, RED, 0, 0, 20, 20);
    canvas.setFont(new wx.Font(30));
    assert.equal(await count(RED), 400);
    canvas.refreshRect({ x: 0, y: 0, width: 10, height: 20 });
    assert.equal(await count(RED), 200);
  });

  it('frees its drawing when destroyed, and its DC then refuses', () => {
    const { canvas } = makeCanvas();
    const dc = canvas.getDC();
    block(dc, RED, 0, 0, 20, 20);
    canvas.destroy();
    assert.equal(canvas.retainedBytes, 0);
    assert.throws(() => dc.drawRectangle(0, 0, 5, 5), /has been destroyed/);
  });

  it('lets a ClientDC draw on any window, around its children and what covers it', async () => {
    const { panel } = showPanel();
    const window = box(panel, GREEN, 10, 10, 100, 100);
    box(window, BLUE, 0, 0, 10, 10);
    box(panel, BLUE, 100, 100, 20, 20);
    await t.app.whenIdle();
    const dc = new wx.ClientDC(window);
    block(dc, RED, -50, -50, 500, 500);
    assert.deepEqual([await count(RED), await count(BLUE)], [100 * 100 - 200, 500]);
    assert.ok(dc.getPixel(50, 50)?.equals(RED));
    window.refresh();
    assert.equal(await count(RED), 0);
  });
});

describe('Canvas at scale 2', () => {
  const t = useApp({ scale: 2 });

  it('retains device pixels, also from before it is shown', async () => {
    const { canvas } = makeCanvas();
    canvas.setPen(new wx.Pen(RED));
    canvas.setBrush(new wx.Brush(BLUE));
    canvas.drawRectangle(120, 120, 20, 20);
    const shot = await t.shot();
    assert.deepEqual([shot.count(RED), shot.count(BLUE)], [40 * 40 - 36 * 36, 36 * 36]);
  });
});
