import { cut, middleOf, overlap, sameSize, widthOf } from "../measures";
import type { Block, Body, Line, Span } from "../model";
import { BULLET, CAPTION, endsSentence, inCapitals, LEADER, LETTERED_ITEM } from "../wording";
import { NUMBERED_ITEM, SECTION_NUMBER, startsLower, UNSPACED } from "../wording";
import { isRightToLeft } from "./lines";

/** How many lines each way show where a column ends. */
const NEIGHBOURS = 5;

const isWord = (span: Span): boolean => !span.script && !span.font.math && /\p{L}/u.test(span.text);

/** Whether all of a line's words are in other type than the running text. */
export function standsOut(line: Line, body: Body): boolean {
  const words = line.spans.filter(isWord);
  const isPlain = (span: Span): boolean => body.isPlain(span.font);
  return words.some((span) => !span.font.mono) && !words.some(isPlain);
}

function isCode(line: Line, body: Body): boolean {
  if (body.font.mono || !line.font.mono || line.size > 1.12 * body.size) return false;
  const other = line.spans.filter((span) => !span.font.mono);
  if (other[0] === line.spans[0] && /^\w+\.\d/.test(line.text)) return false;
  if (!other.some((span) => /\p{L}{2}/u.test(span.text)))
    return !BULLET.test(other[0]?.text ?? "") && !LEADER.test(line.text);
  return line.spans[0]!.font.mono && other.every((span) => span.font.italic || span.font.math);
}

function columnEnd(lines: Line[], index: number): number {
  const line = lines[index]!;
  let end = line.right;
  for (const way of [-1, 1]) {
    for (let step = 1; step <= NEIGHBOURS; step++) {
      const [other, nearer] = [lines[index + way * step], lines[index + way * (step - 1)]!];
      if (!other || way * (other.y - nearer.y) < 0 || Math.abs(other.y - nearer.y) > 3 * line.size)
        break;
      if (sameSize(other.size, line.size) && Math.abs(other.left - line.left) < 3 * line.size)
        end = Math.max(end, other.right);
    }
  }
  return end;
}

/** Whether the next line's first word would have fitted before `end`. */
export function stopsShort(line: Line, next: Line, end: number): boolean {
  const letters = UNSPACED.test(next.text[0]!) ? 2 : `${next.text} `.indexOf(" ") + 1;
  return line.right + (1.2 * letters * widthOf(next)) / next.text.length + line.size < end;
}

function changesType(line: Line, run: Line[], body: Body): boolean {
  const last = run.at(-1)!;
  if (last.font.name === line.font.name) {
    return (
      run.length < 3 &&
      inCapitals(run[0]!.text) &&
      inCapitals(last.text) &&
      /\p{Ll}{3}/u.test(line.text)
    );
  }
  const [ending, opening] = [last.spans.findLast(isWord), line.spans.find(isWord)];
  if (ending?.font.name === opening?.font.name) return false;
  const isHeading = run.length < 4 && run.every((it) => standsOut(it, body));
  return isHeading || (standsOut(line, body) && line.font.bold && endsSentence(last.text));
}

