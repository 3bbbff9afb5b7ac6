import { Signal } from '../../base/signal.js';
import { guarded } from '../../events/dispatch-context.js';
import type { EventType } from '../../events/event-type.js';
import { EVT_CHAR, EVT_CHAR_HOOK, EVT_KEY_DOWN, KeyEvent, type KeyEventInit } from '../../events/key-events.js';
import {
  WXK_F10,
  WXK_MENU,
  WXK_NONE,
  WXK_NUMPAD_DECIMAL,
  WXK_NUMPAD_SEPARATOR,
  WXK_RETURN,
  WXK_START,
  WXK_TAB,
} from '../../events/keys/key-codes.js';
import {
  isLetterCode,
  isLockKey,
  isPrintable,
  isShortcut,
  modifierOf,
  withoutKeypad,
} from '../../events/keys/key-traits.js';
import { MOD_CONTROL, MOD_NONE, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { ContextMenuEvent, EVT_CONTEXT_MENU } from '../../events/pointer-events.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import { tryRuntime } from '../../runtime/runtime.js';
import { fromScreen } from '../../tree/coordinates.js';
import type { WindowNode } from '../../tree/node.js';
import { WANTS_CHARS } from '../../tree/styles.js';
import { navigateByKey } from '../focus/navigation.js';
import { textClients } from '../text/text-client.js';
import { acceleratorTables, sendAccelerator } from './accelerator-dispatch.js';
import { hasFallback } from './accelerator-names.js';

/** A press went through all its stages, and none took it. */
export const unusedKey = new Signal<[target: WindowNode, stroke: KeyStroke]>();

/** Each says whether something other than a window's table has a press as its shortcut. The chain starts at the focus. */
export const shortcutFinders = new Set<(chain: readonly WindowNode[], stroke: KeyStroke) => boolean>();

/**
 * The press as shortcuts are to see it. If any of them has the symbol that was typed, even a disabled one, the key's
 * borrowed name is left out: the French Ctrl+- is then not Ctrl+6 to any other.
 */
export function asShortcut(target: WindowNode | null, stroke: KeyStroke): KeyStroke {
  if (!hasFallback(stroke)) return stroke;
  const typed = { ...stroke, latinCode: WXK_NONE };
  const chain = target ? chainOf(target) : [];
  const isBound =
    tryRuntime()?.input.keyboard.hotKeys.has(typed) ||
    chain.some((node) => acceleratorTables.get(node)?.commandFor(typed) !== undefined) ||
    [...shortcutFinders].some((finds) => finds(chain, typed));
  return isBound ? typed : stroke;
}

/** The event for a stroke. By default it names the key, as all but `EVT_CHAR` do. */
export function keyEventOf(type: EventType<KeyEvent>, stroke: KeyStroke, character: KeyEventInit = {}): KeyEvent {
  const { keyCode, modifiers } = stroke;
  const event = new KeyEvent(type, {
    keyCode,
    unicodeKey: stroke.unicodeKey ?? (keyCode < WXK_START ? keyCode : WXK_NONE),
    text: isShortcut(modifiers) ? '' : (stroke.text ?? ''),
    modifiers,
    rawKeyCode: stroke.keysym ?? 0,
    rawKeyFlags: stroke.scanCode ?? 0,
    isAutoRepeat: stroke.isRepeat ?? false,
    ...character,
  });
  event.setTimestamp(stroke.time ?? 0);
  return event;
}

/** The pointer's place, for a key event that goes to this window. */
export function pointerIn(target: WindowNode): KeyEventInit {
  const onScreen = tryRuntime()?.input.pointer.state.getPosition();
  return onScreen ? { position: fromScreen(target, onScreen) } : {};
}

/** Takes a key press through its stages, until one handles it or destroys the window. */
export function dispatchPress(target: WindowNode, stroke: KeyStroke): void {
  if (sendHook(target, stroke) || target.isDying) return;
  const shortcut = asShortcut(target, stroke);
  const chain = chainOf(target);
  const field = textClients.get(target);
  // A table on the field itself is there to change what the field's keys do.
  const ahead = field?.usesKey(stroke) ? chain.filter((node) => field.isFieldOf(node)) : chain;
  const stages = [
    (): boolean => sendShortcut(ahead, shortcut),
    sendKeyDown,
    sendCharacters,
    (): boolean => sendShortcut(chain.slice(ahead.length), shortcut),
    navigate,
    offerUnused,
    sendContextMenu,
  ];
  if (!stages.some((stage) => stage(target, stroke) || target.isDying)) unusedKey.emit(target, shortcut);
}

/** Sends `EVT_CHAR` for each character of a stroke. Returns whether any was handled. */
export function sendCharacters(target: WindowNode, stroke: KeyStroke): boolean {
  if (withoutKeypad(stroke.keyCode) === WXK_TAB && !(target.style & WANTS_CHARS)) return false;
  // Whether a keypad has a point or a comma depends on the layout, and either may be the locale's group mark.
  const isDecimalKey = stroke.keyCode === WXK_NUMPAD_DECIMAL || stroke.keyCode === WXK_NUMPAD_SEPARATOR;
  const mark = isDecimalKey && stroke.text ? textClients.get(target)?.decimalMark : null;
  let isHandled = false;
  for (const character of charactersOf(mark ? { ...stroke, text: mark } : stroke)) {
    if (target.send(keyEventOf(EVT_CHAR, stroke, Object.assign({}, character, pointerIn(target))))) isHandled = true;
  }
  return isHandled;
}

function charactersOf({ keyCode, latinCode = keyCode, text, modifiers }: KeyStroke): KeyEventInit[] {
  if (modifiers & MOD_CONTROL && isLetterCode(latinCode)) return [characterOf(latinCode - 0x40, '')];
  if (text) {
    return Array.from(text.replace(/\r?\n/g, String.fromCharCode(WXK_RETURN)), (character) => {
      const code = character.codePointAt(0) ?? WXK_NONE;
      return characterOf(code, isPrintable(code) && !isShortcut(modifiers) ? character : '');
    });
  }
  const code = withoutKeypad(keyCode);
  if (code >= WXK_START) return modifierOf(code) || isLockKey(code) ? [] : [{ keyCode: code, unicodeKey: WXK_NONE }];
  // A character key with no text is part of an unfinished compose sequence.
  return code === WXK_NONE || isPrintable(code) ? [] : [characterOf(code, '')];
}

function characterOf(codePoint: number, text: string): KeyEventInit {
  return { keyCode: codePoint <= 0xff ? codePoint : WXK_NONE, unicodeKey: codePoint, text };
}

/** The window and its parents, up to its frame or dialog. */
function chainOf(target: WindowNode): WindowNode[] {
  const topLevels = tryRuntime()?.topLevels;
  const chain: WindowNode[] = [];
  for (let node: WindowNode | null = target; node; node = topLevels?.has(node) ? null : node.parent) chain.push(node);
  return chain;
}

function sendHook(target: WindowNode, stroke: KeyStroke): boolean {
  const event = keyEventOf(EVT_CHAR_HOOK, stroke, pointerIn(target));
  event.resumePropagation(chainOf(target).length - 1);
  return target.send(event) && !event.isNextEventAllowed();
}

function sendShortcut(owners: readonly WindowNode[], stroke: KeyStroke): boolean {
  for (const node of owners) {
    if (node.isDying) return true;
    const isHandled = sendAccelerator(node, stroke);
    if (isHandled !== undefined) return isHandled;
    if (guarded(() => node.window.handleShortcutKey(stroke))) return true;
  }
  return false;
}

function sendKeyDown(target: WindowNode, stroke: KeyStroke): boolean {
  return target.send(keyEventOf(EVT_KEY_DOWN, stroke, pointerIn(target)));
}

function navigate(target: WindowNode, stroke: KeyStroke): boolean {
  return !(target.style & WANTS_CHARS) && navigateByKey(target, keyEventOf(EVT_KEY_DOWN, stroke, pointerIn(target)));
}

function offerUnused(target: WindowNode, stroke: KeyStroke): boolean {
  const event = keyEventOf(EVT_KEY_DOWN, stroke, pointerIn(target));
  event.setId(target.id);
  event.setEventObject(target.window);
  return chainOf(target).some((node) => node.isDying || guarded(() => node.window.handleUnusedKey(event)));
}

function sendContextMenu(target: WindowNode, { keyCode, modifiers, isRepeat }: KeyStroke): boolean {
  const isMenuKey = keyCode === WXK_MENU ? modifiers === MOD_NONE : keyCode === WXK_F10 && modifiers === MOD_SHIFT;
  return isMenuKey && !isRepeat && target.send(new ContextMenuEvent(EVT_CONTEXT_MENU));
}
