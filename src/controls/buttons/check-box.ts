import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { badArgument } from '../../base/arguments.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { UpdateUIEvent } from '../../events/idle-events.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import type { PressState } from '../parts/faces.js';
import { drawCheckIndicator } from './indicators.js';
import { MarkedControl } from './marked-control.js';

/** Check box style: checked or not. This is the default. */
export const CHK_2STATE = 0x4000;
/** Check box style: the program may also make it undetermined. */
export const CHK_3STATE = 0x1000;
/** Check box style, with `CHK_3STATE`: clicks go through the undetermined state too. */
export const CHK_ALLOW_3RD_STATE_FOR_USER = 0x2000;

/** Check box state: empty. */
export const CHK_UNCHECKED = 0;
/** Check box state: checked. */
export const CHK_CHECKED = 1;
/** Check box state: neither, shown as a dash. */
export const CHK_UNDETERMINED = 2;

/** The three states of a check box. */
export type CheckBoxState = typeof CHK_UNCHECKED | typeof CHK_CHECKED | typeof CHK_UNDETERMINED;

/** The user changed a `CheckBox`. `getInt()` gives the new state. */
export const EVT_CHECKBOX = new EventType<CommandEvent>('EVT_CHECKBOX');

/** What the constructor of a check box takes. */
export interface CheckBoxOptions extends ControlOptions {
  /** Whether it starts checked. */
  readonly value?: boolean;
}

/** A labelled box that is checked or not, or with `CHK_3STATE` undetermined. `ALIGN_RIGHT` puts the box last. */
export class CheckBox extends MarkedControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value');
  }

  #state: CheckBoxState;

  constructor(parent: Window, options?: CheckBoxOptions) {
    super(parent, options, { name: 'check' });
    this.#state = options?.value ? CHK_CHECKED : CHK_UNCHECKED;
    this.finishCreating(options);
  }

  /** Whether the box is checked. An undetermined one is not. */
  getValue(): boolean {
    return this.#state === CHK_CHECKED;
  }

  /** The same as `getValue`. */
  isChecked(): boolean {
    return this.getValue();
  }

  /** Checks or clears the box, and sends no event. */
  setValue(value: boolean): void {
    this.set3StateValue(value ? CHK_CHECKED : CHK_UNCHECKED);
  }

  /** The state, of the three. */
  get3StateValue(): CheckBoxState {
    return this.#state;
  }

  /** Sets the state, and sends no event. `CHK_UNDETERMINED` needs the style `CHK_3STATE`. */
  set3StateValue(state: CheckBoxState): void {
    if (state !== CHK_UNCHECKED && state !== CHK_CHECKED && !(state === CHK_UNDETERMINED && this.is3State())) {
      throw badArgument('set3StateValue', 'CHK_UNCHECKED, CHK_CHECKED or, with CHK_3STATE, CHK_UNDETERMINED', state);
    }
    if (state === this.#state) return;
    this.#state = state;
    this.refresh();
  }

  /** Whether the box can be undetermined. */
  is3State(): boolean {
    return this.hasFlag(CHK_3STATE);
  }

  /** Whether the user can make the box undetermined. */
  is3rdStateAllowedForUser(): boolean {
    return this.is3State() && this.hasFlag(CHK_ALLOW_3RD_STATE_FOR_USER);
  }

  /** Also applies the event's `check`. */
  override doUpdateWindowUI(event: UpdateUIEvent): void {
    if (event.getSetChecked()) this.setValue(event.getChecked());
    super.doUpdateWindowUI(event);
  }

  /** @internal */
  protected choose(): void {
    if (this.#state === CHK_CHECKED && this.is3rdStateAllowedForUser()) this.set3StateValue(CHK_UNDETERMINED);
    else this.setValue(this.#state === CHK_UNCHECKED);
    this.sendCommand(EVT_CHECKBOX, this.#state);
  }

  /** @internal */
  protected paintMark(dc: DC, rect: Rect, state: PressState): void {
    const isUndetermined = this.#state === CHK_UNDETERMINED;
    drawCheckIndicator(dc, rect, { ...state, isChecked: this.#state === CHK_CHECKED, isUndetermined });
  }
}
