import { quote } from '../../../protocols/scanner/source-error.js';
import { AcceleratorEntry } from '../../input/keyboard/accelerator-entry.js';
import { Frame } from '../../shell/frames/frame.js';
import { ITEM_CHECK, ITEM_NORMAL, ITEM_RADIO } from '../../shell/menu/item-kinds.js';
import { MenuBar } from '../../shell/menu/menu-bar.js';
import { MenuItem } from '../../shell/menu/menu-item.js';
import { Menu } from '../../shell/menu/menu.js';
import { ART_MENU } from '../../theme/art-ids.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import type { XrcProperties } from '../properties.js';
import { inertStyles } from '../styles.js';

function readAccel(from: XrcProperties, name: string): AcceleratorEntry | null {
  const text = from.text(name, { translate: false }).trim();
  const accel = text === '' ? null : AcceleratorEntry.create(`\t${text}`);
  if (text !== '' && !accel) from.warn(`the shortcut ${quote(text)} is ignored; write one such as Ctrl+O`, name);
  return accel;
}

function addItem(context: XrcContext, menu: Menu): void {
  const [isRadio, isCheck] = [context.bool('radio'), context.bool('checkable')];
  if (isRadio && isCheck) context.warn('an item cannot be both radio and checkable; it is checkable', 'radio');
  const kind = isCheck ? ITEM_CHECK : isRadio ? ITEM_RADIO : ITEM_NORMAL;
  const item = new MenuItem(menu, context.id, context.text('label'), context.text('help'), kind);
  const accel = readAccel(context, 'accel');
  if (accel) item.setAccel(accel);
  for (const each of context.child('extra-accels')?.all('accel') ?? []) {
    const extra = readAccel(each, '.');
    if (extra) item.addExtraAccel(extra);
  }
  item.setBitmap(context.bitmap('bitmap', ART_MENU));
  // A checked item shows a mark; only Windows has a bitmap for it.
  context.ignore('bitmap2');
  menu.append(item);
  item.enable(context.bool('enabled', true));
  if (context.bool('checked') && item.isCheckable()) item.check();
}

function createMenu(context: XrcContext): Menu {
  const menu = new Menu();
  context.style();
  for (const child of context.objects()) {
    if (child.className === 'wxMenuItem') addItem(child, menu);
    else if (child.className === 'separator') menu.appendSeparator();
    // A long menu scrolls instead of breaking into columns.
    else if (child.className !== 'break') child.create(menu);
  }
  const [label, help, isEnabled] = [context.text('label'), context.text('help'), context.bool('enabled', true)];
  const bitmap = context.bitmap('bitmap', ART_MENU);
  const { owner } = context;
  if (owner instanceof MenuBar) {
    owner.append(menu, label);
    if (!isEnabled) owner.enableTop(owner.getMenuCount() - 1, false);
  } else if (owner instanceof Menu) {
    const item = owner.append(context.id, label, menu, help);
    item.setBitmap(bitmap);
    item.enable(isEnabled);
  }
  return menu;
}

function createMenuBar(context: XrcContext): MenuBar {
  const bar = context.instance instanceof MenuBar ? context.instance : new MenuBar(context.style());
  if (context.name) bar.setName(context.name);
  context.createChildren(bar, context.parentOrNull);
  if (context.parentOrNull instanceof Frame) context.parentOrNull.setMenuBar(bar);
  return bar;
}

/** Menu bars and menus. */
export const menuHandlers: readonly XrcHandler[] = [
  { className: 'wxMenuBar', styles: inertStyles('wxMB_DOCKABLE'), ignored: ['label'], create: createMenuBar },
  { className: 'wxMenu', styles: inertStyles('wxMENU_TEAROFF'), create: createMenu },
];
