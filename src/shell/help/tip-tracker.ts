import { sameRect, type Rect } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { withComposites } from '../../input/focus/focus-order.js';
import { hitAt, inClient, locate, pixelOf, type Spot } from '../../input/hit-test.js';
import type { InterceptedInput } from '../../input/interceptors.js';
import type { Runtime } from '../../runtime/runtime.js';
import { rectToScreen } from '../../tree/coordinates.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { tipsChanged, tipSettings } from '../../window/tool-tip.js';
import { CURSOR_HEIGHT, TipPopup } from './tip-popup.js';

/** A tip that is due within this many milliseconds of the last one's going follows it. */
const FOLLOW_TIME = 500;

/** The tip under the pointer. */
interface Target {
  readonly node: WindowNode;
  readonly text: string;
  /** In screen coordinates, if the tip is for a part of the window. */
  readonly area: Rect | null;
}

/** Shows and hides tool tips as the pointer moves. Its timer runs only while a tip is due to come or go. */
export class TipTracker {
  #target: Target | null = null;
  #shown: { readonly popup: TipPopup; readonly node: WindowNode; readonly anchor: Rect } | null = null;
  #timer: NodeJS.Timeout | undefined;
  /** The target's tip was put away, and stays so until the pointer leaves it. */
  #isSpent = false;
  #lastLeft = -Infinity;
  readonly #stopListening: (() => void)[];

  constructor(private readonly runtime: Runtime) {
    const { input, scheduler } = runtime;
    this.#stopListening = [
      input.interceptors.add({ intercept: (each) => this.#onInput(each) }),
      input.keyboard.intercept((_stroke, phase) => phase !== 'up' && this.#putAway()),
      scheduler.laidOut.on(() => void (this.#target && this.#follow())),
      tipsChanged.on(() => this.#follow()),
    ];
  }

  /** Stops for good. */
  dispose(): void {
    for (const stop of this.#stopListening) stop();
    this.#hide();
  }

  #onInput({ kind, finger }: InterceptedInput): false {
    if (finger === null) this.#follow(kind === 'move');
    return kind === 'down' || kind === 'scroll' ? this.#putAway() : false;
  }

  get #spot(): Spot | null {
    const { pointer, interceptors } = this.runtime.input;
    const spot = pointer.spot && locate(pointer.spot.input);
    return spot && !interceptors.cover(spot) ? spot : null;
  }

  #follow(hasMoved = false): void {
    const [old, spot] = [this.#target, this.#spot];
    const target = spot && tipSettings.isEnabled ? targetAt(spot) : null;
    this.#target = target;
    if (old && target && isSamePlace(old, target)) {
      if (this.#shown && target.text !== old.text) this.#shown.popup.showText(target.text, this.#shown.anchor);
      if (this.#shown || this.#isSpent || !hasMoved) return;
    } else {
      if (this.#shown) this.#lastLeft = performance.now();
      this.#isSpent = false;
    }
    this.#hide();
    const follows = performance.now() - this.#lastLeft < FOLLOW_TIME;
    if (target) this.#after(follows ? tipSettings.reshow : tipSettings.delay, () => this.#show());
  }

  #show(): void {
    const [target, spot] = [this.#target, this.#spot];
    const { state } = this.runtime.input.pointer;
    if (!target || !spot || target.node.isDying || state.leftIsDown() || state.middleIsDown() || state.rightIsDown())
      return;
    const anchor = target.area ?? { ...pixelOf(spot.onScreen), width: 1, height: CURSOR_HEIGHT };
    const popup = new TipPopup(target.node);
    this.#shown = { popup, node: popup[NODE], anchor };
    popup.onDismissed = (): void => void this.#putAway();
    popup.showText(target.text, anchor);
    if (tipSettings.autoPop > 0) this.#after(tipSettings.autoPop, () => this.#putAway());
  }

  /** Returns false, so that the input that caused it goes on. */
  #putAway(): false {
    this.#isSpent = true;
    this.#hide();
    return false;
  }

  #hide(): void {
    clearTimeout(this.#timer);
    const node = this.#shown?.node ?? null;
    this.#shown = null;
    TipPopup.discard(node);
  }

  #after(milliseconds: number, action: () => unknown): void {
    this.#timer = setTimeout(() => guarded(action), milliseconds).unref();
  }
}

/** A disabled window has a tip too, which may say why; a part has that of its composite. */
function targetAt(spot: Spot): Target | null {
  const hit = hitAt(spot);
  if (!hit || !spot.host.root.isThisEnabled) return null;
  for (const node of withComposites(hit.node)) {
    if (node.root !== spot.host.root) break;
    const tip = guarded(() => node.window.toolTipAt(pixelOf(inClient(node, spot))));
    if (node.isDying) break;
    const text = tip?.text ?? node.window.getToolTipText();
    if (text) return { node, text, area: tip ? rectToScreen(node, tip.area) : null };
  }
  return null;
}

function isSamePlace(a: Target, b: Target): boolean {
  return a.node === b.node && (a.area && b.area ? sameRect(a.area, b.area) : a.area === b.area);
}
