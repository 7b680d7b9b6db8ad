import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Tab } from "./in-page";

export function factTests(tab: () => Tab): void {
  test("come from JSON-LD, with the day as the page gives it", async () => {
    await tab().open(readFileSync(new URL("fixtures/articles/news.html", import.meta.url), "utf8"));
    expect(await tab().extract("link")).toEqual({
      title: "The herring are back | Coast Post",
      siteName: "Coast Post",
      author: "A. Writer, B. Writer",
      published: "2026-03-04",
      description: "",
      body: "",
    });
  });

  test("come from meta tags when the JSON-LD is broken", async () => {
    await tab().open(`<script type="application/ld+json">{"a":</script>
      <meta property="og:title" content="Salt &amp;amp; ice">
      <meta name="date" content="May 4, 2031">
      <meta name="author" content="https://b.example/me">
      <meta name="DC.creator" content="By A. Writer">
      <meta property="article:published_time" content="2031-02-31">
      <meta name="description" content="Cold.">`);
    expect(await tab().extract("link")).toMatchObject({
      title: "Salt & ice",
      author: "A. Writer",
      published: "2031-05-04",
      description: "Cold.",
    });
  });

  test.each(["", '<meta property="og:url" content="/first">'])(
    "describe the view that a single-page app shows now %s",
    async (address) => {
      await tab()
        .open(`<title>Second story - App</title>${address}<style>.away { display: none }</style>
        <meta property="og:title" content="First story"><meta name="author" content="First Writer">
        <script type="application/ld+json">{"@type":"Article",
          "headline":"First story","datePublished":"2020-01-01"}</script>
        <article class="away"><h1>First story</h1>
          <p>${"Old words, and many of them. ".repeat(40)}</p></article>
        <article><h1>Second story</h1><p>New words.</p></article>`);
      expect(await tab().extract("article")).toMatchObject({
        title: "Second story - App",
        author: "",
        published: "",
        body: "New words.",
      });
    },
  );
}
