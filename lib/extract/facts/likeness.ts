const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu;

export function tokens(text: string): string[] {
  return text.slice(0, 1000).toLowerCase().replace(/['’]/g, "").match(WORD) ?? [];
}

/** The share of the words of `part` that `whole` has too. */
export function shareIn(part: string, whole: string): number {
  const known = new Set(tokens(whole));
  const words = tokens(part);
  return words.filter((word) => known.has(word)).length / (words.length || 1);
}
