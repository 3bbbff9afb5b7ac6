import { BOTTOM, VERTICAL } from '../base/directions.js';
import { ID_APPLY, ID_CANCEL, ID_CLOSE, ID_HELP, ID_NO, ID_OK, ID_YES } from '../base/ids.js';
import { Button } from '../controls/buttons/button.js';
import { StaticLine } from '../controls/statics/static-line.js';
import { BoxSizer } from '../layout/box-sizer.js';
import { EXPAND } from '../layout/flags.js';
import type { Sizer } from '../layout/sizer.js';
import { theme } from '../theme/theme.js';
import type { Dialog } from './dialog.js';
import { StdDialogButtonSizer } from './std-dialog-button-sizer.js';

/** Dialog button flag: a Yes button. */
export const YES = 0x2;
/** Dialog button flag: an OK button. */
export const OK = 0x4;
/** Dialog button flag: a No button. */
export const NO = 0x8;
/** Dialog button flag: Yes and No buttons. */
export const YES_NO = YES | NO;
/** Dialog button flag: a Cancel button. */
export const CANCEL = 0x10;
/** Dialog button flag: an Apply button. */
export const APPLY = 0x20;
/** Dialog button flag: a Close button. */
export const CLOSE = 0x40;
/** Dialog button flag: a Help button. */
export const HELP = 0x1000;
/** Dialog button flag: OK is the default, as it is anyway. */
export const OK_DEFAULT = 0;
/** Dialog button flag: Yes is the default, as it is anyway. */
export const YES_DEFAULT = 0;
/** Dialog button flag: No is the default. */
export const NO_DEFAULT = 0x80;
/** Dialog button flag: Cancel is the default. */
export const CANCEL_DEFAULT = 0x80000000;

const ID_OF_FLAG = [
  [HELP, ID_HELP],
  [NO, ID_NO],
  [APPLY, ID_APPLY],
  [CLOSE, ID_CLOSE],
  [CANCEL, ID_CANCEL],
  [YES, ID_YES],
  [OK, ID_OK],
] as const;

/** Makes the buttons that the flags name, focuses the default one, and sets the dialog's affirmative id. */
export function createStandardButtons(dialog: Dialog, flags: number): StdDialogButtonSizer {
  const sizer = new StdDialogButtonSizer();
  const buttons = new Map<number, Button>();
  for (const [flag, id] of ID_OF_FLAG) if (flags & flag) buttons.set(flag, new Button(dialog, { id }));
  for (const button of buttons.values()) sizer.addButton(button);
  sizer.realize();
  const affirmative = buttons.get(OK) ?? buttons.get(YES) ?? buttons.get(CLOSE);
  if (affirmative) dialog.setAffirmativeId(affirmative.getId());
  const asked = flags & NO_DEFAULT ? buttons.get(NO) : flags & CANCEL_DEFAULT ? buttons.get(CANCEL) : undefined;
  const preferred = asked ?? buttons.get(OK) ?? buttons.get(YES);
  preferred?.setDefault();
  preferred?.setFocus();
  return sizer;
}

/** A column of a line and the sizer. */
export function withSeparator(dialog: Dialog, sizer: Sizer): Sizer {
  const column = new BoxSizer(VERTICAL);
  column.add(sizer, { flag: EXPAND });
  column.prepend(new StaticLine(dialog), { flag: EXPAND | BOTTOM, border: theme().metrics.margin });
  return column;
}
