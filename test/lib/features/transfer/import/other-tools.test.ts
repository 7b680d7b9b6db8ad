import "../english";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readFiles } from "../../../../../lib/features/transfer/import/read-files";

const fixture = (name: string) =>
  readFileSync(`test/lib/features/transfer/fixtures/${name}`, "utf8");
const read = (...contents: string[]) =>
  readFiles(
    contents.map((content) => new File([content], "export")),
    {},
  );

const A = "https://example.org/a";
const POOLS = { url: A, title: "Tide pools", tags: ["sea", "rock"] };
const WALLABAG = {
  ...{ ...POOLS, is_archived: 0, is_starred: 1, created_at: "2024-01-01T10:00:00+0000" },
  annotations: [{ quote: "Cold", text: "Why?" }, { quote: "Salt" }, { quote: "", text: "Reread" }],
};
const POST = {
  ...{ href: A, description: "Tide pools", time: "2016-10-31T15:57:56Z", toread: "yes" },
  extended: "Good.<blockquote>Cold water</blockquote>",
};
const FROM_POST = {
  ...{ ...POOLS, addedAt: Date.parse(POST.time), unread: true },
  ...{ note: "Good.", quotes: ["Cold water"] },
};
const HIGHLIGHTS = `Highlight,Book Title,Book Author,Amazon Book ID,Note,Color,Tags,Location Type,Location,Highlighted at,Document tags
Cold,Tide Pools,Ada Lee,,Why?,yellow,"salt,rock",order,1,2024-06-01 10:00:00+00:00,
Deep,Whales,,B000000001,,,,location,40,2024-06-02 10:00:00+00:00,sea
Wide,An essay,,,,,,order,1,2024-06-03 10:00:00+00:00,
`;

test.each<[string, string, object[]]>([
  [
    "Readwise Reader",
    fixture("readwise.csv").replace("'rock'", `'rock', ""it's, wet""`),
    [{ tags: ["sea", "rock", "it's, wet"], addedAt: 1709546400123, unread: true }],
  ],
  [
    "Matter",
    fixture("matter.csv"),
    [{ ...POOLS, author: "A", addedAt: +new Date(2024, 2, 4, 10), unread: true }],
  ],
  [
    "wallabag's CSV, whose day is first",
    fixture("wallabag.csv")
      .replace("24/03", "04/03")
      .replace("<p>x", String.raw`<p>a \" b`),
    [{ ...POOLS, addedAt: +new Date(2024, 2, 4, 10) }],
  ],
  [
    "wallabag's JSON",
    JSON.stringify([WALLABAG]),
    [
      {
        ...{ ...POOLS, addedAt: 1704103200000, unread: true, folders: ["Starred"] },
        ...{ note: "Reread", quotes: ["Cold", "Salt"], comments: [["Cold", "Why?"]] },
      },
    ],
  ],
  [
    "linkding",
    fixture("linkding.html"),
    [{ note: "About pools\n\nMy own remark", tags: ["sea"], unread: true }],
  ],
  [
    "Pinboard's HTML",
    fixture("pinboard.html"),
    [
      { url: `${A}?x=1&region=eu&copy=2&times=3`, note: "", quotes: ["Cold water"] },
      { quotes: [] },
    ],
  ],
  ["Pinboard's JSON", JSON.stringify([{ ...POST, tags: "sea rock" }]), [FROM_POST]],
  [
    "Pinboard's XML",
    `<?xml version="1.0"?>\n<posts user="a"><post tag="sea rock" ${Object.entries(POST)
      .map(([name, value]) => `${name}="${value.replaceAll("<", "&lt;")}"`)
      .join(" ")} /></posts>`,
    [FROM_POST],
  ],
  [
    "OneTab",
    `${fixture("onetab.txt")}\nhttps://example.org/c | Link\nhttps://example.org/d | \n`,
    [
      { url: A, title: "Tide pools" },
      { title: "Limpets | Shore" },
      { title: "Link" },
      { title: "" },
    ],
  ],
])("%s comes in whole", async (_, content, links) => {
  expect(await read(content)).toMatchObject({ links, skipped: [], merged: [] });
});

test("Readwise's highlights join the page of their title, and none is lost without one", async () => {
  expect(await read(HIGHLIGHTS, fixture("readwise.csv"))).toMatchObject({
    links: [
      { url: A, tags: ["sea", "rock", "salt"], quotes: ["Cold"], comments: [["Cold", "Why?"]] },
      { url: "https://www.amazon.com/dp/B000000001", title: "Whales", tags: ["sea"] },
      { url: "urn:title:An-essay", quotes: ["Wide"] },
    ],
    merged: [],
    remarks: expect.arrayContaining([expect.stringContaining("no address: 1.")]),
  });
});

test("a bookmark to another place in a page is listed, and stays in the page's note", async () => {
  const { links, merged } = await read(fixture("places.html"));
  expect(links.map(({ title }) => title)).toEqual(["Install", "Inbox", "Bills", "Budget", "Rota"]);
  expect(links[0]!.note).toBe("FAQ https://example.org/manual#faq");
  expect(merged).toEqual([{ file: "export", line: 6, name: "FAQ", into: "Install" }]);
});

test("a bad entry or line is listed by its place, and costs no other", async () => {
  const json = await read(JSON.stringify([WALLABAG, null, { url: "no address" }]));
  expect(json).toMatchObject({
    links: [POOLS],
    skipped: [{ line: 2, isEntry: true }, { line: 3 }],
  });
  const list = await read(`My tabs\n${fixture("onetab.txt")}`);
  expect(list).toMatchObject({ links: [{}, {}], skipped: [{ line: 1 }] });
});
