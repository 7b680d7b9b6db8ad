import browser from "webextension-polyfill";
import { Refusal } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import { sendToCapture } from "../../../capture/index";
import type { Target } from "../../shelf/row";
import { checkCount } from "./batch";

const MAX_TABS = 50;

export function isWebAddress(url: string): boolean {
  return /^https?:\/\//i.test(url);
}

export async function openPages(targets: Target[], inFront: boolean): Promise<void> {
  const addresses = [...new Set(targets.map(({ entry }) => entry.url).filter(isWebAddress))];
  if (!addresses.length) throw new Refusal(t("libraryNoAddress"));
  checkCount(addresses.length, MAX_TABS);
  for (const [index, url] of addresses.entries()) {
    await browser.tabs.create({ url, active: inFront && index === 0 });
  }
}

/** `matchLine` is where a search has found its words. */
export async function openInEditor({ entry }: Target, matchLine?: number): Promise<void> {
  const { file, id } = entry;
  const line = entry.line && (matchLine ?? entry.line);
  if (!line) throw new Refusal(t("libraryNotFiled"));
  await sendToCapture("openInEditor", { file, line, id });
}
