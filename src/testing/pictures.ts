import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions } from '../../protocols/options.js';
import { badArgument } from '../base/arguments.js';
import type { Window } from '../window/window.js';
import { kit } from './load-kit.js';
import { Screenshot } from './screenshot.js';

/** What to take of a window. */
export interface CaptureOptions {
  /** `'client'` leaves out the title bar, other bars and the border. `'window'` by default. */
  readonly area?: 'window' | 'client';
}

/** How far a picture may stray from its baseline. */
export interface BaselineOptions extends CaptureOptions {
  /** How different two colours may look and still count as one, from 0 (exact) to 1; 0.02 by default. */
  readonly threshold?: number;
  /** How many pixels may differ; 0 by default. */
  readonly maxDifferentPixels?: number;
}

/** A picture of one window once the application is idle, with the menus and attached dialogs that lie over it. */
export async function screenshotOf(window: Window, options: CaptureOptions = {}): Promise<Screenshot> {
  checkOptions('screenshotOf', options, ['area']);
  const { area = 'window' } = options;
  return kit('screenshotOf').captureWindow('screenshotOf', window, area);
}

/**
 * Rejects unless a window or a picture looks like a PNG file, and then writes `.actual.png` and `.diff.png` beside
 * that. A missing baseline is written, except under `CI`. `WAYFRAME_UPDATE_BASELINES=1` rewrites those that differ. The
 * path is a `URL`, or counts from the working folder.
 */
export async function assertScreenshot(
  subject: Window | Screenshot,
  baseline: string | URL,
  options: BaselineOptions = {},
): Promise<void> {
  checkOptions('assertScreenshot', options, ['area', 'threshold', 'maxDifferentPixels']);
  const { area = 'window', threshold = 0.02, maxDifferentPixels = 0 } = options;
  const call = 'assertScreenshot';
  const file = baseline instanceof URL ? fileURLToPath(baseline) : baseline;
  if (typeof file !== 'string' || !file.endsWith('.png')) throw badArgument(call, 'a path that ends in .png', baseline);
  if (!(threshold >= 0 && threshold <= 1)) throw badArgument(call, 'a threshold from 0 to 1', threshold);
  if (!(maxDifferentPixels >= 0)) throw badArgument(call, 'maxDifferentPixels as 0 or more', maxDifferentPixels);
  const actual = subject instanceof Screenshot ? subject : await kit(call).captureWindow(call, subject, area);
  const path = resolve(file);
  const [actualPath, diffPath] = [path.replace(/png$/, 'actual.png'), path.replace(/png$/, 'diff.png')];
  for (const stale of [actualPath, diffPath]) rmSync(stale, { force: true });

  const isMissing = !existsSync(path);
  const fault = isMissing
    ? { reason: 'it is missing, and none is written under CI' }
    : await compare(actual, path, threshold, maxDifferentPixels);
  if (!fault) return;
  if (isSet('WAYFRAME_UPDATE_BASELINES') || (isMissing && !isSet('CI'))) return actual.save(path);
  actual.save(actualPath);
  fault.diff?.save(diffPath);
  const lines = [`${call}: the picture does not match its baseline: ${fault.reason}.`, `  baseline: ${path}`];
  lines.push(`  actual:   ${actualPath}`, ...(fault.diff ? [`  diff:     ${diffPath}`] : []));
  throw new Error([...lines, 'To accept the picture, run with WAYFRAME_UPDATE_BASELINES=1.'].join('\n'));
}

async function compare(
  actual: Screenshot,
  path: string,
  threshold: number,
  allowed: number,
): Promise<{ reason: string; diff?: Screenshot } | null> {
  let expected: Screenshot;
  try {
    expected = Screenshot.fromPng(readFileSync(path));
  } catch (error) {
    return { reason: `that cannot be read as a PNG (${(error as Error).message})` };
  }
  const { default: pixelmatch } = await import('pixelmatch');
  const [width, height] = [Math.max(actual.width, expected.width), Math.max(actual.height, expected.height)];
  const diff = new Screenshot(width, height, new Uint8Array(width * height * 4));
  const [before, after] = [padded(expected, diff), padded(actual, diff)];
  // Drawing repeats exactly, so a change in the smoothed edges of text is a change.
  const count = pixelmatch(before, after, diff.data, width, height, { threshold, includeAA: true });
  if (actual.width !== expected.width || actual.height !== expected.height) {
    return { reason: `the size is ${actual.width}×${actual.height}, not ${expected.width}×${expected.height}`, diff };
  }
  return count > allowed ? { reason: `${count} of ${width * height} pixels differ; ${allowed} may`, diff } : null;
}

function padded({ width, height, data }: Screenshot, size: Screenshot): Uint8Array {
  const result = new Uint8Array(size.data.length);
  for (let y = 0; y < height; y++) result.set(data.subarray(y * width * 4, (y + 1) * width * 4), y * size.width * 4);
  return result;
}

function isSet(variable: string): boolean {
  return !['', '0', 'false'].includes(process.env[variable] ?? '');
}
