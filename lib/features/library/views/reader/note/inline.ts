import type { PhrasingContent } from "mdast";
import { text } from "../../../../../core/notes/text/tree";
import { markdownLink, wikiLink, withAddresses } from "./links";
import { partNode } from "./part";

export interface InlineTerms {
  /** The user may have written it. A page's own text, as it is stored, has no tags. */
  isFromFile: boolean;
  /** A line's end is kept, as Obsidian and Logseq keep it. */
  keepsLines: boolean;
  isInLink: boolean;
}

const signOf = (node: PhrasingContent): string =>
  node.type === "inlineCode" && node.data?.isSign ? node.value : "";

function highlightEdge(node: PhrasingContent): string | undefined {
  if (node.type === "html") return /^<\/?mark[\s>]/i.test(node.value) ? "mark" : undefined;
  return /^(==|\^\^)$/.exec(signOf(node))?.[0];
}

/** As with emphasis, `a == b` opens nothing. */
function withHighlights(nodes: PhrasingContent[]): PhrasingContent[] {
  const done: PhrasingContent[] = [];
  let open: { edge: string; at: number } | undefined;
  nodes.forEach((node, index) => {
    const edge = highlightEdge(node);
    const next = nodes[index + 1];
    if (edge && edge === open?.edge) {
      done.push(partNode({ is: "highlight" }, done.splice(open.at).slice(1)));
      open = undefined;
      return;
    }
    const isBeforeSpace = next?.type === "text" && /^\s/.test(next.value);
    if (edge && !open && (edge === "mark" || !isBeforeSpace)) open = { edge, at: done.length };
    done.push(node);
  });
  return done;
}

function fromSign(sign: string, { isFromFile, isInLink }: InlineTerms): PhrasingContent[] {
  const [, before, inner] = /^(.*?)\[\[(.*)\]\]/.exec(sign) ?? [];
  if (inner && before !== "#" && (before || !isInLink)) return [wikiLink(inner, before !== "")];
  if (!isFromFile || isInLink) return [text(sign)];
  if (/^(\{|#\+)/.test(sign)) return [];
  if (sign.startsWith("(")) return [partNode({ is: "blockReference" })];
  if (sign.startsWith("#")) {
    const name = inner ?? sign.slice(1);
    return [partNode({ is: "tag", name }, [text(`#${name}`)])];
  }
  if (/^\^[^^]/.test(sign)) return [partNode({ is: "anchor", id: sign.slice(1) })];
  return [text(sign)];
}

function fromText(value: string, terms: InlineTerms): PhrasingContent[] {
  const lines = terms.keepsLines ? value.split("\n") : [value];
  return lines.flatMap((line, at): PhrasingContent[] => [
    ...(at ? [{ type: "break" as const }] : []),
    ...(terms.isFromFile && !terms.isInLink ? withAddresses(line) : [text(line)]),
  ]);
}

/** What is not shown, such as a comment, leaves no empty line at either end. */
export function trimmed(nodes: PhrasingContent[]): PhrasingContent[] {
  const shows = (node: PhrasingContent): boolean =>
    node.type === "text" ? node.value.trim() !== "" : node.type !== "break";
  return nodes.slice(Math.max(0, nodes.findIndex(shows)), nodes.findLastIndex(shows) + 1);
}

/** A run of text with its signs made into what they stand for. */
export function readInline(nodes: PhrasingContent[], terms: InlineTerms): PhrasingContent[] {
  return withHighlights(nodes).flatMap((node): PhrasingContent[] => {
    if (signOf(node)) return fromSign(signOf(node), terms);
    if (node.type === "text") return fromText(node.value, terms);
    if (node.type === "html" && /^<br\s*\/?>$/i.test(node.value)) return [{ type: "break" }];
    if ("children" in node) {
      const isInLink = terms.isInLink || node.type.startsWith("link");
      node.children = readInline(node.children, { ...terms, isInLink });
    }
    return [node.type === "link" || node.type === "image" ? markdownLink(node) : node];
  });
}
