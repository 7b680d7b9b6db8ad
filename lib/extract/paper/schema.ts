/** A scholarly work as schema.org describes it, in JSON-LD or in microdata. */
import { arxivIn, doiIn } from "../../core/notes/paper/identifiers";
import type { Paper } from "../../core/notes/paper/paper";
import { linkedThings, type Thing } from "../facts/linked-data";
import { unescape } from "../facts/metadata";

const SCHOLARLY = /ScholarlyArticle|Thesis/;
/** An article is part of an issue, which is part of a volume, which is part of a journal. */
const DEEPEST = 4;

const isThing = (value: unknown): value is Thing => typeof value === "object" && value !== null;
const listOf = (value: unknown): unknown[] => [value ?? []].flat();
const typeOf = (thing: Thing): string => listOf(thing["@type"]).map(textOf).join(" ");

function textOf(value: unknown): string {
  const [first] = listOf(value);
  return typeof first === "string" || typeof first === "number" ? unescape(String(first)) : "";
}

function itemOf(scope: Element, depth = 0): Thing {
  const item: Record<string, unknown[]> = { "@type": [scope.getAttribute("itemtype")] };
  for (const element of scope.querySelectorAll("[itemprop]")) {
    if (element.parentElement?.closest("[itemscope]") !== scope || depth > DEEPEST) continue;
    const stated = ["content", "datetime"].map((name) => element.getAttribute(name)).find(Boolean);
    for (const name of element.getAttribute("itemprop")?.split(/\s+/) ?? []) {
      if (name in Object.prototype || name === "articleBody") continue;
      const address = /^(sameAs|url)$/.test(name) ? element.getAttribute("href") : null;
      const value = element.hasAttribute("itemscope") ? itemOf(element, depth + 1) : undefined;
      (item[name] ??= []).push(value ?? stated ?? address ?? element.textContent);
    }
  }
  return item;
}

export function scholarlyThing(document: Document): Paper {
  const things = linkedThings(document);
  const scopes = document.querySelectorAll(
    '[itemscope][itemtype*="ScholarlyArticle"]:not([itemprop~=citation])',
  );
  const all = things.filter((thing) => SCHOLARLY.test(typeOf(thing)));
  // A page of several works is a list of them.
  const work = all[0] ?? (scopes.length === 1 && scopes[0] ? itemOf(scopes[0]) : undefined);
  if (!work) return {};
  const byId = new Map(things.map((thing) => [thing["@id"], thing]));
  const resolved = (thing: Thing): Thing => ({
    ...(thing["@id"] ? byId.get(thing["@id"]) : {}),
    ...thing,
  });
  const nameOf = (value: unknown): string => {
    if (!isThing(value)) return textOf(value);
    const { name, familyName, givenName } = resolved(value);
    const parts = [familyName, givenName].map(textOf).filter(Boolean);
    return parts.length === 2 ? parts.join(", ") : textOf(name) || parts.join("");
  };
  const chain = [work];
  for (let above; chain.length <= DEEPEST && ([above] = listOf(chain.at(-1)?.isPartOf)) && above;) {
    chain.push(isThing(above) ? resolved(above) : { name: above });
  }
  const inChain = (name: string): string | undefined =>
    chain.map((each) => textOf(each[name])).find(Boolean);
  const places = chain.slice(1).filter((each) => !/WebSite|WebPage/.test(typeOf(each)));
  const identifiers = [work.identifier, work.doi, work.sameAs, work["@id"], work.url]
    .flatMap(listOf)
    .map((each) => textOf(isThing(each) ? each.value : each));
  return {
    type: /Thesis/.test(typeOf(work)) ? "phdthesis" : "article",
    authors: listOf(work.author ?? work.creator)
      .map(nameOf)
      .filter(Boolean),
    year: /\d{4}/.exec(inChain("datePublished") ?? textOf(work.dateCreated))?.[0],
    journal: places.map((each) => textOf(each.name)).findLast(Boolean),
    publisher: nameOf(listOf(work.publisher)[0]),
    volume: inChain("volumeNumber"),
    issue: inChain("issueNumber"),
    pages:
      textOf(work.pagination) ||
      [work.pageStart, work.pageEnd].map(textOf).filter(Boolean).join("-"),
    doi: identifiers.map(doiIn).find(Boolean),
    arxiv: identifiers.map((each) => (/arxiv/i.test(each) ? arxivIn(each) : "")).find(Boolean),
    abstract: textOf(work.abstract) || textOf(work.description),
  };
}
