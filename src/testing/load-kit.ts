import { startHooks } from '../app/start-hooks.js';
import { tryRuntime } from '../runtime/runtime.js';
import type * as Kit from './kit/index.js';

let loaded: typeof Kit | null = null;

/** Loads `kit/`, the part that imports the toolkit. A process that only starts compositors never does. */
export async function loadKit(): Promise<typeof Kit> {
  return (loaded ??= await import('./kit/index.js'));
}

/** The kit, for a call that needs a running application. */
export function kit(call: string): typeof Kit {
  if (!tryRuntime()) throw new Error(`${call}: no application is running; await startTest() or App.start() first.`);
  if (!loaded) throw new Error(`${call}: the test kit is still loading; import wayframe/testing before App.start().`);
  return loaded;
}

startHooks.add(loadKit);
if (tryRuntime()) void loadKit();
