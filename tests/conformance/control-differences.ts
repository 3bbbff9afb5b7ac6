/**
 * Where controls differ from wxGTK on purpose, as docs/from-wxwidgets.md lists it. No step is skipped: each entry says
 * exactly what Wayframe does instead, and then brings the control back to wxGTK's state for the rest of the case.
 */
import * as wx from 'wayframe';

/** A recorded call, and the control just before it. The first step has no call, and follows the constructor. */
export interface Moment {
  kind: string;
  control;
  call?: string;
  args;
  /** What a getter gave in wxGTK before the call, and after it. */
  before(getter: string);
  after(getter: string);
}

/** What Wayframe does instead. */
export interface Deviation {
  events?: unknown[];
  /** The getters that give something else. */
  state?: Record<string, unknown>;
  /** Puts the control into wxGTK's state, where that can be done. */
  rejoin?(): void;
}

const textEvent = (text: string) => ['EVT_TEXT', { getString: text }];
const isList = (kind: string) => kind === 'ListBox' || kind === 'CheckListBox';
const isEditableCombo = ({ kind, control }: Moment) => kind === 'ComboBox' && control.isEditable();
const isReadOnlySetValue = ({ kind, control, call }: Moment) =>
  kind === 'ComboBox' && !control.isEditable() && call === 'setValue';

/** The item with just this text is selected, where wxGTK takes an earlier one in another case. */
function exactItem(moment: Moment): Deviation | false {
  const { kind, control, args, before, after } = moment;
  const [text] = args;
  const [first, exact] = [control.findString(text), control.findString(text, true)];
  if (exact <= first) return false;
  const isMultiple = isList(kind) && control.hasFlag(wx.LB_MULTIPLE | wx.LB_EXTENDED);
  const others: number[] = isMultiple ? before('getSelections') : [];
  const keepsText = before('getValue') === text;
  return {
    state: {
      getSelection: exact,
      getSelections: [...new Set([...others, exact])].sort((a, b) => a - b),
      getStringSelection: text,
      getValue: text,
      getInsertionPoint: keepsText ? before('getInsertionPoint') : 0,
      getTextSelection: keepsText ? before('getTextSelection') : { from: 0, to: 0 },
    },
    rejoin() {
      if (isMultiple && !others.includes(exact)) control.deselect(exact);
      control.setSelection(first);
      if (isEditableCombo(moment)) control.setSelection(after('getTextSelection').to, after('getTextSelection').from);
    },
  };
}

/** By the text that starts the row in the manual. Each gives a falsy value for a step that it does not concern. */
export const DIFFERENCES: Record<string, (moment: Moment) => Deviation | false> = {
  '`setSelection(1, 3)` or `selectAll` in text'({ kind, control, call, args, after }) {
    if (call !== 'selectAll' && !(call === 'setSelection' && args.length === 2)) return false;
    const { from, to } = after(kind === 'TextCtrl' ? 'getSelection' : 'getTextSelection');
    return from < to && { state: { getInsertionPoint: to }, rejoin: () => control.setSelection(to, from) };
  },

  'Read-only `ComboBox`: `setValue`': (moment) =>
    isReadOnlySetValue(moment) && { events: [textEvent(moment.args[0])], ...exactItem(moment) },

  'Editable `ComboBox`: `clear`': (moment) => isEditableCombo(moment) && moment.call === 'clear' && { events: [] },

  'Editable `ComboBox`: `set`'(moment) {
    const { control, call, before } = moment;
    if (!isEditableCombo(moment) || call !== 'set' || before('getValue') === '') return false;
    const kept = ['getValue', 'getInsertionPoint', 'getTextSelection'].map((getter) => [getter, before(getter)]);
    return { events: [], state: Object.fromEntries(kept), rejoin: () => control.changeValue('') };
  },

  "`setStringSelection('apple')` among `Apple`, `apple`": (moment) =>
    moment.call === 'setStringSelection' && moment.kind !== 'RadioBox' && exactItem(moment),

  '`ListBox`: `delete` above the selection'({ kind, control, call, args: [index], before }) {
    if (!isList(kind) || call !== 'delete' || !(index < before('getSelection'))) return false;
    const moved = before('getSelection') - 1;
    return { state: { getSelection: moved, getSelections: [moved] }, rejoin: () => control.deselect(moved) };
  },

  // wxGTK's state cannot be had here, so this lasts until the two values meet.
  '`Slider` made with a value out of range'({ kind, control, call, before, after }) {
    if (kind !== 'Slider' || call === 'setValue' || (call && control.getValue() === before('getValue'))) return false;
    const value = call ? control.getValue() : after('getValue');
    const getValue = Math.min(Math.max(value, after('getMin')), after('getMax'));
    return getValue !== after('getValue') && { state: { getValue } };
  },
};
