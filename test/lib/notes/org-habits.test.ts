import { expect, test } from "vitest";
import { readJournalNote } from "../../../lib/capture/journal-note";
import { type Clip, SAMPLE_CLIP } from "../../../lib/notes/clip";
import { planInsertion } from "../../../lib/notes/entry/insertion";
import type { Format } from "../../../lib/notes/format";
import { datePath } from "../../../lib/notes/outline/date-tree";
import { renderEntry } from "../../../lib/notes/template/render-entry";
import { inEmacs } from "./text/readers";

const LINK = "[[https://example.org/whales][How whales feed]]";
const OURS = `:PROPERTIES:\n:ID:       ${SAMPLE_CLIP.id}\n:CAPTURED: [2026-12-21 Mon 09:14]\n`;
const render = (template: string, fields: Partial<Clip> = {}, format: Format = "org") =>
  renderEntry({ ...SAMPLE_CLIP, body: "", ...fields }, format, template);

function insert(text: string, format: Format, entry: string, heading: string, newestFirst = false) {
  const {
    at,
    lead,
    entry: placed,
    trail,
  } = planInsertion(text, format, entry, { heading, newestFirst });
  return text.slice(0, at) + lead + placed + trail + text.slice(at);
}

const onDay = (text: string, day: string, parent = "", newestFirst = false) =>
  insert(text, "org", "* E\n", datePath(parent, day, "org"), newestFirst);

test("orca's entry, scheduled", () => {
  expect(render("orca", { todo: "TODO", scheduled: "2026-12-25" })).toBe(
    `* TODO ${LINK} :sea:\nSCHEDULED: <2026-12-25 Fri>\n${OURS}:END:\nAdded: [2026-12-21 Mon 09:14]\n`,
  );
  expect(render("* {{ title }}\nDEADLINE: <2027-01-01>", { scheduled: "2026-12-25" })).toContain(
    "\nSCHEDULED: <2026-12-25 Fri> DEADLINE: <2027-01-01>\n:PROPERTIES:",
  );
  expect(render("heading", { scheduled: "2026-12-25" }, "md")).toContain("Scheduled: 2026-12-25");
});

test("an org-roam node", () => {
  expect(render("roam")).toBe(
    `${OURS}:ROAM_REFS: https://example.org/whales\n:END:\n#+title: How whales feed\n#+filetags: :sea:\n`,
  );
});

test("Emacs reads each tag as one tag", () => {
  const tags = ["c++", "deep sea", "a:b", "é́", "鯨", "x-ray", "🐋", "½", "n²", "हिन्दी", "@home"];
  const read = "(lambda () (goto-char 1) (vconcat (org-get-tags)))";
  const found = inEmacs<string[]>(
    tags.map((tag) => render("heading", { tags: [tag] })),
    read,
  );
  expect(found.map((each) => each.length)).toEqual(tags.map(() => 1));
  expect(found.slice(0, 3).flat()).toEqual(["c__", "deep_sea", "a_b"]);
});

test("a date tree is what Org itself builds, in any order of days", () => {
  const days = ["2026-12-21", "2025-01-02", "2026-03-09", "2026-12-01", "2027-01-01", "2026-12-21"];
  const [theirs] = inEmacs<string>(
    [days.join(" ")],
    `(lambda () (require 'org-datetree)
    (let ((days (split-string (buffer-string))) (system-time-locale "C"))
      (erase-buffer)
      (dolist (day days)
        (org-datetree-find-date-create (org-date-to-gregorian day)) (widen))
      (buffer-string)))`,
  );
  const ours = days.reduce((text, day) => onDay(text, day), "");
  expect(ours.replaceAll("**** E\n", "")).toBe(`${theirs!.trim()}\n`.replace(/\n+/g, "\n"));
  expect(ours).toContain("2026-12-21 Monday\n**** E\n**** E\n* 2027");
});

