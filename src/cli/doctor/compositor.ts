import { Connection } from '../../../protocols/connection.js';
import { WlSeat, WlSeatCapability, WlShmFormat } from '../../../protocols/generated/wayland.js';
import { ShmContext, type BufferMode } from '../../../render/shm/context.js';
import { Outputs } from '../../platform/outputs.js';
import { startCompositor, type Compositor } from '../../testing/index.js';
import { hasDesktop } from '../desktop.js';
import { fatal, install, inTime, missing, ok, PATIENCE, reasonOf, type Finding, type Section } from './finding.js';
import { checkProtocols } from './protocols.js';

const TITLE = 'Compositor';
const FIND_DESKTOP = 'start a Wayland session, or set WAYLAND_DISPLAY and XDG_RUNTIME_DIR';
const DEVICES = ['Pointer', 'Keyboard', 'Touch'] as const;

const BUFFER_MODES: Record<BufferMode, string> = {
  direct: 'drawn straight into shared memory',
  copy: 'what changed is copied into shared memory',
  swizzle: 'what changed is copied, with red and blue swapped',
};

/** The desktop's compositor or, where there is none, a private Weston such as `wayframe run` starts. */
export async function checkCompositor(): Promise<Section[]> {
  const name = process.env.WAYLAND_SOCKET ? 'WAYLAND_SOCKET' : process.env.WAYLAND_DISPLAY || 'wayland-0';
  if (await hasDesktop()) return examine(undefined, ok('desktop', name));
  let compositor: Compositor;
  try {
    compositor = await inTime(startCompositor(), 4 * PATIENCE);
  } catch (error) {
    const detail = `none at ${name}, and no private one: ${reasonOf(error)}`;
    return [{ title: TITLE, findings: [fatal('desktop', detail, `${FIND_DESKTOP}; or ${install('weston')}`)] }];
  }
  try {
    const detail = `none at ${name}; what follows describes a private Weston`;
    return await examine(compositor.socketPath, missing('desktop', detail, `${FIND_DESKTOP}; or use wayframe run`));
  } finally {
    await compositor.stop();
  }
}

async function examine(display: string | undefined, desktop: Finding): Promise<Section[]> {
  let connection: Connection | undefined;
  try {
    connection = await Connection.open({ display, signal: AbortSignal.timeout(PATIENCE) });
    return [
      { title: TITLE, findings: [desktop, ...(await inTime(checkDevices(connection)))] },
      { title: 'Protocols', findings: checkProtocols(connection.globals) },
      { title: 'Drawing', findings: await checkDrawing(connection) },
    ];
  } catch (error) {
    const remedy = 'mend any fatal finding above; otherwise restart the compositor';
    return [{ title: TITLE, findings: [desktop, fatal('connection', reasonOf(error), remedy)] }];
  } finally {
    connection?.close();
  }
}

async function checkDevices(connection: Connection): Promise<Finding[]> {
  const outputs = new Outputs(connection);
  const seats: Finding[] = [];
  for (const global of connection.globals.filter((each) => each.interface === 'wl_seat')) {
    connection.bindGlobal(global, WlSeat).on('capabilities', (bits) => {
      const devices = DEVICES.filter((device) => bits & WlSeatCapability[device]);
      if (devices.length > 0) seats.push(ok('seat', devices.join(', ').toLowerCase()));
    });
  }
  await connection.roundtrip();
  const screens = outputs.all.map(({ state, rect, scale }) =>
    ok('output', `${state.name} ${rect.width}×${rect.height} at scale ${scale}`.trim()),
  );
  if (screens.length === 0) screens.push(missing('output', 'windows are not seen', 'plug in or enable a display'));
  if (seats.length === 0) {
    seats.push(missing('seat', 'no input devices', 'plug one in, or use wayframe run --compositor weston-x11'));
  }
  return [...screens, ...seats];
}

/** The drawing path in use: one finding for each of its stages. */
async function checkDrawing(connection: Connection): Promise<Finding[]> {
  try {
    const shm = await inTime(ShmContext.create(connection));
    const formats = Object.entries(WlShmFormat);
    const format = (opaque: boolean): string =>
      formats.find(([, value]) => value === shm.format(opaque))?.[0].toUpperCase() ?? 'unknown';
    return [
      ok('buffer mode', `${shm.mode}: ${BUFFER_MODES[shm.mode]}`),
      ok('pixel format', `${format(true)}, or ${format(false)} with transparency`),
    ];
  } catch (error) {
    const remedy = process.env.WAYFRAME_BUFFERS ? 'unset WAYFRAME_BUFFERS' : 'mend any fatal finding above';
    return [fatal('buffer mode', reasonOf(error), remedy)];
  }
}
