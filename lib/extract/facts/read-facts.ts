import type { PageFacts } from "../extracted";
import { squeeze } from "../page/page-node";
import { dayOf } from "./date";
import { shareIn } from "./likeness";
import { readLinkedData } from "./linked-data";

const LONGEST_FACT = 1000;
const AUTHOR =
  "citation_author author article:author dc.creator dcterms.creator parsely-author byl";
const PUBLISHED =
  "article:published_time citation_publication_date citation_date datepublished dc.date.issued " +
  "dcterms.issued dc.date dcterms.created parsely-pub-date pubdate publishdate publish-date date";

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " }));

function clean(fact: string): string {
  return squeeze(fact.slice(0, LONGEST_FACT)).toWellFormed();
}

/** Publishing systems often escape metadata once too often. */
function unescape(fact: string): string {
  return fact.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (all, code?: string, name = "") =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name as string) ?? all),
  );
}

function readMeta(document: Document): (names: string) => string[] {
  const values = new Map<string, string[]>();
  for (const meta of document.querySelectorAll<HTMLMetaElement>("meta[content]")) {
    const keys = ["property", "name", "itemprop"].map((key) => meta.getAttribute(key));
    for (const key of new Set(keys.flatMap((each) => each?.toLowerCase() ?? []))) {
      const known = values.get(key) ?? [];
      if (meta.content.trim() && known.length < 50) values.set(key, [...known, meta.content]);
    }
  }
  return (names) => names.split(" ").flatMap((name) => values.get(name) ?? []);
}

/** The value of the first such element that is on screen. */
function shown(document: Document, selector: string): string {
  const some = Array.from(document.querySelectorAll(selector)).slice(0, 20);
  const element = some.find((each) => each.checkVisibility());
  return element?.getAttribute("datetime") ?? element?.textContent ?? "";
}

function samePage(stated: string, url: string): boolean {
  const place = (address: string): string => {
    const { pathname, hash } = new URL(address, url);
    return pathname.replace(/\/$/, "") + (/^#!?\//.test(hash) ? hash : "");
  };
  return URL.canParse(url) && URL.canParse(stated, url) && place(stated) === place(url);
}

export function readFacts(document: Document, url: string): PageFacts {
  const meta = readMeta(document);
  const linked = readLinkedData(document);
  const heading = shown(document, "h1");
  const [metaTitle = ""] = meta("og:title twitter:title");
  const siteName = unescape(
    meta("og:site_name")[0] ?? (linked.publisher || meta("application-name")[0]) ?? "",
  );

  // A single-page app keeps the metadata of its first route. It tells by naming another page.
  function isCurrent(title: string, address: string): boolean {
    const words = unescape(title).replace(siteName, "");
    const share = Math.max(shareIn(words, document.title), shareIn(words, heading));
    if (address) return samePage(address, url) || share === 1;
    return !words.trim() || share >= 0.7 || !document.title;
  }

  const current = isCurrent(metaTitle, meta("og:url")[0] ?? "") ? meta : () => [];
  const data = isCurrent(linked.title, linked.url) ? linked : undefined;
  const isName = (author: string): boolean => /\p{L}/u.test(author) && !/^https?:/.test(author);
  const authors = [
    data?.author ?? "",
    current("citation_author").join("; "),
    ...current(AUTHOR),
    shown(document, '[itemprop~="author"] [itemprop~="name"], a[rel~="author"]'),
  ];
  const dates = [
    data?.published ?? "",
    ...current(PUBLISHED),
    shown(document, '[itemprop~="datePublished"], time[pubdate], article time[datetime]'),
  ];
  const stated = unescape(current("og:title twitter:title")[0] ?? data?.title ?? "");
  return {
    title: clean(document.title.trim() || stated || heading),
    siteName: clean(siteName),
    author: clean(unescape(authors.find(isName) ?? "")).replace(/^by /i, ""),
    published: dates.map(dayOf).find(Boolean) ?? "",
    description: clean(
      unescape(
        current("og:description description twitter:description")[0] ?? data?.description ?? "",
      ),
    ),
  };
}
