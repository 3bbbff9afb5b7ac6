import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { box, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { scrollScene } from './scene.js';

onDesktops('scrolling by real input', (kind) => {
  const t = useApp({ kind });

  it('follows the wheel and the keys', async () => {
    const { view, log } = await scrollScene(t);
    const input = t.compositor.input!;
    await input.move(100, 100);
    await input.click();
    await waitFor(() => view.hasFocus());
    await input.wheel(1);
    for (const key of ['Down', 'Next', 'End', 'Home', 'Right']) await input.key(key);
    await waitFor(() => log.length === 6);
    assert.deepEqual(log, ['LINEDOWN 3', 'LINEDOWN 4', 'PAGEDOWN 22', 'BOTTOM 182', 'TOP 0', 'LINEDOWN 1']);
  });

  it('drags the thumb, and pages up to the pointer, without moving the focus', async () => {
    const { panel, top, log } = await scrollScene(t);
    const other = box(panel, '#ff0000', 320, 0, 20, 20);
    other.setFocus();
    const input = t.compositor.input!;
    await input.drag({ x: 293, y: 20 }, { x: 350, y: 92 });
    await waitFor(() => log.at(-1) === 'THUMBRELEASE 90');
    assert.equal(top(), 907);
    log.length = 0;
    await input.move(293, 40);
    await input.down();
    await waitFor(() => log.length === 3);
    await input.up();
    assert.deepEqual(log, ['PAGEUP 72', 'PAGEUP 54', 'PAGEUP 36']);
    await waitFor(() => other.hasFocus());
  });
});

describe('scrolling by touch and touchpad', () => {
  const t = useApp();

  it('adds up fractions of a pixel, and hands the wheel to the parent at the end', async () => {
    const { view, at, input, top } = await scrollScene(t);
    const inner = new wx.ScrolledWindow(view, { size: { width: 100, height: 100 } });
    inner.setScrollbars(0, 51, 0, 2);
    input.pointer.move(at(50, 50));
    for (let count = 0; count < 10; count++) {
      input.pointer.scroll(at(50, 50), { axis: 'vertical', value120: null, pixels: 0.5 });
    }
    assert.deepEqual([inner.calcUnscrolledPosition(0, 0).y, top()], [2, 3]);
  });

  async function throwContent(lastTime: number) {
    const scene = await scrollScene(t);
    const { view, at, input } = scene;
    view.setVirtualSize(0, 100_000);
    const clicks: string[] = [];
    box(view, '#ff0000', 0, 0, 200, 100_000).bind(wx.EVT_LEFT_UP, () => void clicks.push('up'));
    input.touch.down(1, at(50, 150, 0));
    input.touch.move(1, at(50, 120, 30));
    input.touch.move(1, at(50, 97, 50));
    input.touch.up(1, at(50, 97, lastTime));
    return { ...scene, clicks };
  }

  it('follows a finger, and stays if that rested before it lifted', async () => {
    const { top, log, clicks } = await throwContent(500);
    assert.deepEqual([top(), log.at(-1), clicks], [53, 'THUMBRELEASE 5', []]);
  });

  it('glides to rest after a throw', async () => {
    const { top, log } = await throwContent(50);
    await waitFor(() => log.at(-1)!.startsWith('THUMBRELEASE'));
    assert.ok(top() > 380 && top() < 400, `stopped at ${top()}`);
  });

  it('is caught by a touch, which drags on and clicks nothing', async () => {
    const { top, log, clicks, input, at } = await throwContent(50);
    input.touch.down(2, at(50, 100, 60));
    input.touch.move(2, at(50, 80, 400));
    input.touch.up(2, at(50, 80, 900));
    assert.deepEqual([top(), log.at(-1), clicks], [73, 'THUMBRELEASE 7', []]);
    input.touch.down(3, at(50, 100, 1000));
    input.touch.up(3, at(50, 100, 1010));
    assert.deepEqual(clicks, ['up']);
  });

  it('survives a handler that destroys the window during a glide', async () => {
    const { view } = await throwContent(50);
    view.bind(wx.EVT_SCROLLWIN, () => void view.destroy());
    await waitFor(() => view.isDestroyed());
  });

  it('lets a finger drag the thumb', async () => {
    const { top, input, at } = await scrollScene(t);
    input.touch.down(1, at(293, 20));
    input.touch.move(1, at(280, 92));
    input.touch.up(1, at(280, 92));
    assert.equal(top(), 907);
  });
});
