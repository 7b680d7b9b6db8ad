import fc from "fast-check";
import fs from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startWithFaults } from "./harness/faults";
import { click, textOf } from "./harness/forms";
import { toastText } from "./harness/shadow";
import { article } from "./harness/site";
import { pressShortcut } from "./harness/ways-in";
import { FAMILIES, startWorld, type World } from "./harness/world";

const link = (file: string, title: string) => ({
  kind: "link" as const,
  url: `https://a.org/${file}/${title}`,
  title,
  destination: { file, heading: "A" },
  again: true,
});
const titlesIn = (world: World, file: string) =>
  world.read(file).match(/(?<=\]\[)\w+(?=\]\])/g) ?? [];

describe.each(FAMILIES)("waiting in %s", (family) => {
  let world: World;
  beforeAll(
    async () => void (world = await startWorld(family, { pages: { "/a": article("Whales") } })),
  );
  afterAll(() => world.close());

  test("a stuck file says why, keeps its order, and holds up no other", async () => {
    world.write("stuck.org", "* A\n");
    fs.chmodSync(join(world.notes, "stuck.org"), 0o444);
    for (const each of [
      link("stuck.org", "One"),
      link("stuck.org", "Two"),
      link("free.org", "Three"),
    ]) {
      await world.send("capture", each);
    }
    await expect.poll(() => titlesIn(world, "free.org")).toEqual(["Three"]);
    const page = await world.openOwn("library.html?view=captures");
    await expect
      .poll(() => textOf(page, "[aria-labelledby=stuck]"))
      .toContain("stuck.org is read-only");
    await expect.poll(() => world.control.evaluate(() => chrome.action.getBadgeText({}))).toBe("2");
    await click(page, "Retry");
    fs.chmodSync(join(world.notes, "stuck.org"), 0o644);
    await expect
      .poll(() => titlesIn(world, "stuck.org"), { timeout: 60_000 })
      .toEqual(["One", "Two"]);
  });

  test("a capture that is sent twice is kept once", async () => {
    const request = { ...link("twice.org", "Once"), id: crypto.randomUUID() };
    await world.send("capture", request);
    await world.stopWorker();
    await world.send("capture", request);
    await world.send("retry", {});
    expect(titlesIn(world, "twice.org")).toEqual(["Once"]);
  });

  test("a capture that its file cannot hold can be sent elsewhere", async () => {
    world.write("old.org", Buffer.from("* é\n", "latin1"));
    const { id } = await world.send("capture", { ...link("old.org", "Four"), note: "鯨" });
    const summary = async () => (await world.send("summaries", { ids: [id] }))[0];
    await expect
      .poll(summary)
      .toMatchObject({ state: "waiting", problem: expect.stringContaining("Latin-1") });
    await world.send("refile", { id, to: { file: "new.org", heading: "" } });
    expect([(await summary()).state, titlesIn(world, "new.org")]).toEqual(["filed", ["Four"]]);
  });

  test("while the folder is away the toast does not say filed", async () => {
    fs.renameSync(world.notes, `${world.notes} away`);
    const page = await world.openTab("/a");
    await pressShortcut(world, page, "capture");
    await expect
      .poll(() => toastText(world, page))
      .toMatch(/^Waiting for inbox.md The notes folder .* is missing/);
    await world.stopWorker();
    fs.renameSync(`${world.notes} away`, world.notes);
    // Nothing else wakes the worker, so this is the alarm's doing.
    await expect
      .poll(() => world.read("inbox.md").match(/Whales/g), { timeout: 90_000 })
      .toHaveLength(1);
  });
});

test("a full store is an error that the user sees", async () => {
  const world = await startWorld("chromium", { pages: { "/a": article("Whales") } });
  onTestFinished(world.close);
  // With unlimitedStorage only a full disk does this, so the browser's error is raised by hand.
  await (
    await world.worker()
  ).evaluate(`IDBObjectStore.prototype.add = () => {
    throw new DOMException("", "QuotaExceededError");
  }`);
  const page = await world.openTab("/a");
  await pressShortcut(world, page, "capture");
  await expect
    .poll(() => toastText(world, page))
    .toMatch(/^Nothing was captured .*storage is full/);
});

test("a backlog whose write breaks off still goes in one write", async () => {
  const { world, plan, close } = await startWithFaults("chromium", "kill 1\n\nthird\n", false);
  onTestFinished(close);
  const titles = Array.from({ length: 30 }, (_, number) => `T${number}`);
  for (const title of titles) await world.send("capture", link("a.org", title));
  world.connect();
  await world.send("retry", {});
  expect(titlesIn(world, "a.org")).toEqual(titles);
  expect(fs.readFileSync(plan, "utf8")).toBe("third\n");
});

const ORDEALS = [
  { family: "chromium" as const, captures: 1000, companionKills: 70, workerKills: 40 },
  { family: "firefox" as const, captures: 100, companionKills: 8, workerKills: 5 },
];

test.each(ORDEALS.filter(({ family }) => FAMILIES.includes(family)))(
  "in $family $captures captures arrive once, in order, through kills of the worker and the companion",
  { timeout: 600_000 },
  async ({ family, captures, companionKills, workerKills }) => {
    const steps = fc.sample(fc.integer({ min: 0, max: 14 }), {
      seed: 8,
      numRuns: companionKills,
    });
    const faults = steps.map((step) => `\nkill ${step}\n`).join("");
    const { world, plan, close } = await startWithFaults(family, faults);
    onTestFinished(close);

    const files = ["a.org", "b.org", "c.org"];
    files.forEach((file) => world.write(file, "* A\n* Z\nmine\n"));
    const chosen = fc.sample(fc.constantFrom(...files), { seed: 9, numRuns: captures });
    const sent = chosen.map((file, number) => link(file, `T${number}`));
    const burst = captures / workerKills;
    for (let from = 0; from < captures; from += burst) {
      await world.control.evaluate(
        async (requests) => {
          for (const args of requests) await chrome.runtime.sendMessage({ name: "capture", args });
          // Not awaited: the worker is stopped at whatever step of its deliveries it has reached.
          chrome.runtime.sendMessage({ name: "retry", args: {} }).catch(() => undefined);
        },
        sent.slice(from, from + burst),
      );
      await world.stopWorker();
    }
    const waiting = () => world.send("retry", {}).then(() => world.send("connection", {}));
    await expect.poll(waiting, { timeout: 500_000 }).toMatchObject({ waiting: 0 });
    // A backlog goes in one write, so kills may be left over.
    while (fs.readFileSync(plan, "utf8").trim()) {
      sent.push(link("a.org", `T${sent.length}`));
      await world.send("capture", sent.at(-1)!);
      await expect.poll(waiting).toMatchObject({ waiting: 0 });
    }

    for (const file of files) {
      const titles = sent
        .filter(({ destination }) => destination.file === file)
        .map(({ title }) => title);
      expect(titlesIn(world, file)).toEqual(titles);
      expect(world.read(file).replace(/^\*\* .*\n(:.*\n){4}/gm, "")).toBe("* A\n* Z\nmine\n");
    }
    expect(fs.readdirSync(world.notes)).toEqual(files);
  },
);
