import * as engine from './engine/index.js';

/**
 * The only way to the values in `engine/`. The package has that folder as a file of its own, and in place of this
 * module one that reads it at the first call: see scripts/lazy-part.js.
 */
export function canvasEngine(): typeof engine {
  return engine;
}
