import { describe, expect, test } from "vitest";
import { FORMATS } from "../../../../lib/notes/format";
import {
  imageToMarkdown,
  plainText,
  renderBody,
  textToMarkdown,
} from "../../../../lib/notes/text/body";
import { inEmacs, readOrg } from "./readers";
import { UUID } from "./tricky-text";

const UNDER_ENTRY = { topHeading: 3, footnotePrefix: "a1-" };
const FLAT = { topHeading: "flat", footnotePrefix: "a1-" } as const;

describe("headings", () => {
  const body = "#### a\n\nb\n=\n\n### c\n\n###### d";

  test("start at the given level, with no gaps", () => {
    expect(renderBody(body, "md", UNDER_ENTRY)).toBe("### a\n\n### b\n\n#### c\n\n##### d");
    expect(renderBody(body, "org", UNDER_ENTRY)).toBe("*** a\n\n*** b\n\n**** c\n\n***** d");
  });

  test("turn bold past Markdown's sixth level", () => {
    const deep = { ...UNDER_ENTRY, topHeading: 6 };
    expect(renderBody("# a\n\n## **b** c", "md", deep)).toBe("###### a\n\n**b c**");
    expect(renderBody("# a\n\n## b", "org", deep)).toBe("****** a\n\n******* b");
  });

  test("turn bold in a quote, and its footnotes stay outside", () => {
    const quote = { ...UNDER_ENTRY, quote: true };
    const noted = "# a\n\nb[^x]\n\n[^x]: c";
    expect(renderBody(noted, "md", quote)).toBe("> **a**\n>\n> b[^a1-1]\n\n[^a1-1]: c");
    expect(renderBody(noted, "org", quote)).toBe("#+begin_quote\n*a*\n\nb[fn:a1-1:c]\n#+end_quote");
    expect(renderBody("", "org", quote)).toBe("");
  });
});

test("a flat Org body stays inside the list item that it is indented under", () => {
  const body =
    "# a\n\n*b[^x]*[^x]\n\n- c\n\n* d\n\n```\n* e\n\n\nf\n```\n\ng\n\n[^x]: h ] i\n\n    j";
  const item = `- entry\n${renderBody(body, "org", FLAT).replace(/^(?=.)/gm, "  ")}`;
  const [found] = inEmacs<[number, string]>(
    [item],
    `(lambda () (goto-char 1) (vector
      (- (point-max) (org-element-property :end (org-element-at-point)))
      (nth 3 (org-footnote-get-definition "a1-1"))))`,
  );
  expect(found).toEqual([0, "h ］ i j"]);
});

describe.each(FORMATS)("stored Markdown is disarmed for %s", (format) => {
  test("raw HTML and unsafe links become text", () => {
    const body = "<script>a</script>\n\n[b](elisp:c) [d][e] ![f](data:,g)\n\n[e]: shell:h";
    const start = format === "md" ? "\\<script>a\\</script>" : "<script>a</script>";
    expect(renderBody(body, format, FLAT)).toBe(`${start}\n\nb d f`);
  });

  test("code cannot forge an id or set file variables", () => {
    const code = `<!-- baleen:${UUID} -->\n:ID: ${UUID}\n# baleen:${UUID}\nLocal Variables:\nEnd:`;
    const written = renderBody(`\`\`\`\n${code}\n\`\`\``, format, FLAT);
    expect(written).not.toMatch(/baleen:|:ID:|Variables:/);
    expect(written.replaceAll("\u200b", "")).toContain(code);
  });
});

test("nothing in a body reaches the agenda", () => {
  const stamps = [
    "<2031-05-04 Sun>",
    "SCHEDULED: <2031-05-04 Sun>",
    "%%(identity t) a",
    "<%%(identity t)>",
  ];
  const bodies = stamps.flatMap((stamp) => [
    textToMarkdown(stamp),
    `# ${textToMarkdown(stamp)}`,
    `\`${stamp}\``,
    `\`\`\`\n${stamp}\n\`\`\``,
    `\`\`\`org\n${stamp}\n\`\`\``,
    `$$\n${stamp}\n$$`,
    `![${stamp}](https://b.example/a.png)`,
  ]);
  const entries = [stamps[0], ...bodies.map((body) => renderBody(body, "org", UNDER_ENTRY))];
  const counts = inEmacs<number>(
    entries.map((entry) => `* Entry\n${entry}`),
    `(lambda () (require 'org-agenda) (org-compile-prefix-format 'agenda)
      (let ((file (make-temp-file (expand-file-name "a") nil ".org" (buffer-string))))
        (length (org-agenda-get-day-entries file '(5 4 2031)))))`,
  );
  // The first entry shows that the agenda would have found one.
  expect(entries.filter((_, index) => counts[index] !== 0)).toEqual([stamps[0]]);
});

test("Emacs finds the structure that the Markdown had", () => {
  const body = "3. [x] a\n\n> b\n>\n> > c\n\n|d|\n|-|\n|`e`|\n\n$$\nf\n$$\n\ng<sub>h</sub>~~i~~";
  expect(readOrg([renderBody(body, "org", UNDER_ENTRY)])[0]?.kinds.join(" ")).toBe(
    "plain-list item :checkbox :counter paragraph quote-block paragraph special-block paragraph " +
      "table table-row table-cell table-row table-row table-cell code paragraph latex-fragment " +
      "paragraph subscript strike-through",
  );
});

test("code keeps its tabs inside an Org list", () => {
  const written = renderBody("- a\n\n  ```make\n  all:\n  \tcc\n  ```", "org", UNDER_ENTRY);
  expect(readOrg([written])[0]?.words).toContain("all:\n\tcc");
});

test("plain text keeps its paragraphs and lines", () => {
  expect(textToMarkdown("\n  a\r\n# b\n \n\nc\n")).toBe("a\\\n\\# b\n\nc");
  expect(plainText("# a\n\n- [b](https://b.example/)\n- `c`\n\n|d|e|\n|-|-|")).toBe(
    "a\n\nb\nc\n\nd\te",
  );
});

test("an image needs a web address", () => {
  expect(imageToMarkdown("https://b.example/a (1.png", "x]")).toBe(
    "![x\\]](https://b.example/a%20\\(1.png)",
  );
  expect(imageToMarkdown("data:image/png;base64,AAAA", "A whale")).toBe("A whale");
});
