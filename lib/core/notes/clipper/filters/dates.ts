import dayjs, { type Dayjs, type ManipulateType } from "dayjs";
import advancedFormat from "dayjs/plugin/advancedFormat";
import customParseFormat from "dayjs/plugin/customParseFormat";
import isoWeek from "dayjs/plugin/isoWeek";
import weekOfYear from "dayjs/plugin/weekOfYear";
import type { Filter } from "./filter";

for (const plugin of [advancedFormat, customParseFormat, isoWeek, weekOfYear]) dayjs.extend(plugin);

export const DAY = "YYYY-MM-DD";
export const MOMENT = "YYYY-MM-DDTHH:mm:ssZ";
const LONGEST_DATE = 200;

export function readDate(text: string, format?: string): Dayjs | undefined {
  if (!text || text.length + (format?.length ?? 0) > LONGEST_DATE) return undefined;
  if (text === "now") return dayjs();
  const read = format ? dayjs(text, format, true) : dayjs(text);
  return read.isValid() ? read : undefined;
}

const ISO_DURATION =
  /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.\d+)?S)?)?$/;
const SECONDS_IN = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1];

function secondsIn(text: string): number {
  const counts = ISO_DURATION.exec(text)?.slice(1);
  if (!counts) return parseInt(text, 10);
  return SECONDS_IN.reduce((sum, seconds, at) => sum + seconds * Number(counts[at] ?? 0), 0);
}

export const DATE_FILTERS = {
  date: (text, { args: [format, given] }) =>
    readDate(text, given)?.format((format || DAY).slice(0, LONGEST_DATE)) ?? text,

  date_modify(text, { args: [change = ""] }) {
    const [, sign, count, unit] = /^([+-])\s*(\d+)\s*(\w+)$/.exec(change.trim()) ?? [];
    const date = unit ? readDate(text) : undefined;
    return date?.add(Number(`${sign}${count}`), unit as ManipulateType).format(DAY) ?? text;
  },

  duration(text, { args: [format] }) {
    const total = secondsIn(text.replace(/^["']|["']$/g, ""));
    if (Number.isNaN(total)) return text;
    const counts = { H: total / 3600, m: (total / 60) % 60, s: total % 60 };
    return (format || (total < 3600 ? "mm:ss" : "HH:mm:ss")).replace(/HH?|mm?|ss?/g, (token) =>
      String(Math.floor(counts[token[0] as keyof typeof counts])).padStart(token.length, "0"),
    );
  },
} satisfies Record<string, Filter>;
