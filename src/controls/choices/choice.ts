import type { Colour } from '../../../render/index.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { inkOnFace } from '../parts/faces.js';
import { DropDownControl } from './drop-down-control.js';
import type { ItemContainerOptions } from './item-container.js';

/** The user selected another item of a choice. The event has its index, text and client data. */
export const EVT_CHOICE = new EventType<CommandEvent>('EVT_CHOICE');

/** What the constructor of a choice takes. */
export type ChoiceOptions = ItemContainerOptions;

/** A button that shows one of several strings, and opens a list of them. At first none is selected. */
export class Choice extends DropDownControl {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: ChoiceOptions) {
    super(parent, options, { name: 'choice' });
    this.addChoices(options);
    this.finishCreating(options);
  }

  /** Black or white where the theme's text could not be read on the control's own background, unless a colour was set. */
  override getForegroundColour(): Colour {
    return inkOnFace(this[NODE], super.getForegroundColour());
  }

  /** @internal */
  protected itemPicked(index: number): void {
    this.selectItem(index);
    this.sendItemEvent(EVT_CHOICE, index);
  }
}
