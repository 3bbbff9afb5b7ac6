import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { Connection } from '../../protocols/connection.js';
import { WlCompositor, WlShmFormat } from '../../protocols/generated/wayland.js';
import { XdgWmBase } from '../../protocols/generated/xdg-shell.js';
import { rectOfSize } from '../../render/geometry.js';
import { AllocationError, PixelBuffer } from '../../render/pixel-buffer.js';
import { Region } from '../../render/region.js';
import { chooseMode } from '../../render/shm/context.js';
import { ShmContext, Swapchain } from '../../render/shm/index.js';
import { heapBytes, loadSkia, skia, skiaHeap } from '../../render/skia.js';
import { startCompositor } from '../../src/testing/index.js';

const SIZE = { width: 201, height: 99 };
const WHOLE = new Region(rectOfSize(SIZE));
const ORANGE = 0xff1080f0;
const coordinate = fc.integer({ min: -10, max: 120 });
const rect = fc.record({ x: coordinate, y: coordinate, width: fc.nat(150), height: fc.nat(60) });
const region = fc.array(rect, { maxLength: 3 }).map((rects) => Region.fromRects(rects));

const descriptors = () => readdirSync('/proc/self/fd').length;
/** The length of each buffer mapping. */
const mappings = () =>
  [...readFileSync('/proc/self/maps', 'utf8').matchAll(/^(\w+)-(\w+) .*wayframe-buffer/gm)].map(
    ([, start, end]) => parseInt(end, 16) - parseInt(start, 16),
  );

