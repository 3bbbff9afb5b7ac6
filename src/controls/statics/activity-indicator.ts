import type { Size } from '../../../render/geometry.js';
import { GraphicsPath, Pen, type DC } from '../../../render/index.js';
import { animationsEnabled } from '../../theme/motion.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { StaticControl } from './static-control.js';

/** Milliseconds for one turn, and between its pictures. */
const TURN_TIME = 1000;
const FRAME_TIME = 33;
/** The angle that the moving arc covers. */
const SWEEP = 0.6 * Math.PI;

/** A turning ring that shows work of unknown length. It is as large as fits, and shows nothing while stopped. */
export class ActivityIndicator extends StaticControl {
  static {
    throwsOnceDestroyed(this);
  }

  #startTime: number | null = null;
  #nextFrame: NodeJS.Timeout | undefined;

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'activityindicator' });
    this[NODE].onDestroy(() => clearTimeout(this.#nextFrame));
    this.finishCreating(options);
  }

  /** Shows the ring. A timer runs only while that is being painted. With animations off, it stands still. */
  start(): void {
    this.#startTime ??= performance.now();
    this.refresh();
  }

  /** Takes the ring away. The control keeps its room. */
  stop(): void {
    clearTimeout(this.#nextFrame);
    this.#nextFrame = undefined;
    this.#startTime = null;
    this.refresh();
  }

  /** Whether it has been started, and not stopped since. */
  isRunning(): boolean {
    return this.#startTime !== null;
  }

  /** False: the arc has the accent colour unless it is given a foreground colour itself. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** A square of twice an icon's side. */
  override doGetBestSize(): Size {
    const side = 2 * theme().metrics.iconSize;
    return this.clientToWindowSize({ width: side, height: side });
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    if (this.#startTime === null) return;
    const { colours } = theme();
    const { attributes, isEnabled } = this[NODE];
    const { width, height } = this.getClientSize();
    const side = Math.min(width, height);
    const thickness = Math.max(1.5, side / 9);
    const radius = (side - thickness) / 2 - 1;
    if (radius <= 0) return;
    const turns = animationsEnabled() ? ((performance.now() - this.#startTime) / TURN_TIME) % 1 : 0;
    const from = 2 * Math.PI * (turns - 0.25);
    dc.setPen(new Pen(colours.pressed, thickness));
    dc.strokePath(new GraphicsPath().addCircle(width / 2, height / 2, radius));
    dc.setPen(new Pen(isEnabled ? (attributes.foreground?.value ?? colours.accent) : colours.disabledText, thickness));
    dc.unmirrored(0, width, () =>
      dc.strokePath(new GraphicsPath().addArc(width / 2, height / 2, radius, from, from + SWEEP)),
    );
    if (!animationsEnabled()) return;
    // Only a paint asks for the next one, so a ring that cannot be seen keeps no timer.
    this.#nextFrame ??= setTimeout(() => {
      this.#nextFrame = undefined;
      this.refresh();
    }, FRAME_TIME).unref();
  }
}
