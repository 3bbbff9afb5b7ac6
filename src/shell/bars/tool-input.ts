import { containsPoint, type Point } from '../../../render/geometry.js';
import { reportError } from '../../events/dispatch-context.js';
import { EVT_KILL_FOCUS, EVT_SET_FOCUS } from '../../events/focus-events.js';
import {
  EVT_KEY_DOWN,
  EVT_LEAVE_WINDOW,
  EVT_ENTER_WINDOW,
  EVT_LEFT_DOWN,
  EVT_LEFT_UP,
  EVT_MOTION,
  EVT_MOUSE_PRESS_CANCELLED,
  EVT_RIGHT_DOWN,
  type KeyEvent,
  type MouseEvent,
} from '../../events/index.js';
import * as keys from '../../events/keys/key-codes.js';
import { isFocusVisible, setFocusVisible } from '../../input/focus/focus.js';
import { eagerControls } from '../../input/touch/touch-drags.js';
import { keyIn } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { barSignals } from './bar.js';
import type { ToolBar } from './tool-bar.js';
import { clickTool, dropDown, sendToolEvent, showOverflow } from './tool-commands.js';
import { EVT_TOOL_ENTER, EVT_TOOL_RCLICKED } from './tool-events.js';
import type { Slot } from './tool-layout.js';

const ACTIVATING_KEYS: readonly number[] = [keys.WXK_SPACE, keys.WXK_RETURN, keys.WXK_NUMPAD_ENTER];

/** Slots are made anew by each layout, so they are compared by what they stand for. */
function isSame(a: Slot | null, b: Slot | null): boolean {
  return a?.role === b?.role && a?.tool === b?.tool;
}

function isClickable({ role }: Slot): boolean {
  return role !== 'separator' && role !== 'control';
}

function isUsable(slot: Slot): boolean {
  return isClickable(slot) && (slot.tool?.isEnabled() ?? true);
}

/** Makes a tool bar answer the pointer, touch and the keyboard. */
export class ToolInput {
  readonly #bar: ToolBar;
  #hovered: Slot | null = null;
  #pressed: Slot | null = null;
  /** The slot whose menu is open. */
  #open: Slot | null = null;
  #current: Slot | null = null;

