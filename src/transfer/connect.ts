import type { Runtime } from '../runtime/runtime.js';
import { TheClipboard } from './clipboard.js';
import { DropRouter } from './drop-router.js';
import { ClipboardEvent, EVT_CLIPBOARD_CHANGED } from './events.js';

/** Takes the platform's drags and selection changes to the program. Call it once for each connection. */
export function connectDataTransfer({ platform, input, scheduler }: Runtime): void {
  const { data, connection } = platform;
  const router = (data.dropSink = new DropRouter(input.interceptors));
  const stopRefreshing = scheduler.laidOut.on(() => router.refresh());
  connection.on('close', stopRefreshing);
  for (const selection of [data.clipboard, data.primary]) {
    let isDue = false;
    selection.changed.on(() => {
      if (isDue) return;
      isDue = true;
      scheduler.defer(() => {
        isDue = false;
        TheClipboard.processEvent(new ClipboardEvent(EVT_CLIPBOARD_CHANGED, selection === data.primary));
      });
    });
  }
}
