import { describe, expect, test } from "vitest";
import { isLeftOut } from "../../../../lib/core/folder/app/left-out";
import { NO_APP } from "../../../../lib/core/notes/vault/app";
import { ask, notesFolder } from "./hosts";

const appOf = (files) => ask(notesFolder(files).notes, "describeApp", {});
const vault = (settings: object, files = {}) =>
  appOf({
    ...Object.fromEntries(
      Object.entries(settings).map(([name, value]) => [
        `.obsidian/${name}.json`,
        JSON.stringify(value),
      ]),
    ),
    ...files,
  });

test("a plain folder has no app", async () => {
  expect(await appOf({ "a.md": "", "logseq/notes.md": "" })).toEqual(NO_APP);
});

describe("an Obsidian vault", () => {
  test("with no settings has Obsidian's defaults", async () => {
    expect(await vault({ workspace: {} })).toMatchObject({
      kind: "obsidian",
      daily: { folder: "", name: "YYYY-MM-DD", template: "" },
      attachments: { folder: "", besideNote: false },
      links: { wiki: true, path: "shortest" },
      leftOut: [],
    });
  });

  test("gives its daily notes, links and property types", async () => {
    const app = await vault(
      {
        "daily-notes": { folder: "/Journal/Days/", format: "YYYY/MM-DD", template: "T/Day" },
        app: { useMarkdownLinks: true, newLinkFormat: "relative" },
        types: { types: { Author: "multitext", tags: "tags", odd: "constructor" } },
      },
      { "T/Day.md": "\ufeff# {{title}}\n" },
    );
    expect(app.daily).toEqual({
      folder: "Journal/Days/",
      name: "YYYY/MM-DD",
      template: "# {{title}}\n",
    });
    expect(app.links).toEqual({ wiki: false, path: "relative" });
    expect(app.propertyTypes).toEqual({ author: "multitext", tags: "multitext" });
  });

  test("lets Periodic Notes name the day only while that is on", async () => {
    const settings = {
      "daily-notes": { folder: "Core" },
      "plugins/periodic-notes/data": { daily: { enabled: true, folder: "Periodic" } },
    };
    expect((await vault(settings)).daily?.folder).toBe("Core/");
    const on = await vault({ ...settings, "community-plugins": ["periodic-notes"] });
    expect(on.daily?.folder).toBe("Periodic/");
  });

  test.each([
    ["/", "", false],
    ["Files/Images", "Files/Images/", false],
    ["./", "", true],
    ["./media", "media/", true],
    ["../outside", "attachments/", false],
    [".obsidian/plugins/x", "attachments/", false],
    ["./.git", "attachments/", false],
  ])("with attachments in %s", async (attachmentFolderPath, folder, besideNote) => {
    const { attachments } = await vault({ app: { attachmentFolderPath } });
    expect(attachments).toEqual({ folder, besideNote });
  });

  test("leaves out its templates and excluded files", async () => {
    const app = await vault({
      app: { userIgnoreFilters: ["Old (2019)/", "/\\.excalidraw/", "/(/"] },
      templates: { folder: "Templates" },
      "daily-notes": { template: "Meta/Day.md" },
      "community-plugins": ["templater-obsidian"],
      "plugins/templater-obsidian/data": { templates_folder: "Scripts" },
    });
    const left = ["templates/a.md", "Scripts/a.md", "Meta/Day.md", "Old (2019)/a/b.md"];
    const kept = ["Templates.md", "Meta/Other.md", "a/Templates/b.md", "Old/a.md"];
    const files = [...left, "a/b.excalidraw.md", ...kept];
    expect(files.filter((file) => !isLeftOut(app, file))).toEqual(kept);
  });

  test.each(["", "{", "[]", "null", '{"folder": 3, "attachmentFolderPath": []}'])(
    "with %j for its settings has the defaults",
    async (text) => {
      const app = await appOf({ ".obsidian/app.json": text, ".obsidian/daily-notes.json": text });
      expect(app).toMatchObject({ kind: "obsidian", daily: { folder: "" }, leftOut: [] });
    },
  );
});

describe("a Logseq graph", () => {
  test.each(["{:meta/version 1}", "", "{:a ]"])("with %j has the defaults", async (text) => {
    expect(await appOf({ "logseq/config.edn": text })).toMatchObject({
      kind: "logseq",
      format: "md",
      daily: { folder: "journals/", name: "YYYY_MM_DD" },
      pages: "pages/",
      attachments: { folder: "assets/" },
      taskWord: "LATER",
    });
  });

  test.each(["\n", "\r\n"])("gives its settings, and not those in comments", async (end) => {
    const lines = [
      '{;; :pages-directory "no"',
      ' :preferred-format "Org" :preferred-workflow :todo ; a "remark',
      ' :journals-directory "days" :journal/file-name-format "yyyy-MM-dd\'d\' EEE"',
      ' :query/views {:a (fn [r] [:pre (str r "}")])} :set #{:a}',
      ' :hidden ["/archive" "/a.md"]}',
    ];
    const app = await appOf({ "logseq/config.edn": lines.join(end) });
    expect(app).toMatchObject({
      format: "org",
      pages: "pages/",
      daily: { folder: "days/", name: "YYYY-MM-DD[d] ddd" },
      taskWord: "TODO",
    });
    const files = ["archive/b.md", "a.md", "logseq/c.md", "archives.md"];
    expect(files.filter((file) => !isLeftOut(app, file))).toEqual(["archives.md"]);
  });

  test("that Obsidian has opened is a vault only if Obsidian keeps its daily notes", async () => {
    const both = { "logseq/config.edn": "{}", ".obsidian/app.json": "{}" };
    expect((await appOf(both)).kind).toBe("logseq");
    expect((await appOf({ ...both, ".obsidian/daily-notes.json": "{}" })).kind).toBe("obsidian");
  });
});
