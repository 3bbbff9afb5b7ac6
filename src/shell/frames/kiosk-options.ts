import { badArgument } from '../../base/arguments.js';
import { Display } from '../display.js';

/** How a frame acts as a kiosk. */
export interface KioskOptions {
  /** The monitor: a connector's name such as `HDMI-A-1`, an index, or a `Display`. By default the compositor picks. */
  readonly output?: string | number | Display | null;
  /**
   * Whether the cursor is hidden over the frame, its dialogs and its popups. The default is true. The busy cursor is
   * hidden too, and the pointer still works.
   */
  readonly hideCursor?: boolean;
  /** Whether the screen is kept from blanking while the frame shows. The default is true. */
  readonly inhibitIdle?: boolean;
}

/** The options in force. A `Display` stands here as its name, which outlasts unplugging and reconnecting. */
export interface KioskSettings extends Required<KioskOptions> {
  readonly output: string | number | null;
}

/** Checks what a program passed, and fills in the defaults. Null means no kiosk. */
export function toKioskSettings(call: string, value: KioskOptions | boolean | null): KioskSettings | null {
  if (value === null || value === false) return null;
  const expected = 'true, null or { output, hideCursor, inhibitIdle } for the kiosk';
  if (value !== true && (typeof value !== 'object' || value instanceof Display)) {
    throw badArgument(call, expected, value);
  }
  const options: KioskOptions = value === true ? {} : value;
  const { output = null, hideCursor = true, inhibitIdle = true, ...unknown } = options;
  if (Object.keys(unknown).length > 0) throw badArgument(call, expected, unknown);
  for (const [name, flag] of Object.entries({ hideCursor, inhibitIdle })) {
    if (typeof flag !== 'boolean') throw badArgument(call, `true or false for ${name}`, flag);
  }
  return Object.freeze({ output: toOutput(call, output), hideCursor, inhibitIdle });
}

function toOutput(call: string, output: string | number | Display | null): string | number | null {
  if (output instanceof Display) return output.getName() || null;
  if (output === null || (typeof output === 'string' ? output : Number.isInteger(output) && output >= 0)) return output;
  throw badArgument(call, "a connector's name, an index from 0 or a Display for output", output);
}
