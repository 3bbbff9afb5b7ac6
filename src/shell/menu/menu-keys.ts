import { clamp } from '../../../render/geometry.js';
import { foldCase } from '../../base/fold-case.js';
import * as keys from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { hasFallback } from '../../input/keyboard/accelerator-names.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { keyIn } from '../../tree/direction.js';
import type { MenuItem } from './menu-item.js';
import type { MenuPopup } from './menu-popup.js';
import type { MenuSession } from './menu-session.js';
import { matchMnemonic } from './menu-strip.js';

/** Acts on a key press while menus are open. */
export function handleMenuKey(session: MenuSession, stroke: KeyStroke): void {
  session.noteKeyboardUse();
  const key = keyIn(session.owner, withoutKeypad(stroke.keyCode));
  const { popups } = session;
  const popup = popups.at(-1);
  if (key === keys.WXK_LEFT) {
    if (popups.length > 1) session.closeFrom(popups.length - 1);
    else stepAlongStrip(session, -1);
  } else if (key === keys.WXK_RIGHT) {
    // A submenu that the pointer opened has no highlight yet.
    if (popups.length > 1 && !popup?.highlighted) session.highlightFirst();
    else if (popup?.highlighted?.isSubMenu()) activate(session, popup, popup.highlighted);
    else stepAlongStrip(session, 1);
  } else if (popup && moveHighlight(session, popup, key, stroke.modifiers)) {
    return;
  } else if (!stroke.isRepeat) {
    // The key that opened the menu may still be held.
    handleCommandKey(session, key, stroke);
  }
}

function handleCommandKey(session: MenuSession, key: number, stroke: KeyStroke): void {
  const { popups } = session;
  const popup = popups.at(-1);
  if (key === keys.WXK_ESCAPE && popups.length > 1) {
    session.closeFrom(popups.length - 1);
  } else if (key === keys.WXK_ESCAPE || key === keys.WXK_F10 || key === keys.WXK_MENU) {
    session.end();
  } else if (key === keys.WXK_RETURN || key === keys.WXK_SPACE) {
    if (popup?.highlighted) activate(session, popup, popup.highlighted);
    else session.highlightFirst();
  } else if (!(stroke.modifiers & (MOD_CONTROL | MOD_META))) {
    const follow = (each: KeyStroke): boolean =>
      (popup !== undefined && followMnemonic(session, popup, each)) ||
      ((each.modifiers & MOD_ALT) !== 0 && session.strip?.openByMnemonic(each) === true);
    // What was typed counts everywhere before the key's Latin name counts anywhere.
    if (!(hasFallback(stroke) && follow({ ...stroke, latinCode: keys.WXK_NONE }))) follow(stroke);
  }
}

function moveHighlight(session: MenuSession, popup: MenuPopup, key: number, modifiers: number): boolean {
  const items = popup.menu.items.filter((item) => item.isSelectable);
  const at = popup.highlighted ? items.indexOf(popup.highlighted) : -1;
  const last = items.length - 1;
  const [previous, next] = [at <= 0 ? last : at - 1, at === last ? 0 : at + 1];
  const target = new Map([
    [keys.WXK_UP, previous],
    [keys.WXK_DOWN, next],
    [keys.WXK_TAB, modifiers & MOD_SHIFT ? previous : next],
    [keys.WXK_HOME, 0],
    [keys.WXK_END, last],
    [keys.WXK_PAGEUP, clamp(at - popup.rowsPerPage, 0, last)],
    [keys.WXK_PAGEDOWN, clamp(at + popup.rowsPerPage, 0, last)],
  ]).get(key);
  const item = target === undefined ? undefined : items[target];
  if (item) goTo(session, popup, item);
  return target !== undefined;
}

/** A mnemonic that several items share only moves between them, and so does the first letter of an item with none. */
function followMnemonic(session: MenuSession, popup: MenuPopup, stroke: KeyStroke): boolean {
  const items = popup.menu.items.filter((item) => item.isSelectable);
  let matches = matchMnemonic(items, (item) => item.parsedLabel.mnemonic, stroke);
  if (matches.length === 1) {
    activate(session, popup, matches[0]!);
    return true;
  }
  if (matches.length === 0 && !(stroke.modifiers & MOD_ALT)) {
    matches = matchMnemonic(items, (item) => foldCase([...item.parsedLabel.text][0] ?? ''), stroke);
  }
  const next = matches[(matches.findIndex((item) => item === popup.highlighted) + 1) % matches.length];
  if (next) goTo(session, popup, next);
  return next !== undefined;
}

function goTo(session: MenuSession, popup: MenuPopup, item: MenuItem): void {
  popup.reveal(item);
  session.highlight(popup, item);
}

function activate(session: MenuSession, popup: MenuPopup, item: MenuItem): void {
  if (!item.isSubMenu()) return session.choose(popup, item);
  goTo(session, popup, item);
  if (session.openSubMenu(popup)) session.highlightFirst();
}

function stepAlongStrip(session: MenuSession, step: 1 | -1): void {
  const menus = session.strip?.openableMenus() ?? [];
  const menu = menus.at((menus.findIndex((each) => each === session.rootMenu) + step) % menus.length);
  if (menu && menu !== session.rootMenu) session.openFromStrip(menu, true);
}
