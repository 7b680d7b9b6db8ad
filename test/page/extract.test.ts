import { afterAll, beforeAll, describe } from "vitest";
import { FAMILIES } from "../browser/harness/world";
import { contentTests } from "./content";
import { factTests } from "./facts";
import { fixtureTests } from "./fixture-pages";
import { guardTests } from "./guards";
import { openTab, type Tab } from "./in-page";
import { noteTests } from "./notes";
import { paperTests } from "./papers";
import { pictureTests } from "./pictures";
import { selectionTests } from "./selections";
import { turnTests } from "./turns";

// The suites share one file so that each browser starts once.
describe.each(FAMILIES)("in %s", (family) => {
  let tab: Tab;
  beforeAll(async () => {
    tab = await openTab(family);
  });
  afterAll(() => tab.close());

  describe("fixtures", () => fixtureTests(() => tab));
  describe("an article", () => contentTests(() => tab));
  describe("a conversation", () => turnTests(() => tab));
  describe("facts", () => factTests(() => tab));
  describe("a citation", () => paperTests(() => tab));
  describe("a footnote", () => noteTests(() => tab));
  describe("pictures in the page", () => pictureTests(() => tab));
  describe("a selection", () => selectionTests(() => tab));
  describe("guards", () => guardTests(() => tab));
});
