import {
  WlDataDeviceManagerDndAction as Action,
  type WlDataDevice,
  type WlDataSource,
} from '../../../protocols/generated/wayland.js';
import type { Platform } from '../platform.js';
import type { CursorImage } from '../seat/cursor-shape.js';
import { upload } from '../seat/cursor-surface.js';
import type { HeldPress } from '../seat/held-presses.js';
import { transferLimits, type Payload, type Transfers } from './transfers.js';

/** The first version of the data device that negotiates actions and tells how a drag ended. */
export const ACTIONS_VERSION = 3;
/** The first version of `wl_surface` that is moved by `offset` and not by `attach`. */
const OFFSET_VERSION = 5;

/** What to drag. */
export interface DragRequest {
  readonly payload: Payload;
  /** The allowed actions, and the one that our own windows are to prefer. */
  readonly actions: Action;
  readonly preferred: Action;
  readonly icon: { readonly image: CursorImage; readonly scale: number } | null;
  /** Hears what a drop would do now. */
  onAction(action: Action): void;
}

/** How a drag ended: `refused` by the target after the drop, `cancelled` before one, or `failed` to start or finish. */
export type DragOutcome = 'copied' | 'moved' | 'refused' | 'cancelled' | 'failed';

/** A drag that we started. */
export class OutgoingDrag {
  /** Settles when the drag is over and its objects are freed. */
  readonly outcome: Promise<DragOutcome>;
  /** Whether the compositor has shown that it took up the drag. */
  hasStarted = false;
  /** Whether one of our windows got the drop. It may then take its time. */
  isDroppedHere = false;
  /** Whether the user has let go. */
  isDropped = false;
  /** Whether it has ended. */
  isOver = false;
  readonly #cleanUps: (() => void)[] = [];
  #settle!: (outcome: DragOutcome) => void;

  constructor(
    platform: Platform,
    transfers: Transfers,
    readonly device: WlDataDevice,
    source: WlDataSource,
    press: HeldPress,
    readonly request: DragRequest,
  ) {
    this.outcome = new Promise((resolve) => (this.#settle = resolve));
    let action: Action = Action.Copy;
    let isAccepted = false;
    let wasTaken = false;
    let timer: NodeJS.Timeout | undefined;
    const awaitFinish = (): void => {
      this.isDropped = true;
      // KWin also reports a drop where nothing would take it.
      wasTaken = isAccepted && action !== Action.None;
      timer ??= setTimeout(() => {
        if (this.isDroppedHere || transfers.isSending) timer?.refresh();
        else this.end('failed');
      }, transferLimits.timeout).unref();
    };

    for (const type of request.payload.keys()) source.offer(type);
    if (source.version >= ACTIONS_VERSION) source.setActions(request.actions);
    source.on('target', (type) => {
      this.hasStarted = true;
      isAccepted = type !== null;
    });
    source.on('action', (chosen) => request.onAction((action = chosen)));
    source.on('send', (type, fd) => {
      transfers.send(fd, request.payload.get(type));
      if (source.version < ACTIONS_VERSION) this.end('copied');
      timer?.refresh();
    });
    source.on('dndDropPerformed', awaitFinish);
    source.on('dndFinished', () => this.end(action === Action.Move ? 'moved' : 'copied'));
    source.on('cancelled', () => this.end(wasTaken ? 'refused' : 'cancelled'));
    this.#cleanUps.push(
      () => clearTimeout(timer),
      () => source.dispose(),
      // A drag swallows its release, so getting one means that the compositor ignored the request.
      platform.connection.on('batch', () => {
        if (press.isReleased && !this.hasStarted) this.end('failed');
      }),
    );
    press.isSpent = true;
    this.#start(platform, source, press);
  }

  /** Ends the drag, if it has not ended. */
  end(outcome: DragOutcome): void {
    this.isOver = true;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#settle(outcome);
  }

  #start(platform: Platform, source: WlDataSource, { surface: origin, serial }: HeldPress): void {
    if (!this.request.icon) return this.device.startDrag(source, origin.wlSurface, null, serial);
    const { image, scale } = this.request.icon;
    const buffer = upload(platform.shm.shm, image, scale);
    const surface = platform.compositor.createSurface();
    this.#cleanUps.push(
      () => surface.dispose(),
      () => buffer.dispose(),
    );
    this.device.startDrag(source, origin.wlSurface, surface, serial);
    const [x, y] = [-Math.floor(image.hotSpot.x / scale), -Math.floor(image.hotSpot.y / scale)];
    if (surface.version >= 3) surface.setBufferScale(scale);
    if (surface.version >= OFFSET_VERSION) {
      surface.attach(buffer, 0, 0);
      surface.offset(x, y);
    } else surface.attach(buffer, x, y);
    surface.damage(0, 0, image.width, image.height);
    surface.commit();
  }
}
