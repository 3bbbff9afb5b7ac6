import { Signal } from '../base/signal.js';
import { guarded } from '../events/dispatch-context.js';
import { inTime, patience } from '../platform/dbus/patience.js';
import { desktopLeft, portalSockets } from '../platform/portal/access.js';
import { tryRuntime } from '../runtime/runtime.js';
import type { Scheduler } from '../runtime/scheduler.js';
import { installDesktopLook, type DesktopLook } from '../theme/desktop-look.js';
import { chooseTheme, theme, themeChoice } from '../theme/theme.js';
import type { Theme } from '../theme/tokens.js';
import { switchTheme } from '../window/theme-switching.js';

/** The following of the desktop's look, which ends with the application. */
export interface Appearance {
  /** Gives the desktop a last moment to answer before the first window. */
  settle(scheduler: Scheduler): Promise<void>;
  /** Goes back to the toolkit's own look. */
  stop(): void;
}

/** Begins to ask for the desktop's look. With no bus, nothing more is loaded. */
export function followAppearance(appId: string): Appearance {
  const awake = new Signal();
  const stops = [desktopLeft.on(stop)];
  apply({});
  const answered = new Promise<void>((resolve) => {
    if (portalSockets().length === 0) return resolve();
    const onLook = (look: DesktopLook | null): void => {
      if (look) guarded(() => apply(look));
      resolve();
    };
    import('./follow-settings.js')
      .then(({ followSettings }) => stops.length > 0 && stops.push(followSettings(appId, awake, onLook)))
      .catch((error: unknown) => process.emitWarning(`The desktop's look cannot be followed: ${String(error)}`));
  });

  function stop(): void {
    for (const each of stops.splice(0)) each();
    apply(null);
  }

  return {
    stop,
    async settle(scheduler) {
      stops.push(scheduler.laidOut.on(() => awake.emit()));
      await inTime(answered, patience.start).catch(() => undefined);
    },
  };
}

function apply(look: DesktopLook | null): void {
  installDesktopLook(look);
  const choice = chooseTheme(themeChoice().options);
  if (!isSame(choice.theme, theme())) switchTheme(choice);
  // For the title bar, and for whatever stood still.
  else for (const host of tryRuntime()?.hosts ?? []) host.repaintAll();
}

/** The metrics and the scrollbars follow from what is compared. */
function isSame(a: Theme, b: Theme): boolean {
  const { window, accent } = a.colours;
  return (
    a.scheme === b.scheme && window.equals(b.colours.window) && accent.equals(b.colours.accent) && a.font.equals(b.font)
  );
}
