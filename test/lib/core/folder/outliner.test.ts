import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import { renderEntry } from "../../../../lib/core/notes/template/render-entry";
import { NO_APP } from "../../../../lib/core/notes/vault/app";
import { partOf } from "../../../../lib/features/capture/part";
import { blocksOf } from "../notes/logseq-parser";
import {
  ask,
  insertEntry,
  insertMany,
  moveEntry,
  notesFolder,
  removeEntry,
  request,
} from "./hosts";

const SEA =
  "tags:: shore, [[rock pools]]\n\n- ## Reading\n\t- LATER read the tide table\n" +
  "- ## Other\n\t- ```\n\t  - ## Code\n\t  ```\n\t- [[Links]]";
const TIDES = { title: "Tides", tags: [] };
const guard = { app: { ...NO_APP, kind: "logseq", taskWord: "LATER" } } as const;

function inGraph(file: string, heading: string, fields = {}, template = "heading") {
  const clip = { ...SAMPLE_CLIP, id: randomUUID(), body: "", ...TIDES, ...fields };
  const entry = renderEntry(clip, "md", template, guard);
  return { id: clip.id, file, heading, newestFirst: false, entry, inGraph: true };
}

describe("a page of blocks", () => {
  const [reading, task, other, code, links] = blocksOf(SEA);

  test.each([
    ["Reading", false, [reading, task, ". Tides", other, code, links]],
    ["reading", true, [reading, ". Tides", task, other, code, links]],
    ["Links", false, [reading, task, other, code, links, ".. Tides"]],
    ["Reading > New", false, [reading, task, ". # New", ".. Tides", other, code, links]],
    ["Code", false, [reading, task, other, code, links, "# Code", ". Tides"]],
    ["", false, [reading, task, other, code, links, "Tides"]],
    ["", true, ["Tides", reading, task, other, code, links]],
  ])("takes an entry under %j, first: %s, and an undo", async (heading, newestFirst, blocks) => {
    for (const [template, end] of [
      ["heading", "\n"],
      ["list", "\r\n"],
      ["{{ link }}\n", "\n"],
    ]) {
      const before = SEA.replaceAll("\n", end);
      const { notes, read } = notesFolder({ "Sea.md": before });
      const sent = { ...request("Sea.md", heading, TIDES, template), newestFirst };
      const { receipt } = await insertEntry(notes, sent);
      expect(blocksOf(read("Sea.md").replaceAll("\r", ""))).toEqual(blocks);
      expect(await removeEntry(notes, { ...sent, receipt, force: false })).toBe("removed");
      expect(read("Sea.md")).toBe(before);
    }
  });

  test("offers its headings, and says under which an address is", async () => {
    const { notes } = notesFolder({ "Sea.md": SEA });
    await insertEntry(notes, inGraph("Sea.md", "Other", { body: "## Ebb\n\nLow." }));
    expect(await ask(notes, "outlines", {})).toEqual([
      { file: "Sea.md", headings: ["Reading", "Other"] },
    ]);
    const place = await ask(notes, "findAddress", { url: SAMPLE_CLIP.url });
    expect(place).toMatchObject({ heading: "Other" });
  });

  test("keeps the spaces that it is indented by, in a backlog too", async () => {
    const { notes, read } = notesFolder({ "a.md": "- ## A\n  - x\n- ## B\n" });
    const entries = [1, 2].map(() => request("a.md", "B", TIDES));
    const filed = await insertMany(notes, { file: "a.md", entries, mayExist: false });
    expect(read("a.md").match(/^ {2}- \[Tides/gm)).toHaveLength(2);
    const undo = { ...entries[1], receipt: filed[1]!.receipt, force: false };
    expect(await removeEntry(notes, undo)).toBe("removed");
  });

  test.each([
    ["", ["# Reading", ". Tides"]],
    ["-", ["", "# Reading", ". Tides"]],
    ["alias:: Ocean", ["# Reading", ". Tides"]],
    ["## Reading\n\t- a\n- b\n", ["# Reading", ". a", ". Tides", "b"]],
  ])("in a graph may be %j", async (text, blocks) => {
    const { notes, read } = notesFolder({ "a.md": text });
    await insertEntry(notes, inGraph("a.md", "Reading"));
    expect(blocksOf(read("a.md"))).toEqual(blocks);
  });

  test("is not a plain list outside a graph", async () => {
    const { notes, read } = notesFolder({ "a.md": "- Reading\n- b\n" });
    await insertEntry(notes, request("a.md", "Reading"));
    expect(read("a.md")).toContain("- b\n\n## Reading\n\n### [");
  });

  test("hands an edited entry on with its children", async () => {
    const { notes, read, edit } = notesFolder({ "Sea.md": SEA });
    const sent = inGraph("Sea.md", "Reading", { body: "Low." });
    const { receipt } = await insertEntry(notes, sent);
    edit("Sea.md", "- Low.", "- Low.\n\t\t\t- mine");
    await moveEntry(notes, { ...sent, heading: "Links", from: { file: "Sea.md", receipt } });
    expect(blocksOf(read("Sea.md")).slice(-4)).toEqual([
      links,
      ".. Tides",
      "... Low.",
      ".... mine",
    ]);
  });
});

describe.each([
  ["block", "Sea.md", "heading", "."],
  ["page", "Tides.md", "file", ""],
])("a page's note that is a %s", (_, file, template, dot) => {
  const LONG = "Low water. ".repeat(40).trim();
  const article = (text: string) => ({ kind: "article", body: `Intro.\n\n## Ebb\n\n${text}` });
  const quote = (words: string) => ({
    kind: "selection",
    body: words,
    passageUrl: `${SAMPLE_CLIP.url}#:~:text=${words}`,
  });
  const below = (lines: string[]) =>
    lines.map((line) => (!dot ? line : `${dot}${line[0] === "." ? "" : " "}${line}`.trim()));

  async function started(fields) {
    const folder = notesFolder();
    const { id, ...sent } = inGraph(file, "", fields, template);
    await insertEntry(folder.notes, { id, ...sent });
    const add = async (more, previous?: string) => {
      const setting = { id, file, format: "md", topHeading: "flat", guard, previous } as const;
      const part = partOf({ ...SAMPLE_CLIP, note: "", ...more }, setting);
      return (await ask(folder.notes, "addToEntry", { id, file, part, tags: [] })).swaps;
    };
    const page = () =>
      ask(folder.notes, "findPage", {
        urls: [SAMPLE_CLIP.url],
        likely: [file],
        ids: [],
        search: "always",
      });
    const blocks = () => blocksOf(folder.read(file)).slice(dot.length);
    return { ...folder, id, add, page, blocks };
  }

  test("gathers highlights below its article, and gives them back", async () => {
    const { notes, id, read, add, page, blocks } = await started(article(LONG));
    const before = read(file);
    const added = [await add(quote("Intro")), await add(quote("Low")), await add(quote("Low"))];
    expect(blocks()).toEqual(below(["Intro.", "# Ebb", `. ${LONG}`, "# Highlights", ".", "."]));
    const { entries, passages } = await page();
    expect(entries[0].length).toBeGreaterThan(LONG.length);
    expect(passages.map(({ words }) => words)).toEqual(["Intro", "Low"]);
    for (const swaps of added.slice(0, 2).reverse()) {
      expect(await ask(notes, "takeBack", { id, file, swaps })).toBe("removed");
    }
    expect(read(file)).toBe(before);
  });

  test("takes a comment, and loses a highlight, where it stands", async () => {
    const { notes, add, page, blocks } = await started({ kind: "link" });
    await add(quote("Intro"));
    await add(quote("Low"));
    const [first, second] = (await page()).passages;
    const comment = { text: "So true", shown: "" };
    await ask(notes, "changePassage", { file, sign: second.sign, change: { comment } });
    await ask(notes, "changePassage", { file, sign: first.sign, change: { remove: true } });
    expect((await page()).passages).toMatchObject([{ words: "Low", comment: "So true" }]);
    expect(blocks()).toEqual(below([""]));
  });

  test("gets its article later, and then a newer one, around the user's blocks", async () => {
    const { add, edit, blocks } = await started({ kind: "link" });
    await add(quote("Low"));
    await add(article("Old."));
    edit(file, "- Intro.\n", `- Intro.\n${dot && "\t"}\t- mine\n`);
    await add(article("New."), article("Old.").body);
    expect(blocks()).toEqual(below(["Intro.", ". mine", "# Ebb", ". New.", "# Highlights", ""]));
  });

  test("is tagged as Logseq does it", async () => {
    const { notes, id, read } = await started({ kind: "link", tags: ["deep sea"] });
    await ask(notes, "retag", { id, file, change: { add: ["tide"], remove: ["deep sea"] } });
    expect(read(file)).toMatch(dot ? /\) #tide <!--/ : /^tags:: tide\n<!--/m);
  });
});
