import type { Adapter } from '../traits.js';
import { BARS } from './bars.js';
import { BUTTONS } from './buttons.js';
import { CONTAINERS } from './containers.js';
import { LISTS } from './lists.js';
import { MENUS } from './menus.js';
import { RANGES } from './ranges.js';
import { TABLES } from './tables.js';
import { TEXTS } from './texts.js';
import { TOP_LEVELS } from './top-levels.js';

/**
 * Every adapter. Those for base classes come first, and later ones build on them. They reach protected members as
 * `control['member']`, which is still type-checked, so that these need not be public.
 */
export const ADAPTERS: readonly Adapter[] = [
  CONTAINERS,
  TOP_LEVELS,
  BUTTONS,
  TEXTS,
  RANGES,
  LISTS,
  TABLES,
  MENUS,
  BARS,
].flat();
