import { WXK_F1 } from '../../events/keys/key-codes.js';
import { MOD_NONE } from '../../events/keys/modifiers.js';
import { unusedKey } from '../../input/keyboard/key-dispatch.js';
import type { Runtime } from '../../runtime/runtime.js';
import { treeSignals } from '../../tree/signals.js';
import { ContextHelp, helpFromKeyboard } from './context-help.js';
import { TipTracker } from './tip-tracker.js';

/** Turns on tool tips, F1 and the title bar's help button for an application. Returns the function that turns them off. */
export function startHelp(runtime: Runtime): () => void {
  const tracker = new TipTracker(runtime);
  const stopKeys = unusedKey.on((target, { keyCode, modifiers, isRepeat }) => {
    if (keyCode === WXK_F1 && modifiers === MOD_NONE && !isRepeat) helpFromKeyboard(target);
  });
  const stopButton = treeSignals.helpRequested.on(({ window }) => void new ContextHelp(window));
  return () => {
    stopButton();
    stopKeys();
    tracker.dispose();
  };
}
