import { XdgActivationV1 } from '../../protocols/generated/xdg-activation-v1.js';
import type { Platform } from './platform.js';
import type { Surface } from './surface.js';
import { toWireText } from './wire-text.js';

const managers = new WeakMap<Platform, XdgActivationV1 | null>();

function managerOf(platform: Platform): XdgActivationV1 | null {
  if (!managers.has(platform)) managers.set(platform, platform.connection.tryBind(XdgActivationV1));
  return managers.get(platform) ?? null;
}

/** The surfaces whose token has not come yet, and what was asked for them since. */
const underWay = new WeakMap<Surface, { next: (() => void) | null }>();

/** Whether the compositor offers xdg-activation. */
export function canActivate(platform: Platform): boolean {
  return managerOf(platform) !== null;
}

/**
 * Asks the compositor to activate a surface. `focused` is the surface that has the keyboard: with it, the request cites
 * the user's last input. Without it, compositors mark the window as wanting attention.
 */
export function requestActivation(target: Surface, appId: string, focused: Surface | null): void {
  const { platform } = target;
  const manager = managerOf(platform);
  if (!manager) return;
  const earlier = underWay.get(target);
  if (earlier) {
    earlier.next = (): void => requestActivation(target, appId, focused);
    return;
  }
  underWay.set(target, { next: null });
  const request = manager.getActivationToken();
  const { latest } = platform.seats;
  request.setAppId(toWireText(appId));
  if (focused && !focused.isDisposed && latest) {
    request.setSerial(latest.serial, latest.seat.wlSeat);
    request.setSurface(focused.wlSurface);
  }
  request.on('done', (token) => {
    request.dispose();
    const next = underWay.get(target)?.next;
    underWay.delete(target);
    if (target.isDisposed) return;
    manager.activate(toWireText(token), target.wlSurface);
    target.platform.focusBarrier.raise();
    next?.();
  });
  request.commit();
}

/** Activates the surface with the launcher's token, if there is one. A token works once, so no child inherits it. */
export function spendStartupToken(target: Surface): void {
  const token = process.env['XDG_ACTIVATION_TOKEN'];
  delete process.env['XDG_ACTIVATION_TOKEN'];
  if (token) managerOf(target.platform)?.activate(toWireText(token), target.wlSurface);
}
