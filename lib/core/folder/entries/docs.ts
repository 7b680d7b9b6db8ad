import { isBlank } from "../../notes/lines";
import { PATH_SEPARATOR } from "../../notes/outline/find-heading";
import type { Entry } from "../../search/entry";
import type { Doc, Section } from "../../search/stored/doc";
import type { Note } from "../note";
import { glanceAt } from "./kind";
import { type NoteEntry, type NoteTop, readNoteEntries } from "./read-entries";

const LINK_FIELD = /^[ \t]{0,40}:(?:url|source|link|roam_refs):/im;
const ORG_ID = /^[ \t]{0,40}:ID:[ \t]+(\S+)/gim;

const pathOf = ({ heading, title }: Entry): string =>
  heading ? heading + PATH_SEPARATOR + title : title;

/** A capture that another tool filed, or that the user typed. */
const isLinkHeading = ({ url, headline, body }: NoteEntry): boolean =>
  url !== "" && headline !== undefined && (headline.includes("://") || LINK_FIELD.test(body));

const distinct = (lists: string[][]): string[] => [...new Set(lists.flat())];

/** An entry's facts, without its text. */
function factsOf(entry: NoteEntry): Entry {
  const { title, url, sites, tags, inherited, keyword, done, date, file, heading, line } = entry;
  return { title, url, sites, tags, inherited, keyword, done, date, file, heading, line };
}

/** The text of an entry, or of a file's top, with the sections that belong to it. */
function joined(start: string, parts: NoteEntry[]): Pick<Doc, "text" | "sections" | "ids"> {
  const sections: Section[] = [];
  const pieces = [start.trim() && `${start.trim()}\n\n`];
  let length = pieces.join("").length;
  for (const part of parts) {
    const piece = `${part.headline?.trimEnd()}\n${part.body}${part.body.endsWith("\n") ? "" : "\n"}`;
    sections.push([length, part.line, pathOf(part)]);
    pieces.push(piece);
    length += piece.length;
  }
  return { text: pieces.join("").trimEnd(), sections, ids: [] };
}

function entryDoc(entry: NoteEntry, below: NoteEntry[], anchor: string): Doc {
  const content = joined(entry.body, below);
  const facts = { ...factsOf(entry), id: entry.id, onlyFor: entry.onlyFor };
  const glance = glanceAt(content.text, { url: entry.onlyFor ? "" : entry.url });
  return { ...content, entry: { ...facts, ...glance }, anchor, names: [], properties: "" };
}

interface Sorted {
  /** The entry of the text before the first heading, and that of a heading that titles the file. */
  opening: NoteEntry[];
  sections: NoteEntry[];
  /** Results of their own, each with the sections below it. */
  apart: [NoteEntry, NoteEntry[]][];
}

function sortOut(entries: NoteEntry[], top: NoteTop): Sorted {
  const sorted: Sorted = { opening: [], sections: [], apart: [] };
  let link: { path: string; below: NoteEntry[] } | undefined;
  for (const entry of entries) {
    if (entry === top.entry || (entry.line === top.titleLine && !entry.id)) {
      sorted.opening.push(entry);
    } else if (entry.id || entry.headline === undefined) sorted.apart.push([entry, []]);
    else if (!top.url && isLinkHeading(entry)) {
      link = { path: pathOf(entry) + PATH_SEPARATOR, below: [] };
      sorted.apart.push([entry, link.below]);
    } else {
      if (!(entry.heading + PATH_SEPARATOR).startsWith(link?.path ?? "")) link = undefined;
      (link?.below ?? sorted.sections).push(entry);
      if (entry.keyword) sorted.apart.push([{ ...entry, onlyFor: "todo" }, []]);
    }
  }
  return sorted;
}

function noteDoc(note: Note, top: NoteTop, { opening, sections, apart }: Sorted): Doc {
  const titled = opening.find((entry) => entry !== top.entry);
  const content = joined([top.body, titled?.body ?? ""].join("\n"), sections);
  const parts = [top, ...opening, ...sections];
  const url = top.url || (titled && isLinkHeading(titled) ? titled.url : "");
  const tags = distinct(parts.map((part) => part.tags));
  const latest = parts.reduce((date, part) => Math.max(date, part.date), 0);
  const hasText = parts.some(({ body }) => !isBlank(body));
  const entry: Entry = {
    ...{ file: note.file, heading: "", line: 1, id: top.entry?.id },
    ...{ title: top.title || titled?.title || top.name, url, keyword: top.keyword, done: top.done },
    // In Org a tag is its heading's, so the note is found by it and does not show it.
    ...(note.format === "org" ? { tags: top.tags, inherited: tags } : { tags, inherited: [] }),
    sites: distinct(parts.map(({ sites }) => sites)),
    date: top.date || titled?.date || latest,
    // A file that only holds captures is no note to read, and is listed only when it is asked for.
    onlyFor: !hasText && apart.some(([each]) => !each.onlyFor) ? "words" : undefined,
    ...glanceAt(content.text, { url, isOwnFile: true, properties: top.properties }),
  };
  const names = [top.name, ...top.aliases, titled?.title ?? ""];
  return {
    ...{ ...content, entry, anchor: "", properties: top.properties },
    names: [...new Set(names)].filter((name) => name && name !== entry.title),
    ids: note.format === "org" ? Array.from(note.text.matchAll(ORG_ID), ([, id = ""]) => id) : [],
  };
}

/** A note as a search gives it: whole, and then each capture and each task in it. */
export function docsIn(note: Note, digestOf: (text: string) => string): Doc[] {
  const { entries, top } = readNoteEntries(note.file, note.text, note.format, true);
  const digest = (entry: NoteEntry | undefined): string | undefined =>
    entry?.span && digestOf(note.text.slice(entry.span.start, entry.span.end));
  const sorted = sortOut(entries, top);
  const namesakes = new Map<string, number>();
  const others = sorted.apart.map(([entry, below]): Doc => {
    const name = entry.id ?? entry.title;
    const nth = (namesakes.get(name) ?? 0) + 1;
    namesakes.set(name, nth);
    return { ...entryDoc(entry, below, `${nth}\n${name}`), digest: digest(entry) };
  });
  return [{ ...noteDoc(note, top, sorted), digest: digest(top.entry) }, ...others];
}
