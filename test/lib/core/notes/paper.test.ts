import { expect, test } from "vitest";
import { parse } from "yaml";
import { addressKey } from "../../../../lib/core/notes/address";
import { SAMPLE_CLIP } from "../../../../lib/core/notes/clip";
import {
  highlightsSection,
  splitHighlights,
} from "../../../../lib/core/notes/page-note/pdf-passages";
import { describePassage, passagesIn } from "../../../../lib/core/notes/page-note/read-passages";
import { addressesOfWork, arxivIn, doiIn } from "../../../../lib/core/notes/paper/identifiers";
import { citationOf } from "../../../../lib/core/notes/paper/key";
import { splitNames } from "../../../../lib/core/notes/paper/names";
import { renderEntry } from "../../../../lib/core/notes/template/render-entry";
import { renderBody } from "../../../../lib/core/notes/text/body";

test.each([
  ["doi:10.1000/a.b.", "10.1000/a.b"],
  ["(see 10.1016/S0140-6736(20)30183-5).", "10.1016/S0140-6736(20)30183-5"],
  ["https://doi.org/10.1000%2Fa%3Cb%3E?via=x", "10.1000/a<b>"],
  ["version 110.1000/2", ""],
])("the DOI in %s", (text, doi) => expect(doiIn(text)).toBe(doi));

test.each([
  ["arXiv:1706.03762v7 [cs.CL] 2 Aug 2023", "1706.03762"],
  ["https://arxiv.org/pdf/hep-th/9711200v3.pdf", "hep-th/9711200"],
  ["math.GT/0309136", "math/0309136"],
  ["10.48550/arXiv.2101.00001", "2101.00001"],
  ["page 1706.03762", ""],
])("the arXiv id in %s", (text, id) => expect(arxivIn(text)).toBe(id));

test.each([
  ["Ada Lee, Kim Roe, and Jo Poe", ["Ada Lee", "Kim Roe", "Jo Poe"]],
  ["Ada Lee, Kim Roe", ["Ada Lee", "Kim Roe"]],
  ["Lee, Ada and van Roe, Kim M.", ["Lee, Ada", "van Roe, Kim M."]],
  ["Lee, A. B., Roe, K.", ["Lee, A. B.", "Roe, K."]],
  ["Lee, Ada; Roe, Kim;", ["Lee, Ada", "Roe, Kim"]],
  ["Food and Agriculture Organization", ["Food and Agriculture Organization"]],
])("the names in %s", (list, names) => expect(splitNames(list)).toEqual(names));

test("a key is the same however the name is written, and is ASCII in any script", () => {
  const keyOf = (title: string, author: string) =>
    citationOf({ ...SAMPLE_CLIP, title, paper: { authors: [author], year: "2019" } }).key;
  expect(keyOf("On the Lunge", "Åsa van Bjørn")).toBe("vanbjorn2019lunge");
  expect(keyOf("ON THE LUNGE", "van Bjørn, Å.")).toBe("vanbjorn2019lunge");
  expect(keyOf("鯨の研究", "山田 太郎")).toMatch(/^[a-z\d]+2019$/);
  expect(citationOf(SAMPLE_CLIP).key).toBe("press2026whales");
});

test("a PDF's address leads to its abstract's, and its page is no other address", () => {
  const url = "https://openreview.net/pdf?id=x1";
  expect(addressesOfWork(url, { pdf: url, abstract: "A" })).toEqual([url.replace("pdf", "forum")]);
  expect(addressesOfWork("https://a.org/b.pdf", { pdf: "https://a.org/b.pdf" })).toEqual([]);
  expect(addressKey("https://a.org/b.pdf#page=3&zoom=80")).toBe("a.org/b.pdf");
  expect(addressKey("https://a.org/list#page=3")).toBe("a.org/list#page=3");
});

test("the paper preset writes the citation as properties", () => {
  const paper = {
    ...{ authors: ["Lee, Ada", 'Kim "K" Roe'], year: "2019", journal: "Sea: Letters" },
    ...{ doi: "10.5555/a_b/c", abstract: "One.\n---\nTwo." },
  };
  const clip = { ...SAMPLE_CLIP, paper, tags: [] };
  expect(parse(renderEntry(clip, "md", "paper").split(/^---$/m)[1]!)).toMatchObject({
    ...{ authors: ["Ada Lee", 'Kim "K" Roe'], year: "2019", journal: "Sea: Letters" },
    ...{ doi: "10.5555/a_b/c", citekey: "lee2019whales", abstract: "One. --- Two." },
  });
  expect(renderEntry(clip, "org", "paper")).toContain(
    ":YEAR:     2019\n:JOURNAL:  Sea: Letters\n:DOI:      10.5555/a_b/c\n:CITEKEY:  lee2019whales\n",
  );
});

test.each(["md", "org"] as const)("a PDF's highlights read back from %s", (format) => {
  const marked = [
    { text: "# 50% (of) a-b, *c*", comment: "Two\n\n> lines", colour: "pink", page: 2 },
    { text: "krill", comment: "", colour: "yellow", page: 3 },
    { text: "krill", comment: "Again", colour: "yellow", page: 9 },
    { text: "", comment: "A pinned note", colour: "blue", page: 9 },
  ] as const;
  const body = `Text.\n\n${highlightsSection("https://a.org/b(1).pdf", [...marked])}`;
  const note = renderBody(body, format, { topHeading: 2, footnotePrefix: "" });
  const read = passagesIn(note, format).map((each) => describePassage(note, format, each));
  expect(read.map(({ words }) => words.replaceAll("\u200b", ""))).toEqual(
    marked.map(({ text, comment }) => text || comment),
  );
  expect(read.map(({ colour }) => colour)).toEqual(marked.map(({ colour }) => colour));
  expect(read.map(({ url }) => Number(/#page=(\d+)/.exec(url)![1]))).toEqual([2, 3, 9, 9]);
  const { text, passages } = splitHighlights(body);
  expect(text).toBe("Text.");
  expect(passages.map(({ sign }) => sign)).toEqual(read.map(({ sign }) => sign));
  expect(new Set(read.map(({ sign }) => sign)).size).toBe(4);
});

test.each([
  ["file:///a/my%20b.pdf#page=2&:~:text=x", "[[file:/a/my b.pdf::2][x]]"],
  ["file://host/share/b.pdf", "x"],
  ["file:////host/share/b.pdf", "x"],
  ["file:///a/run.sh", "x"],
  ["file:///a/run.sh::.pdf", "x"],
])("of local files only a PDF is linked: %s", (url, org) => {
  expect(renderBody(`[x](${url})`, "org", { topHeading: 1, footnotePrefix: "" })).toBe(org);
});
