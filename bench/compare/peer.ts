/** Builds the wxGTK client, and gives it Wayframe's font. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Launch } from './measure.js';

const SOURCES = resolve('bench/compare/peer');
const FONTS = resolve('node_modules/@expo-google-fonts/inter');

/** What `wx-config` prints. */
export function wxConfig(...args: string[]): string {
  return execFileSync('wx-config', args, { encoding: 'utf8' }).trim();
}

function compile(cache: string): string {
  const files = readdirSync(SOURCES).map((name) => join(SOURCES, name));
  const flags = wxConfig('--cxxflags', '--libs', 'core,base').split(/\s+/);
  const gtk = ['-l:libgtk-3.so.0', '-l:libgdk-3.so.0', '-l:libgobject-2.0.so.0'];
  const args = ['-O2', '-DNDEBUG', '-std=c++17', ...files.filter((path) => path.endsWith('.cpp')), ...flags, ...gtk];
  const hash = createHash('sha256').update(args.join(' '));
  for (const path of files) hash.update(readFileSync(path));
  const program = join(cache, `peer-${hash.digest('hex').slice(0, 12)}`);
  if (existsSync(program)) return program;
  console.error('Compiling the wxGTK client, once.');
  const unfinished = `${program}.${process.pid}`;
  execFileSync('g++', [...args, '-o', unfinished], { stdio: 'inherit' });
  renameSync(unfinished, program);
  return program;
}

/** Compiles the client into `cache` unless it is there, and says how to start it. */
export function preparePeer(cache: string): Launch {
  mkdirSync(cache, { recursive: true });
  const fontConfig = join(cache, 'fonts.conf');
  const element = (tag: string, path: string): string =>
    `<${tag}>${path.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${tag}>`;
  const folders = ['400Regular', '700Bold'].map((face) => element('dir', join(FONTS, face))).join('');
  writeFileSync(fontConfig, `<fontconfig>${folders}${element('cachedir', join(cache, 'fonts'))}</fontconfig>\n`);
  return {
    command: [compile(cache)],
    env: {
      GDK_BACKEND: 'wayland',
      FONTCONFIG_FILE: fontConfig,
      GTK_THEME: 'Adwaita',
      GTK_OVERLAY_SCROLLING: '0',
      GSETTINGS_BACKEND: 'memory',
      NO_AT_BRIDGE: '1',
    },
  };
}
