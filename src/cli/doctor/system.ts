import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { driver } from '../../../ffi/active-driver.js';
import { fontconfig } from '../../../ffi/fontconfig.js';
import type { Library } from '../../../ffi/library.js';
import { libpixman } from '../../../ffi/pixman.js';
import { libwayland } from '../../../ffi/wayland-client.js';
import { xkbcommon, xkbContext } from '../../../ffi/xkbcommon.js';
import { loadSkia } from '../../../render/skia.js';
import { fatal, install, missing, ok, reasonOf, type Finding } from './finding.js';

const OLDEST_NODE = [20, 19] as const;
const REINSTALL = 'install the package again, with its install scripts allowed';

const TOOLS = [
  ['weston', 'weston', 'no private compositor for tests or wayframe run'],
  ['weston-screenshooter', 'weston', 'no private Weston: it takes the screenshots'],
  ['Xvfb', 'xvfb', 'no real input in tests'],
  ['xdotool', 'xdotool', 'no real input in tests'],
  ['setxkbmap', 'x11-xkb-utils', 'no real input in tests'],
  ['sway', 'sway', 'no tests on sway'],
  ['swaybg', 'swaybg', 'no tests on sway'],
  ['grim', 'grim', 'no tests on sway'],
] as const;

/** Node, the FFI driver and the renderer. */
export async function checkRuntime(): Promise<Finding[]> {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  const node = `${process.versions.node} on ${process.platform} ${process.arch}`;
  const findings = [
    (major - OLDEST_NODE[0] || minor - OLDEST_NODE[1]) >= 0
      ? ok('Node', node)
      : missing('Node', `${node} is not supported`, `install Node ${OLDEST_NODE.join('.')} or later`),
  ];
  try {
    findings.push(ok('FFI driver', driver().name));
  } catch (error) {
    findings.push(fatal('FFI driver', reasonOf(error), process.env.WAYFRAME_FFI ? 'unset WAYFRAME_FFI' : REINSTALL));
  }
  try {
    await loadSkia();
    findings.push(ok('renderer', 'Skia (CanvasKit)'));
  } catch (error) {
    findings.push(fatal('renderer', reasonOf(error), REINSTALL));
  }
  return findings;
}

/** The system's libraries, and the data of xkbcommon. */
export function checkLibraries(): Finding[] {
  return [
    checkLibrary('libwayland', libwayland, fatal, 'no connection to a compositor'),
    checkLibrary('xkbcommon', xkbcommon, missing, 'no keyboard input'),
    ...(xkbcommon.tryLoad() ? checkKeyboardData() : []),
    checkLibrary('pixman', libpixman, missing, 'slower fills, blits and scaling'),
    checkLibrary('fontconfig', fontconfig, missing, 'only the bundled font and those that a program adds'),
  ];
}

/** The programs that `wayframe/testing` starts. */
export function checkTools(): Finding[] {
  return TOOLS.map(([command, debianPackage, cost]) => {
    const path = (process.env.PATH ?? '')
      .split(delimiter)
      .map((folder) => join(folder, command))
      .find(isExecutable);
    return path ? ok(command, path) : missing(command, cost, install(debianPackage));
  });
}

function checkLibrary(name: string, library: Library<object>, lacking: typeof missing, cost: string): Finding {
  if (library.tryLoad()) return ok(name, library.soname);
  return lacking(name, `${library.soname} is absent or too old: ${cost}`, install(library.debianPackage));
}

function checkKeyboardData(): Finding[] {
  const xkb = xkbcommon.load();
  const keymap = xkb.xkb_keymap_new_from_names(xkbContext(), 0, 0);
  const table = xkb.xkb_compose_table_new_from_locale(xkbContext(), 'en_US.UTF-8', 0);
  if (keymap) xkb.xkb_keymap_unref(keymap);
  if (table) xkb.xkb_compose_table_unref(table);
  return [
    keymap
      ? ok('keyboard layouts', 'the default layout compiles')
      : missing('keyboard layouts', 'only the keymap that the compositor sends', install('xkb-data')),
    table
      ? ok('compose tables', 'found')
      : missing('compose tables', 'only the built-in dead keys', install('libx11-data')),
  ];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
