import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import { asBlocks } from "../../../../lib/core/notes/logseq/as-blocks";
import { shapeOf } from "../../../../lib/core/notes/marker";
import { isOutliner } from "../../../../lib/core/notes/outline/bullets";
import { readOutline } from "../../../../lib/core/notes/outline/outline";
import { PRESET_NAMES } from "../../../../lib/core/notes/template/presets";
import { renderEntry } from "../../../../lib/core/notes/template/render-entry";
import { textToMarkdown } from "../../../../lib/core/notes/text/body";
import { NO_APP } from "../../../../lib/core/notes/vault/app";
import { blocksOf, kindsIn, parseLogseq } from "./logseq-parser";

const guard = { app: { ...NO_APP, kind: "logseq", taskWord: "LATER" } } as const;
const clip = { ...SAMPLE_CLIP, kind: "article", title: "Tides", tags: [], note: "", todo: "" };
const render = (changes, template = "heading") =>
  renderEntry({ ...clip, ...changes }, "md", template, guard);
const ARTICLE =
  "Intro.\n\n## Ebb\n\nLow water.\n\n- one\n  - two\n\n  more\n\n### Neap\n\n" +
  "```sh\n- no block\n\n# none\n```\n\n## Flood\n\n1. first\n2. second\n\nA line\\\nand the next.";
const BLOCKS = [
  "Intro.",
  "# Ebb",
  ". Low water.",
  ". one",
  ".. two",
  ".. more",
  ". # Neap",
  "..",
].concat(["# Flood", ". 1. first", ". 2. second", ". A line"]);

describe("in a graph", () => {
  test("an article is one block, with a child for each paragraph below its heading", () => {
    const entry = render({ body: ARTICLE });
    const nested = BLOCKS.map((line) => (line[0] === "." ? `.${line}` : `. ${line}`));
    expect(blocksOf(entry)).toEqual(["Tides", ...nested]);
    expect(entry).toContain("A line\n\t\t  and the next.");
    expect(shapeOf(entry, "md")).toBe("item");
  });

  test("a note of its own is a page with properties", () => {
    const changes = {
      body: ARTICLE,
      title: "C# [[x]]: a #b",
      tags: ["deep sea", "c++", "a,b", "2026-01-02"],
    };
    const entry = render(changes, "file");
    const [[type, properties]] = parseLogseq(entry);
    expect(type).toBe("Property_Drawer");
    expect(Object.fromEntries(properties)).toMatchObject({
      "original-title": '"C# [[x]]: a #b"',
      source: SAMPLE_CLIP.url,
      tags: "deep sea, c++, a b, 2026-01-02",
    });
    expect(properties.flatMap(([, , links]) => links)).toEqual([]);
    expect(blocksOf(entry)).toEqual(BLOCKS);
    expect(shapeOf(entry, "md")).toBe("file");
  });

  test.each(["heading", "list", "journal", "orca"])("a task of %s has the graph's word", (name) => {
    const entry = render({ body: "", todo: "TODO", tags: ["deep sea", "sea"] }, name);
    expect(blocksOf(entry)).toHaveLength(1);
    expect(parseLogseq(entry)[0][1].marker).toBe("LATER");
    expect(entry).toMatch(/ #\[\[deep sea\]\] #sea <!-- baleen:/);
  });

  test("a quote, its comment and its link are one block", () => {
    const passage = "> Cold\n\nTrue.\n\n[Go to passage](https://a.org/#:~:text=Cold)";
    expect(asBlocks(`${passage}\n\n${passage}`).match(/^-/gm)).toHaveLength(2);
  });

  test("the user's own template is written as it is", () => {
    const entry = render({ body: "" }, "- {{ link }}\n  kind:: [[web]]\n  - read it\n");
    expect(entry).toContain("-->\n  kind:: [[web]]\n  - read it\n");
  });

  test("a page's text is no macro, reference, tag, property, task or markup", () => {
    const marks = ["{{query x}}", "((a))", "[[a]]", "#a", "#12", "a:: b", '[:div "x"]', "[#A]"]
      .concat(["@@html: x@@", "^^a^^", "\\alpha", "NOW", "LATER", "SCHEDULED: <2026-01-01 Thu>"])
      .concat(["#+BEGIN_QUERY", "#+END_QUERY", ":LOGBOOK:", ":END:", "- ", "\n", "\n\n", " ", "a"]);
    const allowed = [
      "Heading",
      "Paragraph",
      "Plain",
      "Break_Line",
      "Link",
      "Complex",
      "Inline_Html",
    ].concat(["Timestamp", "Date"]);
    const texts = fc.array(fc.constantFrom(...marks), { maxLength: 6 });
    fc.assert(
      fc.property(texts, fc.constantFrom("", " "), (words, gap) => {
        const entry = render({ body: textToMarkdown(words.join(gap)) });
        expect([...kindsIn(entry)].filter((kind) => !allowed.includes(kind))).toEqual([]);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

test.each(PRESET_NAMES)(
  "in a graph, the preset %s writes nothing but blocks and properties",
  (name) => {
    const entry = renderEntry({ ...SAMPLE_CLIP, note: "Mine", todo: "TODO" }, "md", name, guard);
    expect(isOutliner(readOutline(entry, "md"), true)).toBe(true);
    expect(entry).toContain(SAMPLE_CLIP.url);
    expect(blocksOf(entry).join()).toContain(SAMPLE_CLIP.body);
  },
);
