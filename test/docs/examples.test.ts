import { expect, test } from "vitest";
import { dictionarySource, ruleType, siteExtractor } from "./examples/contributing";
import { orcaImport } from "./examples/emacs";
import { examples, type Run } from "./examples/examples";
import {
  journal,
  logseqPage,
  ownTemplate,
  presets,
  restyleExport,
  rulesFile,
} from "./examples/formats";
import { setUpCommands } from "./examples/set-up";
import { SYSTEM_RUNS } from "./examples/system-runs";
import { pageOf, type Section } from "./pages";

/** What runs each section's fenced blocks. */
const RUNS: Record<string, Run> = {
  "docs/capturing.md#the-journal markdown": journal,
  "docs/contributing.md#add-a-dictionary-source diff diff": dictionarySource,
  "docs/contributing.md#add-a-rule-type diff diff": ruleType,
  "docs/contributing.md#add-a-site-extractor diff": siteExtractor,
  "docs/emacs.md#from-orca elisp json": orcaImport,
  "docs/notes-apps.md#denote-and-org json": rulesFile,
  "docs/notes-apps.md#logseq markdown": logseqPage,
  "docs/restyling.md#import-and-export json": restyleExport,
  "docs/rules.md#rules json": rulesFile,
  "docs/templates.md#presets org markdown": presets,
  "docs/templates.md#your-own liquid markdown": ownTemplate,
};

/** The `sh` blocks of these pages are lists of commands, which are judged line by line. */
const SET_UP = ["docs/install.md", "docs/performance.md", "docs/privacy.md"];

const isSetUp = ({ address, languages }: Section) =>
  SET_UP.includes(pageOf(address)) && languages.every((language) => language === "sh");

test.each([...examples].filter(([key]) => !(key in SYSTEM_RUNS)))("%s", async (key, section) => {
  const run = RUNS[key] ?? (isSetUp(section) ? setUpCommands : undefined);
  expect(run, "Nothing runs this example. Add it to RUNS.").toBeDefined();
  await run(section);
});

test("each example that is run is still in the docs", () => {
  expect(Object.keys({ ...RUNS, ...SYSTEM_RUNS }).filter((key) => !examples.has(key))).toEqual([]);
});
