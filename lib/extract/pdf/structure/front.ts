import type { PdfMetadata } from "../converted";
import { cut, extentOf, firstOf, lastOf, overlap, sameSize, textOf } from "../measures";
import type { Block, Body, Line } from "../model";
import { ABSTRACT, isUsualHeading, keyOf, wordCount } from "../wording";

const NO_TITLE =
  /^untitled|^microsoft (word|powerpoint)|^(document|slide) ?\d*$|^\S+[._/\\]\S+$|\.(docx?|pdf|dvi|tex|indd|qxd|odt|fm)$|^\P{L}*$/iu;
const MASTHEAD =
  /^(the )?(international )?(journal|proceedings|transactions|annals) (of|on)\b|^(\w+ )?(article|paper|research|review|report|letter)s?( open access)?$|^open access$|^arxiv:/i;
const HOMEPAGE = /^(journal homepage|www\.|e?ISSN)/i;
const INSTITUTION =
  /univ|institut|depart|dept|school|college|laborator|\blabs?\b|cent(er|re)\b|hospital|faculty|research|society|academy|foundation|project|team|group|\b(an|program|guide|reference|documentation|library|release|member|fellow|ieee|inc|ltd|gmbh|corp\w*|version|edition|manual|received|for|the|on|to)\b|[@\d]/i;
const NAME =
  /^\p{Lu}[\p{L}.'’-]*(?: (?:\p{Lu}[\p{L}.'’-]*|van|von|de[nrl]?|d[aiu]|dos|l[ae]|bin|al)){1,4}$/u;

export const isProse = (block: Block): boolean =>
  block.lines.length > 1 &&
  (textOf(block).match(/(?<= )\p{Ll}{2,}|[\u3040-\u9fff]{2}/gu)?.length ?? 0) >= 15;

export function statedTitle({ info, xmp }: PdfMetadata): string {
  const titles = [xmp["dc:title"], info.Title].flat().map((it) => it?.replace(/\s+/g, " ").trim());
  return titles.find((title) => title && !NO_TITLE.test(title)) ?? "";
}

/** Neighbouring blocks that spell the stated title, in the largest type that does. */
function spelling(blocks: Block[], stated: string): Block[] | undefined {
  const wanted = keyOf(stated);
  const keys = blocks.map((block) =>
    keyOf(
      block.lines
        .flatMap((it) => it.spans.map((span) => (span.script === "sup" ? "" : span.text)))
        .join(""),
    ),
  );
  const found = blocks.flatMap((_, start) => {
    const count = [1, 2, 3, 4].find(
      (it) => keys[start] && keys.slice(start, start + it).join("") === wanted,
    );
    return count ? [blocks.slice(start, start + count)] : [];
  });
  return found.sort((a, b) => firstOf(b[0]!).size - firstOf(a[0]!).size)[0];
}

function inLargestType(blocks: Block[], body: Body): Block[] | undefined {
  const groups = cut(blocks, (block, last) => {
    const [line, above] = [firstOf(block), lastOf(last)];
    const isNext = line.y > above.y && line.y - above.y < 1.9 * line.size;
    return (
      !isNext ||
      !sameSize(line.size, above.size) ||
      line.font.name !== above.font.name ||
      line.size < 1.1 * body.size
    );
  });
  const prose = groups.findIndex(
    (group) => group.some(isProse) && firstOf(group[0]!).size < 1.15 * body.size,
  );
  const weighed = groups.flatMap((group, index) => {
    const [{ size, font }, text] = [firstOf(group[0]!), group.map(textOf).join(" ")];
    if (!/\p{L}{2}/u.test(text) || text.length > 350 || isUsualHeading(text)) return [];
    const isLate = prose >= 0 && index > prose;
    if (size < 1.1 * body.size && (isLate || !font.bold)) return [];
    if (/^\d{1,2}(\.\d+)*\.? /.test(text) && (isLate || /^1\b/.test(text))) return [];
    const isLike = (block: Block): boolean =>
      firstOf(block).size === size && firstOf(block).font === font;
    if (size < 1.3 * body.size && groups.filter(([block]) => isLike(block!)).length > 2) return [];
    const isMasthead =
      MASTHEAD.test(text) || HOMEPAGE.test(groups[index + 1]?.[0]?.lines[0]?.text ?? "");
    const doubt =
      (isMasthead ? 0.55 : 1) * (0.8 + 0.03 * Math.min(8, wordCount(text))) * (isLate ? 0.75 : 1);
    return [{ group, weight: size * doubt * (font.bold ? 1.08 : 1) }];
  });
  return weighed.sort((a, b) => b.weight - a.weight)[0]?.group;
}