  constructor(bar: ToolBar) {
    this.#bar = bar;
    bar.setDoubleClick(false);
    bar.bind(EVT_ENTER_WINDOW, (event) => this.#hover(this.slotAt(event.getPosition())));
    bar.bind(EVT_MOTION, (event) => this.#hover(this.slotAt(event.getPosition())));
    bar.bind(EVT_LEAVE_WINDOW, () => this.#hover(null));
    bar.bind(EVT_LEFT_DOWN, (event) => this.#onPress(event));
    bar.bind(EVT_LEFT_UP, (event) => this.#release(this.slotAt(event.getPosition())));
    bar.bind(EVT_MOUSE_PRESS_CANCELLED, () => this.#release(null));
    // Menus open on the press.
    eagerControls.set(bar[NODE], (point) => ((this.slotAt(point)?.role ?? 'button') === 'button' ? null : {}));
    bar.bind(EVT_RIGHT_DOWN, (event) => {
      const tool = this.slotAt(event.getPosition())?.tool;
      if (!tool?.isEnabled() || !sendToolEvent(bar, EVT_TOOL_RCLICKED, tool.getId(), tool.getId())) event.skip();
    });
    bar.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#onKey(event)));
    bar.bind(EVT_SET_FOCUS, () => this.#moveTo(this.focused));
    bar.bind(EVT_KILL_FOCUS, () => {
      bar.refresh();
      barSignals.help.emit(bar[NODE], null);
    });
  }

  /** The slots that the arrow keys stop at. */
  get stops(): Slot[] {
    return this.#bar.toolLayout.slots.filter(isUsable);
  }

  /** The button at a point, enabled or not. */
  slotAt(point: Point): Slot | null {
    return this.#bar.toolLayout.slots.find((slot) => isClickable(slot) && containsPoint(slot.rect, point)) ?? null;
  }

  /** How a slot is to be drawn. */
  stateOf(slot: Slot): { isHovered: boolean; isPressed: boolean; isFocused: boolean } {
    const isUnder = isSame(slot, this.#hovered);
    return {
      isHovered: isUnder && !this.#pressed,
      isPressed: (isUnder && isSame(slot, this.#pressed)) || isSame(slot, this.#open),
      isFocused: isFocusVisible() && this.#bar.hasFocus() && isSame(slot, this.focused),
    };
  }

  /** @internal The slot that has the focus while the bar does. */
  get focused(): Slot | null {
    const { stops } = this;
    return stops.find((slot) => isSame(slot, this.#current)) ?? stops[0] ?? null;
  }

  #hover(slot: Slot | null): void {
    const bar = this.#bar;
    const old = this.#hovered;
    if (isSame(slot, old) || bar[NODE].isDying) return;
    this.#hovered = slot;
    for (const each of [old, slot]) if (each) bar.refreshRect(each.rect);
    const tool = slot?.tool ?? null;
    if (tool === (old?.tool ?? null)) return;
    barSignals.help.emit(bar[NODE], tool?.getLongHelp() || null);
    sendToolEvent(bar, EVT_TOOL_ENTER, bar.getId(), tool?.getId() ?? -1);
  }

  #onPress(event: MouseEvent): void {
    const slot = this.slotAt(event.getPosition());
    this.#hover(slot);
    if (!slot || !isUsable(slot) || this.#bar[NODE].isDying) return;
    this.#bar.refreshRect(slot.rect);
    if (slot.role === 'button') this.#pressed = slot;
    else this.activate(slot);
  }

  #release(over: Slot | null): void {
    const pressed = this.#pressed;
    if (!pressed) return;
    this.#pressed = null;
    this.#bar.refresh();
    if (isSame(pressed, over)) this.activate(pressed);
  }

  /** @internal Does what a click on the slot does. */
  activate(slot: Slot): void {
    const bar = this.#bar;
    const { role, tool, rect } = slot;
    if (tool && role === 'button') return clickTool(bar, tool);
    if (this.#open) return;
    this.#open = slot;
    bar.refresh();
    const anchor = bar.isVertical() ? rect : (bar.toolLayout.slots.find((each) => each.tool === tool)?.rect ?? rect);
    void (tool ? dropDown(bar, tool, anchor) : showOverflow(bar, anchor)).catch(reportError).finally(() => {
      this.#open = null;
      if (!bar[NODE].isDying) bar.refresh();
    });
  }

  #moveTo(slot: Slot | null | undefined): void {
    this.#current = slot ?? null;
    this.#bar.refresh();
    barSignals.help.emit(this.#bar[NODE], slot?.tool?.getLongHelp() || null);
  }

  /** Returns whether the key was used. */
  #onKey(event: KeyEvent): boolean {
    const focused = this.focused;
    if (!focused || event.hasAnyModifiers()) return false;
    const { stops } = this;
    const code = keyIn(this.#bar[NODE], event.getKeyCode());
    const index = stops.indexOf(focused);
    const [back, forward, open] = this.#bar.isVertical()
      ? [keys.WXK_UP, keys.WXK_DOWN, keys.WXK_RIGHT]
      : [keys.WXK_LEFT, keys.WXK_RIGHT, keys.WXK_DOWN];
    const opener = stops.find(({ role, tool }) => tool === focused.tool && role !== 'button');
    if (code === back) this.#moveTo(stops.at(index - 1));
    else if (code === forward) this.#moveTo(stops[(index + 1) % stops.length]);
    else if (code === keys.WXK_HOME) this.#moveTo(stops[0]);
    else if (code === keys.WXK_END) this.#moveTo(stops.at(-1));
    else if (code === open && opener) this.activate(opener);
    else if (ACTIVATING_KEYS.includes(code)) this.activate(focused);
    else return false;
    setFocusVisible(true);
    return true;
  }
}
