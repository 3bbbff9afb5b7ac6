import { writeSync } from 'node:fs';
import { closeFd, createSealedMemfd } from '../../ffi/libc.js';
import { checkOptions } from '../../protocols/options.js';
import { PdfDC } from '../../render/index.js';
import { badArgument, toInstance, toText } from '../base/arguments.js';
import { tryRuntime } from '../runtime/runtime.js';
import { NODE } from '../tree/node.js';
import { Window } from '../window/window.js';

/** How to print a document. */
export interface PrintOptions {
  /** The window that the print dialog belongs to; by default the active one. Destroying it cancels. */
  readonly parent?: Window | null;
  /** The title of the dialog and the job; by default the application's id. */
  readonly title?: string;
  /** Closes the dialog, as if the user had cancelled. */
  readonly signal?: AbortSignal;
}

/**
 * Ends a document, if it is still open, and offers it in the desktop's print dialog. Resolves to whether the user
 * printed it. Rejects where there is no print portal, or it fails; `saveAs` can then still write the document.
 */
export async function printDocument(document: PdfDC, options: PrintOptions = {}): Promise<boolean> {
  const call = 'printDocument';
  toInstance(call, document, PdfDC);
  if (typeof options !== 'object' || options === null) throw badArgument(call, 'options such as { parent }', options);
  checkOptions(call, options, ['parent', 'title', 'signal']);
  const title = toText(call, 'the title', options.title ?? tryRuntime()?.appId ?? '');
  const node = options.parent == null ? null : toInstance(call, options.parent, Window)[NODE];
  const given = options.signal === undefined ? null : toInstance(call, options.signal, AbortSignal);
  const bytes = await document.endDoc();
  if (node?.isDying || given?.aborted) return false;

  const fd = createSealedMemfd('wayframe-print', bytes.length);
  const ending = new AbortController();
  const cancel = (): void => ending.abort();
  const stopWatching = node?.onDestroy(cancel);
  given?.addEventListener('abort', cancel);
  try {
    // With a position, so that the reader finds the descriptor at the start.
    for (let at = 0; at < bytes.length;) at += writeSync(fd, bytes, at, bytes.length - at, at);
    const { reachPortal } = await import('../platform/portal/portal.js');
    const { realHostOf, withForeignParent } = await import('../shell/hosts/foreign-parent.js');
    const portal = await reachPortal('Print');
    const request = { portal: 'Print', member: 'Print', signature: 'ssh', fds: [fd], signal: ending.signal };
    const results = await withForeignParent(realHostOf(node), (parent) =>
      portal.request({ ...request, values: [parent, title, 0], options: { modal: ['b', true] } }),
    );
    return results !== null;
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`${call}: the print portal cannot be used (${reason}). The document is kept: call saveAs().`, {
      cause,
    });
  } finally {
    stopWatching?.();
    given?.removeEventListener('abort', cancel);
    closeFd(fd);
  }
}
