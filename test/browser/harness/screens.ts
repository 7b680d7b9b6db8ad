import fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "puppeteer-core";
import { stardictFiles } from "./dictionary-files";
import { click, fill } from "./forms";
import { inPanel, panelIsGone } from "./keys";
import { press } from "./library";
import { choose } from "./transfer";
import { CAPTURE_ID, LONG_TITLE } from "./well-used";
import type { World } from "./world";

/** A selector to wait for, or something that the user does. */
type Step = string | ((page: Page, world: World) => Promise<unknown>);
/** In a path, SITE stands for the address of the test's web site. */
export type Screen = [name: string, path: string, ...steps: Step[]];

const clicking = (name: string) => (page: Page) => click(page, name);
const filling = (name: string, text: string) => (page: Page) => fill(page, name, text);
const pressing = (chord: string) => (page: Page) => press(page, chord);
const unfolding = (page: Page) =>
  page.$$eval("details:not([open]) > summary", (all) => all.forEach((each) => each.click()));
const turningTo = (name: string) => (page: Page) =>
  page.$$eval(
    "nav button",
    (tabs, wanted) => tabs.find((tab) => tab.textContent!.startsWith(wanted))!.click(),
    name,
  );
const importing = (name: string, content: Buffer) => (page: Page, world: World) =>
  choose(world, page, name.endsWith(".gz") ? "backup" : "import-links", name, content);
const fixture = (name: string) => fs.readFileSync(`test/lib/features/transfer/fixtures/${name}`);

async function importingDictionary(page: Page, world: World) {
  const files = stardictFiles([["krill", "Small shrimps"]], { name: LONG_TITLE, types: "m" });
  const paths = Object.entries(files).map(([ending, bytes]) => {
    const path = join(world.folder, `sea.${ending}`);
    fs.writeFileSync(path, bytes);
    return path;
  });
  await (await page.waitForSelector("input[type=file]"))!.uploadFile(...paths);
}

async function markingAPlace(page: Page, world: World) {
  const tab = await world.openTab("/");
  await inPanel(world, tab, "ma");
  await panelIsGone(tab);
  await tab.close();
  await page.bringToFront();
}

const LIBRARY_READ = ".count[data-query]:not(:has(.muted))";

/** Every page and section as a newcomer finds it, with no notes folder. */
export const EMPTY_SCREENS: Screen[] = [
  ["welcome", "welcome.html", ".notice"],
  ["popup", "popup.html", ".latest p"],
  ["popup, dictionary", "popup.html", "nav", turningTo("Dictionary"), ".dictionary-panel"],
  ["popup, restyle", "popup.html", "nav", turningTo("Restyle"), ".restyle-panel"],
  ["library", "library.html", ".no-results"],
  ["lookup", "lookup.html", ".search-box"],
  ["refile", "refile.html#gone", ".notice"],
  ["add a PDF", "add-pdf.html?url=file:///a.pdf&warning=It+cannot+be+read.", ".pdf-zone"],
  ["install", "install.html?from=nowhere", ".problem"],
  ["rules", "options.html#rules", "p.card"],
  ["suggestions", "options.html#suggestions", ".card"],
  ["captures", "library.html?view=captures", ".card"],
  ["deleted", "library.html?view=deleted", ".card"],
  ["folder", "options.html#folder", ".notice"],
  ["dictionary", "options.html#dictionary", ".source-list"],
  ["words", "options.html#words", ".card"],
  ["review", "options.html#review", ".card"],
  ["sites", "options.html#sites", ".site-card"],
  ["styles", "options.html#styles", "p.card"],
  ["new style", "options.html#styles/new/", ".cm-content"],
  ["scripts", "options.html#scripts", "p.card", ".allow-scripts"],
  ["a question that has lapsed", "consent.html?old", ".consent p"],
  ["keys", "options.html#keys", ".key-groups"],
  ["import", "options.html#import-export", ".card"],
];

