import type { Point, Size } from '../../render/geometry.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** A window has a new size. */
export class SizeEvent extends Event {
  constructor(
    /** The size of the whole window, not of its client area. */
    readonly size: Size,
    id = 0,
  ) {
    super(EVT_SIZE, id);
  }

  /** The same as `size`. */
  getSize(): Size {
    return this.size;
  }
}

/** A window has a new position in its parent. */
export class MoveEvent extends Event {
  constructor(
    /** The new position. */
    readonly position: Point,
    id = 0,
  ) {
    super(EVT_MOVE, id);
  }

  /** The same as `position`. */
  getPosition(): Point {
    return this.position;
  }
}

/** A window was shown or hidden. */
export class ShowEvent extends Event {
  readonly #isShown: boolean;

  constructor(id = 0, shown = false) {
    super(EVT_SHOW, id);
    this.#isShown = shown;
  }

  /** True if it was shown. */
  isShown(): boolean {
    return this.#isShown;
  }
}

/** A top-level window entered or left full screen. */
export class FullScreenEvent extends Event {
  readonly #isFullScreen: boolean;

  constructor(id = 0, fullScreen = true) {
    super(EVT_FULLSCREEN, id);
    this.#isFullScreen = fullScreen;
  }

  /** True if it entered. */
  isFullScreen(): boolean {
    return this.#isFullScreen;
  }
}

/** A window is now drawn at another scale. Logical sizes stay as they are. */
export class DPIChangedEvent extends Event {
  constructor(
    /** Device pixels per logical pixel, before. */
    readonly oldScale: number,
    /** Device pixels per logical pixel, now. */
    readonly newScale: number,
  ) {
    super(EVT_DPI_CHANGED);
  }

  /** The resolution before, where scale 1 counts as 96. */
  getOldDPI(): Size {
    return { width: 96 * this.oldScale, height: 96 * this.oldScale };
  }

  /** The resolution now. */
  getNewDPI(): Size {
    return { width: 96 * this.newScale, height: 96 * this.newScale };
  }
}

/** The theme has changed. */
export class SysColourChangedEvent extends Event {
  constructor() {
    super(EVT_SYS_COLOUR_CHANGED);
  }
}

/** The language has changed, or its messages have. */
export class LocaleChangedEvent extends Event {
  constructor(
    /** What `getLocale()` now gives. */
    readonly locale: string,
  ) {
    super(EVT_LOCALE_CHANGED);
  }

  /** The same as `locale`. */
  getLocale(): string {
    return this.locale;
  }
}

/** The locale changed. Every window gets it, children first, and then the application. All are then laid out again. */
export const EVT_LOCALE_CHANGED = new EventType<LocaleChangedEvent>('EVT_LOCALE_CHANGED');
/** The theme changed. Every window gets it, and is then laid out and repainted. */
export const EVT_SYS_COLOUR_CHANGED = new EventType<SysColourChangedEvent>('EVT_SYS_COLOUR_CHANGED');
/** The output scale changed. Every window gets it, and is then repainted. */
export const EVT_DPI_CHANGED = new EventType<DPIChangedEvent>('EVT_DPI_CHANGED');
/** The window's size changed. Skip the event to keep automatic layout. */
export const EVT_SIZE = new EventType<SizeEvent>('EVT_SIZE');
/** The window moved within its parent. */
export const EVT_MOVE = new EventType<MoveEvent>('EVT_MOVE');
/** The window was shown or hidden. */
export const EVT_SHOW = new EventType<ShowEvent>('EVT_SHOW');
/** The window is about to be destroyed; it and its children can still be used. */
export const EVT_WINDOW_DESTROY = new EventType<Event>('EVT_WINDOW_DESTROY');
/** The compositor maximised the window. */
export const EVT_MAXIMIZE = new EventType<Event>('EVT_MAXIMIZE');
/** The window entered or left full screen. */
export const EVT_FULLSCREEN = new EventType<FullScreenEvent>('EVT_FULLSCREEN');
/** A monitor came, went or changed. Each top-level window gets one, and then the application. */
export const EVT_DISPLAY_CHANGED = new EventType<Event>('EVT_DISPLAY_CHANGED');
