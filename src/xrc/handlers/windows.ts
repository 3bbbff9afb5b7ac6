import { Bitmap } from '../../../render/index.js';
import { DefaultSize } from '../../base/defaults.js';
import { Panel } from '../../controls/panels/panel.js';
import { ScrolledWindow } from '../../controls/panels/scrolled-window.js';
import { Dialog } from '../../dialogs/dialog.js';
import * as frameStyles from '../../shell/frames/frame-styles.js';
import { Frame } from '../../shell/frames/frame.js';
import type { TopLevelOptions, TopLevelWindow } from '../../shell/frames/top-level-window.js';
import type { Window } from '../../window/window.js';
import { applySizeLimits } from '../common.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler, XrcStyles } from '../handler.js';
import { EXTRA_STYLES, inertStyles, stylesOf } from '../styles.js';
import { growIntoFreeRoom } from './controls-room.js';
import { keepBestSize } from './controls-shared.js';

/** The styles of frames and dialogs. */
export const TOP_LEVEL_STYLES: XrcStyles = {
  ...stylesOf(frameStyles, /^(?!FULLSCREEN)/),
  ...inertStyles(`wxDIALOG_MODAL wxDIALOG_MODELESS wxDIALOG_NO_PARENT wxFRAME_SHAPED wxFRAME_DRAWER wxTINY_CAPTION
    wxTINY_CAPTION_HORIZ wxTINY_CAPTION_VERT wxFRAME_NO_WINDOW_MENU ${Object.keys(EXTRA_STYLES).join(' ')}`),
  wxTHICK_FRAME: frameStyles.RESIZE_BORDER,
  wxRESIZE_BOX: frameStyles.MAXIMIZE_BOX,
};

/** The step of a scrolled window that has a sizer and states none. */
const DEFAULT_SCROLL_RATE = 10;

/** What wxGlade writes for a panel that scrolls, or could. */
const GLADE_PANEL = ['scrollable', 'design', 'preview'];

/** `size` is that of the client area. A side that it leaves open, or that would clip the content, fits the content. */
function applyClientSize(context: XrcContext, window: Window): void {
  const stated = context.size();
  const present = window.getClientSize();
  const least = window.getSizer()?.computeFittingClientSize(window);
  const side = (name: 'width' | 'height'): number =>
    stated[name] > 0 ? Math.max(stated[name], least?.[name] ?? 0) : present[name];
  window.setClientSize(side('width'), side('height'));
}

/** Where the compositor takes no icons, the property has no effect, so its faults pass silently. */
function applyIcon(context: XrcContext, window: TopLevelWindow): void {
  const faults: string[] = [];
  const icons = context.icons((message) => faults.push(message));
  if (window.setIcons(icons)) for (const message of faults) context.warn(message, 'icon');
}

/** Builds a frame or dialog, has `fill` make what is in it, and sizes it. */
export function createTopLevel<T extends TopLevelWindow>(
  context: XrcContext,
  type: new (parent: Window | null, options?: TopLevelOptions) => T,
  fill = (window: T): unknown => context.createChildren(window),
): T {
  const title = context.text('title');
  const options = { ...context.windowOptions(), size: DefaultSize, title };
  const window = context.construct(type, () => context.parentOrNull, options);
  if (context.has('title')) window.setTitle(title);
  context.measure = window;
  context.setUpWindow(window);
  if (context.has('icon')) applyIcon(context, window);
  // wxGlade's notes on what the file's objects say anyway.
  context.ignore('sizehints', 'menubar', 'toolbar', 'statusbar', 'design', 'preview');
  if (context.has('size')) applyClientSize(context, window);
  fill(window);
  growIntoFreeRoom(window);
  if (context.has('size')) applyClientSize(context, window);
  else if (!window.getSizer()) fitAroundOnlyChild(window);
  applySizeLimits(context, window);
  if (context.bool('centered')) window.centre();
  window.layout();
  return window;
}

/** Grows a window whose only child would be clipped at the default size. */
function fitAroundOnlyChild(window: Window): void {
  const client = window.getClientSize();
  const best = window.windowToClientSize(window.getBestSize());
  window.setClientSize(Math.max(client.width, best.width), Math.max(client.height, best.height));
}

function createDialog(context: XrcContext): Dialog {
  const dialog = createTopLevel(context, Dialog);
  // wxGlade names the buttons. A stock one has lost that name in the file, and has its role by its id.
  const [affirmative, escape] = ['affirmative', 'escape'].map(
    (name) => context.has(name) && dialog.findWindow(context.string(name)),
  );
  if (affirmative) dialog.setAffirmativeId(affirmative.getId());
  if (escape) dialog.setEscapeId(escape.getId());
  return dialog;
}

function createPanel(context: XrcContext): Panel {
  const panel = context.createWindow(Panel);
  context.createChildren(panel);
  growIntoFreeRoom(panel);
  return panel.getSizer() ? keepBestSize(context, panel) : panel;
}

function createScrolledWindow(context: XrcContext): ScrolledWindow {
  const window = context.createWindow(ScrolledWindow);
  context.createChildren(window);
  const fallback = window.getSizer() ? DEFAULT_SCROLL_RATE : 0;
  const { width, height } = context.size(context.either('scrollrate', 'scroll_rate'), {
    width: fallback,
    height: fallback,
  });
  window.setScrollRate(Math.max(0, width), Math.max(0, height));
  return window;
}

const frameHandlers = ['wxFrame', 'wxMiniFrame'].map((className): XrcHandler => ({
  className,
  styles: TOP_LEVEL_STYLES,
  create: (context) => createTopLevel(context, Frame),
}));

const bitmapHandlers = ['wxBitmap', 'wxIcon'].map((className): XrcHandler => ({
  className,
  create: (context) => context.bitmap('.') ?? new Bitmap(),
}));

/** Dialogs, frames, panels and top-level bitmaps. */
export const windowHandlers: readonly XrcHandler[] = [
  { className: 'wxDialog', styles: TOP_LEVEL_STYLES, create: createDialog },
  ...frameHandlers,
  { className: 'wxPanel', ignored: [...GLADE_PANEL, 'scroll_rate'], create: createPanel },
  { className: 'wxScrolledWindow', ignored: GLADE_PANEL, create: createScrolledWindow },
  ...bitmapHandlers,
];
