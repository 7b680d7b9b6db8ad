import type { Image, Link, PhrasingContent } from "mdast";
import { orgPdfTarget } from "../local-pdf";
import { ZERO_WIDTH } from "../markers";
import { oneLine, text, wordsOf } from "../tree";
import { AFTER_EMPHASIS, BEFORE_EMPHASIS, closerOf, escapeOrg } from "./escape";
import type { Piece, Place } from "./escape";
import { guardLabel, orgTarget } from "./guards";
import { codePieces, mathPieces } from "./verbatim";

export interface InlinePlace extends Place {
  /** Writes the reference to a footnote. */
  footnote?: (label: string, place: InlinePlace) => string;
  /** Whether line breaks can be written, as they can only in a paragraph. */
  breaks?: boolean;
}

const MARKERS = { strong: "*", emphasis: "/", delete: "+" };
const OPENS = new RegExp(BEFORE_EMPHASIS);
const CLOSES = new RegExp(AFTER_EMPHASIS);
const BLANK = /[\s\u200b]/;

function markup(value: string): Piece[] {
  return [{ kind: "markup", value }];
}

/** Org shows a link as a picture only if it has no label and names an image file. */
export function showsAsImage(url: string): boolean {
  return /\.(?:jpe?g|png|gif|svg|webp|avif)(?:$|[?#&/])/i.test(url);
}

function image({ url, alt }: Image, place: InlinePlace): Piece[] {
  if (place.label) return [{ kind: "text", value: oneLine(alt ?? "") }];
  if (showsAsImage(url) || !alt) return markup(`[[${orgTarget(url)}]]`);
  return link({ type: "link", url, children: [text(oneLine(alt))] }, place);
}

function link(node: Link, place: InlinePlace): Piece[] {
  const target = orgPdfTarget(node.url) ?? orgTarget(node.url);
  const [only] = node.children;
  if (node.children.length === 1 && only?.type === "image" && showsAsImage(only.url)) {
    return markup(`[[${target}][${orgTarget(only.url)}]]`);
  }
  const bare = wordsOf(node) === target && !showsAsImage(target);
  const label = bare
    ? ""
    : guardLabel(orgInline(node.children, { ...place, label: true, breaks: false })).trim();
  return markup(label ? `[[${target}][${label}]]` : `[[${target}]]`);
}

function emphasised(nodes: PhrasingContent[], marker: string, place: InlinePlace): Piece[] {
  const within = place.within ?? "";
  if (within.includes(marker)) return piecesOf(nodes, place);
  const inner = orgInline(nodes, { ...place, within: within + marker });
  const core = inner.replace(/^\u200b+|\u200b+$/g, "");
  const holds =
    core && !BLANK.test(core.charAt(0) + core.slice(-1)) && !closerOf(marker).test(core);
  if (holds) return [{ kind: "emphasis", value: marker + core + marker }];
  // Something inside would close the emphasis early, so each part is marked by itself if it can be.
  if (nodes.length > 1) return nodes.flatMap((node) => emphasised([node], marker, place));
  const [only] = nodes;
  if (only?.type === "link" && !place.label) {
    return link({ ...only, children: [{ type: typeOf(marker), children: only.children }] }, place);
  }
  const [, lead = "", words = "", trail = ""] =
    only?.type === "text" ? (/^(\s*)(\S(?:.*\S)?)(\s*)$/s.exec(only.value) ?? []) : [];
  if (!lead && !trail) return piecesOf(nodes, place);
  const marked = emphasised([text(words)], marker, place);
  return [{ kind: "text", value: lead }, ...marked, { kind: "text", value: trail }];
}

function typeOf(marker: string): keyof typeof MARKERS {
  if (marker === "*") return "strong";
  return marker === "/" ? "emphasis" : "delete";
}

function script(nodes: PhrasingContent[], sign: string, place: InlinePlace): Piece[] {
  const inner = orgInline(nodes, { ...place, breaks: false });
  if (/[{}]/.test(inner)) return piecesOf(nodes, place);
  return [{ kind: "script", value: `${sign}{${inner}}` }];
}

function piece(node: PhrasingContent, place: InlinePlace): Piece[] {
  switch (node.type) {
    case "strong":
    case "emphasis":
    case "delete":
      return emphasised(node.children, MARKERS[node.type], place);
    case "link":
      return link(node, place);
    case "image":
      return image(node, place);
    case "inlineCode":
      return codePieces(node.value, place);
    case "inlineMath":
      return mathPieces(node.value, place);
    case "break":
      return place.breaks ? markup(" \\\\\n") : [{ kind: "text", value: " " }];
    case "footnoteReference":
      return markup(place.footnote?.(node.identifier, place) ?? "");
    default:
      return [{ kind: "text", value: wordsOf(node).replaceAll("\n", " ") }];
  }
}

function piecesOf(nodes: PhrasingContent[], place: InlinePlace): Piece[] {
  const groups: Piece[][] = [];
  let open: { tag: string; nodes: PhrasingContent[] } | undefined;
  for (const node of nodes) {
    if (open && node.type === "html" && node.value === open.tag.replace("<", "</")) {
      groups.push(script(open.nodes, open.tag === "<sub>" ? "_" : "^", place));
      open = undefined;
    } else if (node.type === "html" && !node.value.startsWith("</")) {
      open ??= { tag: node.value, nodes: [] };
    } else if (open) open.nodes.push(node);
    else groups.push(piece(node, place));
  }
  return [...groups.flat(), ...(open ? piecesOf(open.nodes, place) : [])];
}

/** Whether markup needs a zero-width space to be recognised next to its neighbour. */
function needsGap(left: Piece | undefined, right: Piece): boolean {
  const last = left?.value.slice(-1) ?? "";
  if (!left) return false;
  if (left.kind === "emphasis" && !CLOSES.test(right.value.charAt(0))) return true;
  return right.kind === "emphasis" && !OPENS.test(last);
}

/** Phrasing content as Org. */
export function orgInline(nodes: PhrasingContent[], place: InlinePlace): string {
  const spaced: Piece[] = [];
  for (const each of piecesOf(nodes, place)) {
    if (!each.value) continue;
    if (needsGap(spaced.at(-1), each)) spaced.push({ kind: "text", value: ZERO_WIDTH });
    // A subscript or superscript must hang on something that is not a space.
    const loose = each.kind === "script" && BLANK.test(spaced.at(-1)?.value.slice(-1) ?? " ");
    spaced.push(loose ? { ...each, value: `\u2060${each.value}` } : each);
  }
  return escapeOrg(spaced, place);
}
