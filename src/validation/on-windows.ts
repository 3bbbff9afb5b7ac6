import { badArgument, toInstance } from '../base/arguments.js';
import { guarded } from '../events/dispatch-context.js';
import { withComposites } from '../input/focus/focus-order.js';
import { textClientChanged } from '../input/text/text-client.js';
import type { WindowNode } from '../tree/node.js';
import { WS_EX_VALIDATE_RECURSIVELY } from '../tree/styles.js';
import { followLocale } from '../window/wording.js';
import { InitDialogEvent } from './events.js';
import { clearFailure } from './failure.js';
import { Validator } from './validator.js';

/** What each of a window's steps asks of its children's validators. */
const STEPS = {
  validate: (validator: Validator, parent: WindowNode): boolean => validator.validate(parent.window),
  transferDataToWindow: (validator: Validator): boolean => validator.transferToWindow(),
  transferDataFromWindow: (validator: Validator): boolean => validator.transferFromWindow(),
};

type Step = keyof typeof STEPS;

const validators = new WeakMap<WindowNode, Validator>();

/** The window that a recursive step has just descended to, which so inherits the style. */
let heir: WindowNode | null = null;

/** The window's own copy of its validator. */
export function validatorOf(node: WindowNode): Validator | null {
  return validators.get(node) ?? null;
}

/** The validator of a field, or of the control that it is a part of. */
export function validatorFor(field: WindowNode): Validator | null {
  return withComposites(field).map(validatorOf).find(Boolean) ?? null;
}

/** Carries out `Window#setValidator`. */
export function setValidator(node: WindowNode, validator: Validator | null): void {
  const copy = validator === null ? null : cloneOf(toInstance('setValidator', validator, Validator));
  copy?.checkControl(node.window);
  clearFailure(node);
  const old = validatorOf(node);
  if (old) old.node = null;
  validators.delete(node);
  if (copy) {
    validators.set(node, copy);
    copy.node = node;
    followLocale(node, holdValue);
  }
  textClientChanged(node);
}

/** Carries out `Window#initDialog`. */
export function initDialog(node: WindowNode): void {
  if (!node.send(new InitDialogEvent()) && !node.isDying) guarded(() => node.window.transferDataToWindow());
}

/** Takes the children through a step, in tab order, until one refuses. */
export function runStep(node: WindowNode, step: Step): boolean {
  const isRecursive = heir === node || (node.extraStyle & WS_EX_VALIDATE_RECURSIVELY) !== 0;
  for (const child of [...node.children]) {
    if (child.isDying || child.window.isTopLevel()) continue;
    if (step === 'validate' && !child.window.checkEntry()) return false;
    const validator = validatorOf(child);
    if (validator) {
      clearFailure(child);
      if (!STEPS[step](validator, node)) return false;
    }
    if (isRecursive && !child.isDying && !child.isPart && !descend(child, step)) return false;
  }
  return true;
}

function holdValue(node: WindowNode): (() => void) | undefined {
  return validatorOf(node)?.holdValue();
}

function cloneOf(validator: Validator): Validator {
  const copy: unknown = typeof validator.clone === 'function' ? validator.clone() : undefined;
  if (copy instanceof Validator && !copy.node) return copy;
  throw badArgument('setValidator', `${validator.constructor.name}'s clone() to return a new validator`, copy);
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
