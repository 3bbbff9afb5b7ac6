import { checkOptions, only } from '../../protocols/options.js';
import type { App, AppOptions } from '../app/app.js';
import { badArgument } from '../base/arguments.js';
import type { ThemeOptions } from '../theme/create-theme.js';
import type { Compositor } from './compositor.js';
import { loadKit } from './load-kit.js';
import { REPEATABLE_ENV } from './repeatable.js';
import { UIActionSimulator } from './simulator.js';
import { COMPOSITOR_OPTIONS, startCompositor, type CompositorOptions } from './start.js';

/** How to set a test up. The compositor's options are those of `startCompositor`. */
export interface TestOptions extends CompositorOptions {
  /** A running compositor to use in place of a new one. `stop` leaves it running. */
  readonly compositor?: Compositor;
  /** The light theme by default, whatever the environment says. */
  readonly theme?: ThemeOptions;
  /** Options for `App.start`. `accessibility`, `desktop` and `handleSignals` are off by default. */
  readonly app?: Omit<AppOptions, 'display'>;
  /** A subclass of `App` to start. */
  readonly appClass?: Pick<typeof App, 'start' | 'prototype'>;
}

/** A running test, from `startTest`. */
export interface TestSession {
  readonly app: App;
  readonly compositor: Compositor;
  readonly ui: UIActionSimulator;
  /**
   * For a child process: the compositor's variables, and those that make pictures repeat. Spread them over
   * `process.env`.
   */
  readonly env: Readonly<Record<string, string>>;
  /** What handlers have thrown. Take out those that the test expects, since any that are left fail `stop`. */
  readonly errors: unknown[];
  /**
   * Destroys all windows, ends the application and the compositor, and puts the settings back. Safe to call again. The
   * windows are not asked.
   */
  stop(): Promise<void>;
  /** As `stop`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

let isTestRunning = false;

/**
 * Starts a private compositor and an application on it, with bundled fonts, the light theme and no animation. Carets do
 * not blink.
 */
export async function startTest(options: TestOptions = {}): Promise<TestSession> {
  if (typeof options !== 'object' || options === null) throw badArgument('startTest', 'options as an object', options);
  checkOptions('startTest', options, [...COMPOSITOR_OPTIONS, 'compositor', 'theme', 'app', 'appClass']);
  if (isTestRunning) {
    throw new Error('startTest: a process runs one test at a time; await stop() on the last one, or use another file.');
  }
  isTestRunning = true;
  const { compositor: shared, theme, app: appOptions, appClass } = options;
  let compositor = shared;
  let restore: (() => void) | undefined;
  const release = async (): Promise<void> => {
    restore?.();
    isTestRunning = false;
    if (!shared) await compositor?.stop();
  };
  try {
    const kit = await loadKit();
    restore = kit.makeRepeatable(theme);
    compositor ??= await startCompositor(only(options, COMPOSITOR_OPTIONS));
    const settings = {
      accessibility: false,
      desktop: false,
      handleSignals: false,
      ...appOptions,
      display: compositor.socketPath,
    };
    return sessionOf(await (appClass ?? kit.App).start(settings), compositor, release);
  } catch (error) {
    await release();
    throw error;
  }
}

function sessionOf(app: App, compositor: Compositor, release: () => Promise<void>): TestSession {
  const errors: unknown[] = [];
  app.onError = (error): void => void errors.push(error);
  const end = async (): Promise<void> => {
    try {
      // A close handler that asks about unsaved work would wait for ever, so none is run.
      for (const window of app.getTopLevelWindows()) window.destroy();
      await app.mainLoop().catch((error: unknown) => errors.push(error));
      await app.exit(true);
    } finally {
      await release();
    }
    if (errors.length === 1) throw errors[0];
    if (errors.length > 1) throw new AggregateError(errors, `Handlers threw:\n${errors.map(String).join('\n')}`);
  };
  let ending: Promise<void> | undefined;
  const stop = (): Promise<void> => ending?.catch(() => {}) ?? (ending = end());
  const env = { ...REPEATABLE_ENV, ...compositor.env };
  return { app, compositor, ui: new UIActionSimulator(), env, errors, stop, [Symbol.asyncDispose]: stop };
}
