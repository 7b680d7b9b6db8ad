import { fold } from "../search/fold";

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/**
 * Whether typed words surely mean a place: each starts one of its words, and together they spell
 * at least half of its own name. Any other match may be by chance.
 */
export function surelyMeans(typed: string, place: string): boolean {
  const own =
    place
      .replace(/(\.(md|markdown|org)|\/)$/i, "")
      .split(/\/| › /)
      .at(-1) ?? "";
  const [asked, all, name] = [wordsOf(typed), wordsOf(place), wordsOf(own)];
  if (!asked.every((start) => all.some((word) => word.startsWith(start)))) return false;
  const spelt = name.map((word) =>
    Math.max(0, ...asked.filter((start) => word.startsWith(start)).map(({ length }) => length)),
  );
  return 2 * spelt.reduce((sum, length) => sum + length, 0) >= name.join("").length;
}

/** The new folder and the new note that a bare name could stand for. */
export function placesNamed(typed: string, known: string[]): string[] {
  const name = typed.trim();
  if (!name || /[›>:]/.test(name)) return [];
  const isOrg = (place: string): boolean => /\.org( ›|$)/i.test(place);
  const format = known.filter(isOrg).length * 2 > known.length ? "org" : "md";
  return [`${name}/`, `${name}.${format}`];
}
