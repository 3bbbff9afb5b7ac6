const UNDERSCORE_MNEMONICS = 0x02030001;
const DOUBLED_BACKSLASHES = 0x02050300;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Takes away the line breaks and indentation that an XML formatter puts around a text. Other spaces are content. */
export function withoutIndentation(text: string): string {
  const core = text.trim();
  if (core === '') return text.includes('\n') ? '' : text;
  const start = text.indexOf(core);
  const before = text.slice(0, start);
  const after = text.slice(start + core.length);
  return before.includes('\n') && after.includes('\n') ? core : text;
}

/** Turns a file's text into the toolkit's: `&` for mnemonics, and characters for backslash escapes. */
export function unescapeText(text: string, version: number): string {
  const pattern = version < UNDERSCORE_MNEMONICS ? /[$\\][^]/g : /[_\\][^]/g;
  return text.replace(pattern, (pair) => {
    const [mark, next] = [pair.charAt(0), pair.charAt(1)];
    if (mark !== '\\') return next === mark ? mark : `&${next}`;
    return next === '\\' && version >= DOUBLED_BACKSLASHES ? '\\' : (ESCAPES[next] ?? pair);
  });
}
