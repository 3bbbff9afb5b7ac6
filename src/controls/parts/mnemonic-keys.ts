import { foldCase } from '../../base/fold-case.js';
import { guarded } from '../../events/dispatch-context.js';
import { WXK_ALT, WXK_START } from '../../events/keys/key-codes.js';
import { MOD_ALT, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { openChildren } from '../../input/focus/focus-order.js';
import { focusState } from '../../input/focus/focus-state.js';
import { focusChanged, setFocusVisible } from '../../input/focus/focus.js';
import { shortcutFinders, unusedKey } from '../../input/keyboard/key-dispatch.js';
import type { KeyboardRouter } from '../../input/keyboard/keyboard-router.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { tryRuntime } from '../../runtime/runtime.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { Window } from '../../window/window.js';
import { Control } from '../control.js';

/** The windows whose drawing depends on whether underlines show. */
const askers = new WeakSet<WindowNode>();
const watched = new WeakSet<KeyboardRouter>();
/** The root whose mnemonics are underlined. */
let underlined: WindowNode | null = null;
/** The control that a shared mnemonic last went to, and where that left the focus. */
let lastVisit: { readonly control: WeakRef<WindowNode>; readonly moveCount: number } | null = null;

/** Whether the window should underline its mnemonics now. Having asked, it is repainted when the answer changes. */
export function showsMnemonics(window: Window): boolean {
  const node = window[NODE];
  askers.add(node);
  const keyboard = tryRuntime()?.input.keyboard;
  if (keyboard && !watched.has(keyboard)) {
    watched.add(keyboard);
    keyboard.intercept(() => {
      updateUnderlines();
      return false;
    });
  }
  return underlined === node.root && node.isEnabled;
}

function updateUnderlines(): void {
  const root = tryRuntime()?.input.keyboard.isKeyDown(WXK_ALT) ? focusState().activeRoot : null;
  if (root === underlined) return;
  const changed = [underlined, root];
  underlined = root;
  for (const changedRoot of changed) {
    if (!changedRoot || changedRoot.isDying) continue;
    for (const node of usableIn(changedRoot)) if (askers.has(node)) node.window.refresh();
  }
}

/** The shown and enabled windows below this one, in tab order. */
function usableIn(parent: WindowNode): WindowNode[] {
  return openChildren(parent).flatMap((child) => [child, ...usableIn(child)]);
}

/** What the key may stand for: its own character first, and then the Latin one in its place. */
function lettersOf({ text, unicodeKey, keyCode, latinCode = keyCode }: KeyStroke): string[] {
  const codes = [unicodeKey, latinCode < WXK_START ? latinCode : 0];
  const letters = [text, ...codes.map((code) => code && String.fromCodePoint(code))];
  return letters.flatMap((letter) => (letter ? [foldCase(letter)] : []));
}

/** The controls whose mnemonic a press is. */
function controlsFor(root: WindowNode, stroke: KeyStroke): Control[] {
  if ((stroke.modifiers & ~MOD_SHIFT) !== MOD_ALT || stroke.keyCode === WXK_ALT) return [];
  const controls = usableIn(root)
    .map((node) => node.window)
    .filter((window) => window instanceof Control);
  const matches = lettersOf(stroke).map((letter) => controls.filter((each) => each.parsedLabel.mnemonic === letter));
  return matches.find((found) => found.length > 0) ?? [];
}

function onUnusedKey(target: WindowNode, stroke: KeyStroke): void {
  const matches = stroke.isRepeat ? [] : controlsFor(target.root, stroke);
  if (matches.length === 0) return;
  const order = usableIn(target.root);
  const state = focusState();
  const visited = lastVisit?.moveCount === state.moveCount ? lastVisit.control.deref() : undefined;
  const from = order.indexOf(visited && matches.includes(visited.window as Control) ? visited : target);
  const next = matches.find((control) => order.indexOf(control[NODE]) > from) ?? matches[0];
  if (!next) return;
  setFocusVisible(true);
  // Where the letter is shared, acting on each control on the way to the wanted one could do harm.
  const onlyFocuses = matches.length > 1 && next.acceptsFocus();
  guarded(() => (onlyFocuses ? next.setFocusFromKbd() : next.activateMnemonic()));
  lastVisit = { control: new WeakRef(next[NODE]), moveCount: state.moveCount };
}

unusedKey.on(onUnusedKey);
shortcutFinders.add(([target], stroke) => target !== undefined && controlsFor(target.root, stroke).length > 0);
// Alt+Tab takes the keyboard away with no release.
focusChanged.on(updateUnderlines);
