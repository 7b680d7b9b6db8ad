import type { Entry } from "../../../core/search/entry";
import { t } from "../../../platform/strings";

const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const SHARE = new Intl.NumberFormat(undefined, { style: "percent" });
const WORDS_A_MINUTE = 230;

export function dayOf(date: number): string {
  return date ? DAY.format(date) : "";
}

/** "" for what is read at a glance. */
export function readingTime({ words = 0 }: Entry): string {
  const minutes = Math.round(words / WORDS_A_MINUTE);
  return minutes ? t("libraryMinutes", minutes.toLocaleString()) : "";
}

export function shareRead(share: number): string {
  return t("libraryShareRead", SHARE.format(share));
}
