import iconv from "iconv-lite";
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { notesFolder } from "../files/notes-folder";
import { jsonLines, runBaleen } from "../run-baleen";

function searcher(files: Record<string, string | Buffer>) {
  const { outside, notes } = notesFolder(files);
  const search = (...args: string[]) =>
    runBaleen(outside, ["search", "--notes", notes.folder, ...args]);
  return { search, outside, folder: notes.folder };
}

test("prints file:line: lines or JSON, the best match first", async () => {
  const { search, folder } = searcher({
    "wiki/emacs.org": "* Keys\nOne way to define a key.\n** TODO Define key :ivy:\n",
    "Loose.md": "Define this key before any heading.\n",
    ".git/skipped.md": "# define key\n",
  });
  expect(await search("define", "key")).toEqual({
    status: 0,
    stdout: "wiki/emacs.org:3: TODO Define key\nLoose.md:1: Loose\nwiki/emacs.org:1: Keys\n",
    stderr: "",
  });
  expect(jsonLines((await search("--json", "define key ! ivy before")).stdout)).toMatchObject([
    { file: "wiki/emacs.org", line: 1, title: "Keys", excerpt: "One way to define a key." },
  ]);
  const flags = ["--mode", "any", "--sort", "title", "--limit", "1", "--absolute"];
  expect((await search(...flags, "key define")).stdout).toBe(
    `${join(folder, "wiki/emacs.org")}:3: TODO Define key\n`,
  );
  expect(await search("nothing")).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("reads every encoding, and names what it guesses or cannot read", async () => {
  const text = "* One\n* Café “noir”\n";
  const { search } = searcher({
    "a.org": iconv.encode(text.replaceAll("\n", "\r\n"), "utf-16be", { addBOM: true }),
    "b.org": `\ufeff${text.normalize("NFD").replaceAll("\n", "\r")}`,
    "c.org": iconv.encode(text, "windows-1252"),
    "d.org": Buffer.concat([Buffer.from(text), Buffer.from([0xff])]),
    "e.org": iconv.encode(text, "utf-32le", { addBOM: true }),
    "f.org": "-----BEGIN PGP MESSAGE-----\n",
  });
  const { status, stdout, stderr } = await search('cafe "noir"');
  expect(stdout.normalize()).toBe(
    [..."abcde"].map((name) => `${name}.org:2: Café “noir”\n`).join(""),
  );
  expect(stderr).toMatch(/^.* c.org .* Windows-1252.\n.* d.org .*\n.* f.org is not searched.*\n$/);
  expect(status).toBe(0);
});

test("a wrong call exits with 2, and creates nothing", async () => {
  const { search, outside } = searcher({});
  expect(await search("since:soon")).toMatchObject({ status: 2, stdout: "" });
  expect(await search("--limit", "few", "a")).toMatchObject({ status: 2, stdout: "" });
  const missing = await runBaleen(outside, ["search", "--notes", "missing", "a"]);
  expect([missing.status, missing.stderr]).toEqual([2, expect.stringContaining("not a folder")]);
});

test("every mode finds a note by its name and its properties, and gives it no second row", async () => {
  const { search } = searcher({
    "Catamaran.md": "---\ntags: [boat]\nmaker: Gull Yard\n---\n",
    "Harbour.md": "## Visits\n\nTwice in May.\n",
    "Kelp.md": "# Kelp forests\n",
  });
  for (const mode of ["ordered", "words"]) {
    const found = async (query: string) => (await search("--mode", mode, query)).stdout;
    expect(await Promise.all(["Catamaran", "tag:boat", "Gull Yard"].map(found))).toEqual(
      Array(3).fill("Catamaran.md:1: Catamaran\n"),
    );
    expect(await Promise.all(["Harbour", "kelp"].map(found))).toEqual([
      "Harbour.md:1: Harbour\n",
      "Kelp.md:1: Kelp forests\n",
    ]);
  }
});

describe("--mode words", () => {
  const FILES = {
    "Coffee.md": "Beans.\n\n## Brewing\n\nGrind, then brew.\n",
    "Tea.md": "I brew tea, and never coffee.\n",
    "blob.md": Buffer.from([0, 0, 0]),
  };
  const BOTH = "Coffee.md:3: Coffee\nTea.md:1: Tea\n";
  const filesOf = (home: string) =>
    fs
      .readdirSync(home, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /search/.test(entry.parentPath))
      .map((entry) => join(entry.parentPath, entry.name));

  test("gives each note once, with the line of its match, and names what it cannot read", async () => {
    const { search, folder } = searcher(FILES);
    fs.writeFileSync(join(folder, "huge.md"), "");
    fs.truncateSync(join(folder, "huge.md"), 300 * 1024 * 1024);
    const { stdout, stderr } = await search("--mode", "words", "--json", "brew", "cofee", "-tea");
    expect(jsonLines(stdout)).toEqual([
      {
        ...{ file: "Coffee.md", line: 3, title: "Coffee", heading: "Brewing", url: "" },
        ...{ tags: [], keyword: "", excerpt: "Beans. Brewing Grind, then brew." },
      },
    ]);
    expect(stderr).toMatch(/^.* blob.md .* binary.*\n.* huge.md .* larger than 256 MB.\n$/);
    expect(await search("--mode", "words", "--jsno", "a")).toMatchObject({ status: 2 });
    expect(await search("a", "-tea")).toMatchObject({ status: 2 });
  });

  test("processes share the index, and build it anew when any of it is damaged", async () => {
    const { search, outside } = searcher(FILES);
    const found = async () => (await search("--mode", "words", "coffee brew")).stdout;
    expect(await Promise.all([found(), found(), found()])).toEqual([BOTH, BOTH, BOTH]);
    const damages = [
      (bytes: Buffer) => bytes.subarray(0, -9),
      (bytes: Buffer) => Buffer.from(bytes.toString("latin1").replace("Grind", "Gxxxd"), "latin1"),
      (bytes: Buffer) => bytes.fill(7),
    ];
    for (const damage of damages) {
      expect(filesOf(outside)).toHaveLength(2);
      for (const path of filesOf(outside)) fs.writeFileSync(path, damage(fs.readFileSync(path)));
      expect(await found()).toBe(BOTH);
    }
  });

  test("answers where no index can be stored", async () => {
    const { outside, folder } = searcher(FILES);
    const call = ["search", "--notes", folder, "--mode", "words", "coffee brew"];
    fs.mkdirSync(join(outside, "home"));
    fs.writeFileSync(join(outside, "home", "search"), "");
    const { stdout } = await runBaleen(outside, call, { BALEEN_HOME: join(outside, "home") });
    expect(stdout).toBe(BOTH);
  });
});
