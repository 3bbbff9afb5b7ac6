import type { Connection } from '../../protocols/connection.js';

/** For each family, the start of the name of a global that gives it away. */
const TELLTALES = {
  mutter: 'gtk_shell',
  weston: 'weston_',
  westonDesktop: 'weston_desktop_shell',
  layerShell: 'zwlr_layer_shell_v1',
  inputMethodClients: 'zwp_input_method_manager_v2',
};

/** Whether the compositor is of a family that needs a workaround. Wayland has no way to ask, so this goes by its globals. */
export function isOfFamily({ globals }: Connection, family: keyof typeof TELLTALES): boolean {
  return globals.some((global) => global.interface.startsWith(TELLTALES[family]));
}
