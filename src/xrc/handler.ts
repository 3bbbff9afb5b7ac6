import type { XrcContext } from './context.js';

/** Flags by the names that files use, such as `wxBU_LEFT`. One that has no effect here is listed as 0. */
export type XrcStyles = Readonly<Record<string, number>>;

/** Builds the objects of one XRC class. */
export interface XrcHandler {
  /** The `class` attribute that it answers to. */
  readonly className: string;
  /** The class's own style flags. Those of every window are always known. */
  readonly styles?: XrcStyles;
  /**
   * Properties that are accepted without a warning, although `create` does not read them. Any other unread one is
   * reported as unknown.
   */
  readonly ignored?: readonly string[];
  /** Builds the object. A window that it returns gets the common properties, if `createWindow` did not make it. */
  create(context: XrcContext): unknown;
}

/** Something in a file that was skipped or replaced. */
export interface XrcWarning {
  /** The file's path, or the name given to `parse`. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** What was wrong, and what was done instead. */
  readonly message: string;
}
