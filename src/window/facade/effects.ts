import { badArgument } from '../../arguments.js';
import { BOTTOM } from '../../directions.js';
import { OPAQUE } from '../effects-look.js';
import { setOpacity, showGradually, toEffect } from '../effects.js';
import { NODE } from '../node.js';
import { WindowPainting } from './painting.js';

/** The part of `Window` that is about translucency and gradual showing. */
export abstract class WindowEffects extends WindowPainting {
  /** Always true, for top-level and child windows alike. */
  canSetTransparent(): boolean {
    return true;
  }

  /** Fades the window and its children as one picture: 0 is invisible, 255 opaque. Input is unaffected. Returns true. */
  setTransparent(alpha: number): boolean {
    if (typeof alpha !== 'number' || !(alpha >= 0 && alpha <= OPAQUE)) {
      throw badArgument('setTransparent', 'an alpha from 0 to 255', alpha);
    }
    setOpacity(this[NODE], Math.round(alpha));
    return true;
  }

  /**
   * As `show`, but the picture arrives over `timeout` milliseconds; 0 means 200. `direction` applies to
   * `SHOW_EFFECT_ROLL` and `SHOW_EFFECT_SLIDE`. `show` or `hide` cuts the effect short.
   */
  showWithEffect(effect: number, timeout = 0, direction = BOTTOM): boolean {
    return showGradually(this[NODE], true, toEffect('showWithEffect', effect, timeout, direction));
  }

  /** As `hide`: the window counts as hidden at once, and only its picture lingers. See `showWithEffect`. */
  hideWithEffect(effect: number, timeout = 0, direction = BOTTOM): boolean {
    return showGradually(this[NODE], false, toEffect('hideWithEffect', effect, timeout, direction));
  }
}
