import { Readability } from "@mozilla/readability";
import { attribute, closest, isElement, type PageElement } from "../page/page-node";
import { linkShare, type Measures } from "./measure";
import { isNamedAfterHeading } from "./names";

/** Readability's time grows with the depth and is not linear in the size, so it sees this much. */
const MOST_ELEMENTS = 5000;
const DEEPEST = 60;
/** It gives no weight to a shorter paragraph. */
const SHORTEST = 25;

const KNOWN_TAGS = new Set(
  (
    "a p div section article main header footer aside form figure h1 h2 h3 h4 h5 h6 ul ol dl li " +
    "dd dt pre blockquote table tbody thead tr td th br img input button"
  ).split(" "),
);

interface Sketch {
  document: Document;
  measures: Measures;
  withNames: boolean;
  elements: number;
  /** The element that each text stands for. */
  owners: Map<Node, PageElement>;
  /** The elements that were past the limit. */
  unseen: PageElement[];
}

function addText(text: string, owner: PageElement, into: Element, sketch: Sketch): void {
  if (text) sketch.owners.set(into.appendChild(sketch.document.createTextNode(`${text} `)), owner);
}

function copyOf(element: PageElement, { document, withNames }: Sketch): Element {
  const copy = document.createElement(KNOWN_TAGS.has(element.tag) ? element.tag : "div");
  if (element.tag === "img") copy.setAttribute("data-src", "");
  if (!element.block || !withNames) return copy;
  const role = attribute(element, "role");
  if (role) copy.role = role;
  if (!element.names) return copy;
  copy.className = attribute(element, "class");
  // The id of a section comes from its heading: "Comments" or "Related work" is no widget.
  if (!element.names.endsWith(" ") && !isNamedAfterHeading(element))
    copy.id = attribute(element, "id");
  return copy;
}

/** Builds only what Readability weighs, in a document that loads and runs nothing. */
function draw(element: PageElement, into: Element, depth: number, sketch: Sketch): void {
  for (const child of element.children) {
    if (!isElement(child)) {
      addText(child.trim(), element, into, sketch);
      continue;
    }
    const size = sketch.measures(child);
    if (size.text + size.media + size.fields === 0 && child.tag !== "br") continue;
    if (sketch.elements > MOST_ELEMENTS) sketch.unseen.push(child);
    else if (depth > DEEPEST || !(child.block || KNOWN_TAGS.has(child.tag)))
      draw(child, into, depth, sketch);
    else {
      sketch.elements++;
      const copy = into.appendChild(copyOf(child, sketch));
      const isMenu = size.links > 2 && linkShare(size) > 0.9 && size.text - size.linked < SHORTEST;
      if (!isMenu || !child.block) draw(child, copy, depth + 1, sketch);
      else
        addText(
          "x".repeat(size.text),
          child,
          copy.appendChild(sketch.document.createElement("a")),
          sketch,
        );
    }
  }
}

/** Counts what Readability did not see as chosen, where it carries on from what it chose. */
function chooseUnseen(chosen: Map<PageElement, number>, { unseen, measures }: Sketch): void {
  if (unseen.length === 0) return;
  const starts = Array.from(chosen.keys(), (each) => measures(each).start);
  const first = starts.reduce((least, each) => Math.min(least, each), Infinity);
  const last = starts.reduce((most, each) => Math.max(most, each), 0);
  const [some] = chosen.keys();
  const core = closest(some, (it) => measures(it).start <= first && measures(it).end >= last);
  for (const element of unseen) {
    const size = measures(element);
    if (core && size.end <= measures(core).end) chosen.set(element, size.text);
  }
}

/** How many characters Readability takes for the article's, by the element that holds them. */
export function askReadability(
  page: PageElement,
  measures: Measures,
  withNames: boolean,
): Map<PageElement, number> {
  const document = page.source.ownerDocument.implementation.createHTMLDocument("");
  const sketch: Sketch = {
    document,
    measures,
    withNames,
    elements: 0,
    owners: new Map(),
    unseen: [],
  };
  draw(page, document.body, 0, sketch);
  // It saves and restores the body as HTML to try again, which Trusted Types forbid.
  Object.defineProperty(document.body, "innerHTML", { value: "", writable: true });
  const options = { charThreshold: 1, keepClasses: true, serializer: (node: Node) => node };
  const content = new Readability(document, options).parse()?.content;
  const chosen = new Map<PageElement, number>();
  const walker = content && document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  while (walker?.nextNode()) {
    const owner = sketch.owners.get(walker.currentNode);
    const length = (walker.currentNode as Text).length - 1;
    if (owner) chosen.set(owner, (chosen.get(owner) ?? 0) + length);
  }
  chooseUnseen(chosen, sketch);
  return chosen;
}
