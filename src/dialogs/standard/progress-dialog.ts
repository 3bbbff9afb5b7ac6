import { badArgument, toFlags, toText } from '../../base/arguments.js';
import { HORIZONTAL, LEFT, RIGHT, TOP, VERTICAL } from '../../base/directions.js';
import { ID_CANCEL, ID_CLOSE } from '../../base/ids.js';
import { Button, Gauge, ST_ELLIPSIZE_MIDDLE, ST_NO_AUTORESIZE, StaticText } from '../../controls/index.js';
import { EVT_BUTTON } from '../../events/command-event.js';
import { EVT_SHOW } from '../../events/window-events.js';
import { BoxSizer, EXPAND } from '../../layout/index.js';
import { localeTag, say } from '../../locale/current.js';
import { stockWords } from '../../locale/stock-labels.js';
import { CAPTION, DEFAULT_DIALOG_STYLE } from '../../shell/frames/frame-styles.js';
import { escapeMnemonics } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { setOwnLabel } from '../../window/wording.js';
import type { DialogHost } from '../placement/dialog-host.js';
import { holdDisabled } from './disabling.js';
import { StandardDialog, toOptions, type StandardDialogOptions } from './standard-dialog.js';
import * as styles from './styles.js';

/** The gauge's range. The dialog's own may be any size, such as a count of bytes. */
const STEPS = 1000;
const TIMES = styles.PD_ELAPSED_TIME | styles.PD_ESTIMATED_TIME | styles.PD_REMAINING_TIME;

/** What a progress dialog takes. The `style` holds `PD_*` flags, by default `PD_APP_MODAL | PD_AUTO_HIDE`. */
export interface ProgressDialogOptions extends StandardDialogOptions {
  /** The value at which the work is done; 100 by default. */
  readonly maximum?: number;
}

/**
 * Shows how far some work has got. It appears at once. The work must `await` often, or nothing is drawn. Its message is
 * shortened instead of wrapped, so that the size holds still. Times go by the average speed so far.
 */
