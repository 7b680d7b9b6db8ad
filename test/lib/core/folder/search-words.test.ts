import fc from "fast-check";
import fs from "node:fs";
import { expect, test } from "vitest";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import { renderEntry } from "../../../../lib/core/notes/template/render-entry";
import { ask } from "./hosts";
import { searchable } from "./search-in-folder";

const VAULT = {
  "Kitchen/Brewing coffee.md": "Grind finely. The water must not boil.\n",
  "Kitchen/Tea.md": "A note on the kettle.\n\n## Later\n\nI brewed no coffee that day. #drink\n",
  "Kitchen/Café crème.md":
    "---\naliases: [Milchkaffee]\nmaker: Gull Yard\ntags: [drink/hot]\n---\n",
  "Sea.org":
    "#+title: The deep sea\n* Whales :travel:\nThe sea is [[https://a.example/krill][deep]] blue.\n",
  "Catalogue.md": "Lists of C++ books.\n",
  "Pets.md": "Our cat is happy, hoping for possibilities.\n",
  "東京.md": "昨日は東京タワーに行きました。我喜欢喝咖啡。\n",
  "Книги.md": "Я читаю интересные книги.\n",
};

test("finds words in any order, case and form, and forgives a typo", async () => {
  const { titles } = searchable(VAULT);
  const both = ["Brewing coffee", "Tea"];
  const expected: [string, string[]][] = [
    ["coffee brew", both],
    ["BREWS Coffee", both],
    ["coffee bre", both],
    ["cof bre", both],
    ["cofee brew ", both],
    ["coffee berwing ", both],
    ["cafe creme", ["Café crème"]],
    ["happiness hope possible ", ["Pets"]],
    ["cat", ["Pets", "Catalogue"]],
    ["cat ", ["Pets"]],
    ["c++", ["Catalogue"]],
    ["p", ["Pets"]],
    ["книга интересная", ["Книги"]],
    ["東京タワー", ["東京"]],
    ["咖啡", ["東京"]],
    ["啡", ["東京"]],
    ["京都", []],
    ["kettle coffee", ["Tea", "~Brewing coffee"]],
    ["why must the water for tea never really boil?", ["~Brewing coffee", "~Tea"]],
    ["???", []],
  ];
  for (const [query, found] of expected)
    expect([query, await titles(query)]).toEqual([query, found]);
});

test("searches names, aliases, properties, headings, addresses and tags", async () => {
  const { titles, find } = searchable(VAULT);
  expect(await titles("milchkaffee")).toEqual(["Café crème"]);
  expect((await find("gull yard")).hits).toMatchObject([{ excerpt: "maker: Gull Yard" }]);
  expect(await titles("whale")).toEqual(["The deep sea"]);
  expect(await titles("a.example/krill")).toEqual(["The deep sea"]);
  expect(await titles("travel")).toEqual(["The deep sea"]);
  expect(await titles("gull", { mode: "ordered" })).toEqual(["Café crème"]);
});

test("a Logseq page's properties are found, and are not its text", async () => {
  const { find } = searchable({ "Otters.md": "habitat:: kelp beds\n\n- They eat urchins\n" });
  expect((await find("otter")).hits).toMatchObject([{ excerpt: "They eat urchins" }]);
  expect((await find("kelp")).hits).toMatchObject([{ excerpt: "habitat: kelp beds" }]);
});

test("takes phrases, exclusions, tags and filters", async () => {
  const { titles, find } = searchable(VAULT);
  expect(await titles('"is deep blue"')).toEqual(["The deep sea"]);
  expect(await titles("“no coffee”")).toEqual(["Tea"]);
  expect(await titles('"coffee no"')).toEqual([]);
  expect((await titles('what kettle did I call "very old"?'))[0]).toBe("~Tea");
  expect(await titles('"喜欢喝"')).toEqual(["東京"]);
  expect(await titles("coffee -kettles")).toEqual(["Brewing coffee"]);
  expect(await titles("coffee ! kettle")).toEqual(["Brewing coffee"]);
  expect(await titles('coffee -"brewing coffee"')).toEqual(["Tea"]);
  expect(await titles("#drink")).toEqual(["Café crème", "Tea"]);
  expect(await titles("#travel")).toEqual(await titles("tag:travel"));
  expect(await titles("coffee -#drink")).toEqual(["Brewing coffee"]);
  expect(await titles('file:"brewing c" site:')).toEqual(["Brewing coffee"]);
  expect(
    await titles("", { folder: "Kitchen", except: ["Kitchen/Tea.md"], sort: "title" }),
  ).toEqual(["Brewing coffee", "Café crème"]);
  expect(await titles("coffee", { within: [{ text: "ket+le", mode: "any" }] })).toEqual(["Tea"]);
  expect((await find("since:soon")).problems).toEqual([expect.stringContaining("needs a date")]);
  expect((await find("ketle")).corrections).toEqual([["ketle", "kettle"]]);
});

test("a snippet shows the match, and says where it is, also deep in a long note", async () => {
  const filler = (n: number) =>
    `## Day ${n}\n\n${"Nothing but rain and a lone gull. ".repeat(30)}\n\n`;
  const days = Array.from({ length: 200 }, (_, n) => filler(n));
  days[150] = "## Found\n\nAt last ==two [[Whale|narwhals]]== and a gull.\n\n";
  const { find } = searchable({ "Log.md": days.join("") });
  const { hits, marks } = await find("gull narwhal");
  expect(hits).toMatchObject([{ section: { heading: "Found", line: 601 } }]);
  expect((await find("found")).hits[0]!.excerpt).toMatch(/^…Found At last/);
  const byPattern = await find("narw.al", { mode: "ordered" });
  expect(byPattern.hits).toMatchObject([{ section: { heading: "Found" } }]);
  const { excerpt } = hits[0]!;
  expect(excerpt).toContain("At last two narwhals and a gull.");
  expect(marks(excerpt, false).map(([from, to]) => excerpt.slice(from, to))).toContain("narwhals");
});

