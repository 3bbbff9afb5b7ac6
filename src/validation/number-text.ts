let separators: { readonly decimal: string; readonly group: string } | null = null;

/** The locale's decimal and thousands separators. */
export function numberSeparators(): { readonly decimal: string; readonly group: string } {
  if (separators) return separators;
  const parts = new Intl.NumberFormat(undefined, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const find = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return (separators = { decimal: find('decimal') ?? '.', group: find('group') ?? ',' });
}

/** A number as the locale writes it, with so many decimal places. It has no exponent, and only ASCII digits. */
export function formatNumber(value: number, fewest: number, most: number, useGrouping = false): string {
  const options = { numberingSystem: 'latn', minimumFractionDigits: fewest, maximumFractionDigits: most, useGrouping };
  const text = new Intl.NumberFormat(undefined, options).format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** The number in a text and its decimal places, or null. A separator out of place is refused, never guessed at. */
export function parseNumber(text: string, useGrouping = false): { value: number; places: number } | null {
  const { decimal, group } = numberSeparators();
  const isPointFree = !useGrouping || group !== '.';
  const plain = Array.from(text.trim(), (character) => {
    if (character === decimal || (character === '.' && isPointFree)) return '.';
    const isGroup = character === group || (/\s/.test(group) && /\s/.test(character));
    return useGrouping && isGroup ? '_' : character.replace('_', '?');
  }).join('');
  const match = /^[+-]?(?:\d*|\d{1,3}(?:_\d{2,3})*_\d{3})(?:\.(\d*))?$/.exec(plain);
  const value = Number(plain.replaceAll('_', '')) + 0;
  if (!match || !/\d/.test(plain) || !Number.isFinite(value)) return null;
  return { value, places: (match[1] ?? '').replace(/0+$/, '').length };
}
