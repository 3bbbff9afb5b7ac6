import { toInstance, toInteger } from '../../base/arguments.js';
import { ID_ANY } from '../../base/ids.js';
import { guarded, isThenable } from '../../events/dispatch-context.js';
import { UPDATE_UI_FROMIDLE, UPDATE_UI_NONE, UPDATE_UI_RECURSE } from '../../events/idle-events.js';
import { EVT_MENU_CLOSE, EVT_MENU_HIGHLIGHT, type MenuEvent } from '../../events/menu-events.js';
import { shortcutFinders } from '../../input/keyboard/key-dispatch.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { barSignals } from '../bars/bar.js';
import { FrameBars } from '../bars/frame-bars.js';
import { StatusBar, toFieldCount } from '../bars/status-bar.js';
import { STB_DEFAULT_STYLE, TB_DEFAULT_STYLE } from '../bars/styles.js';
import { ToolBar } from '../bars/tool-bar.js';
import type { FrameHost } from '../hosts/frame-host.js';
import { markChosen, sendCommand, updateItem } from '../menu/commands.js';
import { MenuBar } from '../menu/menu-bar.js';
import { toKioskSettings, type KioskOptions, type KioskSettings } from './kiosk-options.js';
import { TopLevelWindow, type TopLevelOptions } from './top-level-window.js';

/** What the constructor of a frame takes. */
export interface FrameOptions extends TopLevelOptions {
  /** Makes the frame a kiosk from the start: see `Frame#setKiosk`. */
  readonly kiosk?: KioskOptions | boolean | null;
}

