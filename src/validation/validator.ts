import { toText } from '../base/arguments.js';
import { EvtHandler } from '../events/evt-handler.js';
import type { InputPurpose } from '../input/text/text-client.js';
import type { WindowNode } from '../tree/node.js';
import type { Window } from '../window/window.js';
import { reportFailure } from './failure.js';

/** Checks a control's contents, and moves them to and from a program's data. It sees the control's events first. */
export abstract class Validator extends EvtHandler {
  /** @internal The window that it was set on. */
  node: WindowNode | null = null;
  /** @internal Why the last check failed. */
  errorMessage = '';

  /** A validator with the same settings. `setValidator` keeps this copy, so one validator can serve many controls. */
  abstract clone(): Validator;

  /** The control, or null for a validator that did not come from `getValidator`. */
  getWindow(): Window | null {
    return this.node && !this.node.isDestroyed ? this.node.window : null;
  }

  /** Whether the control's contents are acceptable. To refuse them, override it and `return this.fail(reason)`. */
  validate(_parent?: Window): boolean {
    return true;
  }

  /** Override it to put the data into the control. Returns whether that worked. */
  transferToWindow(): boolean {
    return true;
  }

  /** Override it to store the control's contents. Returns whether that worked. */
  transferFromWindow(): boolean {
    return true;
  }

  /** What the user was told at the last failure, or '' if the control has passed or been edited since. */
  getErrorMessage(): string {
    return this.errorMessage;
  }

  /** @internal The kind of text that it wants, for on-screen keyboards. */
  get inputPurpose(): InputPurpose {
    return 'text';
  }

  /** @internal Whether the toolkit reads the text as a number, and not the program. */
  get readsNumber(): boolean {
    return false;
  }

  /** @internal What goes into the field when the user types or pastes this. */
  convertEntry(text: string): string {
    return text;
  }

  /** @internal Reads the control before the locale changes. What it returns writes the value back afterwards. */
  holdValue(): (() => void) | undefined {
    return undefined;
  }

  /** @internal Throws if it cannot serve this control. */
  checkControl(_window: Window): void {
    // Any window will do.
  }

  /**
   * Marks and focuses the control, and tells the user the reason, after the field's label. Returns false. The label is
   * the control's own, that of the `StaticText` before it, or its hint.
   */
  protected fail(reason: string): false {
    reportFailure(this.attachedNode('fail'), this, toText('fail', 'the reason', reason));
    return false;
  }

  /** @internal The control's node. Throws if there is none. */
  protected attachedNode(call: string): WindowNode {
    if (this.node) return this.node;
    throw new Error(`${call}: this ${this.constructor.name} has no control; use the copy that getValidator() returns`);
  }
}
