import { expect, test } from "vitest";
import { clipSession, searchSession, settingSession } from "./examples/command-line";
import { dictionarySource, ruleType, siteExtractor } from "./examples/contributing";
import { orcaImport, orgProtocol } from "./examples/emacs";
import { journal, ownTemplate, presets, restyleExport, rulesFile } from "./examples/formats";
import { gitRecipe } from "./examples/git-recipe";
import { setUpCommands } from "./examples/set-up";
import { pageOf, PAGES, type Section, sectionsOf } from "./pages";

type Run = (section: Section) => unknown;

/** What runs each section's fenced blocks. The languages are in the key so that none slips in. */
const RUNS: Record<string, Run> = {
  "docs/capturing.md#the-journal markdown": journal,
  "docs/command-line.md#clip console": clipSession,
  "docs/command-line.md#set-and-unset console": settingSession,
  "docs/contributing.md#add-a-dictionary-source diff diff": dictionarySource,
  "docs/contributing.md#add-a-rule-type diff diff": ruleType,
  "docs/contributing.md#add-a-site-extractor diff": siteExtractor,
  "docs/emacs.md#from-an-org-protocol-extension json elisp": orgProtocol,
  "docs/emacs.md#from-orca elisp json": orcaImport,
  "docs/library.md#from-a-terminal org console": searchSession,
  "docs/restyling.md#import-and-export json": restyleExport,
  "docs/rules.md#rules json": rulesFile,
  "docs/templates.md#presets org markdown": presets,
  "docs/templates.md#your-own liquid markdown": ownTemplate,
  "docs/two-machines.md#with-git sh sh": gitRecipe,
};

/** The `sh` blocks of these pages are lists of commands, which are judged line by line. */
const SET_UP = ["README.md", "docs/install.md", "docs/performance.md", "docs/privacy.md"];

const isSetUp = ({ address, languages }: Section) =>
  SET_UP.includes(pageOf(address)) && languages.every((language) => language === "sh");

const examples = new Map(
  PAGES.flatMap(sectionsOf)
    .filter(({ blocks }) => blocks.length)
    .map((section) => [[section.address, ...section.languages].join(" "), section]),
);

test.each([...examples])("%s", async (key, section) => {
  const run = RUNS[key] ?? (isSetUp(section) ? setUpCommands : undefined);
  expect(run, "Nothing runs this example. Add it to RUNS.").toBeDefined();
  await run(section);
});

test("each example that is run is still in the docs", () => {
  expect(Object.keys(RUNS).filter((key) => !examples.has(key))).toEqual([]);
});
