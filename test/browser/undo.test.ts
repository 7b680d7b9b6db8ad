import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { accessibilityFaults } from "./harness/appearance";
import { click, fill, textOf } from "./harness/forms";
import { clickToast, toastText } from "./harness/shadow";
import { article } from "./harness/site";
import { pressShortcut } from "./harness/ways-in";
import { FAMILIES, startWorld, type World } from "./harness/world";

const START = "## Reading\n\n## Plans\n\nMine.\n";
const PAGES = { "/whales": article("Whales", '<meta name="author" content="Sea Press">') };

describe.each(FAMILIES)("taking entries back in %s", (family) => {
  let world: World;
  beforeAll(async () => void (world = await startWorld(family, { pages: PAGES })));
  afterAll(() => world.close());

  const edit = (file: string, from: string | RegExp, to: string) =>
    world.write(file, world.read(file).replace(from, to));

  async function filed(file: string, title: string) {
    world.write(file, START);
    const link = { url: `https://a.org/${file}`, title, destination: { file, heading: "Reading" } };
    const { id } = await world.send("capture", { kind: "link", ...link });
    await world.send("retry", {});
    return id;
  }

  test("the toast brings back an edited entry that it has deleted", async () => {
    const page = await world.openTab("/whales");
    await pressShortcut(world, page, "capture");
    await expect.poll(() => toastText(world, page)).toContain("Filed");
    edit("inbox.md", /$/, "My own words\n");
    const edited = world.read("inbox.md");
    await clickToast(world, page, "Undo");
    await expect.poll(() => toastText(world, page)).toContain("bring it back for 30 days");
    await clickToast(world, page, "Delete anyway");
    await expect.poll(() => toastText(world, page)).toContain("Entry deleted");
    expect(world.read("inbox.md")).toBe("");
    await clickToast(world, page, "Bring back");
    await expect.poll(() => world.read("inbox.md")).toBe(edited);
  });

  test("the library brings it back after a restart, or forgets it for good", async () => {
    const id = await filed("a.md", "Krill");
    edit("a.md", "\n\n## Plans", "\nMy own words\n\n## Plans");
    const edited = world.read("a.md");
    await world.send("undo", { id, force: true });
    expect(world.read("a.md")).toBe(START);
    await world.restart();
    const page = await world.openOwn("options.html#captures");
    await expect.poll(() => textOf(page, ".deleted-row")).toContain("Deleted from a.md › Reading");
    expect(await accessibilityFaults(page)).toEqual([]);
    await click(page, "Bring back “Krill”");
    await expect.poll(() => textOf(page, ".deleted-row")).toBe("");
    expect(world.read("a.md")).toBe(edited);

    await world.send("undo", { id, force: true });
    await click(page, "Delete all for good…");
    await click(page, "Delete all for good");
    await expect.poll(() => textOf(page, ".deleted-row")).toBe("");
    await expect(world.send("untrash", { id })).rejects.toThrow("deleted for good");
  });

  test("an entry without its heading is neither refiled nor undone, and says why", async () => {
    const id = await filed("b.md", "Plankton");
    edit("b.md", /^### .*\n/m, "");
    const left = world.read("b.md");
    const page = await world.openOwn(`refile.html#${id}`);
    await fill(page, "Destination", "elsewhere.md");
    await click(page, "Move");
    await expect.poll(() => textOf(page)).toContain("The entry's heading is gone");
    await expect(world.send("undo", { id, force: true })).rejects.toThrow("heading is gone");
    expect([world.read("b.md"), world.read("elsewhere.md")]).toEqual([left, ""]);
    expect(await world.send("summaries", { ids: [id] })).toMatchObject([
      { state: "filed", destination: { file: "b.md" } },
    ]);
    expect(await world.send("deleted", { count: 5 })).toEqual([]);
  });

  test("a refile that waits for a file which cannot be read does not stop Undo", async () => {
    const id = await filed("d.md", "Squid");
    world.write("secret.md", "-----BEGIN PGP MESSAGE-----\n");
    await world.send("refile", { id, to: { file: "secret.md", heading: "" } });
    expect(await world.send("undo", { id, force: false })).toBe("undone");
    expect(world.read("d.md")).toBe(START);
  });

  test("a refile that broke off leaves no copy when the entry is sent elsewhere", async () => {
    const id = await filed("e.md", "Herring");
    const holders = () => ["e.md", "f.md", "g.md"].filter((file) => world.read(file).includes(id));
    chmodSync(join(world.notes, "e.md"), 0o444);
    await world.send("refile", { id, to: { file: "f.md", heading: "" } });
    expect(holders()).toEqual(["e.md", "f.md"]);
    await world.send("refile", { id, to: { file: "g.md", heading: "" } });
    chmodSync(join(world.notes, "e.md"), 0o644);
    await world.send("retry", {});
    expect(holders()).toEqual(["g.md"]);
  });

  test("a note of its own keeps its front matter through refiles, and can go back", async () => {
    const rule = { type: "default", file: "clips/{{ title }}.md", template: "file" } as const;
    await world.send("saveRules", { rules: [rule] });
    const { id: tabId } = await world.tabOf(await world.openTab("/whales?own"));
    const { id } = await world.send("capture", { kind: "article", tabId });
    await world.send("retry", {});
    const note = world.read("clips/Whales.md");
    for (const file of ["c.md", "c.org"]) {
      await world.send("refile", { id, to: { file, heading: "Reading" } });
      expect(world.read(file)).toContain('author: "Sea Press"');
    }
    await world.send("refile", { id, to: { file: "clips/Whales.md", heading: "" } });
    expect(world.read("clips/Whales.md")).toBe(note);
    expect(await world.send("undo", { id, force: false })).toBe("undone");
  });
});
