import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import {
  attachmentLink,
  inLinkStyle,
  relinkAttachments,
} from "../../../../lib/core/notes/attachment-links";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import { renderFile } from "../../../../lib/core/notes/template/render-destination";
import { renderEntry } from "../../../../lib/core/notes/template/render-entry";
import { markdownTag } from "../../../../lib/core/notes/text/tags";
import { NO_APP } from "../../../../lib/core/notes/vault/app";
import { appAddress } from "../../../../lib/core/notes/vault/app-address";
import { dailyFile, dailyOpening } from "../../../../lib/core/notes/vault/daily-note";
import { checkRule } from "../../../../lib/core/routing/check-rule";
import { fileBy } from "../../../../lib/core/routing/note-file";

// Thursday 31 December 2026, 23:30:07, five hours behind UTC.
const AT = { capturedAt: Date.UTC(2027, 0, 1, 4, 30, 7), utcOffset: -300 };
const clip = { ...SAMPLE_CLIP, ...AT, title: "Tides: a (short) guide?", tags: [] };
const vault = (changes = {}) =>
  ({ ...NO_APP, kind: "obsidian", name: "My vault", ...changes }) as const;
const frontMatter = (entry: string) => parse(entry.split("---\n")[1]);

describe("a tag in Markdown", () => {
  test.each([
    ["machine learning", "machine-learning"],
    ["node.js", "node-js"],
    ["c++", "cpp"],
    ["C#", "Csharp"],
    [".net", "dotnet"],
    ["2024", "_2024"],
    ["2024/05", "2024/05"],
    ["to read / later", "to-read/later"],
    ["what's new?", "whats-new"],
    ["海 🐋", "海-🐋"],
  ])("%s is %s in text and in properties", (tag, written) => {
    const tagged = { ...clip, tags: [tag] };
    expect(renderEntry(tagged, "md", "list")).toContain(` #${written} <!--`);
    const loop = "---\ntags:\n{% for tag in tags %}  - {{ tag }}\n{% endfor %}---\n";
    for (const template of ["file", loop]) {
      expect(frontMatter(renderEntry(tagged, "md", template)).tags).toEqual([written]);
    }
  });

  test("is always one that Obsidian takes whole, and then stays as it is", () => {
    const legal = /^(?!\d+$)[^\s\u2000-\u206f\u2e00-\u2e7f'!"#$%&()*+,.:;<=>?@^`{|}~[\]\\]+$/;
    fc.assert(
      fc.property(fc.string({ minLength: 1 }), (tag) => {
        expect(markdownTag(tag)).toMatch(legal);
        expect(markdownTag(markdownTag(tag))).toBe(markdownTag(tag));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

test("a property has the type that the vault gives its name", () => {
  const propertyTypes = {
    author: "multitext",
    published: "date",
    created: "datetime",
    n: "number",
  };
  const dated = { ...clip, author: "A. Writer", published: "2020-02-03T10:00:00+01:00" };
  const entry = renderEntry(dated, "md", "file", { app: vault({ propertyTypes }) });
  expect(entry).toContain(
    'author: ["A. Writer"]\npublished: 2020-02-03\ncreated: 2026-12-31T00:00:00\n',
  );
  const own = (title: string) =>
    frontMatter(
      renderEntry({ ...clip, title }, "md", "---\nN: {{ title }}\n---\n", {
        app: vault({ propertyTypes }),
      }),
    ).N;
  expect([own("12.5"), own("12: a")]).toEqual([12.5, "12: a"]);
});

describe("a daily note", () => {
  test.each([
    ["YYYY-MM-DD", "2026-12-31"],
    ["YYYY/MM-MMMM/YYYY-MM-DD dddd", "2026/12-December/2026-12-31 Thursday"],
    ["MMM Do, YY", "Dec 31st, 26"],
    ["gggg-[W]ww/GGGG-[W]WW-E [Day] DDDD [Q]Q", "2027-W01/2026-W53-4 Day 365 Q4"],
    ["LL", "December 31, 2026"],
  ])("in the format %s is named %s", (name, file) => {
    expect(dailyFile({ folder: "Days/", name, template: "" }, AT, "md")).toBe(`Days/${file}.md`);
  });

  test("starts with its template's dates filled in, and Templater's commands left", () => {
    const template =
      "# {{title}} {{ Time }}\n{{date:dddd}} {{date+1d:YYYY/MM}} [[{{yesterday}}]] {{x}} <% tp.a %>";
    expect(dailyOpening({ folder: "", name: "YYYY/YYYY-MM-DD", template }, AT)).toBe(
      "# 2026-12-31 23:30\nThursday 2027/01 [[2026-12-30]] {{x}} <% tp.a %>",
    );
  });
});

describe("a folder", () => {
  test.each([
    [{ file: "Clippings/" }, "md", "Clippings/Tides a (short) guide.md"],
    [{ file: "Web\\{{ site }}\\" }, "org", "Web/example.org/Tides a (short) guide.org"],
    [{ file: "/" }, "md", "Tides a (short) guide.md"],
    [{ file: "a/", template: "---\nt: {{ title }}\n---\n" }, "org", "a/Tides a (short) guide.md"],
    [{ file: "a/", template: "#+title: {{ title }}\n" }, "md", "a/Tides a (short) guide.org"],
    [{ file: "a/", template: "roam" }, "md", "a/20261231233007-tides_a_short_guide.org"],
    [{ template: "denote" }, "md", "20261231T233007--tides-a-short-guide.org"],
    [{ file: "a/x.md", template: "denote" }, "md", "a/20261231T233007--tides-a-short-guide.org"],
  ] as const)("in the rule %j names its note", (rule, usual, file) => {
    expect(checkRule({ type: "default", ...rule })).toEqual({});
    expect(fileBy(rule, clip, usual)).toBe(file);
  });

  test.each(["../", "/home/", ".git/"])("is not %s", (file) => {
    expect(checkRule({ type: "default", file }).file).toMatch(/leaves|inside .git/);
  });

  test("holds its note, whatever the title", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: "binary" }),
        fc.constantFrom("file", "denote"),
        (title, template) => {
          const file = fileBy({ file: "a/", template }, { ...clip, title, tags: [title] });
          expect(file).toMatch(/^a\/[^./\\:*?"<>|][^/\\:*?"<>|]*\.(md|org)$/);
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});

test("Denote's id is the same second in the name and in the note", () => {
  const tagged = { ...clip, tags: ["sea", "moon"] };
  expect(fileBy({ template: "denote" }, tagged)).toMatch(/^20261231T233007--.*__moon_sea\.org$/);
  expect(renderEntry(tagged, "org", "denote")).toContain(
    "#+date:       [2026-12-31 Thu 23:30]\n#+filetags:   :sea:moon:\n#+identifier: 20261231T233007\n",
  );
  expect(renderFile('{{ time | date: "%H%M%S" }}.org', clip)).toBe("233007.org");
});

describe("a link to an attachment", () => {
  const name = `${"a".repeat(32)}.png`;
  const attachments = { folder: "My files/", besideNote: false };
  const written = `![A | b](../My%20files/${name})`;

  test.each([
    [true, "shortest", `![[${name}|A b]]`],
    [true, "relative", `![[../My files/${name}|A b]]`],
    [true, "absolute", `![[In/My files/${name}|A b]]`],
    [false, "shortest", `![A | b](${name})`],
    [false, "absolute", `![A | b](In/My%20files/${name})`],
    [false, "relative", written],
  ])("is as the vault writes it: wiki %s, %s", (wiki, path, link) => {
    const app = vault({ attachments, links: { wiki, path }, inside: "In/" });
    expect(attachmentLink("Clips/a.md", name, app)).toBe(`../My files/${name}`);
    expect(inLinkStyle(written, "Clips/a.md", app)).toBe(link);
  });

  test("keeps a table's cell whole, and is no image's width", () => {
    const app = vault({ attachments, links: { wiki: true, path: "shortest" } });
    expect(inLinkStyle(`| ![x](./${name}) | ![300](./${name}) |`, "a.md", app)).toBe(
      `| ![[${name}\\|x]] | ![[${name}]] |`,
    );
  });

  test("leads to the same file after a move", () => {
    const text = `![](./media/${name}) [[../My files/${name}]]`;
    expect(relinkAttachments(text, "Web clips/a.md", "b.md")).toBe(
      `![](./Web%20clips/media/${name}) [[./My files/${name}]]`,
    );
  });
});

test("a note opens in its own app", () => {
  expect(appAddress(vault({ inside: "In/" }), "R&D/a #1.md")).toBe(
    "obsidian://open?vault=My%20vault&file=In%2FR%26D%2Fa%20%231.md",
  );
  expect(appAddress(vault({ kind: "logseq" }), "pages/a.org")).toBe(
    "logseq://graph/My%20vault?file=pages%2Fa.org",
  );
  expect([appAddress(vault(), "a.org"), appAddress(NO_APP, "a.md")]).toEqual([
    undefined,
    undefined,
  ]);
});
