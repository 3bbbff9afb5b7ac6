import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { UpdateUIEvent } from '../../events/idle-events.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { AnyButton, BU_NOTEXT, type ButtonOptions } from './any-button.js';

/** The user toggled a `ToggleButton`. `isChecked()` gives the new state. */
export const EVT_TOGGLEBUTTON = new EventType<CommandEvent>('EVT_TOGGLEBUTTON');

/** What the constructor of a toggle button takes. */
export interface ToggleButtonOptions extends ButtonOptions {
  /** Whether it starts pressed in. */
  readonly value?: boolean;
}

/** A button that stays in when clicked, until it is clicked again. */
export class ToggleButton extends AnyButton {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value');
  }

  #value: boolean;

  constructor(parent: Window, options?: ToggleButtonOptions) {
    super(parent, options, { name: 'check' });
    this.#value = Boolean(options?.value);
    this.finishCreating(options);
  }

  /** Whether the button is in. */
  getValue(): boolean {
    return this.#value;
  }

  /** Puts the button in or out, and sends no event. */
  setValue(value: boolean): void {
    if (Boolean(value) === this.#value) return;
    this.#value = !this.#value;
    this.refresh();
  }

  /** Also applies the event's `check`. */
  override doUpdateWindowUI(event: UpdateUIEvent): void {
    if (event.getSetChecked()) this.setValue(event.getChecked());
    super.doUpdateWindowUI(event);
  }

  /** @internal */
  click(): void {
    this.setValue(!this.#value);
    this.sendCommand(EVT_TOGGLEBUTTON, Number(this.#value));
  }

  /** @internal */
  protected get faceKind(): 'plain' | 'checked' {
    return this.#value ? 'checked' : 'plain';
  }
}

/** A toggle button that shows only a bitmap. */
export class BitmapToggleButton extends ToggleButton {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: ToggleButtonOptions) {
    super(parent, options);
    this.setWindowStyleFlag(this.getWindowStyleFlag() | BU_NOTEXT);
    this.invalidateBestSize();
    this.finishCreating(options);
  }
}
