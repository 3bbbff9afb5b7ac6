import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor, type CompositorKind } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

/** X11 keycodes, named after a US keyboard. */
const K = { one: 10, equal: 21, tab: 23, q: 24, e: 26, ctrl: 37, a: 38, s: 39, semicolon: 47, shift: 50, x: 53 };
const [ALT, CAPS, F5, F10, NUM_LOCK, KP_1, ALT_GR, MENU] = [64, 66, 71, 76, 77, 87, 108, 135];

function useKeyboard(kind: CompositorKind, keyboardLayout: string, keyboardOptions = '') {
  const fixture = useApp({ kind, keyboardLayout, keyboardOptions });
  const scene = {
    fixture,
    frame: null as unknown as wx.Frame,
    panel: null as unknown as wx.Panel,
    window: null as unknown as wx.Window,
    events: [] as wx.KeyEvent[],
    commands: [] as number[],
    async press(...chords: (number | number[])[]) {
      for (const chord of chords) await fixture.compositor.input.keyCode(...[chord].flat());
      await fixture.app.whenIdle();
    },
    of: (type: wx.EventType) => scene.events.filter((event) => event.getEventType() === type),
    codes: (type: wx.EventType) => scene.of(type).map((event) => event.getKeyCode()),
    log: () => scene.events.map((e) => `${e.getEventType().name.slice(4)} ${e.getKeyCode()}/${e.getModifiers()}`),
    typed: () => scene.of(wx.EVT_CHAR).reduce((text, event) => text + event.getText(), ''),
  };
  beforeEach(async () => {
    scene.frame = new wx.Frame(null, { size: { width: 200, height: 100 } });
    scene.panel = new wx.Panel(scene.frame);
    scene.window = new wx.Window(scene.panel);
    scene.events = [];
    scene.commands = [];
    for (const type of [wx.EVT_CHAR_HOOK, wx.EVT_KEY_DOWN, wx.EVT_CHAR, wx.EVT_KEY_UP]) {
      scene.window.bind(type, (event) => {
        // A loaded machine may hold any key long enough to repeat.
        if (!event.isAutoRepeat()) scene.events.push(event);
        event.skip();
      });
    }
    scene.frame.bind(wx.EVT_MENU, (event) => void scene.commands.push(event.getId()), { id: 100, lastId: 199 });
    scene.frame.show();
    scene.window.setFocus();
    await fixture.app.whenIdle();
    await waitFor(() => scene.window.hasFocus());
  });
  return scene;
}

