import { CheckListBox } from '../../controls/choices/check-list-box.js';
import { Choice } from '../../controls/choices/choice.js';
import * as comboBox from '../../controls/choices/combo-box.js';
import { CB_SORT } from '../../controls/choices/drop-down-control.js';
import * as listBox from '../../controls/choices/list-box.js';
import * as textStyles from '../../controls/text-ctrl/styles.js';
import { TextCtrl } from '../../controls/text-ctrl/text-ctrl.js';
import type { XrcContext } from '../context.js';
import type { XrcHandler } from '../handler.js';
import { inertStyles, stylesOf } from '../styles.js';
import { keepBestSize, keepHeight, readSelection } from './controls-shared.js';

const LIST_BOX_STYLES = {
  ...inertStyles('wxLB_ALWAYS_SB wxLB_NO_SB wxLB_OWNERDRAW wxLB_INT_HEIGHT'),
  ...stylesOf(listBox, /^LB_/),
};

function createTextCtrl(context: XrcContext): TextCtrl {
  const upper = context.bool('forceupper');
  const value = context.text('value');
  const text = context.createWindow(TextCtrl, {
    value: upper ? value.toUpperCase() : value,
    hint: context.text('hint'),
  });
  text.setMaxLength(Math.max(0, context.integer('maxlength')));
  if (upper) text.forceUpper();
  return text.isMultiLine() ? text : keepHeight(context, text);
}

function withSelection<T extends Choice | comboBox.ComboBox | listBox.ListBox>(context: XrcContext, control: T): T {
  const selection = readSelection(context, control.getCount());
  if (selection >= 0) control.setSelection(selection);
  return control;
}

function createChoice(context: XrcContext): Choice {
  const choice = withSelection(context, context.createWindow(Choice, { choices: context.items() }));
  return choice.getCount() > 0 ? keepBestSize(context, choice) : keepHeight(context, choice);
}

function createComboBox(context: XrcContext): comboBox.ComboBox {
  const options = { choices: context.items(), value: context.text('value'), hint: context.text('hint') };
  const combo = withSelection(context, context.createWindow(comboBox.ComboBox, options));
  return combo.getValue() === '' ? keepHeight(context, combo) : keepBestSize(context, combo);
}

function createCheckListBox(context: XrcContext): CheckListBox {
  const list = context.createWindow(CheckListBox);
  for (const item of context.child('content')?.all('item') ?? []) {
    const index = list.append(item.text('.', { escapes: false }));
    if (item.attribute('checked') === '1') list.check(index);
  }
  return withSelection(context, list);
}

/** Text fields, and the controls that choose among strings. */
export const entryHandlers: readonly XrcHandler[] = [
  {
    className: 'wxTextCtrl',
    styles: {
      ...inertStyles('wxTE_AUTO_URL wxTE_AUTO_SCROLL wxTE_LINEWRAP wxTE_CAPITALIZE'),
      ...stylesOf(textStyles, /^TE_(?!HT_)/),
    },
    create: createTextCtrl,
  },
  { className: 'wxChoice', styles: { wxCB_SORT: CB_SORT }, create: createChoice },
  {
    className: 'wxComboBox',
    styles: {
      ...inertStyles('wxCB_SIMPLE'),
      ...stylesOf(comboBox, /^CB_/),
      wxCB_SORT: CB_SORT,
      wxTE_PROCESS_ENTER: textStyles.TE_PROCESS_ENTER,
    },
    create: createComboBox,
  },
  {
    className: 'wxListBox',
    styles: LIST_BOX_STYLES,
    create: (context) => withSelection(context, context.createWindow(listBox.ListBox, { choices: context.items() })),
  },
  { className: 'wxCheckListBox', styles: LIST_BOX_STYLES, create: createCheckListBox },
];
