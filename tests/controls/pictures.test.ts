import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import FakeTimers from '@sinonjs/fake-timers';
import sharp from 'sharp';
import * as wx from 'wayframe';
import { heapBytes } from '../../render/skia.js';
import { animationOverride, setAnimationsEnabled } from '../../src/theme/motion.js';
import { showPanel, useApp } from '../support/app.js';
import { presentedPixels } from '../support/presented.js';

const [RED, LIME, BLUE] = [0xff0000ff, 0xff00ff00, 0xffff0000];
const count = (window: wx.Window, pixel: number) => presentedPixels(window).filter((each) => each === pixel).length;
const convert = (args: string) => execFileSync('convert', args.split(' '));

for (const scale of [1.25, 2]) {
  describe(`an SVG at scale ${scale}`, () => {
    const t = useApp({ scale, kind: scale === 2 ? 'weston' : 'sway' });
    /** Any resampling would mix the two colours. */
    const FILE = Buffer.from(
      '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><path d="M0 0h8v16H0z" fill="red"/><path d="M8 0h8v16H8z" fill="lime"/></svg>',
    );

    it('is drawn again for each size at which it shows', async () => {
      const { panel } = showPanel();
      const bitmap = await wx.Bitmap.load(FILE);
      const size = { width: 80, height: 40 };
      const view = new wx.StaticBitmap(panel, { bitmap, size, scaleMode: wx.StaticBitmap.Scale_Fill });
      new wx.BitmapButton(panel, { bitmap, position: { x: 200, y: 0 } });
      panel.bind(wx.EVT_PAINT, ({ dc }) => {
        dc.setUserScale(2, 2);
        dc.drawBitmap(bitmap, 0, 60);
      });
      for (const width of [80, 160]) {
        view.setSize(width, 40);
        await t.app.whenIdle();
        const half = ((width * 40 + 16 * 16 + 32 * 32) * scale ** 2) / 2;
        assert.deepEqual([count(panel, RED), count(panel, LIME)], [half, half]);
      }
    });
  });
}

