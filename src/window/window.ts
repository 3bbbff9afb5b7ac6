import type { Point, Size } from '../../render/geometry.js';
import type { Colour } from '../../render/index.js';
import { badArgument, toFlags, toInteger, toPoint, toSize, toText } from '../arguments.js';
import { ID_ANY } from '../ids.js';
import { ALWAYS_SHOW_SB } from '../scrolling/styles.js';
import { reserveIds, retainId } from './control-ids.js';
import { WindowValidation } from './facade/validation.js';
import type { Host } from './host.js';
import { NODE, type WindowNode } from './node.js';
import { checkWindowOptions, takesOptions } from './option-names.js';
import { isOpaque } from './paint-pass.js';
import { updateInsets } from './placement.js';
import { withDefaults } from './sizing.js';
import { DefaultPosition, DefaultSize } from './styles.js';
import { throwsOnceDestroyed } from './tombstone.js';
import { attach } from './tree.js';
import { toNode } from './window-argument.js';

/** What every window's constructor takes. */
export interface WindowOptions {
  /** The id that its events carry. By default, an unused negative one. */
  readonly id?: number;
  /** The outer corner, in the parent's client coordinates. */
  readonly position?: Point;
  /** The outer size; for a child also its minimum size. A side of -1 is left to the class. */
  readonly size?: Size;
  /** Style flags, joined with `|`. */
  readonly style?: number;
  /** A name to find it by. */
  readonly name?: string;
  /** The text that it shows or is known by. */
  readonly label?: string;
}

/** What a toolkit class tells `Window` about itself, where its options say nothing. */
export interface WindowKind {
  readonly name?: string;
  readonly style?: number;
  readonly size?: Size;
  /** Makes it a part in its parent's frame area, of which the parent's `addChild` does not hear. */
  readonly isFramePart?: boolean;
  /** Lets it start with no parent, as a menu bar does. */
  readonly mayBeOrphan?: boolean;
  /** Gives the window a surface of its own. It then starts hidden, and needs no parent. */
  readonly createHost?: (node: WindowNode) => Host;
}

// Its members are declared by topic in `facade/`, and its state lives in a `WindowNode`.
/** A rectangle that paints, takes input and holds other windows. */
export class Window extends WindowValidation {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'id', 'position', 'size', 'style', 'name', 'label');
  }

  constructor(parent: Window, options?: WindowOptions);
  /** @internal */
  constructor(parent: Window | null, options: WindowOptions | undefined, kind: WindowKind);
  constructor(parent: Window | null, options: WindowOptions = {}, kind: WindowKind = {}) {
    super();
    const call = `new ${new.target.name}`;
    const needsParent = !(kind.createHost ?? kind.mayBeOrphan) || (parent !== null && parent !== undefined);
    const parentNode = needsParent ? toNode(call, parent, 'a parent window') : null;
    if (typeof options !== 'object' || options === null)
      throw badArgument(call, 'options such as { id, size }', options);
    checkWindowOptions(call, new.target, options);

    const node = this[NODE];
    const id = toInteger(call, 'id', options.id ?? ID_ANY);
    const { x, y } = toPoint(call, options.position ?? DefaultPosition);
    const size = options.size ? toSize(call, options.size) : DefaultSize;
    const { width, height } = withDefaults(size, kind.size ?? node.rect);
    node.name = toText(call, 'name', options.name ?? kind.name ?? 'panel');
    node.label = toText(call, 'label', options.label ?? '');
    node.style = toFlags(call, options.style ?? kind.style ?? 0);
    node.rect = { x: x === -1 ? 0 : x, y: y === -1 ? 0 : y, width: Math.max(0, width), height: Math.max(0, height) };
    updateInsets(node);

    if (kind.createHost) {
      node.isShown = false;
      node.host = kind.createHost(node);
    } else {
      node.sizing.min = size;
    }
    node.id = id === ID_ANY ? reserveIds(1) : id;
    retainId(node.id);
    if (kind.isFramePart && parentNode) {
      node.isPart = node.isInFrameArea = true;
      attach(node, parentNode);
    } else parentNode?.window.addChild(this);
    this.inheritAttributes();
    if (node.style & ALWAYS_SHOW_SB) this.builtInBars.arrange();
  }

  /** @internal */
  override createScrollbarPart(): Window {
    return new ScrollbarPart(this, {}, { name: 'scrollbar', size: { width: 0, height: 0 }, isFramePart: true });
  }
}

/** A built-in scrollbar's window: it takes no focus, and has its owner's background. Here, to avoid an import cycle. */
class ScrollbarPart extends Window {
  override acceptsFocus(): boolean {
    return false;
  }

  override getBackgroundColour(): Colour {
    return this[NODE].parent?.window.getBackgroundColour() ?? super.getBackgroundColour();
  }

  override hasTransparentBackground(): boolean {
    const { parent } = this[NODE];
    return parent !== null && !isOpaque(parent);
  }
}
