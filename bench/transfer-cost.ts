import { setTimeout } from "node:timers/promises";
import type { CDPSession, Page } from "puppeteer-core";
import type { World } from "../test/browser/harness/world";

const SAMPLE_MS = 1000;

export interface Cost {
  seconds: number;
  /** The most heap and buffers that the page and the worker hold together. */
  megabytes: number;
}

async function held(session: Pick<CDPSession, "send">): Promise<number> {
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  return (usedSize + backingStorageSize) / 1e6;
}

export async function costOf(
  world: World,
  page: Page,
  work: () => Promise<unknown>,
): Promise<Cost> {
  const [own, { client }] = [await page.createCDPSession(), await world.worker()];
  const start = performance.now();
  const working = work().then(() => (performance.now() - start) / 1000);
  for (let megabytes = 0; ;) {
    const seconds = await Promise.race([working, setTimeout(SAMPLE_MS)]);
    megabytes = Math.max(megabytes, (await held(own)) + (await held(client)));
    if (seconds) return { seconds, megabytes };
  }
}