/** The same after `useWell`, with their dialogs, previews and errors. */
export const FULL_SCREENS: Screen[] = [
  ["welcome", "welcome.html", ".notice.good", ".capture-row"],
  ["popup", "popup.html", ".preview:not(:empty)", ".capture-row", ".rule-offer"],
  [
    "popup, editing",
    "popup.html",
    clicking("Article"),
    clicking("More"),
    clicking("Edit"),
    ".text",
  ],
  ["side panel", "sidepanel.html", ".reading"],
  ["side panel, related", "sidepanel.html", clicking("Related"), ".related-notes ol"],
  ["popup, places", "popup.html", filling("Destination", "o"), "[role=option]"],
  [
    "popup, series",
    "popup.html",
    clicking("More"),
    clicking("Series…"),
    filling("To", "11"),
    ".preview",
  ],
  [
    "popup, dictionary",
    "popup.html",
    "nav",
    turningTo("Dictionary"),
    filling("Word or phrase", "whale\n"),
    ".headword",
  ],
  ["popup, restyle", "popup.html", "nav", turningTo("Restyle"), ".restyle-panel section"],
  ["library", "library.html?q=s", LIBRARY_READ, ".reader", pressing("Alt+M"), ".marks"],
  ["library, no match", "library.html?q=zzz", ".no-results dl", clicking("Options"), unfolding],
  ["library, actions", "library.html", LIBRARY_READ, pressing("Alt+O"), "dialog [role=option]"],
  ["library, tags", "library.html?q=ice", LIBRARY_READ, ".result", pressing("Alt+G"), "dialog"],
  [
    "reader",
    "library.html?q=modelling",
    LIBRARY_READ,
    ".result",
    pressing("Enter"),
    ".is-reading .hljs-keyword",
    ".is-reading math",
  ],
  ["lookup", "lookup.html?word=set", ".headword"],
  ["refile", `refile.html#${CAPTURE_ID}`, filling("Destination", "o"), "[role=option]"],
  ["kept text", `kept-text.html?path=${"/a-long-folder".repeat(9)}/text.txt`, "pre"],
  ["install style", "install.html?from=SITE/ink.user.css", ".cm-content"],
  ["install script", "install.html?from=SITE/count.user.js", ".cm-content"],
  [
    "rules",
    "options.html#rules",
    filling("Try your rules on a page", "stuck.example/a"),
    clicking("Tags, TODO, template, more"),
    unfolding,
    filling("Your orca-handler-list, or the init file that sets it", "(setq orca-handler-list 1"),
    ".verdicts li",
  ],
  [
    "suggestions",
    "options.html#suggestions",
    clicking("Suggest rules from my notes"),
    ".route",
    clicking("Apply rules to the inbox…"),
    ".move-group",
  ],
  ["captures", "library.html?view=captures", ".twigs", ".notice.warn"],
  ["folder", "options.html#folder", ".notice.good"],
  [
    "dictionary",
    "options.html#dictionary",
    importingDictionary,
    ".source-list li:nth-child(2)",
    unfolding,
  ],
  ["words", "options.html#words", clicking("Meaning"), ".meaning"],
  ["review", "options.html#review", ".sentence", pressing(" "), ".meaning"],
  ["sites", "options.html#sites", ".site-card + .site-card", unfolding],
  ["styles", "options.html#styles", ".managed li"],
  ["style", "options.html#styles/ink", ".cm-content", "[type=range]"],
  ["style with a mistake", "options.html#styles/broken", ".cm-content", "[role=alert]"],
  ["scripts", "options.html#scripts", ".managed li"],
  ["script", "options.html#scripts/count", ".cm-content"],
  ["keys", "options.html#keys", markingAPlace, ".marks kbd"],
  [
    "import",
    "options.html#import-export",
    importing(
      "pocket.csv",
      Buffer.concat([fixture("pocket.csv"), Buffer.from("Bad,nowhere,1,,\n")]),
    ),
    ".figures",
    unfolding,
  ],
  [
    "restore",
    "options.html#import-export",
    importing("old.jsonl.gz", gzipSync(fixture("backup-1.jsonl"))),
    ".figures",
  ],
  [
    "import with a question",
    "options.html#import-export",
    importing("old.csv", Buffer.from("Link;Name\nhttps://b.org/;Thé\n", "latin1")),
    ".problem",
  ],
];

export async function openScreen(world: World, [, path, ...steps]: Screen) {
  const page = await world.openOwn(path.replace("SITE", world.site.url("")));
  for (const step of steps) {
    await (typeof step === "string" ? page.waitForSelector(step) : step(page, world));
  }
  return page;
}
