import { setImmediate as nextTurn } from 'node:timers/promises';
import * as wx from 'wayframe';
import { NODE } from '../../src/window/node.js';
import { showPanel, type Fixture } from '../support/app.js';

export { nextTurn };

/** Keeps the thread busy, as a slow handler does. */
export const block = (milliseconds: number) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

export const hostOf = (window: wx.Window) => window[NODE].root.host!;

export function paint(window: wx.Window, colour: string) {
  window.setOwnBackgroundColour(colour);
  window.refresh();
}

export const seen = (t: Fixture, colour: string) =>
  t.compositor.waitForScreenshot((shot) => shot.boundsOf(colour), { message: `${colour} on screen` });

export function smallMenu() {
  const menu = new wx.Menu();
  menu.append(100, 'Item');
  return menu;
}

/** A white panel on screen, with the pointer resting on it. */
export async function panelUnderPointer(t: Fixture) {
  const { frame, panel } = showPanel();
  paint(panel, '#fffefd');
  const { x, y } = (await seen(t, '#fffefd')).boundsOf('#fffefd')!;
  await t.compositor.input.move(x + 100, y + 100);
  await t.app.whenIdle();
  return { frame, panel, x, y };
}

/** Runs the work, and gives the process warnings that it caused instead of printing them. */
export async function warningsOf(work: () => Promise<void>) {
  const warnings: string[] = [];
  const original = process.emitWarning;
  process.emitWarning = (warning) => void warnings.push(String(warning));
  try {
    await work();
  } finally {
    process.emitWarning = original;
  }
  return warnings;
}

/** Runs the work while the compositor is stopped. */
export async function whileStalled(t: Fixture, work: () => Promise<void>) {
  process.kill(t.compositor.pid, 'SIGSTOP');
  try {
    await work();
  } finally {
    process.kill(t.compositor.pid, 'SIGCONT');
  }
}
