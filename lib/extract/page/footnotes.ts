import type { Addresses } from "./addresses";
import { tidyNote } from "./note-text";
import { attribute, elementsIn, find, findAll, isHeading, prune, visit } from "./page-node";
import { wordsIn, type PageElement } from "./page-node";
import { snapshot } from "./snapshot";

const LABEL = /^[[(]?(?:(?:note |nb |n )?\d{1,4}|[a-z]|[ivx]{1,5}|[*†‡§]{1,3})[\])]?$/i;
const NOTE_NAME = /(?:foot|end|side)-?note|noteref|(?:^|[\s_-])(?:fn|ftn|ftnt|edn|note)|cite[_-]/i;
const HEADINGS = "h1, h2, h3, h4, h5, h6";
const NOTES_HEADING = /^(?:(?:foot|end) ?)?notes?:?$|^references:?$/i;

/** The page's elements by id and by anchor name. */
function targetFinder(document: Document): (link: Element, id: string) => Element | undefined {
  let named: Map<string | null, Element> | undefined;
  return (link, id) => {
    const byId = (link.getRootNode() as Document | ShadowRoot).getElementById(id);
    if (byId) return byId;
    named ??= new Map(
      Array.from(document.querySelectorAll("a[name]"), (it) => [it.getAttribute("name"), it]),
    );
    return named.get(id);
  };
}

function isBracketed({ source }: PageElement): boolean {
  const [before, after] = [source.previousSibling?.nodeValue, source.nextSibling?.nodeValue];
  return Boolean(before?.endsWith("[") && after?.startsWith("]"));
}

/** The brackets and the raising around a reference belong to it. */
function absorbSurroundings(reference: PageElement): void {
  const { parent } = reference;
  if (parent?.tag === "sup" && LABEL.test(wordsIn(parent))) parent.note = reference.note;
  if (!parent || !isBracketed(reference)) return;
  const { children } = parent;
  const at = children.indexOf(reference);
  const [before, after] = [children[at - 1], children[at + 1]];
  if (typeof before === "string") children[at - 1] = before.replace(/ ?\[$/, "");
  if (typeof after === "string") children[at + 1] = after.replace(/^\]/, "");
}

function looksLikeReference(link: PageElement, id: string): boolean {
  const declared = `${attribute(link, "role")} ${attribute(link, "epub:type")}`;
  if (declared.includes("noteref")) return true;
  if (declared.includes("backlink") || !LABEL.test(wordsIn(link))) return false;
  const raised = link.parent?.tag === "sup" || !!find(link, (each) => each.tag === "sup");
  return (
    raised || isBracketed(link) || NOTE_NAME.test(`${link.names} ${attribute(link, "rel")} ${id}`)
  );
}

/** The element that holds a note, given the one that its reference points to. */
function noteAround(target: Element): Element | undefined {
  if (target.localName === "dt") return target.nextElementSibling ?? undefined;
  const isAnchor = target.matches("a, sup, span, b") && target.textContent.trim().length < 8;
  const note = isAnchor ? target.closest("li, p, div, aside, tr, dd") : target;
  if (!note || note.matches(`${HEADINGS}, figure, body, ol, ul`)) return undefined;
  if (!isAnchor) return note.querySelector(HEADINGS) ? undefined : note;
  // An anchor in the middle of a block marks a place, as the way back from a note does.
  for (let node: Node | null = target; node && node !== note; node = node.parentNode) {
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      if (before.nodeType !== Node.COMMENT_NODE && /[^\s[(]/.test(before.textContent ?? ""))
        return undefined;
    }
  }
  // Several notes in one block, parted by line breaks, stay as they are.
  const others = "br ~ a[name], br ~ a[id], br ~ sup, a[name] ~ a[name]";
  return note.querySelector(`${HEADINGS}, ${others}`) ? undefined : note;
}

/** Removes the notes, and then the list, rule and heading that held nothing else. */
function removeNotes(root: PageElement, notes: Set<Element>): void {
  const gone = new Set<PageElement>();
  const holders = new Set<PageElement>();
  visit(root, (element) => {
    if (!notes.has(element.source) || element.note) return true;
    gone.add(element);
    if (element.parent) holders.add(element.parent);
    return false;
  });
  // The set grows as it is walked: an emptied holder brings up its own parent.
  for (const holder of holders) {
    const siblings = elementsIn(holder);
    siblings.forEach((each, index) => {
      if (!gone.has(each) || gone.has(siblings[index + 1] ?? holder)) return;
      let at = index;
      while (at >= 0 && gone.has(siblings[at] ?? holder)) at--;
      const next = siblings[index + 1];
      if (next && !isHeading(next)) return;
      for (const lead of siblings.slice(Math.max(0, at - 1), at + 1).reverse()) {
        if (lead.tag !== "hr" && !NOTES_HEADING.test(wordsIn(lead))) break;
        gone.add(lead);
      }
    });
    const isEmpty = holder.children.every((each) =>
      typeof each === "string" ? !each.trim() : gone.has(each),
    );
    if (!isEmpty || !holder.parent) continue;
    gone.add(holder);
    holders.add(holder.parent);
  }
  prune(root, (element) => gone.has(element));
}

/** Ties each footnote's reference to its note, and takes the notes out of the running text. */
export function settleFootnotes(root: PageElement, addresses: Addresses): void {
  const findTarget = targetFinder(root.source.ownerDocument);
  const notes = new Map<Element, PageElement>();
  const taken = new Set<Element>();
  visit(root, (element) => {
    if (taken.has(element.source)) return false;
    if (element.tag === "span" && /(?:^|\s)(?:side|margin)note(?:\s|$)/.test(element.names)) {
      element.note = { ...element };
      element.children = [];
    }
    if (element.tag !== "a") return true;
    const id = addresses.fragment(attribute(element, "href"));
    const target = id && looksLikeReference(element, id) && findTarget(element.source, id);
    const source = target && noteAround(target);
    if (!target || !source || source.contains(element.source)) return false;
    const note = notes.get(source) ?? snapshot(source, { hidden: !source.checkVisibility() });
    if (!notes.has(source)) tidyNote(note, element, addresses);
    if (!wordsIn(note) && findAll(note, (each) => each.tag === "img").length === 0) return false;
    notes.set(source, note);
    taken.add(source).add(target.localName === "dt" ? target : source);
    element.note = note;
    absorbSurroundings(element);
    return false;
  });
  if (taken.size > 0) removeNotes(root, taken);
}
