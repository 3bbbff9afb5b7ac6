// What the compositor itself knows of the windows, and what its user can do to them. Weston tells and does nothing.
import type { Compositor, Rect } from 'wayframe/testing';

export interface DesktopWindow {
  title: string;
  /** In logical pixels, with the compositor's own title bar. */
  rect: Rect;
  isActive: boolean;
  isMinimized: boolean;
  wantsAttention: boolean;
  /** Always false on sway. */
  isModal: boolean;
}

const GNOME = `global.display.sort_windows_by_stacking(global.display.list_all_windows())
  .filter((w) => [0, 3, 4].includes(w.window_type))`;
const KWIN = 'workspace.stackingOrder.filter((w) => !w.deleted && !w.popupWindow && w.resourceClass !== "swaybg")';

/** The top-level windows, bottom first. */
export async function listWindows(compositor: Compositor): Promise<DesktopWindow[]> {
  if (compositor.kind === 'sway') return swayWindows(await compositor.query('tree'));
  const rect = '(({ x, y, width, height }) => ({ x, y, width, height }))';
  return (await compositor.evaluate(
    compositor.kind === 'gnome'
      ? `${GNOME}.map((w) => ({ title: w.title, rect: ${rect}(w.get_frame_rect()), isActive: w.has_focus(),
          isMinimized: w.minimized, wantsAttention: w.demands_attention || w.urgent, isModal: w.window_type === 4 }))`
      : `${KWIN}.map((w) => ({ title: w.caption, rect: ${rect}(w.frameGeometry), isActive: w.active,
          isMinimized: w.minimized, wantsAttention: w.demandsAttention, isModal: w.modal }))`,
  )) as DesktopWindow[];
}

function swayWindows(node: any, isMinimized = false): DesktopWindow[] {
  const { name: title, rect, focused: isActive, urgent: wantsAttention } = node;
  if (node.shell) return [{ title, rect, isActive, isMinimized, wantsAttention, isModal: false }];
  return [...node.nodes, ...node.floating_nodes].flatMap((each) => swayWindows(each, isMinimized || title === '__i3'));
}

async function act(compositor: Compositor, title: string, how: { sway: string; gnome: string; kwin: string }) {
  const name = JSON.stringify(title);
  if (compositor.kind === 'sway') await compositor.command(`[title="^${title}$"] ${how.sway}`);
  else if (compositor.kind === 'gnome')
    await compositor.evaluate(`${GNOME}.find((w) => w.title === ${name}).${how.gnome}`);
  else await compositor.evaluate(`${KWIN}.find((w) => w.caption === ${name}).${how.kwin}`);
}

/** On sway, sends the window to the scratchpad. */
export function minimize(compositor: Compositor, title: string) {
  return act(compositor, title, { sway: 'move scratchpad', gnome: 'minimize()', kwin: 'minimized = true' });
}

/** Asks the window to close, as a task bar would. */
export function closeWindow(compositor: Compositor, title: string) {
  return act(compositor, title, { sway: 'kill', gnome: 'delete(global.get_current_time())', kwin: 'closeWindow()' });
}
