import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import {
  activateRoot,
  focusChanged,
  focusFromClick,
  keyboardEntered,
  keyboardLeft,
  keyTarget,
  setHasKeyboard,
} from '../../src/input/focus/focus.js';
import { Host } from '../../src/tree/host.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';

/** A root that shares its owner's keyboard, as a popup does. It needs no surface here. */
class GuestHost extends Host {
  protected override get wantsSurface() {
    return false;
  }
  protected readonly isConfigured = false;
  protected readonly isSizeImposed = false;
  adjustRect(wanted: wx.Rect) {
    return wanted;
  }
  onLimitsChanged() {}
  onChildrenChanged() {}
  protected createRole() {}
  protected syncRole() {}
  protected beforeCommit() {}
  protected destroyRole() {}
}

describe('focus', () => {
  const fixture = useApp();
  let log: string[];
  beforeEach(() => void (log = []));

  const focus = () => wx.Window.findFocus()?.getName() ?? null;
  const taken = () => log.splice(0);

  function watch<T extends wx.Window>(window: T) {
    const name = window.getName();
    const note = (text: string, event: wx.Event) => (log.push(text), event.skip());
    window.bind(wx.EVT_SET_FOCUS, (event) => note(`+${name}:${event.getWindow()?.getName() ?? ''}`, event));
    window.bind(wx.EVT_KILL_FOCUS, (event) => note(`-${name}:${event.getWindow()?.getName() ?? ''}`, event));
    window.bind(wx.EVT_ACTIVATE, (event) => note(`${name} ${event.getActive() ? 'on' : 'off'}`, event));
    return window;
  }
  const control = (parent: wx.Window, name: string) => watch(new wx.Window(parent, { name }));

  function form(prefix = '') {
    const frame = watch(new wx.Frame(null, { name: `${prefix}frame` }));
    const panel = new wx.Panel(frame, { name: `${prefix}panel` });
    const [a, b, c] = [control(panel, `${prefix}a`), control(panel, `${prefix}b`), control(panel, `${prefix}c`)];
    return { frame, panel, a, b, c };
  }
  function shownForm(prefix = '') {
    const windows = form(prefix);
    windows.frame.show();
    taken();
    return windows;
  }
  const watchApp = () => fixture.app.bind(wx.EVT_ACTIVATE_APP, (event) => log.push(`app ${event.getActive()}`));

  it('activates a shown frame and focuses its first control', () => {
    watchApp();
    const { frame } = form();
    assert.equal(focus(), null);
    frame.show();
    assert.deepEqual(taken(), ['app true', 'frame on', '+a:']);
    assert.ok(frame.isActive());
    frame.hide();
    assert.deepEqual(taken(), ['-a:', 'frame off', 'app false']);
  });

  it('gives the initial focus to controls made right after show', async () => {
    const frame = new wx.Frame();
    frame.show();
    control(new wx.Panel(frame), 'late');
    await fixture.app.whenIdle();
    assert.equal(focus(), 'late');
  });

  it('keeps a focus that was set before show', () => {
    const { frame, c } = form();
    c.setFocus();
    assert.deepEqual(taken(), []);
    frame.show();
    assert.equal(focus(), 'c');
  });

  it('sends kill, child-focus and set, and no command', () => {
    const { frame, b } = shownForm();
    frame.bind(wx.EVT_CHILD_FOCUS, (event) => (log.push(`child ${event.getWindow()?.getName()}`), event.skip()));
    frame.onCommand = () => void log.push('command');
    const stop = focusChanged.on((node) => log.push(`signal ${node?.name}`));
    b.setFocus();
    b.setFocus();
    stop();
    assert.deepEqual(taken(), ['-a:b', 'child b', '+b:a', 'signal b']);
  });

  it('lets a panel pass the focus to its last focused child, or keep it', () => {
    const { frame, panel, b } = shownForm();
    b.setFocus();
    control(frame, 'outside').setFocus();
    panel.setFocus();
    assert.equal(focus(), 'b');
    assert.ok(!panel.hasFocus());
    panel.setFocusIgnoringChildren();
    assert.ok(panel.hasFocus());
  });

  for (const action of ['hide', 'disable', 'destroy'] as const) {
    it(`moves on after ${action} of the window or a parent`, () => {
      const { frame, panel, b } = shownForm();
      control(frame, 'outside');
      b.setFocus();
      taken();
      b[action]();
      assert.deepEqual(taken(), ['-b:c', action === 'destroy' ? '+c:' : '+c:b']);
      panel[action]();
      assert.equal(focus(), 'outside');
    });
  }

  it('refuses hidden, disabled and unfocusable windows', () => {
    const { panel, a, b, c } = shownForm();
    b.hide();
    c.disable();
    for (const window of [b, c]) window.setFocus();
    assert.deepEqual([focus(), b.canAcceptFocus(), c.canAcceptFocus()], ['a', false, false]);
    a.setCanFocus(false);
    assert.equal(focus(), 'panel');
    panel.setCanFocus(false);
    assert.deepEqual([focus(), panel.acceptsFocusRecursively()], ['frame', false]);
    c.enable();
    assert.ok(panel.acceptsFocusRecursively());
  });

  it('comes back when a form that was wholly disabled is enabled', () => {
    const { panel, b } = shownForm();
    b.setFocus();
    panel.disable();
    assert.equal(focus(), 'frame');
    panel.enable();
    assert.equal(focus(), 'b');
  });

  it('stays with a window that is reparented within its frame, and not with one that leaves', () => {
    const other = shownForm('2');
    const { frame, a } = shownForm();
    a.reparent(frame);
    assert.equal(focus(), 'a');
    a.reparent(other.panel);
    assert.deepEqual(taken(), ['-a:b', '+b:a']);
  });

  it('reports a composite for its parts', () => {
    const { b } = shownForm();
    const [one, two] = [control(b, 'one'), control(b, 'two')];
    one[NODE].isPart = two[NODE].isPart = true;
    one.setFocus();
    assert.deepEqual(taken(), ['-a:b', '+one:a', '+b:a']);
    two.setFocus();
    assert.deepEqual(taken(), ['-one:b', '+two:b']);
    assert.deepEqual([focus(), b.hasFocus(), keyTarget()?.name], ['b', true, 'two']);
  });

  it('follows show, click and setFocus among frames, and falls back to the previous one', () => {
    const first = shownForm();
    first.b.setFocus();
    const second = shownForm('2');
    focusFromClick(first.panel[NODE]);
    assert.deepEqual(taken(), ['-2a:b', '2frame off', 'frame on', '+b:2a']);
    second.c.setFocus();
    assert.deepEqual([first.frame.isActive(), second.frame.isActive()], [false, true]);
    second.frame.destroy();
    assert.equal(focus(), 'b');
  });

  it('follows the compositor while there is a keyboard', async () => {
    setHasKeyboard(true);
    const [first, second] = [shownForm(), shownForm('2')];
    await fixture.app.whenIdle();
    assert.equal(focus(), null);
    keyboardEntered(first.frame[NODE]);
    second.b.setFocus();
    first.frame.hide();
    first.frame.show();
    assert.equal(focus(), 'a');
    taken();
    watchApp();
    keyboardLeft(first.frame[NODE]);
    keyboardEntered(second.frame[NODE]);
    assert.deepEqual(taken(), ['-a:2b', 'frame off', '2frame on', '+2b:a']);
    keyboardLeft(second.frame[NODE]);
    await fixture.app.whenIdle();
    assert.deepEqual(taken(), ['-2b:', '2frame off', 'app false']);
    setHasKeyboard(false);
    assert.equal(focus(), '2b');
  });

  for (const hasKeyboard of [false, true]) {
    it(`lends the focus to a popup ${hasKeyboard ? 'with' : 'without'} a keyboard`, async () => {
      const { frame, b } = shownForm();
      await fixture.app.whenIdle();
      if (hasKeyboard) keyboardEntered(frame[NODE]);
      b.setFocus();
      const popup = new wx.Window(b, {}, { createHost: (node) => new GuestHost(node) });
      control(popup, 'item');
      taken();
      popup.show();
      assert.equal(focus(), 'b');
      activateRoot(popup[NODE]);
      popup.hide();
      assert.deepEqual(taken(), ['-b:item', '+item:b', '-item:b', '+b:item']);

      frame.disable();
      assert.equal(keyTarget(), null);
      popup.show();
      activateRoot(popup[NODE]);
      assert.equal(focus(), 'item');
      popup.destroy();
      frame.enable();
      assert.equal(focus(), 'b');
    });
  }

  it('lets a kill-focus handler keep the focus', () => {
    const { a, b } = shownForm();
    a.bind(wx.EVT_KILL_FOCUS, (event) => (a.setFocus(), event.skip()));
    b.setFocus();
    assert.deepEqual(taken(), ['-a:b', '+a:']);
  });

  it('ends a fight between handlers', () => {
    const { a, b } = shownForm();
    a.bind(wx.EVT_SET_FOCUS, (event) => (b.setFocus(), event.skip()));
    b.bind(wx.EVT_SET_FOCUS, (event) => (a.setFocus(), event.skip()));
    b.setFocus();
    assert.ok(log.length < 200);
    assert.ok(log.at(-1)?.startsWith(`+${focus()}`));
  });

  it('pairs every set with a kill, whatever handlers do', () => {
    const actions = ['setFocus', 'hide', 'show', 'disable', 'enable', 'destroy', 'navigate'] as const;
    const step = fc.tuple(fc.nat(9), fc.constantFrom(...actions));
    const steps = fc.array(step, { maxLength: 30, size: 'max' });
    const property = fc.property(steps, steps, (outer, inner) => {
      const forms = [form(), form('2')];
      const windows: wx.Window[] = forms.flatMap((parts) => Object.values(parts));
      const run = (next?: (typeof outer)[number]) => {
        const window = next && windows[next[0]];
        if (window && !window.isDestroyed()) window[next[1]]();
      };
      const pending = [...inner];
      let holder: wx.Window | null = null;
      for (const window of windows) {
        window.bind(wx.EVT_SET_FOCUS, () => (assert.ok(holder === null), (holder = window), run(pending.pop())));
        window.bind(wx.EVT_KILL_FOCUS, () => (assert.ok(holder === window), (holder = null), run(pending.pop())));
        window.bind(wx.EVT_ACTIVATE, () => run(pending.pop()));
      }
      for (const { frame } of forms) frame.show();
      for (const next of outer) {
        run(next);
        const found = wx.Window.findFocus();
        assert.ok(found === holder);
        assert.ok(!found || (found.isEnabled() && found.isShownOnScreen()));
      }
      for (const { frame } of forms) frame.destroy();
      assert.ok(holder === null);
      assert.deepEqual(fixture.errors.splice(0), []);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});
