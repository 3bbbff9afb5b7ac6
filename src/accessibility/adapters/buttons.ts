import { AnyButton } from '../../controls/buttons/any-button.js';
import { CHK_UNDETERMINED, CheckBox } from '../../controls/buttons/check-box.js';
import { RadioBox } from '../../controls/buttons/radio-box.js';
import { RadioButton } from '../../controls/buttons/radio-button.js';
import { ToggleButton } from '../../controls/buttons/toggle-button.js';
import type { Control } from '../../controls/control.js';
import { defaultItemOf, topLevelOf } from '../../shell/frames/default-item.js';
import { NODE } from '../../tree/node.js';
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
