import "../english";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import type { Answers } from "../../../../../lib/features/transfer/import/link";
import { readFiles } from "../../../../../lib/features/transfer/import/read-files";

const fixture = (name: string) =>
  readFileSync(`test/lib/features/transfer/fixtures/${name}`, "utf8");
const read = (content: string | Uint8Array, answers: Answers = {}) =>
  readFiles([new File([content as BlobPart], "export")], answers);
const linksOf = async (content: string | Uint8Array, answers?: Answers) =>
  (await read(content, answers)).links;
const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

const POCKET = fixture("pocket.csv");
const FOOD = { url: "https://food.example/", title: "Food", tags: [], folders: [], unread: false };

describe("each source", () => {
  test.each(
    Object.entries({
      "pocket.csv": [
        { title: "Café près du port", addedAt: 1600000123000, tags: [], unread: false },
        { title: 'The "krill" question', url: "https://sea.example/krill" },
        { title: "Whales, and how they feed", tags: ["sea", "long reads"], unread: true },
      ],
      "raindrop.csv": [
        { title: "Crème brûlée", folders: [], quotes: [] },
        {
          note: "Check before sailing,\ntwice",
          description: "Times of high water.",
          addedAt: 1700000000000,
          tags: ["sea", "charts"],
          folders: ["Sea", "Charts", "Starred"],
          quotes: ["Spring tides follow the moon.", "Neap tides are *small*."],
        },
      ],
      "instapaper.csv": [
        { title: "Bread", folders: ["Recipes"], tags: [] },
        { title: "", folders: [], unread: false },
        { quotes: ["It carries for miles."], tags: ["sea", "sound, low"], unread: true },
      ],
      "chromium.html": [
        { ...FOOD, addedAt: 1600000123000 },
        {
          url: "https://sea.example/map?a=1&b=2",
          title: "Map of the côte <new>",
          folders: ["Sea & shore"],
        },
      ],
      "firefox.html": [
        { ...FOOD, note: "" },
        { title: "Orca", tags: ["sea", "big fish"], note: "Not a fish,\nin fact", folders: [] },
      ],
      "safari.html": [
        { ...FOOD, addedAt: undefined },
        { title: "Ferry", folders: ["Trips"] },
        { title: "Later", folders: [], unread: true },
      ],
      "pocket.html": [FOOD, { addedAt: 1700000000000, tags: ["sea", "long reads"], unread: true }],
    }),
  )("%s", async (name, links) => {
    expect(await read(fixture(name))).toMatchObject({ links, remarks: [] });
  });

  test("a thousand folders side by side are no deeper than one", async () => {
    const folder = (_: unknown, at: number) =>
      `<DT><H3>F${at}</H3><DL><p><DT><A HREF="https://a.example/${at}?a&copy=1">A</A>` +
      "<DD>One<p>Two<DD><blockquote>Quoted</blockquote></DL><p>";
    const links = await linksOf(`<DL><p>${Array.from({ length: 1000 }, folder).join("\n")}</DL>`);
    expect(links[999]).toMatchObject({
      url: "https://a.example/999?a&copy=1",
      folders: ["F999"],
      note: "One\nTwo",
      quotes: ["Quoted"],
    });
  });

  test("Pocket's zip: its parts and highlights join, and other files are passed over", async () => {
    const highlights = [{ url: "https://sea.example/krill", highlights: [{ quote: "Small." }] }];
    const { links, remarks } = await read(
      zip({
        "part_000000.csv": POCKET,
        "part_000001.csv": "url,tags\nhttp://www.sea.example/krill/,shrimp\n",
        "annotations/part_000000.json": JSON.stringify(highlights),
        "__MACOSX/._part_000000.csv": "\0",
        "Passwords.csv": "Title,URL,Username,Password,Notes\nBank,https://bank.example/,me,x,pin\n",
      }),
    );
    expect(links).toHaveLength(3);
    expect(links[1]).toMatchObject({ tags: ["sea", "shrimp"], quotes: ["Small."] });
    expect(remarks).toEqual([expect.stringMatching(/^Passwords.csv: This file holds passwords/)]);
  });
});

