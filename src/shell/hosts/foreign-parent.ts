import { ZxdgExporterV2 } from '../../../protocols/generated/xdg-foreign-unstable-v2.js';
import { realTopLevelOf } from '../../input/focus/activation.js';
import { focusState } from '../../input/focus/focus-state.js';
import { inTime } from '../../platform/dbus/patience.js';
import { tryRuntime } from '../../runtime/runtime.js';
import type { Host } from '../../tree/host.js';
import { isOnShow, topLevelOf } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';

/** The host of the compositor's window that holds this one or, given none, the active one. */
export function realHostOf(node: WindowNode | null): Host | null {
  const top = tryRuntime() && topLevelOf(node ?? focusState().activeTopLevel);
  return top && isOnShow(top) ? realTopLevelOf(top).host : null;
}

/**
 * Calls `use` with the name by which a portal can put its dialog on a window, which holds until `use` settles. The name
 * is empty if the window is not on screen, or the compositor lacks xdg-foreign.
 */
export async function withForeignParent<T>(host: Host | null, use: (name: string) => Promise<T>): Promise<T> {
  const exporter = tryRuntime()?.platform.isReady && tryRuntime()?.platform.extension(ZxdgExporterV2);
  if (!host || !exporter) return use('');
  if (!host.isMapped) await whenMapped(host);
  const { surface } = host;
  if (!surface || !host.isMapped || !host.xdgSurface || surface.platform.extension(ZxdgExporterV2) !== exporter) {
    return use('');
  }
  const exported = exporter.exportToplevel(surface.wlSurface);
  let name = '';
  exported.on('handle', (handle) => (name = `wayland:${handle}`));
  try {
    await surface.platform.roundtrip();
    return await use(name);
  } finally {
    exported.dispose();
  }
}

/** A window that was shown a moment ago is worth a short wait. */
async function whenMapped(host: Host): Promise<void> {
  let stop: (() => void) | undefined;
  const mapped = new Promise<void>((resolve) => (stop = treeSignals.mapped.on(() => host.isMapped && resolve())));
  await inTime(mapped).catch(() => undefined);
  stop?.();
}
