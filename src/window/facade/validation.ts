import { badArgument, toInstance } from '../../arguments.js';
import { guarded } from '../../events/dispatch-context.js';
import type { Event } from '../../events/event.js';
import { textClientChanged } from '../../input/text-client.js';
import { InitDialogEvent } from '../../validation/events.js';
import { clearFailure } from '../../validation/failure.js';
import { Validator } from '../../validation/validator.js';
import { NODE, type WindowNode } from '../node.js';
import { WS_EX_VALIDATE_RECURSIVELY } from '../styles.js';
import { WindowEditMode } from './edit-mode.js';

type Step = 'validate' | 'transferDataToWindow' | 'transferDataFromWindow';

/** The window that a recursive step has just descended to, which so inherits the style. */
let heir: WindowNode | null = null;

/** The part of `Window` that is about validators. */
export abstract class WindowValidation extends WindowEditMode {
  /** The window's own copy of its validator, or null. */
  getValidator(): Validator | null {
    return this[NODE].validator;
  }

  /** Gives the window a clone of the validator, in place of any other. Null removes it. */
  setValidator(validator: Validator | null): void {
    const node = this[NODE];
    const copy = validator === null ? null : cloneOf(toInstance('setValidator', validator, Validator));
    copy?.checkControl(node.window);
    clearFailure(node);
    if (node.validator) node.validator.node = null;
    node.validator = copy;
    if (copy) copy.node = node;
    textClientChanged(node);
  }

  /** Asks the children's validators, in tab order, and stops at the first that refuses. */
  validate(): boolean {
    const node = this[NODE];
    return runStep(node, 'validate', (validator) => validator.validate(node.window));
  }

  /** Has the children's validators fill their controls. Returns false if one could not. */
  transferDataToWindow(): boolean {
    return runStep(this[NODE], 'transferDataToWindow', (validator) => validator.transferToWindow());
  }

  /** Has the children's validators store their controls' contents, until one cannot. Call `validate` first. */
  transferDataFromWindow(): boolean {
    return runStep(this[NODE], 'transferDataFromWindow', (validator) => validator.transferFromWindow());
  }

  /** Sends `EVT_INIT_DIALOG`, which by default calls `transferDataToWindow`. A dialog does so whenever it is shown. */
  initDialog(): void {
    const node = this[NODE];
    if (!node.send(new InitDialogEvent()) && !node.isDying) guarded(() => this.transferDataToWindow());
  }

  /** @internal A control's own part in `validate`: false, once it has said why, if it could not take what was typed. */
  checkEntry(): boolean {
    return true;
  }

  protected override tryBefore(event: Event): boolean {
    const { validator } = this[NODE];
    return (
      (validator !== null && event.getEventObject() === this && validator.processEventLocally(event)) ||
      super.tryBefore(event)
    );
  }
}

function cloneOf(validator: Validator): Validator {
  const copy: unknown = typeof validator.clone === 'function' ? validator.clone() : undefined;
  if (copy instanceof Validator && !copy.node) return copy;
  throw badArgument('setValidator', `${validator.constructor.name}'s clone() to return a new validator`, copy);
}

function runStep(node: WindowNode, step: Step, run: (validator: Validator) => boolean): boolean {
  const isRecursive = heir === node || (node.extraStyle & WS_EX_VALIDATE_RECURSIVELY) !== 0;
  for (const child of [...node.children]) {
    if (child.isDying || child.window.isTopLevel()) continue;
    if (step === 'validate' && !child.window.checkEntry()) return false;
    if (child.validator) {
      clearFailure(child);
      if (!run(child.validator)) return false;
    }
    if (isRecursive && !child.isDying && !child.isPart && !descend(child, step)) return false;
  }
  return true;
}

/** Goes through the child's own method, which a program may have overridden. */
function descend(child: WindowNode, step: Step): boolean {
  const outer = heir;
  heir = child;
  try {
    return child.window[step]();
  } finally {
    heir = outer;
  }
}
