import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as wx from 'wayframe';
import { NODE } from '../../src/tree/node.js';
import { showPanel, type Fixture } from '../support/app.js';
import { heldResources } from '../support/resources.js';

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

/** Animates a window that gets no frame callbacks, by timers and by `whenIdle`, and checks that nothing piles up. */
export async function assertAnimatesUnseen(t: Fixture, window: wx.Window) {
  const animate = async (frames: number) => {
    for (let frame = 0; frame < frames; frame++) {
      paint(window, frame % 2 ? '#ff0000' : '#0000ff');
      await (frame % 2 ? t.app.whenIdle() : new Promise((resolve) => setTimeout(resolve)));
    }
  };
  await animate(10);
  const before = heldResources();
  await animate(100);
  assert.ok(hostOf(window).surface!.isThrottled);
  assert.ok(heldResources().proxies <= before.proxies + 4 && heldResources().mappings <= before.mappings + 2);
}

/** xdotool's arguments and environment for motions at up to 1,000 Hz, with a click and a key after every 300th. */
export function floodOver(t: Fixture, { x, y }: wx.Point, motions: number) {
  const script: string[] = [];
  const expected: string[] = [];
  for (let step = 1; step <= motions; step++) {
    script.push(`mousemove ${x + 20 + (step % 199)} ${y + 100}`, 'sleep 0.001');
    if (step % 300 > 0) continue;
    script.push('mousedown 1', 'mouseup 1', 'key --delay 0 a');
    expected.push(`down ${20 + (step % 199)}`, 'key');
  }
  // `compositor.input` is too slow for a flood, so xdotool is aimed at this compositor's own Xvfb.
  const folder = t.compositor.env.XDG_RUNTIME_DIR;
  const [, display] = /^(\d+)$/m.exec(readFileSync(`${folder}/Xvfb.log`, 'utf8'))!;
  const env = { PATH: process.env.PATH, DISPLAY: `:${display}`, XAUTHORITY: `${folder}/Xauthority` };
  return { args: script.join(' ').split(' '), options: { env, stdio: 'ignore' } as const, expected };
}

/** Focuses the window, and lists its clicks and keys as `floodOver` does. */
export function pressesOn(window: wx.Window) {
  const log: string[] = [];
  window.setFocus();
  for (const type of [wx.EVT_LEFT_DOWN, wx.EVT_LEFT_DCLICK])
    window.bind(type, (event) => void log.push(`down ${event.getX()}`));
  window.bind(wx.EVT_KEY_DOWN, () => void log.push('key'));
  return log;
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
