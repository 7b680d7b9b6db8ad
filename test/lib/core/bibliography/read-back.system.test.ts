import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addWork } from "../../../../lib/core/bibliography/add-work";

const PIECES = [..."\\{}$&%#_^~<>|@,=()é鯨ßŁ", "\\input", "@misc{", "whale", " and ", "^^5c"];

test("pandoc reads back each title and name as the page gave it, under a key of its own", () => {
  const word = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 });
  const titles = fc.sample(word, { seed: 20, numRuns: 300 }).map((each) => `On x${each.join("")}x`);
  let text = '% me@example.org\n@string{j = "Sea"}\n@article{same, title = j}';
  titles.forEach((title, at) => {
    const work = { title, url: "", doi: `10.5555/a_${at}`, authors: ["Ørsted, Éva"], key: "same" };
    text += addWork(text, "refs.bib", work).insertion!.text;
  });
  const json = execFileSync("pandoc", ["-f", "bibtex", "-t", "csljson"], { input: text });
  const [, ...read] = JSON.parse(json.toString());
  const plain = (title: string) => title.replace(/<\/?span[^>]*>/g, "").replace(/ +/g, " ");
  expect(read.map(({ title }) => plain(title))).toEqual(titles.map(plain));
  expect(new Set(read.map(({ id }) => id)).size).toBe(titles.length);
  expect(read[7]).toMatchObject({
    DOI: "10.5555/a_7",
    author: [{ family: "Ørsted", given: "Éva" }],
  });
});
