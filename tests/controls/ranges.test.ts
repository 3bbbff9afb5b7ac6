import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';

/** Returns a function that takes what the parent has heard since it was last called. */
function listen(window: wx.Window, ...types: wx.EventType<wx.CommandEvent>[]) {
  const log: string[] = [];
  for (const kind of types) {
    window.getParent()!.bind(kind, (event) => {
      assert.equal(event.getEventObject(), window);
      log.push(`${event.getEventType().name.replace(/^EVT_(SCROLL_)?/, '')} ${event.getInt()}`);
    });
  }
  return () => log.splice(0).join(', ');
}

describe('range controls', () => {
  const t = useApp();
  async function focused<T extends wx.Window>(create: (panel: wx.Panel) => T) {
    const control = create(showPanel().panel);
    await t.app.whenIdle();
    control.setFocusFromKbd();
    return control;
  }

  it('moves a slider by keys and wheel', async () => {
    const slider = await focused((panel) => new wx.Slider(panel, { value: 50 }));
    const heard = listen(slider, wx.EVT_SCROLL, wx.EVT_SLIDER);
    slider.setValue(40);
    press('Right');
    assert.equal(heard(), 'LINEDOWN 41, CHANGED 41, SLIDER 41');
    press('PageDown');
    assert.equal(heard(), 'PAGEUP 31, CHANGED 31, SLIDER 31');
    press('End', 'Right');
    assert.equal(heard(), 'BOTTOM 100, CHANGED 100, SLIDER 100');
    pointerOn(slider).wheel(2);
    assert.equal(slider.getValue(), 98);
    new wx.Slider(slider.getParent()!, { position: { x: 0, y: 100 } }).setFocus();
    pointerOn(slider).wheel(2);
    assert.equal(slider.getValue(), 98);
    assert.throws(() => slider.setRange(5, 1), /setRange.*5.*1/);
  });

  it('drags an inverse vertical slider', async () => {
    const slider = await focused((panel) => new wx.Slider(panel, { style: wx.SL_VERTICAL | wx.SL_INVERSE }));
    const heard = listen(slider, wx.EVT_SCROLL);
    const pointer = pointerOn(slider);
    pointer.down();
    pointer.move(undefined, 0);
    pointer.up(undefined, 0);
    assert.equal(heard(), 'THUMBTRACK 50, THUMBTRACK 100, THUMBRELEASE 100, CHANGED 100');
    press('Down');
    assert.equal(slider.getValue(), 99);
  });

  it("keeps a finger's drag from a scrolling parent", async () => {
    const scrolled = new wx.ScrolledWindow(showPanel().panel, { size: { width: 200, height: 100 } });
    scrolled.setScrollbars(1, 1, 900, 900);
    const slider = new wx.Slider(scrolled);
    await t.app.whenIdle();
    const finger = touchOn(slider);
    finger.down();
    finger.move(30);
    finger.move(1);
    finger.up(1);
    assert.deepEqual([slider.getValue(), scrolled.getViewStart()], [0, { x: 0, y: 0 }]);
  });

  it('moves a scroll bar by keys, trough and thumb', async () => {
    const bar = await focused((panel) => new wx.ScrollBar(panel, { size: { width: 200, height: -1 } }));
    bar.setScrollbar(0, 20, 100, 15);
    const heard = listen(bar, wx.EVT_SCROLL);
    press('Down');
    assert.equal(heard(), 'LINEDOWN 1, CHANGED 1');
    const pointer = pointerOn(bar);
    pointer.click(190);
    assert.equal(heard(), 'PAGEDOWN 16, CHANGED 16');
    pointer.down(50);
    pointer.move(250);
    pointer.up(250);
    assert.equal(heard(), 'THUMBTRACK 80, THUMBRELEASE 80, CHANGED 80');
  });

  it('steps, wraps and vetoes a spin button', async () => {
    const spin = await focused((panel) => new wx.SpinButton(panel, { max: 2, style: wx.SP_WRAP }));
    const heard = listen(spin, wx.EVT_SPIN_UP, wx.EVT_SPIN_DOWN, wx.EVT_SPIN);
    press('Down');
    pointerOn(spin).click(5, 3);
    assert.equal(heard(), 'SPIN_DOWN 2, SPIN 2, SPIN_UP 0, SPIN 0');
    spin.bind(wx.EVT_SPIN_UP, (event) => event.veto());
    press('Up');
    assert.equal(spin.getValue(), 0);
  });

  it('steps a spin control by keys, wheel and a held button', async () => {
    const spin = await focused((panel) => new wx.SpinCtrl(panel, { value: 5 }));
    const heard = listen(spin, wx.EVT_SPINCTRL, wx.EVT_TEXT);
    spin.setValue(7);
    press('Up', 'PageDown', 'Down');
    pointerOn(spin).wheel(-1, 15);
    assert.equal(heard(), 'TEXT 8, SPINCTRL 8, TEXT 0, SPINCTRL 0, TEXT 1, SPINCTRL 1');
    await new Promise<void>((resolve) => {
      spin.bind(wx.EVT_SPINCTRL, (event) => void (event.getPosition() === 4 && resolve()));
      pointerOn(spin).down(spin.getSize().width - 5);
    });
    pointerOn(spin).up();
    assert.deepEqual([spin.getTextValue(), spin.getChildren()], ['4', []]);
  });

  it('commits typed text on Enter and on loss of focus', async () => {
    const spin = await focused((panel) => new wx.SpinCtrl(panel, { value: 5 }));
    const other = new wx.Slider(spin.getParent()!);
    const heard = listen(spin, wx.EVT_SPINCTRL);
    type('4x2');
    assert.deepEqual([spin.getValue(), heard()], [42, '']);
    type('0\n');
    assert.deepEqual([spin.getTextValue(), heard()], ['100', 'SPINCTRL 100']);
    spin.setSelection(-1, -1);
    type('-\n');
    assert.deepEqual([spin.getTextValue(), heard()], ['100', '']);
    spin.setSelection(-1, -1);
    type('17');
    press('Tab');
    assert.deepEqual([other.hasFocus(), heard()], [true, 'SPINCTRL 17']);
    press('shift+Tab');
    assert.ok(spin.hasFocus() && spin.setBase(16));
    assert.equal(spin.getTextValue(), '0x0011');
  });

  it('keeps decimals exact, and snaps to steps', async () => {
    const spin = await focused((panel) => new wx.SpinCtrlDouble(panel, { min: -1, increment: 0.1 }));
    const values: number[] = [];
    spin.bind(wx.EVT_SPINCTRLDOUBLE, (event) => void values.push(event.getValue()));
    press('Up', 'Up', 'Up');
    spin.setIncrement(0.25);
    spin.setSnapToTicks(true);
    spin.setSelection(-1, -1);
    type('1.3\n');
    assert.deepEqual(values, [0.1, 0.2, 0.3, 1.25]);
    assert.throws(() => spin.setValue(NaN), /setValue.*NaN/);
  });

  it('survives a handler that destroys the control', async () => {
    const cases = [
      [wx.Slider, wx.EVT_SCROLL],
      [wx.SpinButton, wx.EVT_SPIN_UP],
      [wx.SpinCtrl, wx.EVT_TEXT],
    ] as const;
    for (const [Kind, event] of cases) {
      const control = await focused<wx.Window>((panel) => new Kind(panel));
      control.bind(event as wx.EventType, () => void control.destroy());
      press('Up');
      assert.ok(control.isDestroyed());
      t.app.getTopLevelWindows()[0]!.destroy();
    }
  });
});
