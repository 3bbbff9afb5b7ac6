/**
 * Text with case taken out, letter for letter. `toLowerCase` alone spells a sigma by its place in the word, and makes
 * two characters of a Turkish İ.
 */
export function foldCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}
