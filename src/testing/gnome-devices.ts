import type { Devices, InputButton } from './devices.js';

/** Clutter's numbers for evdev's buttons. */
const BUTTONS: Record<InputButton, number> = { left: 1, middle: 2, right: 3, back: 8, forward: 9 };
/** Clutter's directions, backwards and forwards. */
const WHEELS = { vertical: [0, 1], horizontal: [2, 3] } as const;
const ALIASES = new Map(
  Object.entries({ ctrl: 'Control_L', shift: 'Shift_L', alt: 'Alt_L', super: 'Super_L', '\r': 'Return', '\t': 'Tab' }),
);
const X11_KEY_OFFSET = 8;

/** A script that waits for mutter's next frame, until which it puts off showing, moving and stacking windows. */
export const NEXT_FRAME = `new Promise((resolve) => {
  const id = global.stage.connect('after-update', () => resolve(global.stage.disconnect(id)));
  global.stage.schedule_update();
})`;

/**
 * Runs in the shell. Events pass through mutter's input thread, and nothing tells when they have been handled. So a
 * device with no capabilities is unplugged behind them: news of that takes the same way, and clients see none of it.
 */
const DRIVER = `{
  const { Clutter, GLib } = imports.gi;
  const seat = global.stage.context.get_backend().get_default_seat();
  const plug = (type) => seat.create_virtual_device(Clutter.InputDeviceType[type + '_DEVICE']);
  const devices = { POINTER: plug('POINTER'), KEYBOARD: plug('KEYBOARD'), TOUCHSCREEN: plug('TOUCHSCREEN') };
  global.wayframe = {
    symbol(name) {
      const symbol = [...name].length === 1 ? Clutter.unicode_to_keysym(name.codePointAt(0)) : Clutter['KEY_' + name];
      if (symbol === undefined) throw new Error("No such key name '" + name + "'");
      return symbol;
    },
    logical: (pixels, side) => Math.min(pixels / global.display.get_monitor_scale(0), global['screen_' + side] - 1),
    async send(type, events) {
      if (type !== 'KEYBOARD') await ${NEXT_FRAME};
      for (const [name, ...args] of events) devices[type]['notify_' + name](GLib.get_monotonic_time(), ...args);
      plug('EXTENSION').run_dispose();
      return new Promise((resolve) => {
        const id = seat.connect('device-removed', () => resolve(seat.disconnect(id)));
      });
    },
  };
}`;

/** Virtual devices of GNOME Shell, which `evaluate` runs scripts in. */
export function virtualDevices(evaluate: (script: string) => Promise<unknown>): Devices {
  const send = (type: string, events: string[]): Promise<unknown> =>
    evaluate(`global.wayframe.send('${type}', [${events.map((event) => `[${event}]`).join()}])`);
  const place = (x: number, y: number): string =>
    `global.wayframe.logical(${x}, 'width'), global.wayframe.logical(${y}, 'height')`;
  const symbol = (name: string): string =>
    `global.wayframe.symbol(${JSON.stringify(ALIASES.get(name.toLowerCase()) ?? name)})`;
  const press = (event: string, keys: readonly unknown[]): string[] => keys.map((key) => `'${event}', ${key}, 1`);
  const release = (event: string, keys: readonly unknown[]): string[] =>
    keys.map((key) => `'${event}', ${key}, 0`).reverse();
  const stroke = (event: string, keys: readonly unknown[]): string[] => [
    ...press(event, keys),
    ...release(event, keys),
  ];
  const move = (x: number, y: number): Promise<unknown> => send('POINTER', [`'absolute_motion', ${place(x, y)}`]);
  return {
    async connect() {
      await evaluate(DRIVER);
      await move(0x7fff, 0x7fff);
      // The seat announces its keyboard only after a first key.
      await send('KEYBOARD', stroke('keyval', [symbol('shift')]));
    },
    move,
    button: (button, isDown) => send('POINTER', (isDown ? press : release)('button', [BUTTONS[button]])),
    click: (button, count) =>
      send(
        'POINTER',
        Array(count)
          .fill(stroke('button', [BUTTONS[button]]))
          .flat(),
      ),
    wheel: (steps, axis) =>
      send('POINTER', Array(Math.abs(steps)).fill(`'discrete_scroll', ${WHEELS[axis][steps < 0 ? 0 : 1]}, 1`)),
    keys: (names, action) => send('KEYBOARD', { press, release, stroke }[action]('keyval', names.map(symbol))),
    keyCodes: (codes) =>
      send(
        'KEYBOARD',
        stroke(
          'key',
          codes.map((code) => code - X11_KEY_OFFSET),
        ),
      ),
    type: (text) =>
      send(
        'KEYBOARD',
        [...text].flatMap((each) => stroke('keyval', [symbol(each)])),
      ),
    async touch(phase, finger, x, y) {
      await send('TOUCHSCREEN', [`'touch_${phase}', ${finger}${phase === 'up' ? '' : `, ${place(x, y)}`}`]);
    },
  };
}