/** The blocks of the first page that show the title. */
export function titleBlocks(blocks: Block[], stated: string, body: Body): Block[] {
  const page = blocks[0] && firstOf(blocks[0]).page;
  const first = blocks
    .filter((block) => firstOf(block).page === page && block.kind !== "table")
    .slice(0, 200);
  const tagged = first.filter((block) => firstOf(block).spans[0]!.tag?.role === "Title");
  const [spelled, largest] = [
    stated ? spelling(first, stated) : undefined,
    inLargestType(first, body),
  ];
  if (spelled && (!largest || firstOf(spelled[0]!).size > 1.1 * body.size)) return spelled;
  return tagged.length > 0 ? tagged : (largest ?? []);
}

/** The blocks over the title, such as the journal's name. */
export function masthead(blocks: Block[], [first]: Block[]): Block[] {
  const top = first && firstOf(first);
  return blocks.filter((block) => firstOf(block).page === top?.page && firstOf(block).y < top.y);
}

/** The blocks between the title and the text, which name the authors and their places. */
export function byline(blocks: Block[], title: Block[]): Block[] {
  if (title.length === 0) return [];
  // A column of dates and licences may stand beside them.
  const span = extentOf(title.flatMap((block) => block.lines));
  const isAside = (block: Block): boolean =>
    isProse(block) && overlap(extentOf(block.lines), span) < 0;
  const after = blocks
    .slice(blocks.indexOf(title.at(-1)!) + 1)
    .filter((block) => firstOf(block).page === firstOf(title[0]!).page && !isAside(block));
  const end = after.findIndex((block) => {
    const text = textOf(block);
    return (
      isProse(block) ||
      ABSTRACT.test(text) ||
      isUsualHeading(text) ||
      (/^(1|I)\.? \p{Lu}/u.test(text) && !firstOf(block).spans[0]!.script)
    );
  });
  return end < 0 ? after : after.slice(0, end);
}

function namesIn({ spans }: Line): string[] {
  const text = spans.map((span, index) => {
    const isApart = index > 0 && span.left - spans[index - 1]!.right > span.size;
    return span.script ? "," : `${isApart ? "," : span.spaced ? " " : ""}${span.text}`;
  });
  return text
    .join("")
    .replace(/^by |\(.*?\)|<.*?>|\S+@\S+/gi, ",")
    .split(/[,;·•|&*∗†‡§¶]|\band\b/i)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** The names in a byline. They share the type of the first one, which their places seldom do. */
export function authorsIn(blocks: Block[]): string[] {
  const isName = (text: string): boolean => NAME.test(text) && !INSTITUTION.test(text);
  const lines = blocks.flatMap((block) => block.rows?.[0]?.flat() ?? block.lines);
  const first = lines.find((line) => isName(namesIn(line)[0] ?? ""));
  if (!first) return [];
  const { font, size } = first.spans.find((span) => !span.script) ?? first;
  let isPlace = false;
  const names = lines.slice(lines.indexOf(first)).flatMap((line, index, rest) => {
    const opening = line.spans.find((span) => !span.script) ?? line;
    const parts = namesIn(line);
    const last = rest[index - 1];
    if (!last || line.y < last.y + 1 || line.y > last.y + 1.8 * size) isPlace = false;
    if (opening.font.name !== font.name || !sameSize(opening.size, size)) return [];
    isPlace ||= INSTITUTION.test(parts[0] ?? "");
    const end = parts.findIndex((part) => INSTITUTION.test(part));
    return isPlace ? [] : parts.slice(0, end < 0 ? undefined : end).filter(isName);
  });
  return [...new Set(names)];
}

/** The paragraphs under the word "Abstract", or else one that is set apart before the first heading. */
export function abstractBlocks(blocks: Block[], body: Body): Block[] {
  const early = blocks.filter((block) => firstOf(block).page <= firstOf(blocks[0]!).page + 1);
  const start = early.findIndex((block) => ABSTRACT.test(firstOf(block).text));
  if (start < 0) {
    const first = early.find((block) => block.kind === "heading" || isProse(block));
    const line = first?.kind === "text" && firstOf(first);
    return line && (!sameSize(line.size, body.size) || line.font.name !== body.font.name)
      ? [first]
      : [];
  }
  const rest = early.slice(wordCount(textOf(early[start]!)) > 8 ? start : start + 1);
  const end = rest.findIndex(
    (block, index) =>
      index > 0 &&
      (block.kind !== "text" ||
        !sameSize(firstOf(block).size, firstOf(rest[0]!).size) ||
        /^(key ?words|index terms|ccs|©)/i.test(firstOf(block).text)),
  );
  return rest.slice(0, Math.min(end < 0 ? Infinity : end, 6));
}
