import { expect, test } from "vitest";
import { NODE_TOOLKIT } from "../../../../../companion/files/toolkit";
import { SAMPLE_CLIP } from "../../../../../lib/core/notes/clip";
import { memoryStore } from "../../../../../lib/core/search/stored/store";
import { storedIndex } from "../../../../../lib/core/search/stored/stored-index";
import { sourceOf } from "../../../../../lib/features/library/shelf/capture-source";
import { resolveLinks } from "../../../../../lib/features/library/shelf/links";
import { merge } from "../../../../../lib/features/library/shelf/merge";
import { overviewOf } from "../../../../../lib/features/library/shelf/overview";
import { searchable } from "../../../core/folder/search-in-folder";

const entry = (id: string) => `# [${id}](https://a.org/${id})\n<!-- baleen:${id} -->\n\nText.\n`;

function capture(id: string, more: object = {}) {
  const filed = { line: 1, receipt: { entry: NODE_TOOLKIT.digest(entry(id)) } };
  const destination = { file: "inbox.md", heading: "" };
  return sourceOf({ ...SAMPLE_CLIP, id, destination, state: "filed", filed, ...more } as never);
}

test("each capture is shown once: from the store, or from its file once it is edited", async () => {
  const index = storedIndex(memoryStore(), async () => undefined);
  await index.change([
    ...["moved", "edited", "joined"].map((id) => capture(id)),
    capture("quote", { added: { to: "joined" } }),
    capture("waiting", { state: "waiting" }),
  ]);
  const { parts } = searchable({
    "a/b/later.md": entry("moved"),
    "inbox.md": `${entry("edited")}More.\n`,
    "joined.md": entry("joined"),
    "z.md": entry("theirs"),
  });
  const holdings = merge(await index.parts(), await parts());
  const { catalogue, keyOf, isCapture, isAsStored } = holdings;
  const shown = [...catalogue.shown.keys()]
    .filter((doc) => catalogue.shown[doc] && !catalogue.facts(doc).onlyFor)
    .map((doc) => [keyOf(doc), catalogue.facts(doc).file, isCapture(doc), isAsStored(doc)]);
  expect(shown.sort()).toEqual([
    ["edited", "inbox.md", true, false],
    ["joined", "joined.md", true, false],
    ["moved", "a/b/later.md", true, true],
    ["theirs", "z.md", false, false],
    ["waiting", "inbox.md", true, true],
  ]);
  expect(overviewOf(holdings, "inbox.md")).toMatchObject({
    ...{ all: 5, waiting: 1, inbox: 2 },
    folders: [
      ["a", 1],
      ["a/b", 1],
    ],
  });
});

test("a link leads to a note by its path, name, alias, title or Org id", async () => {
  const { parts } = searchable({
    "Sea.md": "---\naliases: [Ocean]\n---\n",
    "Trips/Sea.md": "Near.\n",
    "Trips/Far away/Café.md": "# Coffee house\n",
    "pages/a___b.md": "- A page\n",
    "roam.org": ":PROPERTIES:\n:ID: 12-ab\n:END:\n#+title: Roaming\n",
  });
  const { catalogue } = merge([], await parts());
  const links = {
    sea: "Trips/Sea.md",
    "../Sea.md": "Sea.md",
    ocean: "Sea.md",
    "Far%20away/Caf%C3%A9.md": "Trips/Far away/Café.md",
    café: "Trips/Far away/Café.md",
    "Coffee house": "Trips/Far away/Café.md",
    "a/b": "pages/a___b.md",
    "id:12-ab": "roam.org",
    "100%": undefined,
  };
  expect(await resolveLinks(catalogue, "Trips/Plan.md", Object.keys(links))).toEqual(
    Object.values(links),
  );
});
