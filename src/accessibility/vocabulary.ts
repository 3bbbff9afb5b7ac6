/** Every role, by AT-SPI's name for it. */
export const ROLES = [
  'alert', 'animation', 'application', 'calendar', 'canvas', 'chart', 'check box', 'check menu item', 'column header',
  'combo box', 'dial', 'dialog', 'document frame', 'drawing area', 'entry', 'file chooser', 'filler', 'form', 'frame',
  'grouping', 'heading', 'icon', 'image', 'label', 'level bar', 'link', 'list', 'list box', 'list item', 'menu',
  'menu bar', 'menu item', 'notification', 'page tab', 'page tab list', 'panel', 'paragraph', 'password text',
  'popup menu', 'progress bar', 'push button', 'radio button', 'radio menu item', 'row header', 'scroll bar',
  'scroll pane', 'section', 'separator', 'slider', 'spin button', 'split pane', 'static', 'status bar', 'table',
  'table cell', 'table column header', 'table row', 'terminal', 'text', 'title bar', 'toggle button', 'tool bar',
  'tool tip', 'tree', 'tree item', 'tree table', 'unknown', 'window',
] as const;

/** What kind of thing an object is. */
export type AccessibleRole = (typeof ROLES)[number];

/** Every state, by AT-SPI's name for it. */
export const STATES = [
  'active', 'busy', 'checkable', 'checked', 'collapsed', 'defunct', 'editable', 'enabled', 'expandable', 'expanded',
  'focusable', 'focused', 'has popup', 'horizontal', 'iconified', 'indeterminate', 'invalid entry', 'is default',
  'manages descendants', 'modal', 'multi line', 'multiselectable', 'pressed', 'read only', 'required', 'resizable',
  'selectable', 'selectable text', 'selected', 'sensitive', 'showing', 'single line', 'vertical', 'visible', 'visited',
] as const;

/** Something that is true of an object now. */
export type AccessibleState = (typeof STATES)[number];

/** States to turn on or off. Those left out stay as they are. */
export type AccessibleStates = Readonly<Partial<Record<AccessibleState, boolean>>>;
