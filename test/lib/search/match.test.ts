import { expect, test } from "vitest";
import { fold, matcher } from "../../../lib/search/match";

test("parts match in order, whatever their case and accents", () => {
  const text = fold("İ Café.org › Docker");
  expect(matcher("cafe DOC")(text)).toEqual([
    [2, 6],
    [13, 16],
  ]);
  expect(matcher("doc cafe")(text)).toBeUndefined();
});
