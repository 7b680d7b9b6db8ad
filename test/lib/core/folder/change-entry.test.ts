import { describe, expect, test } from "vitest";
import { FORMATS } from "../../../../lib/core/notes/format";
import { ownsFile, PRESET_NAMES } from "../../../../lib/core/notes/template/presets";
import {
  cuttingOf,
  insertEntry,
  noteTags,
  notesFolder,
  putBack,
  readNotes,
  removeEntry,
  request,
  retag,
} from "./hosts";

const OWN = { md: "# Mine #sea\r\n\r\n## Z 😀\r\n", org: "* Mine :sea:\r\n* Z 😀\r\n" };
const CASES = FORMATS.flatMap((format) => PRESET_NAMES.map((preset) => [format, preset] as const));

describe.each(CASES)("an entry in %s as a %s", (format, preset) => {
  const file = `a.${format}`;
  async function filed(tags: string[]) {
    const folder = notesFolder(ownsFile(preset, format) ? {} : { [file]: OWN[format] });
    const fields = { id: "5b0e6c1e-6f0b-4a53-9d7e-0c2f6f1f8a11", title: "On #sea", note: "Kelp" };
    const asked = request(file, "Mine", { ...fields, tags }, preset);
    const { receipt } = await insertEntry(folder.notes, asked);
    return { ...folder, entry: { id: asked.id, file, receipt } };
  }

  test.each([
    [["sea", "old"], { add: ["deep sea", "c++"], remove: ["sea"] }, ["old", "deep sea", "c++"]],
    [["sea"], { add: [], remove: ["sea"] }, []],
    [[], { add: ["new"], remove: [] }, ["new"]],
  ])("with %j is retagged to what a capture would have been", async (before, change, after) => {
    const { notes, read, entry } = await filed(before);
    const done = await retag(notes, { ...entry, change });
    // Denote lines its keywords up, and has the one for tags even with none.
    const plain = (text: string) =>
      preset === "denote" ? text.replace(/^#\+filetags:\s*\n|(?<=^#\+filetags: ) +/m, "") : text;
    expect(plain(read(file))).toBe(plain((await filed(after)).read(file)));
    expect(await removeEntry(notes, { ...entry, ...done, force: false })).toBe("removed");
  });

  test("keeps the user's edits through a tag, a deletion and its undo", async () => {
    const { notes, read, edit, entry } = await filed(["sea"]);
    edit(file, "Kelp", "Kelp, and my own words");
    const done = await retag(notes, { ...entry, change: { add: ["new"], remove: [] } });
    const edited = read(file);
    expect(edited).toMatch(/new[^]*my own words/);
    expect(await removeEntry(notes, { ...entry, ...done, force: false })).toBe("edited");

    const cutting = (await cuttingOf(notes, entry))!;
    await removeEntry(notes, { ...entry, force: true });
    for (let times = 0; times < 2; times++)
      await putBack(notes, { ...entry, heading: "Mine", cutting });
    expect(read(file)).toBe(edited);
  });

  test("is sent without its text while the store has the same", async () => {
    const { notes, edit, entry } = await filed(["sea"]);
    const sent = async () => {
      const [note] = await readNotes(notes, [file], [entry.receipt!.entry]);
      return note!.entries.find(({ id }) => id === entry.id)!;
    };
    expect((await sent()).body).toBeUndefined();
    edit(file, "Kelp", "Krill");
    expect((await sent()).body).toContain("Krill");
  });
});

test("an entry goes back under its heading when its surroundings have changed", async () => {
  const { notes, read, write } = notesFolder({ "a.org": "* A\n* B\n" });
  const asked = request("a.org", "A");
  const entry = { ...asked, ...(await insertEntry(notes, asked)) };
  const cutting = (await cuttingOf(notes, entry))!;
  await removeEntry(notes, { ...entry, force: false });
  write("a.org", "* New\n* A\nMy text\n* B\n");
  await putBack(notes, { ...entry, cutting });
  expect(read("a.org")).toBe(`* New\n* A\nMy text\n${cutting.entry}* B\n`);
});

test("the notes' tags come by their use, and no request reads outside the folder", async () => {
  const { notes, write } = notesFolder({ "a.org": "* A :one:two:\n", "b.md": "# B\n#two\n" });
  write("../secret.md", "# Secret\n");
  expect(await noteTags(notes)).toEqual(["two", "one"]);
  expect(await readNotes(notes, ["../secret.md"], [])).toMatchObject([{ entries: [] }]);
});
