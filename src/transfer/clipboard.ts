import { realTime } from '../../ffi/event-loop.js';
import { toInstance, toText } from '../base/arguments.js';
import { EvtHandler } from '../events/evt-handler.js';
import type { Platform } from '../platform/platform.js';
import type { DataDevices } from '../platform/transfer/data-devices.js';
import { runtime } from '../runtime/runtime.js';
import { bestType, mimeTypesOf, type DataFormatLike } from './data-format.js';
import { DataObject, fromWire, matchesOf, payloadOf } from './data-object.js';
import { TextDataObject } from './standard-objects.js';

/** The most milliseconds that a paste waits for news from a stalled compositor. */
const CATCH_UP_TIME = 500;

/**
 * The clipboard, and the primary selection that the middle button pastes. What it offers also lists an empty type,
 * `application/x-wayframe-owner-…`, by which the program knows its own.
 */
export class Clipboard extends EvtHandler {
  static readonly #instance = new Clipboard();
  #isOpened = false;
  #usesPrimary = false;

  private constructor() {
    super();
  }

  /** The one clipboard. */
  static get(): Clipboard {
    return Clipboard.#instance;
  }

  /** Always succeeds. No other call needs it. */
  open(): boolean {
    return (this.#isOpened = true);
  }

  /** Undoes `open`. */
  close(): void {
    this.#isOpened = false;
  }

  /** Whether `open` was called last, and not `close`. */
  isOpened(): boolean {
    return this.#isOpened;
  }

  /** Returns false: on Wayland only a clipboard manager keeps data after its program ends. */
  flush(): boolean {
    return false;
  }

  /** Sets whether later calls work on the primary selection. */
  usePrimarySelection(primary = true): void {
    this.#usesPrimary = Boolean(primary);
  }

  /** Whether calls work on the primary selection. */
  isUsingPrimarySelection(): boolean {
    return this.#usesPrimary;
  }

  /** Replaces the content with a copy of the object's data. */
  setData(data: DataObject): boolean {
    this.#selection.set(payloadOf('Clipboard.setData', data));
    return true;
  }

  /** Adds the object's formats to what this program has put there. Another program's content is replaced. */
  addData(data: DataObject): boolean {
    const selection = this.#selection;
    selection.set(new Map([...(selection.own ?? []), ...payloadOf('Clipboard.addData', data)]));
    return true;
  }

  /** Empties it. */
  clear(): void {
    this.#selection.set(new Map());
  }

  /** Whether the content, as last heard of, has the format. */
  isSupported(format: DataFormatLike): boolean {
    const offered = this.#selection.content?.types ?? [];
    return bestType(mimeTypesOf('Clipboard.isSupported', format), offered) !== undefined;
  }

  /** Fills the object. Resolves to false if there is nothing that it takes, and may reject with a `TransferError`. */
  async getData(data: DataObject): Promise<boolean> {
    toInstance('Clipboard.getData', data, DataObject);
    const selection = this.#selection;
    await catchUp(runtime().platform);
    const tried = new Set<string>();
    for (;;) {
      // Looked up each time, since the offer may have been replaced during a read.
      const { content } = selection;
      const match = matchesOf(data, content?.types ?? []).find(({ type }) => !tried.has(type));
      if (!content || !match) return false;
      const bytes = await content.read(match.type);
      if (!bytes) continue;
      tried.add(match.type);
      if (data.setData(match.format, fromWire(match, bytes))) return true;
    }
  }

  /** Replaces the content with text. */
  setText(text: string): void {
    this.setData(new TextDataObject(toText('Clipboard.setText', 'text', text)));
  }

  /** The content as text, or null if it has none. */
  async getText(): Promise<string | null> {
    const data = new TextDataObject();
    return (await this.getData(data)) ? data.getText() : null;
  }

  get #selection(): DataDevices['clipboard' | 'primary'] {
    return runtime().platform.data[this.#usesPrimary ? 'primary' : 'clipboard'];
  }
}

/** Takes in a change of owner that is still on its way to us. */
function catchUp(platform: Platform): Promise<void> {
  return new Promise((resolve) => {
    const timer = realTime.setTimeout(resolve, CATCH_UP_TIME);
    void platform.roundtrip().then(() => resolve(realTime.clearTimeout(timer)));
  });
}

/** The one clipboard. */
export const TheClipboard: Clipboard = Clipboard.get();
