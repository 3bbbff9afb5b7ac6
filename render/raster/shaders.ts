import { Colour } from '../colour.js';
import type { Gradient, Ink, Pattern } from '../dc/painter.js';
import { clamp } from '../geometry.js';

/** Gives the premultiplied value of each device pixel. */
export interface Shader {
  (x: number, y: number): number;
  /** The only coordinate that the value depends on, if there is just one. */
  readonly axis?: 'x' | 'y';
}

/** An ink in device pixels. */
export type DeviceInk = Colour | Shader;

const RAMP_STEPS = 1024;
const ramps = new WeakMap<Gradient['stops'], Int32Array>();

function rampOf(stops: Gradient['stops']): Int32Array {
  let ramp = ramps.get(stops);
  if (ramp) return ramp;
  ramps.set(stops, (ramp = new Int32Array(RAMP_STEPS + 1)));
  let previous = stops[0];
  let step = 0;
  for (const stop of stops) {
    const { offset: start, colour: from } = previous ?? stop;
    const to = stop.colour;
    for (; step <= stop.offset * RAMP_STEPS; step++) {
      const t = stop.offset > start ? (step / RAMP_STEPS - start) / (stop.offset - start) : 0;
      const alpha = from.alpha + (to.alpha - from.alpha) * t;
      const channel = (a: number, b: number): number => ((a + (b - a) * t) * alpha) / 255 + 0.5;
      ramp[step] =
        ((alpha + 0.5) << 24) |
        (channel(from.blue, to.blue) << 16) |
        (channel(from.green, to.green) << 8) |
        channel(from.red, to.red);
    }
    previous = stop;
  }
  return ramp.fill(previous?.colour.pixel ?? 0, step);
}

function gradientShader(gradient: Gradient, scale: number): Shader {
  const ramp = rampOf(gradient.stops);
  const at = (t: number): number => ramp[t < 1 ? (t > 0 ? (t * RAMP_STEPS + 0.5) | 0 : 0) : RAMP_STEPS] ?? 0;
  const start = gradient.kind === 'linear' ? gradient.from : gradient.centre;
  const x0 = start.x * scale - 0.5;
  const y0 = start.y * scale - 0.5;
  if (gradient.kind === 'radial') {
    const radius = gradient.radius * scale;
    return (x, y) => at(Math.sqrt((x - x0) ** 2 + (y - y0) ** 2) / radius);
  }
  const dx = (gradient.to.x - start.x) * scale;
  const dy = (gradient.to.y - start.y) * scale;
  const length = dx * dx + dy * dy;
  const shader: Shader = (x, y) => at(((x - x0) * dx + (y - y0) * dy) / length);
  return dx === 0 || dy === 0 ? Object.assign(shader, { axis: dx === 0 ? 'y' : 'x' } as const) : shader;
}

function patternShader({ picture: { buffer }, tile }: Pattern, scale: number): Shader {
  // Whole tiles keep every copy alike at a fractional scale.
  const width = Math.max(1, Math.round(tile.width * scale));
  const height = Math.max(1, Math.round(tile.height * scale));
  const left = Math.round(tile.x * scale) % width;
  const top = Math.round(tile.y * scale) % height;
  const wrap = (offset: number, period: number, count: number): number =>
    clamp(Math.floor(((offset - Math.floor(offset / period) * period + 0.5) * count) / period), 0, count - 1);
  let pixels = buffer.pixels();
  return (x, y) => {
    // A view is emptied when the WebAssembly heap grows.
    if (pixels.length === 0) pixels = buffer.pixels();
    return pixels[wrap(y - top, height, buffer.height) * buffer.width + wrap(x - left, width, buffer.width)] ?? 0;
  };
}

/** What an ink puts on the device pixels of a target with this scale. */
export function deviceInk(ink: Ink, scale: number): DeviceInk {
  if (ink instanceof Colour) return ink;
  return ink.kind === 'pattern' ? patternShader(ink, scale) : gradientShader(ink, scale);
}
