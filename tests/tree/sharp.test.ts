import * as wx from 'wayframe';
import { waitFor, type Screenshot } from 'wayframe/testing';
import type { PopupHost } from '../../src/shell/popup/popup-host.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [BORDER, SEPARATOR, OUTLINE, DARK, LIGHT] = ['#ff0000', '#00ff00', '#ff00ff', '#0000ff', '#ffff00'];

/** Puts the frame's content on a whole device pixel. */
const KWIN_ALIGN = `((window) => {
  const { x, y, width, height } = window.frameGeometry;
  window.frameGeometry = { x: x + 100 - window.clientGeometry.x, y: y + 100 - window.clientGeometry.y, width, height };
  return true;
})(workspace.stackingOrder.find((window) => window.caption === 'Sharp'))`;

/** The lengths of the runs of a colour along a row or a column. */
function runsOf(colour: string, length: number, pixelAt: (index: number) => string) {
  const marks = Array.from({ length }, (_, index) => (pixelAt(index) === colour ? '#' : ' '));
  return (marks.join('').match(/#+/g) ?? []).map((run) => run.length);
}

/** Outlines an area, and fills it with a chequer of single device pixels, which any resampling would spoil. */
function drawChequer(dc: wx.DC, { width, height }: wx.Size) {
  const scale = dc.getContentScaleFactor();
  const tile = wx.Bitmap.withLogicalSize({ width: 8, height: 8 }, scale);
  const pixels = new wx.MemoryDC(tile);
  pixels.setUserScale(1 / scale, 1 / scale);
  pixels.setPen(wx.TRANSPARENT_PEN);
  for (let y = 0; y < 8 * scale; y++) {
    for (let x = 0; x < 8 * scale; x++) {
      pixels.setBrush(new wx.Brush((x + y) % 2 ? DARK : LIGHT));
      pixels.drawRectangle(x, y, 1, 1);
    }
  }
  dc.setBrush(new wx.Brush(tile));
  dc.setPen(new wx.Pen(OUTLINE));
  dc.drawRectangle(0, 0, width, height);
}

function chequer(window: wx.Window) {
  window.bind(wx.EVT_PAINT, ({ dc }) => drawChequer(dc, window.getClientSize()));
}

/** Whether a window of this size shows its chequer inside an even outline, through its middle both ways. */
function isSharp(shot: Screenshot, size: wx.Size, scale: number) {
  const box = shot.boundsOf(OUTLINE);
  if (!box || Math.abs(box.width - size.width * scale) >= 1 || Math.abs(box.height - size.height * scale) >= 1) {
    return false;
  }
  const row = Array.from({ length: box.width }, (_, x) => shot.pixel(box.x + x, box.y + (box.height >> 1)));
  const column = Array.from({ length: box.height }, (_, y) => shot.pixel(box.x + (box.width >> 1), box.y + y));
  const edge = Math.floor(scale);
  return [row, column].every(
    (line) =>
      [...line.splice(0, edge), ...line.splice(-edge)].every((pixel) => pixel === OUTLINE) &&
      line.every((pixel, index) => [DARK, LIGHT].includes(pixel) && pixel !== line[index - 1]),
  );
}

// Weston has no fractional scales.
onDesktops('at a fractional scale, the screen shows', { except: ['weston-x11'] }, (kind) => {
  // GNOME offers a scale only if it gives whole logical sizes.
  const t = useApp({ kind, width: 1680, height: 1050 });
  afterEach(() => wx.setTheme({}));

  async function changeScale(scale: number) {
    await t.compositor.setScale(scale);
    // GNOME's screenshots show the pointer, which that may have moved.
    await t.compositor.input.move(1600, 1000);
  }

  async function showFrame(scale: number, prepare: (panel: wx.Panel, frame: wx.Frame) => void = () => {}) {
    await changeScale(scale);
    const frame = new wx.Frame(null, { title: 'Sharp' });
    const panel = new wx.Panel(frame);
    // sway and KWin's software renderer resample a frame with their title bar, unless it is whole device pixels.
    frame.setClientSize(kind === 'gnome' ? { width: 401, height: 323 } : { width: 400, height: 324 });
    prepare(panel, frame);
    frame.show();
    await waitFor(() => frame.getContentScaleFactor() === scale);
    await t.app.whenIdle();
    // That renderer also repeats a row of any surface that lies at exactly half a pixel, so frames and popups avoid that.
    if (kind === 'kwin') await t.compositor.evaluate(KWIN_ALIGN);
    return { frame, panel };
  }

  async function expectSharp(window: wx.Window, scale: number) {
    await t.app.whenIdle();
    await t.compositor.waitForScreenshot((shot) => isSharp(shot, window.getClientSize(), scale));
  }

  it('a window pixel for pixel after each change of scale, which it hears of', async () => {
    const { frame, panel } = await showFrame(1, chequer);
    frame.showFullScreen(true);
    const heard: number[] = [];
    panel.bind(wx.EVT_DPI_CHANGED, (event) => heard.push(event.newScale));
    for (const scale of [1, 2, 1.5, 1.25, 1]) {
      await changeScale(scale);
      await waitFor(() => (heard.at(-1) ?? 1) === scale && frame.getSize().width === 1680 / scale);
      await expectSharp(panel, scale);
    }
  });

  it("a canvas's drawing at the same logical size after a change of scale", async () => {
    const { frame, panel } = await showFrame(1);
    frame.showFullScreen(true);
    panel.setBackgroundColour(LIGHT);
    await t.compositor.waitForScreenshot((shot) => shot.pixel(0, 0) === LIGHT && shot.pixel(1500, 900) === LIGHT);
    const canvas = new wx.Canvas(panel, { size: { width: 300, height: 300 } });
    canvas.setPen(wx.TRANSPARENT_PEN);
    canvas.setBrush(new wx.Brush(DARK));
    canvas.drawRectangle(200, 200, 100, 100);
    for (const scale of [1, 2, 1]) {
      await changeScale(scale);
      await waitFor(() => canvas.getContentScaleFactor() === scale);
      await t.app.whenIdle();
      await t.compositor.waitForScreenshot((shot) => shot.count(DARK) === (100 * scale) ** 2);
    }
  });

  it('the outline that a canvas retains, or a ClientDC draws, along its edges', async () => {
    const { panel } = await showFrame(1.25);
    for (let step = 0; step < 4; step++) {
      const canvas = new wx.Canvas(panel, {
        position: { x: 10 + step, y: 13 - step },
        size: { width: 101, height: 50 + 5 * step },
      });
      await t.app.whenIdle();
      drawChequer(step % 2 ? canvas.getDC() : new wx.ClientDC(canvas), canvas.getClientSize());
      await expectSharp(canvas, 1.25);
      canvas.destroy();
    }
  });

  for (const scale of [1.25, 1.5, 1.75]) {
    it(`every border of fields, and the menu bar's line, at ${scale}`, async () => {
      wx.setTheme({ colours: { border: BORDER, focusRing: BORDER, separator: SEPARATOR } });
      await showFrame(scale, (panel, frame) => {
        const bar = new wx.MenuBar();
        bar.append(new wx.Menu(), '&File');
        frame.setMenuBar(bar);
        new wx.Button(panel, { position: { x: 300, y: 10 } }).setFocus();
        for (let i = 0; i < 6; i++)
          new wx.TextCtrl(panel).setSize({ x: 20 + i, y: 10 + i * 45, width: 250, height: 34 });
      });
      await t.compositor.waitForScreenshot((shot) => {
        const box = shot.boundsOf(BORDER);
        if (!box) return false;
        const down = (colour: string) => runsOf(colour, box.y + box.height, (y) => shot.pixel(box.x + 100, y));
        const across = (field: number) =>
          runsOf(BORDER, 270 * scale, (x) => shot.pixel(box.x + x, box.y + Math.round((17 + 45 * field) * scale)));
        const borders = [...down(BORDER), ...[0, 1, 2, 3, 4, 5].flatMap(across)];
        return borders.join('') === '1'.repeat(24) && /^11?$/.test(down(SEPARATOR).join(''));
      });
    });

    it(`a frame pixel for pixel at ${scale}`, async () => {
      const { panel } = await showFrame(scale, chequer);
      await expectSharp(panel, scale);
    });

    it(`an attached dialog pixel for pixel, in any place, at ${scale}`, async () => {
      const { frame } = await showFrame(scale);
      const dialog = new wx.Dialog(frame, { title: 'Attached', placement: 'attached' });
      chequer(dialog);
      dialog.show();
      for (let step = 0; step < 4; step++) {
        dialog.setSize({ x: 20 + step, y: 33 - step, width: 201 + 10 * (step >> 1), height: 151 + 7 * step });
        await expectSharp(dialog, scale);
      }
      const before = (await t.shot()).boundsOf(OUTLINE)!;
      dialog.move(25, 30);
      await t.compositor.waitForScreenshot(
        (shot) => isSharp(shot, dialog.getClientSize(), scale) && shot.boundsOf(OUTLINE)!.x > before.x,
      );
    });

    it(`a popup pixel for pixel, in any place, at ${scale}`, async () => {
      const { panel } = await showFrame(scale);
      for (let step = 0; step < 4; step++) {
        const shift = kind === 'kwin' && (step * scale) % 1 === 0.5 ? step + 1 : step;
        const popup = new wx.PopupWindow(panel);
        // With a shadow, as a menu has.
        (popup[NODE].host as PopupHost).isDecorated = step % 2 === 1;
        chequer(popup);
        popup.setSize({
          ...panel.clientToScreen(20 + shift, 32 - shift),
          width: 101 + 10 * (step >> 1),
          height: 51 + 7 * step,
        });
        popup.show();
        await expectSharp(popup, scale);
        popup.destroy();
      }
    });
  }
});
