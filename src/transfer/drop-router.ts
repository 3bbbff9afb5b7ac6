import type { Point } from '../../render/geometry.js';
import { dispatchContext, guarded, reportError } from '../events/dispatch-context.js';
import { hitAt, inClient, locate, pixelOf, takesInput } from '../input/hit-test.js';
import type { Interceptors } from '../input/interceptors.js';
import type { DropSink, IncomingDrag } from '../platform/transfer/incoming-drag.js';
import type { WindowNode } from '../tree/node.js';
import { fromWire, matchesOf, type Match } from './data-object.js';
import { actionOf, DragNone, isDragResultOk, resultOf } from './drag-result.js';
import type { DropTarget } from './drop-target.js';
import { dropTargetOf, fileAcceptors } from './on-windows.js';

/** A target that a drag is over. */
interface Landing {
  readonly node: WindowNode;
  readonly target: DropTarget;
  readonly match: Match;
  readonly point: Point;
  isAccepted: boolean;
}

/** Takes drags to the drop targets. */
export class DropRouter implements DropSink {
  readonly #interceptors: Interceptors;
  readonly #drags = new Map<IncomingDrag, Landing | null>();

  constructor(interceptors: Interceptors) {
    this.#interceptors = interceptors;
  }

  /** See `DropSink`. */
  over(drag: IncomingDrag): void {
    const before = this.#drags.get(drag) ?? null;
    let landing = this.#find(drag);
    const isEntering = !isSame(before, landing);
    if (isEntering && before) {
      this.leave(drag);
      // The handler may have changed anything.
      landing = this.#find(drag);
    }
    this.#drags.set(drag, landing);
    if (!landing) return void drag.answer(null, actionOf(DragNone), actionOf(DragNone));
    const { target, point, match } = landing;
    const wish = actionOf(target.getDefaultAction());
    const suggested = resultOf(drag.suggest(wish));
    const result = runHook(() => target[isEntering ? 'onEnter' : 'onDragOver'](point.x, point.y, suggested));
    // The hook may have ended the application.
    if (this.#drags.has(drag)) landing.isAccepted = drag.answer(match.type, actionOf(result), wish);
  }

  /** See `DropSink`. */
  leave(drag: IncomingDrag): void {
    const landing = this.#drags.get(drag);
    this.#drags.delete(drag);
    if (landing) sendLeave(landing);
  }

  /** See `DropSink`. */
  async drop(drag: IncomingDrag): Promise<boolean> {
    const landing = this.#drags.get(drag);
    if (!landing?.isAccepted || !isSame(landing, this.#find(drag))) {
      this.leave(drag);
      return false;
    }
    this.#drags.delete(drag);
    const { node, target, match, point } = landing;
    if (!runHook(() => target.onDrop(point.x, point.y))) return false;
    let dropped: DropTarget['dropped'] = null;
    try {
      dropped = { format: match.format, bytes: fromWire(match, await drag.content.read(match.type)) };
    } catch (error) {
      // The other program's fault must not become an uncaught exception in this one.
      process.emitWarning(error as Error);
    }
    if (!dropped || !takesInput(node)) {
      sendLeave(landing);
      return false;
    }
    try {
      target.dropped = dropped;
      return isDragResultOk(await target.onData(point.x, point.y, resultOf(drag.action)));
    } catch (error) {
      reportError(error);
      return false;
    } finally {
      if (target.dropped === dropped) target.dropped = null;
      dispatchContext()?.noteActivity();
    }
  }

  /** Catches up with windows that changed under a still drag. */
  refresh(): void {
    for (const [drag, landing] of [...this.#drags]) if (!isSame(landing, this.#find(drag))) this.over(drag);
  }

  /** The innermost target under the drag that takes one of its formats. */
  #find(drag: IncomingDrag): Landing | null {
    const spot = locate(drag.input);
    const hit = spot && !this.#interceptors.cover(spot) ? hitAt(spot) : null;
    if (!spot || !hit || !takesInput(hit.node)) return null;
    for (let node: WindowNode | null = hit.node; node; node = node.visualParent) {
      for (const target of [dropTargetOf(node), fileAcceptors.get(node)]) {
        const data = target?.getDataObject();
        const match = data && guarded(() => matchesOf(data, drag.content.types)[0]);
        if (target && match) return { node, target, match, point: pixelOf(inClient(node, spot)), isAccepted: false };
      }
    }
    return null;
  }
}

function isSame(a: Landing | null, b: Landing | null): boolean {
  return a?.node === b?.node && a?.target === b?.target;
}

function runHook<T>(hook: () => T): T | undefined {
  dispatchContext()?.noteActivity();
  return guarded(hook);
}

function sendLeave({ node, target }: Landing): void {
  if (!node.isDying && !node.isDestroyed) runHook(() => target.onLeave());
}
