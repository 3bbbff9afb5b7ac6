import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { setAnimationsEnabled } from '../../src/theme/motion.js';
import { box, extentOf, showPanel, useApp } from '../support/app.js';
import { pointerOn, press } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const LONG = 'The quick brown fox jumps over the lazy dog, and then does it all again';
const at = (x: number, y: number, width = -1, height = -1) => ({ position: { x, y }, size: { width, height } });

describe('static controls', () => {
  const t = useApp();
  const pixels = async (window: wx.Window) => {
    await t.app.whenIdle();
    return Buffer.from(presentedPixels(window));
  };

  it('resizes a text to its label, unless a style says not to', () => {
    const { panel } = showPanel();
    for (const style of [0, wx.ST_NO_AUTORESIZE, wx.ST_ELLIPSIZE_END]) {
      const text = new wx.StaticText(panel, { label: '&One', style });
      const before = text.getSize();
      assert.equal(before.width, text.getTextExtent('One').width);
      text.setLabel('Longer\ntext');
      assert.deepEqual(text.getSize(), style ? before : text.getBestSize());
      assert.equal(text.getBestSize().height, 2 * before.height);
      assert.equal(text.isEllipsized(), style === wx.ST_ELLIPSIZE_END);
    }
  });

  it('wraps at a width, and back', () => {
    const text = new wx.StaticText(showPanel().panel, { label: LONG });
    const line = text.getSize();
    text.wrap(120);
    assert.ok(text.getSize().width <= 120 && text.getSize().height >= 4 * line.height);
    text.wrap(-1);
    assert.deepEqual(text.getSize(), line);
  });

  it('wraps again to each width that a sizer gives', () => {
    const { panel } = showPanel();
    const holder = new wx.Panel(panel);
    const sizer = new wx.StaticBoxSizer(wx.VERTICAL, holder, 'Title');
    const text = new wx.StaticText(sizer.getStaticBox(), { label: LONG, style: wx.ST_WRAP });
    sizer.add(text, { flag: wx.EXPAND });
    holder.setSizer(sizer);
    const lines = [900, 150, 900].map((width) => {
      holder.setSize(width, 200);
      return text.getSize().height / text.getCharHeight();
    });
    assert.ok(lines[0] === 1 && lines[1]! >= 4 && lines[2] === 1, String(lines));
  });

  it('draws each ellipsis and alignment differently', async () => {
    const { panel } = showPanel();
    const seen = new Set<string>();
    const ellipses = [0, wx.ST_ELLIPSIZE_START, wx.ST_ELLIPSIZE_MIDDLE, wx.ST_ELLIPSIZE_END];
    for (const style of [...ellipses, wx.ALIGN_RIGHT, wx.ALIGN_CENTRE_HORIZONTAL]) {
      const text = new wx.StaticText(panel, { label: `${LONG}\nHi`, style, ...at(0, 0, 120) });
      seen.add((await pixels(panel)).toString('latin1'));
      text.destroy();
    }
    assert.equal(seen.size, 6);
  });

  it('repaints only the label that changed', async () => {
    const { panel } = showPanel();
    const painted: number[] = [];
    const texts = Array.from({ length: 8 }, (_, row) => new wx.StaticText(panel, { label: 'a', ...at(0, row * 24) }));
    await t.app.whenIdle();
    texts.forEach((text, row) => text.bind(wx.EVT_PAINT, (event) => (painted.push(row), event.skip())));
    texts[3]!.setLabel('changed');
    await t.app.whenIdle();
    assert.deepEqual([...new Set(painted)], [3]);
  });

  it('gives its mnemonic to the next control', async () => {
    const { panel } = showPanel();
    new wx.Slider(panel).setFocus();
    new wx.StaticText(panel, { label: '&Volume' });
    const next = new wx.Slider(panel);
    await t.app.whenIdle();
    press('alt+v');
    assert.ok(next.hasFocus());
  });

  it('scales bitmaps, and draws lines and gauges', async () => {
    const { panel } = showPanel(340, 200);
    const colours = ['#ff0000', '#00ff00', '#0000ff', '#ff00ff'];
    colours.forEach((colour, scaleMode) => {
      const bitmap = new wx.Bitmap(20, 10);
      bitmap.clear(colour);
      new wx.StaticBitmap(panel, { bitmap, scaleMode, ...at(scaleMode * 80, 0, 60, 60) });
    });
    new wx.StaticLine(panel, at(0, 70, 90, 9)).setForegroundColour('#00ffff');
    const gauge = new wx.Gauge(panel, { value: 25, ...at(0, 100, 200) });
    gauge.setForegroundColour('#ffff00');
    const shot = await t.shot();
    const extents = [...colours, '#00ffff'].map((colour) => Object.values(extentOf(shot, colour)!).join('x'));
    assert.deepEqual(extents, ['20x10', '60x60', '60x30', '60x60', '90x1']);
    assert.ok(Math.abs(extentOf(shot, '#ffff00')!.width - 50) <= 2);
    assert.throws(() => new wx.StaticBitmap(panel, { scaleMode: 9 }), /scale mode/);
    assert.throws(() => gauge.setRange(-1), /setRange.*-1/);
  });

  it('pulses a gauge until it gets a value', async () => {
    const { panel } = showPanel();
    const gauge = new wx.Gauge(panel, { value: 500 });
    assert.equal(gauge.getValue(), 100);
    const full = await pixels(panel);
    gauge.pulse();
    assert.ok(!full.equals(await pixels(panel)));
    gauge.setValue(100);
    assert.ok(full.equals(await pixels(panel)));
  });

  it('animates a pulsing gauge only while it is shown', async () => {
    const gauge = new wx.Gauge(showPanel().panel);
    const paints = (window: wx.Window, count: number) =>
      new Promise<void>((resolve) => window.bind(wx.EVT_PAINT, (event) => void (event.skip(), --count || resolve())));
    setAnimationsEnabled(true);
    try {
      gauge.pulse();
      await paints(gauge, 3);
      gauge.hide();
      let refreshes = 0;
      gauge.refresh = () => void refreshes++;
      const other = new wx.Gauge(gauge.getParent()!);
      other.pulse();
      await paints(other, 5);
      assert.ok(refreshes <= 1);
    } finally {
      setAnimationsEnabled(null);
    }
  });

  for (const kinds of ['child child', 'sibling sibling', 'child sibling']) {
    it(`places and reaches a box's items: ${kinds}`, async () => {
      const { panel } = showPanel();
      const items = [box(panel, '#ff0000', 0, 0, 40, 20), box(panel, '#00ff00', 0, 0, 40, 20)];
      const group = new wx.StaticBox(panel, { label: 'Group' });
      const sizer = new wx.StaticBoxSizer(group, wx.VERTICAL);
      const isChild = kinds.split(' ').map((kind) => kind === 'child');
      const clicked: number[] = [];
      items.forEach((item, index) => {
        if (isChild[index]) item.reparent(group);
        item.bind(wx.EVT_LEFT_DOWN, () => void clicked.push(index));
        sizer.add(item);
      });
      const outer = new wx.BoxSizer(wx.VERTICAL);
      outer.add(sizer, { flag: wx.ALL, border: 15 });
      panel.setSizer(outer);
      await t.app.whenIdle();
      const { top, other } = group.getBordersForSizer();
      items.forEach((item, index) => {
        assert.deepEqual(panel.screenToClient(item.getScreenPosition()), { x: 15 + other, y: 15 + top + 20 * index });
        pointerOn(item).click();
      });
      assert.deepEqual(clicked, [0, 1]);
      group.disable();
      assert.deepEqual(
        items.map((item) => !item.isEnabled()),
        isChild,
      );
      outer.remove(sizer);
      assert.ok(group.isDestroyed() && items.every((item) => item.getParent() === panel));
    });
  }
});
