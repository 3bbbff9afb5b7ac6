import { mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { XmlResource } from '../xrc/index.js';
import { UsageError } from './command.js';
import { hasDesktop } from './desktop.js';
import { DesktopStage, PictureStage, type Stage } from './view-stage.js';
import { followSaves, versionOf } from './view-watch.js';
import { buildExhibit, chooseEntry } from './view-window.js';

/** The help text of `wayframe view`. */
export const usage = `Usage: wayframe view <file.xrc> [name] [--screenshot <out.png>] [--watch]

Shows a dialog, frame, panel, menu bar, menu or tool bar; with no name, the file's first window.
With no desktop, it saves a picture in a temporary file and prints the path.

Options:
  -s, --screenshot <out.png>  Save a picture, taken on a private compositor, instead of opening a window
  -w, --watch                 Show the file anew whenever it is saved, until interrupted`;

/** Runs `wayframe view`. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { screenshot: { type: 'string', short: 's' }, watch: { type: 'boolean', short: 'w' } },
  });
  const [file, name, extra] = positionals;
  if (!file) throw new UsageError('no XRC file given');
  if (extra !== undefined) throw new UsageError(`unexpected ${JSON.stringify(extra)}; give one file and one name`);
  if (values.screenshot !== undefined) checkTarget(values.screenshot, file);

  const stage = await chooseStage(file, values.screenshot);
  const show = async (): Promise<void> => {
    const resource = await XmlResource.load(file);
    const entry = chooseEntry(resource, file, name);
    await stage.present(() => buildExhibit(resource, file, entry));
  };
  try {
    const version = versionOf(file);
    await show();
    if (values.watch) await watch(file, version, stage, show);
    else if (stage instanceof DesktopStage) await stage.closed();
  } finally {
    await stage.stop();
  }
  return 0;
}

function checkTarget(path: string, file: string): void {
  if (path === '') throw new UsageError('--screenshot needs a file');
  const [target, source] = [path, file].map((each) => statSync(each, { throwIfNoEntry: false }));
  if (target?.isDirectory()) throw new UsageError(`--screenshot needs a file, and ${path} is a folder`);
  if (target && (/\.xrc$/i.test(path) || (target.ino === source?.ino && target.dev === source.dev))) {
    throw new UsageError(`--screenshot would overwrite ${path}; name a PNG file`);
  }
}

async function chooseStage(file: string, screenshot: string | undefined): Promise<Stage> {
  if (screenshot === undefined && (await hasDesktop())) return new DesktopStage();
  let path = screenshot;
  return new PictureStage(() => (path ??= join(mkdtempSync(join(tmpdir(), 'wayframe-')), `${parse(file).name}.png`)));
}

/** Shows each saved version, until the window is closed or the process is told to end. */
async function watch(file: string, version: string, stage: Stage, show: () => Promise<void>): Promise<void> {
  const ending = new AbortController();
  const end = (): void => ending.abort();
  process.once('SIGINT', end).once('SIGTERM', end);
  const reload = (): Promise<void> =>
    show().catch((error: Error) => console.error(`wayframe view: ${error.message} (keeping the last version)`));
  await Promise.race([followSaves(file, version, ending.signal, reload), stage.closed()]).finally(end);
}
