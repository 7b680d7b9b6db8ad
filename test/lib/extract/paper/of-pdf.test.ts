import { expect, test } from "vitest";
import { paperOfPdf } from "../../../../lib/extract/paper/of-pdf";

const read = (firstPageLines: string[], info = {}, xmp = {}, authors: string[] = []) =>
  paperOfPdf({ metadata: { info, xmp }, firstPageLines, authors, abstract: "" }, "file:///a.pdf");

test.each([
  ["arXiv:1706.03762v7 [cs.CL] 2 Aug 2023", { arxiv: "1706.03762", version: "v7", year: "2017" }],
  ["DOI: 10.1103/PhysRevLett.116.061102", { doi: "10.1103/PhysRevLett.116.061102" }],
  ["Journal of Krill 15 (2014) 1929-1958", { journal: "Journal of Krill", pages: "1929-1958" }],
  ["PHYSICAL REVIEW D 93, 122003 (2016)", { type: "article", volume: "93", year: "2016" }],
  ["IEEE TRANSACTIONS ON SONAR, VOL. 13, NO. 4, APRIL 2004 600", { issue: "4", year: "2004" }],
  ["Proceedings of the Whale Workshop, pages 41–48", { type: "inproceedings", pages: "41–48" }],
  ["Published as a conference paper at ICLR 2015", { journal: "ICLR 2015", year: "2015" }],
  ["Proceedings of Whale Research 70:1–11, 2017", { volume: "70", year: "2017" }],
  ["© 2011 The Authors", { year: "2011" }],
])("the first page's line %s", (line, paper) => expect(read([line])).toMatchObject(paper));

test.each([
  "as was shown in arXiv:1706.03762 and elsewhere",
  "Data are available at https://doi.org/10.5281/zenodo.1",
  "has published in many journals since 1984",
  "[1] A. Lee, Whales, doi:10.5555/other",
  "https://doi.org/10.1145/nnnnnnn.nnnnnnn",
])("%s is not the paper's own id", (line) => expect(read([line])).toEqual({ type: "misc" }));

test("metadata goes before the page, but an account's name is no author", () => {
  const xmp = { "prism:doi": "10.5555/own", "dc:creator": ["Ada Lee", "Kim Roe"] };
  expect(read(["doi:10.5555/other"], {}, xmp, ["Ada Lee"])).toMatchObject({
    doi: "10.5555/own",
    authors: ["Ada Lee", "Kim Roe"],
  });
  expect(read([], { Author: "Administrator" }).authors).toBeUndefined();
  expect(read([], { Author: "Ada Lee and Kim Roe" }).authors).toEqual(["Ada Lee", "Kim Roe"]);
  expect(read([], {}, {}, ["G.K. THØRVÄLD-LEE"]).authors).toEqual(["G.K. Thørväld-Lee"]);
  expect(read([], { Author: "Jo Typist" }, {}, ["Ada Lee"]).authors).toEqual(["Ada Lee"]);
});
