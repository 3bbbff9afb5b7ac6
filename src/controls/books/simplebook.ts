import { BOTTOM } from '../../base/directions.js';
import { NODE } from '../../tree/node.js';
import { SHOW_EFFECT_NONE } from '../../tree/painting/effects-kinds.js';
import { showGradually, toEffect, type Effect } from '../../tree/painting/effects.js';
import { hasOpaqueFill } from '../../tree/painting/paint-pass.js';
import { restack } from '../../tree/structure.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { BookCtrlBase } from './book-ctrl.js';

/** A book with no tabs, whose pages only the program turns. */
export class Simplebook extends BookCtrlBase {
  static {
    throwsOnceDestroyed(this);
  }

  #effects = { show: SHOW_EFFECT_NONE, hide: SHOW_EFFECT_NONE };
  #timeouts = { show: 0, hide: 0 };

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'simplebook' });
  }

  /** Adds a page and selects it. Returns true. */
  showNewPage(page: Window): boolean {
    return this.addPage(page, '', true);
  }

  /** Sets the `SHOW_EFFECT_*` with which the new page comes and the old one goes. At first there is none. */
  setEffect(effect: number): void {
    toEffect('setEffect', effect, 0, BOTTOM);
    this.setEffects(effect, effect);
  }

  /** As `setEffect`, with one effect for the page that comes and another for the one that goes. */
  setEffects(showEffect: number, hideEffect: number): void {
    for (const effect of [showEffect, hideEffect]) toEffect('setEffects', effect, 0, BOTTOM);
    this.#effects = { show: showEffect, hide: hideEffect };
  }

  /** Sets how many milliseconds the effects take; 0, as at first, means 200. */
  setEffectTimeout(timeout: number): void {
    toEffect('setEffectTimeout', SHOW_EFFECT_NONE, timeout, BOTTOM);
    this.setEffectsTimeouts(timeout, timeout);
  }

  /** As `setEffectTimeout`, with a time for each of the two effects. */
  setEffectsTimeouts(showTimeout: number, hideTimeout: number): void {
    for (const timeout of [showTimeout, hideTimeout]) toEffect('setEffectsTimeouts', SHOW_EFFECT_NONE, timeout, BOTTOM);
    this.#timeouts = { show: showTimeout, hide: hideTimeout };
  }

  /** @internal */
  override get passesFocusOn(): boolean {
    return true;
  }

  /** @internal A turn that is still under way jumps to its end. */
  protected override showPage(page: Window, before: Window | null): void {
    for (const { window } of this.pages) window[NODE].transition?.end();
    const [show, hide] = [this.#effectFor('show'), this.#effectFor('hide')];
    if (!before || (!show && !hide)) return void page.show();
    // The page that has no effect must not cover the one that has.
    restack(page[NODE], show ? 'top' : 'bottom');
    showGradually(page[NODE], true, show);
  }

  /** @internal */
  protected override hidePage(page: Window): void {
    if (this.findPage(page) < 0) return void page.hide();
    const [show, hide] = [this.#effectFor('show'), this.#effectFor('hide')];
    const next = this.getCurrentPage()?.[NODE];
    // Two fades at once would let the book show through halfway, and with no effect the page would leave a hole.
    const stays = show && next && hasOpaqueFill(next) && (!hide || (show.kind === 'blend' && hide.kind === 'blend'));
    showGradually(page[NODE], false, stays ? { ...show, kind: 'stay' } : hide);
  }

  #effectFor(role: 'show' | 'hide'): Effect | null {
    return toEffect('setEffects', this.#effects[role], this.#timeouts[role], BOTTOM);
  }
}
