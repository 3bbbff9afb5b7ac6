import { only, warnOfOthers } from '../../../protocols/options.js';
import { clamp, type Size } from '../../../render/geometry.js';
import { badArgument, toText } from '../../base/arguments.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/index.js';
import type { Words } from '../../locale/current.js';
import { runtime } from '../../runtime/runtime.js';
import { getDisplaySize } from '../../shell/display.js';
import { DEFAULT_DIALOG_STYLE } from '../../shell/frames/frame-styles.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { optionsOf, takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { followLocale } from '../../window/wording.js';
import { Dialog, type DialogOptions } from '../dialog.js';

/** What every standard dialog's constructor takes. Its `style` holds that dialog's own flags. */
export interface StandardDialogOptions extends DialogOptions {
  /** The title; `title` means the same. */
  readonly caption?: string;
  /** The question or news, as plain text. `&` has no special meaning. It wraps, and scrolls if very long. */
  readonly message?: string;
}

/**
 * The options of a function that shows a dialog: the dialog's own, and its parent. The function destroys the dialog
 * afterwards.
 */
export type WithParent<Options> = Omit<Options, 'message'> & { readonly parent?: Window | null };

/** A dialog that sizes itself to its words and its parent whenever it is shown. */
export abstract class StandardDialog extends Dialog {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'caption', 'message');
  }

  /** @internal */
  constructor(
    parent: Window | null,
    options: StandardDialogOptions,
    title: string | Words,
    style = DEFAULT_DIALOG_STYLE,
  ) {
    const given = options.caption ?? options.title;
    super(parent, { ...options, title: given ?? (typeof title === 'string' ? title : title()), style });
    if (given == null && typeof title !== 'string') this[NODE].labelWords = title;
    if (!options.position) this.centre();
    this.bind(EVT_SYS_COLOUR_CHANGED, (event) => {
      event.skip();
      this.callAfter(() => this.refitIfShown());
    });
    followLocale(this[NODE], () => () => this.refitIfShown());
  }

  /** Fits the dialog to its contents and shows it, or hides it. */
  override show(show = true): boolean {
    if (show && !this.isShown()) this.refit();
    return super.show(show);
  }

  /** @internal Measures the words and sizes the dialog. */
  protected abstract refit(): void;

  /** @internal */
  protected refitIfShown(): void {
    if (this[NODE].isShown && !this[NODE].isDying) this.refit();
  }

  /** @internal Takes the sizer's least size, which may be smaller than before. */
  protected fitToSizer(): void {
    this.setMinSize({ width: -1, height: -1 });
    this.getSizer()?.setSizeHints(this);
    this.layout();
  }

  /** @internal The size of the window that the dialog should lie on, or else of the screen. */
  protected get room(): Size {
    const active = [...runtime().topLevels].find((node) => node !== this[NODE] && node.isShown && !node.parent);
    let base = this[NODE].parent ?? active;
    while (base?.parent) base = base.parent;
    const size = base?.isShown ? base.window.getSize() : getDisplaySize();
    return size.width > 0 ? size : { width: 800, height: 600 };
  }

  /** @internal The most room for words, if other things take this much beside and below them. */
  protected textLimit(beside: number, below: number): Size {
    const { margin, titleBarHeight, controlHeight } = theme().metrics;
    const line = this.getCharHeight();
    const { width, height } = this.room;
    return {
      width: clamp(width - beside - 6 * margin, 9 * line, 22 * line),
      height: clamp(height - below - titleBarHeight - controlHeight - 7 * margin, 5 * line, 18 * line),
    };
  }
}

/** The options themselves, if they are an object. This catches a call with wxWidgets' positional arguments. */
export function toOptions<Options extends object>(call: string, options: Options): Options {
  if (typeof options === 'object' && options !== null && !(NODE in options)) return options;
  throw badArgument(call, 'an options object, such as { caption, style }', options);
}

/** Makes the dialog that a function shows, from the function's options and what it takes as arguments instead. */
export function createFor<Options extends StandardDialogOptions, T extends Dialog>(
  call: string,
  type: new (parent: Window | null, options?: Options) => T,
  options: NoInfer<WithParent<Options>>,
  given: NoInfer<Options>,
): T {
  toText(call, 'the message', given.message);
  const names = optionsOf(type).filter((name) => !(name in given));
  warnOfOthers(call, toOptions(call, options), [...names, 'parent']);
  return new type(options.parent ?? null, { ...only(options, names), ...given });
}

/** Shows a dialog modally and destroys it. `read` is not called for one that has gone with its parent. */
export async function runOnce<T>(dialog: Dialog, cancelled: T, read: (code: number) => T): Promise<T> {
  try {
    const code = await dialog.showModal();
    return dialog.isDestroyed() ? cancelled : read(code);
  } finally {
    dialog.destroy();
  }
}
