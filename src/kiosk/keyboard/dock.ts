import { NO_INSETS, sameRect } from '../../../render/geometry.js';
import { TextCtrl } from '../../controls/text-ctrl/text-ctrl.js';
import { DialogHost } from '../../dialogs/placement/dialog-host.js';
import { realTopLevelOf } from '../../input/focus/activation.js';
import { modalBegan } from '../../input/focus/modal-input.js';
import type { FocusedTextClient } from '../../input/text/text-client.js';
import { localeTag } from '../../locale/current.js';
import type { Runtime } from '../../runtime/runtime.js';
import { focusRevealers } from '../../scrolling/focus-follower.js';
import { dialogLifts, keyboardHeights } from '../../shell/hosts/keyboard-room.js';
import { theme } from '../../theme/theme.js';
import { originInRoot } from '../../tree/coordinates.js';
import { Layout_LeftToRight } from '../../tree/direction.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { borderWidth } from '../../tree/painting/borders.js';
import { reserve, setRect } from '../../tree/placement.js';
import { Bubble } from './bubble.js';
import { Growth } from './growth.js';
import { keyboardHeight } from './keys.js';
import { layoutFor } from './languages.js';
import type { KeyboardLayout, KeyboardLayoutName } from './layouts.js';
import { Presses } from './presses.js';
import { KeyboardView } from './view.js';

interface Docked {
  readonly base: WindowNode;
  readonly view: KeyboardView;
  readonly presses: Presses;
  readonly growth: Growth | null;
  field: WindowNode | null;
}

/** Keeps the keyboard at the bottom of the focused field's real top-level window, and the field in view above it. */
export class Dock {
  #docked: Docked | null = null;

  constructor(
    private readonly runtime: Runtime,
    private readonly onHideKey: () => void,
  ) {}

  /** Whether the keyboard is on a window. */
  get isShown(): boolean {
    return this.#docked !== null;
  }

  /** Whether a key is held. */
  get isInUse(): boolean {
    return this.#docked?.presses.isInUse ?? false;
  }

  /** Shows the keyboard, or brings it up to date. It is cheap when nothing has changed. */
  show({ node, client, purpose }: FocusedTextClient, choice: KeyboardLayout | KeyboardLayoutName | null): void {
    const layout = layoutFor(choice, localeTag());
    const base = realTopLevelOf(node.root);
    if (this.#docked?.base !== base) this.hide();
    const growth = this.#docked || base.isDying ? null : Growth.of(base, layout);
    if (base.isDying) return;
    const docked = (this.#docked ??= this.#create(base, growth));
    const { view, presses } = docked;
    const isNewField = docked.field !== node;
    docked.field = node;
    const border = borderWidth(base);
    const height = docked.growth?.heightFor(layout) ?? keyboardHeight(base.rect, layout);
    const width = Math.max(0, base.rect.width - 2 * border);
    const rect = { x: border, y: base.rect.height - border - height, width, height };
    const isMoved = !sameRect(rect, view[NODE].rect);
    presses.isConfined = node.root !== base;
    if (view.configure(layout, purpose, client.decimalMark ?? '.', isNewField)) presses.cancel();
    if (!isMoved && !isNewField) return;
    presses.cancel();
    dialogLifts.delete(node.root);
    if (isMoved) {
      setRect(view[NODE], rect);
      view.rebuild();
    }
    this.#takeRoom(base, height);
    this.#reveal(node);
    if (!node.isDying && node.window instanceof TextCtrl) node.window.showPosition(node.window.getInsertionPoint());
  }

  /** Takes the keyboard away, and gives its room back. */
  hide(): void {
    this.#docked?.view.destroy();
  }

  #create(base: WindowNode, growth: Growth | null): Docked {
    const { interceptors } = this.runtime.input;
    const view = new KeyboardView(base.window, this.onHideKey);
    const bubble = new Bubble(base.window);
    // Keys lie as on a real keyboard, in every language.
    for (const part of [view, bubble]) part.setLayoutDirection(Layout_LeftToRight);
    const presses = new Presses(view, bubble);
    let stopIntercepting = interceptors.add(presses);
    // Interceptors are asked newest first, and the keyboard must come before the modal window's.
    const stopWatching = modalBegan.on(() => {
      stopIntercepting();
      stopIntercepting = interceptors.add(presses);
    });
    view[NODE].onDestroy(() => {
      this.#docked = null;
      stopWatching();
      stopIntercepting();
      presses.cancel();
      if (base.isDying) return;
      if (!bubble[NODE].isDying) bubble.destroy();
      this.#takeRoom(base, 0);
      growth?.undo();
    });
    return { base, view, presses, growth, field: null };
  }

  #takeRoom(base: WindowNode, height: number): void {
    keyboardHeights.set(base, height);
    reserve(base, this, height > 0 ? { ...NO_INSETS, bottom: height } : null);
    for (const host of [...this.runtime.hosts]) {
      if (host instanceof DialogHost && host.anchor && !host.root.isDying) host.place();
    }
  }

  /** Scrolls to the field. A dialog that had to shrink, and still cuts the field off, slides up until it does not. */
  #reveal(field: WindowNode): void {
    const { root } = field;
    const { controlHeight, spacing } = theme().metrics;
    for (let lastHeight = -1; !field.isDying && root.rect.height !== lastHeight;) {
      lastHeight = root.rect.height;
      for (let above = field.visualParent; above; above = above.visualParent) focusRevealers.get(above)?.(field);
      const missing = originInRoot(field).y + controlHeight + spacing / 2 - root.rect.height;
      if (missing <= 0 || !(root.host instanceof DialogHost) || !root.host.anchor) return;
      dialogLifts.set(root, (dialogLifts.get(root) ?? 0) + Math.ceil(missing) + spacing);
      root.host.place();
    }
  }
}
