import fs from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { startEmacs } from "../companion/emacs/daemon";
import { notesFolder } from "../companion/files/notes-folder";
import { jsonLines, runBaleen } from "../companion/run-baleen";
import { accessibilityFaults } from "./harness/appearance";
import { removeCompanion } from "./harness/chosen-folder";
import { click, control, fill, textOf, textsOf, valueOf } from "./harness/forms";
import { ownWorld, stateOf } from "./harness/journeys";
import { clickToast, toastText } from "./harness/shadow";
import { article } from "./harness/site";
import { pressShortcut } from "./harness/ways-in";
import { FAMILIES, startWorld, steady, type World } from "./harness/world";

const emacs = await startEmacs();
vi.stubEnv("EMACS_SOCKET_NAME", emacs.socket);
afterAll(() => emacs.close());

const DOCKER = "* Tasks\n* Projects\n** Compose\n";
const TYPE = '(goto-char (point-max)) (insert "typed\n")';

describe.each(FAMILIES)("with Emacs in %s", (family) => {
  let world: World;
  let docker: string;
  let visits = 0;
  beforeAll(async () => {
    world = await startWorld(family, { pages: { "/a": article("Whales (it's C++)") } });
    docker = join(world.notes, "docker.org");
  });
  afterAll(() => world.close());
  beforeEach(async () => {
    await emacs.discard();
    await world.closeTabs();
    world.write("docker.org", DOCKER);
    await world.send("saveRules", {
      rules: [
        { type: "site", match: "protocol.localhost", orgProtocol: "store-link" },
        { type: "project" },
        { type: "current", heading: "Tasks", template: "orca" },
        { type: "default", file: "ent.org", heading: "Articles" },
      ],
    });
  });
  const visit = (host?: string) => world.openTab(`/a?${++visits}`, host);
  const states = async () => (await world.send("latest", { count: 1 })).map(({ state }) => state);

  test("the popup shows the current buffer, schedules, and the toast opens the entry", async () => {
    await emacs.visit(docker);
    const page = await visit();
    const popup = await world.openOwn("popup.html");
    await expect.poll(() => valueOf(popup, "Destination")).toBe("docker.org › Tasks");
    expect(await textOf(popup, ".reason")).toContain("Rule 3: Emacs’s current buffer");
    await (await control(popup, "More")).click();
    await (
      await control(popup, "Scheduled")
    ).evaluate((input) => {
      input.value = "2026-12-25";
      input.dispatchEvent(new Event("input"));
    });
    await expect
      .poll(() => textOf(popup, ".preview"))
      .toMatch(/^\*\* TODO .*\nSCHEDULED: <2026-12-25 Fri>/);
    await emacs.run('(switch-to-buffer "*scratch*") t');
    await (await control(popup, "Title")).press("Enter").catch(() => undefined);
    await expect.poll(() => toastText(world, page)).toBe("Filed in docker.org › Tasks");
    expect(steady(world.read("docker.org"))).toContain(":END:\nAdded: [NOW]\n* Projects");
    expect(await emacs.text(docker)).toBe(world.read("docker.org"));
    await clickToast(world, page, "Open");
    const shown =
      "(with-current-buffer (window-buffer) (vector (buffer-name) (line-number-at-pos)))";
    await expect.poll(() => emacs.run(shown)).toEqual(["docker.org", 2]);
  });

  test("an unsaved entry is delivered again when its buffer is killed", async () => {
    await emacs.visit(docker, TYPE);
    const page = await visit();
    await pressShortcut(world, page, "capture");
    await expect
      .poll(() => toastText(world, page))
      .toMatch(/^Added in Emacs to docker.org › Projects › Compose Not on disk/);
    expect([world.read("docker.org"), await states()]).toEqual([DOCKER, ["unsaved"]]);
    await emacs.discard();
    await expect.poll(() => world.read("docker.org").match(/^\*\*\* .*Whales/gm)).toHaveLength(1);
    await expect.poll(states).toEqual(["filed"]);
  });

  test("an article that joins an unsaved buffer is added again when that is killed", async () => {
    await world.send("saveRules", {
      rules: [{ type: "default", file: "docker.org", heading: "Tasks" }],
    });
    const { id: tabId } = await world.tabOf(await visit());
    await world.send("capture", { kind: "link", tabId });
    await expect.poll(states).toEqual(["filed"]);
    await emacs.visit(docker, TYPE);
    await world.send("capture", { kind: "article", tabId });
    await expect.poll(states).toEqual(["unsaved"]);
    await emacs.discard();
    await expect
      .poll(() => world.read("docker.org").match(/:ID:|Lunging/g))
      .toEqual([":ID:", "Lunging"]);
    await expect.poll(states).toEqual(["filed"]);
  });

  test("an unsaved entry is filed by the user's save, also after the worker was stopped", async () => {
    await emacs.visit(docker, TYPE);
    await world.send("capture", { kind: "link", url: "https://a.org/saved" });
    await expect.poll(states).toEqual(["unsaved"]);
    await world.stopWorker();
    await emacs.run("(save-buffer)", docker);
    await expect.poll(states).toEqual(["filed"]);
    expect(world.read("docker.org").match(/:ID:/g)).toHaveLength(1);
  });

  test("without the heading, or with Emacs busy, the next rule applies", async () => {
    world.write("other.org", "* Notes\n");
    await emacs.visit(join(world.notes, "other.org"));
    const options = await world.openOwn("options.html");
    await fill(options, "Try your rules on a page", "a.org");
    await expect
      .poll(async () => (await textsOf(options, ".verdicts li")).slice(2))
      .toEqual([
        "Rule 3: other.org in Emacs has no heading Tasks.",
        "Rule 4 wins: ent.org › Articles",
      ]);
    await emacs.visit(docker);
    await visit();
    emacs.freeze();
    try {
      const popup = await world.openOwn("popup.html");
      await expect.poll(() => textOf(popup, ".passed-over")).toContain("Emacs is busy");
      await click(popup, "Save").catch(() => undefined);
      await expect.poll(() => world.read("ent.org")).toContain("Whales");
    } finally {
      emacs.thaw();
    }
    expect([await emacs.text(docker), world.read("ent.org").match(/:ID:/g)]).toEqual([
      DOCKER,
      [":ID:"],
    ]);
  });

  test("org-protocol gets a capture, which is handed over and never filed", async () => {
    const page = await visit("protocol.localhost");
    await pressShortcut(world, page, "capture");
    await expect
      .poll(() => toastText(world, page))
      .toBe("Handed over to org-protocol › store-link");
    await expect
      .poll(() => emacs.run("(vconcat (car org-stored-links))"))
      .toEqual([page.url(), "Whales (it's C++)"]);
    expect(await states()).toEqual(["handed"]);
  });

  test("a pasted orca-handler-list becomes the rules", async () => {
    const options = await world.openOwn("options.html");
    await (await options.waitForSelector(".orca summary"))!.click();
    const field = await control(options, "Your orca-handler-list, or the init file that sets it");
    await field.evaluate((element, text) => {
      element.value = text;
      element.dispatchEvent(new Event("input"));
    }, `(setq orca-handler-list '((mine)\n(orca-handler-file "${docker}" "\\\\* Tasks")))`);
    await expect.poll(() => textOf(options, ".orca .notice")).toMatch(/^Line 1: mine is not/);
    expect(await accessibilityFaults(options)).toEqual([]);
    await click(options, "Replace my rules");
    await expect
      .poll(async () => (await world.send("rules", {})).rules)
      .toEqual([{ type: "default", file: "docker.org", heading: "Tasks", template: "orca" }]);
  });

  test("a note with no page, and a rule's captures, go to today's journal", async () => {
    await world.send("saveRules", { rules: [{ type: "default", journal: true }] });
    const page = await visit();
    const popup = await world.openOwn("popup.html");
    await click(popup, "Journal");
    await fill(popup, "Note", "TODO Call back\nabout krill");
    await click(popup, "Save").catch(() => undefined);
    await expect.poll(() => toastText(world, page)).toMatch(/^Filed in journal.md › \d{4}-/);
    await pressShortcut(world, page, "capture");
    await expect
      .poll(() =>
        world
          .read("journal.md")
          .replace(/ <!--.*/g, "")
          .replace(/[\d:-]{5,10}(?=\n|\*)/g, "N"),
      )
      .toBe(
        `### N\n\n- **N** - TODO Call back\n  about krill\n- **N** - [Whales (it's C++)](${page.url()})\n`,
      );
  });
});

