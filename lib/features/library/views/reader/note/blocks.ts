import type { Blockquote, Heading, Paragraph, PhrasingContent } from "mdast";
import { paragraph, text, wordsOf } from "../../../../../core/notes/text/tree";
import { partNode } from "./part";

const KEYWORD = /^(?:TODO|DOING|NOW|LATER|NEXT|WAITING|(DONE|CANCELL?ED))(?= )/;

function splitAtLineEnd(nodes: PhrasingContent[]): [PhrasingContent[], PhrasingContent[]] {
  const at = nodes.findIndex(
    (node) => node.type === "break" || (node.type === "text" && node.value.includes("\n")),
  );
  const node = nodes[at];
  if (!node) return [nodes, []];
  const [end = "", ...rest] = node.type === "text" ? node.value.split("\n") : [];
  return [
    [...nodes.slice(0, at), text(end)],
    [text(rest.join("\n")), ...nodes.slice(at + 1)],
  ];
}

/** A quote that starts with `[!tip] A title` is a callout. Its first child becomes the title. */
export function readCallout(quote: Blockquote): void {
  const [first, ...others] = quote.children;
  const [sign, ...words] = first?.type === "paragraph" ? first.children : [];
  if (sign?.type !== "inlineCode" || !sign.data?.isSign) return;
  const [, name, fold] = /^\[!([\w-]+).*\]([+-])?$/.exec(sign.value) ?? [];
  if (!name) return;
  const kind = name.toLowerCase();
  const [line, rest] = splitAtLineEnd(words);
  const isTitled = line.some((node) => wordsOf(node).trim());
  const title = paragraph(isTitled ? line : [text(kind.charAt(0).toUpperCase() + kind.slice(1))]);
  title.data = { part: { is: "calloutTitle" } };
  const state = fold === "+" ? "open" : "closed";
  quote.data = { part: { is: "callout", kind, fold: fold ? state : undefined } };
  quote.children = [title, ...(rest.length ? [paragraph(rest)] : []), ...others];
}

/** Sets off the TODO or DONE that starts a heading or a list's item. */
export function readKeyword(line: Heading | Paragraph): void {
  const [first, ...rest] = line.children;
  const [word, done] = (first?.type === "text" && KEYWORD.exec(first.value)) || [];
  if (!word || first?.type !== "text") return;
  const keyword = partNode({ is: "keyword", isDone: Boolean(done) }, [text(word)]);
  line.children = [keyword, text(first.value.slice(word.length)), ...rest];
}
