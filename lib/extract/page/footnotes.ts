import type { Addresses } from "./addresses";
import { noteFinder, type NotePlace } from "./note-place";
import { tidyNote } from "./note-text";
import { attribute, elementsIn, find, findAll, isHeading, prune, visit } from "./page-node";
import { wordsIn, type PageElement } from "./page-node";
import { snapshot } from "./snapshot";

const LABEL = /^[[(]?(?:(?:[a-z-]{1,12} )?\d{1,4}|[a-z]|[ivx]{1,5}|[*†‡§]{1,3})[\])]?$/i;
const NOTE_NAME = /(?:foot|end|side)-?note|noteref|(?:^|[\s_-])(?:fn|ftn|ftnt|edn|note)|cite[_-]/i;
const IN_PAGE = 'a[href*="#"]';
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
  const isRaised = parent?.tag === "sup" && parent.children.length < 10;
  if (isRaised && LABEL.test(wordsIn(parent))) parent.note = reference.note;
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
  // Org's exporter gives the role of the way back to the reference as well.
  const leadsBack = declared.includes("backlink") && !/foot-?ref/.test(link.names);
  const words = leadsBack ? "" : wordsIn(link);
  const isNamed = /foot-?note-?ref/.test(`${link.names} ${link.parent?.names}`);
  if (isNamed && /^\S{1,30}$/.test(words)) return true;
  if (!LABEL.test(words)) return false;
  const raised = link.parent?.tag === "sup" || !!find(link, (each) => each.tag === "sup");
  return (
    raised || isBracketed(link) || NOTE_NAME.test(`${link.names} ${attribute(link, "rel")} ${id}`)
  );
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

/** A note that is written out where it is referred to, to be shown in the margin or on hover. */
function settleInlineNote(element: PageElement): void {
  if (/(?:^|\s)(?:side|margin)note(?:\s|$)/.test(element.names)) element.note = { ...element };
  else if (/(?:^|[\s_])footnote\s/.test(element.names) && !element.source.querySelector(IN_PAGE)) {
    const note = snapshot(element.source, { hidden: true });
    const mark = find(note, (each) => each.tag === "sup");
    if (!mark || !/\p{L}{2}/u.test(wordsIn(note))) return;
    const label = wordsIn(mark);
    prune(note, (each) => /mark|tag/.test(each.names) && wordsIn(each) === label);
    element.note = note;
  }
  if (element.note) element.children = [];
}

/** A page that is served at several addresses may name another of them in its references. */
function idOf(link: PageElement, addresses: Addresses): string | undefined {
  const href = attribute(link, "href");
  const anywhere = /foot-?note/.test(link.names) ? href.split("#")[1] : undefined;
  return addresses.fragment(href) ?? anywhere;
}

function copyNote({ holder, nodes }: NotePlace): PageElement {
  const children = (element: Element): Node[] | undefined =>
    element === holder ? nodes : undefined;
  const clip = { children, text: () => undefined };
  return snapshot(holder, { hidden: !holder.checkVisibility(), clip });
}

/** Ties each footnote's reference to its note, and takes the notes out of the running text. */
export function settleFootnotes(root: PageElement, addresses: Addresses): void {
  const findTarget = targetFinder(root.source.ownerDocument);
  const findNote = noteFinder();
  const notes = new Map<Element, PageElement | undefined>();
  const taken = new Set<Element>();

  function take(target: Element, reference: PageElement): PageElement | undefined {
    const place = findNote(target);
    if (!place || (place.nodes ?? [place.holder]).some((it) => it.contains(reference.source))) {
      return undefined;
    }
    const note = copyNote(place);
    tidyNote(note, reference, addresses);
    if (!wordsIn(note) && findAll(note, (each) => each.tag === "img").length === 0) return;
    for (const element of place.taken) taken.add(element);
    return note;
  }

  visit(root, (element) => {
    if (taken.has(element.source)) return false;
    if (element.tag === "span") settleInlineNote(element);
    if (element.tag !== "a") return true;
    const id = idOf(element, addresses);
    const target = id && looksLikeReference(element, id) && findTarget(element.source, id);
    if (!target) return false;
    if (!notes.has(target)) notes.set(target, take(target, element));
    element.note = notes.get(target);
    if (element.note) absorbSurroundings(element);
    return false;
  });
  if (taken.size > 0) removeNotes(root, taken);
}
