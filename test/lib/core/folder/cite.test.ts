import fs from "node:fs";
import { expect, test } from "vitest";
import { ask, attach, findAddress, notesFolder } from "./hosts";

const WORK = {
  type: "article" as const,
  title: "Lunge Feeding in Rorqual Whales",
  url: "https://journal.example/a/1",
  authors: ["Jürgen Müller", "van Beneden, Ada"],
  year: "2019",
  journal: "Whales & Seals",
  pages: "101-102",
  doi: "10.5555/lunge_1",
  key: "muller2019lunge",
};
const ENTRY = String.raw`@article{muller2019lunge,
  author = {M{\" u}ller, J{\" u}rgen and van Beneden, Ada},
  title = {Lunge Feeding in Rorqual Whales},
  journal = {Whales \& Seals},
  year = {2019},
  pages = {101--102},
  doi = {10.5555/lunge_1},
  url = {https://journal.example/a/1},
}
`;
const OWN = '% Mail: me@example.org\n@string{j = "Ökologie"}\n@book{a, title = j # " I"}';

function bibliography(content?: string | Buffer) {
  const folder = notesFolder();
  if (content !== undefined) folder.write("refs.bib", content);
  const cite = (work = {}, writes = true, file = "refs.bib") =>
    ask(folder.notes, "cite", { file, work: { ...WORK, ...work }, writes });
  return { ...folder, cite, bytes: () => fs.readFileSync(folder.path("refs.bib")) };
}

test("a missing file is made, gets each work once, and goes again with its only entry", async () => {
  const { notes, cite, read, list } = bibliography();
  expect(await cite({}, false)).toEqual({ key: WORK.key });
  expect(list()).toEqual([]);
  const { receipt } = await cite();
  expect(await cite()).toEqual({ key: WORK.key });
  expect(read("refs.bib")).toBe(ENTRY);
  expect(await ask(notes, "uncite", { file: "refs.bib", ...receipt! })).toBe(true);
  expect(list()).toEqual([]);
});

test.each<[string, (text: string) => Buffer]>([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["CR line ends", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
])("a file in %s keeps every byte, and Undo restores it", async (_, encode) => {
  const { notes, cite, bytes } = bibliography(encode(OWN));
  const { receipt } = await cite();
  await cite();
  expect(bytes()).toEqual(encode(`${OWN}\n\n${ENTRY}`));
  await ask(notes, "uncite", { file: "refs.bib", ...receipt! });
  expect(bytes()).toEqual(encode(OWN));
});

test("an entry that the user has changed stays", async () => {
  const { notes, cite, read, write } = bibliography();
  const { receipt } = await cite();
  write("refs.bib", ENTRY.replace("Lunge", "{Lunge}"));
  expect(await ask(notes, "uncite", { file: "refs.bib", ...receipt! })).toBe(false);
  expect(read("refs.bib")).toContain("{Lunge}");
});

test.each([
  ["a.md", "must end in .bib"],
  ["../a.bib", "leaves the notes folder"],
  [".obsidian/a.bib", "settings"],
  [".config/a.bib", "is hidden"],
  [".git/a.bib", ".git"],
])("%s is not written", async (file, cause) => {
  const { cite, list } = bibliography();
  await expect(cite({}, true, file)).rejects.toThrow(cause);
  expect(list()).toEqual([]);
});

test("a PDF is attached, under a name from its bytes", async () => {
  expect(await attach(notesFolder().notes, btoa("%PDF-1.7\n"))).toMatch(/^[\da-f]{32}\.pdf$/);
});

test("a note is found by the DOI, arXiv id and PDF in its properties, and not in its text", async () => {
  const { notes } = notesFolder({
    "a.md":
      '---\ndoi: "10.5555/Lunge_1"\npdf: https://cdn.example/1.pdf\n---\ndoi: 10.5555/cited\n',
    "b.org": ":PROPERTIES:\r\n:ARXIV:    1706.03762v5\n:END:\n#+title: B\n",
  });
  const fileOf = async (url: string) => (await findAddress(notes, url))?.file;
  expect(await fileOf("https://doi.org/10.5555/lunge_1")).toBe("a.md");
  expect(await fileOf("https://cdn.example/1.pdf")).toBe("a.md");
  expect(await fileOf("https://arxiv.org/abs/1706.03762")).toBe("b.org");
  expect(await fileOf("https://doi.org/10.5555/cited")).toBeUndefined();
});
