import type { Size } from '../../../render/geometry.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../window/node.js';
import { throwsOnceDestroyed } from '../../window/tombstone.js';
import { attach, detach } from '../../window/tree.js';
import { Window } from '../../window/window.js';

/** The row of menus at the top of a frame. It has no parent until `Frame#setMenuBar` takes it. */
export class MenuBar extends Window {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(style = 0) {
    super(null, { style }, { name: 'menuBar', mayBeOrphan: true });
    this[NODE].isPart = this[NODE].isInFrameArea = true;
  }

  /** @internal Makes the bar a part in the frame's frame area. */
  attachTo(frame: Window): void {
    attach(this[NODE], frame[NODE]);
  }

  /** @internal Takes the bar off its frame. */
  detach(): void {
    if (this[NODE].parent) detach(this[NODE]);
  }

  /** @internal Takes a press that is a mnemonic or an item's shortcut. */
  handleKey(_stroke: KeyStroke): boolean {
    return false;
  }

  protected override doGetBestSize(): Size {
    return { width: 0, height: theme().metrics.controlHeight };
  }
}
