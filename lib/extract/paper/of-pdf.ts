import { arxivIn, arxivOfAddress, doiIn, yearOfArxiv } from "../../core/notes/paper/identifiers";
import { splitNames } from "../../core/notes/paper/names";
import {
  LONGEST_ABSTRACT,
  MAX_AUTHORS,
  type Paper,
  withoutBlanks,
} from "../../core/notes/paper/paper";
import { oneLine } from "../../core/notes/text/tree";
import type { ConvertedPdf } from "../pdf/converted";

type Source = Pick<ConvertedPdf, "metadata" | "firstPageLines" | "authors" | "abstract">;

const LONGEST_LINE = 300;
const YEAR = String.raw`(?<!\d)(?:19|20)\d\d(?!\d)`;
/** As arXiv prints it in the margin. A mere mention of an id may be of another paper. */
const STAMP = /arXiv:\S+v\d+\s+(\[[\w.-]+\]\s+)?\d\d? \w{3} \d{4}/;
const OWN_DOI = /\bdoi(\.org\/|:|\s+10\.)|digital object identifier/i;
/** A line that refers to another work, or to the data of this one. */
const REFERS = /^\[?\d+[\].] |\b(see|available (at|from)|data|code|zenodo|figshare|dryad)\b/i;
const ACCOUNT =
  /^(admin\w*|user|owner|author|unknown|anonymous|microsoft\b.*|\S*[\d@_.]\S*|\p{Ll}+)$/iu;

/** The lines by which publishers name a paper's place. */
const VENUES: [Paper["type"], RegExp][] = [
  [
    "inproceedings",
    /^(?<journal>(?:Proceedings|Findings) of .{8,160}?), pages (?<pages>\d+ ?[-–] ?\d+)/,
  ],
  [
    "inproceedings",
    /^(?<journal>Proceedings of .{8,100}?) (?<volume>\d+):(?<pages>\d+[-–]\d+), \d{4}/,
  ],
  ["inproceedings", /^Published as a conference paper at (?<journal>.{3,80}? (?<year>\d{4}))/],
  ["inproceedings", /^(?<journal>\d+\w\w Conference on .{8,100}?) \(\w+ (?<year>\d{4})\)/],
  [
    "article",
    /^(?<journal>\p{Lu}[\p{L} .&:-]{3,100}?),? (?<volume>\d{1,4}) \((?<year>\d{4})\),? (?<pages>\w*\d+(?: ?[-–] ?\d+)?)/u,
  ],
  [
    "article",
    /^(?<journal>\p{Lu}[\p{L} .&:-]{3,100}?),? (?<volume>\d{1,4}), (?<pages>\w*\d+(?:[-–]\d+)?) \((?<year>\d{4})\)/u,
  ],
  [
    "article",
    /^(?<journal>\p{Lu}[\p{L} .&:/-]{3,100}?), [Vv](?:ol|OL)\. ?(?<volume>\d+), [Nn][Oo]\. ?(?<issue>[\d–-]+),.{0,30}?(?<year>\d{4})/u,
  ],
];

function venueIn(lines: string[]): Paper {
  for (const line of lines) {
    for (const [type, pattern] of VENUES) {
      const found = pattern.exec(line)?.groups;
      if (found) return { type, year: new RegExp(YEAR).exec(line)?.[0], ...withoutBlanks(found) };
    }
  }
  return {};
}

function printedDoi(lines: string[]): string {
  const own = lines.filter((line) => OWN_DOI.test(line) && !REFERS.test(line)).map(doiIn);
  // Templates come with a DOI to fill in.
  return own.find((doi) => doi && !/x{4}|n{4}|\/0+$/i.test(doi)) ?? "";
}

function printedYear(lines: string[]): string | undefined {
  const marks = ["published(?! in)", "©|copyright", "accepted"];
  const dated = marks.map((mark) => new RegExp(`(?:${mark}).{0,25}?(${YEAR})`, "i"));
  const date = new RegExp(
    String.raw`^(?:\(?Dated: )?(?:\d\d? )?\p{Lu}\p{Ll}{2,8},? (?:\d\d?, )?(${YEAR})\)?$`,
    "u",
  );
  return [...dated, date].flatMap((form) => lines.flatMap((line) => form.exec(line)?.[1] ?? []))[0];
}

function authorsOf({ authors, metadata: { info, xmp } }: Source): string[] {
  const listed = [xmp["dc:creator"] ?? []].flat();
  const stated = (listed.length > 1 ? listed : splitNames(listed[0] || (info.Author ?? ""))).map(
    oneLine,
  );
  const named = stated.filter((name) => name && !ACCOUNT.test(name));
  // Metadata often has only the first author, or the person who saved the file.
  return (named.length > 1 && named.length >= authors.length) || !authors.length ? named : authors;
}

/** Some journals print names in capitals, which a citation does not. */
function uncapitalised(name: string): string {
  if (/\p{Ll}/u.test(name) || !name.includes(" ")) return name;
  return name.replace(/(?<=\p{L})\p{Lu}+/gu, (rest) => rest.toLowerCase());
}

function typeOf(journal: string | undefined): Paper["type"] {
  if (!journal) return "misc";
  return /^Proceedings of (?!the (National|Royal|IEEE$))/.test(journal)
    ? "inproceedings"
    : "article";
}

/** How a PDF is cited, by its metadata and its first page. */
export function paperOfPdf(pdf: Source, url: string): Paper {
  const { info, xmp } = pdf.metadata;
  const lines = pdf.firstPageLines.map((line) => oneLine(line.slice(0, LONGEST_LINE)));
  const stated = (...names: string[]): string => {
    const values = names.flatMap((name) => xmp[name] ?? info[name] ?? []);
    return oneLine(values.find(Boolean)?.slice(0, LONGEST_LINE) ?? "");
  };
  const doi =
    ["prism:doi", "crossmark:doi", "pdfx:doi", "doi", "DOI", "dc:identifier", "Subject"]
      .map((name) => doiIn(stated(name)))
      .find(Boolean) ?? printedDoi(lines);
  const stamp = lines.flatMap((line) => STAMP.exec(line)?.[0] ?? [])[0] ?? "";
  const arxiv = arxivOfAddress(url) || arxivIn(stamp) || arxivIn(stated("arXivID")) || arxivIn(doi);
  const venue = venueIn([stated("Subject"), ...lines.slice(0, 8), ...lines.slice(-8)]);
  const journal = stated("prism:publicationname") || venue.journal;
  const pages = [stated("prism:startingpage"), stated("prism:endingpage")].filter(Boolean);
  const yearIn = (...names: string[]): string | undefined =>
    /(?:19|20)\d\d/.exec(stated(...names))?.[0];
  return withoutBlanks({
    type: venue.type ?? typeOf(journal),
    authors: authorsOf(pdf).slice(0, MAX_AUTHORS).map(uncapitalised),
    year:
      yearIn("prism:coverdate", "prism:publicationdate") ??
      venue.year ??
      (yearOfArxiv(arxiv) || printedYear(lines)) ??
      yearIn("CreationDate"),
    journal,
    volume: stated("prism:volume") || venue.volume,
    issue: stated("prism:number") || venue.issue,
    pages: stated("prism:pagerange") || pages.join("-") || venue.pages,
    publisher: stated("dc:publisher"),
    doi,
    arxiv,
    version: arxiv && /\d(v\d{1,3})\b/.exec(`${stamp} ${url}`)?.[1],
    abstract: oneLine(pdf.abstract).slice(0, LONGEST_ABSTRACT),
    pdf: /^https?:/.test(url) && url.length <= LONGEST_ABSTRACT ? url : "",
  });
}
