import { expect, test } from "vitest";
import type { Tab } from "./in-page";

const metas = (prefix: string, ...pairs: string[]) =>
  pairs.map((pair) => `<meta name="${prefix}${pair.replace("=", '" content="')}">`).join("");

const WORK = {
  type: "article",
  authors: ["Lee, Ada", "Kim Roe"],
  year: "2019",
  journal: "Sea Letters",
  volume: "12",
  pages: "3-9",
  doi: "10.5555/a",
  abstract: "Whales feed.",
};
const LINKED = {
  "@graph": [
    { "@id": "#ada", givenName: "Ada", familyName: "Lee" },
    {
      "@type": ["ScholarlyArticle"],
      author: [{ "@id": "#ada" }, "Kim Roe"],
      datePublished: "2019-03",
      isPartOf: { volumeNumber: 12, isPartOf: { "@type": "Periodical", name: "Sea Letters" } },
      ...{ pageStart: 3, pageEnd: 9, abstract: "<jats:p>Whales <i>feed</i>.</jats:p>" },
      identifier: [{ propertyID: "doi", value: "https://doi.org/10.5555/a" }],
    },
  ],
};
const PAGES = {
  Highwire:
    metas("citation_", "title=T", "author=Lee, Ada", "author=Kim Roe", "date=2019/03/04") +
    metas("citation_", "journal_title=Sea Letters", "volume=12", "firstpage=3", "lastpage=9") +
    metas("citation_", "doi=doi:10.5555/a", "reference=citation_doi=10.5555/other") +
    '<blockquote class="abstract"><b>Abstract:</b> Whales feed.</blockquote>',
  "Dublin Core":
    metas("DC.", "Creator=Lee, Ada; Kim Roe", "Date=2019", "Identifier=info:doi/10.5555/a") +
    metas("", "DCTERMS.abstract=Whales feed.", "prism.publicationName=Sea Letters") +
    metas("prism.", "volume=12", "startingPage=3", "endingPage=9"),
  "JSON-LD": `<script type="application/ld+json">${JSON.stringify(LINKED)}</script>`,
  microdata: `<div itemscope itemtype="https://schema.org/ScholarlyArticle">
    <b itemprop="author" itemscope><i itemprop="name">Lee, Ada</i></b> <b itemprop="author">Kim Roe</b>
    <time itemprop="datePublished" datetime="2019-03-04">Spring</time> <i itemprop="pagination">3-9</i>
    <p itemprop="isPartOf" itemscope><i itemprop="name">Sea Letters</i> <i itemprop="volumeNumber">12</i></p>
    <a itemprop="sameAs" href="https://doi.org/10.5555/a">DOI</a> <p itemprop="abstract">Whales feed.</div>`,
};

export function paperTests(tab: () => Tab): void {
  test.each(Object.entries(PAGES))("is read from %s", async (_, page) => {
    await tab().open(page);
    expect((await tab().extract("link")).paper).toEqual(WORK);
  });

  test("has all its authors, its arXiv id and its PDF", async () => {
    const authors = Array.from({ length: 300 }, (_, at) => `author=Lee${at}, Ada`);
    await tab().open(metas("citation_", "title=T", "pdf_url=/pdf/1706.03762", ...authors));
    const { paper } = await tab().extract("link", "https://arxiv.org/abs/1706.03762v2");
    expect(paper).toMatchObject({ arxiv: "1706.03762", pdf: "https://arxiv.org/pdf/1706.03762" });
    expect(paper!.authors).toHaveLength(300);
  });

  test("makes no paper of a news page that uses Dublin Core", async () => {
    await tab().open(metas("dc.", "title=T", "creator=Ada Lee", "type=Text", "source=Coast Post"));
    expect((await tab().extract("link")).paper).toEqual({ authors: ["Ada Lee"] });
  });
}
