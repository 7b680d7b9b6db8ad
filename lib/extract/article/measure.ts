import { attribute, isElement, isHeading, type PageElement } from "../page/page-node";

/** Totals over an element and all below it. */
export interface Measure {
  /** Characters of text, and those of them in links. */
  text: number;
  linked: number;
  /** Characters that Readability counts as the article's. */
  chosen: number;
  /** Those of them that come before the element, and after it. */
  before: number;
  after: number;
  links: number;
  /** Links that may stay on the site: those with a relative address or the page's own host. */
  inward: number;
  /** Signs of who wrote something, or when. */
  signatures: number;
  /** Images and players. */
  media: number;
  headings: number;
  /** Code blocks, tables and formulas, which hardly occur outside the content. */
  technical: number;
  fields: number;
  /** Places in document order: its own, and that of its last descendant. */
  start: number;
  end: number;
}

export type Measures = (element: PageElement) => Measure;

const SUMMED = [
  "text",
  "linked",
  "chosen",
  "links",
  "inward",
  "signatures",
  "media",
  "headings",
  "technical",
  "fields",
] as const;
const MEDIA = /^(?:img|amp-img|video|audio|iframe|lite-youtube)$/;

const SIGNED = /author|user|poster|profile|avatar|member|byline/;
const PROFILE = /\b(?:u|users?|members?|profile)[/?.]/;

function isField({ tag, source }: PageElement): boolean {
  return tag === "input" && !/^(?:checkbox|radio)$/.test(source.getAttribute("type") ?? "");
}

export function measure(
  root: PageElement,
  chosen: Map<PageElement, number>,
  url: string,
): Measures {
  const site = URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, "") : "";
  const all = new Map<PageElement, Measure>();
  let place = 0;
  let passed = 0;
  const total = [...chosen.values()].reduce((sum, each) => sum + each, 0);

  function take(element: PageElement): Measure {
    const { tag } = element;
    const href = tag === "a" && !element.note ? attribute(element, "href") : "";
    const isLink = href !== "";
    const own: Measure = {
      text: 0,
      linked: 0,
      chosen: chosen.get(element) ?? 0,
      before: passed,
      after: 0,
      links: Number(isLink),
      inward: Number(isLink && (!/^(?:https?:)?\/\//.test(href) || href.includes(site))),
      signatures: Number(tag === "time" || SIGNED.test(element.names) || PROFILE.test(href)),
      media: Number(MEDIA.test(tag)),
      headings: Number(isHeading(element)),
      technical: Number(tag === "pre" || tag === "th" || tag === "math"),
      fields: Number(isField(element)),
      start: place++,
      end: 0,
    };
    passed += own.chosen;
    for (const child of element.children) {
      if (!isElement(child)) own.text += child.trim().length;
      else {
        const inner = take(child);
        for (const key of SUMMED) own[key] += inner[key];
      }
    }
    if (isLink) own.linked = own.text;
    passed = own.before + own.chosen;
    own.after = total - passed;
    own.end = place - 1;
    all.set(element, own);
    return own;
  }

  take(root);
  return (element) => all.get(element) ?? take(element);
}

export function linkShare({ text, linked }: Measure): number {
  return linked / (text || 1);
}

export function holds(outer: Measure, inner: Measure): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
