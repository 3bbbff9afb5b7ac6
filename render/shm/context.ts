import type { Connection } from '../../protocols/connection.js';
import { WlShm, WlShmFormat } from '../../protocols/generated/wayland.js';
import { loadSkia } from '../skia.js';
import { canShareHeap } from './heap-block.js';

const MODES = ['direct', 'copy', 'swizzle'] as const;

/**
 * How pixels reach the compositor, fastest first. `direct`: Skia draws into the shared memory. `copy`: the damage is
 * copied there. `swizzle`: red and blue are swapped on the way, for compositors that take only ARGB.
 */
export type BufferMode = (typeof MODES)[number];

/** Options of `ShmContext.create`. */
export interface ShmOptions {
  /** The fastest mode to try; one that cannot work gives way to the next. Default: `WAYFRAME_BUFFERS`, or `direct`. */
  readonly mode?: BufferMode;
}

function requestedMode(options: ShmOptions): BufferMode {
  const name = options.mode ?? (process.env['WAYFRAME_BUFFERS'] || 'direct');
  const mode = MODES.find((candidate) => candidate === name);
  if (mode) return mode;
  const source = options.mode === undefined ? 'WAYFRAME_BUFFERS' : 'The buffer mode';
  throw new RangeError(`${source} is ${JSON.stringify(name)}; use one of ${MODES.join(', ')}, or leave it unset.`);
}

/** The fastest mode that works, starting from the requested one. */
export function chooseMode(requested: BufferMode, formats: ReadonlySet<number>): BufferMode {
  if (!formats.has(WlShmFormat.Abgr8888) || !formats.has(WlShmFormat.Xbgr8888)) return 'swizzle';
  return requested === 'direct' && !canShareHeap() ? 'copy' : requested;
}

/** A connection's shared-memory support: what every swapchain on it has in common. */
export class ShmContext {
  private constructor(
    /** The bound global. */
    readonly shm: WlShm,
    /** The mode in use. */
    readonly mode: BufferMode,
  ) {}

  /** Binds `wl_shm` and picks the mode, loading CanvasKit meanwhile if need be. */
  static async create(connection: Connection, options: ShmOptions = {}): Promise<ShmContext> {
    const requested = requestedMode(options);
    const shm = connection.bind(WlShm, 1);
    const formats = new Set<number>();
    shm.on('format', (format) => formats.add(format));
    await Promise.all([connection.roundtrip(), loadSkia()]);
    return new ShmContext(shm, chooseMode(requested, formats));
  }

  /** The format of a buffer. The compositor ignores the alpha of an opaque one, which spares it the blending. */
  format(opaque: boolean): WlShmFormat {
    if (this.mode === 'swizzle') return opaque ? WlShmFormat.Xrgb8888 : WlShmFormat.Argb8888;
    return opaque ? WlShmFormat.Xbgr8888 : WlShmFormat.Abgr8888;
  }

  /** Lets go of the global. Swapchains are disposed of separately. */
  dispose(): void {
    this.shm.dispose();
  }
}