/** An application's main kind of window. An only child fills it. */
export class Frame extends TopLevelWindow {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'kiosk');
    barSignals.help.on((bar, text) => {
      const frame = bar.root.window;
      if (!(#bars in frame)) return;
      if (text === null) frame.#bars.help.end(bar);
      else frame.#bars.help.show(bar, text);
    });
  }

  readonly #bars: FrameBars = new FrameBars(this);

  constructor(parent: Window | null = null, options?: FrameOptions) {
    const kiosk = toKioskSettings(`new ${new.target.name}`, options?.kiosk ?? null);
    super(parent, options, { name: 'frame' });
    this.#host.setKiosk(kiosk);
    this.bind(EVT_MENU_HIGHLIGHT, (event) => this.#showMenuHelp(event));
    this.bind(EVT_MENU_CLOSE, (event) => {
      event.skip();
      this.#bars.help.end();
    });
  }

  /**
   * Keeps the frame full screen and undecorated whenever it is shown, by default with no cursor and with the screen
   * kept awake. Null makes it an ordinary window again.
   */
  setKiosk(options: KioskOptions | boolean | null): void {
    this.#host.setKiosk(toKioskSettings('setKiosk', options));
  }

  /** The kiosk options in force, or null. */
  getKiosk(): KioskSettings | null {
    return this.#host.kiosk;
  }

  /** Whether this kiosk is keeping the screen awake. False while it is hidden, or if the compositor has no way to. */
  isInhibitingIdle(): boolean {
    return this.#host.isInhibitingIdle;
  }

  /** The menu bar, if any. */
  getMenuBar(): MenuBar | null {
    return this.#bars.bars.menu;
  }

  /** Shows a menu bar, or none. The old one is taken off but not destroyed, and can be set again. */
  setMenuBar(menuBar: MenuBar | null): void {
    const old = this.getMenuBar();
    if (menuBar === old) return;
    if (menuBar !== null && toInstance('setMenuBar', menuBar, MenuBar).getParent()) {
      throw new Error('setMenuBar: the menu bar is in another frame; call setMenuBar(null) there first');
    }
    old?.detach();
    menuBar?.attachTo(this);
    this.#bars.set('menu', menuBar);
  }

  /** Makes a status bar with this many fields, and sets it. */
  createStatusBar(fields = 1, style: number = STB_DEFAULT_STYLE, id: number = ID_ANY, name = 'statusBar'): StatusBar {
    if (this.getStatusBar()) throw new Error('createStatusBar: the frame has one already; use it, or destroy it first');
    const bar = this.onCreateStatusBar(toFieldCount('createStatusBar', fields), style, id, name);
    this.setStatusBar(bar);
    return bar;
  }

  /** Makes the bar for `createStatusBar`. Override it to use a class of your own. */
  onCreateStatusBar(fields: number, style: number, id: number, name: string): StatusBar {
    const bar = new StatusBar(this, { style, id, name });
    bar.setFieldsCount(fields);
    return bar;
  }

  /** The status bar, if any. */
  getStatusBar(): StatusBar | null {
    return this.#bars.bars.status;
  }

  /** Puts a status bar along the bottom, or none. The old one stays an ordinary child: hide or destroy it. */
  setStatusBar(statusBar: StatusBar | null): void {
    if (statusBar !== null) this.#adopt(toInstance('setStatusBar', statusBar, StatusBar));
    this.#bars.set('status', statusBar);
  }

  /** Replaces the text of a status field. */
  setStatusText(text: string, field = 0): void {
    this.#statusBar('setStatusText').setStatusText(text, field);
  }

  /** Shows a text in a status field, and keeps the present one for `popStatusText`. */
  pushStatusText(text: string, field = 0): void {
    const bar = this.#statusBar('pushStatusText');
    if (field === this.getStatusBarPane()) this.#bars.help.end();
    bar.pushStatusText(text, field);
  }

  /** Brings back the text from before the last `pushStatusText`. */
  popStatusText(field = 0): void {
    this.#statusBar('popStatusText').popStatusText(field);
  }

  /** Sets the widths of the status fields, as `StatusBar#setStatusWidths` does. */
  setStatusWidths(widths: readonly number[] | null): void;
  setStatusWidths(count: number, widths: readonly number[] | null): void;
  setStatusWidths(first: number | readonly number[] | null, second: readonly number[] | null = null): void {
    this.#statusBar('setStatusWidths').setStatusWidths(typeof first === 'number' ? second : first);
  }

  /** The status field that shows the help of menu items and tools. */
  getStatusBarPane(): number {
    return this.#bars.help.pane;
  }

  /** Sets the status field for help; with -1 none is shown. */
  setStatusBarPane(field: number): void {
    this.#bars.help.pane = toInteger('setStatusBarPane', 'the field', field);
    this.#bars.help.end();
  }

  /** Makes a tool bar, and sets it. */
  createToolBar(style: number = TB_DEFAULT_STYLE, id: number = ID_ANY, name = 'toolbar'): ToolBar {
    if (this.getToolBar()) throw new Error('createToolBar: the frame has one already; use it, or destroy it first');
    const bar = this.onCreateToolBar(style === -1 ? TB_DEFAULT_STYLE : style, id, name);
    this.setToolBar(bar);
    return bar;
  }

  /** Makes the bar for `createToolBar`. Override it to use a class of your own. */
  onCreateToolBar(style: number, id: number, name: string): ToolBar {
    return new ToolBar(this, { style, id, name });
  }

  /** The tool bar, if any. */
  getToolBar(): ToolBar | null {
    return this.#bars.bars.tool;
  }

  /** Puts a tool bar on the side that its style names, or none. The old one stays an ordinary child. */
  setToolBar(toolBar: ToolBar | null): void {
    if (toolBar !== null) this.#adopt(toInstance('setToolBar', toolBar, ToolBar));
    this.#bars.set('tool', toolBar);
  }

  /** Acts as if the menu bar's item with this id were chosen. Returns false if there is none, or it is disabled. */
  processCommand(id: number): boolean {
    const wanted = toInteger('processCommand', 'the id', id);
    const item = this.getMenuBar()?.findItem(wanted);
    if (item) updateItem(item);
    if (!item?.owner || !item.isEnabled()) return false;
    markChosen(item);
    sendCommand(item.owner, item);
    return true;
  }

  /** Sends `EVT_UPDATE_UI` for the frame, and for its bars with their tools and menu items. */
  override updateWindowUI(flags = UPDATE_UI_NONE): void {
    super.updateWindowUI(flags);
    // Menus update as they open, and the idle pass reaches the other bars as children.
    if (flags & UPDATE_UI_FROMIDLE) return;
    const { bars } = this.#bars;
    if (!this[NODE].isDying) bars.menu?.updateMenus();
    if (flags & UPDATE_UI_RECURSE) return;
    for (const role of ['tool', 'status'] as const) if (!this[NODE].isDying) bars[role]?.updateWindowUI(flags);
  }

  /** Asked when no handler takes `EVT_CLOSE`. Override it to return false and keep the frame, unless it is forced. */
  onClose(): boolean | Promise<boolean> {
    return true;
  }

  /** @internal */
  override closeByDefault(force: boolean): boolean | Promise<boolean> {
    const decide = (mayClose: unknown): boolean => (Boolean(mayClose) || force) && this.destroy();
    const answer = guarded(() => this.onClose());
    // `guarded` has reported a rejection; it counts as a refusal.
    return isThenable(answer) && !force ? answer.then(decide, () => false) : decide(answer);
  }

  /** @internal */
  override arrangeFrameArea(): void {
    // The constructors of the base classes can get here before the fields exist.
    const bars = #bars in this ? this.#bars : null;
    bars?.reserve();
    super.arrangeFrameArea();
    bars?.place();
  }

  /** @internal */
  override handleShortcutKey(stroke: KeyStroke): boolean {
    return this.getMenuBar()?.handleKey(stroke) === true || super.handleShortcutKey(stroke);
  }

  get #host(): FrameHost {
    return this[NODE].host as FrameHost;
  }

  #adopt(bar: Window): void {
    bar.getContainingSizer()?.detach(bar);
    bar.reparent(this);
  }

  #statusBar(call: string): StatusBar {
    const bar = this.getStatusBar();
    if (bar) return bar;
    throw new Error(`${call}: ${this[NODE].describe()} has no status bar; call createStatusBar first`);
  }

  #showMenuHelp(event: MenuEvent): void {
    event.skip();
    const item = event.getMenuItem();
    if (item) this.#bars.help.show(this, item.getHelp());
    else this.#bars.help.end(this);
  }
}

shortcutFinders.add((chain, stroke) =>
  chain.some(({ window, isDying }) => !isDying && window instanceof Frame && window.getMenuBar()?.hasKey(stroke)),
);
