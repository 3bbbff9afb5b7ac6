import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WpCursorShapeDeviceV1Shape as ShapeId } from '../../../protocols/generated/cursor-shape-v1.js';
import { clamp } from '../../../render/geometry.js';
import { drawBuiltinCursor } from './builtin-cursors.js';
import type { CursorFrames, ThemedCursor } from './cursor-shape.js';
import { parseXcursor } from './xcursor.js';

const DEFAULT_SIZE = 24;
const MIN_SIZE = 8;
const MAX_SIZE = 256;

/** The user's cursor theme. It reads nothing until a cursor is shown, and then only that cursor. */
export class CursorTheme {
  readonly #environment: NodeJS.ProcessEnv;
  readonly #loaded = new Map<string, CursorFrames | ShapeId>();
  #folders: string[] | null = null;

  constructor(environment: NodeJS.ProcessEnv = process.env) {
    this.#environment = environment;
  }

  /** The cursor's pictures for a whole-numbered scale: from the theme, those it inherits, or else built in. */
  load({ names }: ThemedCursor, scale: number): CursorFrames {
    return this.#once(`${scale} ${names.join()}`, () => {
      return this.#read(names, scale) ?? { images: [drawBuiltinCursor(names, this.#size * scale)], scale };
    });
  }

  /** For a compositor that draws cursors: its shape, unless the theme has a picture under a better name. */
  loadOrName({ names }: ThemedCursor, scale: number): CursorFrames | ShapeId {
    return this.#once(`named ${scale} ${names.join()}`, () => {
      const ids = names.map(shapeIdOf);
      const at = ids.findIndex(Boolean);
      const better = at < 0 ? names : names.slice(0, at);
      return (better.length > 0 ? this.#read(better, scale) : null) ?? ids[at] ?? ShapeId.Default;
    });
  }

  get #size(): number {
    const asked = Math.round(Number(this.#environment['XCURSOR_SIZE']));
    return asked > 0 ? clamp(asked, MIN_SIZE, MAX_SIZE) : DEFAULT_SIZE;
  }

  #once<T extends CursorFrames | ShapeId>(key: string, find: () => T): T {
    if (!this.#loaded.has(key)) this.#loaded.set(key, find());
    return this.#loaded.get(key) as T;
  }

  #read(names: readonly string[], scale: number): CursorFrames | null {
    const size = this.#size;
    for (const folder of (this.#folders ??= cursorFolders(this.#environment))) {
      for (const name of names) {
        const file = tryRead(join(folder, name));
        const found = file && parseXcursor(file, size * scale);
        // A theme without large pictures is better enlarged than tiny.
        if (found) return { images: found.images, scale: clamp(Math.round(found.size / size), 1, scale) };
      }
    }
    return null;
  }
}

/** The shape with this CSS name, among those of the protocol's first version. */
function shapeIdOf(name: string): ShapeId | undefined {
  const key = name.replace(/(?:^|-)([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return Object.entries(ShapeId).find(([known, id]) => known === key && id <= ShapeId.ZoomOut)?.[1];
}

/** Where the theme's cursors may be, then those of the themes it inherits, then the default theme's. */
export function cursorFolders(environment: NodeJS.ProcessEnv): string[] {
  const roots = searchPath(environment);
  const themes = new Set<string>();
  const visit = (theme: string): void => {
    if (!theme || themes.has(theme)) return;
    themes.add(theme);
    for (const root of roots) {
      const index = tryRead(join(root, theme, 'index.theme'))?.toString() ?? '';
      const inherited = /^Inherits[ \t]*=(.*)$/m.exec(index)?.[1] ?? '';
      for (const parent of inherited.split(/[,;]/)) visit(parent.trim());
    }
  };
  visit(environment['XCURSOR_THEME'] ?? '');
  visit('default');
  return [...themes].flatMap((theme) => roots.map((root) => join(root, theme, 'cursors')));
}

function searchPath({ XCURSOR_PATH, XDG_DATA_HOME, XDG_DATA_DIRS, HOME }: NodeJS.ProcessEnv): string[] {
  const shared = [...(XDG_DATA_DIRS?.split(':') ?? []), '/usr/local/share', '/usr/share'].filter(Boolean);
  const roots = XCURSOR_PATH?.split(':') ?? [
    join(XDG_DATA_HOME || '~/.local/share', 'icons'),
    '~/.icons',
    ...shared.map((folder) => join(folder, 'icons')),
    '/usr/share/pixmaps',
  ];
  return [...new Set(roots.filter(Boolean).map((root) => root.replace(/^~/, () => HOME ?? '')))];
}

function tryRead(path: string): Buffer | null {
  try {
    return readFileSync(path);
  } catch {
    return null;
  }
}
