import { rectOfSize, type Insets, type Rect, type Size } from '../../../render/geometry.js';
import type { DC, Font } from '../../../render/index.js';
import { measureText } from '../../../render/text/measure.js';
import { ellipsize } from '../../../render/text/wrap.js';
import { ALIGN_CENTRE_HORIZONTAL, ALIGN_RIGHT } from '../../layout/flags.js';
import { drawBox } from '../../theme/drawing.js';
import { drawParsedLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { Control, ControlOptions } from '../control.js';
import { showsMnemonics } from '../parts/mnemonic-keys.js';
import { StaticControl } from './static-control.js';

const titleFonts = new WeakMap<object, Font>();

function titleFontOf(group: Control): Font {
  const font = group.getFont();
  let bold = titleFonts.get(font.state);
  if (!bold) titleFonts.set(font.state, (bold = font.bold()));
  return bold;
}

/** The room that a group's title takes above its frame. */
function titleSizeOf(group: Control): Size {
  const { text } = group.parsedLabel;
  if (text === '') return { width: 0, height: 0 };
  const { width, height } = measureText(text, titleFontOf(group));
  return { width, height: height + theme().metrics.spacing };
}

/** From the edges of a group to its content: the title, the frame and the padding. */
export function groupInsets(group: Control): Insets {
  const side = theme().metrics.spacing + 1;
  return { left: side, top: titleSizeOf(group).height + side, right: side, bottom: side };
}

/** The size of a group that has room for its title and for this content. */
export function groupSizeFor(group: Control, content: Size): Size {
  const { left, top, right, bottom } = groupInsets(group);
  return {
    width: Math.max(content.width, titleSizeOf(group).width) + left + right,
    height: content.height + top + bottom,
  };
}

/** Draws a control's label as a bold title, and a rounded frame below it. */
export function drawGroupFrame(dc: DC, group: Control, area: Rect = rectOfSize(group.getClientSize())): void {
  const { colours, metrics } = theme();
  const title = titleSizeOf(group);
  if (area.height > title.height) {
    const frame = { ...area, y: area.y + title.height, height: area.height - title.height };
    drawBox(dc, frame, metrics.radius, null, colours.border);
  }
  if (title.height === 0) return;
  const label = group.parsedLabel;
  const font = titleFontOf(group);
  const text = ellipsize(label.text, font, area.width);
  const spare = Math.max(0, area.width - title.width);
  const x = group.hasFlag(ALIGN_CENTRE_HORIZONTAL) ? spare >> 1 : group.hasFlag(ALIGN_RIGHT) ? spare : 0;
  dc.setFont(font);
  dc.setTextForeground(group[NODE].isEnabled ? group.getForegroundColour() : colours.disabledText);
  drawParsedLabel(dc, { ...label, text }, area.x + x, area.y, text === label.text && showsMnemonics(group));
  dc.setFont(group.getFont());
}

/** What `StaticBox`'s constructor takes. */
export type StaticBoxOptions = ControlOptions;

/**
 * A titled frame around a group of controls, which may be its children or its siblings. It lies below its siblings,
 * whenever it was created. Disabling or hiding it reaches only its children.
 */
export class StaticBox extends StaticControl {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: StaticBoxOptions) {
    super(parent, options, { name: 'groupBox' });
    // Below its other siblings, it can neither cover one nor take its input. An earlier box may surround this one.
    const stack = this[NODE].parent?.stack ?? [];
    const firstOther = stack.findIndex(({ window }) => !(window instanceof StaticBox));
    if (firstOther >= 0 && stack.at(-1) === this[NODE]) stack.splice(firstOther, 0, ...stack.splice(-1));
    this.finishCreating(options);
  }

  /** The room that the title and frame take at the top, and at each other side. */
  getBordersForSizer(): { top: number; other: number } {
    const { top, left } = groupInsets(this);
    return { top, other: left };
  }

  /** Room for the title and the frame, and for the box's own sizer if it has one. */
  override doGetBestSize(): Size {
    return this.clientToWindowSize(groupSizeFor(this, this.getSizer()?.getMinSize() ?? { width: 0, height: 0 }));
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    drawGroupFrame(dc, this);
  }
}
