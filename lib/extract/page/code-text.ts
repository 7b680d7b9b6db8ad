import { attribute, isElement, textOf, type PageElement } from "./page-node";

const GUTTER = /line-?(?:no|num)|gutter|blob-num|hljs-ln-n|(?:^|[\s_-])(?:ln|lnt|linenr)(?:\s|$)/;
const CONTROL = /(?:^|[\s_-])(?:copy|clipboard|toolbar|copybtn)(?:[\s_-]|$)/;
const LINE = /(?:^|\s)(?:(?:code|token|cm|view|ec|ace)[-_])?line(?:\s|$)/;

export function isGutter(element: PageElement): boolean {
  const marked =
    GUTTER.test(element.names) ||
    (element.tag === "td" && /\bnums?\b/.test(element.names)) ||
    /(?:^|\s)select-none\s/.test(element.names) ||
    /user-select:\s*none/.test(attribute(element, "style"));
  return marked && /^[\d\s:|.]*$/.test(textOf(element));
}

function isFurniture(element: PageElement): boolean {
  if (element.tag === "button" || isGutter(element)) return true;
  return element.tag !== "code" && CONTROL.test(element.names) && textOf(element).length < 40;
}

/** Highlighters that write each token as `code` put text between some of them. */
function isOnlyCode({ children }: PageElement): boolean {
  return children.length < 10 && children.every(isElement);
}

/** The text of a code block, whichever way its highlighter marks the lines. */
export function codeText(block: PageElement): string {
  const parts: string[] = [];
  let atLineStart = true;
  // A line that is an element of its own may be followed by a line end as well.
  let justEnded = false;

  function add(text: string): void {
    const fresh = justEnded ? text.replace(/^\r?\n/, "") : text;
    if (text) justEnded = false;
    if (!fresh) return;
    parts.push(fresh);
    atLineStart = fresh.endsWith("\n");
  }

  function read(element: PageElement): void {
    const isTable = /^(?:table|tbody|tr|ol)$/.test(element.tag);
    const flows = !element.keepsLines && element.children.some((it) => isElement(it) && it.block);
    for (const child of element.children) {
      if (!isElement(child)) {
        if (!(isTable || flows) || child.trim()) add(child);
      } else if (child.tag === "br") add("\n");
      else if (!isFurniture(child)) readElement(child);
    }
  }

  function readElement(element: PageElement): void {
    // In a diff, Prism's "token line" is what follows the sign.
    const isNamed = LINE.test(element.names) && !element.names.startsWith("token ");
    const marked = isNamed || element.source.hasAttribute("data-line");
    // Of several `code` elements in a row, each is a line or a sample of its own.
    const { parent, source } = element;
    const inRow = [source.previousSibling, source.nextSibling].some(
      (it) => it?.nodeName === "CODE",
    );
    const isSample = element.tag === "code" && inRow && parent?.tag === "pre" && isOnlyCode(parent);
    const isLine = marked || isSample || element.tag === "tr" || element.tag === "li";
    if (element.tag === "td" || !(isLine || element.block)) return read(element);
    if (!atLineStart) add("\n");
    const before = parts.length;
    if (isLine) justEnded = false;
    read(element);
    if (atLineStart && !(isLine && parts.length === before)) return;
    add("\n");
    justEnded = true;
  }

  read(block);
  const text = parts.join("").replace(/\r\n?/g, "\n").replaceAll("\u00a0", " ");
  const lines = text.split("\n").map((line) => (line === "\u200b" ? "" : line));
  const isFilled = (line: string): boolean => line.trim() !== "";
  return lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1).join("\n");
}
