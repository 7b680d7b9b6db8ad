import type { Entry } from "../entry";
import { excerptAt } from "../excerpt";
import { shorten } from "../../notes/one-line";
import type { Mark } from "../matcher";
import type { Catalogue } from "../stored/catalogue";
import type { Chunk, DocRecord } from "../stored/doc";
import { type Sought, wordsMarker } from "../words/marker";

/** A doc that matches, with the passage that shows it. */
export interface Hit {
  entry: Entry;
  hasText: boolean;
  excerpt: () => string;
  /** The heading in it that the passage is under. */
  section?: { heading: string; line: number };
}

/** How a search shows its matches. */
export interface Shower {
  hit: (doc: number) => Promise<Hit>;
  marks: (line: string, isTitle: boolean) => Mark[];
}

const MAX_PROPERTY = 220;
/** The weightiest words choose among the chunks of a long note. */
const CHOOSING_WORDS = 6;

export function sectionAt({ sections }: Pick<Chunk, "sections">, at: number): Hit["section"] {
  const section = at < 0 ? undefined : sections.findLast(([start]) => start <= at);
  return section && { line: section[1], heading: section[2] };
}

async function bestChunk(
  catalogue: Catalogue,
  doc: number,
  record: DocRecord,
  sought: Sought[],
): Promise<Chunk> {
  if (!record.more.length) return record;
  const { segment, base } = catalogue.placeOf(doc);
  const starts = [record.textStart, ...record.more.map(([, , position]) => position)];
  const points = starts.map(() => 0);
  const add = async ({ forms, weight }: Sought): Promise<void> => {
    const reads = forms.map((each) => segment.positions(each, (other) => other === doc - base));
    const positions = (await Promise.all(reads)).flatMap((found) => found.get(doc - base) ?? []);
    const chunks = new Set<number>();
    let chunk = -1;
    for (const position of Uint32Array.from(positions).sort()) {
      while ((starts[chunk + 1] ?? Infinity) <= position) chunk++;
      if (chunk >= 0) chunks.add(chunk);
    }
    for (const each of chunks) (points[each] as number) += weight;
  };
  const weightiest = sought.toSorted((a, b) => b.weight - a.weight).slice(0, CHOOSING_WORDS);
  await Promise.all(weightiest.map(add));
  return segment.chunk(record, points.indexOf(Math.max(...points)));
}

/** Shows the passages that have most of some words. With none, it shows how each text starts. */
export function wordsShower(catalogue: Catalogue, sought: Sought[], phrases?: string[][]): Shower {
  const { marks, focus } = wordsMarker(sought, phrases);
  /** A name or a property that has a word which the title lacks. */
  function matchingProperty({ entry, names, properties }: DocRecord): string {
    const inTitle = new Set(marks(entry.title).map(([, , part]) => part));
    const isNew = (line: string): boolean => marks(line).some(([, , part]) => !inTitle.has(part));
    return shorten([...names, ...properties.split("\n")].find(isNew) ?? "", MAX_PROPERTY);
  }
  async function hit(doc: number): Promise<Hit> {
    const record = await catalogue.record(doc);
    const entry = catalogue.entry(doc, record);
    const chunk = await bestChunk(catalogue, doc, record, sought);
    let found: number | undefined;
    const at = (): number => (found ??= sought.length ? focus(chunk.text, entry.title) : -1);
    const section = chunk.sections.length ? sectionAt(chunk, at()) : undefined;
    const excerpt = (): string =>
      (at() < 0 && matchingProperty(record)) || excerptAt(chunk.text, at(), marks);
    return { entry, hasText: record.text !== "", excerpt, section };
  }
  return { hit, marks };
}
