// What Baleen leaves alone, and fits in with, in the folders of other apps.
import { describe, expect, test } from "vitest";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import {
  ask,
  findAddress,
  insertEntry,
  notesFolder,
  outlines,
  removeEntry,
  request,
} from "./hosts";

const TIDES = { title: "Tides", tags: [] };
const PNG = btoa("\x89PNG\r\n\x1a\n");

describe("a Kanban board", () => {
  const SETTINGS = '\n\n%% kanban:settings\n```\n{"kanban-plugin":"board"}\n```\n%%';
  const LANES =
    "---\n\nkanban-plugin: board\n\n---\n\n## Todo\n\n- [ ] Oil\n\n## Read\n\n- [ ] Old\n";
  const ARCHIVE = "\n\n***\n\n## Archive\n\n- [x] Gone\n";
  const shape = (text: string) =>
    text
      .match(/^(## \w+|- \[.\] [*[]*\w+|\*\*\*|%% kanban)/gm)!
      .map((line) => /(\w+|\*+)$/.exec(line)![0]);

  test.each([
    ["Read", "", "Todo Oil Read Old Tides kanban"],
    ["Read", ARCHIVE, "Todo Oil Read Old Tides *** Archive Gone kanban"],
    ["New", ARCHIVE, "Todo Oil Read Old New Tides *** Archive Gone kanban"],
    ["", "", "Todo Oil Tides Read Old kanban"],
  ])("takes a card in the lane %j, whatever the template", async (heading, archive, order) => {
    for (const template of ["list", "heading", "{{ link }}\n\nmore\n"]) {
      const before = LANES + archive + SETTINGS;
      const { notes, read } = notesFolder({ "b.md": before });
      const sent = request("b.md", heading, { ...TIDES, body: "## Ebb\n\nLow." }, template);
      const { receipt } = await insertEntry(notes, sent);
      expect(shape(read("b.md")).join(" ")).toBe(order);
      expect(read("b.md")).not.toMatch(/^(Low|more|<!--|#+ Ebb)/m);
      expect(await removeEntry(notes, { ...sent, receipt, force: false })).toBe("removed");
      expect(read("b.md")).toBe(before);
    }
  });
});

describe("an archived subtree", () => {
  const ORG = "* Old :past:ARCHIVE:\n** Links\n* Work on :ARCHIVE: tags\n** Links\n";

  test("is no destination", async () => {
    const { notes, read } = notesFolder({ "a.org": ORG });
    await insertEntry(notes, request("a.org", "Links"));
    expect(read("a.org").startsWith(`${ORG}*** [[`)).toBe(true);
    expect((await outlines(notes))[0].headings.join()).not.toContain("Old");
  });

  test("takes no more of a page that it holds", async () => {
    const { notes, edit } = notesFolder({ "a.org": "* Old\n" });
    await insertEntry(notes, request("a.org", "Old"));
    const query = { urls: [SAMPLE_CLIP.url], likely: [], ids: [], search: "always" } as const;
    expect((await ask(notes, "findPage", query)).entries).toHaveLength(1);
    edit("a.org", "* Old", "* Old :ARCHIVE:");
    expect(await ask(notes, "findPage", query)).toEqual({ entries: [], passages: [] });
  });
});

describe("somebody else's clipping", () => {
  const [SOURCE, INSIDE] = ["https://example.org/shore", "https://example.org/a"];

  test.each([
    ["a.md", `---\nimage: ${INSIDE}\nsource: "${SOURCE}"\n---\n`],
    ["a.md", `---\r\nURL: ${SOURCE}\r\n---\r\n`],
    ["a.md", `---\nsource:\n  - ${SOURCE}\n---\n`],
    ["a.md", `---\noriginal_url: '${SOURCE}'\n---\n`],
    ["a.md", `title:: Shore\nsource:: [Shore](${SOURCE})\n\n- `],
    ["a.org", `:PROPERTIES:\n:ROAM_REFS: ${SOURCE}\n:END:\n#+title: Shore\n\n`],
  ])("keeps its source and none of its links: %s %j", async (file, head) => {
    const { notes } = notesFolder({ [file]: `${head}See ${INSIDE} too.\n` });
    expect(await findAddress(notes, SOURCE)).toMatchObject({ file });
    expect(await findAddress(notes, INSIDE)).toBeNull();
  });

  test("still keeps what Baleen files in it, as a note with no source keeps its links", async () => {
    const { notes } = notesFolder({
      "a.md": `---\nsource: ${SOURCE}\n---\n`,
      "b.md": `---\nsource: a friend\n---\n${INSIDE}\n`,
    });
    await insertEntry(notes, request("a.md", "More"));
    expect(await findAddress(notes, SAMPLE_CLIP.url)).toMatchObject({ file: "a.md" });
    expect(await findAddress(notes, INSIDE)).toMatchObject({ file: "b.md" });
  });
});

test.each(["Inbox.md", "INBOX.md", "pages/inBox.md"])(
  "the inbox is an existing %s",
  async (file) => {
    const { notes, read, list } = notesFolder({ [file]: "", "logseq/config.edn": "{}" });
    const before = list();
    await insertEntry(notes, request("inbox.md", ""));
    expect(read(file)).toContain(SAMPLE_CLIP.url);
    expect(list()).toEqual(before);
  },
);

describe("a daily note", () => {
  const opening = "---\ntags: [day]\n---\n# Thursday\n\n## Log\n\n## Later\n";
  const line = (heading: string) => ({
    ...request("Days/24.md", heading, TIDES, "journal"),
    ...{ atEnd: true, opening },
  });

  test.each([
    ["", /## Later\n\n- \*\*.*\n$/],
    ["Log", /## Log\n\n- \*\*.*\n\n## Later\n$/],
  ])("starts with its template, which an undo takes away too", async (heading, where) => {
    const { notes, read, list } = notesFolder();
    const sent = line(heading);
    const { receipt, line: number } = await insertEntry(notes, sent);
    expect(read("Days/24.md")).toMatch(where);
    expect(read("Days/24.md").split("\n")[number - 1]).toContain(sent.id);
    expect(read("Days/24.md").replace(/\n- \*\*.*\n/, "")).toBe(opening);
    await removeEntry(notes, { ...sent, receipt, force: false });
    expect(list()).toEqual(["Days"]);
  });

  test("keeps its template once the user has written in it", async () => {
    const { notes, read, edit } = notesFolder();
    const sent = line("");
    const { receipt } = await insertEntry(notes, sent);
    edit("Days/24.md", "[day]", "[day, rain]");
    await removeEntry(notes, { ...sent, receipt, force: false });
    expect(read("Days/24.md")).toBe(opening.replace("[day]", "[day, rain]"));
  });

  test("that is there gets no second template", async () => {
    const { notes, read } = notesFolder({ "Days/24.md": "## Mine\n\n- a\n" });
    await insertEntry(notes, line(""));
    expect(read("Days/24.md")).toMatch(/^## Mine\n\n- a\n- \*\*.*\n$/);
  });
});

describe("a vault", () => {
  const settings = (name: string, value: object) => ({
    [`.obsidian/${name}.json`]: JSON.stringify(value),
  });
  const clipping = "---\nsource: https://example.org/x\n---\n";
  const many = (folder: string, count: number, text: string) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${folder}${at}.md`, text]));

  test.each([
    ["Files", "Files/"],
    ["./", "Clips/"],
    ["./media", "Clips/media/"],
  ])("with attachments in %s gets them there", async (attachmentFolderPath, folder) => {
    const { notes, list } = notesFolder(settings("app", { attachmentFolderPath }));
    const name = await ask(notes, "attach", { base64: PNG, note: "Clips/a.md" });
    expect(list()).toContain(folder + name);
  });

  test.each(["../a.md", ".git/a.md"])("gets no attachment beside %s", async (note) => {
    const { notes } = notesFolder(settings("app", { attachmentFolderPath: "./" }));
    await expect(ask(notes, "attach", { base64: PNG, note })).rejects.toThrow(/leaves|inside .git/);
  });

  test("offers no template or excluded file as a destination", async () => {
    const { notes } = notesFolder({
      ...settings("templates", { folder: "T" }),
      ...settings("app", { userIgnoreFilters: ["Old/"] }),
      ...{ "T/a.md": "", "Old/a.md": "", "a.md": "" },
    });
    expect((await outlines(notes)).map(({ file }) => file)).toEqual(["a.md"]);
  });

  test.each([
    [{ ...many("Web/", 3, clipping), ...many("Days/", 9, "x") }, "Web/"],
    [{ ...many("Web/", 5, clipping), ...many("3 Clippings/", 1, clipping) }, "3 Clippings/"],
    [{ ...many("Readwise/Articles/", 5, clipping), ...many("T/", 5, clipping) }, undefined],
    [many("Sources/Clips/", 1, "x"), "Sources/Clips/"],
  ])("shows the folder of its clippings", async (files, clippings) => {
    const { notes } = notesFolder({ ...settings("templates", { folder: "T" }), ...files });
    expect((await ask(notes, "surveyFolder", {})).clippings).toBe(clippings);
  });
});

test("Denote's and org-roam's notes are known by their names, which no new note may repeat", async () => {
  const { notes } = notesFolder({
    "20260101T090000--a__b.org": "",
    "old/20250101T090000==1a--c.md": "",
    "roam/20240101090000-d.org": "",
    "Inbox.org": "",
  });
  expect(await ask(notes, "surveyFolder", {})).toMatchObject({
    md: 1,
    org: 3,
    denote: "",
    inbox: "Inbox.org",
  });
  expect((await ask(notes, "takenStamps", {})).sort()).toEqual([
    "20240101090000",
    "20250101090000",
    "20260101090000",
  ]);
});
