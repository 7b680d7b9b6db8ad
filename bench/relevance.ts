// The quality of ranking and of suggestions, on collections in the layout of BEIR. See docs/search.md.
import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { docsIn } from "../lib/core/folder/entries/docs";
import { toNote } from "../lib/core/folder/note";
import { relatedTo } from "../lib/core/search/results/related";
import { runSearch } from "../lib/core/search/results/run";
import { BLANK_SEARCH } from "../lib/core/search/setup";
import { Catalogue } from "../lib/core/search/stored/catalogue";
import { memoryStore } from "../lib/core/search/stored/store";
import { storedIndex } from "../lib/core/search/stored/stored-index";
import { isCommon, stemOf } from "../lib/core/search/words/forms";
import { NODE_TOOLKIT } from "../companion/files/toolkit";
import { plainBm25 } from "./plain-bm25";
import type { Row } from "./row";

interface Text {
  _id: string;
  title?: string;
  text: string;
  metadata?: { folder?: string; tags?: string[] };
}

const DEPTH = 10;
const HELD_OUT = 10;
const pause = async (): Promise<void> => undefined;

const linesOf = (path: string): string[] =>
  readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
const textsIn = (path: string): Text[] => linesOf(path).map((line) => JSON.parse(line) as Text);
const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
const plainWords = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Each text as a note, whose name is its number. */
async function catalogueOf(texts: Text[]): Promise<Catalogue> {
  const index = storedIndex(memoryStore(), pause);
  const sources = texts.map(
    ({ title = "", text, metadata: { folder = "notes", tags = [] } = {} }, n) => {
      const fields = `title: ${JSON.stringify(title)}\ntags: ${JSON.stringify(tags)}`;
      const bytes = Buffer.from(`---\n${fields}\n---\n${text.replaceAll("\0", "")}\n`);
      const note = toNote(NODE_TOOLKIT, `${folder}/${n}.md`, bytes);
      return { name: note.file, version: "", docs: docsIn(note, () => "") };
    },
  );
  await index.change(sources);
  return new Catalogue(await index.parts());
}

function ndcg(ids: string[], judged: Map<string, number>): number {
  const gain = (grades: number[]): number =>
    grades.slice(0, DEPTH).reduce((sum, grade, at) => sum + grade / Math.log2(at + 2), 0);
  const ideal = [...judged.values()].sort((a, b) => b - a);
  return gain([...new Set(ids)].map((id) => judged.get(id) ?? 0)) / gain(ideal);
}

async function rankingRows(folder: string, texts: Text[]): Promise<Row[]> {
  const judgements = new Map<string, Map<string, number>>();
  for (const line of linesOf(join(folder, "qrels", "test.tsv")).slice(1)) {
    const [query = "", doc = "", grade] = line.split("\t");
    const judged = judgements.get(query) ?? new Map<string, number>();
    if (Number(grade) > 0) judgements.set(query, judged.set(doc, Number(grade)));
  }
  const queries = textsIn(join(folder, "queries.jsonl")).filter(({ _id }) => judgements.has(_id));
  async function scoreOf(rank: (query: string) => Promise<number[]> | number[]): Promise<number> {
    const scores: number[] = [];
    for (const { _id, text } of queries) {
      const ids = (await rank(text)).slice(0, DEPTH).map((n) => (texts[n] as Text)._id);
      scores.push(ndcg(ids, judgements.get(_id) as Map<string, number>));
    }
    return mean(scores);
  }
  const catalogue = await catalogueOf(texts);
  const ours = await scoreOf(async (text) => {
    const search = { ...BLANK_SEARCH, text };
    const found = await runSearch(catalogue, search, { pause, pauseOrGiveUp: pause });
    return found.slice(0, DEPTH).map((doc) => parseInt(basename(catalogue.facts(doc).file)));
  });
  const whole = texts.map(({ title = "", text }) => `${title}\n${text}`);
  const stems = (text: string): string[] =>
    plainWords(text)
      .filter((it) => !isCommon(it))
      .map(stemOf);
  const row = {
    name: `nDCG@10, ${basename(folder)}, ${queries.length} queries`,
    ours,
    unit: "",
    isScore: true,
  };
  return [
    {
      ...row,
      peerName: "plain BM25",
      peer: await scoreOf(plainBm25(whole, plainWords)),
      target: 1,
    },
    {
      ...row,
      peerName: "BM25 with stems and stop words",
      peer: await scoreOf(plainBm25(whole, stems)),
    },
  ];
}

function commonest(names: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Every tenth text is a page to capture, with its folder and tags hidden. The rest are the notes. */
async function suggestionRows(name: string, texts: Text[]): Promise<Row[]> {
  const notes = texts.filter((_, n) => n % HELD_OUT);
  const catalogue = await catalogueOf(notes);
  const usualFolder = commonest(notes.flatMap(({ metadata }) => metadata?.folder ?? []));
  const usualTag = commonest(notes.flatMap(({ metadata }) => metadata?.tags ?? []));
  const trials: Record<"offered" | "folder" | "usualFolder" | "tag" | "usualTag", boolean>[] = [];
  for (const { title = "", text, metadata = {} } of texts.filter((_, n) => !(n % HELD_OUT))) {
    const { destination, tags } = await relatedTo(catalogue, { title, text, url: "" });
    const has = (tag = ""): boolean => metadata.tags?.includes(tag) ?? false;
    trials.push({
      ...{
        offered: destination !== undefined,
        folder: destination?.file === `${metadata.folder}/`,
      },
      ...{
        usualFolder: metadata.folder === usualFolder,
        tag: has(tags[0]),
        usualTag: has(usualTag),
      },
    });
  }
  const row = (what: string, key: "folder" | "tag", among = trials): Row => ({
    ...{ name: `${what}, ${name}, ${among.length} pages`, unit: "%", isScore: true, target: 1 },
    ours: 100 * mean(among.map((trial) => Number(trial[key]))),
    peerName: `always the commonest ${key}`,
    peer:
      100 * mean(among.map((trial) => Number(key === "tag" ? trial.usualTag : trial.usualFolder))),
  });
  return [
    row("The right folder is suggested", "folder"),
    row(
      "The same, where one is suggested",
      "folder",
      trials.filter(({ offered }) => offered),
    ),
    ...(usualTag ? [row("The first tag suggested is right", "tag")] : []),
  ];
}

export async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const folder of process.env.BALEEN_COLLECTIONS?.split(delimiter) ?? []) {
    const texts = textsIn(join(folder, "corpus.jsonl"));
    if (existsSync(join(folder, "qrels"))) rows.push(...(await rankingRows(folder, texts)));
    if (texts[0]?.metadata?.folder) rows.push(...(await suggestionRows(basename(folder), texts)));
  }
  return rows;
}