test("the command line follows the buffer, and the next run files what Emacs lost", async () => {
  const { outside, path, read } = notesFolder({
    "docker.org": DOCKER,
    "../a.html": article("Whales"),
    "../rules.json": '{"rules": [{"type": "current", "heading": "Tasks"}]}',
  });
  await emacs.discard();
  await emacs.visit(path("docker.org"), TYPE);
  const args =
    "clip a.html --url https://a.org/ --kind link --notes notes --rules rules.json --json";
  const clip = async () => jsonLines((await runBaleen(outside, args.split(" "))).stdout);
  expect(await clip()).toMatchObject([{ file: "docker.org", heading: "Tasks", unsaved: true }]);
  await emacs.discard();
  expect(await clip()).toMatchObject([{ file: "docker.org", duplicate: true }]);
  expect(read("docker.org").match(/:ID:/g)).toHaveLength(1);
  expect(fs.readdirSync(join(outside, ".local/share/baleen/unsaved"))).toEqual([]);
});

test("once the companion is gone, the chosen folder shows that Emacs has saved an entry", async () => {
  const world = await ownWorld({ chosen: true });
  await world.restart(world.connect);
  await expect.poll(async () => (await world.send("connection", {})).host).toBe("companion");
  const capture = async (file: string) => {
    world.write(file, DOCKER);
    await emacs.visit(join(world.notes, file), TYPE);
    const [url, destination] = [`https://a.org/${file}`, { file, heading: "Tasks" }];
    const { id } = await world.send("capture", { kind: "link", url, destination });
    await expect.poll(() => stateOf(world, id)).toBe("unsaved");
    return id;
  };
  const [saved, unsaved] = [await capture("saved.org"), await capture("unsaved.org")];

  await world.restart(() => removeCompanion(world.profile));
  await expect.poll(async () => (await world.send("connection", {})).host).toBe("browser");
  await emacs.run("(save-buffer)", join(world.notes, "saved.org"));
  await expect.poll(() => stateOf(world, saved)).toBe("filed");
  expect(world.read("saved.org").match(/:ID:/g)).toHaveLength(1);
  // Emacs may yet save the other, so the browser must not write it too.
  expect([await stateOf(world, unsaved), world.read("unsaved.org")]).toEqual(["unsaved", DOCKER]);
  await emacs.discard();
});
