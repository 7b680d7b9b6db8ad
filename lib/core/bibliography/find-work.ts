import { parse } from "@citation-js/plugin-bibtex/lib/input/file.js";
import { arxivIn, doiIn } from "../notes/paper/identifiers";
import { withoutBlanks, type Work } from "../notes/paper/paper";
import { isSameWork } from "../notes/paper/same-work";
import { type Block, keysIn } from "./blocks";
import { fromTex } from "./tex";

/** The library would take a longer entry's braces too deep, and none needs so much to be known. */
const LONGEST_ENTRY = 200_000;
const NO_ENTRY = ["string", "preamble", "comment"];

/** An entry's fields, with its macros filled in. Nothing if it has a mistake. */
function fieldsOf(entry: string, macros: Map<string, string>): Record<string, string> | undefined {
  const used = new Set(entry.toLowerCase().match(/(?<=[=#]\s{0,80})[a-z][\w:+-]*/g));
  const defined = [...used].flatMap((name) => macros.get(name) ?? []);
  try {
    const [{ properties = {} } = {}] = parse([...defined, entry].join("\n"));
    return Object.fromEntries(
      Object.entries(properties).map(([name, value]) => [name, `${value}`]),
    );
  } catch {
    return undefined;
  }
}

function workOf(entry: string, macros: Map<string, string>): Work {
  const fields = fieldsOf(entry.slice(0, LONGEST_ENTRY), macros);
  const bare = (text = ""): string => text.replace(/[\\{}]/g, "");
  if (!fields) {
    const field = (name: string): string =>
      new RegExp(String.raw`\b${name}\s*=\s*(.*)`, "i").exec(entry)?.[1] ?? "";
    const doi = doiIn(field("doi").replaceAll("\\", ""));
    return { title: fromTex(field("title")), url: "", ...withoutBlanks({ doi }) };
  }
  const { title = "", author = "", year, date, eprint, journal, volume, note } = fields;
  const url = bare(fields.url ?? /https?:[^\s}]+/.exec(fields.howpublished ?? "")?.[0]);
  const paper = withoutBlanks({
    authors: author ? [fromTex(author.split(/\s+and\s+/i)[0] ?? "")] : [],
    year: /\d{4}/.exec(year ?? date ?? "")?.[0],
    doi: doiIn(bare(fields.doi)) || (url.includes("doi.org/") ? doiIn(url) : ""),
    arxiv: [eprint, url, journal, volume?.replace("abs/", ""), note, fields.doi]
      .map((each) => arxivIn(bare(each)))
      .find(Boolean),
  });
  return { title: fromTex(title), url, ...paper };
}

/** Texts of which an entry of the work has at least one, once it is stripped as `lettersOf` does. */
function signsOf({ title, doi, arxiv, url }: Work): string[] {
  // TeX may spell a word with accents in several ways, so only plain ones tell.
  const plain = title.match(/(?<![\p{L}\p{M}])[a-z]+(?![\p{L}\p{M}])/giu) ?? [];
  const [word = ""] = plain.sort((a, b) => b.length - a.length);
  const ids = [doi, arxiv, url.replace(/^\w+:\/\/(www\.)?|\/?([?#].*)?$/g, "")];
  return [word, ...ids.flatMap((id) => id || [])].map(lettersOf);
}

const lettersOf = (text: string): string => text.replace(/[\\{}]/g, "").toLowerCase();

/** The key under which a bibliography has a work. Only the entries that may be it are parsed. */
export function findWork(text: string, blocks: Block[], work: Work): string | undefined {
  const macros = new Map<string, string>();
  const signs = signsOf(work);
  let byTitle: string | undefined;
  for (const { type, start, end } of blocks) {
    const entry = text.slice(start, end);
    if (type === "string")
      macros.set(/[{(]\s*([^\s=]+)/.exec(entry)?.[1]?.toLowerCase() ?? "", entry);
    if (NO_ENTRY.includes(type)) continue;
    const letters = lettersOf(entry);
    if (!signs.some((sign) => letters.includes(sign))) continue;
    const known = workOf(entry, macros);
    if (!isSameWork(known, work)) continue;
    // A preprint may stand beside the journal's version, which has the DOI.
    if (!work.doi || known.doi?.toLowerCase() === work.doi.toLowerCase()) return keysIn(entry)[0];
    byTitle ??= keysIn(entry)[0];
  }
  return byTitle;
}
