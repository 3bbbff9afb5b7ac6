import { rectOfSize, type Point, type Size } from '../../../render/geometry.js';
import type { Colour, DC, Font } from '../../../render/index.js';
import { fontMetrics, measureText } from '../../../render/text/measure.js';
import { badArgument, toFlags, toInstance, toInteger, toPoint, toSize, toText } from '../../base/arguments.js';
import { Signal } from '../../base/signal.js';
import { EventType } from '../../events/event-type.js';
import { EVT_KILL_FOCUS, EVT_SET_FOCUS } from '../../events/focus-events.js';
import { EVT_CHAR, KeyEvent } from '../../events/key-events.js';
import { EVT_CONTEXT_MENU } from '../../events/pointer-events.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { CURSOR_IBEAM } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { endComposition } from '../../input/text/input-method.js';
import { textClientChanged, textClients, type InputPurpose } from '../../input/text/text-client.js';
import { VSCROLL } from '../../scrolling/styles.js';
import { drawBox } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import type { VisualAttributes } from '../../tree/attributes.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { borderWidth } from '../../tree/painting/borders.js';
import { BORDER_MASK, BORDER_THEME, WANTS_CHARS } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { drawFieldFace } from '../parts/faces.js';
import { showContextMenu } from './context-menu.js';
import { PLAIN_FORM, readTextFile, writeTextFile } from './files.js';
import type { TextEdit } from './history.js';
import { InputClient, PURPOSES } from './input-client.js';
import { TextKeys } from './keys.js';
import { TextPainter } from './paint.js';
import { MASK } from './paragraph.js';
import { TextPointer } from './pointer.js';
import { combined, PLAIN } from './style-runs.js';
import { TE_DONTWRAP, TE_MULTILINE, TE_NOHIDESEL, TE_PASSWORD, TE_PROCESS_TAB, TE_READONLY } from './styles.js';
import { TextAttr } from './text-attr.js';
import { TextEntry } from './text-entry.js';

/** What a `TextCtrl`'s constructor takes. */
export interface TextCtrlOptions extends ControlOptions {
  readonly value?: string;
  /** Shows while the control is empty. */
  readonly hint?: string;
}

/** @internal Any control's text changed. For a password, the edit holds dots. */
export const textEdited = new Signal<[control: TextCtrl, edit: TextEdit]>();
/** @internal Any control's caret or selection moved. */
export const textCaretMoved = new Signal<[control: TextCtrl]>();

const FOCUS_CHANGE = new EventType('TEXT_FOCUS_CHANGE', [EVT_SET_FOCUS, EVT_KILL_FOCUS]);
/** The best size, in average characters and in lines. */
const BEST_COLUMNS = 16;
const BEST_LINES = 4;
let iBeam: Cursor | undefined;

/** The style with the bits that others imply. */
function completeStyle(given: number): number {
  const border = given & BORDER_MASK;
  let style = given & TE_PROCESS_TAB ? given | WANTS_CHARS : given;
  if (!(style & TE_MULTILINE)) return border === BORDER_THEME ? style & ~BORDER_MASK : style;
  if (style & TE_DONTWRAP) style |= VSCROLL;
  return border === 0 ? style | BORDER_THEME : style;
}

/**
 * A field in which the user edits text, of one line or many. Positions are UTF-16 offsets into its value. One
 * inside a surrogate pair moves to the pair's start; -1, or one past the text, is the end. Every newline is stored as
 * `\n`, or in a single line as a space.
 */
