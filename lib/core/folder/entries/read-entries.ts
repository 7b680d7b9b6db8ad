import type { Span } from "../../notes/entry/find-entry";
import type { Format } from "../../notes/format";
import { isBlank } from "../../notes/lines";
import { PATH_SEPARATOR } from "../../notes/outline/find-heading";
import { readOutline, startOf, titleOf } from "../../notes/outline/outline";
import type { Entry } from "../../search/entry";
import { type ClipSpan, clipsIn, withoutMarkers } from "./clips";
import { dateIn } from "./dates";
import { describerOf, type Facts, type FileFacts } from "./describe";
import { fileTags } from "./file-fields";
import { NO_TASK } from "./keywords";
import { taskItems } from "./list-tasks";

/** An entry with its text, in its file's format. */
export interface NoteEntry extends Entry {
  body: string;
  /** Of an entry that Baleen wrote: all of its text in the file. */
  span?: Span;
  /** Of a heading, as it is written. */
  headline?: string;
}

/** What a file says of itself before its first heading. Its title is "" unless a field gives one. */
export interface NoteTop extends FileFacts {
  /** The file's, without folder and extension. */
  name: string;
  /** If it says enough to be one. */
  entry?: NoteEntry;
  /** The line of a lone first-level heading that opens the file. */
  titleLine?: number;
}

/** What a heading passes down to those below it. */
interface Parent {
  level: number;
  path: string;
  tags: string[];
  date: number;
  /** The clipped article that it is, or is a section of. */
  clip?: NoteEntry;
}

/** Whatever a clipped article's heading says, it is the page's and not the user's. */
const SECTION = { onlyFor: "words", url: "", tags: [], date: 0, ...NO_TASK };

/** Gives line numbers for offsets that never go back. */
function lineCounter(text: string): (at: number) => number {
  let line = 1;
  let end = text.indexOf("\n");
  return (at) => {
    for (; end >= 0 && end < at; end = text.indexOf("\n", end + 1)) line++;
    return line;
  };
}

/**
 * The entries of a notes file: the text before the first heading, each heading, each list item that
 * Baleen wrote, and each open task in a list. With `wholeClips`, a clipped article is one entry.
 */
export function readNoteEntries(
  file: string,
  text: string,
  format: Format,
  wholeClips: boolean,
): { entries: NoteEntry[]; top: NoteTop } {
  const outline = readOutline(text, format);
  const describe = describerOf(outline);
  const clips = clipsIn(outline);
  const lineOf = lineCounter(text);
  const entries: NoteEntry[] = [];
  const name = file.replace(/^.*\/|\.\w+$/g, "");
  let nextClip = 0;

  function add(facts: Facts, at: number, parent: Parent, clip?: ClipSpan): NoteEntry {
    const entry: NoteEntry = Object.assign(facts, {
      file,
      heading: parent.path,
      line: lineOf(at),
      inherited: parent.tags,
      date: facts.date || parent.date,
    });
    if (clip) Object.assign(entry, { id: clip.id, span: { start: clip.start, end: clip.end } });
    entries.push(entry);
    return entry;
  }

  /** The clip that the section itself is, those among its lines, and its text without those. */
  function partsOf(
    start: number,
    from: number,
    to: number,
  ): [ClipSpan | undefined, ClipSpan[], string] {
    let own: ClipSpan | undefined;
    const inner: ClipSpan[] = [];
    for (let clip; (clip = clips[nextClip]) && clip.start < to; nextClip++) {
      if (clip.shape === "item" || clip.shape === "block") {
        if (clip.start >= (inner.at(-1)?.end ?? from)) inner.push(clip);
      } else if (clip.start === start) own = clip;
    }
    const gaps = [...inner, { start: to }].map((clip, index) =>
      text.slice(inner[index - 1]?.end ?? from, clip.start),
    );
    return [own, inner, gaps.join("")];
  }

  function addItems(from: number, to: number, inner: ClipSpan[], parent: Parent): void {
    let done = from;
    for (const clip of [...inner, undefined]) {
      const gap = parent.clip ? "" : text.slice(done, clip?.start ?? to);
      for (const { start, end } of taskItems(gap, format, describe.isTask)) {
        const facts = describe.item(gap.slice(start, end), parent.date, false);
        add(facts, done + start, parent).onlyFor = "todo";
      }
      if (!clip) return;
      add(
        describe.item(text.slice(clip.start, clip.end), parent.date, true),
        clip.start,
        parent,
        clip,
      );
      done = clip.end;
    }
  }

  function readPreamble(): [Parent, NoteTop] {
    const end = startOf(outline, 0);
    const [clip, inner, own] = partsOf(0, 0, end);
    const { aliases, properties, ...facts } = describe.preamble(own, clip !== undefined);
    const root: Parent = { level: 0, path: "", tags: [], date: facts.date || dateIn(name) };
    const tags = fileTags(format === "md" ? own.slice(0, outline.start) : own, format);
    const hasText = !isBlank(facts.body) || aliases.length > 0 || clip !== undefined;
    const isRepeated = facts.title === outline.headings[0]?.text;
    let entry: NoteEntry | undefined;
    if (hasText || (facts.title && !isRepeated)) {
      entry = add({ ...facts, title: facts.title || name }, 0, root, clip);
      if (!hasText && outline.headings.length) entry.onlyFor = "words";
    }
    const parent = { ...root, tags, clip: clip && entry };
    addItems(0, end, inner, parent);
    return [parent, { ...facts, date: root.date, aliases, properties, name, entry }];
  }

  const [root, top] = readPreamble();
  const parents = [root];
  outline.headings.forEach(({ level, text: headline, start, end }, index) => {
    while ((parents.at(-1) as Parent).level >= level) parents.pop();
    const parent = parents.at(-1) as Parent;
    const to = startOf(outline, index + 1);
    const [clip, inner, under] = partsOf(start, end, to);
    // In Org a page's headings cannot have a keyword, so a task below a clip is the user's.
    const isTask = parent.clip && format === "org" && describe.isTask(headline);
    const article = clip || isTask ? undefined : parent.clip;
    let own: Parent;
    if (article && wholeClips) {
      article.body += text.slice(start, end) + withoutMarkers(under, outline);
      own = { ...parent, level };
    } else {
      const facts = describe.heading(headline, under, clip !== undefined);
      if (article) Object.assign(facts, SECTION, { sites: article.sites });
      const entry = add(facts, start, parent, clip);
      entry.headline = text.slice(start, end);
      if (!index && titleOf(outline)) top.titleLine = entry.line;
      const passesTags = entry.tags.length > 0 && (format === "org" || clip);
      own = {
        level,
        path: parent.path ? parent.path + PATH_SEPARATOR + entry.title : entry.title,
        tags: passesTags ? [...parent.tags, ...entry.tags] : parent.tags,
        date: entry.date,
        clip: clip ? entry : article,
      };
    }
    parents.push(own);
    addItems(end, to, inner, own);
  });
  return { entries, top };
}
