import { AnyButton } from '../../controls/any-button.js';
import { CHK_UNDETERMINED, CheckBox } from '../../controls/check-box.js';
import type { Control } from '../../controls/control.js';
import { defaultItemOf, topLevelOf } from '../../controls/default-button.js';
import { RadioBox } from '../../controls/radio-box.js';
import { RadioButton } from '../../controls/radio-button.js';
import { ToggleButton } from '../../controls/toggle-button.js';
import { NODE } from '../../window/node.js';
import { mnemonicBinding } from '../key-bindings.js';
import { adapt, type ActionTraits, type Adapter } from '../traits.js';

function click(control: Control): ActionTraits[] {
  return [
    { name: 'click', keyBinding: mnemonicBinding(control.parsedLabel.mnemonic), run: () => control.activateMnemonic() },
  ];
}

/** Buttons, check boxes and radio buttons. */
export const BUTTONS: readonly Adapter[] = [
  adapt(AnyButton, (button, { base }) => ({
    role: () => 'push button',
    name: () => button.getLabelText() || base.name(),
    states: () => {
      const topLevel = topLevelOf(button[NODE]);
      return { 'is default': topLevel !== null && defaultItemOf(topLevel) === button[NODE] };
    },
    actions: () => click(button),
  })),
  adapt(ToggleButton, (button) => ({
    role: () => 'toggle button',
    states: () => ({ checked: button.getValue(), pressed: button.getValue() }),
  })),
  adapt(CheckBox, (box) => ({
    role: () => 'check box',
    states: () => ({
      checkable: true,
      checked: box.getValue(),
      indeterminate: box.get3StateValue() === CHK_UNDETERMINED,
    }),
    actions: () => click(box),
  })),
  adapt(RadioButton, (button) => ({
    role: () => 'radio button',
    states: () => ({ checkable: true, checked: button.getValue(), focusable: true }),
    actions: () => click(button),
  })),
  adapt(RadioBox, () => ({ role: () => 'grouping', states: () => ({ focusable: false }) })),
];
