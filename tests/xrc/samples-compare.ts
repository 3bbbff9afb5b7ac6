/** Loads XRC files here and in wxPython, for comparison. */
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as wx from '../../src/index.js';
import { describeMenu, describeMenuBar, describeWindow, type Description } from './samples-describe.js';

export interface Resource {
  name: string;
  class: string;
  tree: unknown;
}

const SCRIPT = fileURLToPath(new URL('samples-wxpython.py', import.meta.url));

/** What wxPython loads from each file. */
export async function loadInWxPython(paths: string[]): Promise<Record<string, Resource[]>> {
  // GTK connects twice, and a server that resets in between turns it away.
  const args = ['-a', '-s', '-noreset -screen 0 1280x1024x24', '/usr/bin/python3', SCRIPT, ...paths];
  const env = { ...process.env, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1', LC_ALL: 'C.UTF-8' };
  const { stdout } = await promisify(execFile)('xvfb-run', args, { env, maxBuffer: 1 << 26 });
  return JSON.parse(stdout.split('\n').find((line) => line.startsWith('{"'))!);
}

const isPlaceholder = (window: Description) => window.children?.[0]?.name === 'placeholder';

/** Reduces each placeholder to its name and pages, and leaves out those that wxPython has no handler for either. */
function maskPlaceholders(ours: Description, theirs: Description | undefined): Description {
  const isOther = theirs?.class === 'other';
  const book = theirs?.children?.length ? ours.children?.find((child) => child.class === 'wxNotebook') : undefined;
  const all = (isOther ? book : ours)?.children ?? [];
  const children = all
    .filter(
      (child) =>
        all.length === theirs?.children?.length ||
        !isPlaceholder(child) ||
        theirs?.children?.some(({ name }) => name === child.name || name === null),
    )
    .map((child, i) => maskPlaceholders(child, theirs?.children?.[i]));
  return isOther ? { class: 'other', name: theirs.name && ours.name, children } : { ...ours, children };
}

/** Loads the resource that wxPython described, and describes ours. */
export function describeOurs(file: wx.XmlResource, { name, class: kind, tree }: Resource): unknown {
  if (kind === 'wxMenu') return describeMenu(file.loadMenu(name));
  if (kind === 'wxMenuBar') return describeMenuBar(file.loadMenuBar(name));
  const frame = new wx.Frame(null);
  try {
    return maskPlaceholders(describeWindow(file.loadObject(frame, name, kind) as wx.Window), tree as Description);
  } finally {
    frame.destroy();
  }
}
