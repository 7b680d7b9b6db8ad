/** DOIs and arXiv ids, and the addresses at which one work may have been saved. */
import { addressKey, parseAddress } from "../address";
import type { Format } from "../format";
import { frontMatterEnd } from "../front-matter";
import type { Paper } from "./paper";

const DOI = /(?<![\d.])10\.\d{4,9}\/[^\s"{}\\]{1,200}/;
const ARXIV_ID = String.raw`(\d{2}(?:0[1-9]|1[0-2])\.\d{4,5}|[a-z-]{2,16}(?:\.[a-z]{2})?/\d{7})(?!\d)`;
const ARXIV = new RegExp(String.raw`(?:arxiv(?:\.org/(?:abs|pdf|html)/|: ?|\.)|^)${ARXIV_ID}`, "i");

function decoded(text: string): string {
  try {
    return /^https?:/i.test(text) ? decodeURIComponent(text.replace(/[?#].*/, "")) : text;
  } catch {
    return text;
  }
}

/** The first DOI in a text or an address, without the marks of the sentence around it; or "". */
export function doiIn(text: string): string {
  let doi = DOI.exec(decoded(text.trim()))?.[0] ?? "";
  const count = (mark: string): number => doi.split(mark).length;
  const isUnpaired = (): boolean =>
    ["()", "[]", "<>"].some(([open = "", close = ""]) => {
      return doi.endsWith(close) && count(close) > count(open);
    });
  while (/[.,;:'’”]$/.test(doi) || isUnpaired()) doi = doi.slice(0, -1);
  return doi.endsWith("/") ? "" : doi;
}

/** The arXiv id that a text is, or names as one, without its version; or "". */
export function arxivIn(text: string): string {
  // The subject class, as in math.GT/0309136, is no part of the id.
  return ARXIV.exec(text.trim())?.[1]?.replace(/\.[a-z]{2}\//i, "/") ?? "";
}

export function arxivOfAddress(address: string): string {
  const { hostname = "", pathname = "" } = parseAddress(address) ?? {};
  return /(^|\.)arxiv\.org$/.test(hostname) ? arxivIn(`arxiv.org${pathname}`) : "";
}

/** An id starts with the year and month of the first version. */
export function yearOfArxiv(id: string): string {
  const [, year] = /(?:^|\/)(\d\d)/.exec(id) ?? [];
  return year ? `${Number(year) > 90 ? 19 : 20}${year}` : "";
}

const doiAddress = (doi: string): string =>
  `https://doi.org/${encodeURI(doi.toLowerCase().toWellFormed()).replace(/[#?]/g, encodeURIComponent)}`;

/** From the address of a PDF to that of its abstract, as the common publishing systems have them. */
const TO_ABSTRACT: [pdf: RegExp, page: string][] = [
  [/\/pdf\?id=/, "/forum?id="],
  [/\/doi\/e?pdf(direct)?\/([^?]+).*/, "/doi/$2"],
  [/\/content\/pdf\/(10\..+)\.pdf$/, "/article/$1"],
  [/\/article\/download\/(\d+)\/.*/, "/article/view/$1"],
  [/\/article\/file\?id=([^&]+).*/, "/article?id=$1"],
  [/(\.full)?\.pdf$|\/pdf\/?$/, ""],
];

/** The other addresses that stand for the same work as the page at `url`. */
export function addressesOfWork(
  url: string,
  { doi, arxiv, version, abstract, pdf }: Paper,
): string[] {
  const [from, to = ""] = TO_ABSTRACT.find(([pattern]) => pattern.test(url)) ?? [];
  const ids = arxiv ? [arxiv, arxiv + (version ?? "")] : [];
  const all = [
    ...ids
      .flatMap((id) => [`abs/${id}`, `pdf/${id}`, `pdf/${id}.pdf`])
      .map((path) => `https://arxiv.org/${path}`),
    doi && doiAddress(doi),
    pdf,
    // Any page may lie beside a PDF of its name, so only a paper's counts.
    from && pdf === url && (doi || abstract) && url.replace(from, to),
  ];
  const byKey = new Map(all.flatMap((each) => (each ? [[addressKey(each), each] as const] : [])));
  byKey.delete(addressKey(url));
  return [...byKey.values()];
}

const ORG_HEAD = /^(?:[ \t]*(?::|#\+).*\r?\n){0,200}/;
const PROPERTY = /^(?:[ \t]*:|#\+)?(doi|arxiv|pdf)::?[ \t]+["']?([^\s"']+)/gim;

/** The addresses for which a note's `doi`, `arxiv` and `pdf` properties stand. */
export function addressesInProperties(text: string, format: Format): string[] {
  const head =
    format === "md" ? text.slice(0, frontMatterEnd(text)) : (ORG_HEAD.exec(text)?.[0] ?? "");
  return Array.from(head.matchAll(PROPERTY)).flatMap(([, name = "", value = ""]) => {
    const [doi, arxiv] = [doiIn(value), arxivIn(value)];
    if (/doi/i.test(name)) return doi ? doiAddress(doi) : [];
    if (/arxiv/i.test(name)) return arxiv ? `https://arxiv.org/abs/${arxiv}` : [];
    return /^https?:/.test(value) ? value : [];
  });
}
