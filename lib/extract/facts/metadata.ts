import { MAX_AUTHORS } from "../../core/notes/paper/paper";
import { shareIn } from "./likeness";
import { readLinkedData, type LinkedData } from "./linked-data";

/** What a page states for machines. */
export interface Metadata {
  /** The contents of the meta tags with these names, in the order of the names. */
  meta(names: string): string[];
  linked: LinkedData | undefined;
  siteName: string;
}

const ENTITIES = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " ", apos: "'" }),
);

/** Publishing systems often escape metadata once too often. */
export function unescape(fact: string): string {
  return fact.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (all, code?: string, name = "") =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name as string) ?? all),
  );
}

function readMeta(document: Document): Metadata["meta"] {
  const values = new Map<string, string[]>();
  for (const meta of document.querySelectorAll<HTMLMetaElement>("meta[content]")) {
    const keys = ["property", "name", "itemprop"].map((key) => meta.getAttribute(key));
    for (const key of new Set(keys.flatMap((each) => each?.toLowerCase() ?? []))) {
      const known = values.get(key) ?? [];
      if (!meta.content.trim() || known.length >= (/author$|creator$/.test(key) ? MAX_AUTHORS : 50))
        continue;
      known.push(meta.content);
      values.set(key, known);
    }
  }
  return (names) =>
    names
      .split(" ")
      .flatMap((name) => values.get(name) ?? [])
      .map(unescape);
}

/** The first few such elements that are on screen. */
export function shown(document: Document, selector: string): Element[] {
  const some = Array.from(document.querySelectorAll(selector)).slice(0, 20);
  return some.filter((each) => each.checkVisibility());
}

function samePage(stated: string, url: string): boolean {
  const place = (address: string): string => {
    const { pathname, hash } = new URL(address, url);
    return pathname.replace(/\/$/, "") + (/^#!?\//.test(hash) ? hash : "");
  };
  return URL.canParse(url) && URL.canParse(stated, url) && place(stated) === place(url);
}

export function readMetadata(document: Document, url: string): Metadata {
  const meta = readMeta(document);
  const linked = readLinkedData(document);
  const heading = shown(document, "h1")[0]?.textContent ?? "";
  const [metaTitle = ""] = meta("og:title twitter:title");
  const siteName =
    meta("og:site_name")[0] ?? (unescape(linked.publisher) || meta("application-name")[0]) ?? "";

  // A single-page app keeps the metadata of its first route. It tells by naming another page.
  function isCurrent(title: string, address: string): boolean {
    const words = unescape(title).replace(siteName, "");
    const share = Math.max(shareIn(words, document.title), shareIn(words, heading));
    if (address) return samePage(address, url) || share === 1;
    return !words.trim() || share >= 0.7 || !document.title;
  }

  return {
    meta: isCurrent(metaTitle, meta("og:url")[0] ?? "") ? meta : () => [],
    linked: isCurrent(linked.title, linked.url) ? linked : undefined,
    siteName,
  };
}
