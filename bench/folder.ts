import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startWorld, type World } from "../test/browser/harness/world";
import type { Row } from "./row";
import { timeCapture } from "./time-capture";
import { median } from "./timing";

const ROUNDS = 60;
const WARM_UP = 15;
const COLD_ROUNDS = 25;
const NOTES_A_FOLDER = 500;

async function worldWith(count: number, chosen: boolean): Promise<World> {
  const world = await startWorld("chromium", { chosen });
  for (let number = 0; number < count; number++) {
    const folder = join(world.notes, `topic ${Math.floor(number / NOTES_A_FOLDER)}`);
    mkdirSync(folder, { recursive: true });
    const text = `# Note ${number}\n\n## Links\n\nhttps://site${number % 97}.example/${number}\n\n`;
    writeFileSync(join(folder, `${number}.md`), text + "Some words of my own. ".repeat(60));
  }
  // An import's look at the notes waits for their index.
  await world.send("linksInNotes", {});
  return world;
}

async function medians(worlds: World[], rounds: number, cold: boolean): Promise<number[]> {
  const times = worlds.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, world] of worlds.entries()) {
      const url = `https://example.org/${cold}/${round}`;
      if (cold) await world.stopWorker();
      times[index]?.push(await timeCapture(world, { kind: "link", url, title: "T" }));
    }
  }
  return times.map((each) => median(each.slice(cold ? 0 : WARM_UP)));
}

export async function measure(): Promise<Row[]> {
  const worlds: World[] = [];
  try {
    for (const chosen of [false, true]) {
      for (const count of [100, 10_000]) worlds.push(await worldWith(count, chosen));
    }
    const warm = await medians(worlds, ROUNDS + WARM_UP, false);
    const cold = await medians(worlds, COLD_ROUNDS, true);
    const row = (name: string, peerName: string, ours = NaN, peer = NaN): Row => {
      return { name, peerName, ours, peer, unit: "ms", target: 1.5 };
    };
    return [
      row("File a link in a chosen folder", "through the companion", warm[2], warm[0]),
      row("File a link among 10,000 notes, chosen folder", "among 100", warm[3], warm[2]),
      row("The same, from a stopped worker", "among 100", cold[3], cold[2]),
      row("File a link among 10,000 notes, companion", "among 100", warm[1], warm[0]),
      row("The same, from a stopped worker and companion", "among 100", cold[1], cold[0]),
    ];
  } finally {
    await Promise.all(worlds.map((world) => world.close()));
  }
}
