/** A pointer button. */
export type InputButton = 'left' | 'middle' | 'right' | 'back' | 'forward';

/** The direction of a wheel. */
export type WheelAxis = 'vertical' | 'horizontal';

/** What drives one compositor's seat. Arguments have been checked, places are screenshot pixels, and calls never overlap. */
export interface Devices {
  /** Hands the devices to a compositor that has just started, with the pointer in the far corner. */
  connect(): Promise<unknown>;
  move(x: number, y: number): Promise<unknown>;
  button(button: InputButton, isDown: boolean): Promise<unknown>;
  click(button: InputButton, count: number): Promise<unknown>;
  /** `steps` is not 0. */
  wheel(steps: number, axis: WheelAxis): Promise<unknown>;
  /** Takes keysym names, or `ctrl`, `shift`, `alt` and `super`. */
  keys(names: readonly string[], action: 'press' | 'release' | 'stroke'): Promise<unknown>;
  /** Presses X11 key codes in order, and releases them in reverse. */
  keyCodes(codes: readonly number[]): Promise<unknown>;
  type(text: string): Promise<unknown>;
  /** Missing where there is no touch screen. */
  touch?(phase: 'down' | 'motion' | 'up', finger: number, x: number, y: number): Promise<unknown>;
}