export class TextCtrl extends TextEntry {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value', 'hint');
  }

  readonly #client: InputClient;
  #isInvalid = false;
  #file = { path: '', form: PLAIN_FORM };
  #fileError: Error | null = null;

  constructor(parent: Window, options?: TextCtrlOptions);
  /** @internal */
  constructor(parent: Window, options: TextCtrlOptions | undefined, kind: WindowKind);
  constructor(parent: Window, options?: TextCtrlOptions, kind?: WindowKind) {
    const value = toText('new TextCtrl', 'value', options?.value ?? '');
    const hint = toText('new TextCtrl', 'hint', options?.hint ?? '');
    super(parent, options, { name: 'text', ...kind });
    const { editor } = this;
    const { node, model, view } = editor;
    node.attributes.isField = this.hasFlag(TE_MULTILINE);
    if (node.attributes.isField) node.attributes.fieldMark = (): Colour | null => this.#mark;
    if (node.attributes.isField || completeStyle(node.style) !== node.style)
      super.setWindowStyleFlag(completeStyle(node.style));
    this.setHint(hint);
    if (value !== '') model.reset(value);
    this.setCursor((iBeam ??= new Cursor(CURSOR_IBEAM)));
    textClients.set(node, (this.#client = new InputClient(editor)));
    new TextKeys(editor);
    new TextPointer(editor);
    model.edited.on(({ offset, removed, inserted }) => {
      const shown = (text: string): string => (model.isSecret ? MASK.repeat(text.length) : text);
      textEdited.emit(this, { offset, removed: shown(removed), inserted: shown(inserted) });
    });
    model.moved.on(() => textCaretMoved.emit(this));
    this.bind(EVT_CONTEXT_MENU, (event) => showContextMenu(editor, event));
    this.bind(EVT_SYS_COLOUR_CHANGED, (event) => {
      view.restyle();
      event.skip();
    });
    this.bind(FOCUS_CHANGE, (event) => {
      view.placeCaret();
      model.history.closeGroup();
      event.skip();
    });
    this.finishCreating(options);
    if (model.isMultiline) view.sync();
  }

  /** The theme's font and text colour, on the background of views. */
  static override getClassDefaultAttributes(variant?: number): VisualAttributes {
    const { font, colFg } = super.getClassDefaultAttributes(variant);
    return { font, colFg, colBg: theme().colours.view };
  }

  /** Whether the style has `TE_MULTILINE`. */
  isMultiLine(): boolean {
    return this.editor.model.isMultiline;
  }

  /** Whether the style lacks `TE_MULTILINE`. */
  isSingleLine(): boolean {
    return !this.isMultiLine();
  }

  /** How many lines the value has, however they wrap: at least 1. */
  getNumberOfLines(): number {
    return this.editor.model.buffer.lineCount;
  }

  /** A line without its newline; '' if there is no such line. */
  getLineText(line: number): string {
    return this.#line('getLineText', line)?.text ?? '';
  }

  /** A line's length without its newline; -1 if there is no such line. */
  getLineLength(line: number): number {
    return this.#line('getLineLength', line)?.text.length ?? -1;
  }

  /** The column and line of a position; null if there is no such position. */
  positionToXY(position: number): Point | null {
    const { buffer } = this.editor.model;
    const whole = toInteger('positionToXY', 'the position', position);
    if (whole < 0 || whole > buffer.length) return null;
    const { index, start } = buffer.lineAt(whole);
    return { x: buffer.snap(whole) - start, y: index };
  }

  /** The position at a column and line; -1 if there is none. */
  xyToPosition(x: number, y: number): number {
    const column = toInteger('xyToPosition', 'x', x);
    const line = this.#line('xyToPosition', y);
    return line && column >= 0 && column <= line.text.length ? this.editor.model.buffer.snap(line.start + column) : -1;
  }

  /** The top of the caret at a position, in client coordinates. Far outside the view, its y is an estimate. */
  positionToCoords(position: number): Point {
    const { x, y } = this.editor.view.rectAt({
      position: this.toPosition('positionToCoords', position),
      clings: false,
    });
    return { x, y };
  }

  /** The position nearest to a client point, with its column and line. `result` is one of `TE_HT_*`. */
  override hitTest(point: Point): { result: number; position: number; column: number; line: number } {
    const { result, position } = this.editor.view.placeAt(toPoint('hitTest', point));
    const { index, start } = this.editor.model.buffer.lineAt(position);
    return { result, position, column: position - start, line: index };
  }

  /**
   * Gives the text between two positions what `style` sets, and leaves its other attributes; null takes all of them
   * away. That is no edit: it sends no event and is not undone. Returns false, and does nothing, in a single line.
   */
  setStyle(from: number, to: number, style: TextAttr | null): boolean {
    const { model, view } = this.editor;
    const range = this.toRange('setStyle', from, to);
    const added = style === null ? null : toInstance('setStyle', style, TextAttr).state;
    if (!model.isMultiline) return false;
    if (model.useStyles().change(range.from, range.to, (old) => (added ? combined(old, added) : PLAIN)))
      view.followStyles(range.from, range.to, style?.hasFont() ?? true);
    return true;
  }

  /** What has been set on the character at a position; null if there is no such position. */
  getStyle(position: number): TextAttr | null {
    const { buffer, styles } = this.editor.model;
    const whole = toInteger('getStyle', 'the position', position);
    return whole < 0 || whole > buffer.length ? null : TextAttr.of(styles?.at(whole) ?? PLAIN);
  }

  /**
   * Adds what `style` sets to the style of all new text, whether the program or the user enters it. Null, or a style
   * that sets nothing, ends that: new text then takes what the characters on both sides of it share. Returns false, and
   * does nothing, in a single line.
   */
  setDefaultStyle(style: TextAttr | null): boolean {
    const { model, view } = this.editor;
    const added = style === null || toInstance('setDefaultStyle', style, TextAttr).isDefault() ? null : style.state;
    if (!model.isMultiline) return false;
    const styles = model.useStyles();
    styles.defaultStyle = added ? combined(styles.defaultStyle, added) : PLAIN;
    view.setPreedit(view.preedit);
    return true;
  }

  /** A copy of the style of new text. */
  getDefaultStyle(): TextAttr {
    return TextAttr.of(this.editor.model.styles?.defaultStyle ?? PLAIN);
  }

  /** Scrolls as little as shows a position. The caret stays where it is. */
  showPosition(position: number): void {
    this.editor.view.reveal(this.toPosition('showPosition', position));
  }

  /**
   * Whether the user has changed the text since it was set, loaded or saved. `cut`, `paste`, `undo` and `redo` count
   * too.
   */
  isModified(): boolean {
    return this.editor.isModified;
  }

  /** Sets what `isModified` says. */
  setModified(modified: boolean): void {
    this.editor.isModified = Boolean(modified);
  }

  /** The same as `setModified(true)`. */
  markDirty(): void {
    this.setModified(true);
  }

  /** The same as `setModified(false)`. */
  discardEdits(): void {
    this.setModified(false);
  }

  /** Sets the value to a UTF-8 file's text. On failure it returns false and changes nothing; see `getFileError`. */
  loadFile(path: string): boolean {
    toText('loadFile', 'the path', path);
    const file = this.#tryFile(() => readTextFile(path));
    if (!file) return false;
    this.#file = { path, form: file.form };
    this.setValue(file.text);
    return true;
  }

  /**
   * Saves the text, by default to the last file loaded or saved. On failure it returns false and the old file stays. It
   * writes the loaded file's byte order mark, and its first kind of newline throughout. A complete new file is renamed
   * over the old: permissions and symbolic links stay, hard links part, and the folder must be writable.
   */
  saveFile(path = ''): boolean {
    const target = toText('saveFile', 'the path', path) || this.#file.path;
    if (target === '') throw badArgument('saveFile', 'a path, since no file was loaded or saved yet', path);
    const { form } = this.#file;
    this.#tryFile(() => writeTextFile(target, this.getValue(), form));
    if (this.#fileError) return false;
    this.#file = { path: target, form };
    this.discardEdits();
    return true;
  }

  /** Why the last `loadFile` or `saveFile` failed; null if it did not. */
  getFileError(): Error | null {
    return this.#fileError;
  }

  /** Acts as if the key had been typed, through `EVT_CHAR`. Returns whether it was handled. */
  emulateKeyPress(event: KeyEvent): boolean {
    const keyCode = toInstance('emulateKeyPress', event, KeyEvent).getKeyCode();
    const key = { keyCode, unicodeKey: event.getUnicodeKey(), text: event.getText(), modifiers: event.getModifiers() };
    return this[NODE].send(new KeyEvent(EVT_CHAR, key));
  }

  /** Tells on-screen keyboards and input methods what the field is for. With `TE_PASSWORD` it is always 'password'. */
  setInputPurpose(purpose: InputPurpose): void {
    if (!PURPOSES.includes(purpose)) throw badArgument('setInputPurpose', `one of ${PURPOSES.join(', ')}`, purpose);
    this.#client.chosenPurpose = purpose;
    textClientChanged(this[NODE]);
  }

  /** What on-screen keyboards are told the field is for. */
  getInputPurpose(): InputPurpose {
    return this.#client.purpose;
  }

  /** The control's size for text of a size. A height of -1 means the usual number of lines. */
  getSizeFromTextSize(size: Size): Size;
  getSizeFromTextSize(width: number, height?: number): Size;
  getSizeFromTextSize(first: Size | number, height = -1): Size {
    const text = toSize('getSizeFromTextSize', first, height);
    const { model, view, node } = this.editor;
    const { metrics, scrollbar } = theme();
    const border = 2 * borderWidth(node);
    const line = fontMetrics(this.sharedFont).height;
    const width = text.width + 1 + 2 * view.padding.x + border;
    if (model.isMultiline) {
      const rows = text.height < 0 ? BEST_LINES * line : text.height;
      return { width: width + scrollbar.width, height: rows + 2 * view.padding.y + border };
    }
    const tall = Math.max(line, text.height);
    return {
      width,
      height: view.hasFace ? Math.max(metrics.controlHeight, tall + metrics.padding) : tall + 4 + border,
    };
  }

  /** The control's size for showing a text whole. */
  getSizeFromText(text: string): Size {
    return this.getSizeFromTextSize(measureText(toText('getSizeFromText', 'the text', text), this.sharedFont));
  }

  /** Room for a few words, whatever the value. */
  override doGetBestSize(): Size {
    return this.getSizeFromTextSize(BEST_COLUMNS * fontMetrics(this.sharedFont).averageCharWidth);
  }

  /** Changes the style. All but `TE_MULTILINE` can change, so a program can show a password or switch wrapping. */
  override setWindowStyleFlag(style: number): void {
    const { model, view, node } = this.editor;
    if ((toFlags('setWindowStyleFlag', style) ^ node.style) & TE_MULTILINE) {
      throw badArgument('setWindowStyleFlag', 'a style with TE_MULTILINE as it was created', style);
    }
    // A read-only field could no longer take what is being composed.
    if (view.preedit && style & TE_READONLY) endComposition();
    if (node.isDying) return;
    model.isSecret = (style & TE_PASSWORD) !== 0;
    if (model.isSecret) model.history.clear();
    super.setWindowStyleFlag(completeStyle(node.style & TE_PROCESS_TAB ? style & ~WANTS_CHARS : style));
    if (!node.isDying) view.restyle();
  }

  /** Sets the font of all the text. */
  override setFont(font: Font | null): boolean {
    const isChanged = super.setFont(font);
    // A window takes its parent's font before its own constructor runs.
    if (#client in this) this.editor.view.restyle();
    return isChanged;
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    if (#client in this) this.editor.view.restyle();
  }

  /** Takes the focus, and selects all of a single line. */
  override setFocusFromKbd(): void {
    super.setFocusFromKbd();
    if (!this[NODE].isDying && this.isSingleLine()) this.selectAll();
  }

  /** False: the field has colours of its own. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** True for a rounded field, and for one inside another control. */
  override hasTransparentBackground(): boolean {
    const { style, isPart } = this[NODE];
    return !(style & TE_MULTILINE) && (isPart || !(style & BORDER_MASK));
  }

  /** @internal Says that the control which this is a part of reads the text as a number. */
  holdNumbers(): void {
    this.#client.readsNumber = true;
  }

  /** @internal Whether a validator has marked the text as wrong. */
  get isInvalid(): boolean {
    return this.#isInvalid;
  }

  /** @internal Marks the text as wrong, or no longer. */
  setInvalid(isInvalid: boolean): void {
    if (isInvalid === this.#isInvalid) return;
    const node = this[NODE];
    this.#isInvalid = this.editor.view.hasFixedDrawing = isInvalid;
    (node.isPart && node.parent ? node.parent.window : this).refresh();
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { model, view, node } = this.editor;
    const { isEnabled, attributes, isPart } = node;
    view.sync();
    const rect = rectOfSize(this.getClientSize());
    const isFocused = this.hasFocus();
    const colour = attributes.background?.value ?? null;
    if (view.hasFace)
      drawFieldFace(dc, rect, { isFocused, isEnabled, isInvalid: this.#isInvalid, colour, box: attributes.box });
    else if (!isPart && (!isEnabled || this.#isInvalid)) {
      const { window, error } = theme().colours;
      drawBox(dc, rect, 0, isEnabled || colour ? null : window, this.#isInvalid ? error : null);
    }
    const selection = isFocused ? 'active' : model.isMultiline || this.hasFlag(TE_NOHIDESEL) ? 'inactive' : 'hidden';
    new TextPainter(dc, model, view, {
      ink: this.inkColour,
      hasColours: isEnabled,
      selection,
      hint: this.getHint(),
    }).paint(this.getUpdateRegion());
  }

  #line(call: string, line: number): { start: number; text: string } | null {
    const { buffer } = this.editor.model;
    const index = toInteger(call, 'the line', line);
    return index >= 0 && index < buffer.lineCount ? buffer.line(index) : null;
  }

  #tryFile<T>(use: () => T): T | null {
    this.#fileError = null;
    try {
      return use();
    } catch (error) {
      this.#fileError = error as Error;
      return null;
    }
  }

  get #mark(): Colour | null {
    const { error, focusRing } = theme().colours;
    return this.#isInvalid ? error : this.hasFocus() ? focusRing : null;
  }
}
