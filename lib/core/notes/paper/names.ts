export interface Name {
  /** With its particle, as in "van Beneden"; or the whole name of a group. */
  family: string;
  given: string;
  suffix: string;
}

const SUFFIX = /,? (Jr|Sr|II|III|IV)\.?(?=,|$)/;
const GROUP =
  /\b(consortium|collaboration|group|team|committee|project|institute|university|society|association|foundation|organi[sz]ation|council|agency|network|cent(er|re)|laboratory|department|contributors|developers|inc|ltd|gmbh|and|of)\b|&/i;
const PARTICLE = /^(\p{Ll}+|Van|Von|De|Del|Della|Di|Da|Du|La|Le|Ter)$/u;

export function parseName(written: string): Name {
  const [marked = "", suffix = ""] = SUFFIX.exec(written) ?? [];
  const name = written.replace(marked, "").trim();
  if (GROUP.test(name)) return { family: written.trim(), given: "", suffix: "" };
  const [family = "", ...given] = name.split(/ *, */);
  if (given.length) return { family, given: given.join(" "), suffix };
  const words = name.split(" ");
  // Medical indexes write "Smith JA".
  if (words.length > 1 && /^[A-Z]{1,3}$/.test(words.at(-1) ?? "") && /\p{Ll}/u.test(name)) {
    const initials = [...(words.pop() ?? "")].map((letter) => `${letter}.`);
    return { family: words.join(" "), given: initials.join(" "), suffix };
  }
  const at = words.findIndex((word, index) => index > 0 && PARTICLE.test(word));
  return { family: words.slice(at).join(" "), given: words.slice(0, at).join(" "), suffix };
}

/** "Given Family", however the name was written. */
export function readableName(written: string): string {
  const { family, given, suffix } = parseName(written);
  return [given, family, suffix].filter(Boolean).join(" ");
}

/** The names in a list that is parted by semicolons, "and" or commas. */
export function splitNames(list: string): string[] {
  const isOneGroup = GROUP.test(list.replace(/\band\b|&/gi, "")) && !/[,;]/.test(list);
  const parts = list.includes(";") || isOneGroup ? list.split(";") : list.split(/,? (?:and|&) /);
  const names = parts.flatMap((part) => {
    const pieces = part.split(/,(?! *(?:Jr|Sr|II|III|IV)\b)/).map((piece) => piece.trim());
    if (list.includes(";") || pieces.length < 2) return [part];
    const isInitials = (piece: string): boolean => /^(\p{Lu}\.[ -]*)+$/u.test(piece);
    // "Smith, J., Jones, A." and "Smith, Jane" put the family name first.
    if (pieces.some(isInitials)) {
      return pieces.flatMap((piece, at) =>
        isInitials(piece)
          ? []
          : isInitials(pieces[at + 1] ?? "")
            ? `${piece}, ${pieces[at + 1]}`
            : piece,
      );
    }
    const isOneWord = (piece: string): boolean => !/ /.test(piece.replace(/^(\p{Ll}+ )+/u, ""));
    return pieces.length === 2 && pieces.some(isOneWord) ? [part] : pieces;
  });
  return names.map((name) => name.trim()).filter((name) => /\p{L}/u.test(name));
}
