import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, showPanel, useApp } from '../support/app.js';
import { pointerOn } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const [RED, BLUE, GREEN, WHITE] = ['#ff0000', '#0000ff', '#00ff00', '#ffffff'];

describe('box styles', () => {
  const t = useApp({ width: 640, height: 480 });

  async function scene() {
    const { frame, panel } = showPanel(300, 240);
    const origin = (await t.shot()).boundsOf(WHITE)!;
    const card = box(panel, RED, 60, 60, 160, 100);
    const pixels = async () => {
      const shot = await t.shot();
      return (x: number, y: number) => shot.pixel(origin.x + x, origin.y + y);
    };
    return { frame, panel, card, pixels };
  }

  it('clips children and later drawing to the corners, and gives them no input there', async () => {
    const { panel, card, pixels } = await scene();
    card.setBoxStyle({ radius: 20 });
    const child = box(card, BLUE, 0, 0, 80, 100);
    const at = await pixels();
    assert.deepEqual(
      [at(63, 63), at(68, 68), at(60, 100), at(216, 156), at(210, 150)],
      [WHITE, BLUE, BLUE, WHITE, RED],
    );
    const dc = new wx.ClientDC(child);
    dc.setBackground(new wx.Brush(GREEN));
    dc.clear();
    const drawn = await pixels();
    assert.deepEqual([drawn(63, 63), drawn(68, 68)], [WHITE, GREEN]);
    const pressed: string[] = [];
    for (const window of [panel, child]) window.bind(wx.EVT_LEFT_DOWN, () => void pressed.push(window.getName()));
    pointerOn(panel).click(62, 62);
    pointerOn(panel).click(70, 70);
    assert.deepEqual(pressed, ['root', BLUE]);
  });

  it('takes its border from the client area, and gives all back with null', async () => {
    const { card, pixels } = await scene();
    card.setBoxStyle({ background: BLUE, border: { width: 3, colour: GREEN } });
    assert.deepEqual(card.getClientSize(), { width: 154, height: 94 });
    const at = await pixels();
    assert.deepEqual(
      [59, 60, 62, 63].map((x) => at(x, 100)),
      [WHITE, GREEN, GREEN, BLUE],
    );
    card.setBoxStyle(null);
    assert.deepEqual([card.getClientSize().width, card.getBoxStyle(), (await pixels())(60, 100)], [160, null, RED]);
  });

  it("casts CSS's shadow, a Gaussian of half the blur, which follows the window", async () => {
    const { card, pixels } = await scene();
    card.setBoxStyle({ radius: 8, background: '#ff000000', shadow: { y: 20, blur: 10, colour: 'black' } });
    const at = await pixels();
    // The normal distribution at −0.9, 0.1 and 1.1 sigmas from the shadow's lower edge.
    for (const [y, light] of [
      [175, 0.184],
      [180, 0.54],
      [185, 0.864],
    ]) {
      assert.ok(Math.abs(new wx.Colour(at(140, y)).red - 255 * light) <= 2, `${y}: ${at(140, y)}`);
    }
    assert.equal(at(140, 150), WHITE, 'nothing shows through a clear box');
    card.move(60, 0);
    assert.equal((await pixels())(140, 175), WHITE);
    card.hide();
    assert.equal((await pixels())(140, 115), WHITE);
  });

  it('stretches a gradient with the window', async () => {
    const { card, pixels } = await scene();
    card.setBoxStyle({ background: { stops: [RED, BLUE], angle: 90 } });
    card.setSize(200, 100);
    const at = await pixels();
    for (const x of [0, 50, 100, 199]) {
      assert.ok(Math.abs(new wx.Colour(at(60 + x, 100)).blue - (255 * (x + 0.5)) / 200) <= 2, `${x}`);
    }
  });

  it('scrolls in and under boxes as a full repaint would', async () => {
    const { frame, panel, card } = await scene();
    const shadow = { y: 4, blur: 8 };
    card.setBoxStyle({ radius: 24, shadow });
    const view = new wx.ScrolledWindow(card, { size: { width: 160, height: 100 } });
    view.setScrollbars(0, 1, 0, 600);
    for (let row = 0; row < 10; row++) box(view, BLUE, 2, row * 50, 120, 30).setBoxStyle({ radius: 6, shadow });
    box(panel, GREEN, 20, 90, 60, 30).setBoxStyle({ radius: 10, shadow });
    for (const y of [0, 7, 31, 12]) {
      view.scroll(0, y);
      await t.app.whenIdle();
    }
    const incremental = presentedPixels(frame);
    const { x, y } = card.getScreenPosition();
    panel.refreshRect({ x: 0, y: 0, width: x + 200, height: y + 120 });
    await t.app.whenIdle();
    const full = presentedPixels(frame);
    // The title bar may have become active meanwhile.
    const from = incremental.length >> 2;
    assert.ok(full.every((pixel, index) => index < from || pixel >>> 24 < 255 || pixel === incremental[index]));
  });

  it('names what is wrong with a style, and keeps the old one', async () => {
    const { card } = await scene();
    card.setBoxStyle({ radius: 4 });
    for (const [style, message] of [
      [undefined, /a style such as/],
      [{ radius: -1 }, /0 or more for the radius/],
      [{ radius: NaN }, /finite number for the radius/],
      [{ background: 'nonesuch' }, /not a colour/],
      [{ background: { stops: ['red'] } }, /no gradient/],
      [{ border: 2 }, /a border such as/],
      [{ shadow: { blur: 1e6 } }, /0 to 128 for the shadow's blur/],
    ] as const) {
      assert.throws(() => card.setBoxStyle(style as never), message);
    }
    assert.deepEqual(card.getBoxStyle(), { radius: 4 });
  });
});