test.each([
  ["in another language", "* 2026\n** 2026-12 Dezember :x:\n*** 2026-12-21 Montag\n", "$&**** E\n"],
  [
    "that runs backwards",
    "* 2026\n** 2026-12 December\n|*** 2026-12-20 Sunday\n*** 2026-12-01 Tuesday\n",
    "*** 2026-12-21 Monday\n**** E\n",
  ],
  [
    "beside a lookalike year",
    "* Taxes\n** 2026\n",
    "$&* 2026\n** 2026-12 December\n*** 2026-12-21 Monday\n**** E\n",
  ],
  [
    "under DATE_TREE",
    "* Diary\n:PROPERTIES:\n:DATE_TREE: t\n:END:\n|* Z\n",
    "** 2026\n*** 2026-12 December\n**** 2026-12-21 Monday\n***** E\n",
  ],
])("a date tree %s", (_, text, added) => {
  expect(onDay(text.replace("|", ""), "2026-12-21")).toBe(text.replace(/\||^[^|]+$/, added));
});

test("a Markdown journal has a heading a day and a line a note", () => {
  const add = (text: string, day: string, note: string) => {
    const clip = {
      kind: "note",
      url: "",
      tags: [] as string[],
      ...readJournalNote(note, 1000),
    } as const;
    return insert(text, "md", render("journal", clip, "md"), datePath("", day, "md"));
  };
  let text = add("# Journal\n", "2010-01-10", "First\nsecond line\n# third\n\nfourth");
  text = add(text, "2010-01-10", "TODO call *them*");
  text = add(text, "2010-01-09", "Earlier");
  expect(text.replace(/ <!--.*/g, "")).toBe(
    "# Journal\n\n### 2010-01-09\n\n- **09:14** - Earlier\n\n### 2010-01-10\n\n" +
      "- **09:14** - First\n  second line\n  \\# third\n\n  fourth\n- **09:14** - TODO call \\*them\\*\n",
  );
});

test("a journal note's long first line loses nothing", () => {
  expect(readJournalNote("one two three\nfour", 9)).toEqual({
    title: "one two",
    note: "three\nfour",
    todo: "",
  });
});

test("org-lint finds nothing in a file of captured entries", () => {
  const body =
    "# Part\n\nText[^1] with $x^2$, [a link](https://a.org/) and [[x]].\n\n```js\n* a\n#+end_src\n```\n\n" +
    "```\nplain\n```\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n- [ ] item\n\n> quote\n\n\\:END:\n\n" +
    "SCHEDULED: <2026-01-01>\n\n![Alt](https://a.org/i.png)\n\n[^1]: Note\n";
  const clips: Partial<Clip>[] = [
    { body, scheduled: "2026-12-25", todo: "TODO", tags: ["c++", "deep sea"] },
    {
      kind: "selection",
      body,
      note: "#+title: x\n* y",
      passageUrl: "https://a.org/#:~:text=a%20b,c%20d%25",
    },
    { title: "[[a]] *b* :tag: [#A] <2026-01-01>", url: "https://a.org/[x]?q=%C3%A9" },
  ];
  const entries = (template: string) =>
    clips.map((clip) => render(template, { ...clip, id: crypto.randomUUID() }));
  const file = ["heading", "orca", "journal", "list"].reduce(
    (text, template) =>
      entries(template).reduce(
        (sum, entry) =>
          insert(
            sum,
            "org",
            entry,
            template === "journal" ? datePath("", "2026-12-21", "org") : template,
          ),
        text,
      ),
    "",
  );
  const lint = `(lambda () (require 'org-lint)
    (vconcat (mapcar (lambda (report) (concat (aref (cadr report) 0) " " (aref (cadr report) 2))) (org-lint))))`;
  const files = [file, ...entries("roam"), ...entries("file")];
  const [control, ...found] = inEmacs<string[]>(["[fn:missing]", ...files], lint);
  expect(control).toHaveLength(1);
  expect(found).toEqual(files.map(() => []));
});
