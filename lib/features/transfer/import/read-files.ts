import { shorten } from "../../../core/notes/one-line";
import { messageOf, Refusal } from "../../../core/refusal";
import { withoutFences } from "../../../core/routing/read-json";
import { t } from "../../../platform/strings";
import { isZip } from "../../../platform/unzip";
import { isDayFirst } from "./dates";
import { decodeText } from "./decode";
import { checkCount, checkLines, checkSize } from "./limits";
import { type Answers, isByTitle, type Link, type Rows, type Skipped, Unclear } from "./link";
import { onePerPage } from "./merge";
import { readCsv } from "./read-csv";
import { readHtml } from "./read-html";
import { readJsonRows } from "./read-json";
import { isList, readList } from "./read-list";
import { toLink } from "./to-link";
import { type Member, unpack } from "./unpack";

/** Where a row stands. With `isEntry`, `line` counts the entries of a list. */
export interface Origin {
  file: string;
  line: number;
  isEntry?: boolean;
}

export interface Reading {
  links: Link[];
  skipped: (Skipped & Origin)[];
  /** The rows that went into an earlier one of the same page. */
  merged: (Origin & { name: string; into: string })[];
  /** Files and columns that were passed over. */
  remarks: string[];
}

function readRows(whole: string): Rows {
  const text = /^\s*```/.test(whole) ? withoutFences(whole) : whole;
  const start = text.trimStart().slice(0, 100);
  if (!start) throw new Refusal(t("linksEmptyFile"));
  if (start.startsWith("<")) return readHtml(text);
  if (/^(\[\s*[{\]]|\{)/.test(start)) return readJsonRows(text);
  return isList(text) ? readList(text) : readCsv(text);
}

function readMember(
  { name, bytes }: Member,
  answers: Answers,
  reading: Reading,
  origins: Map<Link, Origin>,
): void {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new Refusal(t("linksGzip"));
  checkLines(bytes);
  const read = readRows(decodeText(bytes, answers.encoding));
  const { rows, skipped, unusedColumns } = read;
  const dayFirst = isDayFirst(rows, read.dayFirst ? "day" : answers.dateOrder);
  const source = { file: name, ...(read.countsEntries && { isEntry: true }) };
  for (const row of rows) {
    try {
      const link = toLink(row, dayFirst);
      reading.links.push(link);
      origins.set(link, { ...source, line: row.line });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      skipped.push({ line: row.line, cause: error.message });
    }
  }
  skipped.sort((a, b) => a.line - b.line);
  skipped.forEach((row) => reading.skipped.push({ ...row, ...source }));
  if (unusedColumns.length) {
    reading.remarks.push(`${name}: ${t("linksUnusedColumns", unusedColumns.join(", "))}`);
  }
}

async function membersOf(files: File[]): Promise<Member[]> {
  const members: Member[] = [];
  for (const file of files) {
    const spent = members.reduce((sum, { bytes }) => sum + bytes.length, 0);
    try {
      checkSize(spent + file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      members.push(...(isZip(bytes) ? unpack(bytes, spent) : [{ name: file.name, bytes }]));
    } catch (error) {
      throw new Refusal(`${file.name}: ${messageOf(error)}`);
    }
  }
  return members;
}

/** The links in export files, which are known by their content. A bad file stops no other. */
export async function readFiles(files: File[], answers: Answers): Promise<Reading> {
  const reading: Reading = { links: [], skipped: [], merged: [], remarks: [] };
  const origins = new Map<Link, Origin>();
  const members = await membersOf(files);
  let unread = 0;
  for (const member of members) {
    try {
      readMember(member, answers, reading, origins);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message = `${member.name}: ${error.message}`;
      if (error instanceof Unclear) throw new Unclear(error.question, message);
      reading.remarks.push(message);
      unread++;
    }
    checkCount(reading.links.length + reading.skipped.length);
  }
  if (unread === members.length) throw new Refusal(reading.remarks.slice(0, 5).join(" "));
  const { links, merged } = onePerPage(reading.links);
  for (const [row, into] of merged) {
    const [name = "", other = ""] = [row, into].map(({ title, url }) => shorten(title || url, 80));
    reading.merged.push({ ...(origins.get(row) as Origin), name, into: other });
  }
  const untraced = links.filter(({ url }) => isByTitle(url)).length;
  if (untraced) reading.remarks.unshift(t("linksByTitle", untraced.toLocaleString()));
  return { ...reading, links };
}
