import type { AcceleratorEntry } from '../input/keyboard/accelerator-entry.js';

const KEY_NAMES: Readonly<Record<string, string>> = {
  Ctrl: 'Control',
  Del: 'Delete',
  Ins: 'Insert',
  Enter: 'Return',
  Esc: 'Escape',
};

/** A shortcut as AT-SPI writes it, such as `<Control>s`. */
export function shortcutBinding(entry: AcceleratorEntry | null): string {
  const names = (entry?.toRawString() ?? '').split(/\+(?=.)/).map((name) => KEY_NAMES[name] ?? name);
  const key = names.pop() ?? '';
  return names.map((name) => `<${name}>`).join('') + (key.length === 1 ? key.toLowerCase() : key);
}

/** A mnemonic as AT-SPI writes it; empty if there is none. */
export function mnemonicBinding(mnemonic: string): string {
  return mnemonic ? `<Alt>${mnemonic}` : '';
}
