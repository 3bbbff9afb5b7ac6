import { offsetRect, type Rect } from '../../../render/geometry.js';
import { Dialog } from '../../dialogs/dialog.js';
import { DirDialog } from '../../dialogs/file/dir-dialog.js';
import { FileDialog } from '../../dialogs/file/file-dialog.js';
import { MessageDialog } from '../../dialogs/standard/message-dialog.js';
import { focusState } from '../../input/focus/focus-state.js';
import { say } from '../../locale/current.js';
import { buttonAreas, type TitleButton } from '../../shell/decorations/look.js';
import { RESIZE_BORDER } from '../../shell/frames/frame-styles.js';
import { TopLevelWindow } from '../../shell/frames/top-level-window.js';
import { TipPopup } from '../../shell/help/tip-popup.js';
import { DecoratedHost } from '../../shell/hosts/decorated-host.js';
import { fromLeft } from '../../tree/coordinates.js';
import { NODE } from '../../tree/node.js';
import type { Element } from '../element.js';
import { adapt, joined, type Adapter } from '../traits.js';

/** The title bar, where the toolkit draws it. */
function titleBarOf(self: Element, host: DecoratedHost): Element {
  const onScreen = (rect: Rect | undefined): Rect | null => {
    const frame = self.extents;
    return rect && frame ? offsetRect(fromLeft(host.root, rect), frame.x, frame.y) : null;
  };
  const buttonOf = (bar: Element, button: TitleButton): Element =>
    bar.part(button, () => ({
      role: () => 'push button',
      exists: () => host.look.buttons.includes(button),
      name: () => say(`window.${button === 'maximize' && host.look.isMaximized ? 'restore' : button}`),
      extents: () => onScreen(buttonAreas(host.look, host.root.rect.width).find(([each]) => each === button)?.[1]),
      actions: () => [{ name: 'click', run: () => host.clickTitleButton(button) }],
    }));
  return self.part('title bar', (bar) => ({
    role: () => 'title bar',
    exists: () => host.look.titleHeight > 0,
    extents: () => onScreen({ x: 0, y: 0, width: host.root.rect.width, height: host.look.titleHeight }),
    children: () => host.look.buttons.map((button) => buttonOf(bar, button)),
  }));
}

/** Frames, dialogs and tips. */
export const TOP_LEVELS: readonly Adapter[] = [
  adapt(TopLevelWindow, (window, { self, base }) => ({
    role: () => 'frame',
    name: () => window.getTitle(),
    states: () => ({
      active: focusState().activeTopLevel === window[NODE],
      resizable: window.hasFlag(RESIZE_BORDER),
      iconified: window.isIconized(),
    }),
    children: () => {
      const { host } = window[NODE];
      const hasTitleBar = host instanceof DecoratedHost && host.look.titleHeight > 0;
      return joined(base.children(), hasTitleBar ? [titleBarOf(self, host)] : []);
    },
  })),
  adapt(Dialog, (dialog) => ({ role: () => 'dialog', states: () => ({ modal: dialog.isModal() }) })),
  adapt(DirDialog, () => ({ role: () => 'file chooser' })),
  adapt(FileDialog, () => ({ role: () => 'file chooser' })),
  adapt(MessageDialog, (dialog) => ({
    role: () => 'alert',
    description: () => [dialog.getMessage(), dialog.getExtendedMessage()].filter(Boolean).join('\n'),
  })),
  adapt(TipPopup, (tip) => ({ role: () => 'tool tip', name: () => tip.text })),
];