onDesktops('keyboard, US and Russian', (kind) => {
  // On X11, sway takes one layout only.
  const scene = useKeyboard(kind, kind === 'sway' ? 'us' : 'us,ru', 'grp:alt_shift_toggle');

  it('sends the events that wxGTK sends, in its order', async () => {
    await scene.press(K.a, [K.ctrl, K.a], F5);
    assert.deepEqual(scene.log(), [
      ...['CHAR_HOOK 65/0', 'KEY_DOWN 65/0', 'CHAR 97/0', 'KEY_UP 65/0'],
      ...['CHAR_HOOK 308/2', 'KEY_DOWN 308/2', 'CHAR_HOOK 65/2', 'KEY_DOWN 65/2', 'CHAR 1/2'],
      ...['KEY_UP 65/2', 'KEY_UP 308/0', 'CHAR_HOOK 344/0', 'KEY_DOWN 344/0', 'CHAR 344/0', 'KEY_UP 344/0'],
    ]);
    assert.equal(scene.typed(), 'a');
    assert.deepEqual([scene.events[0]!.getRawKeyCode(), scene.events[0]!.getRawKeyFlags()], [0x61, K.a]);
  });

  it('follows Shift, Caps Lock and Num Lock', async () => {
    scene.frame.setAcceleratorTable(new wx.AcceleratorTable([['Ctrl+S', 100]]));
    await scene.press([K.shift, K.one], KP_1, CAPS, NUM_LOCK);
    const locks = [wx.getKeyState(wx.WXK_CAPITAL), wx.getKeyState(wx.WXK_NUMLOCK)];
    await scene.press(K.a, KP_1, [K.ctrl, K.s], CAPS, NUM_LOCK);
    assert.deepEqual(locks, [true, true]);
    assert.deepEqual(scene.codes(wx.EVT_CHAR), [33, wx.WXK_END, 65, 49]);
    assert.deepEqual(scene.codes(wx.EVT_KEY_DOWN).slice(0, 7), [306, 49, 382, 311, 364, 65, 325]);
    assert.deepEqual(scene.commands, [100]);
    assert.equal(wx.getKeyState(wx.WXK_CAPITAL), false);
  });

  if (kind !== 'sway')
    it('switches layout, and keeps Latin key codes and accelerators', async () => {
      scene.frame.setAcceleratorTable(new wx.AcceleratorTable([[wx.ACCEL_CTRL, 'S', 100]]));
      await scene.press([ALT, K.shift], K.a, [K.ctrl, K.s], [K.ctrl, K.a], [ALT, K.shift], K.a);
      assert.equal(scene.typed(), 'фa');
      assert.deepEqual(scene.codes(wx.EVT_CHAR), [wx.WXK_NONE, wx.WXK_CONTROL_A, 97]);
      assert.deepEqual(scene.commands, [100]);
      const down = scene.of(wx.EVT_KEY_DOWN).find((event) => event.getRawKeyFlags() === K.a)!;
      assert.deepEqual([down.getKeyCode(), down.getUnicodeKey()], [65, 1092]);
    });

  it('lets a hook on the frame swallow a press, or allow it', async () => {
    scene.frame.bind(wx.EVT_CHAR_HOOK, (event) => {
      if (event.getKeyCode() === 83) event.doAllowNextEvent();
    });
    await scene.press(K.a, K.s);
    assert.deepEqual(scene.codes(wx.EVT_KEY_DOWN), [83]);
  });

  it('takes the nearest accelerator, then tries a button, then sends the key', async () => {
    const button = new wx.Window(scene.panel, { id: 200 });
    button.bind(wx.EVT_BUTTON, (event) => void scene.commands.push(event.getId()));
    const outer = [
      ['F5', 100],
      ['Ctrl++', 102],
      ['Ctrl+S', 200],
      ['Ctrl+A', 300],
    ] as const;
    scene.frame.setAcceleratorTable(new wx.AcceleratorTable(outer));
    scene.panel.setAcceleratorTable(new wx.AcceleratorTable([['F5', 101]]));
    await scene.press(F5, [K.shift, F5], [K.ctrl, K.shift, K.equal], [K.ctrl, K.s], [K.ctrl, K.a]);
    button.disable();
    scene.panel.setAcceleratorTable(null);
    await scene.press([K.ctrl, K.s], F5);
    assert.deepEqual(scene.commands, [101, 102, 200, 100]);
    assert.deepEqual(scene.codes(wx.EVT_CHAR), [wx.WXK_F5, wx.WXK_CONTROL_A, wx.WXK_CONTROL_S]);
  });

  it('gives Tab to navigation, unless the window wants it', async () => {
    const greedy = new wx.Window(scene.panel, { style: wx.WANTS_CHARS });
    const seen: number[] = [];
    greedy.bind(wx.EVT_CHAR, (event) => {
      seen.push(event.getKeyCode());
      event.skip();
    });
    await scene.press(K.tab, K.tab);
    assert.deepEqual([scene.codes(wx.EVT_CHAR), seen, greedy.hasFocus()], [[], [wx.WXK_TAB], true]);
  });

  it('asks for a context menu on the Menu key and Shift+F10', async () => {
    const positions: wx.Point[] = [];
    scene.frame.bind(wx.EVT_CONTEXT_MENU, (event) => void positions.push(event.getPosition()));
    await scene.press(MENU, F10, [K.shift, F10]);
    assert.deepEqual(positions, Array(2).fill({ x: -1, y: -1 }));
  });

  it('repeats a held key, which getKeyState reports', async () => {
    const { input } = scene.fixture.compositor;
    let repeats = '';
    scene.window.bind(wx.EVT_CHAR, (event) => void (repeats += event.isAutoRepeat() ? event.getText() : ''));
    await input.keyDown('a');
    await waitFor(() => repeats.startsWith('aa'));
    const wasDown = wx.getKeyState(65);
    await input.keyUp('a');
    await scene.fixture.app.whenIdle();
    assert.deepEqual([wasDown, wx.getKeyState(65)], [true, false]);
  });

  for (const type of [wx.EVT_CHAR_HOOK, wx.EVT_KEY_DOWN, wx.EVT_CHAR]) {
    it(`ends a press whose ${type.name} handler destroys the window`, async () => {
      let menus = 0;
      scene.frame.bind(wx.EVT_CONTEXT_MENU, () => void menus++);
      scene.window.bind(type, (event) => {
        scene.panel.destroy();
        event.skip();
      });
      await scene.press(MENU);
      assert.deepEqual([scene.window.isDestroyed(), scene.codes(wx.EVT_CHAR), menus], [true, [], 0]);
    });
  }

  it('takes strokes and text with no seat, after the interceptors', () => {
    const { keyboard } = runtime().input;
    const remove = keyboard.intercept((stroke) => stroke.text === 'x');
    keyboard.keyDown({ keyCode: 88, modifiers: 0, text: 'x' });
    keyboard.commitText('é😀\n');
    remove();
    keyboard.keyDown({ keyCode: 88, modifiers: 0, text: 'x' });
    assert.deepEqual(
      scene.of(wx.EVT_CHAR).map((event) => event.getUnicodeKey()),
      [0xe9, 0x1f600, 13, 120],
    );
  });

  it('offers the frame only the presses that nothing took', async () => {
    const unused: number[] = [];
    scene.frame.handleUnusedKey = (event) => unused.push(event.getKeyCode()) > 0;
    scene.window.bind(wx.EVT_CHAR, (event) => event.skip(event.getText() === ''));
    await scene.press(K.a, F5);
    assert.deepEqual(unused, [wx.WXK_F5]);
  });
});

