/** Leaves room in a 4,096-byte message for its header and a few more arguments. */
const MAX_TEXT_BYTES = 3900;

/** The text as a message can carry it: without NULs, and cut between characters if it is too long. */
export function toWireText(text: string): string {
  const clean = text.slice(0, MAX_TEXT_BYTES + 1).replaceAll('\0', ' ');
  const { read } = new TextEncoder().encodeInto(clean, new Uint8Array(MAX_TEXT_BYTES));
  return clean.slice(0, read);
}
