import fs from "node:fs";
import { expect, test } from "vitest";

const LISTS = ["permissions", "host_permissions"].flatMap((list) => [list, `optional_${list}`]);

function permissionsOf(build: string): string[] {
  const manifest = JSON.parse(fs.readFileSync(`.output/${build}/manifest.json`, "utf8"));
  const scripts: { matches: string[] }[] = manifest.content_scripts;
  return [...LISTS.flatMap((list) => manifest[list] ?? []), ...scripts.flatMap((it) => it.matches)];
}

test("the privacy page gives a reason for each permission of either build, and for no other", () => {
  const [table] = /^## Permissions$[^]*?^## /m.exec(fs.readFileSync("docs/privacy.md", "utf8"))!;
  const explained = [...table.matchAll(/^\| `([^`]+)` +\| \w[^|]{20,}\|$/gm)].map((row) => row[1]);
  const asked = new Set(["chrome-mv3", "firefox-mv3"].flatMap(permissionsOf));
  expect(explained.sort()).toEqual([...asked].sort());
});
