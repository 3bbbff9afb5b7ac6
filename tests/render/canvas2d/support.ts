import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import * as peer from '@napi-rs/canvas';
import * as wx from 'wayframe';
import { bundledFont } from '../../../render/text/catalogue.js';

export { peer };

// The other implementation gets our files, each under a name of its own, as it draws with the last file of a name.
peer.GlobalFonts.registerFromPath(bundledFont(400, false).path, 'PeerRegular');
peer.GlobalFonts.registerFromPath(bundledFont(700, false).path, 'PeerBold');
export const [INTER, BOLD] = ['PeerRegular, Inter', 'PeerBold, Inter'];

/** A context on a transparent bitmap. */
export function onBitmap(width = 100, height = 100, scale = 1) {
  const bitmap = wx.Bitmap.withLogicalSize({ width, height }, scale);
  const dc = new wx.MemoryDC(bitmap);
  return { bitmap, dc, c: dc.getContext2D() };
}

/** 16×16 pixels in four colours, one of them translucent. */
export const QUARTERS = Uint8ClampedArray.from(
  Array.from(
    { length: 256 },
    (_, i) =>
      [
        [255, 0, 0, 255],
        [0, 160, 0, 255],
        [0, 0, 255, 255],
        [255, 255, 0, 128],
      ][((i >> 3) & 1) + 2 * (i >> 7)]!,
  ).flat(),
);

export const ourKit = () => ({
  Path2D: wx.Path2D,
  DOMMatrix: wx.DOMMatrix,
  ImageData: wx.ImageData,
  image: wx.Bitmap.fromRGBA(16, 16, QUARTERS),
});

export function peerKit() {
  const image = peer.createCanvas(16, 16);
  image.getContext('2d').putImageData(new peer.ImageData(QUARTERS, 16, 16), 0, 0);
  return { Path2D: peer.Path2D, DOMMatrix: peer.DOMMatrix, ImageData: peer.ImageData, image };
}

/**
 * The tolerance. A pixel differs if a premultiplied channel is off by more than `level` of 255. Of the pixels that
 * either picture has ink on, at most `share` may differ. Text gets more, since hinting and gamma are each engine's own.
 */
export const TOLERANCE = {
  shapes: { level: 32, share: 0.02 },
  text: { level: 96, share: 0.05 },
  charts: { level: 64, share: 0.03 },
};

/** Compares RGBA bytes with a canvas of the other implementation. A miss leaves both pictures in .cache/canvas2d/. */
export function assertAgrees(name: string, ours: wx.Bitmap, theirs: peer.Canvas, { level, share }) {
  const [a, b] = [ours.toRGBA(), theirs.getContext('2d').getImageData(0, 0, theirs.width, theirs.height).data];
  assert.equal(a.length, b.length);
  let [inked, differing] = [0, 0];
  for (let i = 0; i < a.length; i += 4) {
    const [alphaA, alphaB] = [a[i + 3]!, b[i + 3]!];
    if (alphaA === 0 && alphaB === 0) continue;
    inked++;
    let worst = Math.abs(alphaA - alphaB);
    for (let at = i; at < i + 3; at++) worst = Math.max(worst, Math.abs(a[at]! * alphaA - b[at]! * alphaB) / 255);
    if (worst > level) differing++;
  }
  if (inked > 50 && differing <= share * inked) return;
  mkdirSync('.cache/canvas2d', { recursive: true });
  const path = `.cache/canvas2d/${name.replace(/\W+/g, '-')}`;
  writeFileSync(`${path}.ours.png`, ours.toPNG());
  writeFileSync(`${path}.theirs.png`, theirs.toBuffer('image/png'));
  assert.fail(`${differing} of ${inked} pixels differ: see ${path}.*.png`);
}
