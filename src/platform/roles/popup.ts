import {
  XdgPositionerConstraintAdjustment as Adjustment,
  XdgPositionerAnchor as Corner,
  XdgPositionerGravity as Gravity,
  type XdgPopup,
  type XdgPositioner,
  type XdgSurface,
} from '../../../protocols/generated/xdg-shell.js';
import { clamp, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { SeatSerial } from '../seat/seats.js';
import type { Surface } from '../surface.js';
import { XdgRole } from './xdg-role.js';

/** Where a popup goes, from its anchor. `over` puts corner on corner. */
export type PopupSide = 'below' | 'right' | 'above' | 'over';

/** Where a popup is wanted. */
export interface PopupPlacement {
  /** It may be empty, and lie outside the parent. */
  readonly anchor: Rect;
  readonly side: PopupSide;
  readonly size: Size;
  /** Whether it may be made less tall to fit the screen. */
  readonly mayShrink: boolean;
  /** Whether left and right change places, so that it reaches leftwards from its anchor. */
  readonly isMirrored?: boolean;
}

/** What a popup role tells its owner. */
export interface PopupListener {
  /** `takeConfiguration` has something new. */
  onConfigure(): void;
  /** The compositor closed the popup; if `isRefusal`, before it ever placed it. */
  onDone(isRefusal: boolean): void;
}

const REPOSITION_SINCE = 3;
/** Keeps a compositor's sums of coordinates from overflowing. */
const MAX_OFFSET = 0x7fff;

const RULES = {
  below: { corner: Corner.BottomLeft, gravity: Gravity.BottomRight, flip: Adjustment.FlipY },
  above: { corner: Corner.TopLeft, gravity: Gravity.TopRight, flip: Adjustment.FlipY },
  right: { corner: Corner.TopRight, gravity: Gravity.BottomRight, flip: Adjustment.FlipX },
  over: { corner: Corner.TopLeft, gravity: Gravity.BottomRight, flip: Adjustment.None },
} as const;

const MIRRORED_RULES = {
  below: { corner: Corner.BottomRight, gravity: Gravity.BottomLeft, flip: Adjustment.FlipY },
  above: { corner: Corner.TopRight, gravity: Gravity.TopLeft, flip: Adjustment.FlipY },
  right: { corner: Corner.TopLeft, gravity: Gravity.BottomLeft, flip: Adjustment.FlipX },
  over: { corner: Corner.TopRight, gravity: Gravity.BottomLeft, flip: Adjustment.None },
} as const;

/** The popup's top left corner if nothing is in its way. */
export function unconstrainedOrigin({ anchor, side, size, isMirrored = false }: PopupPlacement): Point {
  const edge = (side === 'right') === isMirrored ? anchor.x : anchor.x + anchor.width;
  const x = isMirrored ? edge - size.width : edge;
  if (side === 'above') return { x, y: anchor.y - size.height };
  return { x, y: side === 'below' ? anchor.y + anchor.height : anchor.y };
}

/** The `xdg_popup` role of a surface, and its configure handshake. Coordinates start at the parent's geometry. */
export class Popup extends XdgRole<Rect> {
  readonly #xdgPopup: XdgPopup;
  readonly #surface: Surface;
  readonly #asked: Rect;
  #incoming: Rect | null = null;

  /** Asks for the first configuration. */
  constructor(
    surface: Surface,
    parent: { readonly xdgSurface: XdgSurface; readonly size: Size },
    placement: PopupPlacement,
    grab: SeatSerial | null,
    listener: PopupListener,
  ) {
    super(surface, () => listener.onConfigure());
    this.#surface = surface;
    this.#asked = { ...unconstrainedOrigin(placement), ...placement.size };
    const positioner = this.#createPositioner(placement, parent.size);
    this.#xdgPopup = this.xdgSurface.getPopup(parent.xdgSurface, positioner);
    positioner.destroy();
    this.#xdgPopup.on('configure', (x, y, width, height) => void (this.#incoming = { x, y, width, height }));
    this.#xdgPopup.on('popupDone', () => listener.onDone(this.#incoming === null));
    if (grab) this.#xdgPopup.grab(grab.seat.wlSeat, grab.serial);
    surface.wlSurface.commit();
  }

  /** Asks for another place or size; a configuration follows. Returns false if the compositor is too old for that. */
  reposition(placement: PopupPlacement, parentSize: Size): boolean {
    if (this.#xdgPopup.version < REPOSITION_SINCE) return false;
    const positioner = this.#createPositioner(placement, parentSize);
    this.#xdgPopup.reposition(positioner, 0);
    positioner.destroy();
    return true;
  }

  /** Takes the role away. Dispose of the popups on it first. */
  dispose(): void {
    this.#xdgPopup.dispose();
    this.xdgSurface.dispose();
  }

  protected get describedConfiguration(): Rect {
    return this.#incoming ?? this.#asked;
  }

  /** The anchor must be a pixel or more within the parent; an offset makes up for what that changes. */
  #createPositioner(placement: PopupPlacement, parentSize: Size): XdgPositioner {
    const { anchor, side, size, mayShrink } = placement;
    const [x, width] = spanWithin(anchor.x, anchor.width, parentSize.width);
    const [y, height] = spanWithin(anchor.y, anchor.height, parentSize.height);
    const wanted = unconstrainedOrigin(placement);
    const given = unconstrainedOrigin({ ...placement, anchor: { x, y, width, height } });
    const { corner, gravity, flip } = (placement.isMirrored ? MIRRORED_RULES : RULES)[side];
    const positioner = this.#surface.platform.wmBase.createPositioner();
    positioner.setSize(size.width, size.height);
    positioner.setAnchorRect(x, y, width, height);
    positioner.setAnchor(corner);
    positioner.setGravity(gravity);
    positioner.setOffset(
      clamp(wanted.x - given.x, -MAX_OFFSET, MAX_OFFSET),
      clamp(wanted.y - given.y, -MAX_OFFSET, MAX_OFFSET),
    );
    positioner.setConstraintAdjustment(
      flip | Adjustment.SlideX | Adjustment.SlideY | (mayShrink ? Adjustment.ResizeY : Adjustment.None),
    );
    return positioner;
  }
}

function spanWithin(start: number, length: number, limit: number): [start: number, length: number] {
  const first = clamp(start, 0, limit - 1);
  return [first, clamp(start + length, first + 1, limit) - first];
}
