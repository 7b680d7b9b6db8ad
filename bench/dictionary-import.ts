import { setTimeout } from "node:timers/promises";
import { DEBIAN } from "../test/browser/harness/dictd";
import type { World } from "../test/browser/harness/world";

const SAMPLE_MS = 200;

/** The most MB of heap and buffers that the options page holds while it imports a dictionary. */
export async function importPeak(world: World, name: string): Promise<number> {
  const page = await world.openOwn("options.html#dictionary");
  const chooser = await page.waitForSelector("input[type=file]");
  const session = await page.createCDPSession();
  await chooser?.uploadFile(`${DEBIAN}/${name}.index`, `${DEBIAN}/${name}.dict.dz`);
  const report = (): Promise<string | undefined> =>
    page.evaluate(() => document.querySelector(".notice")?.textContent);
  let peak = 0;
  while (!(await report())) {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    peak = Math.max(peak, usedSize + backingStorageSize);
    await setTimeout(SAMPLE_MS);
  }
  if (!(await report())?.startsWith("Imported")) throw new Error(await report());
  await page.close();
  return peak / 1e6;
}
