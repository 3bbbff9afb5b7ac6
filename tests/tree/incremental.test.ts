import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor, type CompositorOptions } from 'wayframe/testing';
import { showPanel, useApp } from '../support/app.js';
import { IS_DESKTOP_RUN, onDesktops } from '../support/desktops.js';
import { presentedPixels } from '../support/presented.js';

const COLOURS = ['#e01b24', '#33d17a', '#3584e4', '#f6d32d80', '#9141ac'];
const BORDERS = [wx.BORDER_NONE, wx.BORDER_SIMPLE, wx.BORDER_SUNKEN, wx.BORDER_RAISED];
const BACKGROUNDS = [undefined, '#ffffff', '#00000030', { stops: ['#ff7800', '#1c71d880'], angle: 30 }];
const boxFor = (a: number, b: number, x: number, y: number) =>
  b % 7 === 0
    ? null
    : {
        radius: a % 3 ? a % 40 : 0,
        background: BACKGROUNDS[b % 4],
        border: b % 3 ? { width: 1 + (a % 4), colour: COLOURS[a % 5] } : null,
        shadow: b % 5 ? { x: x % 9, y: y % 9, blur: a % 14, colour: '#000000a0' } : null,
      };
const KINDS = [
  'create',
  'create',
  'create',
  'destroy',
  'move',
  'resize',
  'toggle',
  'raise',
  'lower',
  'reparent',
  'colour',
  'border',
  'transparent',
  'mark',
  'box',
  'box',
  'fade',
  'direction',
  'direction',
  'frameDirection',
  'overdraw',
  'freeze',
  'update',
  'frame',
  'frame',
  'resizeFrame',
] as const;

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    a: fc.nat(999),
    b: fc.nat(999),
    x: fc.integer({ min: -20, max: 110 }),
    y: fc.integer({ min: -20, max: 90 }),
  }),
  { minLength: 30, maxLength: 70 },
);

function incrementalPaintingOn(options: CompositorOptions) {
  const t = useApp(options);

  async function play(script: typeof steps extends fc.Arbitrary<infer T> ? T : never) {
    const { frame, panel } = showPanel(160, 120);
    const marks = new Map<wx.Window, wx.Rect[]>();
    const frozen: wx.Window[] = [];
    const live = () => [...marks.keys()].filter((window) => !window.isDestroyed());
    const create = (parent: wx.Window, x: number, y: number, seed: number) => {
      const window = new wx.Window(parent, {
        position: { x: x >> 1, y: y >> 1 },
        size: { width: 20 + (seed % 70), height: 20 + (seed % 53) },
      });
      window.setBackgroundColour(COLOURS[seed % 5]);
      marks.set(window, []);
      window.bind(wx.EVT_PAINT, ({ dc }) => {
        const { width, height } = window.getClientSize();
        dc.setBrush(new wx.Brush('#ffffff60'));
        dc.drawEllipse(2, 2, width - 4, height - 4);
        dc.drawLine(0, height, width, 0);
        dc.drawText('Wq', 3, 1);
        for (const mark of marks.get(window)!) dc.drawRoundedRectangle(mark, 3);
      });
    };
    // Becoming active changes the title bar and the shadow.
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();

    for (const { kind, a, b, x, y } of script) {
      const windows = live();
      const window = windows[a % windows.length];
      const other = [panel, ...windows][b % (windows.length + 1)];
      if (kind === 'create' || !window) create(other, x, y, a);
      else if (kind === 'destroy') window.destroy();
      else if (kind === 'move') window.move(x, y);
      else if (kind === 'resize') window.setSize(x + 20, y + 20);
      else if (kind === 'toggle') window.show(!window.isShown());
      else if (kind === 'raise' || kind === 'lower' || kind === 'update') window[kind]();
      else if (kind === 'colour') window.setBackgroundColour(COLOURS[b % 5]);
      else if (kind === 'border') window.setWindowStyleFlag(BORDERS[b % 4]);
      else if (kind === 'transparent') window.setBackgroundStyle(b % 2 ? wx.BG_STYLE_TRANSPARENT : wx.BG_STYLE_ERASE);
      else if (kind === 'box') window.setBoxStyle(boxFor(a, b, x, y));
      else if (kind === 'fade') window.setTransparent(b % 2 ? 255 : 160);
      else if (kind === 'direction') window.setLayoutDirection(b % 3);
      else if (kind === 'frameDirection') frame.setLayoutDirection(b % 3);
      else if (kind === 'overdraw') window.refreshRect({ x: x >> 1, y: y >> 1, width: 17, height: 13 });
      else if (kind === 'resizeFrame') frame.setClientSize(120 + (a % 60), 90 + (b % 40));
      else if (kind === 'frame') await t.app.whenIdle();
      else if (kind === 'reparent') {
        if (other !== window && !window.isDescendant(other)) window.reparent(other);
      } else if (kind === 'freeze') {
        window.freeze();
        frozen.push(window);
      } else {
        const mark = { x: x >> 2, y: y >> 2, width: 11, height: 9 };
        marks.get(window)!.push(mark);
        window.refreshRect(mark);
      }
    }
    for (const window of frozen) if (!window.isDestroyed()) window.thaw();
    await t.app.whenIdle();
    return frame;
  }

  it('equals a full repaint, pixel for pixel', async () => {
    const property = fc.asyncProperty(steps, async (script) => {
      const frame = await play(script);
      try {
        const incremental = presentedPixels(frame);
        frame.refresh();
        await t.app.whenIdle();
        assert.equal(
          presentedPixels(frame).findIndex((pixel, index) => pixel !== incremental[index]),
          -1,
        );
      } finally {
        frame.destroy();
      }
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? (IS_DESKTOP_RUN ? 10 : 60)),
      endOnFailure: true,
    });
  });

  it('equals a full repaint in the compositor’s screenshot too', async () => {
    for (const script of fc.sample(steps, { seed: 2, numRuns: 4 })) {
      const frame = await play(script);
      const incremental = await t.shot();
      frame.refresh();
      assert.ok(Buffer.from(incremental.data).equals((await t.shot()).data));
      frame.destroy();
    }
  });
}

describe('incremental painting at scale 1', () => incrementalPaintingOn({ width: 480, height: 360 }));

// Weston has no fractional scales, and KWin blends a corner of its own frame differently from one repaint to the next.
onDesktops('incremental painting at scale 1.25', { except: ['weston-x11', 'kwin'] }, (kind) =>
  incrementalPaintingOn({ kind, width: 800, height: 480, scale: 1.25 }),
);
