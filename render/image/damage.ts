/** What is wrong with an image file. `inspect` puts the format's name before it. */
export class Damage extends Error {}

/** Throws unless the file has at least `length` bytes. */
export function need(file: Buffer, length: number): void {
  if (length > file.length) throw new Damage('truncated');
}
