import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import * as wx from 'wayframe';
import { startCompositor, waitFor, type Compositor } from 'wayframe/testing';
import * as wl from '../../protocols/index.js';
import { closeFd, createSealedMemfd } from '../../ffi/libc.js';
import { onDesktops } from '../support/desktops.js';

/** A black 200×100 window that records what the seat sends it. */
async function openProbe(compositor: Compositor) {
  const connection = await wl.Connection.open({ display: compositor.socketPath });
  const seen = {
    at: [0, 0],
    buttons: [],
    axes: [],
    keys: [],
    touches: [],
    group: 0,
    focused: false,
    closed: false,
  } as any;
  const seat = connection.bind(wl.WlSeat);
  const pointer = seat.getPointer();
  pointer.on('enter', (_serial, _surface, x, y) => (seen.at = [x, y].map(Math.round)));
  pointer.on('motion', (_time, x, y) => (seen.at = [x, y].map(Math.round)));
  pointer.on('button', (_serial, _time, button, state) => state && seen.buttons.push(button));
  pointer.on('axis', (_time, axis, value) => seen.axes.push([axis, Math.sign(value)]));
  const keyboard = seat.getKeyboard();
  keyboard.on('enter', () => (seen.focused = true));
  keyboard.on('key', (_serial, _time, key, state) => state && seen.keys.push(key + 8));
  keyboard.on('modifiers', (_serial, _down, _latched, _locked, group) => (seen.group = group));
  if (compositor.kind === 'gnome') {
    const touch = seat.getTouch();
    touch.on('down', (_serial, _time, _surface, _id, x, y) => seen.touches.push(`down ${x},${y}`));
    touch.on('motion', (_time, _id, x, y) => seen.touches.push(`motion ${x},${y}`));
    touch.on('up', () => seen.touches.push('up'));
  }

  const surface = connection.bind(wl.WlCompositor).createSurface();
  const role = connection.bind(wl.XdgWmBase).getXdgSurface(surface);
  role.getToplevel().on('close', () => (seen.closed = true));
  const fd = createSealedMemfd('probe', 80_000);
  const buffer = connection.bind(wl.WlShm).createPool(fd, 80_000).createBuffer(0, 200, 100, 800, 1);
  role.on('configure', (serial) => {
    role.ackConfigure(serial);
    surface.attach(buffer, 0, 0);
    surface.damage(0, 0, 200, 100);
    surface.commit();
  });
  surface.commit();
  await waitFor(() => seen.focused);
  closeFd(fd);
  return { connection, seen };
}

