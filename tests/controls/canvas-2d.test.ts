import assert from 'node:assert/strict';
import * as chartJs from 'chart.js/auto';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { skiaHeap } from '../../render/skia.js';
import { animationOverride, setAnimationsEnabled } from '../../src/theme/motion.js';
import { NODE } from '../../src/tree/node.js';
import { SCRIPTS } from '../render/canvas2d/scripts.js';
import { assertAgrees, INTER, onBitmap, ourKit, peer, TOLERANCE } from '../render/canvas2d/support.js';
import { box, extentOf, showPanel, useApp } from '../support/app.js';
import { pointerOn, touchOn } from '../support/input.js';

const { Chart } = chartJs;
const [RED, BLUE] = ['#ff0000', '#0000ff'];

function makeCanvas(width = 200, height = 120) {
  const { frame, panel } = showPanel(width + 40, height + 40);
  const canvas = new wx.Canvas2D(panel, { position: { x: 11, y: 7 }, size: { width, height } });
  return { frame, panel, canvas, c: canvas.getContext('2d') };
}

function block(c: wx.CanvasRenderingContext2D, colour: string, x: number, y: number, width: number, height: number) {
  c.fillStyle = colour;
  c.fillRect(x, y, width, height);
}

function configOf(type: string, options: object = {}): any {
  const values = [12, 19, 3, 8, 15];
  const data = ['scatter', 'bubble'].includes(type) ? values.map((y, x) => ({ x, y, r: y })) : values;
  const backgroundColor = type === 'line' || type === 'radar' ? '#36a2eb80' : [RED, 'gold', 'teal', 'plum', 'gray'];
  const dataset = {
    label: 'Sales',
    data,
    backgroundColor,
    borderColor: 'navy',
    borderWidth: 2,
    tension: 0.4,
    fill: true,
    borderRadius: 6,
  };
  return { type, data: { labels: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'], datasets: [dataset] }, options };
}

describe('Canvas2D', () => {
  const t = useApp();
  const count = async (colour: string) => (await t.shot()).count(colour);
  const { family } = Chart.defaults.font;
  before(() => void (Chart.defaults.font.family = INTER));
  after(() => void (Chart.defaults.font.family = family));

  it('keeps its drawing through covering and resizing, over its parent', async () => {
    const { panel, canvas, c } = makeCanvas();
    block(c, RED, 180, 100, 30, 30);
    assert.equal(await count(RED), 20 * 20);
    const cover = box(panel, BLUE, 0, 0, 300, 300);
    assert.equal(await count(RED), 0);
    cover.destroy();
    canvas.setSize(220, 140);
    assert.deepEqual([canvas.width, canvas.height, c.fillStyle, await count(RED)], [220, 140, RED, 30 * 30]);
    panel.setOwnBackgroundColour(BLUE);
    c.clearRect(180, 100, 30, 10);
    assert.deepEqual([await count(RED), await count(BLUE)], [30 * 20, 240 * 160 - 30 * 20]);
  });

  it('is reset by an assignment to its width', async () => {
    const { canvas, c } = makeCanvas();
    block(c, RED, 0, 0, 30, 30);
    assert.equal(await count(RED), 900);
    canvas.width = 90;
    assert.deepEqual([await count(RED), c.fillStyle, canvas.getSize().width], [0, '#000000', 90]);
    assert.throws(() => (canvas.height = NaN), /Canvas2D.height/);
    assert.deepEqual([canvas.getContext('2d') === c, canvas.getContext('webgl')], [true, null]);
  });

  it('repaints only around what was drawn, and comes to rest if its paint handler draws', async () => {
    const { canvas, c } = makeCanvas();
    await t.app.whenIdle();
    const areas: wx.Rect[] = [];
    canvas.bind(wx.EVT_PAINT, () => {
      areas.push(canvas.getUpdateRegion().getBox());
      block(c, BLUE, 52, 62, 2, 2);
    });
    block(c, RED, 50, 60, 10, 10);
    assert.equal(await count(RED), 96);
    assert.deepEqual(areas, [{ x: 49, y: 59, width: 12, height: 12 }]);
  });

  it('shows, after each call, all that a full repaint shows', async () => {
    const { canvas, c } = makeCanvas(100, 100);
    for (const name of [
      'a soft shadow',
      'miterLimit',
      'text: strokeText',
      'filter drop-shadow(6px 6px 2px blue)',
      'mode copy',
    ]) {
      c.reset();
      await t.app.whenIdle();
      SCRIPTS[name]!(c, ourKit());
      const partial = await t.shot();
      canvas.refresh();
      assert.ok(Buffer.from(partial.data).equals(Buffer.from((await t.shot()).data)), name);
    }
  });

  it('draws again at a new scale, with pictures and gradients as they were', () => {
    const { frame, canvas, c } = makeCanvas(100, 100);
    const draw = (on: wx.CanvasRenderingContext2D) => {
      const kit = ourKit();
      for (const name of ['drawImage', 'a turned gradient on a stroke', 'text: fillText']) SCRIPTS[name]!(on, kit);
      kit.image.clear(BLUE);
      (on.strokeStyle as wx.CanvasGradient).addColorStop(0.7, 'black');
    };
    draw(c);
    canvas.toBitmap();
    Object.defineProperty(frame[NODE].host, 'scale', { value: 2, configurable: true });
    const [shown, wanted] = [canvas.toBitmap(), onBitmap(100, 100, 2)];
    Reflect.deleteProperty(frame[NODE].host!, 'scale');
    draw(wanted.c);
    const theirs = peer.createCanvas(200, 200);
    theirs
      .getContext('2d')
      .putImageData(new peer.ImageData(new Uint8ClampedArray(wanted.bitmap.toRGBA()), 200, 200), 0, 0);
    assertAgrees('new scale', shown, theirs, { level: 32, share: 0.005 });
  });

  it('keeps its pixels beyond the calls that it can remember', async () => {
    const { canvas, c } = makeCanvas();
    block(c, RED, 0, 0, 10, 10);
    for (let i = 0; i < 34_000; i++) c.fillRect(-9, -9, 1, 1);
    block(c, BLUE, 10, 0, 10, 10);
    canvas.setSize(210, 130);
    assert.deepEqual([await count(RED), await count(BLUE)], [100, 100]);
  });

  it('can be drawn on itself, and draws nothing once destroyed', async () => {
    const { canvas, c } = makeCanvas();
    block(c, RED, 0, 0, 10, 10);
    c.drawImage(canvas, 10, 0);
    c.drawImage(canvas, 0, 10);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 20, height: 20 });
    assert.match(canvas.toDataURL(), /^data:image\/png;base64,iVBOR/);
    canvas.destroy();
    block(c, RED, 0, 0, 10, 10);
    assert.equal(await count(RED), 0);
  });

  it('has a sibling in paint handlers, on a ClientDC and on a retained Canvas', async () => {
    const { panel } = showPanel();
    const window = box(panel, '#ffffff', 0, 0, 50, 50);
    let kept!: wx.CanvasRenderingContext2D;
    window.bind(wx.EVT_PAINT, ({ dc }) => block((kept = dc.getContext2D()), RED, 40, 40, 99, 99));
    const retained = new wx.Canvas(panel, { position: { x: 100, y: 0 }, size: { width: 50, height: 50 } });
    block(retained.getDC().getContext2D(), '#00ff00', 5, 5, 8, 8);
    assert.deepEqual([await count(RED), await count('#00ff00')], [100, 64]);
    assert.throws(() => kept.fillRect(0, 0, 1, 1), /after its paint handler/);
    block(new wx.ClientDC(window).getContext2D(), BLUE, -5, -5, 10, 10);
    assert.equal(await count(BLUE), 25);
  });

  it("leaves nothing in Skia's heap", () => {
    const { canvas, c } = makeCanvas(100, 100);
    const kit = ourKit();
    const chart = new Chart(canvas, configOf('line'));
    const heap = skiaHeap();
    const round = () => {
      for (const [name, script] of Object.entries(SCRIPTS)) {
        // Copies of new pictures are kept, up to a budget.
        if (/ImageData/.test(name)) continue;
        c.reset();
        script(c, kit);
        c.getImageData(0, 0, 1, 1);
      }
      c.reset();
      chart.update();
      c.getImageData(0, 0, 1, 1);
    };
    /** The bytes that are free below an offset, found by taking them all. */
    const room = (limit: number) => {
      const taken: number[] = [];
      let bytes = 0;
      for (const size of [1 << 16, 1 << 10, 1 << 5]) {
        for (; taken[taken.push(heap._malloc(size - 8)) - 1]! < limit;) bytes += size;
        heap._free(taken.pop()!);
      }
      for (const offset of taken) heap._free(offset);
      return bytes;
    };
    round();
    round();
    const limit = heap.HEAPU8.length;
    const before = room(limit);
    for (let i = 0; i < 4; i++) round();
    const lost = before - room(limit);
    assert.ok(lost < 4096, `${lost} bytes`);
    chart.destroy();
  });

  for (const type of ['bar', 'line', 'pie', 'doughnut', 'radar', 'polarArea', 'scatter', 'bubble']) {
    it(`agrees with @napi-rs/canvas on Chart.js's ${type} chart`, () => {
      const { canvas } = makeCanvas(360, 240);
      const theirs = peer.createCanvas(360, 240);
      const charts = [canvas, theirs].map((item) => new Chart(item as any, configOf(type)));
      assertAgrees(`chart ${type}`, canvas.toBitmap(), theirs, TOLERANCE.charts);
      for (const chart of charts) chart.destroy();
    });
  }

  it('lets a chart follow its size, show tooltips, take legend clicks and go with the window', async () => {
    const { canvas } = makeCanvas(300, 200);
    const chart = new Chart(canvas, { ...configOf('bar'), platform: wx.chartPlatform() });
    canvas.setSize(320, 160);
    assert.deepEqual([chart.chartArea.right, chart.scales['x']!.bottom], [320, 160]);
    assert.ok((await count(RED)) > 500);
    const bar = (chart.getDatasetMeta(0).data[1] as chartJs.BarElement).getCenterPoint();
    pointerOn(canvas).move(Math.round(bar.x!), Math.round(bar.y!));
    assert.deepEqual([chart.tooltip!.opacity, chart.tooltip!.title], [1, ['Tue']]);
    const { left, top } = (chart.legend as any).legendHitBoxes[0];
    pointerOn(canvas).click(Math.round(left) + 5, Math.round(top) + 5);
    assert.equal(chart.isDatasetVisible(0), false);
    touchOn(canvas).tap(Math.round(left) + 5, Math.round(top) + 5);
    assert.equal(chart.isDatasetVisible(0), true);
    canvas.destroy();
    assert.deepEqual(Object.keys(Chart.instances), []);
  });

  it('lets a chart animate', async () => {
    const before = animationOverride();
    setAnimationsEnabled(true);
    try {
      const { canvas } = makeCanvas();
      let isDone = false;
      const animation = { duration: 60, onComplete: () => (isDone = true) };
      const chart = new Chart(canvas, { ...configOf('bar', { animation }), platform: wx.chartPlatform(chartJs) });
      const bar = chart.getDatasetMeta(0).data[0]!;
      assert.ok(bar.y > bar.getProps(['y'], true).y + 10);
      isDone = false;
      await waitFor(() => isDone);
      assert.equal(bar.y, bar.getProps(['y'], true).y);
      assert.ok((await count(RED)) > 100);
    } finally {
      setAnimationsEnabled(before);
    }
  });
});
