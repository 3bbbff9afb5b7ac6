import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import type { Screenshot } from 'wayframe/testing';
import { showPanel, type Fixture } from '../support/app.js';

export const PARENT = '#d8e8f8';

/** A shown frame whose client area is `PARENT`. */
export function showParent(width = 600, height = 400) {
  const { frame, panel } = showPanel(width, height);
  panel.setOwnBackgroundColour(PARENT);
  return { frame, panel };
}

/** A hidden dialog whose client area is one colour. */
export function makeDialog(parent: wx.Window | null, colour = '#ffcc00', options: wx.DialogOptions = {}) {
  const dialog = new wx.Dialog(parent, { title: 'Discard changes?', size: { width: 240, height: 160 }, ...options });
  const panel = new wx.Panel(dialog);
  panel.setOwnBackgroundColour(colour);
  return { dialog, panel };
}

/** Sends what a button with the window's id would. */
export function press(window: wx.Window, id = window.getId()) {
  return window.processWindowEvent(new wx.CommandEvent(wx.EVT_BUTTON, id));
}

/** A window's outer rectangle in a screenshot, from the colour of its client area; null if that does not show. */
export function outerRect(shot: Screenshot, window: wx.Window, colour: string) {
  const client = shot.boundsOf(colour);
  const { height: bar } = window.getWindowBorderSize();
  return client && { ...client, y: client.y - bar, height: client.height + bar };
}

/** Waits until the compositor shows the dialog whole, at `getPosition()` from the frame's corner. */
export async function shownInPlace(t: Fixture, frame: wx.Window, dialog: wx.Window, colour = '#ffcc00') {
  await t.app.whenIdle();
  const shot = await t.compositor.waitForScreenshot((picture) => {
    const [outer, inner] = [outerRect(picture, frame, PARENT), outerRect(picture, dialog, colour)];
    if (!outer || !inner || outer.width !== frame.getSize().width) return false;
    const { x, y, width, height } = dialog.getRect();
    return inner.x - outer.x === x && inner.y - outer.y === y && inner.width === width && inner.height === height;
  });
  return { shot, outer: outerRect(shot, frame, PARENT)!, inner: outerRect(shot, dialog, colour)! };
}

export function assertCentred({ outer, inner }: { outer: wx.Rect; inner: wx.Rect }) {
  const dx = inner.x + inner.width / 2 - (outer.x + outer.width / 2);
  const dy = inner.y + inner.height / 2 - (outer.y + outer.height / 2);
  assert.ok(Math.abs(dx) <= 0.5 && Math.abs(dy) <= 0.5, `off centre by ${dx}, ${dy}`);
}
