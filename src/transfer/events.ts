import { ORIGIN, type Point } from '../../render/geometry.js';
import { toPoint, toText } from '../base/arguments.js';
import { EventType } from '../events/event-type.js';
import { Event } from '../events/event.js';

/** Files were dropped on a window that called `dragAcceptFiles(true)`. */
export class DropFilesEvent extends Event {
  readonly #files: readonly string[];
  readonly #position: Point;

  constructor(type: EventType = EVT_DROP_FILES, files: readonly string[] = [], position: Point = ORIGIN) {
    super(type);
    this.#files = files.map((file) => toText('new DropFilesEvent', 'a file', file));
    this.#position = toPoint('new DropFilesEvent', position);
  }

  /** The absolute paths. */
  getFiles(): string[] {
    return [...this.#files];
  }

  /** How many files there are. */
  getNumberOfFiles(): number {
    return this.#files.length;
  }

  /** Where they were dropped, in the window's client coordinates. */
  getPosition(): Point {
    return this.#position;
  }
}

/** What a paste would give may have changed. */
export class ClipboardEvent extends Event {
  readonly #isPrimary: boolean;

  constructor(type: EventType = EVT_CLIPBOARD_CHANGED, isPrimary = false) {
    super(type);
    this.#isPrimary = isPrimary;
  }

  /** Whether it is about the primary selection. */
  isPrimarySelection(): boolean {
    return this.#isPrimary;
  }
}

/** Files were dropped on the window. */
export const EVT_DROP_FILES = new EventType<DropFilesEvent>('EVT_DROP_FILES');
/** Sent to the `Clipboard`, and then the application, when a selection may have changed. */
export const EVT_CLIPBOARD_CHANGED = new EventType<ClipboardEvent>('EVT_CLIPBOARD_CHANGED');
