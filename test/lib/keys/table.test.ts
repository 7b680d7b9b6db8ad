import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { KEY_ACTIONS, keyOf } from "../../../lib/keys/table";
import { withKeyTable } from "../../../scripts/key-table";

test("docs/keys.md has the table of keys; npm run docs writes it", async () => {
  const page = readFileSync("docs/keys.md", "utf8");
  expect(page).toBe(await withKeyTable(page));
});

test.each([{}, { grow: "c" }])("with %j no two actions share a key", (bindings) => {
  const keys = KEY_ACTIONS.map((action) => keyOf(action, bindings));
  expect(new Set(keys).size).toBe(keys.length);
});
