import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { say, type Words } from '../../locale/current.js';

/** A folder in the side bar. */
export interface Place {
  readonly label: Words;
  readonly path: string;
  readonly kind: 'home' | 'folder' | 'disk';
}

const USER_FOLDERS = {
  DESKTOP: 'Desktop',
  DOCUMENTS: 'Documents',
  DOWNLOAD: 'Downloads',
  MUSIC: 'Music',
  PICTURES: 'Pictures',
  VIDEOS: 'Videos',
};

/** The user's home, or the root for an account that has none. */
export function homeFolder(): string {
  try {
    return resolve('/', homedir());
  } catch {
    return '/';
  }
}

/** The working folder, or the home if that has been removed. */
export function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    return homeFolder();
  }
}

/** The home, the XDG user folders, mounted media and the root: those of them that exist. */
export async function findPlaces(): Promise<Place[]> {
  const home = homeFolder();
  const read = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
  const settings = await read(join(process.env.XDG_CONFIG_HOME || join(home, '.config'), 'user-dirs.dirs'));
  const folders = await Promise.all(
    Object.entries(USER_FOLDERS).map(async ([key, usual]): Promise<Place[]> => {
      const setting = new RegExp(`^XDG_${key}_DIR="(.*)"`, 'm').exec(settings)?.[1] ?? usual;
      const path = resolve(home, setting.replace(/^\$HOME/, '.'));
      const stats = await stat(path).catch(() => null);
      return path !== home && stats?.isDirectory() ? [{ label: () => basename(path), path, kind: 'folder' }] : [];
    }),
  );
  const mounts = (await read('/proc/self/mounts')).matchAll(/^\S+ (\/(?:run\/media|media)\/\S+)/gm);
  const media = [...mounts].map(([, escaped = '']): Place => {
    const path = escaped.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
    return { label: () => basename(path), path, kind: 'disk' };
  });
  return [
    { label: () => say('file.home'), path: home, kind: 'home' },
    ...folders.flat(),
    ...media,
    { label: () => say('file.computer'), path: '/', kind: 'disk' },
  ];
}
