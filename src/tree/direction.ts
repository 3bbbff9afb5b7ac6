/** A layout direction: that of the parent, or for a window without one, of the application. */
export const Layout_Default = 0;
/** A layout direction: x grows from the left edge. */
export const Layout_LeftToRight = 1;
/** A layout direction: x grows from the right edge, so that everything is mirrored. */
export const Layout_RightToLeft = 2;

let application = Layout_LeftToRight;

/** The direction of the windows that have none of their own to follow. */
export function applicationDirection(): number {
  return application;
}

/** Sets that direction; `Layout_Default` means left to right. The windows that follow it turn at once. */
export function setApplicationDirection(direction: number): void {
  application = direction === Layout_RightToLeft ? direction : Layout_LeftToRight;
}
