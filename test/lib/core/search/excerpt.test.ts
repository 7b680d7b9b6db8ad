import { expect, test } from "vitest";
import { glanceAt } from "../../../../lib/core/folder/entries/kind";
import { isOfKind } from "../../../../lib/core/search/entry";
import { excerptAt } from "../../../../lib/core/search/excerpt";

const around = (text: string, word: string) =>
  excerptAt(text, text.indexOf(word), (line) => (line.includes(word) ? [[0, 1, 0]] : []));

test.each([
  ["A %%private%% fjord ![[fjord.png|320]] at dusk", "A fjord at dusk"],
  [`%% ${"note ".repeat(20)}%% The fjord`, "…The fjord"],
  ["> [!tip] Go\n- [ ] See the fjord\n- ## Then", "Go See the fjord Then"],
  ["| Place | km |\n| :-- | --: |\n| fjord | 9 |", "Place | km fjord | 9"],
  ["| Place | km |\r\n|---+---|\r\n| fjord | 9 |", "Place | km fjord | 9"],
  ["A %%fjord%% in a comment", "A %%fjord%% in a comment"],
])("the passage of %j reads as the note does", (text, shown) => {
  expect(around(text, "fjord")).toBe(shown);
});

test("an article with a highlight is among the articles and among the highlights", () => {
  const article = "Many words of a page. ".repeat(40);
  const passage = "> words\n\n[Go to passage](https://a.example/#:~:text=words)";
  const kinds = (text: string) =>
    ["article", "highlights"].filter((kind) =>
      isOfKind(glanceAt(text, { url: "https://a.example/" }), kind),
    );
  expect(kinds(article)).toEqual(["article"]);
  expect(kinds(`${article}\n\n${passage}`)).toEqual(["article", "highlights"]);
});