export class ProgressDialog extends StandardDialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'maximum');
  }

  readonly #style: number;
  readonly #label: StaticText;
  readonly #gauge: Gauge;
  readonly #times: StaticText;
  readonly #skip: Button;
  readonly #cancel: Button;
  readonly #startedAt = performance.now();
  #maximum: number;
  #value = 0;
  #state: 'running' | 'cancelled' | 'done' = 'running';
  #isSkipped = false;
  /** The likely length of the whole work in milliseconds, or null while there is nothing to tell it from. */
  #estimate: number | null = null;
  #lines = 1;
  /** What to do when the dialog goes. */
  #endings: (() => void)[] = [];

  constructor(parent: Window | null = null, options: ProgressDialogOptions = {}) {
    const call = 'new ProgressDialog';
    const message = toText(call, 'the message', toOptions(call, options).message ?? '');
    const style = toFlags(call, options.style ?? styles.PD_APP_MODAL | styles.PD_AUTO_HIDE);
    const maximum = toMaximum(call, options.maximum ?? 100);
    const canAbort = (style & styles.PD_CAN_ABORT) !== 0;
    const hasButton = canAbort || !(style & styles.PD_AUTO_HIDE);
    super(parent, options, () => say('progress.title'), hasButton ? DEFAULT_DIALOG_STYLE : CAPTION);
    this.#style = style;
    this.#maximum = maximum;
    // The work goes on when the parent is hidden, so Cancel and Close must stay within reach.
    (this[NODE].host as DialogHost).placer.outlastsOwner = true;

    this.#label = new StaticText(this, { name: 'message', style: ST_NO_AUTORESIZE | ST_ELLIPSIZE_MIDDLE });
    this.#gauge = new Gauge(this, { range: STEPS });
    this.#times = new StaticText(this, { name: 'times', style: ST_NO_AUTORESIZE | ST_ELLIPSIZE_MIDDLE });
    this.#skip = new Button(this, { name: 'skip' });
    this.#cancel = new Button(this, { id: ID_CANCEL });
    setOwnLabel(this.#skip, () => say('progress.skip'));
    setOwnLabel(this.#cancel, stockWords(canAbort ? ID_CANCEL : ID_CLOSE));
    this.#times.show((style & TIMES) !== 0);
    this.#skip.show((style & styles.PD_CAN_SKIP) !== 0);
    this.#cancel.show(hasButton);
    this.#cancel.enable(canAbort);
    this.#arrange();

    this.#skip.bind(EVT_BUTTON, () => void (this.#isSkipped = true));
    this.bind(EVT_BUTTON, () => this.#onCancel(), { id: ID_CANCEL });
    this.bind(EVT_SHOW, (event) => {
      event.skip();
      if (event.isShown()) this.#begin();
      else this.#end();
    });
    this[NODE].onDestroy(() => this.#end());
    this.#setMessage(message);
    this.#showTimes();
    if (style & styles.PD_APP_MODAL) this.makeModal(true);
    this.show();
  }

  /** Sets the value, and the message unless that is empty. Returns false once the user has cancelled. */
  override update(value: number, message?: string): boolean;
  /** With no value, paints at once, as for any window. */
  override update(): void;
  override update(...given: [value?: number, message?: string]): boolean | void {
    if (given.length === 0) return super.update();
    const [value, message = ''] = given;
    if (typeof value !== 'number' || !(value >= 0 && value <= this.#maximum)) {
      throw badArgument('update', `a value from 0 to ${this.#maximum}`, value);
    }
    this.#setMessage(toText('update', 'the message', message));
    if (value !== this.#value) this.#isSkipped = false;
    this.#value = value;
    this.#estimate = value > 0 ? ((performance.now() - this.#startedAt) * this.#maximum) / value : null;
    this.#gauge.setValue(Math.floor((value / this.#maximum) * STEPS));
    if (this.#state === 'cancelled') return false;
    if (value === this.#maximum && this.#state === 'running') this.#finish(message);
    else if (value < this.#maximum && this.#state === 'done') this.resume();
    return true;
  }

  /** Shows that work of unknown length goes on. Returns false once the user has cancelled. */
  pulse(message = ''): boolean {
    this.#setMessage(toText('pulse', 'the message', message));
    this.#isSkipped = false;
    this.#estimate = null;
    this.#gauge.pulse();
    return this.#state !== 'cancelled';
  }

  /** Goes on after a cancel that the program has decided to ignore. */
  resume(): void {
    const canAbort = (this.#style & styles.PD_CAN_ABORT) !== 0;
    this.#state = 'running';
    setOwnLabel(this.#cancel, stockWords(canAbort ? ID_CANCEL : ID_CLOSE));
    this.#cancel.enable(canAbort);
    this.#skip.enable();
    this.show();
  }

  /** Whether the user has cancelled, since the last `resume`. */
  wasCancelled(): boolean {
    return this.#state === 'cancelled';
  }

  /** Whether the user has pressed Skip since the value last changed, or since the last `pulse`. */
  wasSkipped(): boolean {
    return this.#isSkipped;
  }

  /** The last value given to `update`. */
  getValue(): number {
    return this.#value;
  }

  /** The maximum. */
  getRange(): number {
    return this.#maximum;
  }

  /** Sets the maximum. The gauge follows at the next `update`. */
  setRange(maximum: number): void {
    this.#maximum = toMaximum('setRange', maximum);
  }

  /** The message on show. */
  getMessage(): string {
    return this.#label.getLabelText();
  }

  /** Resolves once the dialog is hidden or destroyed. Without `PD_AUTO_HIDE`, await it after the last `update`. */
  whenClosed(): Promise<void> {
    return this.isShown() ? new Promise((resolve) => this.#endings.push(resolve)) : Promise.resolve();
  }

  /** @internal */
  protected override refit(): void {
    const { width, height } = this.textLimit(0, 3 * this.getCharHeight());
    this.#label.setMinSize({ width, height: Math.min(height, this.#lines * this.getCharHeight()) });
    this.#times.setMinSize({ width, height: this.getCharHeight() });
    this.#times.setForegroundColour(theme().colours.dimText);
    this.fitToSizer();
  }

  #arrange(): void {
    const { margin, spacing } = theme().metrics;
    const buttons = new BoxSizer(HORIZONTAL);
    buttons.addStretchSpacer();
    const row = new BoxSizer(HORIZONTAL);
    for (const button of [this.#skip, this.#cancel]) row.add(button, { flag: LEFT, border: spacing });
    buttons.add(row, { flag: TOP, border: margin });
    const content = new BoxSizer(VERTICAL);
    content.add(this.#label, { flag: EXPAND });
    content.add(this.#gauge, { flag: EXPAND | TOP, border: margin });
    content.add(this.#times, { flag: EXPAND | TOP, border: spacing });
    content.add(buttons, { flag: EXPAND });
    const column = new BoxSizer(VERTICAL);
    column.add(content, { flag: EXPAND | LEFT | RIGHT | TOP, border: margin + spacing });
    column.addSpacer(margin + spacing);
    this.setSizer(column);
  }

  #setMessage(message: string): void {
    if (!message) return;
    this.#label.setLabelText(message);
    const lines = message.split('\n').length;
    if (lines <= this.#lines) return;
    this.#lines = lines;
    this.refitIfShown();
  }

  #showTimes(): void {
    const elapsed = performance.now() - this.#startedAt;
    const total = this.#estimate;
    const parts = (): (string | 0)[] => [
      this.#style & styles.PD_ELAPSED_TIME && say('progress.elapsed', { time: showDuration(elapsed) }),
      this.#style & styles.PD_REMAINING_TIME &&
        say('progress.remaining', { time: showDuration(total && total - elapsed) }),
      this.#style & styles.PD_ESTIMATED_TIME && say('progress.total', { time: showDuration(total) }),
    ];
    setOwnLabel(this.#times, () => escapeMnemonics(parts().filter(Boolean).join(' · ')));
  }

  #begin(): void {
    const parent = this[NODE].parent?.root.window;
    if (parent && !(this.#style & styles.PD_APP_MODAL)) this.#endings.push(holdDisabled(parent));
    if (!(this.#style & TIMES)) return;
    const clock = setInterval(() => this.#state === 'running' && this.#showTimes(), 250).unref();
    this.#endings.push(() => clearInterval(clock));
  }

  #end(): void {
    for (const ending of this.#endings.splice(0)) ending();
  }

  #finish(message: string): void {
    this.#state = 'done';
    this.#showTimes();
    if (this.#style & styles.PD_AUTO_HIDE) return void this.hide();
    if (!message) setOwnLabel(this.#label, () => escapeMnemonics(say('progress.done')));
    this.#skip.disable();
    setOwnLabel(this.#cancel, stockWords(ID_CLOSE));
    this.#cancel.enable();
    this.#cancel.setDefault();
    this.#cancel.setFocus();
  }

  #onCancel(): void {
    if (this.#state === 'done') return void this.hide();
    if (!(this.#style & styles.PD_CAN_ABORT)) return;
    this.#state = 'cancelled';
    this.#skip.disable();
    this.#cancel.disable();
  }

  /** @internal A close is a press on Cancel or Close, and the program decides when the dialog goes. */
  override closeByDefault(force: boolean): boolean {
    this.#onCancel();
    if (force && this.#state === 'running') this.#state = 'cancelled';
    if (force && !this.isDestroyed()) this.hide();
    return !this[NODE].isShown;
  }
}

function toMaximum(call: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw badArgument(call, 'a maximum above 0', value);
}

function showDuration(milliseconds: number | null): string {
  if (milliseconds === null) return '–:––';
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  const digits = (count: number, minimumIntegerDigits = 1): string =>
    count.toLocaleString(localeTag('numbers') ?? 'en', { minimumIntegerDigits, useGrouping: false });
  const minutes = Math.floor(seconds / 60);
  return `${minutes < 60 ? digits(minutes) : `${digits(Math.floor(minutes / 60))}:${digits(minutes % 60, 2)}`}:${digits(seconds % 60, 2)}`;
}
