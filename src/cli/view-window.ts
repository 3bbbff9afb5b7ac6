import { basename } from 'node:path';
import * as wx from '../index.js';

/** A resource in a window that is not yet shown. */
export interface Exhibit {
  readonly window: wx.TopLevelWindow;
  /** A menu to open over the window. */
  readonly menu?: wx.Menu;
}

type Entry = ReturnType<wx.XmlResource['list']>[number];

const TOP_LEVEL = /(Dialog|Frame|Wizard)$/;
const BAR_OR_MENU = /^wx(Menu|MenuBar|(Aui)?ToolBar|StatusBar)$/;
const NOT_A_WINDOW = /^(wx(Bitmap|Icon|ImageList)|data)$|Sizer$/;
/** The client size of a frame whose content asks for none. */
const PLAIN_SIZE = { width: 480, height: 200 };

/** The object of that name or, with none, the first window, or else the first bar or menu. */
export function chooseEntry(resource: wx.XmlResource, file: string, name: string | undefined): Entry {
  const entries = resource.list().filter(({ className }) => !NOT_A_WINDOW.test(className));
  const entry =
    name === undefined
      ? (entries.find(({ className }) => !BAR_OR_MENU.test(className)) ?? entries[0])
      : entries.find((each) => each.name === name);
  if (entry) return entry;
  if (entries.length === 0) throw new Error(`${file} holds no window, bar or menu to show`);
  const names = entries.map((each) => `${each.name} (${each.className})`).join(', ');
  throw new Error(`${file} has no window, bar or menu named ${JSON.stringify(name)}; choose from ${names}`);
}

/** Builds an object, inside a frame unless it is a frame or dialog. */
export function buildExhibit(resource: wx.XmlResource, file: string, { name, className }: Entry): Exhibit {
  if (TOP_LEVEL.test(className) && className !== 'wxMDIChildFrame') {
    const window = resource.loadObject(null, name, className);
    if (window instanceof wx.TopLevelWindow) return { window };
  }
  const frame = new wx.Frame(null, { title: `${name} – ${basename(file)}` });
  try {
    return fillFrame(frame, resource.loadObject(className === 'wxMenu' ? null : frame, name, className));
  } catch (error) {
    frame.destroy();
    throw error;
  }
}

function fillFrame(frame: wx.Frame, content: unknown): Exhibit {
  if (content instanceof wx.Menu) {
    const hint = new wx.StaticText(frame, { label: 'Right-click for the menu' });
    frame.setSizer(new wx.BoxSizer(wx.VERTICAL));
    frame.getSizer()?.add(hint, { flag: wx.ALL, border: 12 });
    frame.setClientSize(PLAIN_SIZE);
    frame.bind(wx.EVT_CONTEXT_MENU, () => void frame.popupMenu(content));
    return { window: frame, menu: content };
  }
  if (!(content instanceof wx.Window)) throw new Error(`"${frame.getTitle()}" is not a window`);
  const best = content.getEffectiveMinSize();
  if (content instanceof wx.MenuBar || content instanceof wx.ToolBar || content instanceof wx.StatusBar) {
    const fitting = (side: 'width' | 'height'): number => Math.max(PLAIN_SIZE[side], best[side]);
    frame.setClientSize(fitting('width'), fitting('height'));
  } else if (content instanceof wx.TopLevelWindow) {
    content.reparent(null);
    frame.destroy();
    return { window: content };
  } else {
    const { width, height } = content.getSize();
    frame.setClientSize(Math.max(width, best.width, 240), Math.max(height, best.height, 40));
  }
  return { window: frame };
}
