import type { Point, Rect } from '../../../render/geometry.js';
import { foldCase } from '../../base/fold-case.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { Menu } from './menu.js';

/** A menu bar, as an open menu sees it. Geometry is in screen coordinates. */
export interface MenuStrip {
  /** The enabled menus that have a title on show, in order. */
  openableMenus(): Menu[];
  /** Where a menu's title is; null if it does not show or is disabled. */
  titleRect(menu: Menu): Rect | null;
  /** The enabled menu whose title is at a point. */
  menuAt(point: Point): Menu | null;
  /** Opens the menu whose mnemonic the stroke is. Returns whether there was one. */
  openByMnemonic(stroke: KeyStroke): boolean;
  /** The open menu or the underlining changed. */
  repaint(): void;
}

/** The candidates whose mnemonic a stroke is: by the character typed, or else by the key's Latin letter. */
export function matchMnemonic<T>(candidates: readonly T[], mnemonicOf: (each: T) => string, stroke: KeyStroke): T[] {
  const latin = stroke.latinCode ?? stroke.keyCode;
  for (const key of [stroke.text, latin > 0x20 && latin <= 0xff ? String.fromCharCode(latin) : '']) {
    const matches = key ? candidates.filter((each) => mnemonicOf(each) === foldCase(key)) : [];
    if (matches.length > 0) return matches;
  }
  return [];
}
