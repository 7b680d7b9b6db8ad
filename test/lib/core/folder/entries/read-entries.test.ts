import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readNoteEntries } from "../../../../../lib/core/folder/entries/read-entries";
import { SAMPLE_CLIP } from "../../../../../lib/core/notes/clip";
import { FORMATS } from "../../../../../lib/core/notes/format";
import { PRESET_NAMES } from "../../../../../lib/core/notes/template/presets";
import { renderEntry } from "../../../../../lib/core/notes/template/render-entry";

const readEntries = (...given: Parameters<typeof readNoteEntries>) =>
  readNoteEntries(...given).entries;

const at = (...parts: [number, number, number, number?, number?]) =>
  new Date(parts[0], parts[1] - 1, parts[2], parts[3] ?? 0, parts[4] ?? 0).getTime();

test("Org: keywords of the file's own, tags that pass down, dates and addresses", () => {
  const text = `#+title: Wiki
#+filetags: :mine:
#+TODO: READ(r) | SKIPPED
* Links :web:
** READ [#A] [[https://www.a.example/x_(y)][A *bold* page]] :sea:
:PROPERTIES:
:CREATED: [2012-03-04 Sun 10:30]
:END:
** SKIPPED Two
https://b.example/1, https://c.example/2.
#+begin_src org
- [ ] no task
#+end_src
- [ ] a task
`;
  expect(readEntries("wiki.org", text, "org", false)).toMatchObject([
    { title: "Wiki", line: 1, onlyFor: "words" },
    { title: "Links", line: 4, tags: ["web"], inherited: ["mine"] },
    {
      ...{ title: "A bold page", line: 5, keyword: "READ", done: false, heading: "Links" },
      ...{ url: "https://www.a.example/x_(y)", sites: ["a.example"], date: at(2012, 3, 4, 10, 30) },
      ...{ tags: ["sea"], inherited: ["mine", "web"] },
    },
    { title: "Two", done: true, url: "", sites: ["b.example", "c.example"] },
    { title: "a task", line: 14, keyword: "TODO", onlyFor: "todo" },
  ]);
});

test("Markdown: front matter, text before a heading, code, and journal lines", () => {
  const text = `---
tags:
  - one
  - "two words"
date: 2020-05-06
---
Intro with #inline, \`#code\`, issue #12 and #ff00aa.

Setext
------
\`\`\`
# not a heading
\`\`\`
### 2010-01-10
- **09:00** - Rain
- **18:15** - TODO buy nets
  the fine kind
- **19:00** - DONE mend the boat
`.replaceAll("\n", "\r\n");
  expect(readEntries("a/Harbour.md", text, "md", false)).toMatchObject([
    { title: "Harbour", line: 1, tags: ["one", "two words", "inline"], date: at(2020, 5, 6) },
    { title: "Setext", line: 9, inherited: ["one", "two words"] },
    { title: "2010-01-10", line: 14, date: at(2010, 1, 10) },
    { title: "buy nets", line: 16, keyword: "TODO", date: at(2010, 1, 10, 18, 15) },
  ]);
});

test("the user's task below a clip is an entry, and the page's own heading is none", () => {
  const clip = renderEntry({ ...SAMPLE_CLIP, body: "## TODO theirs" }, "org", "heading");
  const entries = readEntries("a.org", `${clip}** TODO mine\n`, "org", true);
  expect(entries.map(({ title }) => title)).toEqual([SAMPLE_CLIP.title, "mine"]);
});

describe.each(FORMATS)("what Baleen writes in %s", (format) => {
  const body = "Plates.\n\n## Lunging\n\nSee [this](https://other.example/).\n\n- [ ] not mine";
  const url = "https://example.org/Whale_(animal)";
  const clip = { ...SAMPLE_CLIP, title: "How [whales] *feed*", url, body, todo: "TODO" };

  test.each(PRESET_NAMES)("as a %s reads back as one entry", (preset) => {
    const keyword = preset === "roam" ? "" : "TODO";
    const text = renderEntry(clip, format, preset);
    const entries = readEntries(`a.${format}`, text, format, true);
    expect(entries).toMatchObject([
      { id: clip.id, url: clip.url, tags: ["sea"], keyword, sites: ["example.org"] },
    ]);
    expect(entries[0]!.title.replace(/^09:14 /, "")).toBe(clip.title);
    expect(entries[0]!.body).toContain("Lunging");
    expect(entries[0]!.body).not.toContain(clip.id);
  });

  test("has a section for each heading, of the article's site and date", () => {
    const text = renderEntry(clip, format, "heading");
    expect(readEntries(`a.${format}`, text, format, false)[1]).toMatchObject({
      ...{ title: "Lunging", onlyFor: "words", inherited: ["sea"], sites: ["example.org"] },
      date: at(2026, 12, 21, 9, 14),
    });
  });

  test("any mix of lines gives entries in order, each on a line that exists", () => {
    const pieces = [
      ...["# a", "## b", "* a", "** TODO", "- [ ] c", "  - TODO d", "```", "---", "", "text"],
      ...PRESET_NAMES.flatMap((preset) => renderEntry(clip, format, preset).split("\n", 5)),
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }), (lines) => {
        const numbers = readEntries("a", lines.join("\n"), format, false).map(({ line }) => line);
        expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
        expect(numbers.at(-1) ?? 0).toBeLessThanOrEqual(lines.length);
      }),
      { seed: 8, numRuns: 300 },
    );
  });
});

test("a Logseq page has its properties, tags and tasks", () => {
  const text =
    "alias:: Ocean, [[The deep]]\ntags:: shore, [[rock pools]]\n\n- ## Reading #[[to do]]\n" +
    "\t- LATER read the tide table\n- #+BEGIN_NOTE\n  boots\n  #+END_NOTE\n";
  expect(readEntries("pages/Sea.md", text, "md", true)).toMatchObject([
    { title: "Sea", tags: ["shore", "rock pools", "to do"] },
    { title: "read the tide table", keyword: "LATER" },
  ]);
});
