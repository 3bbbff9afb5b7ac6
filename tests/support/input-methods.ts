// Real input methods for a private compositor. They get a home and a bus of their own, or else the compositor's.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type * as wx from 'wayframe';
import type { Compositor } from 'wayframe/testing';
import { startSession } from '../../src/testing/private-session.js';
import { RuntimeFolder } from '../../src/testing/runtime-folder.js';

const FCITX_FLAGS = ['--disable=cloudpinyin,xcb,notificationitem,notifications'];
const FCITX_FILES = {
  'fcitx5/profile': `[Groups/0]
Name=Default
Default Layout=us
DefaultIM=pinyin
[Groups/0/Items/0]
Name=keyboard-us
[Groups/0/Items/1]
Name=pinyin
[GroupOrder]
0=Default
`,
  'fcitx5/config': '[Behavior]\nActiveByDefault=True\nShareInputState=All\nShowInputMethodInformation=False\n',
};

/** The home of a private KWin or GNOME Shell. Its session bus is there too. */
export const homeOf = (compositor: Compositor) => join(dirname(compositor.socketPath), 'home');

/** KWin starts its input method itself, so this restarts it with one in its settings. */
export async function giveKWinInputMethod(compositor: Compositor, command: string, files: Record<string, string> = {}) {
  const config = join(homeOf(compositor), '.config');
  await compositor.kill();
  for (const [name, text] of Object.entries({ ...files, 'im.desktop': `[Desktop Entry]\nExec=${command}\n` })) {
    mkdirSync(dirname(join(config, name)), { recursive: true });
    writeFileSync(join(config, name), text);
  }
  appendFileSync(join(config, 'kwinrc'), `\n[Wayland]\nInputMethod=${config}/im.desktop\n`);
  await compositor.restart();
}

/** Starts fcitx5 with pinyin on, for sway or KWin. Resolves to the function that ends it. */
export async function startFcitx(compositor: Compositor) {
  if (compositor.kind === 'kwin') {
    await giveKWinInputMethod(compositor, ['fcitx5', ...FCITX_FLAGS].join(' '), FCITX_FILES);
    return () => compositor.kill();
  }
  const folder = new RuntimeFolder();
  const { env } = await startSession(folder, FCITX_FILES);
  const fcitx = { command: 'fcitx5', debianPackage: 'fcitx5 fcitx5-chinese-addons' };
  await folder.start(fcitx, FCITX_FLAGS, { ...env, WAYLAND_DISPLAY: compositor.socketPath });
  return () => folder.close();
}

/** What a field shows as being composed. */
export const preeditOf = (field: wx.TextCtrl): string => (field as any).editor.view.preedit?.text ?? '';

/** The middle of a window on the screen, given that its frame fills that. */
export function middleOf(window: wx.Window): [number, number] {
  const { x, y, width, height } = window.getScreenRect();
  return [x + (width >> 1), y + (height >> 1)];
}
