import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { UpdateUIEvent } from '../../events/idle-events.js';
import { EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import { WXK_DOWN, WXK_LEFT, WXK_RIGHT, WXK_UP } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { keyIn } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import type { PressState } from '../parts/faces.js';
import { drawRadioIndicator } from './indicators.js';
import { MarkedControl } from './marked-control.js';

/** Radio button style: it starts a new group. */
export const RB_GROUP = 0x4;
/** Radio button style: it is in no group, and the program clears it. */
export const RB_SINGLE = 0x8;

/** The user selected a `RadioButton`. The one that was cleared sends nothing. */
export const EVT_RADIOBUTTON = new EventType<CommandEvent>('EVT_RADIOBUTTON');

const ARROWS: readonly number[] = [WXK_LEFT, WXK_UP, WXK_RIGHT, WXK_DOWN];

/** What the constructor of a radio button takes. */
export interface RadioButtonOptions extends ControlOptions {
  /** Whether it starts selected. Otherwise the first of its group is. */
  readonly value?: boolean;
}

/**
 * One of a group of choices. A group runs through the siblings, from one with `RB_GROUP` to the next. `ALIGN_RIGHT`
 * puts the mark after the label.
 */
export class RadioButton extends MarkedControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value');
  }

  #value = false;

  constructor(parent: Window, options?: RadioButtonOptions) {
    super(parent, options, { name: 'radioButton' });
    if (options?.value) this.#select();
    else this.#value = !this.hasFlag(RB_SINGLE) && this.#membersTowards(-1).next().done === true;
    this.bind(EVT_KEY_DOWN, (event) => this.#onKey(event));
    this.finishCreating(options);
  }

  /** Whether this is the selected button. */
  getValue(): boolean {
    return this.#value;
  }

  /** Selects the button, and sends no event. False clears only one with `RB_SINGLE`: in a group, select another. */
  setValue(value: boolean): void {
    if (value) this.#select();
    else if (this.hasFlag(RB_SINGLE)) this.#show(false);
  }

  /** The first button of the group, which may be this one. */
  getFirstInGroup(): RadioButton {
    return this.#group()[0] ?? this;
  }

  /** The last button of the group, which may be this one. */
  getLastInGroup(): RadioButton {
    return this.#group().at(-1) ?? this;
  }

  /** The button before this one in its group, or null. */
  getPreviousInGroup(): RadioButton | null {
    return this.#membersTowards(-1).next().value ?? null;
  }

  /** The button after this one in its group, or null. */
  getNextInGroup(): RadioButton | null {
    return this.#membersTowards(1).next().value ?? null;
  }

  /** Tab stops once in a group: where the focus is, or else at the selected button, or else at the first usable one. */
  override acceptsFocusFromKeyboard(): boolean {
    if (!super.acceptsFocusFromKeyboard()) return false;
    const usable = this.#group().filter(isUsable);
    return this === (usable.find((each) => each.hasFocus()) ?? usable.find((each) => each.#value) ?? usable[0]);
  }

  /** Also applies the event's `check`. */
  override doUpdateWindowUI(event: UpdateUIEvent): void {
    if (event.getSetChecked()) this.setValue(event.getChecked());
    super.doUpdateWindowUI(event);
  }

  /** @internal */
  protected choose(): void {
    if (this.#value) return;
    this.#select();
    this.announceChoice();
  }

  /** @internal Tells the program that the user selected this button. */
  protected announceChoice(): void {
    this.sendCommand(EVT_RADIOBUTTON, 1);
  }

  /** @internal The group in the order that an arrow key goes through it. */
  protected orderFor(_arrow: number): readonly RadioButton[] {
    return this.#group();
  }

  /** @internal */
  protected paintMark(dc: DC, rect: Rect, state: PressState): void {
    drawRadioIndicator(dc, rect, { ...state, isChecked: this.#value });
  }

  #onKey(event: KeyEvent): void {
    const arrow = keyIn(this[NODE], withoutKeypad(event.getKeyCode()));
    const order = ARROWS.includes(arrow) && !event.hasAnyModifiers() ? this.orderFor(arrow).filter(isUsable) : [];
    if (order.length < 2) return event.skip();
    const step = arrow === WXK_LEFT || arrow === WXK_UP ? -1 : 1;
    order.at((order.indexOf(this) + step) % order.length)?.activateMnemonic();
  }

  #select(): void {
    for (const member of this.#group()) member.#show(member === this);
  }

  #show(value: boolean): void {
    if (value === this.#value) return;
    this.#value = value;
    this.refresh();
  }

  #group(): RadioButton[] {
    return [...[...this.#membersTowards(-1)].reverse(), this, ...this.#membersTowards(1)];
  }

  /** The other buttons of the group on one side, nearest first. */
  *#membersTowards(step: 1 | -1): Generator<RadioButton, undefined> {
    const siblings = this[NODE].parent?.children ?? [];
    let { style } = this[NODE];
    for (let at = siblings.lastIndexOf(this[NODE]) + step, next; (next = siblings[at]); at += step) {
      if (next.isDying || !(#value in next.window)) continue;
      if ((style | next.style) & RB_SINGLE || (step > 0 ? next.style : style) & RB_GROUP) return;
      ({ style } = next);
      yield next.window;
    }
  }
}

function isUsable(button: RadioButton): boolean {
  return button.isShown() && button[NODE].isThisEnabled && button.acceptsFocus();
}
