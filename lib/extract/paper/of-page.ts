import { arxivIn, arxivOfAddress, doiIn } from "../../core/notes/paper/identifiers";
import { splitNames } from "../../core/notes/paper/names";
import {
  LONGEST_ABSTRACT,
  MAX_AUTHORS,
  type Paper,
  withoutBlanks,
} from "../../core/notes/paper/paper";
import { type Metadata, readMetadata, shown } from "../facts/metadata";
import { squeeze } from "../page/page-node";
import { scholarlyThing } from "./schema";

type Meta = Metadata["meta"];

const LONGEST_FACT = 500;
/** Most pages have none of these, and cost no more than this look. */
const SIGNS =
  'meta:is([name*="citation_" i], [property*="citation_" i], [name^="dc" i], [property^="dc" i], [name^="prism" i]), ' +
  'script[type="application/ld+json"], [itemtype*="ScholarlyArticle"]';
const ABSTRACT = "blockquote.abstract, #abstract, .abstract, [role=doc-abstract]";
const DUBLIN_TYPES: [RegExp, Paper["type"]][] = [
  [/thesis|dissertation/i, "phdthesis"],
  [/conference|proceeding/i, "inproceedings"],
  [/chapter|bookpart/i, "incollection"],
  [/technical ?report|working ?paper/i, "techreport"],
  [/journal|serial|research|semantics\/article|preprint/i, "article"],
];

/** Publishers leave the tags of their XML in metadata. */
const plain = (text: string): string =>
  squeeze(
    text
      .replace(/<\/?(?:jats:)?(?:p|title|sec|br)\b[^<>]*>/gi, " ")
      .replace(/<\/?(?:jats:[\w-]+|i|b|em|strong|su[bp]|span|italic|bold)\b[^<>]*>/gi, ""),
  ).toWellFormed();

const yearIn = (dates: string[]): string | undefined =>
  /(?<!\d)(1[5-9]|20)\d\d/.exec(dates.join(" "))?.[0];

/** One tag may hold all the names. */
const namesIn = (values: string[]): string[] =>
  values.length === 1 || values.some((each) => each.includes(";"))
    ? values.flatMap(splitNames)
    : values;

function highwire(meta: Meta): Paper {
  const all = (names: string): string[] =>
    meta(names.replace(/\S+/g, "citation_$& bepress_citation_$&"));
  const one = (names: string): string | undefined => all(names)[0];
  if (!one("title doi arxiv_id journal_title")) return {};
  const places: [Paper["type"], string | undefined][] = [
    ["inproceedings", one("conference_title conference")],
    ["article", one("journal_title")],
    ["incollection", one("inbook_title book_title")],
    ["phdthesis", one("dissertation_institution")],
    ["techreport", one("technical_report_institution")],
  ];
  const [type = one("isbn") ? "book" : "misc", place] = places.find(([, name]) => name) ?? [];
  const isInstitution = type === "phdthesis" || type === "techreport";
  const authors = all("author");
  return {
    type,
    authors: namesIn(authors.length ? authors : all("authors")),
    year: yearIn(all("publication_date date cover_date year online_date")),
    journal: isInstitution ? undefined : place,
    publisher: isInstitution ? place : one("publisher"),
    volume: one("volume"),
    issue: one("issue technical_report_number"),
    pages: [...new Set([one("firstpage"), one("lastpage")])].filter(Boolean).join("-"),
    doi: doiIn(one("doi") ?? ""),
    arxiv: arxivIn(one("arxiv_id") ?? ""),
    abstract: one("abstract"),
    pdf: one("pdf_url"),
  };
}

/** With PRISM, which publishers add for what Dublin Core cannot say. */
function dublinCore(meta: Meta): Paper {
  const all = (names: string): string[] =>
    meta(names.replace(/\S+/g, "dc.$& dc:$& dcterms.$& dcterms:$&"));
  const prism = (name: string): string | undefined => meta(`prism.${name}`)[0];
  const identifiers = [...meta("prism.doi"), ...all("identifier.doi identifier identifier.uri")];
  const doi = identifiers.map(doiIn).find(Boolean);
  const said = all("type type.articletype").join(" ");
  const kind = DUBLIN_TYPES.find(([pattern]) => pattern.test(said))?.[1];
  const source = all("relation.ispartof ispartof source").find(
    (each) => !/^(\w+:\S|[\d -]+x?$)/i.test(each),
  );
  const journal = prism("publicationname") ?? (kind || doi ? source : undefined);
  const lists = ["creator", "creator.personalname", "contributor.author", "contributor"];
  const authors = lists.map(all).find((list) => list.length) ?? [];
  return {
    type: kind ?? (journal ? "article" : doi ? "misc" : undefined),
    authors: namesIn(authors),
    year: yearIn([prism("publicationdate") ?? "", ...all("date.issued issued date created")]),
    journal,
    publisher: all("publisher")[0],
    volume: prism("volume") ?? all("citation.volume source.volume")[0],
    issue: prism("number") ?? all("citation.issue source.issue")[0],
    pages: [prism("startingpage"), prism("endingpage")].filter(Boolean).join("-"),
    doi,
    arxiv: identifiers.map((each) => (/arxiv/i.test(each) ? arxivIn(each) : "")).find(Boolean),
    abstract: all("abstract description.abstract description")[0],
  };
}

/** The page's own text is whole, where its description is often cut short. */
function abstractOf(document: Document, meta: Meta): string {
  const seen = shown(document, ABSTRACT)[0] as HTMLElement | undefined;
  return seen?.innerText || (meta("og:description description")[0] ?? "");
}

/**
 * How a page says that it is cited: by Highwire's tags, else schema.org, else Dublin Core. Nothing
 * if it says none of that. It has a `type` only if it is a scholarly work.
 */
export function paperOfPage(document: Document, url: string): Paper | undefined {
  const ownId = arxivOfAddress(url);
  if (!ownId && !document.querySelector(SIGNS)) return undefined;
  const { meta, linked } = readMetadata(document, url);
  const sources = [dublinCore(meta), linked ? scholarlyThing(document) : {}, highwire(meta)].map(
    withoutBlanks,
  );
  const paper: Paper = Object.assign({}, ...sources) as Paper;
  if (!ownId && !paper.type && !paper.authors) return undefined;
  const types = sources.flatMap(({ type }) => type ?? []);
  const type = types.findLast((each) => each !== "misc") ?? (ownId ? "misc" : types[0]);
  const fact = (text = ""): string => plain(text.slice(0, LONGEST_FACT));
  const abstract = paper.abstract ?? (type ? abstractOf(document, meta) : "");
  const pdf = URL.parse(paper.pdf ?? "about:", url)?.href ?? "";
  return withoutBlanks({
    type: type === "article" && !paper.journal ? "misc" : type,
    authors: paper.authors?.slice(0, MAX_AUTHORS).map(fact).filter(Boolean),
    year: paper.year,
    journal: fact(paper.journal),
    publisher: fact(paper.publisher),
    volume: fact(paper.volume),
    issue: fact(paper.issue),
    pages: fact(paper.pages),
    doi: paper.doi?.toWellFormed(),
    arxiv: paper.arxiv ?? (ownId || arxivIn(paper.doi ?? "")),
    version: /arxiv\.org\/.*\d(v\d{1,3})\b/.exec(`${url} ${meta("og:url")[0]}`)?.[1],
    abstract: plain(abstract.slice(0, LONGEST_ABSTRACT)).replace(/^Abstract\b[:.]? */i, ""),
    pdf: /^https?:/.test(pdf) && pdf.length <= LONGEST_ABSTRACT ? pdf : "",
  });
}
