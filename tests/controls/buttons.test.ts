import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { runtime } from '../../src/runtime/runtime.js';
import { sendDefaultAction } from '../../src/shell/frames/default-item.js';
import { PressTracker } from '../../src/controls/parts/press.js';
import { deferred, extentOf, showPanel, useApp } from '../support/app.js';
import { pointerOn, press, touchOn } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

describe('buttons', () => {
  const t = useApp();
  const keyboard = () => runtime().input.keyboard;

  async function showButtons(...labels: string[]) {
    const { frame, panel } = showPanel();
    const buttons = labels.map((label, row) => new wx.Button(panel, { label, position: { x: 10, y: 10 + 45 * row } }));
    const clicks: string[] = [];
    frame.bind(wx.EVT_BUTTON, (event) => void clicks.push((event.getEventObject() as wx.Button).getLabelText()));
    await t.app.whenIdle();
    return { frame, panel, buttons, button: buttons[0]!, clicks };
  }

  async function look(window: wx.Window) {
    await t.app.whenIdle();
    return Buffer.from(presentedPixels(window).buffer).toString('base64');
  }

  function square(colour: string) {
    const bitmap = new wx.Bitmap({ width: 20, height: 20 });
    const dc = new wx.MemoryDC(bitmap);
    dc.setBackground(new wx.Brush(colour));
    dc.clear();
    return bitmap;
  }

  it('clicks by pointer, finger, Space and Enter, and twice for a double click', async () => {
    const { button, clicks } = await showButtons('Go');
    pointerOn(button).click();
    touchOn(button).tap();
    press('Space', 'Enter');
    pointerOn(button).doubleClick();
    assert.equal(clicks.length, 6);
  });

  it('does not click for a press that leaves, is cancelled or is escaped, nor while disabled', async () => {
    const { button, clicks } = await showButtons('Go');
    const pointer = pointerOn(button);
    pointer.down();
    pointer.up(200, 100);
    pointer.down();
    runtime().input.pointer.cancelPress();
    pointer.up();
    keyboard().keyDown({ keyCode: wx.WXK_SPACE, modifiers: 0 });
    press('Escape');
    keyboard().keyUp({ keyCode: wx.WXK_SPACE, modifiers: 0 });
    button.disable();
    pointer.click();
    assert.deepEqual(clicks, []);
  });

  it('may be destroyed by its handler', async () => {
    const { panel, buttons } = await showButtons('&A', '&B', '&C');
    for (const button of buttons) button.bind(wx.EVT_BUTTON, () => void button.destroy());
    pointerOn(buttons[0]!).click();
    press('Enter', 'alt+c');
    await t.app.whenIdle();
    assert.equal(panel.getChildren().length, 0);
  });

  it('looks different at rest, hovered, pressed, focused, disabled and as the default', async () => {
    const { button } = await showButtons('Go');
    const pointer = pointerOn(button);
    const steps = [
      () => pointer.click(200, 100),
      () => pointer.move(),
      () => pointer.down(),
      () => (pointer.up(), pointer.move(200, 100), press('Tab')),
      () => button.disable(),
      () => (button.enable(), button.setDefault()),
    ];
    const looks = new Set<string>();
    for (const step of steps) {
      step();
      looks.add(await look(button));
    }
    assert.equal(looks.size, steps.length);
  });

  it('sizes itself for stock labels, lines and bitmaps', () => {
    const { panel } = showPanel();
    const ok = new wx.Button(panel, { id: wx.ID_OK });
    assert.equal(ok.getLabel(), '&OK');
    assert.deepEqual(ok.getSize(), wx.Button.getDefaultSize());
    assert.ok(new wx.Button(panel, { label: 'OK', style: wx.BU_EXACTFIT }).getSize().width < ok.getSize().width);
    assert.ok(new wx.Button(panel, { label: 'a\nb\nc' }).getSize().height > 3 * ok.getCharHeight());
    const { width, height } = new wx.BitmapButton(panel, { id: wx.ID_OPEN, bitmap: square('#ff0000') }).getSize();
    assert.equal(width, height);
    ok.setBitmap(square('#ff0000'), wx.TOP);
    assert.ok(ok.getBestSize().height > 20 + ok.getCharHeight());
    assert.throws(() => ok.setBitmap('x' as never), /setBitmap/);
  });

  it('shows the bitmap for its state', async () => {
    const { button } = await showButtons('Go');
    button.setBitmap(square('#ff0000'));
    button.setBitmapDisabled(square('#00ff00'));
    button.disable();
    const shot = await t.shot();
    assert.deepEqual([extentOf(shot, '#ff0000'), extentOf(shot, '#00ff00')], [null, { width: 20, height: 20 }]);
  });

  it('repeats a held zone', async () => {
    const { panel } = await showButtons();
    const thrice = deferred();
    const zones: string[] = [];
    new PressTracker(panel, {
      zoneAt: ({ x }) => (x < 50 ? 'left' : 'right'),
      repeats: true,
      onActivate: (zone) => void (zones.push(zone) === 3 && thrice.resolve()),
    });
    pointerOn(panel).down(10, 10);
    await thrice.promise;
    pointerOn(panel).up(10, 10);
    assert.deepEqual(zones, ['left', 'left', 'left']);
  });

  it('presses the default button on Enter from another control, unless it is disabled or gone', async () => {
    const { frame, panel, buttons, button, clicks } = await showButtons('A', 'B');
    new wx.CheckBox(panel).setFocus();
    assert.equal(button.setDefault(), null);
    press('Enter');
    frame.setTmpDefaultItem(buttons[1]!);
    press('Enter');
    buttons[1]!.destroy();
    assert.equal(frame.getDefaultItem(), button);
    button.disable();
    press('Enter');
    assert.deepEqual(clicks, ['A', 'B']);
    assert.throws(() => new wx.Frame(null).setDefaultItem(button), /setDefaultItem/);
  });

  it('acts on a mnemonic, in any layout, and only moves the focus for a shared one', async () => {
    const { buttons, clicks } = await showButtons('&Go', '&Save', '&Send', '&Файл');
    press('alt+g');
    for (const [text, latin] of ['пG', 'фA']) {
      keyboard().keyDown({ keyCode: 0, modifiers: wx.MOD_ALT, text, latinCode: latin!.charCodeAt(0) });
    }
    const visited = [1, 2, 3].map(() => (press('alt+s'), wx.Window.findFocus()?.getLabel()));
    assert.deepEqual(visited, ['&Save', '&Send', '&Save']);
    buttons[1]!.hide();
    press('alt+s');
    assert.deepEqual(clicks, ['Go', 'Go', 'Файл', 'Send']);
  });

  it('orders standard buttons as GNOME does, and ends the dialog through them', async () => {
    const dialog = new wx.Dialog(showPanel().frame);
    const flags = wx.YES_NO | wx.CANCEL | wx.HELP | wx.APPLY | wx.CANCEL_DEFAULT;
    dialog.setSizerAndFit(dialog.createSeparatedButtonSizer(flags));
    let result = dialog.showModal();
    await t.app.whenIdle();
    const buttons = dialog.getChildren().filter((child) => child instanceof wx.Button);
    buttons.sort((one, other) => one.getPosition().x - other.getPosition().x);
    assert.equal(buttons.map((button) => button.getLabelText()).join(), 'Help,No,Apply,Cancel,Yes');
    const cancel = dialog.getDefaultItem()!;
    assert.equal(cancel.getId(), wx.ID_CANCEL);
    cancel.disable();
    press('Escape');
    assert.ok(dialog.isModal());
    cancel.enable();
    press('Escape');
    assert.equal(await result, wx.ID_CANCEL);

    result = dialog.showModal();
    buttons.at(-1)!.setDefault();
    sendDefaultAction(cancel);
    assert.equal(await result, wx.ID_YES);
  });
});
