import { checkOptions } from '../../protocols/options.js';
import { Compositor } from './compositor.js';
import { launchGnome } from './gnome.js';
import { launchKWin } from './kwin.js';
import { checkScale, type Launcher } from './launcher.js';
import { RuntimeFolder } from './runtime-folder.js';
import { launchSway } from './sway.js';
import { launchHeadlessWeston, launchX11Weston } from './weston.js';

/**
 * Which compositor to run. `'weston'` is headless and has no input devices; the others have a real pointer and
 * keyboard. GNOME is headless too, and the rest run on a private Xvfb; sway runs as `nobody` under root. GNOME and KWin
 * get a home and a bus of their own, on which nothing can be activated; the program gets no bus.
 */
export type CompositorKind = 'weston' | 'weston-x11' | 'sway' | 'gnome' | 'kwin';

const LAUNCHERS: Record<CompositorKind, Launcher> = {
  weston: launchHeadlessWeston,
  'weston-x11': launchX11Weston,
  sway: launchSway,
  gnome: launchGnome,
  kwin: launchKWin,
};

/** The compositor to start, and its one output. */
export interface CompositorOptions {
  /** `'weston'` by default. */
  readonly kind?: CompositorKind;
  /** In logical pixels; 1024 by default. On `'weston-x11'`, each side is from 128 to 8192. */
  readonly width?: number;
  /** In logical pixels; 768 by default. */
  readonly height?: number;
  /**
   * Device pixels per logical pixel; 1 by default. Weston takes only whole numbers. GNOME offers more than 1 only if
   * both sizes are whole and the logical one is at least 800×480: 1024×768 suits 1.25, 1.5, 1.75 and 2.
   */
  readonly scale?: number;
  /** XKB layouts, such as `'de'` or `'us,ru'`; `'us'` by default. Not for headless Weston. sway takes only one. */
  readonly keyboardLayout?: string;
  /** XKB options, such as `'grp:alt_shift_toggle'`. Not for headless Weston. */
  readonly keyboardOptions?: string;
  /** Weston's shell; `'desktop'` by default. `'kiosk'` needs `'weston-x11'`. */
  readonly shell?: 'desktop' | 'kiosk';
  /** Whether Weston runs its on-screen keyboard; false by default. It needs `'weston-x11'` and the desktop shell. */
  readonly onScreenKeyboard?: boolean;
  /** How sway places windows; `'floating'` by default. `'tiled'` needs `'sway'`. */
  readonly windows?: 'floating' | 'tiled';
}

/** The names in `CompositorOptions`. */
export const COMPOSITOR_OPTIONS = [
  'kind',
  'width',
  'height',
  'scale',
  'keyboardLayout',
  'keyboardOptions',
  'shell',
  'onScreenKeyboard',
  'windows',
] as const;

const LARGEST_SIDE = 16_384;

/**
 * Starts a private compositor in its own runtime folder, and resolves once it shows its empty desktop. That is one
 * plain colour, with no panel or animation. Many can run at once.
 */
export async function startCompositor(options: CompositorOptions = {}): Promise<Compositor> {
  checkOptions('startCompositor', options, COMPOSITOR_OPTIONS);
  const { kind = 'weston', width = 1024, height = 768, scale = 1 } = options;
  if (!Object.hasOwn(LAUNCHERS, kind)) refuse('kind', kind, `one of: ${Object.keys(LAUNCHERS).join(', ')}`);
  checkScale('startCompositor', scale);
  const largest = Math.floor(LARGEST_SIDE / scale);
  for (const [name, side] of Object.entries({ width, height })) {
    if (!Number.isInteger(side) || side < 1 || side > largest)
      refuse(name, side, `a whole number from 1 to ${largest}`);
  }

  const { keyboardLayout = 'us', keyboardOptions = '', shell = 'desktop', windows = 'floating' } = options;
  if (shell !== 'desktop' && !(shell === 'kiosk' && kind === 'weston-x11')) {
    refuse('shell', shell, "'desktop', or 'kiosk' with kind 'weston-x11'");
  }
  if (windows !== 'floating' && !(windows === 'tiled' && kind === 'sway')) {
    refuse('windows', windows, "'floating', or 'tiled' with kind 'sway'");
  }
  for (const name of ['keyboardLayout', 'keyboardOptions'] as const) {
    const value = options[name];
    if (value === undefined) continue;
    if (kind === 'weston') refuse(name, value, 'another kind too, as headless Weston has no keyboard');
    if (typeof value !== 'string' || !/^(\w[\w,:()-]*)?$/.test(value))
      refuse(name, value, 'XKB names joined by commas');
  }
  const { onScreenKeyboard = false } = options;
  if (onScreenKeyboard !== false && !(onScreenKeyboard === true && kind === 'weston-x11' && shell === 'desktop')) {
    refuse('onScreenKeyboard', onScreenKeyboard, "false, or true with kind 'weston-x11' and the desktop shell");
  }
  const settled = { width, height, scale, keyboardLayout, keyboardOptions, shell, windows, onScreenKeyboard };

  const folder = new RuntimeFolder();
  try {
    const launched = await LAUNCHERS[kind](folder, settled);
    const compositor = new Compositor(folder, launched, kind);
    await compositor.connectInput();
    // The socket opens before the shell has drawn, and until then the screen stays black.
    await compositor.waitForScreenshot((shot) => shot.pixel(0, 0) === compositor.background, {
      timeout: 30_000,
      message: `${kind} to show its desktop`,
    });
    return compositor;
  } catch (error) {
    await folder.close();
    throw error;
  }
}

function refuse(option: string, value: unknown, remedy: string): never {
  throw new RangeError(`startCompositor: ${option} is ${String(value)}; pass ${remedy}.`);
}
