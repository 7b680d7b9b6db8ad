import { inLinkStyle } from "../../core/notes/attachment-links";
import type { Clip } from "../../core/notes/clip";
import type { Format } from "../../core/notes/format";
import { asBlocks } from "../../core/notes/logseq/as-blocks";
import type { Part } from "../../core/notes/page-note/add-part";
import { blockTexts } from "../../core/notes/page-note/blocks";
import { splitHighlights } from "../../core/notes/page-note/pdf-passages";
import { PASSAGE_LABEL } from "../../core/notes/page-note/write-passage";
import { renderBody, textToMarkdown } from "../../core/notes/text/body";
import type { Guard } from "../../core/notes/text/inert";
import { link } from "../../core/notes/text/inline";
import { withLiveTags } from "../../core/notes/text/markdown/escape";
import { passageTarget, signOf } from "../../core/notes/text/passage-target";
import type { Capture } from "./capture";

/** A PDF's highlight goes before the first that the note has of this many later ones. */
const FOLLOWING = 50;

/** The entry that a part is written for. */
export interface Setting {
  id: string;
  file: string;
  format: Format;
  topHeading: number | "flat";
  guard?: Guard;
  /** The Markdown of the article that it has. */
  previous?: string;
}

export const isArticle = ({ kind }: Pick<Clip, "kind">): boolean =>
  kind === "article" || kind === "page";

/** The part of an article that came from the page, which is all that an update may replace. */
export function fromPage({ typed }: Capture, markdown: string): string {
  if (!typed?.length) return markdown;
  const own = new Set(typed);
  return blockTexts(markdown)
    .filter((block) => !own.has(block))
    .join("\n\n");
}

/** What a capture adds to its page's entry. A PDF's highlights are each a part, after its text. */
export function partsOf(capture: Capture & Clip, setting: Setting): [Part, ...Part[]] {
  if (!capture.isPdf) return [partOf(capture, setting)];
  const { text, passages } = splitHighlights(capture.body);
  const previous = setting.previous && splitHighlights(setting.previous).text;
  const marked = passages.map(({ markdown, sign }, at): Part => {
    const { text = "" } =
      partOf({ ...capture, kind: "highlights", body: markdown }, setting).passage ?? {};
    // Org's link to a page of a local file has no sign, so that one is known by its text.
    const before = passages.slice(at + 1, at + FOLLOWING).map((later) => later.sign);
    return { passage: { text, ...(text.includes(":~:") && { sign }), before } };
  });
  return [partOf({ ...capture, body: text }, { ...setting, previous }), ...marked];
}

function plainPartOf(capture: Capture & Clip, setting: Setting): Part {
  const { format, topHeading, guard, previous } = setting;
  const { kind, body, note, passageUrl, highlights, joins } = capture;
  const flat = (markdown: string, quote = false): string =>
    renderBody(markdown, format, {
      topHeading: "flat",
      footnotePrefix: `${capture.id.slice(0, 8)}-`,
      quote,
      guard,
    });
  const written = flat(textToMarkdown(note));
  const remark = format === "md" ? withLiveTags(written) : written;
  const before = joins?.before;
  if (kind === "highlights")
    return { passage: { text: flat(body), sign: highlights?.[0]?.sign, before } };
  if (kind === "selection" || kind === "image") {
    const back = passageUrl && flat(link(passageTarget(passageUrl), PASSAGE_LABEL, "md"));
    const text = [flat(body, kind === "selection"), remark, back].filter(Boolean).join("\n\n");
    return { passage: { text, sign: passageUrl && signOf(passageUrl), before } };
  }
  // Every version of an article names its footnotes as the first did, so that they can be compared.
  const options = { topHeading, footnotePrefix: `${setting.id.slice(0, 8)}-`, guard };
  const article = body && {
    text: renderBody(body, format, options),
    previous:
      previous &&
      renderBody(previous, format, {
        ...options,
        guard: guard && { ...guard, onCodeChange: undefined },
      }),
  };
  return { ...(remark && { remark }), ...(article && { article }) };
}

/** What a capture adds to its page's entry, in the ways of the note's app. */
export function partOf(capture: Capture & Clip, setting: Setting): Part {
  const { file, format, guard } = setting;
  const inBlocks = format === "md" && guard?.app?.kind === "logseq";
  // A block can hold headings, wherever it stands.
  const topHeading = inBlocks ? 2 : setting.topHeading;
  const { remark, article, passage } = plainPartOf(capture, { ...setting, topHeading });
  const fit = (text: string): string =>
    inLinkStyle(inBlocks ? asBlocks(text) : text, file, guard?.app);
  return {
    ...(remark && { remark: fit(remark) }),
    ...(article && {
      article: { text: fit(article.text), previous: article.previous && fit(article.previous) },
    }),
    ...(passage && { passage: { ...passage, text: fit(passage.text) } }),
    ...(inBlocks && { inBlocks }),
  };
}

export function textOfPart({ remark, article, passage, inBlocks }: Part): string {
  const pieces = [remark, article?.text, passage?.text].filter(Boolean);
  return `${pieces.join(inBlocks ? "\n" : "\n\n")}\n`;
}
