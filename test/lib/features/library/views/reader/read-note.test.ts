import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderBody, textToMarkdown } from "../../../../../../lib/core/notes/text/body";
import { walk, wordsOf } from "../../../../../../lib/core/notes/text/tree";
import { readNote } from "../../../../../../lib/features/library/views/reader/note/read-note";

/** A tree in one line: `kind:facts(children)`, with blocks parted by bars. */
function sketch(node): string {
  if (node.type === "text") return node.value;
  const gap = /^(root|blockquote|list|listItem|table|tableRow)$/.test(node.type) ? "|" : "";
  const inside = node.children?.map(sketch).join(gap) ?? node.value ?? "";
  const { is = node.type, ...facts } = node.data?.part ?? { url: node.url, is: undefined };
  if (/^(root|paragraph|list|listItem|table|tableRow|tableCell)$/.test(is)) return inside;
  return `${[is, ...Object.values(facts).filter(Boolean)].join(":")}(${inside})`;
}

const read = (text: string, format = "md") =>
  readNote({ text, format: format as "md", title: "T" });
const shown = (text: string, format?: string) => sketch(read(text, format).tree);
const propertiesOf = (text: string, format?: string) =>
  read(text, format).properties.map(
    ({ name, values }) => `${name}=${values.map((nodes) => nodes.map(sketch).join("")).join(";")}`,
  );

test.each([
  ["[[My_odd_note]]", "link:My_odd_note(My_odd_note)"],
  ["[[Tea#Green|sencha]] [[#Top]]", "link:Tea:Green(sencha) link:Top(Top)"],
  ["[[Tea#^a1]]", "link:Tea:^a1(Tea › ^a1)"],
  ["| a |\n|-|\n| [[Tea\\|cha]] |", "a|link:Tea(cha)"],
  ["[a](../My%20note.md#Top) [b]([[Tea]])", "link:../My note.md:Top(a) link:Tea(b)"],
  ["![[a b.PNG|300]] ![[Tea#Green]]", "picture:a b.PNG:300() embed:Tea:Green(Tea › Green)"],
  ["![A map|20x30](img/a%20b.png){:height 3}", "picture:img/a b.png:A map:20()"],
  ["==a **b**== ^^c^^ <mark>d</mark>", "highlight(a strong(b)) highlight(c) highlight(d)"],
  ["a == b and c == d, ==open", "a == b and c == d, ==open"],
  ["`[[a]] ==b== %%` \\[\\[a]] =\\=b==", "inlineCode([[a]] ==b== %%) [[a]] ==b=="],
  ["a %%b%% c\n\n%%\n# d\n\n- e\n\n%%\n\nf <!-- g --> 5%%", "a  c|f  5%%"],
  ["> [!TIP]- Mind *it*\n> Well", "callout:tip:closed(calloutTitle( Mind emphasis(it))|Well)"],
  ["> [!note]\n> a\n\n[!note] b", "callout:note(calloutTitle(Note)|a)|[!note] b"],
  ["#a/b #12 c#d #[[e f]]", "tag:a/b(#a/b) #12 c#d tag:e f(#e f)"],
  ["$5 or $10 for [[Tea]], $x_1$", "$5 or $10 for link:Tea(Tea), inlineMath(x_1)"],
  ["a ^id-1\nb", "a anchor:id-1()break()b"],
  ["(https://a.example/b_(c)).", "(link:https://a.example/b_(c)(https://a.example/b_(c)))."],
  ["# T\n\n# T", "heading(T)"],
  ["\ufeff[[a]]\r\n[[b]]", "link:a(a)break()link:b(b)"],
  ["[a](javascript:alert(1)) <img src=x onerror=a>", "a <img src=x onerror=a>"],
])("Obsidian's %j", (text, expected) => expect(shown(text)).toBe(expected));

test("a Logseq page shows its blocks and tasks, and not its bookkeeping", () => {
  const page =
    "alias:: Cha\ntags:: drink, [[green tea]]\n\n- DONE Buy\n  collapsed:: true\n  :LOGBOOK:\n" +
    "  CLOCK: [2024-01-01 Mon 10:00]\n  :END:\n\t- See\n\t  also [[Pots]]\n" +
    "\t  id:: 65a1b2c3-0000-4000-8000-000000000001\n- {{embed [[Cups]]}}\n- ```\n  :END:\n  ```";
  expect(shown(page)).toBe(
    "keyword:true(DONE) Buy|Seebreak()also link:Pots(Pots)|embed:Cups(Cups)|code(:END:)",
  );
  expect(propertiesOf(page)).toEqual([
    "alias=Cha",
    "tags=tag:drink(#drink);tag:green tea(#green tea)",
  ]);
});

test("Logseq's block marks are not shown as text", () => {
  const page = "- #+BEGIN_QUOTE\n  Said\n  #+END_QUOTE\n- ((65a1b2c3-0000-4000-8000-000000000001))";
  expect(shown(page)).toBe("Said|blockReference()");
});

test("a note that nests too deeply is shown as it is written", () => {
  const note = `${">".repeat(500)} deep`;
  expect(shown(note)).toBe(`code(${note})`);
});

test("an Org note has its keywords, tags, links and pictures", () => {
  const note =
    ":PROPERTIES:\n:ID: 1\n:END:\n#+title: T\n#+FILETAGS: :a:b:\n* TODO Brew :hot_tea:\n" +
    "[[file:pots.org::*Clay][pots]] [[id:9][cups]]\n[[*Brew][up]] #no [[./a.png]]";
  expect(shown(note, "org")).toBe(
    "heading(keyword(TODO) Brew tag:hot_tea(#hot_tea))|" +
      "link:pots.org:Clay(pots) link:id:9(cups) link:Brew(up) #no picture:./a.png()",
  );
  expect(propertiesOf(note, "org")).toEqual(["filetags=tag:a(#a);tag:b(#b)"]);
});

describe("properties", () => {
  test.each([
    ['by:\n  - "[[Ann]]"\n  - Bo\nup: [[Home]]', ["by=link:Ann(Ann);Bo", "up=link:Home(Home)"]],
    ["title: T\nempty:\nrating: 05\nat: {x: 1}", ["rating=05", "at=x: 1"]],
    ["source: https://a.example/", ["source=link:https://a.example/(https://a.example/)"]],
    ["name: a: b: [\nlist:\n  - c", ["name=a: b: [", "list=c"]],
  ])("%j", (yaml, expected) => expect(propertiesOf(`---\n${yaml}\n---\nText`)).toEqual(expected));
});

test("a page's text, as Baleen writes it, gains no link, highlight, tag or comment", () => {
  const piece = fc.constantFrom(..."[[ ]] %% == ! [!a] #b $ a b".split(" "), " ");
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const words = `x ${pieces.join("")} x`.replace(/ +/g, " ");
    const options = { topHeading: 2, footnotePrefix: "" };
    const stored = textToMarkdown(words);
    const { tree } = read(renderBody(stored.replace(/(?<!\\)#/g, "\\#"), "md", options));
    walk(tree, (node) => expect(node.data?.part).toBeUndefined());
    expect(wordsOf(tree)).toBe(words);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each(["[[", "==a ", "$a ", "#", "<!--", "http://a("])(
  "a long run of %j stays text",
  (piece) => {
    const text = `x ${piece.repeat(1001)}`.trim();
    expect(wordsOf(read(text).tree).replaceAll("==", "")).toBe(text.replaceAll("==", ""));
  },
);
