import { expect, test } from "vitest";
import { ADDRESS, type Tab } from "./in-page";

/** Opens a page and selects from its « to its », through open shadow roots. */
async function select(tab: Tab, html: string): Promise<void> {
  await tab.open(`<!doctype html>${html}`);
  await tab.page.evaluate(() => {
    const root = document.querySelector("#host")?.shadowRoot ?? document.body;
    const [start, end] = ["«", "»"].map((mark): [Node, number] => {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.nodeValue?.includes(mark));
      const node = walker.currentNode as Text;
      const offset = node.data.indexOf(mark);
      node.deleteData(offset, 1);
      return [node, offset];
    });
    getSelection()?.setBaseAndExtent(...start!, ...end!);
  });
}

const STRUCTURES = [
  ["words", "<h2>One «two» three</h2>", "two"],
  ["markup", "<p>a <b>b «c</b> <a href=x>d» e</a></p>", "**c** [d](https://sea.example/guide/x)"],
  ["a list", "<ol start=4><li>a<li>b «c<ul><li>d</ul><li>e» f<li>g</ol>", "5. c\n   - d\n6. e"],
  ["a list's end", "<ul><li>a<li>«b</ul><p>c» d</p>", "- b\n\nc"],
  [
    "a table",
    "<table><tr><th>A<th>B<tr><td>a<td>«b<tr><td>c<td>d»<tr><td>e<td>f</table>",
    "|     |     |\n| --- | --- |\n|     | b   |\n| c   | d   |",
  ],
  [
    "code",
    '<pre><code class="language-js">a;\n<span>«if (b)</span>\n  c;»\nd;</code></pre>',
    "```js\nif (b)\n  c;\n```",
  ],
  ["code's start", "<p>«Run:</p><pre>a\nb»\nc</pre>", "Run:\n\n```\na\nb\n```"],
  [
    "a formula",
    '<p>«So <span class="katex"><math alttext="x^2"></math><span>x»2</span></span> holds</p>',
    "So $x^2$",
  ],
  [
    "a footnote",
    '<p>«Sung<sup><a href="#n">1</a></sup>.»</p><ol><li id=n>At night.</ol>',
    "Sung[^1].\n\n[^1]: At night.",
  ],
  [
    "a shadow root",
    "<div id=host><template shadowrootmode=open><p>a «b <i>c</i>» d</p></template></div>",
    "b *c*",
  ],
];

const FRAGMENTS = [
  ["<p>The wh«ale-road, at ni»ght.</p>", "whale%2Droad%2C%20at%20night"],
  ["<p>Far out. Then far «out» again.</p>", "Far%20out.%20Then%20far-,out,-again."],
  ["<p>«a b c d e f g</p><p>h i j k l m n»</p>", "a%20b%20c%20d%20e,j%20k%20l%20m%20n"],
];

export function selectionTests(tab: () => Tab): void {
  test.each(STRUCTURES)("keeps its structure in %s", async (_, html, markdown) => {
    await select(tab(), html);
    expect((await tab().extract("selection")).body).toBe(markdown);
  });

  test.each(FRAGMENTS)("links back from %s", async (html, terms) => {
    await select(tab(), html);
    const { passageUrl } = await tab().extract("selection", `${ADDRESS}#part:~:text=old`);
    expect(passageUrl).toBe(`${ADDRESS}#part:~:text=${terms}`);
  });

  test.each([
    "<p>The wh«ale-road, at ni»ght.</p>",
    "<ul><li>a «b, c & d</li><li>e <b>f</b>g» h</li></ul>",
    "<p>今日は«鯨が海で歌»う。</p>",
  ])("is found again by the browser in %s", async (passage) => {
    const html = `<p style="height: 300vh">Far out.</p>${passage}`;
    await select(tab(), html);
    const { passageUrl = "" } = await tab().extract("selection", `${tab().page.url()}/again`);
    await tab().open(`<!doctype html>${html.replace(/[«»]/g, "")}`);
    await tab().page.goto(passageUrl);
    await tab().page.waitForFunction(() => scrollY > innerHeight);
  });

  test("counts in a text field, but never in a password field", async () => {
    await tab().open("<textarea>one *two*\nthree</textarea><input type=password value=secret>");
    const selectIn = (field: HTMLInputElement | HTMLTextAreaElement): void => {
      field.focus();
      field.setSelectionRange(4, 99);
    };
    await tab().page.$eval("textarea", selectIn);
    expect((await tab().extract("selection")).body).toBe("\\*two\\*\\\nthree");
    await tab().page.$eval("input", selectIn);
    await expect(tab().extract("selection")).rejects.toThrow("Nothing is selected");
  });
}
