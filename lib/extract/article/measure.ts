import { attribute, isHeading, type PageElement } from "../page/page-node";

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

const MEDIA = new Set(["img", "amp-img", "video", "audio", "iframe", "lite-youtube"]);
const ABSOLUTE = /^(?:https?:)?\/\//;

const SIGNED = /author|user|poster|profile|avatar|member|byline/;
const PROFILE = /\b(?:u|users?|members?|profile)[/?.]/;

function isField({ tag, source }: PageElement): boolean {
  return tag === "input" && !/^(?:checkbox|radio)$/.test(source.getAttribute("type") ?? "");
}

function add(own: Measure, inner: Measure): void {
  own.text += inner.text;
  own.linked += inner.linked;
  own.links += inner.links;
  own.inward += inner.inward;
  own.signatures += inner.signatures;
  own.media += inner.media;
  own.headings += inner.headings;
  own.technical += inner.technical;
  own.fields += inner.fields;
}

export function measure(root: PageElement, url: string): Measures {
  const site = URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, "") : "";
  const all = new Map<PageElement, Measure>();
  let place = 0;

  function take(element: PageElement): Measure {
    const { tag, names } = element;
    const href = tag === "a" && !element.note ? attribute(element, "href") : "";
    const own: Measure = {
      text: 0,
      linked: 0,
      chosen: 0,
      before: 0,
      after: 0,
      links: href ? 1 : 0,
      inward: href && (href.includes(site) || !ABSOLUTE.test(href)) ? 1 : 0,
      signatures:
        tag.endsWith("time") || (names && SIGNED.test(names)) || (href && PROFILE.test(href))
          ? 1
          : 0,
      media: MEDIA.has(tag) ? 1 : 0,
      headings: isHeading(element) ? 1 : 0,
      technical: tag === "pre" || tag === "th" || tag === "math" ? 1 : 0,
      fields: isField(element) ? 1 : 0,
      start: place++,
      end: 0,
    };
    for (const child of element.children) {
      if (typeof child === "string") own.text += child.trim().length;
      else add(own, take(child));
    }
    if (href) own.linked = own.text;
    own.end = place - 1;
    all.set(element, own);
    return own;
  }

  take(root);
  return (element) => all.get(element) ?? take(element);
}

export function lengthOf(chosen: Map<PageElement, number>): number {
  return [...chosen.values()].reduce((sum, each) => sum + each, 0);
}

/** Enters Readability's choice, given as the characters that it took from each element. */
export function enterChoice(
  root: PageElement,
  chosen: Map<PageElement, number>,
  measures: Measures,
): void {
  const all = lengthOf(chosen);
  let passed = 0;
  function enter(element: PageElement, inWhole: boolean): void {
    const own = measures(element);
    own.before = passed;
    passed += chosen.get(element) ?? 0;
    // Readability may have been shown an element as one text, and then it takes all or none.
    const isWhole = inWhole || passed - own.before === own.text;
    for (const child of element.children) if (typeof child !== "string") enter(child, isWhole);
    own.chosen = isWhole ? own.text : passed - own.before;
    own.after = all - passed;
  }
  enter(root, false);
}

export function linkShare({ text, linked }: Measure): number {
  return linked / (text || 1);
}

export function holds(outer: Measure, inner: Measure): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
