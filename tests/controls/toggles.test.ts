import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, touchOn } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

onDesktops('toggles', (kind) => {
  const t = useApp({ kind });

  /** Shows the controls in a column, and collects the integers of their events. */
  async function show<T extends wx.Window[]>(type: typeof wx.EVT_CHECKBOX, create: (panel: wx.Panel) => [...T]) {
    const { frame, panel } = showPanel(300, 300);
    const controls = create(panel);
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    for (const control of controls) sizer.add(control);
    panel.setSizer(sizer);
    panel.layout();
    const values: number[] = [];
    frame.bind(type, (event) => void values.push(event.getInt()));
    await until(() => frame.isActive());
    return { controls, values };
  }

  async function until(isSo: () => boolean) {
    do {
      await t.app.whenIdle();
      await new Promise(setImmediate);
    } while (!isSo());
  }

  it('toggles a button for the user, and silently for the program', async () => {
    const { controls, values } = await show(wx.EVT_TOGGLEBUTTON, (panel) => [new wx.ToggleButton(panel)]);
    pointerOn(controls[0]).click();
    press('Space', 'Enter');
    controls[0].setValue(false);
    touchOn(controls[0]).tap();
    assert.deepEqual(values, [1, 0, 1, 1]);
  });

  it('goes through the states that a check box allows', async () => {
    const { controls, values } = await show(wx.EVT_CHECKBOX, (panel) => [
      new wx.CheckBox(panel, { style: wx.CHK_3STATE | wx.CHK_ALLOW_3RD_STATE_FOR_USER }),
      new wx.CheckBox(panel, { label: '&Two' }),
    ]);
    pointerOn(controls[0]).click();
    press('Space', 'Enter', 'Space', 'alt+t', 'Space');
    assert.deepEqual(values, [1, 2, 0, 1, 0]);
    assert.throws(() => controls[1].set3StateValue(wx.CHK_UNDETERMINED), /CHK_3STATE/);
    controls[1].bind(wx.EVT_UPDATE_UI, (event) => event.check(true));
    controls[1].updateWindowUI();
    assert.ok(controls[1].isChecked());
  });

  it('keeps one radio button of a group selected, with one tab stop and arrows inside it', async () => {
    const { controls, values } = await show(wx.EVT_RADIOBUTTON, (panel) =>
      [wx.RB_GROUP, 0, 0, wx.RB_GROUP, 0, wx.RB_SINGLE].map((style) => new wx.RadioButton(panel, { style })),
    );
    const state = () => controls.map((each) => (each.hasFocus() ? '>' : '') + Number(each.getValue())).join('');
    pointerOn(controls[0]!).click();
    assert.equal(state(), '>100100');
    controls[1]!.disable();
    press('Down');
    assert.equal(state(), '00>1100');
    press('Tab', 'Up');
    assert.equal(state(), '0010>10');
    press('Tab', 'Space', 'Tab');
    assert.equal(state(), '00>1011');
    assert.equal(values.length, 3);
    assert.deepEqual([controls[0]!.getLastInGroup(), controls[4]!.getNextInGroup()], [controls[2], null]);
  });

  it('moves through a radio box by row and column, past items that are off', async () => {
    const { controls, values } = await show(wx.EVT_RADIOBOX, (panel) => [
      new wx.RadioBox(panel, { label: 'Size', choices: ['a', 'b', 'c', '&d', 'e'], majorDimension: 2 }),
      new wx.Button(panel),
    ]);
    const [box, button] = controls;
    assert.deepEqual([box.getColumnCount(), box.getRowCount(), box.getChildren()], [2, 3, []]);
    box.setFocus();
    press('Down', 'Right');
    box.enable(4, false);
    box.show(0, false);
    press('Right', 'Tab');
    assert.equal(wx.Window.findFocus(), button);
    press('shift+Tab');
    assert.equal(wx.Window.findFocus(), box);
    press('shift+Tab');
    assert.equal(wx.Window.findFocus(), button);
    press('alt+d');
    let y = 0;
    while (y < 300 && box.getItemFromPoint({ x: 20, y }) !== 2) y++;
    pointerOn(box).click(20, y);
    assert.deepEqual(values, [2, 3, 1, 3, 2]);
    assert.ok(box.setStringSelection('D'));
    assert.equal(box.getSelection(), 3);
    assert.throws(() => box.setSelection(5), /setSelection.*5/);
  });

  it('underlines mnemonics while a real Alt key is held, and acts on them', async () => {
    const { controls } = await show(wx.EVT_CHECKBOX, (panel) => [new wx.CheckBox(panel, { label: '&Wrap' })]);
    const [check] = controls;
    const look = () => Buffer.from(presentedPixels(check).buffer);
    const plain = look();
    await t.compositor.input.keyDown('alt');
    await until(() => !look().equals(plain));
    await t.compositor.input.keyUp('alt');
    await until(() => look().equals(plain));
    await t.compositor.input.key('alt+w');
    await until(() => check.isChecked());
    assert.ok(check.hasFocus());
  });
});
