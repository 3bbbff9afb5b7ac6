import type * as editing from '../edit-mode/on-windows.js';
import type * as drops from '../transfer/on-windows.js';
import type * as validation from '../validation/on-windows.js';
import type * as resources from '../xrc/on-windows.js';

/** The features that have members on a window class. Each keeps its own state, in its `on-windows.ts`. */
export interface Features {
  readonly drops: Pick<typeof drops, 'dropTargetOf' | 'setDropTarget' | 'acceptFiles'>;
  readonly editing: typeof editing;
  readonly resources: Pick<typeof resources, 'fillFromResource'>;
  readonly validation: Pick<typeof validation, 'validatorOf' | 'setValidator' | 'runStep' | 'initDialog'>;
}

/** How window classes reach the features, which lie above them. `app/features.ts` fills it as it loads. */
export const features = {} as Features;
