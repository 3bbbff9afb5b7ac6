import { badArgument, toInstance } from '../base/arguments.js';
import type { DataFormat } from './data-format.js';
import { DataObject } from './data-object.js';
import { DragNone, isDragResultOk, type DragResult } from './drag-result.js';
import { FileDataObject, TextDataObject } from './standard-objects.js';

/** Takes drops for a window. Subclass it, or assign to its hooks. Positions are client coordinates. */
export class DropTarget {
  /** @internal The dropped data, while `onData` runs. */
  dropped: { readonly format: DataFormat; readonly bytes: Uint8Array } | null = null;
  #data: DataObject | null = null;
  #defaultAction: DragResult = DragNone;

  constructor(data: DataObject | null = null) {
    if (data !== null) this.#data = toInstance('new DropTarget', data, DataObject);
  }

  /** The object that names the formats which it takes, and gets the data. */
  getDataObject(): DataObject | null {
    return this.#data;
  }

  /** Sets the data object. */
  setDataObject(data: DataObject): void {
    this.#data = toInstance('setDataObject', data, DataObject);
  }

  /** The action that it prefers; `DragNone` leaves that to the source. */
  getDefaultAction(): DragResult {
    return this.#defaultAction;
  }

  /** Sets the action that it prefers, where the source allows it. */
  setDefaultAction(action: DragResult): void {
    if (action !== DragNone && !isDragResultOk(action)) {
      throw badArgument('setDefaultAction', 'DragCopy, DragMove or DragNone', action);
    }
    this.#defaultAction = action;
  }

  /** Within `onData`, fills the data object. Returns whether the data was usable. */
  getData(): boolean {
    return (this.dropped && this.#data?.setData(this.dropped.format, this.dropped.bytes)) ?? false;
  }

  /** A drag with a matching format came in. Returns what a drop would do. */
  onEnter(x: number, y: number, suggested: DragResult): DragResult {
    return this.onDragOver(x, y, suggested);
  }

  /** The drag moved. Returns what a drop would do. */
  onDragOver(_x: number, _y: number, suggested: DragResult): DragResult {
    return suggested;
  }

  /** The drag went away, or its data could not be read. */
  onLeave(): void {}

  /** The user let go. Returns whether to fetch the data. */
  onDrop(_x: number, _y: number): boolean {
    return true;
  }

  /** The data has come: call `getData()`. Returns `action` to take it, or `DragNone`. */
  onData(_x: number, _y: number, action: DragResult): DragResult | Promise<DragResult> {
    return this.getData() ? action : DragNone;
  }
}

/** Takes dropped text. */
export class TextDropTarget extends DropTarget {
  constructor() {
    super(new TextDataObject());
  }

  /** Gets the text. Returns whether it was taken. */
  onDropText(_x: number, _y: number, _text: string): boolean | Promise<boolean> {
    return false;
  }

  /** Calls `onDropText`. */
  override async onData(x: number, y: number, action: DragResult): Promise<DragResult> {
    const data = toInstance('TextDropTarget', this.getDataObject(), TextDataObject);
    return this.getData() && (await this.onDropText(x, y, data.getText())) ? action : DragNone;
  }
}

/** Takes dropped files. */
export class FileDropTarget extends DropTarget {
  constructor() {
    super(new FileDataObject());
  }

  /** Gets one or more absolute paths. Returns whether they were taken. */
  onDropFiles(_x: number, _y: number, _filenames: string[]): boolean | Promise<boolean> {
    return false;
  }

  /** Calls `onDropFiles`. */
  override async onData(x: number, y: number, action: DragResult): Promise<DragResult> {
    const data = toInstance('FileDropTarget', this.getDataObject(), FileDataObject);
    return this.getData() && (await this.onDropFiles(x, y, data.getFilenames())) ? action : DragNone;
  }
}
