import { UNSPACED } from "../wording";

/** What stands between two lines: a space, nothing, or nothing and no hyphen either. */
type Joint = "space" | "none" | "unhyphen";
export type JointOf = (before: string, after: string) => Joint;

const WORD = /\p{L}+(?:-\p{L}+)*/gu;
const KEEPS_HYPHEN = /^(?:self|well|non|half|cross|so|ill|high|low|long|short|two|three|four)$/;
const TAKES_HYPHEN =
  /^(?:based|like|specific|dependent|related|induced|free|wide|defined|level|scale|known|driven|oriented|type)$/;
const PREFIX =
  /^(?:over|under|inter|with|there|where|some|any|out|for|pre|pro|con|the|can|per|sub|not|how)$/;

const lastWord = (text: string): string => /[\p{L}-]*$/u.exec(text.slice(-40))![0].toLowerCase();
const firstWord = (text: string): string => /^\p{L}*/u.exec(text)![0].toLowerCase();

/** The words of the text, but for those at the ends of lines, which may be halves. */
function vocabularyOf(lines: string[]): Set<string> {
  const inner = lines.map((line) =>
    line.slice(line.indexOf(" ") + 1 || Infinity, line.lastIndexOf(" ") + 1),
  );
  const words = new Set(inner.join(" ").toLowerCase().match(WORD));
  for (const word of [...words].filter((it) => it.includes("-"))) {
    word
      .split("-")
      .forEach((part, index, parts) => index > 0 && words.add(`${parts[index - 1]}-${part}`));
  }
  return words;
}

/** Learns from a document's own words which hyphens at the ends of its lines are part of a word. */
export function learnLineEnds(lines: string[]): JointOf {
  const words = vocabularyOf(lines);
  let [broken, compound, unmarked] = [0, 0, 0];
  lines.forEach((line, index) => {
    const tail = firstWord(lines[index + 1] ?? "");
    const head = tail && lastWord(line);
    if (head.length < 2) return;
    if (!head.endsWith("-"))
      unmarked += +(words.has(head + tail) && !words.has(head) && !words.has(tail));
    else if (words.has(head + tail)) compound++;
    else if (words.has(head.slice(0, -1) + tail)) broken++;
  });
  const hyphenates = broken >= compound / 2;
  // pdf.js drops a hyphen that the PDF calls soft, so that nothing shows the break.
  const hidesHyphens = unmarked > Math.max(2, lines.length / 200);

  function atHyphen(whole: string, after: string): Joint {
    const [head, tail] = [whole.split("-").at(-1)!, firstWord(after)];
    if (words.has(`${head}-${tail}`) && !words.has(head + tail)) return "none";
    if (words.has(head + tail)) return "unhyphen";
    if (/^(?:and|or|und|oder) /.test(after)) return "space";
    if (!hyphenates || head.length < 2 || !tail || /^\p{Lu}\p{Ll}/u.test(after)) return "none";
    if (KEEPS_HYPHEN.test(head) && words.has(tail)) return "none";
    const areWords =
      head.length > 2 &&
      tail.length > 3 &&
      words.has(head) &&
      words.has(tail) &&
      !PREFIX.test(head);
    return areWords || TAKES_HYPHEN.test(tail) ? "none" : "unhyphen";
  }

  return (before, after) => {
    const end = before.slice(before.lastIndexOf(" ") + 1);
    if (UNSPACED.test(end.at(-1) ?? "") && UNSPACED.test(after[0] ?? "")) return "none";
    if (
      /(?:https?:|www\.)\S*$/.test(end) &&
      (/[-_=:]$|\/\/$/.test(end) ||
        (/[./]$/.test(end) && /^[a-z\d~]\S*[./_-]\w|^(org|com|edu|net|html?|pdf)\b/.test(after)))
    )
      return "none";
    if (/\p{L}-$/u.test(end)) return atHyphen(lastWord(end).slice(0, -1), after);
    if (/[^\s-][-–—]$|\p{L}\/$/u.test(end)) return "none";
    if (!hidesHyphens || !/^\p{Ll}/u.test(after)) return "space";
    const [head, tail] = [lastWord(end), firstWord(after)];
    const isWhole = words.has(head + tail)
      ? !(words.has(head) && words.has(tail))
      : !words.has(head) && !words.has(tail);
    return head && isWhole ? "none" : "space";
  };
}

/** Lines as one plain text. */
export function joinLines(lines: string[], jointOf: JointOf): string {
  const parts = lines.map((line, index) => {
    const joint = index + 1 < lines.length ? jointOf(line, lines[index + 1]!) : "none";
    return joint === "unhyphen" ? line.slice(0, -1) : joint === "space" ? `${line} ` : line;
  });
  return parts.join("").replace(/\s+/g, " ").trim();
}
