import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { WindowIcon } from '../../src/shell/frames/window-icon.js';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

function plain(colour: string, width: number, height = width) {
  const bitmap = new wx.Bitmap(width, height);
  bitmap.clear(colour);
  return bitmap;
}

const svg = (shapes: string) =>
  wx.Bitmap.load(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4">${shapes}</svg>`));
const argbAt = ({ image }, x: number, y: number) => new Uint32Array(image.pixels.buffer)[y * image.width + x];

describe("a window's icon", () => {
  useApp();
  const images = (given, sizes: number[], scale = 1, redraw = () => {}) =>
    WindowIcon.from('setIcon', given)!.imagesFor(sizes, scale, redraw);

  it('is kept, as a copy, where the compositor takes none', () => {
    const frame = new wx.Frame(null);
    const bitmap = plain('#ff0000', 32);
    assert.equal(frame.setIcons([bitmap, plain('#00ff00', 16), 'text-editor']), false);
    bitmap.dispose();
    for (const bad of [undefined, 7, '', 'a/b', 'a\0', 'icon.png', ['a', 'b'], [null], Array(33).fill(bitmap)]) {
      assert.throws(() => frame.setIcon(bad as never), /^TypeError: setIcon: expected/);
    }
    assert.deepEqual([...frame.getIcon().toRGBA().subarray(0, 4)], [255, 0, 0, 255]);
    frame.setIcon(new wx.Bitmap());
    assert.equal(frame.getIcon().isOk(), false);
  });

  it('comes from XRC', async () => {
    const resource = new wx.XmlResource();
    await resource.parse(
      '<resource><object class="wxFrame" name="main"><icon stock_id="wxART_ERROR"/></object></resource>',
    );
    assert.equal(resource.loadFrame(null, 'main')!.getIcon().getWidth(), 64);
  });

  it('has each bitmap, and the nearest for each size and scale that is asked for', () => {
    const made = images([plain('#0000ff', 2000), plain('#ff0000', 16), plain('#00ff00', 48)], [24, 48, 0, -1, 1e9], 2);
    assert.deepEqual(
      made.map((each) => `${each.image.width}@${each.scale} ${argbAt(each, 8, 8).toString(16)}`),
      ['16@1 ffff0000', '48@1 ff00ff00', '512@1 ff0000ff', '24@1 ff00ff00', '48@2 ff00ff00', '96@2 ff0000ff'],
    );
  });

  it('is padded to a square, and premultiplied', () => {
    const [only] = images(plain('#ff000080', 8, 4), []);
    assert.deepEqual([only.image.width, only.image.height], [8, 8]);
    assert.deepEqual(
      [1, 2, 5, 6].map((y) => argbAt(only, 0, y)),
      [0, 0x80800000, 0x80800000, 0],
    );
  });

  it('draws an SVG afresh for a size', async () => {
    const bitmap = await svg('<rect width="1.5" height="4" fill="#f00"/>');
    await new Promise<void>((resolve) => images(bitmap, [64], 1, resolve));
    const large = images(bitmap, [64]).at(-1)!;
    assert.deepEqual([argbAt(large, 23, 9), argbAt(large, 24, 9)], [0xffff0000, 0]);
  });
});

onDesktops("a window's icon", { only: ['kwin'] }, (kind) => {
  const t = useApp({ kind });
  const shows = (colour: string, wanted = true) =>
    waitFor(async () => ((await t.shot()).boundsOf(colour) !== null) === wanted);

  it('shows in the title bar, changes, survives hiding, and goes', async () => {
    const frame = new wx.Frame(null);
    assert.equal(frame.setIcon(plain('#ff0080', 40, 30)), true);
    frame.show();
    await shows('#ff0080');
    frame.setIcon(await svg('<rect width="4" height="4" fill="#00c040"/>'));
    await shows('#00c040');
    frame.hide();
    await shows('#00c040', false);
    frame.show();
    await shows('#00c040');
    frame.setIcon(null);
    await shows('#00c040', false);
    frame.setIcon('text-editor');
    await t.app.whenIdle();
  });

  it('comes back with a new compositor', async () => {
    await t.app.exit(true);
    t.app = await wx.App.start({ appId: 'org.wayframe.Test', display: t.compositor.socketPath, reconnect: true });
    const frame = new wx.Frame(null);
    frame.show();
    await t.app.whenIdle();
    frame.setIcon(plain('#ff0080', 32));
    await shows('#ff0080');
    await t.compositor.kill();
    await waitFor(() => !t.app.isConnected());
    await t.compositor.restart();
    await waitFor(() => t.app.isConnected());
    await shows('#ff0080');
  });
});
