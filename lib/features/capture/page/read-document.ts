import { MathMLToLaTeX } from "mathml-to-latex";
import { hasSchema } from "../../../core/notes/page-values";
import { messageOf } from "../../../core/refusal";
import { pageText } from "../../../extract/anchor/page-text";
import { findPassage } from "../../../extract/anchor/passage";
import { extract } from "../../../extract/extract";
import { selectedRanges } from "../../../extract/selection/ranges";
import { imageUrl } from "../../../extract/selection/text-fragment";
import { topThings } from "../../../extract/values/schema";
import { valueReader } from "../../../extract/values/read-values";
import type { PageReader, Read, ReadRequest } from "../page-reader";
import { awaitPicking } from "./pick-blocks";

function labelOf(address: string): string {
  const links = [...document.querySelectorAll("a")].filter((link) => link.href === address);
  const link = links.find((candidate) => candidate.matches(":hover, :focus")) ?? links[0];
  const image = [...document.images].find(({ src, currentSrc }) =>
    [src, currentSrc].includes(address),
  );
  const labels = links.length
    ? [link?.innerText, link?.ariaLabel, link?.title, link?.querySelector("img")?.alt]
    : [];
  return [image?.alt, ...labels].find((label) => label?.trim()) ?? "";
}

function passagesAfter(range: Range, quoted: string[]): string[] {
  const drawn = globalThis.baleenPassagesAfter?.(range) ?? [];
  if (!quoted.length) return drawn;
  const { text, spanOf } = pageText();
  const [start] = spanOf(range);
  const follows = (sign: string): boolean =>
    (findPassage(text, { sign, words: "" }, 0)?.span[0] ?? 0) > start;
  return [...new Set([...drawn, ...quoted.filter(follows)])];
}

function read({ isHighlight, quoted = [], ...request }: ReadRequest): Read {
  const marked = isHighlight ? globalThis.baleenMarked : undefined;
  const [range = marked] = request.kind === "selection" && !marked ? selectedRanges(document) : [];
  const extracted = extract(document, { ...request, range: marked });
  const passageUrl = extracted.passageUrl ?? (marked && imageUrl(request.url, marked));
  const before = range && passagesAfter(range, quoted);
  return { ...extracted, ...(passageUrl && { passageUrl }), ...(before && { before }) };
}

/** Runs in the page. An error goes back as data, since Chromium drops a thrown one. */
export const pageReader: PageReader = {
  labelOf,
  awaitPicking,
  valueReader: (url) => valueReader(document, url),
  toTex: (mathml) => MathMLToLaTeX.convert(mathml),
  fitting(triggers) {
    const things = topThings(document);
    return triggers.filter((trigger) => hasSchema(things, trigger));
  },
  extract(request) {
    try {
      return read(request);
    } catch (error) {
      return { error: messageOf(error) };
    }
  },
};
