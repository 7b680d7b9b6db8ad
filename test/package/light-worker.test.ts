import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { extensionFolder } from "../../companion/built-files";

const built = (file: string) => readFileSync(join(extensionFolder("chromium"), file), "utf8");
const packs = readdirSync(join(extensionFolder("chromium"), "worker")).map((name) =>
  built(`worker/${name}`),
);
const defines = (script: string, part: string) =>
  new RegExp(`^"./${part}-.*": function`, "m").test(script);

test("a lookup needs only the script that every start reads, and that is small", () => {
  const first = built("background.js");
  expect(defines(first, "card-messages")).toBe(true);
  expect(first.length).toBeLessThan(100_000);
});

test("Chromium has few scripts to hand to a starting worker", () => {
  expect(packs.length).toBeLessThanOrEqual(6);
});

test.each(["toolbar", "show-highlights", "look-for", "register-scripts"])(
  "%s, which runs at a page load or at every start, needs neither Liquid nor RE2",
  (part) => {
    const holding = (text: string) => packs.findIndex((pack) => pack.includes(text));
    const own = packs.findIndex((pack) => defines(pack, part));
    expect(own).toBeGreaterThanOrEqual(0);
    // A job is in the pack of the heaviest library that it needs.
    expect(own).toBeLessThan(Math.min(holding("LiquidError"), holding("RE2JSException")));
  },
);

test("the loader knows the packs of each part that is imported on demand", () => {
  const first = built("background.js");
  const imported = [first, ...packs].join("").match(/(?<=importPart\()"[^"]+"/g)!;
  expect(imported.filter((path) => !first.includes(`${path}:[`))).toEqual([]);
});
