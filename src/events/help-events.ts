import type { Point } from '../../render/geometry.js';
import { badArgument, toPoint } from '../base/arguments.js';
import { DefaultPosition } from '../base/defaults.js';
import { CommandEvent } from './command-event.js';
import { EventType } from './event-type.js';

const ORIGINS = [0, 1, 2] as const;

/** How help was asked for: one of the `HelpEvent.Origin_*` values. */
export type HelpOrigin = (typeof ORIGINS)[number];

/** The user asked for help on a window. It climbs through the parents. */
export class HelpEvent extends CommandEvent {
  /** By the program. */
  static readonly Origin_Unknown = 0;
  /** By F1. */
  static readonly Origin_Keyboard = 1;
  /** By a click in `ContextHelp` mode. */
  static readonly Origin_HelpButton = 2;
  #position: Point;
  #origin: HelpOrigin;

  constructor(type: EventType = EVT_HELP, id = 0, position: Point = DefaultPosition, origin: HelpOrigin = 0) {
    super(type, id);
    this.#position = toPoint('new HelpEvent', position);
    this.#origin = toOrigin('new HelpEvent', origin);
  }

  /** The point in question, in screen coordinates. */
  getPosition(): Point {
    return this.#position;
  }

  /** Sets the position. */
  setPosition(position: Point): void {
    this.#position = toPoint('setPosition', position);
  }

  /** How help was asked for. */
  getOrigin(): HelpOrigin {
    return this.#origin;
  }

  /** Sets the origin. */
  setOrigin(origin: HelpOrigin): void {
    this.#origin = toOrigin('setOrigin', origin);
  }
}

function toOrigin(call: string, origin: HelpOrigin): HelpOrigin {
  if (!ORIGINS.includes(origin)) throw badArgument(call, 'an origin such as HelpEvent.Origin_Keyboard', origin);
  return origin;
}

/** F1, or a click in `ContextHelp` mode. Unless a handler takes it, the window's help text is shown. */
export const EVT_HELP = new EventType<HelpEvent>('EVT_HELP');
