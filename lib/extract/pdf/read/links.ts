import { isLinkable } from "../../../core/notes/text/address";
import { overlap, widthOf } from "../measures";
import type { Extent, Span } from "../model";

export interface LinkArea extends Extent {
  top: number;
  bottom: number;
  url: string;
}

function roughWidth(character: string): number {
  if (" .,:;'!|()[]/iljtfrI-".includes(character)) return 0.6;
  return /[A-Zmw@]/.test(character) ? 1.4 : 1;
}

/** pdf.js gives no place for a single letter, so the ends of words are estimated. */
function wordEdges(span: Span): { at: number; x: number }[] {
  const widths = span.text.split("").map((it) => (span.font.mono ? 1 : roughWidth(it)));
  const scale = widthOf(span) / widths.reduce((a, b) => a + b, 0);
  const edges = [{ at: 0, x: span.left }];
  let x = span.left;
  widths.forEach((width, index) => {
    x += width * scale;
    const isEdge = /^ |^[([<]|^. |^.[.,;:)\]>]+( |$)|^.$/.test(span.text.slice(index, index + 5));
    if (isEdge) edges.push({ at: index + 1, x });
  });
  return edges;
}

function withLink(span: Span, area: LinkArea): Span[] {
  const middle = span.y - span.size / 3;
  if (span.url || middle < area.top || middle > area.bottom || overlap(span, area) <= 0)
    return [span];
  const edges = wordEdges(span);
  const nearest = (x: number): (typeof edges)[number] =>
    edges.reduce((a, b) => (Math.abs(b.x - x) < Math.abs(a.x - x) ? b : a));
  const cuts = [edges[0]!, nearest(area.left), nearest(area.right), edges.at(-1)!];
  // A link's box has a rim, which reaches over the punctuation after it.
  const linked = span.text.slice(cuts[1]!.at, cuts[2]!.at);
  const stop = /[.,;:]+\s*$|\)(?<!\(.*)[.,;:]*\s*$/.exec(linked)?.[0] ?? "";
  if (linked.length === stop.length) return [span];
  if (stop && cuts[2]!.at < span.text.length)
    cuts[2] = { ...cuts[2]!, at: cuts[2]!.at - stop.length };
  return [undefined, area.url, undefined].flatMap((url, index) => {
    const [from, to] = [cuts[index]!, cuts[index + 1]!];
    const text = span.text.slice(from.at, to.at);
    return text ? [{ ...span, text, left: from.x, right: to.x, url }] : [];
  });
}

/** Gives each link's address to the words under it. */
export function withLinks(spans: Span[], areas: LinkArea[]): Span[] {
  const safe = areas.filter(({ url }) => isLinkable(url));
  if (safe.length === 0) return spans;
  return spans.flatMap((span) =>
    safe
      .filter((area) => area.top < span.y && area.bottom > span.y - span.size)
      .reduce((parts, area) => parts.flatMap((part) => withLink(part, area)), [span]),
  );
}
