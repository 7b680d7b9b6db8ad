import type { EntryKind, Facts } from "../../../core/search/entry";
import { STATES, tagKey } from "../../../core/search/filters";
import type { Catalogue } from "../../../core/search/stored/catalogue";
import type { Holdings } from "./merge";

type Counts = [name: string, count: number][];

/** The counts beside the views. */
export interface Overview {
  all: number;
  todo: number;
  waiting: number;
  /** The entries in each file that captures go to, the fullest files first. */
  destinations: Counts;
  inbox: number;
  kinds: Record<EntryKind, number>;
  /** Every folder by its path, with all that is below it. */
  folders: Counts;
  /** The most used first. */
  tags: Counts;
}

const MAX_DESTINATIONS = 40;
const MAX_TAGS = 200;

const NAMES = {
  tag: ({ tags, inherited }) => (inherited.length ? [...new Set([...tags, ...inherited])] : tags),
  site: ({ sites }) => sites,
  file: ({ file }) => [file],
} satisfies Record<string, (entry: Facts) => string[]>;
export type Facet = keyof typeof NAMES;

function countUp(counts: Map<string, number>, name: string, by = 1): void {
  counts.set(name, (counts.get(name) ?? 0) + by);
}

const mostFirst = (counts: Map<string, number>): Counts => [...counts].sort((a, b) => b[1] - a[1]);

function eachShown(catalogue: Catalogue, take: (facts: Facts, doc: number) => void): void {
  catalogue.shown.forEach((isShown, doc) => isShown && take(catalogue.facts(doc), doc));
}

function foldersOf(files: Map<string, number>): Counts {
  const folders = new Map<string, number>();
  for (const [file, count] of files) {
    for (let end = file.indexOf("/", 1); end > 0; end = file.indexOf("/", end + 1)) {
      countUp(folders, file.slice(0, end), count);
    }
  }
  const key = (path: string): string => path.toLowerCase().replaceAll("/", "\0");
  return [...folders].sort(([a], [b]) => (key(a) < key(b) ? -1 : 1));
}

/** Two spellings of a tag are one, under the more used. */
function tagsOf(spellings: Map<string, number>): Counts {
  const [tags, names] = [new Map<string, number>(), new Map<string, string>()];
  for (const [tag, count] of mostFirst(spellings)) {
    if (!names.has(tagKey(tag))) names.set(tagKey(tag), tag);
    countUp(tags, names.get(tagKey(tag)) as string, count);
  }
  return mostFirst(tags).slice(0, MAX_TAGS);
}

export function overviewOf({ catalogue, isCapture }: Holdings, inboxFile: string): Overview {
  const counts = { all: 0, todo: 0, waiting: 0 };
  const kinds = { article: 0, highlights: 0, link: 0, note: 0 };
  const entries = new Map<string, number>();
  const captures = new Map<string, number>();
  const tags = new Map<string, number>();
  eachShown(catalogue, (entry, doc) => {
    if (entry.onlyFor !== "words" && STATES.todo(entry)) counts.todo++;
    if (entry.onlyFor) return;
    counts.all++;
    kinds[entry.kind ?? "note"]++;
    if (entry.hasHighlights && entry.kind !== "highlights") kinds.highlights++;
    if (entry.waiting) counts.waiting++;
    countUp(entries, entry.file);
    for (const tag of NAMES.tag(entry)) countUp(tags, tag);
    if (isCapture(doc) && entry.file !== inboxFile) countUp(captures, entry.file);
  });
  const destinations = mostFirst(captures)
    .slice(0, MAX_DESTINATIONS)
    .map(([file]): [string, number] => [file, entries.get(file) ?? 0]);
  const inbox = entries.get(inboxFile) ?? 0;
  return { ...counts, destinations, inbox, kinds, folders: foldersOf(entries), tags: tagsOf(tags) };
}

/** The values that a filter can take, the most used first. */
export function namesOf(catalogue: Catalogue, facet: Facet): string[] {
  const counts = new Map<string, number>();
  eachShown(catalogue, (entry) => NAMES[facet](entry).forEach((name) => countUp(counts, name)));
  counts.delete("");
  return mostFirst(counts).map(([name]) => name);
}
