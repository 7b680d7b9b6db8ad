// Uses the built extension as a reader would, and keeps all that it stored as a release's fixtures.
import fs from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { configPath } from "../../../companion/config";
import { version } from "../../../package.json";
import { stardictFiles } from "../harness/dictionary-files";
import { downloadOf } from "../harness/downloads";
import { click } from "../harness/forms";
import { addStyle } from "../harness/restyle";
import { pressShortcut, select } from "../harness/ways-in";
import { startWorld } from "../harness/world";
import { readDatabases } from "./raw-store";
import { openSeaPage } from "./sea-page";

const OWN_NOTES = {
  "sea.org": "#+title: Sea\n\n* Articles\nMy own words.\n* Projects\n** TODO Dive\n",
  "links.md": "# Links\n\n## Later\n\n- [Mine](https://own.example/)\n\n## Done\n",
  "inbox.md": "# Inbox\n\nSort these.\n",
};
const RULES = [
  { type: "current", heading: "Tasks", enabled: false },
  { type: "site", match: "sea.localhost", file: "sea.org", heading: "Articles", tags: ["sea"] },
  { type: "url", match: "/later/", file: "links.md", heading: "Later", template: "list" },
  { type: "url", match: "/item/", file: "sea.org", heading: "Projects > Dive", template: "list" },
  { type: "url", match: "/whole/", file: "clips/{{ title }}.md", template: "file" },
  { type: "url", match: "/roam/", file: "clips/{{ title }}.org", template: "roam" },
  { type: "url", match: "/day/", file: "days.org", dateTree: true, todo: "TODO" },
  { type: "url", match: "/own/", file: "links.md", heading: "Done", template: "See {{ url }}" },
  { type: "url", match: "/stuck/", file: "stuck.md", heading: "Read", newestFirst: true },
] as const;
const SCRIPT = "// ==UserScript==\n// @name Count\n// @match https://a.org/*\n// ==/UserScript==\n";

const folder = join(import.meta.dirname, "fixtures", version);
if (fs.existsSync(folder)) throw new Error(`${folder} is there, and a release never changes.`);
const picture = { body: fs.readFileSync("public/icons/baleen-16.png") };
const world = await startWorld("chromium", { pages: { "/plate.png": picture } });

async function until(isSo: () => unknown) {
  for (const end = Date.now() + 60_000; !(await isSo()); await setTimeout(50)) {
    if (Date.now() > end) throw new Error(`Still waiting for ${isSo}`);
  }
}

const link = async (path: string, title: string) =>
  world.send("capture", { kind: "link", url: `https://a.example/${path}/1`, title, note: "Why" });

async function fileEntries() {
  for (const [file, text] of Object.entries(OWN_NOTES)) world.write(file, text);
  // A folder in the way keeps one capture waiting.
  fs.mkdirSync(join(world.notes, "stuck.md"));
  await world.send("saveRules", { rules: JSON.parse(JSON.stringify(RULES)) });
  await world.send("saveImagesSetting", { on: true });
  for (const path of ["later", "item", "whole", "roam", "day", "own", "other", "stuck"]) {
    await link(path, `Krill ${path}`);
  }
  const { id } = await link("deleted", "Krill deleted");
  await until(() => world.read("inbox.md").includes(id));
  await world.send("trash", { id, force: false });
}

async function readPage() {
  const image = `<p><img src="${world.site.url("/plate.png")}" alt="A plate" width="300"></p>`;
  const page = await openSeaPage(world, image);
  const { id: tabId } = await world.tabOf(page);
  await world.send("capture", { kind: "article", tabId });
  await until(() => world.read("sea.org").includes("attachments/"));
  await select(page, "#last");
  await pressShortcut(world, page, "keys");
  await page.waitForSelector("[data-baleen=keys]");
  for (const key of ["h", "m", "w"] as const) await page.keyboard.press(key);
  await until(() => world.read("sea.org").includes(":~:text="));
  await until(async () => (await world.send("keys", {})).marks.w);
  await world.send("saveKeys", { bindings: { grow: "g" } });
  const lookup = { headword: "baleen", meaning: "plates", source: "WordNet" };
  await world.send("saveTypedWord", { lookup, tabId, withPage: true });
}

async function importDictionary() {
  const files = stardictFiles([["krill", "Small crustaceans."]], {
    types: "m",
    synonyms: [["euphausiid", 0]],
  });
  const paths = Object.entries(files).map(([ending, bytes]) => {
    fs.writeFileSync(join(world.folder, `sea.${ending}`), bytes);
    return join(world.folder, `sea.${ending}`);
  });
  const options = await world.openOwn("options.html#dictionary");
  await (await options.waitForSelector("input[type=file]"))!.uploadFile(...paths);
  await until(async () => (await world.send("activeSources", {})).length > 1);
}

async function restyle() {
  const site = "sea.localhost";
  await addStyle(world, "h1 { color: red }", { include: [{ type: "site", value: site }] });
  await world.send("restyleSetTheme", { site, theme: { colours: "original", size: 22 } });
  await world.send("restyleSetHidden", {
    site,
    element: { selector: "nav", label: "" },
    hide: true,
  });
  const script = { id: "count", enabled: true, source: SCRIPT };
  await world.send("restyleSaveScript", { ...script, values: [["visits", "3"]] });
}

async function exported(section: string, button: string) {
  const page = await world.openOwn(`options.html#${section}`);
  return (await downloadOf(page, () => click(page, button))).text;
}

const neutral = (text: string | Buffer) => String(text).replaceAll(world.folder, "/home/reader");

try {
  await fileEntries();
  await readPage();
  await importDictionary();
  await restyle();
  await world.send("backUpNow", {});
  const backup = gunzipSync(fs.readFileSync((await world.send("dailyBackup", {}))!.last!.path));
  const files = {
    "rules.json": await exported("rules", "Export"),
    "restyling.json": await exported("styles", "Export all"),
    "companion.json": neutral(fs.readFileSync(configPath(world.profile))),
    "backup.jsonl.gz": gzipSync(neutral(backup)),
    "databases.json": neutral(JSON.stringify(await readDatabases(world.control), null, 1)),
    "own-notes.json": JSON.stringify(OWN_NOTES, null, 1),
  };
  fs.rmdirSync(join(world.notes, "stuck.md"));
  fs.cpSync(world.notes, join(folder, "notes"), { recursive: true });
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(join(folder, name), content);
  console.log(`Recorded in ${folder}`);
} finally {
  await world.close();
}
