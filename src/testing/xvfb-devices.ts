import type { Devices, InputButton } from './devices.js';
import type { Xvfb } from './xvfb.js';

const BUTTONS: Record<InputButton, number> = { left: 1, middle: 2, right: 3, back: 8, forward: 9 };
/** The X buttons that scroll backwards and forwards. */
const WHEELS = { vertical: [4, 5], horizontal: [6, 7] } as const;
const KEY_COMMANDS = { press: 'keydown', release: 'keyup', stroke: 'key' } as const;

/** xdotool adds Alt to the names F1 to F12, so they go by their codes. */
function withoutFunctionKey(name: string): string | number {
  const number = Number(/^F([1-9]|1[0-2])$/.exec(name)?.[1]);
  return number ? number + (number > 10 ? 84 : 66) : name;
}

/** The pointer and keyboard of the X server that a compositor runs on. */
export function devicesOf(xvfb: Xvfb): Devices {
  const clicks = (button: number, count: number): Promise<unknown> =>
    xvfb.xdotool('click', '--repeat', count, '--delay', 1, button);
  return {
    connect: () => xvfb.focusCompositor(),
    move: (x, y) => xvfb.xdotool('mousemove', x, y),
    button: (button, isDown) => xvfb.xdotool(isDown ? 'mousedown' : 'mouseup', BUTTONS[button]),
    click: (button, count) => clicks(BUTTONS[button], count),
    wheel: (steps, axis) => clicks(WHEELS[axis][steps < 0 ? 0 : 1], Math.abs(steps)),
    keys: (names, action) => xvfb.xdotool(KEY_COMMANDS[action], names.map(withoutFunctionKey).join('+')),
    keyCodes: (codes) => xvfb.client.pressKeyCodes(codes),
    type: (text) => xvfb.xdotool('type', '--delay', 2, '--', text),
  };
}
