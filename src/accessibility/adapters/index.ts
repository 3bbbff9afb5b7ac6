import type { Adapter } from '../traits.js';
import { BUTTONS } from './buttons.js';

/** Every adapter. Those for base classes come first, and later ones build on them. */
export const ADAPTERS: readonly Adapter[] = [...BUTTONS];
