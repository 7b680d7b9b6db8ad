import type { Nodes, Root, RootContent } from "mdast";
import { walk, wordsOf } from "../../../../core/notes/text/tree";

/** A link drops or replaces a heading's punctuation, so only its letters count. */
const lettersOf = (text: string): string =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");

/** Among headings, the one with this name, else the first that has more, such as a keyword. */
function named<T>(headings: T[], textOf: (heading: T) => string, place: string): T | undefined {
  const wanted = lettersOf(place);
  return (
    headings.find((heading) => lettersOf(textOf(heading)) === wanted) ??
    headings.find((heading) => wanted && lettersOf(textOf(heading)).includes(wanted))
  );
}

export function scrollToElement(element: HTMLElement): void {
  for (
    let fold = element.closest("details");
    fold;
    fold = fold.parentElement?.closest("details") ?? null
  ) {
    fold.open = true;
  }
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: "start" });
}

/** The heading or block that a link names, in a note that is drawn. */
export function elementAt(pane: HTMLElement, place: string): HTMLElement | undefined {
  const all = (selector: string): HTMLElement[] => [
    ...pane.querySelectorAll<HTMLElement>(selector),
  ];
  if (!place.startsWith("^")) {
    return named(all(".prose [id^=section-]"), ({ textContent }) => textContent, place);
  }
  const anchor = all("[data-block]").find(({ dataset }) => dataset.block === place.slice(1));
  return anchor?.parentElement ?? undefined;
}

function hasBlock(node: Nodes, id: string): boolean {
  let isFound = false;
  walk(node, ({ data }) => (isFound ||= data?.part?.is === "anchor" && data.part.id === id));
  return isFound;
}

/** What an embed shows of a note: a block, a heading with all below it, or everything. */
export function partAt(tree: Root, place: string): RootContent[] {
  const { children } = tree;
  if (!place) return children;
  if (place.startsWith("^")) {
    const at = children.findIndex((child) => hasBlock(child, place.slice(1)));
    const block = children[at];
    if (block?.type === "list") {
      return [{ ...block, children: block.children.filter((it) => hasBlock(it, place.slice(1))) }];
    }
    // The id of a quote or table stands alone below it.
    return block ? children.slice(wordsOf(block).trim() ? at : Math.max(0, at - 1), at + 1) : [];
  }
  const headings = children.filter((child) => child.type === "heading");
  const heading = named(headings, wordsOf, place);
  if (!heading) return [];
  const next = headings
    .slice(headings.indexOf(heading) + 1)
    .find((it) => it.depth <= heading.depth);
  return children.slice(children.indexOf(heading), next && children.indexOf(next));
}
