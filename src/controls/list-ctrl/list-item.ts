import { Colour, Font, type ColourLike } from '../../../render/index.js';
import { toFlags, toInstance, toInteger, toText } from '../../base/arguments.js';
import * as styles from './styles.js';

/** The colours and font of an item. What is null comes from the list. */
export class ItemAttr {
  #text: Colour | null = null;
  #background: Colour | null = null;
  #font: Font | null = null;

  constructor(text: ColourLike | null = null, background: ColourLike | null = null, font: Font | null = null) {
    this.setTextColour(text);
    this.setBackgroundColour(background);
    this.setFont(font);
  }

  /** The colour of the text, or null. */
  getTextColour(): Colour | null {
    return this.#text;
  }

  /** Sets the colour of the text. */
  setTextColour(colour: ColourLike | null): void {
    this.#text = colour === null ? null : Colour.from(colour);
  }

  /** Whether the colour of the text is set. */
  hasTextColour(): boolean {
    return this.#text !== null;
  }

  /** The colour behind the row, or null. */
  getBackgroundColour(): Colour | null {
    return this.#background;
  }

  /** Sets the colour behind the row. */
  setBackgroundColour(colour: ColourLike | null): void {
    this.#background = colour === null ? null : Colour.from(colour);
  }

  /** Whether the colour behind the row is set. */
  hasBackgroundColour(): boolean {
    return this.#background !== null;
  }

  /** The font, or null. */
  getFont(): Font | null {
    return this.#font;
  }

  /** Sets the font. */
  setFont(font: Font | null): void {
    this.#font = font === null ? null : toInstance('setFont', font, Font).frozen();
  }

  /** Whether the font is set. */
  hasFont(): boolean {
    return this.#font !== null;
  }
}

/** Describes an item, a cell or a column. Each setter marks its field in the mask, and a list takes only those. */
export class ListItem extends ItemAttr {
  #id = -1;
  #column = 0;
  #text = '';
  #image = -1;
  #data: unknown = null;
  #state = 0;
  #stateMask = styles.LIST_STATE_FOCUSED | styles.LIST_STATE_SELECTED;
  #width = -1;
  #align = styles.LIST_FORMAT_LEFT;
  #mask = 0;

  /** The item's index. */
  getId(): number {
    return this.#id;
  }

  /** Sets the item's index. */
  setId(id: number): void {
    this.#id = toInteger('setId', 'the id', id);
  }

  /** The cell's column. */
  getColumn(): number {
    return this.#column;
  }

  /** Sets the cell's column. */
  setColumn(column: number): void {
    this.#column = toInteger('setColumn', 'the column', column);
  }

  /** The text. */
  getText(): string {
    return this.#text;
  }

  /** Sets the text. */
  setText(text: string): void {
    this.#text = toText('setText', 'the text', text);
    this.#mask |= styles.LIST_MASK_TEXT;
  }

  /** The index of the image, or -1 for none. */
  getImage(): number {
    return this.#image;
  }

  /** Sets the index of the image, or -1 for none. */
  setImage(image: number): void {
    this.#image = toInteger('setImage', 'the image', image);
    this.#mask |= styles.LIST_MASK_IMAGE;
  }

  /** The program's own value. */
  getData(): unknown {
    return this.#data;
  }

  /** Sets the program's own value. */
  setData(data: unknown): void {
    this.#data = data;
    this.#mask |= styles.LIST_MASK_DATA;
  }

  /** The `LIST_STATE_*` flags. */
  getState(): number {
    return this.#state;
  }

  /** Sets the `LIST_STATE_*` flags. */
  setState(state: number): void {
    this.#state = toFlags('setState', state);
    this.#mask |= styles.LIST_MASK_STATE;
  }

  /** Which state flags count. */
  getStateMask(): number {
    return this.#stateMask;
  }

  /** Sets which state flags count. */
  setStateMask(stateMask: number): void {
    this.#stateMask = toFlags('setStateMask', stateMask);
  }

  /** A column's width. */
  getWidth(): number {
    return this.#width;
  }

  /** Sets a column's width. */
  setWidth(width: number): void {
    this.#width = toInteger('setWidth', 'the width', width);
    this.#mask |= styles.LIST_MASK_WIDTH;
  }

  /** A column's `LIST_FORMAT_*`. */
  getAlign(): number {
    return this.#align;
  }

  /** Sets a column's `LIST_FORMAT_*`. */
  setAlign(align: number): void {
    this.#align = toInteger('setAlign', 'the align', align);
    this.#mask |= styles.LIST_MASK_FORMAT;
  }

  /** The `LIST_MASK_*` flags of the fields that count. */
  getMask(): number {
    return this.#mask;
  }

  /** Sets the `LIST_MASK_*` flags of the fields that count. */
  setMask(mask: number): void {
    this.#mask = toFlags('setMask', mask);
  }
}
