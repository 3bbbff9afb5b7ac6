import type { Global } from '../../../protocols/connection.js';
import { fatal, missing, ok, type Finding } from './finding.js';

const REQUIRED = ['wl_compositor', 'wl_shm', 'xdg_wm_base'];

/** What the absence of each costs. Of several interfaces in a row, any one will do. */
const OPTIONAL: readonly (readonly [interfaces: string, cost: string])[] = [
  ['wl_subcompositor', 'no dialogs or popups drawn inside their parent window, as kiosks need'],
  ['wl_data_device_manager', 'no clipboard or drag and drop between programs'],
  ['zwp_primary_selection_device_manager_v1', 'no middle-click paste between programs'],
  ['zwp_text_input_manager_v3 zwp_text_input_manager_v1', 'no input methods or system on-screen keyboard'],
  ['zxdg_decoration_manager_v1', 'windows draw their own title bars'],
  ['zxdg_output_manager_v1', 'displays report whole-numbered scales only'],
  ['wp_fractional_scale_manager_v1', 'at a fractional scale, the compositor shrinks a larger picture'],
  ['wp_viewporter', 'at a fractional scale, the compositor shrinks a larger picture'],
  ['xdg_activation_v1', 'a window cannot raise itself or ask for attention'],
  ['xdg_wm_dialog_v1', 'the compositor does not know which dialogs are modal'],
  ['xdg_toplevel_icon_manager_v1', "a window's icon comes from the desktop file only"],
  ['zxdg_exporter_v2', "the desktop's file and print dialogs do not stay above their parents"],
  ['wp_cursor_shape_manager_v1', 'the size and theme of cursors come from XCURSOR_SIZE and XCURSOR_THEME'],
  ['zwp_pointer_constraints_v1', 'the pointer cannot be warped'],
  ['zwp_idle_inhibit_manager_v1', 'a kiosk cannot keep the screen awake'],
];

const REMEDY = 'use a compositor that offers it';

/** Each protocol that the toolkit uses. */
export function checkProtocols(globals: readonly Global[]): Finding[] {
  const offered = (names: string[]): Finding | undefined => {
    const [global] = names.flatMap((name) => globals.filter((each) => each.interface === name));
    return global && ok(global.interface, `version ${global.version}`);
  };
  return [
    ...REQUIRED.map((name) => offered([name]) ?? fatal(name, 'no window can be shown', REMEDY)),
    ...OPTIONAL.map(([row, cost]) => offered(row.split(' ')) ?? missing(row.replace(/ .*/, ''), cost, REMEDY)),
  ];
}
