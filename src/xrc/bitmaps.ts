import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { quote } from '../../protocols/scanner/source-error.js';
import { Animation, Bitmap, type Size } from '../../render/index.js';
import { ArtProvider } from '../theme/art.js';
import type { XrcNode } from './node.js';

/** What a bitmap is wanted for. */
export interface BitmapUse {
  /** The `ART_*` client for stock art, unless the file names one. */
  readonly client: string;
  /** The size of stock art. */
  readonly size: Size | undefined;
  /** The display's scale, which chooses among several files. */
  readonly scale: number;
}

/** What designers write for no bitmap. */
const NO_FILE = /^((code:)?wx\.?NullBitmap|Load From (Embedded )?File)?$/;

function findFile(location: string, folder: string): string {
  if (/^(?!file:)[a-z][a-z\d+.-]+:|#zip:/i.test(location)) throw new Error('only local files are read');
  const written = location.replace(/^file:(\/\/)?/i, '').replaceAll('\\', '/');
  const path = [unescape(written), written]
    .map((each) => resolve(folder, each))
    .find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
  if (path === undefined) throw new Error(`there is no such file in ${folder}`);
  return path;
}

function readImage(location: string, folder: string): Bitmap {
  const path = findFile(location, folder);
  if (extname(path).toLowerCase() === '.svg') throw new Error('SVG is not read; save it as PNG');
  return new Bitmap(path);
}

/** The smallest of a set that is sharp at `scale`, with the first one's logical size. */
function bestOf(bitmaps: readonly Bitmap[], scale: number): Bitmap | null {
  const width = bitmaps[0]?.getWidth() ?? 0;
  const bySize = bitmaps.filter((each) => each.getWidth() >= width).sort((a, b) => a.getWidth() - b.getWidth());
  const best = bySize.find((each) => each.getWidth() >= width * scale) ?? bySize.at(-1);
  best?.setScaleFactor(best.getWidth() / width);
  return best ?? null;
}

/** The stock art or file that a node names. Null if it names none, or after a warning if none can be had. */
export function readBitmap(node: XrcNode, use: BitmapUse, warn: (message: string) => void): Bitmap | null {
  const found = readBitmaps(node, use, warn);
  return Array.isArray(found) ? bestOf(found, use.scale) : found;
}

/** The stock art that a node names, or else each of its files that can be read. */
export function readBitmaps(node: XrcNode, use: BitmapUse, warn: (message: string) => void): Bitmap | Bitmap[] {
  const stockId = node.attributes.get('stock_id');
  const locations = node.text
    .split(';')
    .map((each) => each.trim())
    .filter((each) => !NO_FILE.test(each) && !(stockId && each === 'undefined.png'));
  if (stockId) {
    const client = node.attributes.get('stock_client')?.replace(/^(wxART_\w+?)(_C)?$/, '$1') ?? '';
    const suffix = use.client.endsWith('_C') ? '_C' : '';
    const art = ArtProvider.getBitmap(stockId, client ? client + suffix : use.client, use.size);
    if (art.isOk()) return art;
    if (locations.length === 0) warn(`there is no stock art ${quote(stockId)}; push an ArtProvider that draws it`);
  }
  return locations.flatMap((location) => {
    try {
      return readImage(location, node.file.folder);
    } catch (error) {
      warn(`the bitmap ${quote(location)} is left out: ${(error as Error).message}`);
      return [];
    }
  });
}

/** The first animation of those that a node names. Null if it names none, or after a warning if it cannot be read. */
export function readAnimation(node: XrcNode, warn: (message: string) => void): Animation | null {
  const location = node.text.split(';', 1).join().trim();
  try {
    return location === '' ? null : new Animation(findFile(location, node.file.folder));
  } catch (error) {
    warn(`the animation ${quote(location)} is left out: ${(error as Error).message}`);
    return null;
  }
}
