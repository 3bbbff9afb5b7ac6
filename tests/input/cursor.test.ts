import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wayframe';
import { WpCursorShapeDeviceV1Shape as Shape } from '../../protocols/generated/cursor-shape-v1.js';
import { loadSkia } from '../../render/skia.js';
import { CursorTheme } from '../../src/platform/seat/cursor-theme.js';
import { parseXcursor } from '../../src/platform/seat/xcursor.js';

/** An Xcursor file with one blank square for each size. */
function xcursor(sizes: number[]) {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const chunks = sizes.map((size) =>
    Buffer.concat([words(36, 0xfffd0002, size, 1, size, size, 1, 2, 0), Buffer.alloc(size * size * 4)]),
  );
  const table = sizes.map((size, index) =>
    words(0xfffd0002, size, 16 + sizes.length * 12 + Buffer.concat(chunks.slice(0, index)).length),
  );
  return Buffer.concat([Buffer.from('Xcur'), words(16, 0x10000, sizes.length), ...table, ...chunks]);
}

describe('cursors', () => {
  let root: string;
  before(async () => {
    await loadSkia();
    root = mkdtempSync(join(tmpdir(), 'cursors-'));
    for (const [theme, parent] of [
      ['child', 'base'],
      ['base', 'child'],
    ] as const) {
      mkdirSync(join(root, theme, 'cursors'), { recursive: true });
      writeFileSync(join(root, theme, 'index.theme'), `[Icon Theme]\nInherits=${parent}\n`);
    }
    writeFileSync(join(root, 'base/cursors/xterm'), xcursor([16, 32]));
  });
  after(() => rmSync(root, { recursive: true }));

  it('follows the theme, what it inherits, the size and the scale', () => {
    const theme = new CursorTheme({ XCURSOR_PATH: root, XCURSOR_THEME: 'child', XCURSOR_SIZE: '16' });
    const loaded = [1, 2, 3].map((scale) => theme.load({ names: ['text', 'xterm'] }, scale));
    assert.deepEqual(
      loaded.map(({ images, scale }) => [images[0]!.width, scale]),
      [
        [16, 1],
        [32, 2],
        [32, 2],
      ],
    );
    assert.deepEqual(loaded[0]!.images[0]!.hotSpot, { x: 1, y: 2 });
  });

  it("names the compositor's shape, unless the theme has a better picture", () => {
    const theme = new CursorTheme({ XCURSOR_PATH: root, XCURSOR_THEME: 'child' });
    const look = (...names: string[]) => theme.loadOrName({ names }, 1);
    assert.deepEqual(
      [look('text', 'xterm'), look('nwse-resize'), look('pencil', 'crosshair'), look('unheard-of'), look('dnd-ask')],
      [Shape.Text, Shape.NwseResize, Shape.Crosshair, Shape.Default, Shape.Default],
    );
    assert.deepEqual(look('xterm', 'text'), theme.load({ names: ['xterm'] }, 1));
  });

  it('draws its own where there is no theme', () => {
    const theme = new CursorTheme({ XCURSOR_PATH: root, XCURSOR_SIZE: 'large' });
    const names = [
      'default',
      'text',
      'wait',
      'crosshair',
      'move',
      'ew-resize',
      'ns-resize',
      'nwse-resize',
      'nesw-resize',
    ];
    const images = names.map((name) => theme.load({ names: [name] }, 2).images[0]!);
    for (const { width, hotSpot, pixels } of images) {
      assert.equal(width, 48);
      assert.equal(pixels[(hotSpot.y * width + hotSpot.x) * 4 + 3], 255);
    }
    assert.equal(new Set(images.map(({ pixels }) => pixels.join())).size, names.length);
  });

  it('passes over a file that is cut short anywhere', () => {
    const file = xcursor([4]);
    for (let length = 0; length < file.length; length++) assert.equal(parseXcursor(file.subarray(0, length), 4), null);
    assert.equal(parseXcursor(file, 24)?.size, 4);
  });

  it('refuses bad pictures and ids', () => {
    const picture = { width: 2, height: 2, data: new Uint8Array(16) };
    assert.throws(() => new wx.Cursor(999), /new Cursor: expected a CURSOR_\* id.*999/);
    assert.throws(() => new wx.Cursor('../text'), /a name such as/);
    assert.throws(() => new wx.Cursor({ ...picture, width: 3 }), /24 RGBA bytes/);
    assert.throws(() => new wx.Cursor({ ...picture, width: 0 }), /sides from 1/);
    assert.throws(() => new wx.Cursor({ ...picture, hotSpot: { x: 2, y: 0 } }), /hotSpot within 2×2/);
    assert.throws(() => new wx.Cursor({ ...picture, scale: 0 }), /a scale from 1/);
  });
});
