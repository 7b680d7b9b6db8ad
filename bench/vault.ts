import { fillFolder, VAULT } from "../test/browser/harness/apps";
import { article } from "../test/browser/harness/site";
import { startWorld, type World } from "../test/browser/harness/world";
import type { Row } from "./row";
import { timeCapture } from "./time-capture";
import { median } from "./timing";

const ROUNDS = 50;
const WARM_UP = 10;

interface Vault {
  world: World;
  tabId: number;
}

/** Half of its notes are clippings, in the one folder that the new articles go to. */
async function vaultWith(count: number, chosen: boolean): Promise<Vault> {
  const world = await startWorld("chromium", { chosen, pages: { "/a": article("Whales") } });
  fillFolder(world.write, VAULT);
  for (let number = 0; number < count; number++) {
    const [folder, head] =
      number % 2
        ? ["Sources/Web", `---\nsource: https://site${number % 97}.example/${number}\n---\n`]
        : [`Topic ${Math.floor(number / 1000)}`, "## Thoughts\n\n"];
    world.write(`${folder}/${number}.md`, head + "Some words of my own. ".repeat(60));
  }
  await world.send("saveArticles", { file: "Sources/Web/" });
  // An import's look at the notes waits for their index.
  await world.send("linksInNotes", {});
  return { world, tabId: (await world.tabOf(await world.openTab("/a"))).id };
}

async function rowFor(name: string, chosen: boolean): Promise<Row> {
  const vaults: Vault[] = [];
  try {
    for (const count of [20_000, 200]) vaults.push(await vaultWith(count, chosen));
    const times = vaults.map((): number[] => []);
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      const page = { url: `https://example.org/${round}`, title: `Whales ${round}` };
      for (const [index, { world, tabId }] of vaults.entries()) {
        times[index]?.push(await timeCapture(world, { kind: "article", tabId, ...page }));
      }
    }
    const [ours = NaN, peer = NaN] = times.map((each) => median(each.slice(WARM_UP)));
    return { name, ours, peerName: "into a vault of 200", peer, unit: "ms", target: 1.5 };
  } finally {
    await Promise.all(vaults.map(({ world }) => world.close()));
  }
}

export async function measure(): Promise<Row[]> {
  return [
    await rowFor("File an article into a vault of 20,000 notes, chosen folder", true),
    await rowFor("The same, through the companion", false),
  ];
}