function partsProse(lines: Line[], index: number, run: Line[], body: Body): boolean {
  const [line, last, first] = [lines[index]!, run.at(-1)!, run[0]!];
  const { size } = line;
  const step = (line.y - last.y) / body.leading(Math.max(size, last.size));
  if (step < 0.3 || overlap(line, last) < (line.left < last.left ? -4 * size : 0)) return true;
  // Code has its own size, and in a recognised scan so has every line.
  const mayDiffer =
    line.font.mono ||
    last.font.mono ||
    (startsLower(line.text) && step < 1.15 && Math.abs(last.right - line.right) < size);
  if (!sameSize(size, last.size) && !(mayDiffer && Math.abs(size - last.size) < 0.2 * size))
    return true;
  if (
    LEADER.test(last.text) ||
    (BULLET.test(line.text) &&
      (!/^[-–—−]/.test(line.text) || BULLET.test(first.text) || endsSentence(last.text)))
  )
    return true;
  const [tag, lastTag] = [line.spans[0]!.tag, last.spans.at(-1)!.tag];
  if (tag !== lastTag && tag?.role !== "Artifact" && lastTag?.role !== "Artifact") return true;
  if (isRightToLeft(line.text)) return step > 1.2 || last.left > line.left + 4 * size;

  const end = columnEnd(lines, index - 1);
  const isShort = stopsShort(last, line, end);
  const isLong = widthOf(last) > Math.max(12 * size, 0.65 * (end - last.left));
  const runsOn =
    startsLower(line.text) && !endsSentence(last.text) && !LETTERED_ITEM.test(line.text);
  if (
    runsOn &&
    step < 1.5 &&
    (isShort ? isLong && step < 1.1 : isLong || /\p{L}-$/u.test(last.text))
  )
    return false;
  const isAlike = run.length < 3 && standsOut(line, body) && run.every((it) => standsOut(it, body));
  const isOneType =
    line.font.name === last.font.name ||
    (line.font.bold && last.font.bold && isLong && inCapitals(line.text) === inCapitals(last.text));
  const isLarge = size > 1.15 * body.size;
  if (
    step > (isLarge ? 1.35 : 1.17) ||
    (changesType(line, run, body) && !(isAlike && isOneType && line.font !== last.font))
  )
    return true;

  const indent = (line.left - last.left) / size;
  const isNumbered = NUMBERED_ITEM.test(line.text) || LETTERED_ITEM.test(line.text);
  const isListed = NUMBERED_ITEM.test(first.text) || LETTERED_ITEM.test(first.text);
  if (
    isNumbered &&
    (isShort || endsSentence(last.text) || (isListed && line.left < first.left + size / 2))
  )
    return true;
  if (line.spans[0]!.script === "sup" && (first.spans[0]!.script || endsSentence(last.text)))
    return true;
  const isCentred =
    Math.abs(middleOf(line) - middleOf(last)) < 0.3 * size && Math.abs(indent) > 0.3;
  if (isCentred) return isShort && endsSentence(last.text);
  if (isLarge || (isAlike && isOneType && !line.font.mono)) {
    if (SECTION_NUMBER.test(line.text) && /\d/.test(line.text[0]!)) return true;
    if (isLarge || (isLong && !endsSentence(last.text))) return false;
  }
  if (isShort) return !(runsOn && Math.abs(indent) < 0.3 && !stopsShort(last, line, line.right));
  if (run.length > 1) return Math.abs(indent) > 0.6;
  const hangs = isListed || BULLET.test(first.text) || !endsSentence(last.text);
  return (
    indent > 0.6 &&
    !hangs &&
    Math.abs((lines[index + 1]?.left ?? 0) - last.left) < 0.3 * size &&
    widthOf(line) > 0.9 * widthOf(last)
  );
}

/** Whether each line is code. A path or an address that fills a line of a sentence is not. */
function codeLines(lines: Line[], body: Body): boolean[] {
  const flags = lines.map((line) => isCode(line, body));
  lines.forEach((line, index) => {
    const last = lines[index - 1];
    if (!flags[index] || !last || flags[index - 1]) return;
    const step = (line.y - last.y) / body.leading(last.size);
    const wraps = step > 0 && step < 1.12 && !stopsShort(last, line, columnEnd(lines, index - 1));
    if (
      wraps &&
      line.left < last.left + 2.5 * line.size &&
      !last.text.endsWith(":") &&
      widthOf(last) > 12 * last.size
    )
      flags[index] = false;
  });
  return flags;
}

/** A sentence may also open with "Figure 2", but then goes on in small letters of the same type. */
function isCaption(line: Line): boolean {
  if (line.spans[0]!.tag?.role === "Caption") return true;
  const label = CAPTION.exec(line.text)?.[0];
  return (
    !!label && /^(?:\s?[.:|–—-](?!\d)|$|\s[\p{Lu}\p{Lo}])/u.test(line.text.slice(label.length))
  );
}

function kindOf(lines: Line[]): Block["kind"] {
  if (lines.some((it) => LEADER.test(it.text)) || lines[0]!.spans[0]!.tag?.role === "TOCI")
    return "contents";
  return isCaption(lines[0]!) ? "caption" : "text";
}

/** Parts lines that are in reading order into paragraphs and blocks of code. */
export function paragraphsOf(lines: Line[], body: Body): Block[] {
  const code = codeLines(lines, body);
  let start = 0;
  const runs = cut(lines, (line, last, run, index) => {
    if (code[index] !== code[index - 1]) return true;
    if (!code[index]) return partsProse(lines, index, run, body);
    return line.y < last.y - line.size || line.y - last.y > 4 * line.size;
  });
  return runs.map((run) => {
    const kind = code[start] ? "code" : kindOf(run);
    start += run.length;
    return { kind, lines: run };
  });
}
