import { rectOfSize, type Rect } from '../../render/geometry.js';
import type { Colour, DC } from '../../render/index.js';
import { toInstance, toText } from '../base/arguments.js';
import { CommandEvent } from '../events/command-event.js';
import { EventType } from '../events/event-type.js';
import { EVT_KILL_FOCUS, EVT_SET_FOCUS } from '../events/focus-events.js';
import { EVT_PAINT } from '../events/paint-events.js';
import { isFocusVisible } from '../input/focus/focus.js';
import { drawBox } from '../theme/drawing.js';
import { escapeMnemonics, parseLabel, type ParsedLabel } from '../theme/mnemonics.js';
import { theme } from '../theme/theme.js';
import { NODE } from '../tree/node.js';
import { takesOptions } from '../tree/option-names.js';
import { throwsOnceDestroyed } from '../tree/tombstone.js';
import type { Validator } from '../validation/validator.js';
import { Window, type WindowKind, type WindowOptions } from '../window/window.js';
import { LabelLinks } from './markup/links.js';
import { MarkupLabel, type MarkupPlace } from './markup/markup-label.js';
import { parseMarkup } from './markup/parse.js';

const FOCUS_CHANGE = new EventType('FOCUS_CHANGE', [EVT_SET_FOCUS, EVT_KILL_FOCUS]);

/** What every control's constructor takes. */
export interface ControlOptions extends WindowOptions {
  /** Checks the control's contents, and binds them to the program's data. */
  readonly validator?: Validator;
}

/** The base of all controls: a window with a label, whose parent shows through it. In a label, `&` marks a mnemonic. */
export class Control extends Window {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'validator');
  }

  #parsed: { readonly source: string; readonly label: ParsedLabel } | null = null;
  #markup: MarkupLabel | null = null;
  #links: LabelLinks | null = null;

  constructor(parent: Window, options?: ControlOptions);
  /** @internal */
  constructor(parent: Window, options: ControlOptions | undefined, kind: WindowKind);
  constructor(parent: Window, options?: ControlOptions, kind?: WindowKind) {
    super(parent, options, { name: 'control', ...kind });
    this.bind(EVT_PAINT, ({ dc }) => this.paintControl(dc));
    this.bind(FOCUS_CHANGE, (event) => {
      this.refresh();
      event.skip();
    });
  }

  /** The label without its `&` marks. */
  getLabelText(): string {
    return this.parsedLabel.text;
  }

  /** Sets a label that shows as it is, with any `&` in it. */
  setLabelText(text: string): void {
    this.setLabel(escapeMnemonics(toText('setLabelText', 'the text', text)));
  }

  /** Sets the label, and drops any markup. Call the parent's `layout` if the control should change its size. */
  override setLabel(label: string): void {
    if (label !== this[NODE].label || this.#markup) this.#showLabel(label, null);
    this[NODE].labelWords = null;
  }

  /**
   * Sets a label with tags such as `<b>`, `<span>` and `<a href>`; `getLabel` then gives it without them. Static texts,
   * buttons, check boxes and radio buttons draw the styles, and other controls the plain text. Returns true. Malformed
   * markup changes nothing, and throws a `SyntaxError` whose `position` is the offset of the fault.
   */
  setLabelMarkup(markup: string): boolean {
    if (toText('setLabelMarkup', 'the markup', markup) === this.#markup?.content.source) return true;
    const content = parseMarkup(markup);
    this.#showLabel(content.label, new MarkupLabel(this, content));
    return true;
  }

  /** Takes the focus. Shift+Tab comes to the last of the label's links. */
  override setFocusFromKbd(): void {
    this.#links?.enter();
    super.setFocusFromKbd();
  }

  /** Sends a command as if the user had given it. */
  command(event: CommandEvent): void {
    this.handleWindowEvent(toInstance('command', event, CommandEvent));
  }

  /** True, except in controls that have a face or a field of their own. */
  override shouldInheritColours(): boolean {
    return true;
  }

  /** True until the control is given a background colour. */
  override hasTransparentBackground(): boolean {
    return this[NODE].attributes.background === null || super.hasTransparentBackground();
  }

  /** @internal The label's text and mnemonic. */
  get parsedLabel(): ParsedLabel {
    const source = this[NODE].label;
    if (this.#parsed?.source !== source) this.#parsed = { source, label: parseLabel(source) };
    return this.#parsed.label;
  }

  /** @internal The label's markup, if it has any. */
  get markup(): MarkupLabel | null {
    return this.#markup;
  }

  /** @internal What operates the label's links, once there have been some. */
  get links(): LabelLinks | null {
    return this.#links;
  }

  /** @internal Whether links in the label work, and whether Tab stops at the control itself before them. */
  get linkStops(): 'none' | 'links' | 'self-and-links' {
    return 'none';
  }

  /** @internal Where the markup is drawn, in a control whose links work. */
  get markupPlace(): MarkupPlace | null {
    return null;
  }

  /** @internal The label or its markup has changed. */
  protected labelChanged(): void {
    this.invalidateBestSize();
    this.refresh();
  }

  /** @internal What pressing the label's mnemonic does. */
  activateMnemonic(): void {
    this.setFocusFromKbd();
  }

  /** @internal Ends a toolkit control's constructor, once it can be measured. */
  protected finishCreating(options: ControlOptions | undefined): void {
    this.setInitialSize(options?.size);
    if (options?.validator) this.setValidator(options.validator);
  }

  /** @internal Draws the control. The context has its font and colours. */
  protected paintControl(_dc: DC): void {
    // A program's own control binds EVT_PAINT.
  }

  /** @internal The colour for text now, which is greyed while the control is disabled. */
  protected get inkColour(): Colour {
    return this[NODE].isEnabled ? this.getForegroundColour() : theme().colours.disabledText;
  }

  /** @internal Whether the control has the focus, and the user is using the keyboard. */
  protected get showsFocusRing(): boolean {
    return isFocusVisible() && this.hasFocus() && !this.#links?.current;
  }

  /** @internal Draws the focus ring just inside a rectangle, if it is to show. */
  protected paintFocusRing(
    dc: DC,
    rect: Rect = rectOfSize(this.getClientSize()),
    radius = theme().metrics.radius,
  ): void {
    const { colours, metrics } = theme();
    if (this.showsFocusRing) drawBox(dc, rect, radius, null, colours.focusRing, metrics.focusRingWidth);
  }

  /** @internal Sends a command from this control. Returns whether it was handled; the control may be destroyed then. */
  protected sendCommand(type: EventType<CommandEvent>, value = 0, text = ''): boolean {
    const event = new CommandEvent(type);
    event.setInt(value);
    event.setString(text);
    return this[NODE].send(event);
  }

  #showLabel(label: string, markup: MarkupLabel | null): void {
    super.setLabel(label);
    this.#markup = markup;
    if (markup?.links.length) this.#links ??= new LabelLinks(this);
    this.labelChanged();
    if (!this[NODE].isDying) this.#links?.follow();
  }
}
