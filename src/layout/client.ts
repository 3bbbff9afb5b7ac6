import type { Size } from '../../render/geometry.js';
import { badArgument } from '../base/arguments.js';
import type { Window } from '../window/window.js';
import type { Flow, Question } from './flow.js';
import type { SizerItem } from './sizer-item.js';

/** The key of a window's `LayoutClient`. */
export const LAYOUT = Symbol('layout');

/** What sizers need from a window beyond its public members. */
export interface LayoutClient {
  readonly window: Window;
  /** The item that holds the window. */
  item: SizerItem | null;
  readonly isAlive: boolean;
  /** Whether `informFirstDirection` may change the window's size. */
  readonly adapts: boolean;
  /** Its sizes as a sizer sees them, if its height depends on its width. */
  readonly flow: Flow | null;
  /** What `doGetBestSize` is being asked, for the client area; null when a program calls it. */
  readonly question: Question | null;
  /** The minimum that `setSizeHints` took from the window's sizer. Its height is right at one width only. */
  fittedMin: Size | null;
  /** Tells a wrapping window the outer width that it is about to get. */
  announceWidth(width: number): void;
  /** The window's sizer wraps, and has been given another width. */
  onRewrapped(): void;
  /** Whether the window lies somewhere inside `other`, on the same surface. */
  isInside(other: LayoutClient): boolean;
  /** A client size, cut to the screen's room if this is a shown top-level window. */
  withinRoom(clientSize: Size): Size;
  /** Moves and sizes the window, and has it lay out its own children. */
  place(x: number, y: number, width: number, height: number): void;
  /** The window's sizer, or one inside it, has changed. */
  onSizerChanged(): void;
  /** The class and name, for messages. */
  describe(): string;
}

/** The client of a window, live or destroyed; null for any other value. */
export function clientOf(value: unknown): LayoutClient | null {
  return typeof value === 'object' && value !== null && LAYOUT in value ? (value[LAYOUT] as LayoutClient) : null;
}

/** The client of an argument that must be a live window. */
export function toClient(call: string, value: unknown, expected = 'a window'): LayoutClient {
  const client = clientOf(value);
  if (!client) throw badArgument(call, expected, value);
  if (client.window.isDestroyed())
    throw new Error(`${call}: ${client.describe()} has been destroyed; pass a live window`);
  return client;
}

/** No room at all. */
export const NO_SIZE: Size = Object.freeze({ width: 0, height: 0 });
