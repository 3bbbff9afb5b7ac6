import { badArgument } from '../base/arguments.js';
import { EVT_CHAR, type KeyEvent } from '../events/key-events.js';
import type { Window } from '../window/window.js';
import { noteLeftOut } from './failure.js';
import { offers } from './offers.js';
import { Validator } from './validator.js';

interface TextField {
  getValue(): string;
  changeValue(text: string): void;
}

/** What the validators of a `TextCtrl` or a `ComboBox` share: they keep unwanted characters from being typed. */
export abstract class TextFieldValidator extends Validator {
  /** @internal */
  constructor() {
    super();
    this.bind(EVT_CHAR, (event) => event.skip(this.admits(event)));
  }

  /** What is wrong with the text, or '' if nothing is. */
  abstract isValid(text: string): string;

  /** Checks the field, unless it is disabled. */
  override validate(_parent?: Window): boolean {
    const reason = this.attachedNode('validate').isEnabled && this.isValid(this.field('validate').getValue());
    return reason ? this.fail(reason) : true;
  }

  /** @internal */
  override checkControl(window: Window): void {
    if (offers<TextField>(window, 'getValue', 'changeValue')) return;
    const expected = `a TextCtrl or a ComboBox for a ${this.constructor.name}; other controls take a PropertyValidator`;
    throw badArgument('setValidator', expected, window.constructor.name);
  }

  /** @internal Whether a key goes on to the field. A field for numbers says so when it does not. */
  protected admits(event: KeyEvent): boolean {
    if (Array.from(this.convertEntry(event.getText())).every((each) => this.allowsCharacter(each))) return true;
    if (this.node && this.inputPurpose !== 'text') noteLeftOut(this.node);
    return false;
  }

  /** @internal Whether the character may be typed. */
  protected abstract allowsCharacter(character: string): boolean;

  /** @internal The control. */
  protected field(call: string): TextField {
    return this.attachedNode(call).window as unknown as TextField;
  }

  /** @internal A new object of the same class, which may be a program's. */
  protected newOfSameClass(): this {
    return new (this.constructor as new () => this)();
  }
}
