import { toInstance } from '../../arguments.js';
import { CommandEvent } from '../../events/command-event.js';
import { guarded } from '../../events/dispatch-context.js';
import type { Event } from '../../events/event.js';
import { EvtHandler } from '../../events/evt-handler.js';
import {
  EVT_UPDATE_UI,
  UPDATE_UI_FROMIDLE,
  UPDATE_UI_NONE,
  UPDATE_UI_RECURSE,
  UpdateUIEvent,
} from '../../events/idle-events.js';
import { pushHandler, removeHandler } from '../handler-chain.js';
import { noteIdleOverride, wantsIdleUpdate } from '../idle-pass.js';
import { NODE } from '../node.js';
import { WS_EX_BLOCK_EVENTS } from '../styles.js';
import { isWindow } from '../window-argument.js';
import { WindowEffects } from './effects.js';

/** The part of `Window` that is about its handler chain, propagation and idle time. */
export abstract class WindowEvents extends WindowEffects {
  /** @internal */
  constructor() {
    super();
    if (this.onInternalIdle !== WindowEvents.prototype.onInternalIdle) noteIdleOverride(this[NODE]);
  }

  /** The first handler in the window's chain: the window itself, unless another was pushed or set. */
  getEventHandler(): EvtHandler {
    return this[NODE].eventHandler;
  }

  /** Has `handler` get the window's events instead of the window. Usually `pushEventHandler` is what you want. */
  setEventHandler(handler: EvtHandler): void {
    this[NODE].eventHandler = toInstance('setEventHandler', handler, EvtHandler);
  }

  /** Has `handler` get the window's events first. */
  pushEventHandler(handler: EvtHandler): void {
    if (isWindow(handler)) throw new TypeError('pushEventHandler: a window cannot be pushed; pass a plain EvtHandler');
    pushHandler(this[NODE], toInstance('pushEventHandler', handler, EvtHandler));
  }

  /** Removes and returns the handler pushed last. With `deleteHandler` it returns null instead. */
  popEventHandler(deleteHandler = false): EvtHandler | null {
    const node = this[NODE];
    const handler = node.eventHandler;
    if (!removeHandler(node, handler)) throw new Error(`popEventHandler: nothing was pushed onto ${node.describe()}`);
    return deleteHandler ? null : handler;
  }

  /** Takes a pushed handler out, wherever it is in the chain. Returns false if it is not there. */
  removeEventHandler(handler: EvtHandler): boolean {
    return removeHandler(this[NODE], toInstance('removeEventHandler', handler, EvtHandler));
  }

  /** Sends the event through the window's whole chain. Returns whether it was handled. */
  handleWindowEvent(event: Event): boolean {
    return this[NODE].eventHandler.processEvent(event);
  }

  /** The same as `handleWindowEvent`. */
  processWindowEvent(event: Event): boolean {
    return this.handleWindowEvent(event);
  }

  /**
   * Gets each command that this window's handlers leave, before it climbs to the parent. Return true to end it here.
   * @deprecated Use `bind` with an id.
   */
  onCommand(_source: EvtHandler, _event: CommandEvent): boolean | void {
    return false;
  }

  /** Called at idle time whatever the idle handlers do. By default it calls `updateWindowUI`, if anything binds that event. */
  onInternalIdle(): void {
    if (EVT_UPDATE_UI.bindingCount > 0 && wantsIdleUpdate(this[NODE])) this.updateWindowUI(UPDATE_UI_FROMIDLE);
  }

  /** Sends `EVT_UPDATE_UI` for this window now, and applies the answer. */
  updateWindowUI(flags = UPDATE_UI_NONE): void {
    const node = this[NODE];
    const event = new UpdateUIEvent();
    if (!node.isPart) node.send(event);
    if (!node.isDying) this.doUpdateWindowUI(event);
    if (!(flags & UPDATE_UI_RECURSE)) return;
    for (const child of [...node.children]) if (!child.isDying) child.window.updateWindowUI(flags);
  }

  /** Applies the answer to an update-UI event. Override it to apply more, such as a check mark. */
  doUpdateWindowUI(event: UpdateUIEvent): void {
    toInstance('doUpdateWindowUI', event, UpdateUIEvent);
    if (event.getSetEnabled()) this.enable(event.getEnabled());
    if (event.getSetText() && event.getText() !== this.getLabel()) this.setLabel(event.getText());
    if (event.getSetShown()) this.show(event.getShown());
  }

  protected override tryAfter(event: Event): boolean {
    const node = this[NODE];
    if (event instanceof CommandEvent && event.isCommand) {
      const source = event.getEventObject();
      if (guarded(() => this.onCommand(source instanceof EvtHandler ? source : this, event)) === true) return true;
      if (node.isDying) return false;
    }
    const { parent } = node;
    if (!event.shouldPropagate() || node.extraStyle & WS_EX_BLOCK_EVENTS || !parent || parent.isDying) {
      return super.tryAfter(event);
    }
    const level = event.stopPropagation();
    event.resumePropagation(level - 1);
    const isHandled = parent.eventHandler.processEvent(event);
    event.resumePropagation(level);
    return isHandled;
  }
}
