import * as v from "valibot";
import { expect } from "vitest";
import { insertEntry } from "../../../lib/core/folder/changes/insert-entry";
import { type Clip, SAMPLE_CLIP } from "../../../lib/core/notes/clip";
import { datePath } from "../../../lib/core/notes/outline/date-tree";
import { renderHeading } from "../../../lib/core/notes/template/render-destination";
import { renderEntry } from "../../../lib/core/notes/template/render-entry";
import { NO_APP } from "../../../lib/core/notes/vault/app";
import { fileBy } from "../../../lib/core/routing/note-file";
import { readRulesFile } from "../../../lib/core/routing/read-rules-file";
import { winningRule } from "../../../lib/core/routing/route";
import { describeDestination } from "../../../lib/core/routing/rule";
import { SiteSchema, StyleSchema } from "../../../lib/core/styles/records";
import { readScriptHeader } from "../../../lib/core/styles/script-header";
import { readJournalNote } from "../../../lib/features/capture/worker/journal-note";
import {
  FORMAT,
  SavedScriptSchema,
  VERSION,
} from "../../../lib/features/restyle/views/backup/backup-file";
import { notesFolder, request } from "../../companion/files/notes-folder";
import { type Section, textOf } from "../pages";

/** A new file, once the sample capture is in it. */
async function filed(file: string, heading: string, fields: Partial<Clip> = {}, template?: string) {
  const { notes, read } = notesFolder();
  await insertEntry(notes, request(file, heading, { id: SAMPLE_CLIP.id, ...fields }, template));
  return read(file);
}

export function rulesFile({ blocks: [file], rows }: Section) {
  const rules = readRulesFile(Buffer.from(file));
  const routes = rows.map((cells) => cells.map(textOf));
  const taken = routes.map(([url]) => {
    const clip = { ...SAMPLE_CLIP, url };
    const rule = rules[winningRule(rules, url)];
    const file = fileBy(rule, { ...clip, tags: rule.tags ?? [] });
    const place = { file, heading: renderHeading(rule.heading ?? "", clip) };
    return [url, describeDestination(place)];
  });
  expect(taken).toEqual(routes);
  expect(routes.map(([url]) => winningRule(rules, url))).toEqual([...rules.keys()]);
}

export async function presets({ blocks: [org, markdown] }: Section) {
  expect(await filed("a.org", "Articles")).toBe(org);
  expect(await filed("a.md", "Articles")).toBe(markdown);
}

export function ownTemplate({ blocks: [template, entry] }: Section) {
  // A month is named in the language of the system.
  const month = new Date(2026, 11).toLocaleString(undefined, { month: "long" });
  expect(renderEntry(SAMPLE_CLIP, "md", template)).toBe(entry.replace("December", month));
}

export function logseqPage({ blocks: [page] }: Section) {
  const fields = { author: "", published: "", description: "", tags: ["deep sea"] };
  const clip = { ...SAMPLE_CLIP, ...fields, body: `## Feeding\n\n${SAMPLE_CLIP.body}` };
  expect(renderEntry(clip, "md", "file", { app: { ...NO_APP, kind: "logseq" } })).toBe(page);
}

export async function journal({ blocks: [day] }: Section) {
  const note = readJournalNote("The first line\nFurther lines.", 1000);
  const fields = { ...note, kind: "note" as const, url: "", tags: [] };
  expect(await filed("journal.md", datePath("", "2026-12-21", "md"), fields, "journal")).toBe(day);
}

export function restyleExport({ blocks: [text] }: Section) {
  const schema = v.object({
    format: v.literal(FORMAT),
    version: v.literal(VERSION),
    styles: v.array(StyleSchema),
    sites: v.array(SiteSchema),
    scripts: v.array(SavedScriptSchema),
  });
  const read = v.parse(schema, JSON.parse(text));
  // The schemas drop a field that they do not know.
  expect(read).toMatchObject(JSON.parse(text));
  expect(readScriptHeader(read.scripts[0].source).include).toHaveLength(1);
}
