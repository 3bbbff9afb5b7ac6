import { realTime } from '../../ffi/event-loop.js';
import { defer } from '../events/dispatch-context.js';
import { modalBegan } from '../input/focus/modal-input.js';
import { attemptClose, closeAll } from '../tree/closing.js';

/** How long async close handlers get when the application cannot go on. */
const PATIENCE = 20_000;

/** Sends every window a forced close, and waits for the handlers. A modal dialog that one opens is cancelled at once. */
export async function closeUnattended(): Promise<void> {
  const stopCancelling = modalBegan.on((modal) => defer(() => attemptClose(modal, true)));
  let timer: NodeJS.Timeout | undefined;
  try {
    await Promise.race([closeAll(true), new Promise((resolve) => (timer = realTime.setTimeout(resolve, PATIENCE)))]);
  } finally {
    realTime.clearTimeout(timer);
    stopCancelling();
  }
}
