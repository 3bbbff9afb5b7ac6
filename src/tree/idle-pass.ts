import { guarded } from '../events/dispatch-context.js';
import type { EvtHandler } from '../events/evt-handler.js';
import {
  EVT_IDLE,
  EVT_UPDATE_UI,
  IDLE_PROCESS_ALL,
  IdleEvent,
  UPDATE_UI_PROCESS_ALL,
  UpdateUIEvent,
} from '../events/idle-events.js';
import type { WindowNode } from './node.js';
import { WS_EX_PROCESS_IDLE, WS_EX_PROCESS_UI_UPDATES } from './styles.js';

/** How many live windows override `onInternalIdle`. */
let overriders = 0;
let isUpdateDue = true;

/** Notes a window whose class does its own idle work. */
export function noteIdleOverride(node: WindowNode): void {
  overriders++;
  node.onDestroy(() => overriders--);
}

/** Whether the window is to get an update-UI event in this idle pass. */
export function wantsIdleUpdate(node: WindowNode): boolean {
  if (!isUpdateDue || !(node.visualParent?.isShownOnScreen ?? true)) return false;
  return UpdateUIEvent.getMode() === UPDATE_UI_PROCESS_ALL || (node.extraStyle & WS_EX_PROCESS_UI_UPDATES) !== 0;
}

/** Sends idle and update-UI events. When nobody listens, it does not walk the tree. */
export class IdlePass {
  #lastUpdate = -Infinity;
  /** Brings the update that the interval held back. */
  #catchUp: NodeJS.Timeout | null = null;

  constructor(
    private readonly application: EvtHandler,
    private readonly requestPass: () => void,
  ) {}

  /** Runs one pass over these top-level windows. */
  run(topLevels: Iterable<WindowNode>): void {
    if (EVT_IDLE.bindingCount + EVT_UPDATE_UI.bindingCount + overriders === 0) return;
    isUpdateDue = this.#takeUpdate();
    this.#sendIdle(this.application, this.application);
    for (const node of [...topLevels]) if (!node.parent) this.#visit(node);
    isUpdateDue = true;
  }

  #visit(node: WindowNode): void {
    if (node.isBeingDeleted) return;
    guarded(() => node.window.onInternalIdle());
    const wantsIdle = IdleEvent.getMode() === IDLE_PROCESS_ALL || (node.extraStyle & WS_EX_PROCESS_IDLE) !== 0;
    if (wantsIdle && !node.isDying && !node.isPart) this.#sendIdle(node.eventHandler, node.window, node.id);
    for (const child of [...node.children]) this.#visit(child);
  }

  #sendIdle(handler: EvtHandler, source: object, id = 0): void {
    if (EVT_IDLE.bindingCount === 0) return;
    const event = new IdleEvent();
    event.setEventObject(source);
    event.setId(id);
    handler.processEventLocally(event);
    if (event.moreRequested()) this.requestPass();
  }

  #takeUpdate(): boolean {
    const interval = UpdateUIEvent.getUpdateInterval();
    if (interval <= 0) return interval === 0;
    const wait = this.#lastUpdate + interval - performance.now();
    if (wait <= 0) {
      this.#lastUpdate = performance.now();
      if (this.#catchUp) clearTimeout(this.#catchUp);
      this.#catchUp = null;
      return true;
    }
    this.#catchUp ??= setTimeout(() => {
      this.#catchUp = null;
      this.#lastUpdate = -Infinity;
      this.requestPass();
    }, wait).unref();
    return false;
  }
}
