import fc from "fast-check";
import { expect, test } from "vitest";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import { notePath } from "../../../../lib/core/notes/note-path";
import { renderFile, renderHeading } from "../../../../lib/core/notes/template/render-destination";

test.each([
  ["../out.md", "leaves the notes folder"],
  ["a/../../out.md", "leaves the notes folder"],
  ["..\\out.md", "leaves the notes folder"],
  ["/etc/out.md", "leaves the notes folder"],
  ["~/out.md", "leaves the notes folder"],
  ["C:\\out.md", "leaves the notes folder"],
  ["a/.GIT/hooks/x.md", ".git"],
  [".obsidian/plugins/x/README.md", "settings"],
  ["vault/.Obsidian./x.md", "settings"],
  ["diary.org.gpg", "encrypted"],
  ["run.sh", "must end in .md or .org"],
  ["a\nb.md", "line break"],
  [`${"é".repeat(130)}.md`, "too long"],
  [" ", "Name a file"],
])("refuses %j", (file, cause) => expect(() => notePath(file)).toThrow(cause));

test("tidies a path that stays inside", () => {
  expect(notePath(" ./wiki\\my notes//é..ORG.org ")).toBe("wiki/my notes/é..ORG.org");
});

/** A month is named in the language of the system. */
const DECEMBER = new Date(2026, 11).toLocaleString(undefined, { month: "long" });

test.each([
  ["{{ site }}/{{ date }} {{ title }}.md", "a/b: c?", "example.org/2026-12-21 a b c.md"],
  ["c/{{ title }}.md", "../../x", "c/x.md"],
  ["c/{{ title }}.md", "CON", "c/CON_.md"],
  ["c/{{ title }}.org", "???", "c/Untitled.org"],
  ["{{ note }}/{{ title | slug }}.md", "Café au lait!", "café-au-lait.md"],
  ["{{ date | date: '%Y/%B' }}.md", "", `2026 ${DECEMBER}.md`],
])("%s with the title %j", (source, title, file) => {
  expect(renderFile(source, { ...SAMPLE_CLIP, title })).toBe(file);
});

test("any title makes a name that is legal everywhere", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary", maxLength: 400, size: "max" }),
    fc.string({ unit: fc.constantFrom(..."./\\: ~", "git", "nul", "\n") }),
  );
  fc.assert(
    fc.property(text, text, (title, author) => {
      const file = renderFile("{{ author }}/{{ date }} {{ author }} {{ title }}.md", {
        ...SAMPLE_CLIP,
        title,
        author,
      });
      expect(file.split("/").length).toBeLessThanOrEqual(2);
      for (const name of file.split("/")) {
        expect(name).not.toMatch(/[<>:"\\|?*\p{Cc}]|^\.|[. ]$|^nul(\.|$)/iu);
        expect(Buffer.byteLength(name)).toBeLessThan(245);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a variable adds no level to a heading's path", () => {
  expect(renderHeading("Sites > {{ title }}", { ...SAMPLE_CLIP, title: "a > b\nc" })).toBe(
    "Sites > a → b c",
  );
});