test("a very long note has all the words only if they are near, and is listed either way", async () => {
  const gap = "rain ".repeat(4000);
  const { titles } = searchable({
    "Far.md": `otter ${gap} ferry`,
    "Near.md": `otter ${gap} ferry and otter`,
    "Otter.md": `${gap} ferry`,
    "Some.md": "ferry ferry ferry",
  });
  const found = await titles("otter ferry");
  expect([found.slice(0, 2).sort(), found.slice(2).sort()]).toEqual([
    ["Near", "Otter"],
    ["~Far", "~Some"],
  ]);
});

test("a note is one result, a capture and a task are their own, and templates are none", async () => {
  const clip = renderEntry({ ...SAMPLE_CLIP, body: "Plates. ".repeat(80) }, "md", "heading");
  const { find, titles } = searchable({
    ".obsidian/templates.json": '{"folder": "Templates"}',
    "Templates/Daily.md": "Plates\n",
    "inbox.md": clip,
    "Own.md": "# Mine\n\n## One\n\nPlates\n\n## Two\n\nPlates\n- [ ] wash plates\n",
    "links.org": "* [[https://b.example/][Plates of Delft]]\n** Notes\nBlue.\n",
    "Quotes.md":
      "---\nsource: https://c.example/\nimage: https://c.example/a.png\n---\n> Plates move.\n",
  });
  const { hits } = await find("plates", { sort: "title" });
  expect(hits.map(({ entry }) => [entry.title, entry.kind])).toEqual([
    ["How whales feed", "article"],
    ["Mine", "note"],
    ["Plates of Delft", "link"],
    ["Quotes", "highlights"],
  ]);
  expect(hits[0]!.entry).toMatchObject({ id: SAMPLE_CLIP.id, words: 80 });
  expect(hits[3]!.entry.picture).toBe("https://c.example/a.png");
  expect(await titles("blue")).toEqual(["Plates of Delft"]);
  expect(await titles("is:todo")).toEqual(["wash plates"]);
  expect(await titles("inbox")).toEqual(["inbox"]);
  expect(await titles("")).toHaveLength(4);
});

test("follows edits, renames and deletions, and keeps its segments few", async () => {
  const { titles, write, parts, path, problems, notes } = searchable(VAULT);
  for (let n = 0; n < 15; n++) {
    write(`${n % 10}.md`, `Otter number${n}${"!".repeat(n)}\n`);
    expect(await titles(`number${n} `)).toEqual([`${n % 10}`]);
  }
  expect(await titles("otter")).toHaveLength(10);
  expect((await parts()).length).toBeLessThan(8);
  fs.renameSync(path("Pets.md"), path("Animals.md"));
  fs.rmSync(path("Catalogue.md"));
  write("blob.md", Buffer.from([0, 1, 2]));
  expect(await titles("cat")).toEqual(["Animals"]);
  expect(await problems()).toEqual([expect.stringMatching(/^blob.md is not searched: .*binary/)]);
  expect(await ask(notes, "readNote", { file: "Animals.md" })).toBe(VAULT["Pets.md"]);
  await expect(ask(notes, "readNote", { file: "../x.md" })).rejects.toThrow("no longer in");
});

test("any query is answered", async () => {
  const { find } = searchable(VAULT);
  const pieces = [
    ...'"-#! “(*\\+.',
    "c++",
    "tag:",
    "is:",
    "coffee",
    "東",
    "\ud800",
    "🐋",
    "\0",
    "ß",
    "𠮷",
  ];
  const query = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(""));
  await fc.assert(
    fc.asyncProperty(query, async (text) => {
      const { hits, count } = await find(text);
      expect(hits).toHaveLength(count);
    }),
    { seed: 19, numRuns: 100 },
  );
  await expect(find("a".repeat(10_001))).rejects.toThrow("at most 10000 characters");
});

test("gives the notes most like a page with their passages, and suggests from them", async () => {
  const { notes, parts } = searchable({
    ...VAULT,
    "Garden/Tomatoes.md": "#garden\n\nIt rained. Tomato seedlings want compost and sun.\n",
    "Garden/Beans.md": "#garden\n\nSow beans in compost, and stake the seedlings.\n",
    "Clips/Same.md": "---\nsource: https://a.org/grow\n---\nSeedlings of tomatoes in compost.\n",
  });
  await parts();
  const page = {
    title: "Growing tomatoes",
    url: "https://a.org/grow",
    text: "Pot the seedlings in compost.",
  };
  const related = await ask(notes, "related", page);
  expect(related).toMatchObject({
    notes: [{ key: "Garden/Tomatoes.md" }, { title: "Beans" }],
    tags: ["garden"],
    destination: { file: "Garden/", heading: "" },
  });
  expect(related.notes[0]!.passage.text).toContain("Tomato seedlings want compost");
  expect(await ask(notes, "related", { title: "", url: "", text: "the" })).toEqual({
    notes: [],
    tags: [],
  });
});
