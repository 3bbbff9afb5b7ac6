import type { Size } from '../../../render/geometry.js';
import { EVT_BUTTON } from '../../events/command-event.js';
import { defaultItemOf, replaceDefaultItem, topLevelOf } from '../../shell/frames/default-item.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { AnyButton, standardButtonSize, type ButtonOptions } from './any-button.js';

export type { ButtonOptions };

/** A push button, which sends `EVT_BUTTON`. With a stock id and no label, it has the stock label. */
export class Button extends AnyButton {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: ButtonOptions) {
    super(parent, options, { name: 'button' });
    this.finishCreating(options);
  }

  /** The size that a button has unless its label needs more. */
  static getDefaultSize(): Size {
    return standardButtonSize();
  }

  /** Makes this the button that Enter presses in its frame or dialog. Returns the previous default item. */
  setDefault(): Window | null {
    const topLevel = topLevelOf(this[NODE]);
    return topLevel && replaceDefaultItem(topLevel, 'lasting', this[NODE]);
  }

  /** @internal */
  click(): void {
    this.sendCommand(EVT_BUTTON);
  }

  /** @internal */
  protected get faceKind(): 'plain' | 'default' {
    const topLevel = topLevelOf(this[NODE]);
    return topLevel && defaultItemOf(topLevel) === this[NODE] ? 'default' : 'plain';
  }
}
