import { badArgument, toInteger, toText } from '../base/arguments.js';
import { CommandEvent } from './command-event.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** Every window gets idle events. The default. */
export const IDLE_PROCESS_ALL = 0;
/** Only windows with `WS_EX_PROCESS_IDLE` get idle events. */
export const IDLE_PROCESS_SPECIFIED = 1;
/** Every window gets update-UI events at idle time. The default. */
export const UPDATE_UI_PROCESS_ALL = 0;
/** Only windows with `WS_EX_PROCESS_UI_UPDATES` get update-UI events at idle time. */
export const UPDATE_UI_PROCESS_SPECIFIED = 1;

/** For `updateWindowUI`: this window only. */
export const UPDATE_UI_NONE = 0;
/** For `updateWindowUI`: its descendants too. */
export const UPDATE_UI_RECURSE = 0x1;
/** For `updateWindowUI`: the call comes from idle processing, so what is not on screen can wait. */
export const UPDATE_UI_FROMIDLE = 0x2;

function toMode(mode: number, names: string): number {
  if (mode !== 0 && mode !== 1) throw badArgument('setMode', names, mode);
  return mode;
}

/** The application has handled everything that was pending. Sent once after each burst of events. */
export class IdleEvent extends Event {
  static #mode = IDLE_PROCESS_ALL;
  #wantsMore = false;

  constructor() {
    super(EVT_IDLE);
  }

  /** Which windows get idle events. */
  static getMode(): number {
    return IdleEvent.#mode;
  }

  /** Sets which windows get idle events. */
  static setMode(mode: number): void {
    IdleEvent.#mode = toMode(mode, 'IDLE_PROCESS_ALL or IDLE_PROCESS_SPECIFIED');
  }

  /** Asks for another idle event, even if nothing else happens. */
  requestMore(needMore = true): void {
    this.#wantsMore = needMore;
  }

  /** Whether a handler asked for another. */
  moreRequested(): boolean {
    return this.#wantsMore;
  }
}

/** Asks what state a window, tool or menu item should be in. The handler sets what it cares about. */
export class UpdateUIEvent extends CommandEvent {
  static #mode = UPDATE_UI_PROCESS_ALL;
  static #interval = 0;
  #enabled: boolean | null = null;
  #checked: boolean | null = null;
  #shown: boolean | null = null;
  #text: string | null = null;

  constructor(id = 0) {
    super(EVT_UPDATE_UI, id);
  }

  /** @internal */
  override get isCommand(): boolean {
    return false;
  }

  /** Which windows get the event at idle time. */
  static getMode(): number {
    return UpdateUIEvent.#mode;
  }

  /** Sets which windows get the event at idle time. */
  static setMode(mode: number): void {
    UpdateUIEvent.#mode = toMode(mode, 'UPDATE_UI_PROCESS_ALL or UPDATE_UI_PROCESS_SPECIFIED');
  }

  /** The least time between two rounds of updates, in milliseconds. */
  static getUpdateInterval(): number {
    return UpdateUIEvent.#interval;
  }

  /** Sets the least time between two rounds of updates: 0 for every idle time, -1 for never. */
  static setUpdateInterval(milliseconds: number): void {
    UpdateUIEvent.#interval = Math.max(-1, toInteger('setUpdateInterval', 'the interval', milliseconds));
  }

  /** Enables or disables the item. */
  enable(enable: boolean): void {
    this.#enabled = Boolean(enable);
  }

  /** Checks or unchecks the item. */
  check(check: boolean): void {
    this.#checked = Boolean(check);
  }

  /** Shows or hides the window. */
  show(show: boolean): void {
    this.#shown = Boolean(show);
  }

  /** Sets the item's label, or a top-level window's title. */
  setText(text: string): void {
    this.#text = toText('setText', 'the text', text);
  }

  /** What `enable` was given. */
  getEnabled(): boolean {
    return this.#enabled ?? false;
  }

  /** What `check` was given. */
  getChecked(): boolean {
    return this.#checked ?? false;
  }

  /** What `show` was given. */
  getShown(): boolean {
    return this.#shown ?? false;
  }

  /** What `setText` was given. */
  getText(): string {
    return this.#text ?? '';
  }

  /** Whether `enable` was called. */
  getSetEnabled(): boolean {
    return this.#enabled !== null;
  }

  /** Whether `check` was called. */
  getSetChecked(): boolean {
    return this.#checked !== null;
  }

  /** Whether `show` was called. */
  getSetShown(): boolean {
    return this.#shown !== null;
  }

  /** Whether `setText` was called. */
  getSetText(): boolean {
    return this.#text !== null;
  }
}

/** Everything pending has been handled. The application gets it, then each window. */
export const EVT_IDLE = new EventType<IdleEvent>('EVT_IDLE');
/** Say what state the window or item with this id should be in. */
export const EVT_UPDATE_UI = new EventType<UpdateUIEvent>('EVT_UPDATE_UI');
