import type { Image, Link, PhrasingContent } from "mdast";
import { isEmbedded } from "../../../../../core/notes/attachment";
import { text } from "../../../../../core/notes/text/tree";
import { type NoteAddress, partNode } from "./part";

const PICTURE = /\.(png|jpe?g|gif|webp|avif|svg)$/i;
const HAS_SCHEME = /^(?!id:)[a-z][\w+.-]*:(?!:)|^\/\//i;
const BARE_ADDRESS = /\bhttps?:\/\/(?:[^\s<>()"]|\([^\s<>()]{0,200}\))+/gi;

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Takes `Note#Heading`, `Note#^block`, and Org's `file.org::*Heading` and `*Heading`. */
function addressOf(written: string): NoteAddress {
  const [target = "", ...places] = written.split(/#|(?:^|::)\*|::/);
  return { target: target.trim(), place: places.at(-1)?.trim() ?? "" };
}

/** A label may end in a size: `a map|300` or `300x200`. */
function picture(target: string, label: string): PhrasingContent {
  const [size = "", width] = /(?:^|\|)\s*(\d{1,4})(?:x\d{1,4})?\s*$/.exec(label) ?? [];
  const alt = label.slice(0, label.length - size.length);
  return partNode({ is: "picture", target, alt, width: Number(width) || undefined });
}

/** `inner` is what stands between the double brackets. */
export function wikiLink(inner: string, isEmbed = false): PhrasingContent {
  const [written = "", ...labels] = inner.split(/\\?\|/);
  const label = labels.join("|").trim();
  const address = addressOf(written);
  if (isEmbed && PICTURE.test(address.target)) return picture(address.target, label);
  const name = [address.target, address.place].filter(Boolean).join(" › ");
  return partNode({ is: isEmbed ? "embed" : "link", ...address }, [text(label || name)]);
}

/** A Markdown link or image, which may lead to a file of the notes. */
export function markdownLink(node: Link | Image): PhrasingContent {
  const isOutside = HAS_SCHEME.test(node.url);
  if (node.type === "link") {
    if (isOutside || !node.url) return node;
    const address = addressOf(decoded(node.url).replace(/^\[\[(.*)\]\]$/, "$1"));
    return partNode({ is: "link", ...address }, node.children);
  }
  if (isEmbedded(node.url) || (isOutside && !/^(https?|data):/i.test(node.url))) return node;
  return picture(isOutside ? node.url : decoded(node.url), node.alt ?? "");
}

/** Plain text, with each web address in it as a link. */
export function withAddresses(value: string): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  let from = 0;
  for (const { 0: found, index } of value.matchAll(BARE_ADDRESS)) {
    const url = found.replace(/[.,;:!?'’”\]]{1,8}$/, "");
    nodes.push(text(value.slice(from, index)), { type: "link", url, children: [text(url)] });
    from = index + url.length;
  }
  return [...nodes, text(value.slice(from))];
}