describe('Swapchain', () => {
  let compositor;
  // With no seat, Weston 14 moves a small full-screen window, and takes the black from behind it.
  before(async () => ([compositor] = await Promise.all([startCompositor({ kind: 'weston-x11' }), loadSkia()])));
  after(() => compositor.stop());

  it('swizzles for a compositor that has only the required formats', () => {
    assert.equal(chooseMode('direct', new Set([WlShmFormat.Argb8888, WlShmFormat.Xrgb8888])), 'swizzle');
  });

  it('takes its mode from WAYFRAME_BUFFERS, and names a bad one', async () => {
    const connection = await Connection.open({ display: compositor.socketPath });
    const saved = process.env.WAYFRAME_BUFFERS ?? '';
    try {
      for (const mode of ['', 'copy']) {
        process.env.WAYFRAME_BUFFERS = mode;
        assert.equal((await ShmContext.create(connection)).mode, mode || 'direct');
      }
      process.env.WAYFRAME_BUFFERS = 'fast';
      await assert.rejects(ShmContext.create(connection), /WAYFRAME_BUFFERS is "fast"; use one of direct/);
    } finally {
      process.env.WAYFRAME_BUFFERS = saved;
      connection.close();
    }
  });

  for (const mode of ['direct', 'copy', 'swizzle'] as const) {
    describe(`in ${mode} mode`, () => {
      let connection, context, surfaces, scratch, chain, releases;

      beforeEach(async () => {
        connection = await Connection.open({ display: compositor.socketPath });
        context = await ShmContext.create(connection, { mode });
        assert.equal(context.mode, mode);
        surfaces = connection.bind(WlCompositor, 4);
        scratch = surfaces.createSurface();
        releases = 0;
        chain = new Swapchain(context, () => releases++);
      });

      afterEach(() => {
        connection.close();
        chain.dispose();
        assert.deepEqual(mappings(), []);
      });

      /** Has the compositor take a buffer and give it back. */
      async function release(buffer) {
        for (const each of [buffer, null]) {
          scratch.attach(each, 0, 0);
          scratch.commit();
        }
        await connection.roundtrip();
      }

      /** Opens a full-screen window, which has black behind it, and returns a way to show and capture a buffer. */
      async function openWindow() {
        const surface = surfaces.createSurface();
        const role = connection.bind(XdgWmBase, 1).getXdgSurface(surface);
        role.getToplevel().setFullscreen(null);
        surface.commit();
        role.ackConfigure(await new Promise((resolve) => role.on('configure', resolve)));
        return async (buffer) => {
          surface.attach(buffer, 0, 0);
          surface.damageBuffer(0, 0, SIZE.width, SIZE.height);
          const shown = new Promise((resolve) => surface.frame().on('done', resolve));
          surface.commit();
          await shown;
          return compositor.screenshot();
        };
      }

      function paint(size, pixel = ORANGE) {
        const all = new Region(rectOfSize(size));
        chain.begin(size, true, all).pixels.fill(all.getBox(), pixel);
        return chain.finish(all);
      }

      it('shows what Skia draws, with or without alpha, also after the heap has grown', async () => {
        const show = await openWindow();
        const { pixels } = chain.begin(SIZE, true, WHOLE);
        if (mode === 'direct') skiaHeap()._free(skiaHeap()._malloc(heapBytes()));
        pixels.canvas.clear(skia().Color(0xf0, 0x80, 0x10, 1));
        const shot = await show(chain.finish(WHOLE));
        const { x, y, ...size } = shot.boundsOf('#f08010');
        assert.deepEqual(size, SIZE);

        const hole = { x: 5, y: 5, width: 10, height: 10 };
        chain.begin(SIZE, false, new Region(hole)).pixels.fill(hole, 0x80000040);
        const blended = await show(chain.finish(new Region(hole)));
        assert.deepEqual(blended.boundsOf('#400000'), { ...hole, x: x + 5, y: y + 5 });
        assert.equal(blended.count('#f08010'), 201 * 99 - 100);
      });

      it('never hands out a buffer that the compositor holds', async () => {
        const show = await openWindow();
        const buffers = [ORANGE, 0xff00ff00, 0xffff0000].map((pixel) => paint(SIZE, pixel));
        assert.equal(new Set(buffers).size, 3);
        assert.equal(chain.begin(SIZE, true, WHOLE), null);
        assert.equal(chain.begin({ width: 5, height: 5 }, true, WHOLE), null);
        await release(buffers[1]);
        assert.equal(releases, 1);
        assert.equal(paint(SIZE, 0xffffffff), buffers[1]);
        assert.equal((await show(buffers[0])).count('#f08010'), 201 * 99);
      });

      it('keeps to one buffer while releases are prompt, and frees spares', async () => {
        for (const buffer of [paint(SIZE), paint(SIZE), paint(SIZE)]) await release(buffer);
        const used = new Set();
        for (let frame = 0; frame < 130; frame++) {
          const buffer = paint(SIZE);
          used.add(buffer);
          await release(buffer);
        }
        assert.equal(used.size, 1);
        assert.equal(mappings().length, 1);
      });

      it('keeps a frame open until it is finished or the size changes', () => {
        const first = chain.begin(SIZE, true, WHOLE);
        assert.equal(first.preserved, false);
        assert.equal(chain.begin({ ...SIZE }, false, Region.EMPTY), first);
        chain.finish(WHOLE);
        assert.throws(() => chain.finish(WHOLE), /call begin/);
        assert.equal(chain.begin(SIZE, true, WHOLE).preserved, true);
        assert.equal(chain.begin({ width: 7, height: 7 }, true, WHOLE).preserved, false);
        assert.equal(chain.begin(SIZE, true, WHOLE).preserved, false);
      });

      it('carries damage between buffers, whatever the order of releases', async () => {
        const show = await openWindow();
        const steps = fc.sample(fc.tuple(region, fc.nat(0xffffff), fc.nat(5)), { seed: 7, numRuns: 240 });
        const model = PixelBuffer.create(SIZE.width, SIZE.height);
        model.fill(WHOLE.getBox(), ORANGE);
        const { x, y } = (await show(paint(SIZE))).boundsOf('#f08010');
        const held = [];
        for (const [index, [damage, colour, choice]] of steps.entries()) {
          if (held.length === 2 || (held.length && choice > 3)) await release(held.splice(choice % held.length, 1)[0]);
          const { pixels, preserved } = chain.begin(SIZE, true, damage);
          assert.ok(preserved);
          for (const each of damage) for (const target of [pixels, model]) target.fill(each, 0xff000000 | colour);
          assert.deepEqual(pixels.pixels(), model.pixels());
          const buffer = chain.finish(damage);
          if (index % 80 === 79) {
            const { data } = (await show(buffer)).crop({ x, y, ...SIZE });
            assert.deepEqual(new Uint32Array(data.buffer), model.pixels());
          } else held.push(buffer);
        }
        model.dispose();
      });

      it('reuses memory over 2,000 resizes, gives it back, and leaks nothing', async () => {
        /** Where a large block lands: it moves up if the heap leaks or fragments. */
        const heapTop = () => {
          const block = skiaHeap()._malloc(2 ** 26);
          skiaHeap()._free(block);
          return block;
        };
        const before = { descriptors: descriptors(), heapTop: heapTop() };
        const createPool = context.shm.createPool.bind(context.shm);
        let pools = 0;
        context.shm.createPool = (...args) => (pools++, createPool(...args));
        let shown;
        for (let step = 0; step < 2000; step++) {
          const side = 640 - Math.abs(((step * 3) % 1200) - 600);
          const { pixels } = chain.begin({ width: side, height: side >> 1 }, true, Region.EMPTY);
          pixels.canvas.clear(skia().WHITE);
          const buffer = chain.finish(Region.EMPTY);
          if (shown) await release(shown);
          shown = buffer;
        }
        assert.ok(pools < 120, `${pools} pools`);
        await release(shown);
        await release(paint({ width: 1500, height: 1000 }));
        await release(paint(SIZE));
        assert.ok(Math.max(...mappings()) <= 512 * 1024);
        chain.dispose();
        await connection.roundtrip();
        assert.equal(descriptors(), before.descriptors);
        assert.ok(heapTop() - before.heapTop < 65536, `the heap crept by ${heapTop() - before.heapTop} bytes`);
      });

      it('refuses impossible sizes and carries on', () => {
        paint(SIZE);
        for (const width of [0, -1, NaN, 1e9]) {
          assert.throws(() => chain.begin({ width, height: 10 }, true, WHOLE), AllocationError);
        }
        assert.equal(chain.begin(SIZE, true, WHOLE).preserved, true);
      });

      it('survives a full heap', async () => {
        const before = descriptors();
        const blocks = [];
        for (let block; (block = skiaHeap()._malloc(2 ** 25));) blocks.push(block);
        try {
          assert.throws(() => paint({ width: 4000, height: 4000 }), /4000×4000 pixels: drawing memory is full/);
        } finally {
          for (const block of blocks) skiaHeap()._free(block);
        }
        await release(paint(SIZE));
        assert.equal(mappings().length, 1);
        assert.equal(descriptors(), before);
      });
    });
  }
});