onDesktops('real input', (kind) => {
  let compositor: Compositor;
  let probe: Awaited<ReturnType<typeof openProbe>>;
  /** Takes what has arrived after one round trip: input calls leave nothing to wait for. */
  async function take(name: string) {
    await probe.connection.roundtrip();
    const value = probe.seen[name];
    return Array.isArray(value) ? value.splice(0) : value;
  }

  before(async () => {
    const keyboard = { keyboardLayout: kind === 'sway' ? 'de' : 'de,ru', keyboardOptions: 'grp:alt_shift_toggle' };
    compositor = await startCompositor({ kind, width: 640, height: 480, ...keyboard });
    probe = await openProbe(compositor);
  });
  after(async () => {
    probe?.connection.close();
    await compositor?.stop();
  });

  it('moves, clicks, scrolls and drags', async () => {
    const { input } = compositor;
    const shot = await compositor.waitForScreenshot((picture) => picture.count('#000') > 19_000);
    assert.deepEqual([shot.width, shot.height], [640, 480]);
    // The corner holds the pointer.
    const { x, y } = shot.crop({ x: 0, y: 0, width: 630, height: 470 }).boundsOf('#000')!;
    await input.move(x + 20, y + 30);
    assert.deepEqual(await take('at'), [20, 30]);
    for (const button of ['left', 'right', 'middle'] as const) await input.click(button);
    await input.doubleClick();
    assert.deepEqual(await take('buttons'), [272, 273, 274, 272, 272]);
    // The X11 back ends of sway and KWin drop these.
    if (kind === 'weston-x11' || kind === 'gnome') {
      await input.click('back');
      await input.click('forward');
      await input.wheel(1, 'horizontal');
      assert.deepEqual(await take('buttons'), [275, 276]);
      assert.deepEqual(await take('axes'), [[1, 1]]);
    }
    await input.wheel(-2);
    assert.deepEqual((await take('axes')).flat(), [0, -1, 0, -1]);
    await input.drag({ x: x + 5, y: y + 5 }, { x: x + 50, y: y + 60 });
    assert.deepEqual(await take('at'), [50, 60]);
    assert.deepEqual(await take('buttons'), [272]);
  });

  it('types in the layout, and switches it', async () => {
    const { input } = compositor;
    await input.type('zü\n');
    await input.key('dead_acute');
    await input.key('ctrl+a');
    assert.deepEqual(await take('keys'), [29, 34, 36, 21, 37, 38]);
    await input.type('--help');
    assert.deepEqual((await take('keys')).slice(2), [43, 26, 46, 33]);
    await input.type('@');
    assert.equal((await take('keys')).at(-1), 24);
    if (kind === 'sway') return;
    await input.key('alt+shift');
    await input.keyCode(54);
    // GNOME keeps the key that switches to itself.
    assert.deepEqual(await take('keys'), kind === 'gnome' ? [64, 54] : [64, 50, 54]);
    assert.equal(await take('group'), 1);
  });

  it('presses function keys alone, and holds keys', async () => {
    await compositor.input.key('F5');
    await compositor.input.keyDown('F12');
    await compositor.input.keyUp('F12');
    assert.deepEqual(await take('keys'), [71, 96]);
  });

  it(kind === 'gnome' ? 'touches' : 'says that it has no touch screen', async () => {
    const { input } = compositor;
    if (kind !== 'gnome') return assert.rejects(input.tap(1, 1), /input.tap: there is no touch screen/);
    await input.move(640, 480);
    const { x, y } = (await compositor.screenshot()).crop({ x: 0, y: 0, width: 600, height: 440 }).boundsOf('#000')!;
    await input.tap(x + 1, y + 2);
    await input.touchDown(x + 10, y + 10, 1);
    await input.touchMove(x + 30, y + 40, 1);
    await assert.rejects(input.touchDown(0, 0, 1), /not down yet/);
    await input.touchUp(1);
    await assert.rejects(input.touchUp(1), /a finger that is down/);
    assert.deepEqual(await take('touches'), ['down 1,2', 'up', 'down 10,10', 'motion 30,40', 'up']);
  });

  it('refuses bad input by name', async () => {
    await assert.rejects(compositor.input.key('Retrun'), /No such key name 'Retrun'/);
    await assert.rejects(compositor.input.key('a b'), /input.key: got 'a b'/);
    await assert.rejects(compositor.input.move(NaN, 0), /input.move/);
    await assert.rejects(compositor.input.keyCode(3), /from 8 to 255/);
  });

  if (kind !== 'sway') return;

  it('serves wl-copy and wl-paste', async () => {
    const env = { ...process.env, ...compositor.env };
    execFileSync('wl-copy', ['grüß'], { env, stdio: 'ignore' });
    await waitFor(() => execFileSync('wl-paste', ['-n'], { env, encoding: 'utf8' }) === 'grüß');
  });

  it('takes commands', async () => {
    assert.match(JSON.stringify(await compositor.query('tree')), /"type":"floating_con"/);
    await compositor.command('kill');
    await waitFor(() => probe.seen.closed);
    await compositor.command('output X11-1 scale 1.5');
    await compositor.command('create_output');
    const scales = async () =>
      ((await compositor.query('outputs')) as any[]).filter((each) => each.active).map((each) => each.scale);
    assert.deepEqual(await scales(), [1.5, 1]);
    await compositor.command('output X11-2 unplug');
    assert.deepEqual(await scales(), [1.5]);
    await compositor.command('create_output');
    await compositor.command('output X11-1 unplug');
    const shot = await compositor.waitForScreenshot((picture) => picture.count('#000') === 20_000);
    const { x, y } = shot.boundsOf('#000')!;
    await compositor.input.move(x + 7, y + 9);
    assert.deepEqual(await take('at'), [7, 9]);
    await compositor.input.keyCode(38);
    assert.deepEqual(await take('keys'), [38]);
    await assert.rejects(compositor.command('output X11-1 unplug'), /the outputs are: X11-3/);
    await compositor.command('output X11-3 unplug');
    assert.deepEqual(await scales(), []);
    await compositor.command('create_output');
    await compositor.waitForScreenshot((picture) => picture.count('#000') === 20_000);
    await assert.rejects(compositor.command('frobnicate'), /sway refused 'frobnicate': Unknown/);
  });
});

describe('kinds of compositor', () => {
  for (const options of [
    { kind: 'weston-x11', shell: 'kiosk', scale: 2 },
    { kind: 'sway', windows: 'tiled', scale: 2 },
  ] as const) {
    it(`gives a frame the whole width with ${JSON.stringify(options)}`, async () => {
      const compositor = await startCompositor({ width: 400, height: 300, ...options });
      const app = await wx.App.start({ appId: 'org.wayframe.Test', display: compositor.socketPath });
      try {
        const frame = new wx.Frame(null, { size: { width: 200, height: 100 } });
        frame.show();
        await waitFor(() => frame.getSize().width > 380);
        assert.equal((await compositor.screenshot()).width, 800);
      } finally {
        await app.exit(true);
        await compositor.stop();
      }
      assert.equal(existsSync(compositor.env.XDG_RUNTIME_DIR!), false);
    });
  }

  it('says what a kind lacks', async () => {
    await assert.rejects(startCompositor({ shell: 'kiosk' }), /shell is kiosk/);
    await assert.rejects(startCompositor({ keyboardLayout: 'de' }), /has no keyboard/);
    await assert.rejects(startCompositor({ kind: 'sway', keyboardLayout: 'de\nus' }), /XKB names/);
    await assert.rejects(startCompositor({ kind: 'sway', keyboardLayout: 'us,ru' }), /one layout for sway/);
    await assert.rejects(startCompositor({ kind: 'weston-x11', keyboardLayout: 'nonesuch' }), /'nonesuch'/);
    const compositor = await startCompositor({ width: 64, height: 48 });
    assert.throws(() => compositor.input, /no input devices/);
    await assert.rejects(compositor.command('kill'), /kind 'sway'/);
    await assert.rejects(compositor.setScale(2), /Weston keeps its scale/);
    await compositor.stop();
  });
});
