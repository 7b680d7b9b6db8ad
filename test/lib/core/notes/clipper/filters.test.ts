import { expect, test } from "vitest";
import { FILTERS } from "../../../../../lib/core/notes/clipper/filters/apply";
import { FILTER_NAMES } from "../../../../../lib/core/notes/clipper/filters/names";
import { render } from "./fill";

const r = String.raw;
const ABCD = ["a", "b", "c", "d"];
const WHALES = [
  { name: "Fin", size: { m: 24 }, seas: ["North", "South"] },
  { name: "Sei", size: { m: 16 }, seas: ["South"] },
];

/** The page's value, the filters, and what the note gets. */
const CASES = [
  ["2026-03-07T15:04:05", 'date:"ddd, MMM Do YYYY [at] h:mm a"', "Sat, Mar 7th 2026 at 3:04 pm"],
  ["2026-03-07T15:04:05", "date:YYYY-MM-DD", "2026-03-07"],
  ["2026-03-07T15:04:05", "date:HH:mm", "15:04"],
  ["March 7, 2026", "date", "2026-03-07"],
  ["07/03/2026", 'date:("YYYY-MM-DD", "DD/MM/YYYY")', "2026-03-07"],
  ["2026-03-07", 'date:"GGGG-[W]WW Q"', "2026-W10 1"],
  ["some day", 'date:"YYYY"', "some day"],
  ["", 'date:"YYYY"', ""],
  ["2026-01-31", 'date_modify:"+1 month"', "2026-02-28"],
  ["2026-01-31", 'date_modify:"- 2 weeks"', "2026-01-17"],
  ["PT1H5M", "duration", "01:05:00"],
  ["PT125S", "duration", "02:05"],
  ["P1DT30M", 'duration:"H:mm"', "24:30"],
  ["3725", 'duration:"H:mm:ss"', "1:02:05"],
  ["long", "duration", "long"],

  ["Blue whale-song", "camel", "blueWhaleSong"],
  ["bLUE Whale", "capitalize", "Blue whale"],
  [{ theKEY: ["aB"] }, "capitalize", '{"Thekey":["Ab"]}'],
  ["%E9%AF%A8%20x", "decode_uri", "鯨 x"],
  ["100%", "decode_uri", "100%"],
  ["blueWhale song_2", "kebab", "blue-whale-song-2"],
  ["ÀB", "lower", "àb"],
  ["blue whale_song", "pascal", "BlueWhaleSong"],
  ["a.b.c", 'replace:".":"/"', "a/b/c"],
  ["sea, sky", 'replace:("s":"t",",":" and")', "tea and tky"],
  ["a: b | c", r`replace:"\:":""|replace:"\|":"or"`, "a b or c"],
  ["it's", `replace:"'":""`, "its"],
  ["(PT5S)", 'replace:"(",""|replace:"PT","","S)",""', "5"],
  ["a  b c", r`replace:"/\s+/g":"+"`, "a+b+c"],
  ["a  b c", r`replace:"/\\s+/":"+"`, "a+b c"],
  ["Ann Lee", r`replace:"/(\w+) (?<last>\w+)/":"$<last>, $1"`, "Lee, Ann"],
  ["5 m, 6 km", r`replace:"/(?<!, )\d(?= )|K/gi":"x"`, "x m, 6 xm"],
  ["aaa", 'replace:"/a{2}/":"b"', "ba"],
  ["a b", r`replace:" ":"\n"`, "a\nb"],
  ['What: "a/b" #1?', "safe_name", "What ab 1"],
  ["What: a/b?", "safe_name:linux", "What: ab?"],
  ["What: a/b?", "safe_name:mac", "What ab?"],
  ["con", "safe_name:windows", "_con"],
  ["???", "safe_name", "Untitled"],
  ["blueWhale song-2", "snake", "blue_whale_song_2"],
  ["the OLD man of the sea", "title", "The Old Man of the Sea"],
  ["  a b ", "trim|length", "3"],
  ["parseHTMLText2Go", "uncamel", "parse html text2 go"],
  [r`\"a\"\nb`, "unescape", '"a"\nb'],
  ["àb", "upper", "ÀB"],

  ["a\n\nb", "blockquote", "> a\n> \n> b"],
  [["a", ["b"]], "blockquote", "> a\n> > b"],
  ["a\nb", "callout", "> [!info]\n> a\n> b"],
  ["a", 'callout:("tip", "One, two", true)', "> [!tip]- One, two\n> a"],
  ["a", 'callout:("tip", title, false)', "> [!tip]+ How whales feed\n> a"],
  [["a", "b"], "footnote", "[^1]: a\n\n[^2]: b"],
  [{ "First Note": "a" }, "footnote", "[^first-note]: a"],
  ["a b", "fragment_link", "a b [link](https://example.org/whales#:~:text=a%20b)"],
  [
    [{ text: "a b c d e f g h i j k" }],
    'fragment_link:"here"|map:x => x.text|join',
    "a b c d e f g h i j k [here](https://example.org/whales#:~:text=a%20b%20c%20d%20e,g%20h%20i%20j%20k)",
  ],
  ["https://a.org/_a_.png", 'image:"fin|200"', "![fin|200](https://a.org/_a_.png)"],
  [["a.png", "b.png"], 'image|join:" "', "![](a.png) ![](b.png)"],
  [{ "a.png": "Fin" }, "image|first", "![Fin](a.png)"],
  ["https://a.org/a b", "link", "[link](https://a.org/a%20b)"],
  [["https://a.org", "https://b.org"], 'link:"x"', "[x](https://a.org)\n[x](https://b.org)"],
  [["a", ["b"], "c"], "list", "- a\n\t- b\n- c"],
  [["a", "b"], "list:task", "- [ ] a\n- [ ] b"],
  [["a", "b"], "list:numbered", "1. a\n2. b"],
  [["a", "b"], 'list:"numbered-task"', "1. [ ] a\n2. [ ] b"],
  ["a", "list", "- a"],
  ["# A\n> **b** _c_ [d](e) ![f](g) `h` [[i|j]]\n- [x] ~~k~~", "strip_md", "A\nb c d  h j\nk"],
  ["==a==[^1]", "stripmd", "a"],
  [["a", "b|c"], "table", "| Value |\n| - |\n| a |\n| b\\|c |"],
  [["a", "b", "c"], 'table:("X", "Y")', "| X | Y |\n| - | - |\n| a | b |\n| c |  |"],
  [[{ a: 1, b: 2 }, { a: 3 }], "table", "| a | b |\n| - | - |\n| 1 | 2 |\n| 3 |  |"],
  [[["a", "b"], ["c"]], "table", "|  |  |\n| - | - |\n| a | b |\n| c |  |"],
  [{ a: 1, b: 2 }, "table", "| a | 1 |\n| - | - |\n| b | 2 |"],
  ["Fin *whale*", "wikilink", "[[Fin *whale*]]"],
  [["a", "b"], 'wikilink:"x"|join', "[[a|x]],[[b|x]]"],
  [{ a: "b" }, "wikilink", '["[[a|b]]"]'],
  ["", "wikilink", ""],

  ['<a id="x" href="y" hidden>z</a><br />', 'remove_attr:("id,hidden")', '<a href="y">z</a><br />'],
  ["<p>a <b>b</b><br><i>c</i></p>", 'remove_tags:("b, i")', "<p>a b<br>c</p>"],
  ['<b class="x">a</b><br>', 'replace_tags:"b":"h2"', '<h2 class="x">a</h2><br>'],
  ["<b>a</b><i>b</i>", 'replace_tags:("b":"em","i":"")', "<em>a</em>b"],
  [`<p id='x' class="y z">a</p>`, "strip_attr", "<p>a</p>"],
  [`<p id='x' class="y z">a</p>`, 'strip_attr:("class")', '<p class="y z">a</p>'],
  ["<p>a &amp; <b>b</b>&#33;&hellip;</p>", "strip_tags", "a & b!…"],
  ["<p>a <b>b</b><br></p>", 'strip_tags:("b")', "a <b>b</b>"],

  [ABCD, "first", "a"],
  ["text", "first", "text"],
  [ABCD, "last", "d"],
  [ABCD, "join", "a,b,c,d"],
  [ABCD, r`join:"\n# "`, "a\n# b\n# c\n# d"],
  [ABCD, 'join:""', "abcd"],
  [WHALES, "map:w => w.size.m", "[24,16]"],
  [WHALES, "map:w => w.seas[0]|join", "North,South"],
  [WHALES, 'map: w => ({n: w.name, "m": w.size.m})|first', '{"n":"Fin","m":24}'],
  [["a", "b"], 'map:x => "sea/${x}"|template:"- ${str}"', "- sea/a\n\n- sea/b"],
  [["a", "b"], 'merge:("c","d")', '["a","b","c","d"]'],
  ["a", `merge:('b,"c,d",e')`, '["a","b","c,d","e"]'],
  [ABCD, "nth:3", '["c"]'],
  [ABCD, "nth:2n|join", "b,d"],
  [ABCD, "nth:n+3|join", "c,d"],
  [[...ABCD, "e"], "nth:1,2:3|join", "a,b,d,e"],
  [{ a: 1, b: 2 }, "object:array", '[["a",1],["b",2]]'],
  [{ a: 1, b: 2 }, "object:keys", '["a","b"]'],
  [{ a: 1, b: 2 }, 'object:"values"', "[1,2]"],
  [ABCD, "reverse|join", "d,c,b,a"],
  ["ab🐋", "reverse", "🐋ba"],
  ["whale", "slice:1,4", "hal"],
  ["whale", "slice:0,-2", "wha"],
  ["2026", "slice:-2", "26"],
  [ABCD, "slice:1,3", '["b","c"]'],
  [ABCD, "slice:3", "d"],
  ["a.b", 'split:"."', '["a","b"]'],
  ["a, b,c", r`split:",\s*"`, '["a","b","c"]'],
  ["a1b2c", "split:[0-9]", '["a","b","c"]'],
  ["a/b", "split:/|last", "b"],
  ["ab", "split", '["a","b"]'],
  [WHALES, r`template:"${"${name}"}: ${"${size.m}"} m\n"`, "Fin: 24 m\n\nSei: 16 m"],
  [["a", "b", "a"], "unique", '["a","b"]'],
  [{ a: 1, b: 2, c: 1 }, "unique", '{"b":2,"c":1}'],

  ["0.1", 'calc:"+0.2"', "0.3"],
  ["3", 'calc:"**2"|calc:"/2"|calc:"-1"|calc:"*2"|calc:"^2"', "49"],
  ["many", 'calc:"+1"', "many"],
  [ABCD, "length", "4"],
  [{ a: 1 }, "length", "1"],
  ["1234567.891", "number_format", "1,234,568"],
  ["-1234.5", 'number_format:(2, ",", ".")', "-1.234,50"],
  ["3.456 stars", "round:2", "3.46"],
  [[1.5, "2.4", "x"], "round", '[2,"2","x"]'],
];

test.each(CASES)("%j through %s", (x, filters, expected) => {
  expect(render(`{{x|${filters}}}`, { x })).toBe(expected);
});

test("there are 51 filters and one alias, and each has a test", () => {
  // These three need a DOM, and are in test/browser/clipper-command-line.test.ts.
  const used = [...CASES.map(([, filters]) => filters), "markdown|remove_html|html_to_json"];
  const tested = new Set(used.flatMap((each) => each.split("|").map((it) => it.split(":")[0])));
  expect(FILTER_NAMES.filter((name) => !tested.has(name))).toEqual([]);
  expect([...FILTERS.keys()].sort()).toEqual(FILTER_NAMES.toSorted());
  expect(FILTERS.size).toBe(52);
});
