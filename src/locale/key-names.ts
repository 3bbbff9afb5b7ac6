import { say } from './current.js';
import { ENGLISH } from './english.js';
import type { MessageId } from './messages.js';

type KeyId = Exclude<Extract<MessageId, `key.${string}`>, 'key.keypad'>;

/** A shortcut as `AcceleratorEntry` writes it, such as `Ctrl+Page Up`, with its keys named in the current language. */
export function translateShortcut(shortcut: string): string {
  return shortcut
    .split(/\+(?=.)/)
    .map(translateKey)
    .join('+');
}

function translateKey(name: string): string {
  const id = `key.${name.charAt(0).toLowerCase()}${name.slice(1).replace(' ', '')}`;
  if (id in ENGLISH) return say(id as KeyId);
  return name.startsWith('Num ') ? say('key.keypad', { key: translateKey(name.slice(4)) }) : name;
}
