/** A day's note, named and started as Obsidian's Daily notes plug-in and Logseq do it. */
import dayjs, { type Dayjs } from "dayjs";
import advancedFormat from "dayjs/plugin/advancedFormat.js";
import isoWeek from "dayjs/plugin/isoWeek.js";
import localizedFormat from "dayjs/plugin/localizedFormat.js";
import utc from "dayjs/plugin/utc.js";
import weekOfYear from "dayjs/plugin/weekOfYear.js";
import weekYear from "dayjs/plugin/weekYear.js";
import type { Clip } from "../clip";
import type { Format } from "../format";
import type { DailyNotes } from "./app";

for (const plugin of [utc, advancedFormat, localizedFormat, isoWeek, weekOfYear, weekYear]) {
  dayjs.extend(plugin);
}

type Moment = Pick<Clip, "capturedAt" | "utcOffset">;

/** The clock at the place of the capture, whatever this machine's zone is. */
const clockAt = ({ capturedAt, utcOffset }: Moment): Dayjs =>
  dayjs.utc(capturedAt + utcOffset * 60_000);

const dayOfYear = (day: Dayjs): number => day.diff(day.startOf("year"), "day") + 1;

/** Moment's tokens that Day.js lacks. */
const TOKENS: Record<string, (day: Dayjs) => string | number> = {
  DDDD: (day) => String(dayOfYear(day)).padStart(3, "0"),
  DDD: dayOfYear,
  E: (day) => day.isoWeekday(),
  e: (day) => day.day(),
  gg: (day) => day.format("gggg").slice(2),
  GG: (day) => day.format("GGGG").slice(2),
};

function written(day: Dayjs, format: string): string {
  const known = format.replace(/\[[^\]]*\]|\\(.)|D{3,4}|g+|G+|[Ee]/g, (token, escaped?: string) => {
    const text = escaped ?? TOKENS[token]?.(day);
    return text === undefined ? token : `[${text}]`;
  });
  return day.format(known);
}

/** The note of the day on which a capture was made. */
export function dailyFile({ folder, name }: DailyNotes, at: Moment, format: Format): string {
  return `${folder}${written(clockAt(at), name).trim().replace(/\.md$/i, "")}.${format}`;
}

const VARIABLE =
  /\{\{\s*(date|time|title|yesterday|tomorrow)\s*(?:([+-]\d{1,5})([yMwdhms]))?\s*(?::(.+?))?\}\}/gi;
const DAYS_AWAY: Record<string, number> = { yesterday: -1, tomorrow: 1 };

/** What the app would start that note with. Templater's commands are left for Templater. */
export function dailyOpening({ name, template }: DailyNotes, at: Moment): string {
  const now = clockAt(at);
  const fill = (
    _: string,
    variable: string,
    count?: string,
    unit?: string,
    format?: string,
  ): string => {
    const kind = variable.toLowerCase();
    const title = kind === "title";
    const moved = count ? now.add(Number(count), unit as dayjs.ManipulateType) : now;
    const usual = kind === "time" ? "HH:mm" : name;
    const text = written(moved.add(DAYS_AWAY[kind] ?? 0, "day"), format?.trim() || usual);
    return title || !format ? text.slice(text.lastIndexOf("/") + 1) : text;
  };
  return template.replace(VARIABLE, fill);
}
