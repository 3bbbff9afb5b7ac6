import { XdgActivationV1 } from '../../protocols/generated/xdg-activation-v1.js';
import type { Platform } from './platform.js';
import type { SeatSerial } from './seat/seats.js';
import type { Surface } from './surface.js';
import { toWireText } from './wire-text.js';

/** The surfaces whose token has not come yet, and what was asked for them since. */
const underWay = new WeakMap<Surface, { next: (() => void) | null }>();

/** A token that the desktop gave with the event that is being handled. */
let offered = '';

/** Lets a request for activation that `handle` makes use the desktop's token, if that is not empty. */
export function offerActivationToken(token: string, handle: () => void): void {
  offered = token;
  try {
    handle();
  } finally {
    offered = '';
  }
}

/** A token with which a program that we start may come before the focused surface; empty if there is none. */
export async function tokenForOtherProgram(focused: Surface): Promise<string> {
  const { platform } = focused;
  const cause = focused.isDisposed ? null : causeOf(platform);
  const request = cause && platform.extension(XdgActivationV1)?.getActivationToken();
  if (!request) return '';
  let token = '';
  request.setSerial(cause.serial, cause.seat.wlSeat);
  request.setSurface(focused.wlSurface);
  request.on('done', (given) => (token = given));
  request.commit();
  await platform.roundtrip();
  request.dispose();
  return token;
}

/** Whether the compositor offers xdg-activation. */
export function canActivate(platform: Platform): boolean {
  return platform.extension(XdgActivationV1) !== null;
}

/**
 * Asks the compositor to activate a surface. `focused` is the surface that the user is working in: with it, the request
 * cites the last press. Without it, compositors mark the window as wanting attention.
 */
export function requestActivation(target: Surface, appId: string, focused: Surface | null): void {
  const { platform } = target;
  const manager = platform.extension(XdgActivationV1);
  if (!manager) return;
  if (offered) {
    manager.activate(toWireText(offered), target.wlSurface);
    offered = '';
    return platform.focusBarrier.raise();
  }
  const earlier = underWay.get(target);
  if (earlier) {
    earlier.next = (): void => requestActivation(target, appId, focused);
    return;
  }
  underWay.set(target, { next: null });
  const request = manager.getActivationToken();
  const cause = causeOf(platform);
  request.setAppId(toWireText(appId));
  if (focused && !focused.isDisposed && cause) {
    request.setSerial(cause.serial, cause.seat.wlSeat);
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

/** The event to cite. GNOME counts no button's release, and a touch only until it ends; the focus that it gave lasts. */
function causeOf({ seats }: Platform): SeatSerial | null {
  const event = seats.latestPress ?? seats.latest;
  if (!event) return null;
  const { seat, serial } = event;
  return serial === seat.serials.touch && seat.hasKeyboardFocus
    ? { seat, serial: seat.serials.focus ?? serial }
    : event;
}

/** Activates the surface with the launcher's token, if there is one. A token works once, so no child inherits it. */
export function spendStartupToken(target: Surface): void {
  const token = process.env['XDG_ACTIVATION_TOKEN'];
  delete process.env['XDG_ACTIVATION_TOKEN'];
  if (token) target.platform.extension(XdgActivationV1)?.activate(toWireText(token), target.wlSurface);
}
