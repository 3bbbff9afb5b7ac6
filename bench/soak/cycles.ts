/** Dialogs and menus, each opened, answered through input and checked. */
import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { pointerOn, press, type } from '../../tests/support/input.js';
import type { Kiosk } from './kiosk.js';

type Cycle = (app: wx.App, kiosk: Kiosk, serial: number) => Promise<void>;

const ID_EXTRA = 6001;

function form(placement: wx.DialogPlacement): Cycle {
  return async (app, { frame }, serial) => {
    const dialog = new wx.Dialog(frame, { title: `Order ${serial}`, placement });
    const field = new wx.TextCtrl(dialog);
    const ok = new wx.Button(dialog, { id: wx.ID_OK });
    const column = new wx.BoxSizer(wx.VERTICAL);
    for (const child of [field, ok]) column.add(child, { flag: wx.EXPAND });
    dialog.setSizerAndFit(column);
    const answer = dialog.showModal();
    await app.whenIdle();
    field.setFocus();
    type(String(serial));
    pointerOn(ok).click();
    assert.equal(await answer, wx.ID_OK);
    assert.equal(field.getValue(), String(serial));
    dialog.destroy();
  };
}

const message: Cycle = async (app, { frame }, serial) => {
  const answer = wx.messageBox(`Order ${serial} is ready.`, { parent: frame, style: wx.OK | wx.CANCEL });
  await app.whenIdle();
  press('Escape');
  await answer;
};

const menu: Cycle = async (app, { panel }, serial) => {
  const extras = new wx.Menu();
  extras.append(ID_EXTRA, `Extra ${serial}`);
  const top = new wx.Menu();
  top.appendSubMenu(extras, 'Extras');
  top.appendCheckItem(wx.ID_ANY, 'Take away');
  const answer = panel.getPopupMenuSelectionFromUser(top, 20, 20);
  await app.whenIdle();
  press('Home', 'Right');
  await app.whenIdle();
  press('Enter');
  assert.equal(await answer, ID_EXTRA);
};

function dropDown(name: 'choice' | 'combo'): Cycle {
  return async (app, kiosk) => {
    const control = kiosk[name];
    control.setSelection(0);
    control.setFocus();
    press('alt+Down');
    await app.whenIdle();
    press('Down', 'Enter');
    assert.equal(control.getSelection(), 1);
  };
}

/** The kinds of cycle, to be run in turn. */
export const CYCLES: readonly Cycle[] = [
  form('attached'),
  menu,
  form('floating'),
  dropDown('choice'),
  message,
  menu,
  dropDown('combo'),
];
