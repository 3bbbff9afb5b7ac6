// What Chart.js asks of its surroundings, answered by a Canvas2D. The toolkit does not import Chart.js.
import type { Size } from '../../../render/geometry.js';
import { badArgument, toInstance } from '../../base/arguments.js';
import type { Event } from '../../events/event.js';
import { EventType } from '../../events/event-type.js';
import * as mouse from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { EVT_SIZE } from '../../events/window-events.js';
import { animationsEnabled } from '../../theme/motion.js';
import { cancelAnimationFrame } from '../../tree/animation-frames.js';
import { NODE } from '../../tree/node.js';
import { Canvas2D } from './canvas-2d.js';

interface Chart {
  currentDevicePixelRatio: number | undefined;
  destroy(): void;
}

/** Chart.js's one animator. Its `_refresh` asks the global `window` for a frame, and there is no other hook. */
interface Animator {
  _running: boolean;
  _refresh(): void;
  _update(): void;
}

type Listener = (...args: unknown[]) => void;

const WATCHED = new EventType('CHART_INPUT', [mouse.EVT_MOUSE_EVENTS, EVT_MOUSE_PRESS_CANCELLED, EVT_SIZE]);
/** The windows whose charts animate, each with its request for a frame, or 0. */
const animated = new Map<Canvas2D, number>();

/** Steps all charts at the next frame of any of their windows, so that they rest while none of those shows. */
function drive(animator: Animator): void {
  const step = (): void => {
    for (const [canvas, request] of animated) {
      cancelAnimationFrame(request);
      animated.set(canvas, 0);
    }
    animator._update();
    if (animator._running) animator._refresh();
  };
  animator._refresh = (): void => {
    animator._running = true;
    for (const [canvas, request] of animated) if (!request) animated.set(canvas, canvas.requestAnimationFrame(step));
  };
}

/** One chart's link to its window. The methods are those of Chart.js's `BasePlatform`. */
class Platform {
  readonly #listeners = new Map<string, Listener>();
  #chart: Chart | null = null;
  #isPressed = false;
  #isResized = false;
  #release = (): void => undefined;

  constructor(private readonly canAnimate: boolean) {}

  updateConfig({ options }: { options: { animation?: unknown } }): void {
    if (!this.canAnimate || !animationsEnabled()) options.animation = false;
  }

  acquireContext(item: unknown): unknown {
    const canvas = toInstance('chartPlatform', item, Canvas2D);
    const handler = (event: Event): void => {
      event.skip();
      this.#handle(canvas, event);
    };
    canvas.bind(WATCHED, handler);
    const cancel = canvas[NODE].onDestroy(() => this.#chart?.destroy());
    if (this.canAnimate) animated.set(canvas, 0);
    this.#release = (): void => {
      animated.delete(canvas);
      cancel();
      canvas.unbind(WATCHED, handler);
    };
    return canvas.getContext('2d');
  }

  releaseContext(): boolean {
    this.#release();
    return true;
  }

  addEventListener(chart: Chart, type: string, listener: Listener): void {
    this.#chart = chart;
    this.#listeners.set(type, listener);
  }

  removeEventListener(_chart: Chart, type: string): void {
    this.#listeners.delete(type);
  }

  /** The window applies its scale by itself. */
  getDevicePixelRatio(): number {
    return 1;
  }

  /** The layout decides a chart's shape, so its aspect ratio is ignored. */
  getMaximumSize(canvas: Canvas2D, width?: number, height?: number): Size {
    // Chart.js lays out again only if it has to change the canvas's size or ratio, and ours has the new size already.
    if (this.#chart && this.#isResized) this.#chart.currentDevicePixelRatio = undefined;
    this.#isResized = false;
    const client = canvas.getClientSize();
    return { width: width ?? client.width, height: height ?? client.height };
  }

  isAttached(): boolean {
    return true;
  }

  #handle(canvas: Canvas2D, event: Event): void {
    const kind = event.getEventType();
    if (kind === EVT_SIZE) {
      this.#isResized = true;
      return this.#listeners.get('resize')?.();
    }
    const send = (type: string): void => {
      const { x, y } = (event as MouseEvent).getPosition();
      const native = { type, target: canvas, offsetX: x, offsetY: y, event };
      this.#listeners.get(type)?.({ type, chart: this.#chart, native, x, y });
    };
    if (kind === EVT_MOUSE_PRESS_CANCELLED) this.#isPressed = false;
    else if (kind === mouse.EVT_MOTION) send('mousemove');
    else if (kind === mouse.EVT_ENTER_WINDOW) send('mouseenter');
    else if (kind === mouse.EVT_LEAVE_WINDOW) {
      this.#isPressed = false;
      // The tooltip of a tap stays until the next, as in a browser.
      if (!(event as MouseEvent).isFromTouch()) send('mouseout');
    } else if (kind === mouse.EVT_LEFT_DOWN || kind === mouse.EVT_LEFT_DCLICK) {
      this.#isPressed = true;
      send('mousedown');
    } else if (kind === mouse.EVT_LEFT_UP) {
      const isClick = this.#isPressed;
      this.#isPressed = false;
      send('mouseup');
      if (isClick) send('click');
    }
  }
}

/**
 * A value for `platform` in a Chart.js configuration. With it, a chart on a `Canvas2D` fills the window at every size,
 * takes the pointer and taps for its tooltips and legend, and is destroyed with the window.
 *
 * Given the module, from `import * as chartJs from 'chart.js/auto'`, charts also animate, unless animations are off.
 * That replaces one private method of the module's animator.
 */
export function chartPlatform(chartJs?: object): new () => never {
  const animator = (chartJs as { animator?: Animator } | null | undefined)?.animator;
  if (chartJs !== undefined && !animator)
    throw badArgument('chartPlatform', "the module, from `import * as chartJs from 'chart.js/auto'`", chartJs);
  const canAnimate = typeof animator?._refresh === 'function' && typeof animator._update === 'function';
  if (canAnimate) drive(animator);
  return Platform.bind(null, canAnimate) as new () => never;
}
