import { Compositor } from './compositor.js';
import type { Launcher } from './launcher.js';
import { RuntimeFolder } from './runtime-folder.js';
import { launchHeadlessWeston } from './weston.js';

/** Which compositor to run. `'weston'` is headless and has no input devices. */
export type CompositorKind = 'weston';

const LAUNCHERS: Record<CompositorKind, Launcher> = {
  weston: launchHeadlessWeston,
};

/** The compositor to start, and its one output. */
export interface CompositorOptions {
  /** `'weston'` by default. */
  readonly kind?: CompositorKind;
  /** In logical pixels; 1024 by default. */
  readonly width?: number;
  /** In logical pixels; 768 by default. */
  readonly height?: number;
  /** Device pixels per logical pixel; 1 by default. */
  readonly scale?: number;
}

const LARGEST_SIDE = 16_384;
const LARGEST_SCALE = 8;

/** Starts a private compositor in its own runtime folder, and resolves once it shows its empty desktop. */
export async function startCompositor(options: CompositorOptions = {}): Promise<Compositor> {
  const { kind = 'weston', width = 1024, height = 768, scale = 1 } = options;
  if (!Object.hasOwn(LAUNCHERS, kind)) refuse('kind', kind, `one of: ${Object.keys(LAUNCHERS).join(', ')}`);
  if (!Number.isFinite(scale) || scale < 1 || scale > LARGEST_SCALE) {
    refuse('scale', scale, `a number from 1 to ${LARGEST_SCALE}`);
  }
  const largest = Math.floor(LARGEST_SIDE / scale);
  for (const [name, side] of Object.entries({ width, height })) {
    if (!Number.isInteger(side) || side < 1 || side > largest)
      refuse(name, side, `a whole number from 1 to ${largest}`);
  }

  const folder = new RuntimeFolder();
  try {
    const compositor = new Compositor(folder, await LAUNCHERS[kind](folder, { width, height, scale }));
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
