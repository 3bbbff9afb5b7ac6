/** What `saveGeometry` returns: plain data, for `JSON.stringify`. Wayland keeps a window's position to itself. */
export interface SavedGeometry {
  /** The version of this format. */
  readonly version: 1;
  /** The width when the window is neither maximised, tiled nor full screen. */
  readonly width: number;
  /** The height then, with menus and bars but without any title bar. */
  readonly height: number;
  /** Whether the window was maximised. */
  readonly maximized: boolean;
}

/** A copy of the value, or null if `saveGeometry` cannot have made it. */
export function toSavedGeometry(value: unknown): SavedGeometry | null {
  const { version, width, height, maximized } = (value ?? {}) as Partial<Record<keyof SavedGeometry, unknown>>;
  const isSound = version === 1 && isLength(width) && isLength(height) && typeof maximized === 'boolean';
  return isSound ? { version, width, height, maximized } : null;
}

function isLength(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) > 0;
}