describe("other spellings of a table", () => {
  const rows = Papa.parse<string[]>(POCKET.trim()).data;
  test.each(
    Object.entries({
      "a byte-order mark and CRLF": `\ufeff${POCKET.replaceAll("\n", "\r\n")}`,
      "CR line ends": POCKET.replaceAll("\n", "\r"),
      "UTF-16 with tabs": iconv.encode(Papa.unparse(rows, { delimiter: "\t" }), "utf16"),
      semicolons: `sep=;\n${Papa.unparse(rows, { delimiter: ";", quotes: true })}`,
      "a space after each comma": Papa.unparse(rows, { delimiter: ", ", quotes: true }),
      "a title and empty rows": `Saves\nURL,a.org\n\n${POCKET.replace("\n", "\n,,\n \n")}`,
      "another header": POCKET.replace(/.*/, "Title , URL,Time Added,TAGS,Status"),
      "columns in reverse": Papa.unparse(rows.map((row) => row.toReversed())),
      "a space before some quotes": POCKET.replace(",unread", ', "unread" '),
      "a zero byte in a title": POCKET.replace("du port", "du\0port"),
    }),
  )("%s", async (_, content) => expect(await read(content)).toEqual(await read(POCKET)));

  test("two files joined give each link once, and list the repeats", async () => {
    expect(await read(POCKET + POCKET)).toMatchObject({
      ...(await read(POCKET)),
      merged: [{}, {}, {}],
    });
  });

  test("a legacy encoding is asked for, unless the file declares it", async () => {
    const legacy = iconv.encode(POCKET, "cp1252");
    await expect(read(legacy)).rejects.toMatchObject({
      question: "encoding",
      message: expect.stringContaining("Line 3 is not UTF-8"),
    });
    expect(await read(legacy, { encoding: "windows-1252" })).toEqual(await read(POCKET));
    const html = fixture("chromium.html").replace("UTF-8", "KOI8-R").replace("côte", "кит");
    expect((await linksOf(iconv.encode(html, "koi8-r")))[1].title).toBe("Map of the кит <new>");
  });

  test("one stray byte does not garble the lines that are UTF-8", async () => {
    const stray = Buffer.from("Thé,https://tea.example/,1700000001,,\n", "latin1");
    const links = await linksOf(Buffer.concat([Buffer.from(POCKET), stray]), {
      encoding: "windows-1252",
    });
    expect([links[0].title, links[3].title]).toEqual(["Café près du port", "Thé"]);
  });

  test("any text in a note comes back, with any separator", async () => {
    const note = fc.string({ unit: fc.constantFrom(...'ab ,;\t|"\né<🐋') });
    const delimiter = fc.constantFrom(",", ";", "\t", "|");
    const property = fc.asyncProperty(fc.array(note), delimiter, async (notes, mark) => {
      const table = notes.map((text, at) => [text, `https://a.example/${at}`, text]);
      const csv = Papa.unparse([["title", "url", "note"], ...table], { delimiter: mark });
      expect((await linksOf(csv)).map((link) => link.note)).toEqual(notes.map((it) => it.trim()));
    });
    await fc.assert(property, { seed: 8, numRuns: 150 });
  });
});

describe("what cannot be read", () => {
  test("a bad row is reported by its line, and costs no other row", async () => {
    const { links, skipped, remarks } = await read(
      [
        "title,url,time_added,colour",
        '"Two\nlines",https://a.example/1,1700000000,',
        '"Left open,https://a.example/2,1700000000,',
        "Fine,a.example/3,1700000000,",
        '"Also, fine",https://a.example/4,1700000000,',
        'A 5" nail,https://a.example/5,1700000000,',
        "No address,,1700000000,",
        "Words,not an address,1700000000,",
        "Late,https://a.example/6,soon,",
        "One, too, many,https://a.example/7,1700000000,",
        "Cut,https://a.exa",
      ].join("\n"),
    );
    expect(links.map(({ url }) => url.at(-1)).join("")).toBe("1345");
    expect(skipped.map(({ line, cause }) => `${line} ${cause.slice(0, 20)}`)).toEqual([
      "4 A quotation mark is ",
      "8 It has no address.",
      "9 “not an address” is ",
      "10 “soon” is not a date",
      "11 It has 6 fields, and",
      "12 It has 2 fields, and",
    ]);
    expect(remarks).toEqual(["export: These columns are not used: colour."]);
    expect((await read(fixture("chromium.html"))).skipped).toMatchObject([{ line: 15 }]);
  });

  /** The zip's directory states this size for its one member. */
  function stating(size: number) {
    const bytes = Buffer.from(zip({ "a.csv": `url\n${"\n".repeat(100_000)}` }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
    return bytes;
  }

  test.each([
    ["is empty", " \n"],
    ["is a header with a column “url”", "a,b\n1,2"],
    ["is a web page", '<ul><li><a href="https://a.example/">A</a></ul>'],
    ["nested deeper", `<dt><a href="">${"<dl>".repeat(100_000)}`],
    ["5 million lines", zip({ "a.csv": "\n".repeat(5_000_001) })],
    ["is a binary file", Buffer.from([137, 80, 0, 0, 0, 1])],
    ["Export the links as HTML or CSV", '{"roots": {}}'],
    ["Save it as CSV", zip({ "xl/workbook.xml": "" })],
    ["holds no CSV", zip({ "a.png": "" })],
    ["zip is damaged", zip({ "a.csv": POCKET }).subarray(0, 100)],
    ["the size that it states", stating(10)],
  ])("a file is refused: %s", (cause, content) => expect(read(content)).rejects.toThrow(cause));

  test("sizes are refused before anything is read or unpacked", async () => {
    const large = Object.defineProperty(new File([], "large.csv"), "size", { value: 3e8 });
    await expect(readFiles([large], {})).rejects.toThrow("large.csv: One import reads at most 200");
    const bomb = Buffer.from(zipSync({ "a.csv": [new Uint8Array(300_000), { level: 0 }] }));
    bomb.writeUInt32LE(3e8, bomb.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
    await expect(read(bomb)).rejects.toThrow("at most 200 MB");
  });
});