onDesktops('keyboard, German', (kind) => {
  const scene = useKeyboard(kind, 'de');
  const [ACUTE, BACKSPACE] = [K.equal, 22];

  it('composes a dead key with the next letter', async () => {
    await scene.press(ACUTE, K.e, [K.shift, ACUTE], [K.shift, K.a], K.semicolon);
    assert.equal(scene.typed(), 'éÀö');
    assert.deepEqual(scene.codes(wx.EVT_CHAR), [0xe9, 0xc0, 0xf6]);
  });

  it('keeps a letter that takes no accent, and lets Backspace take an accent back', async () => {
    await scene.press(ACUTE, K.x, ACUTE, BACKSPACE, K.e);
    assert.match(scene.typed(), /^['´]xe$/);
    assert.ok(!scene.codes(wx.EVT_CHAR).includes(wx.WXK_BACK));
  });

  it('types with AltGr, which is no modifier and sets off no accelerator', async () => {
    scene.frame.setAcceleratorTable(
      new wx.AcceleratorTable([
        ['Q', 100],
        ['Ctrl+Alt+Q', 101],
        ['E', 102],
      ]),
    );
    await scene.press([ALT_GR, K.q], [ALT_GR, K.e], ACUTE, K.e);
    assert.equal(scene.typed(), '@€é');
    assert.ok(scene.events.every((event) => !event.hasAnyModifiers()));
    assert.deepEqual(scene.commands, []);
  });
});
