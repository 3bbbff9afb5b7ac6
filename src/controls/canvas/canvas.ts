import { Brush, Colour, DC, Font, type Palette } from '../../../render/index.js';
import { MarkPainter } from '../../../render/retained/mark-painter.js';
import { toInstance, toInteger } from '../../base/arguments.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import type { VisualAttributes } from '../../tree/attributes.js';
import { NODE } from '../../tree/node.js';
import { dcDefaultsOf, paintingOf } from '../../tree/painting/paint-pass.js';
import { RETAINED } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowOptions } from '../../window/window.js';
import { CanvasDrawing } from './canvas-drawing.js';
import { CanvasTarget } from './canvas-target.js';
import { lendTools } from './canvas-tools.js';

const PAPER = { colFg: new Colour('#000000'), colBg: new Colour('#ffffff') };

/**
 * A window to draw on, at any time. With the `RETAINED` style, its default, it keeps what is drawn outside its paint
 * handler, and shows that over what the handler draws. It is white, with black text, in every theme.
 */
export class Canvas extends CanvasDrawing {
  static {
    throwsOnceDestroyed(this);
  }

  /** The canvas's own DC, and the window's colours as that last saw them. */
  #own: { readonly dc: DC; readonly target: CanvasTarget; foreground: Colour; background: Colour } | null = null;
  /** The DC of `setContext`, and the paint event's DC during which it was set. */
  #context: { readonly dc: DC; readonly during: DC | null } | null = null;
  /** The last paint event's DC to be given the canvas's tools. */
  #equipped: DC | null = null;

  constructor(parent: Window, options?: WindowOptions) {
    super(parent, options, { name: 'canvas', style: RETAINED });
  }

  /** Black on white. */
  static override getClassDefaultAttributes(variant?: number): VisualAttributes {
    return { font: super.getClassDefaultAttributes(variant).font, ...PAPER };
  }

  /** @internal */
  override get passesFocusOn(): boolean {
    return false;
  }

  /** @internal The memory that the retained drawing takes. */
  get retainedBytes(): number {
    return this.#own?.target.bytes ?? 0;
  }

  /** Whether the canvas has the `RETAINED` style. */
  override isRetained(): boolean {
    return (this[NODE].style & RETAINED) !== 0;
  }

  /**
   * The context that the canvas draws with, in virtual coordinates: in its paint handler the event's, after
   * `setContext` the substitute, and otherwise its own, which lasts as long as the canvas and keeps its settings.
   */
  getDC(): DC {
    const painting = paintingOf(this[NODE])?.dc ?? null;
    // A repaint that happens to fall between `setContext` and `resetContext` is still meant for the screen.
    if (this.#context && (!painting || painting === this.#context.during)) return this.#context.dc;
    if (!painting) return this.#ownDC();
    if (painting !== this.#equipped && this.#own) lendTools(this.#ownDC(), painting, dcDefaultsOf(this[NODE]));
    return (this.#equipped = painting);
  }

  /** Sends the canvas's drawing to another context, such as a `PdfDC`, and lends it the canvas's tools. */
  setContext(dc: DC): void {
    const context = toInstance<DC>('setContext', dc, DC);
    if (this.#own && context !== this.#own.dc) lendTools(this.#ownDC(), context);
    this.#context = { dc: context, during: paintingOf(this[NODE])?.dc ?? null };
  }

  /** Ends `setContext`. The canvas's own context is as it was before. */
  resetContext(): void {
    this.#context = null;
  }

  /** Selects the font for text. Outside a paint handler and `setContext`, it becomes the window's font too. */
  override setFont(font: Font | null): boolean {
    if (!(#own in this)) return super.setFont(font);
    const node = this[NODE];
    const chosen = font === null ? this.getDefaultAttributes().font : toInstance('setFont', font, Font);
    const isOwn = !this.#context && !paintingOf(node);
    if (isOwn && (this.isRetained() || !this.#own)) {
      this.#own?.dc.setFont(chosen);
      return super.setFont(font);
    }
    // No repaint: it would wipe a canvas that is not retained, and would never end if a paint handler asked for it.
    const dc = this.getDC();
    const changed = !dc.getFont().equals(chosen);
    dc.setFont(chosen);
    if (isOwn) node.attributes.font = font && { value: font.frozen(), isInherited: true };
    return changed;
  }

  /** Sets the palette of the canvas's DCs, or with null removes it. */
  override setPalette(palette: Palette | null): void {
    super.setPalette(palette);
    this.#own?.dc.setPalette(palette);
  }

  /**
   * Sets the pixels in a scroll step (0 or less for no scrolling), the length in steps, and the steps in a page (0 for
   * as many as fit), each across and then down. The view stays where it is, as far as it can.
   */
  override setScrollbars(
    xPixels: number,
    yPixels: number,
    xLength: number,
    yLength: number,
    xPage = 0,
    yPage = 0,
  ): void {
    const count = (what: string, value: number): number => Math.max(0, toInteger('setScrollbars', what, value));
    const [across, down] = [count('xPage', xPage), count('yPage', yPage)];
    const { x, y } = this.getViewStart();
    super.setScrollbars(
      count('xPixels', xPixels),
      count('yPixels', yPixels),
      count('xLength', xLength),
      count('yLength', yLength),
      x,
      y,
    );
    this.setScrollPageSize(HORIZONTAL, across);
    this.setScrollPageSize(VERTICAL, down);
  }

  #ownDC(): DC {
    const node = this[NODE];
    const [foreground, background] = [this.getForegroundColour(), this.getBackgroundColour()];
    if (!this.#own) {
      const target = new CanvasTarget(this);
      this.#own = { dc: new DC(new MarkPainter(target), dcDefaultsOf(node)), target, foreground, background };
    }
    const own = this.#own;
    if (own.foreground !== foreground) own.dc.setTextForeground((own.foreground = foreground));
    if (own.background !== background) own.dc.setBackground(new Brush((own.background = background)));
    return own.dc;
  }
}
