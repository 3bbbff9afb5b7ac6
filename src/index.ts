export * from '../render/index.js';
export * from './base/defaults.js';
export * from './base/directions.js';
export * from './base/ids.js';
export * from './events/index.js';
export type { MessageId, Messages, PluralForms } from './locale/messages.js';
export {
  getStockLabel,
  STOCK_FOR_BUTTON,
  STOCK_NOFLAGS,
  STOCK_WITH_ACCELERATOR,
  STOCK_WITH_MNEMONIC,
  STOCK_WITHOUT_ELLIPSIS,
} from './locale/stock-labels.js';
export * from './theme/art-ids.js';
export { ArtProvider } from './theme/art.js';
export { createTheme, type ThemeDensity, type ThemeOptions } from './theme/create-theme.js';
export type { ThemeScheme } from './theme/palettes.js';
export * from './theme/system-settings.js';
export type * from './theme/tokens.js';
export type { VisualAttributes } from './tree/attributes.js';
export type { BoxBorder, BoxGradient, BoxShadow, BoxStyle } from './tree/box-style.js';
export { Layout_Default, Layout_LeftToRight, Layout_RightToLeft } from './tree/direction.js';
export * from './tree/painting/effects-kinds.js';
export * from './tree/styles.js';
export * from './layout/constraints/index.js';
export * from './layout/index.js';
export * from './input/cursor/cursor-event.js';
export * from './input/cursor/cursor-ids.js';
export { Cursor, type CursorPixels } from './input/cursor/cursor.js';
export { USER_ATTENTION_ERROR, USER_ATTENTION_INFO } from './input/focus/raising.js';
export * from './input/keyboard/accelerator-entry.js';
export * from './input/keyboard/accelerator-table.js';
export { getKeyState } from './input/keyboard/key-state.js';
export * from './input/pointer/pointer-functions.js';
export * from './scrolling/styles.js';
export type { AccessibleRole, AccessibleState, AccessibleStates } from './window/accessible-vocabulary.js';
export {
  Accessible,
  type AccessibleAction,
  type AccessibleOptions,
  type AccessibleValue,
} from './window/accessible.js';
export * from './window/animate.js';
export { Caret } from './window/caret.js';
export { ClientDC } from './window/client-dc.js';
export { addMessages, getLocale, setLocale } from './window/locale-switching.js';
export { getTheme, setTheme } from './window/theme-switching.js';
export { ToolTip } from './window/tool-tip.js';
export { Window, type WindowOptions } from './window/window.js';
export * from './shell/bars/index.js';
export { Display, getDisplaySize, type VideoMode } from './shell/display.js';
export * from './shell/frames/frame-styles.js';
export { Frame, type FrameOptions } from './shell/frames/frame.js';
export * from './shell/frames/iconize-event.js';
export type { KioskOptions, KioskSettings } from './shell/frames/kiosk-options.js';
export type { SavedGeometry } from './shell/frames/saved-geometry.js';
export { TopLevelWindow, type TopLevelOptions } from './shell/frames/top-level-window.js';
export { ContextHelp } from './shell/help/context-help.js';
export * from './shell/menu/item-kinds.js';
export { MenuBar } from './shell/menu/menu-bar.js';
export { MenuItem } from './shell/menu/menu-item.js';
export { Menu, type MenuItemArguments } from './shell/menu/menu.js';
export type { PopupWindowOptions } from './shell/popup/anchored-popup.js';
export { PopupTransientWindow, PopupWindow } from './shell/popup/popup-window.js';
export * from './transfer/index.js';
export * from './validation/index.js';
export * from './controls/index.js';
export * from './dialogs/index.js';
export * from './edit-mode/events.js';
export * from './kiosk/events.js';
export type { KeyboardLayout, KeyboardLayoutName } from './kiosk/keyboard/layouts.js';
export { isOnScreenKeyboardShown, setOnScreenKeyboard } from './kiosk/keyboard/setting.js';
export type { OnScreenKeyboardMode, OnScreenKeyboardOptions } from './kiosk/keyboard/setting.js';
export * from './desktop/index.js';
export * from './xrc/index.js';
export { App, type AppOptions } from './app/app.js';
export * from './app/timer.js';
