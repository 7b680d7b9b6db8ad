import { isElement, isHeading, type PageElement } from "../page/page-node";

/** Totals over an element and all below it. */
export interface Measure {
  /** Characters of text, and those of them in links. */
  text: number;
  linked: number;
  /** Characters that Readability counts as the article's. */
  chosen: number;
  links: number;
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
  "media",
  "headings",
  "technical",
  "fields",
] as const;
const MEDIA = /^(?:img|amp-img|video|audio|iframe|lite-youtube)$/;

function isField({ tag, source }: PageElement): boolean {
  return tag === "input" && !/^(?:checkbox|radio)$/.test(source.getAttribute("type") ?? "");
}

export function measure(root: PageElement, chosen: Map<PageElement, number>): Measures {
  const all = new Map<PageElement, Measure>();
  let place = 0;

  function take(element: PageElement): Measure {
    const { tag } = element;
    const isLink = tag === "a" && element.source.hasAttribute("href") && !element.note;
    const own: Measure = {
      text: 0,
      linked: 0,
      chosen: chosen.get(element) ?? 0,
      links: Number(isLink),
      media: Number(MEDIA.test(tag)),
      headings: Number(isHeading(element)),
      technical: Number(tag === "pre" || tag === "th" || tag === "math"),
      fields: Number(isField(element)),
      start: place++,
      end: 0,
    };
    for (const child of element.children) {
      if (!isElement(child)) own.text += child.trim().length;
      else {
        const inner = take(child);
        for (const key of SUMMED) own[key] += inner[key];
      }
    }
    if (isLink) own.linked = own.text;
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
