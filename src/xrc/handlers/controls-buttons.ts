import * as directions from '../../base/directions.js';
import * as anyButton from '../../controls/buttons/any-button.js';
import { BitmapButton } from '../../controls/buttons/bitmap-button.js';
import { Button } from '../../controls/buttons/button.js';
import * as checkBox from '../../controls/buttons/check-box.js';
import * as radioBox from '../../controls/buttons/radio-box.js';
import * as radioButton from '../../controls/buttons/radio-button.js';
import { BitmapToggleButton, ToggleButton } from '../../controls/buttons/toggle-button.js';
import { ART_BUTTON, ART_CLOSE } from '../../theme/art-ids.js';
import { ArtProvider } from '../../theme/art.js';
import { BORDER_NONE } from '../../tree/styles.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { inertStyles, stylesOf } from '../styles.js';
import { ALIGNMENTS, keepBestSize, keepLegible, readSelection, withMarkup } from './controls-shared.js';

const BUTTON_STYLES = { ...stylesOf(anyButton, /^BU_/), ...inertStyles('wxBU_AUTODRAW') };
const SIDES = stylesOf(directions, /^(LEFT|RIGHT|TOP|BOTTOM)$/);

/** A button may be narrower than a standard one, but not than its content. */
function contentSize(button: anyButton.AnyButton): { width: number; height: number } {
  const style = button.getWindowStyleFlag();
  const { height } = button.getBestSize();
  button.setWindowStyleFlag(style | anyButton.BU_EXACTFIT);
  button.invalidateBestSize();
  const { width } = button.getBestSize();
  button.setWindowStyleFlag(style);
  button.invalidateBestSize();
  return { width, height };
}

function finishButton<T extends anyButton.AnyButton>(context: XrcContext, button: T): T {
  // The first asks Windows for a shield on the button.
  context.ignore('auth_needed', 'stockitem');
  withMarkup(context, button);
  const side = context.choice(context.either('bitmapposition', 'bitmap_dir'), SIDES, directions.LEFT);
  const bitmap = context.bitmap('bitmap', ART_BUTTON);
  const [pressed, selected, focus, disabled, current, hover] = [
    'pressed',
    'selected',
    'focus',
    'disabled',
    'current',
    'hover',
  ].map((name) => context.bitmap(name, ART_BUTTON));
  if (bitmap) button.setBitmap(bitmap, side);
  if (pressed ?? selected) button.setBitmapPressed(pressed ?? selected ?? null);
  if (current ?? hover) button.setBitmapCurrent(current ?? hover ?? null);
  if (focus) button.setBitmapFocus(focus);
  if (disabled) button.setBitmapDisabled(disabled);
  if (context.has('margins')) {
    const { width, height } = context.size('margins');
    button.setBitmapMargins(Math.max(0, width), Math.max(0, height));
  }
  if (button instanceof Button && context.bool('default')) button.setDefault();
  return keepLegible(context, button, () => contentSize(button));
}

function createBitmapButton(context: XrcContext): BitmapButton {
  if (!context.bool('close')) return finishButton(context, context.createWindow(BitmapButton));
  const bitmap = ArtProvider.getBitmap(ART_CLOSE, ART_BUTTON);
  const button = finishButton(context, context.createWindow(BitmapButton, { bitmap, style: BORDER_NONE }));
  button.setBitmap(bitmap);
  return button;
}

function createToggle(context: XrcContext, type: typeof ToggleButton): ToggleButton {
  const options = { label: context.text('label'), value: context.bool(context.either('checked', 'value')) };
  return finishButton(context, context.createWindow(type, options));
}

function createCheckBox(context: XrcContext): checkBox.CheckBox {
  const box = context.createWindow(checkBox.CheckBox, { label: context.text('label') });
  if (context.string('checked') !== '2') box.setValue(context.bool('checked'));
  else if (box.hasFlag(checkBox.CHK_3STATE)) box.set3StateValue(checkBox.CHK_UNDETERMINED);
  else context.warn('the state 2 is ignored; add the style wxCHK_3STATE', 'checked');
  return keepBestSize(context, box);
}

function createRadioButton(context: XrcContext): radioButton.RadioButton {
  const button = context.createWindow(radioButton.RadioButton, { label: context.text('label') });
  if (context.bool(context.either('value', 'clicked'))) button.setValue(true);
  return keepBestSize(context, button);
}

function createRadioBox(context: XrcContext): radioBox.RadioBox {
  const items = context.child('content')?.all('item') ?? [];
  const box = context.createWindow(radioBox.RadioBox, {
    label: context.text('label'),
    choices: items.map((item) => item.text('.', { escapes: item.attribute('label') === '1' })),
    majorDimension: context.integer('dimension', 1, 0),
  });
  const selection = readSelection(context, items.length);
  if (selection >= 0) box.setSelection(selection);
  items.forEach((item, index) => {
    const [tip, help] = [item.attributeText('tooltip'), item.attributeText('helptext')];
    if (tip) box.setItemToolTip(index, tip);
    if (help) box.setItemHelpText(index, help);
    if (item.attribute('enabled') === '0') box.enableItem(index, false);
    if (item.attribute('hidden') === '1') box.showItem(index, false);
  });
  return keepBestSize(context, box);
}

/** Buttons, check boxes and radio buttons. */
export const buttonHandlers: readonly XrcHandler[] = [
  {
    className: 'wxButton',
    styles: BUTTON_STYLES,
    create: (context) => finishButton(context, context.createWindow(Button, { label: context.text('label') })),
  },
  { className: 'wxBitmapButton', styles: BUTTON_STYLES, ignored: ['label'], create: createBitmapButton },
  { className: 'wxToggleButton', styles: BUTTON_STYLES, create: (context) => createToggle(context, ToggleButton) },
  {
    className: 'wxBitmapToggleButton',
    styles: BUTTON_STYLES,
    create: (context) => createToggle(context, BitmapToggleButton),
  },
  {
    className: 'wxCheckBox',
    styles: { ...stylesOf(checkBox, /^CHK_(\dSTATE|ALLOW)/), ...ALIGNMENTS },
    create: createCheckBox,
  },
  {
    className: 'wxRadioButton',
    styles: { ...stylesOf(radioButton, /^RB_/), ...ALIGNMENTS, ...inertStyles('wxRB_USE_CHECKBOX') },
    create: createRadioButton,
  },
  {
    className: 'wxRadioBox',
    styles: { ...stylesOf(radioBox, /^RA_/), ...inertStyles('wxRA_USE_CHECKBOX wxRA_LEFTTORIGHT wxRA_TOPTOBOTTOM') },
    create: createRadioBox,
  },
];