describe('moving pictures', () => {
  const t = useApp();
  const GIF = '-size 20x10 -delay 0 xc:red -delay 5 xc:lime -delay 25 xc:blue';
  let clock: FakeTimers.InstalledClock;
  let override: boolean | null;
  beforeEach(() => {
    override = animationOverride();
    setAnimationsEnabled(true);
    clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  });
  afterEach(() => {
    clock.uninstall();
    setAnimationsEnabled(override);
  });

  /** The colour that shows after each of these times. */
  async function coloursAfter(window: wx.Window, ...times: number[]) {
    const colours = [];
    for (const time of times) {
      clock.tick(time);
      await t.app.whenIdle();
      colours.push([RED, LIME, BLUE].find((pixel) => count(window, pixel) === 200));
    }
    return colours;
  }

  for (const format of ['gif', 'webp'] as const) {
    it(`plays a ${format} file with its delays and loops`, async () => {
      const options = { loop: 2, delay: [100, 50, 250], lossless: true };
      const file = await sharp(convert(`${GIF} gif:-`), { animated: true })
        .toFormat(format, options)
        .toBuffer();
      const control = new wx.AnimationCtrl(showPanel().panel);
      assert.deepEqual([control.play(), control.load(file), control.isPlaying()], [false, true, false]);
      assert.deepEqual(control.getSize(), { width: 20, height: 10 });
      assert.ok(control.play());
      assert.deepEqual(await coloursAfter(control, 0, 99, 1, 49, 1, 249, 1), [RED, RED, LIME, LIME, BLUE, BLUE, RED]);
      assert.deepEqual(await coloursAfter(control, 100, 50, 250, 1000), [LIME, BLUE, BLUE, BLUE]);
      assert.equal(control.isPlaying(), false);
      control.stop();
      assert.deepEqual(await coloursAfter(control, 0), [RED]);
      control.setInactiveBitmap(control.getAnimation()!.getFrame(1));
      assert.deepEqual(await coloursAfter(control, 0), [LIME]);
    });
  }

  it('disposes of frames as ImageMagick does', () => {
    const patch = (dispose: string, x: number, colour: string) =>
      `-dispose ${dispose} -page +${x}+0 -size 1x1 xc:${colour}`;
    const patches = [
      patch('previous', 0, 'lime'),
      patch('background', 1, 'blue'),
      patch('none', 2, 'lime'),
      patch('none', 3, 'blue'),
    ];
    const file = convert(`-dispose none -size 4x1 xc:red ${patches.join(' ')} gif:-`);
    const expected = execFileSync(
      'convert',
      '- -coalesce -background none -alpha background -depth 8 rgba:-'.split(' '),
      { input: file },
    );
    const animation = new wx.Animation(file);
    assert.deepEqual([animation.getFrameCount(), animation.getDelay(0)], [5, 100]);
    for (const frame of [0, 1, 2, 3, 4, 3, 1]) {
      assert.deepEqual([...animation.getFrame(frame).toRGBA()], [...expected.subarray(16 * frame, 16 * frame + 16)]);
    }
    assert.throws(() => animation.getFrame(5), /no frame 5 among 5/);
  });

  it('holds few frames of a long file', () => {
    // A screen of 600×600, and a hundred frames of one pixel.
    const frames = '2c0000000001000100000202440100'.repeat(100);
    const animation = new wx.Animation(Buffer.from(`47494638396158025802800000ff00000000ff${frames}3b`, 'hex'));
    assert.equal(animation.getFrameCount(), 100);
    const before = heapBytes();
    for (let frame = 0; frame < animation.getFrameCount(); frame += 10) animation.getFrame(frame).dispose();
    assert.ok(heapBytes() - before < 48 * 2 ** 20);
  });

  it('keeps its animation when a file cannot be read, and says why', () => {
    const file = convert(`${GIF} gif:-`);
    const animation = new wx.Animation(file);
    const control = new wx.AnimationCtrl(showPanel().panel, { animation });
    assert.equal(control.load(file.subarray(0, -6)), false);
    assert.match(control.getFileError()!.message, /GIF data is truncated/);
    assert.equal(control.loadFile('/nowhere/a.gif'), false);
    assert.equal(control.getAnimation(), animation);
    assert.throws(() => new wx.Animation(new wx.Bitmap(1, 1).toPNG()), /^ImageError: .*not a GIF or WebP/);
  });

  for (const [name, start] of Object.entries({
    AnimationCtrl(parent: wx.Window) {
      const control = new wx.AnimationCtrl(parent, { animation: new wx.Animation(convert(`${GIF} gif:-`)) });
      control.play();
      return control;
    },
    ActivityIndicator(parent: wx.Window) {
      const control = new wx.ActivityIndicator(parent);
      control.start();
      return control;
    },
  })) {
    it(`moves an ${name} only while it shows and animations are on`, async () => {
      const { panel } = showPanel();
      const control = start(panel);
      const moves = async () => {
        await t.app.whenIdle();
        const before = Buffer.from(presentedPixels(panel).buffer);
        clock.tick(300);
        await t.app.whenIdle();
        return !before.equals(Buffer.from(presentedPixels(panel).buffer));
      };
      assert.ok(await moves());
      panel.hide();
      assert.deepEqual([await moves(), clock.countTimers()], [false, 0]);
      panel.show();
      assert.ok(await moves());
      setAnimationsEnabled(false);
      await moves();
      assert.deepEqual([await moves(), clock.countTimers()], [false, 0]);
      setAnimationsEnabled(true);
      control.refresh();
      assert.ok(await moves());
      control.destroy();
      assert.equal(clock.countTimers(), 0);
    });
  }

  it('reads both from XRC', async () => {
    const folder = fs.mkdtempSync(join(tmpdir(), 'moving-'));
    try {
      fs.writeFileSync(join(folder, 'a.gif'), convert(`${GIF} gif:-`));
      fs.writeFileSync(
        join(folder, 'a.xrc'),
        `<resource version="2.5.3.0"><object class="wxFrame" name="frame">
          <object class="wxAnimationCtrl" name="film"><animation>a.gif</animation><style>wxAC_NO_AUTORESIZE</style>
            <inactive-bitmap>a.gif</inactive-bitmap></object>
          <object class="wxActivityIndicator" name="ring"><running>1</running></object>
        </object></resource>`,
      );
      const resource = await wx.XmlResource.load(join(folder, 'a.xrc'));
      const frame = resource.loadFrame(null, 'frame');
      const film = frame.findWindow('film') as wx.AnimationCtrl;
      assert.deepEqual([film.getAnimation()?.getFrameCount(), film.getInactiveBitmap()?.getWidth()], [3, 20]);
      assert.ok(film.hasFlag(wx.AC_NO_AUTORESIZE) && (frame.findWindow('ring') as wx.ActivityIndicator).isRunning());
      assert.deepEqual(resource.warnings, []);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
