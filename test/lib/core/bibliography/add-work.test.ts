import { expect, test } from "vitest";
import { addWork } from "../../../../lib/core/bibliography/add-work";
import { toTex } from "../../../../lib/core/bibliography/tex";
import { writeEntry } from "../../../../lib/core/bibliography/write-entry";

const WORK = {
  title: "Über die Barten: Feeding in Rorqual Whales",
  url: "https://journal.example/a/1",
  authors: ["Jürgen Müller"],
  year: "2019",
  doi: "10.5555/lunge_1",
  arxiv: "1901.00001",
  key: "muller2019barten",
};
const TITLE = String.raw`{\"U}ber die {B}arten: feeding in
     {R}orqual whales`;
const add = (text: string, work = {}) => addWork(text, "refs.bib", { ...WORK, ...work });

test.each([
  ["its DOI", String.raw`@ARTICLE{own, DOI = "10.5555/LUNGE\_1", title = {Other}}`],
  ["a DOI's address", "@misc{own, url = {https://dx.doi.org/10.5555/lunge_1}}"],
  ["its arXiv id", "@misc{own,\n eprint={1901.00001v3}, archivePrefix={arXiv}}"],
  ["its id as a journal", "@article{own, journal={arXiv preprint arXiv:1901.00001}}"],
  ["its address", "@online{own, url = {http://www.journal.example/a/1/}}"],
  ["title and author", String.raw`@article{own, title={${TITLE}}, author={M\"uller, J. and X, Y}}`],
  ["round brackets", `@Article ( own , title = "(a)", doi = {10.5555/lunge_1} )`],
  ["a macro", '@string{Pre = "10.5555/"}\n@misc{own, doi = pre # "lunge_1", x = "Feeding"}'],
  ["an entry with a mistake", "@misc{own,\n title = {A}\n doi = {10.5555/lunge_1},\n}"],
  ["a key with a slash", "@misc{DBLP:journals/own, doi = {10.5555/lunge_1}}"],
])("a work is known by %s, and keeps the user's key", (_, entry) => {
  const text = `Written by me@example.org (thanks)\n@comment{jabref-meta: {x}}\n${entry}\n`;
  expect(add(text)).toEqual({ key: expect.stringMatching(/own$/) });
});

test.each([
  ["a longer DOI", "@misc{own, doi = {10.5555/lunge_12}}"],
  ["its title with another DOI", `@misc{own, title = {${TITLE}}, doi = {10.5555/erratum}}`],
  ["its title by another author", `@misc{own, title = {${TITLE}}, author = {Kim Lacepede}}`],
  ["its title of long ago", `@misc{own, title = {${TITLE}}, year = 1890}`],
  ["a mention", "@misc{own, title = {Reply}, abstract = {On doi:10.5555/lunge_1}}"],
  ["an entry that is commented out", "% @misc{own, doi = {10.5555/lunge_1}\n"],
  ["an entry in a comment", "@Comment{@misc{own, doi = {10.5555/lunge_1}}}"],
])("%s is another work", (_, text) => {
  expect(add(text)).toMatchObject({ key: WORK.key, insertion: { at: text.length } });
});

test("a key that is taken, in any letter case or in a comment, gets a letter", () => {
  const text = "@misc{Muller2019Barten, title={A}}\n% @misc{muller2019bartena, title={B}}\n";
  expect(add(text).key).toBe("muller2019bartenb");
});

test("the entry goes above Emacs's local variables", () => {
  const own = "@misc{a, title={A}}\n\n";
  expect(add(`${own}% Local Variables:\n% End:\n`).insertion).toMatchObject({ at: own.length });
  expect(add(`${own}@Comment{\nLocal Variables:\nEnd:\n}\n`).insertion?.at).toBe(own.length);
});

test("an open entry, which would swallow the new one, is refused with its line", () => {
  expect(() => add("\n\n@misc{a, title={A}\n")).toThrow("on line 3 of refs.bib is never closed");
});

test.each([
  ["50% of A&B #1 a_b $x$", String.raw`50\% of A\&B \#1 a\_b \$x\$`],
  ["}\\input{x", String.raw`{\vphantom{\{}\}}{\textbackslash}input{\{\vphantom{\}}}x`],
  ["^^5c\n@a", String.raw`{\textasciicircum}{\textasciicircum}5c @a`],
  ["Łukasz Gauß – α-ﬁn", String.raw`{\L}ukasz Gau{\ss} -- {$\alpha$}-fin`],
  ["鯨 Кий φάλαινα ½ Hương", "鯨 Кий φάλαινα ½ Hương"],
])("%j is escaped, and nothing of it is lost", (text, tex) => {
  expect(toTex(text)).toBe(tex);
});

test("groups, suffixes, capitals and addresses keep their form", () => {
  const authors = ["Fish and Wildlife Service", "Ada Lee, Jr.", "Smith JA"];
  const work = { title: "On mRNA in Whales", url: "https://a.example/{x}", authors };
  expect(writeEntry(work, "k")).toBe(`@misc{k,
  author = {{Fish and Wildlife Service} and Lee, Jr, Ada and Smith, J. A.},
  title = {On {mRNA} in Whales},
  url = {https://a.example/%7Bx%7D},
}
`);
});
