/** The toolkit's words, by id. `&` marks a mnemonic, `{name}` a placeholder, and an object has plural forms. */
export const ENGLISH = {
  'keyboard.name': 'On-screen keyboard',
  'keyboard.hide': 'Hide keyboard',
  'keyboard.letters': 'Letters',
  'keyboard.symbols': 'Symbols',
  'keyboard.moreSymbols': 'More symbols',
  'file.items': { one: '{count} item', other: '{count} items' },
} as const;
