import { offsetRect, rectOfSize, type Rect } from '../../../render/geometry.js';
import { App } from '../../app/app.js';
import { badArgument } from '../../base/arguments.js';
import { clientRect, originOnScreen, visibleInRoot } from '../../tree/coordinates.js';
import type { Host } from '../../tree/host.js';
import { NODE } from '../../tree/node.js';
import { Window } from '../../window/window.js';
import { DESKTOP_COLOUR } from '../launcher.js';
import { Screenshot } from '../screenshot.js';
import { baseOf, layersOn } from './screen.js';

/** Composes a window's picture from the buffers that the compositor was given. */
export async function captureWindow(call: string, window: Window, area: 'window' | 'client'): Promise<Screenshot> {
  if (!(window instanceof Window)) throw badArgument(call, 'a window', window);
  if (area !== 'window' && area !== 'client') throw badArgument(call, "area as 'window' or 'client'", area);
  await App.get()?.whenIdle();
  const node = window[NODE];
  const host = node.isDying ? null : node.root.host;
  const seen = visibleInRoot(node, area === 'client' ? clientRect(node) : rectOfSize(node.rect));
  if (!host?.isMapped || seen.width <= 0 || seen.height <= 0) {
    throw new Error(`${call}: the window "${node.name}" is not on screen; show it, and scroll it into view.`);
  }
  const origin = originOnScreen(node.root);
  const rect = offsetRect(seen, origin.x, origin.y);
  const [width, height] = [Math.round(rect.width * host.scale), Math.round(rect.height * host.scale)];
  const data = Buffer.alloc(width * height * 4, `${DESKTOP_COLOUR.slice(1)}ff`, 'hex');
  const picture = new Screenshot(width, height, data);
  const layers = layersOn(baseOf(host));
  for (const layer of layers.slice(layers.indexOf(host))) drawLayer(call, picture, rect, layer);
  return picture;
}

/** Blends a surface's premultiplied pixels over a picture of `rect`. */
function drawLayer(call: string, { width, height, data }: Screenshot, rect: Rect, host: Host): void {
  const buffer = host.openFrame()?.pixels;
  if (!buffer) throw new Error(`${call}: the compositor is not taking frames; check that it runs.`);
  const words = buffer.pixels();
  const source = new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
  const left = Math.round((host.screenOrigin.x - host.margins.left - rect.x) * host.scale);
  const top = Math.round((host.screenOrigin.y - host.margins.top - rect.y) * host.scale);
  for (let y = Math.max(0, top); y < Math.min(height, top + buffer.height); y++) {
    for (let x = Math.max(0, left); x < Math.min(width, left + buffer.width); x++) {
      const from = ((y - top) * buffer.width + x - left) * 4;
      const to = (y * width + x) * 4;
      const through = 1 - source[from + 3]! / 255;
      for (let channel = 0; channel < 3; channel++) {
        data[to + channel] = Math.min(255, Math.round(source[from + channel]! + data[to + channel]! * through));
      }
    }
  }
}
