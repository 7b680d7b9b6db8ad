import { statSync } from "node:fs";
import { join } from "node:path";
import { oneLine } from "../../lib/core/notes/one-line";
import type { Mode } from "../../lib/core/search/query";
import type { Sort } from "../../lib/core/search/setup";
import { configPath, readConfig } from "../config";
import { onDisk } from "../files/disk-folder";
import { mendAll } from "../files/writing/mend";
import { byWords } from "../search/by-words";
import type { Line } from "../search/searcher";
import { typedPath } from "./notes-folder";
import { WrongCall } from "./wrong-call";

interface SearchOptions {
  notes?: string;
  mode: Mode;
  sort: Sort;
  limit?: string;
  absolute?: boolean;
  json?: boolean;
}

/** Unlike the commands that write, a search never creates the folder. */
function existingFolder(typed: string | undefined): string {
  if (!typed?.trim()) throw new WrongCall("Name the folder to search with --notes DIR.");
  const path = typedPath(typed);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new WrongCall(`${path} is not a folder.`);
}

/** `-word` leaves a word out, so the parser lets through what looks like an option. */
function refuseOptions(words: string[], mode: Mode): void {
  const end = process.argv.indexOf("--");
  const meant = end < 0 ? [] : process.argv.slice(end + 1);
  const looksLikeOne = mode === "words" ? /^--\S*$/ : /^-(?![\d.]*$)/;
  const option = words.find((word) => looksLikeOne.test(word) && !meant.includes(word));
  if (option) throw new WrongCall(`unknown option '${option}' (add --help for the options)`);
}

function asJson({ entry, excerpt }: Line, file: string): string {
  const { line, title, heading, url, tags, keyword, date, id } = entry;
  return JSON.stringify({
    ...{ file, line, title, heading, url, tags, keyword, id },
    date: date ? new Date(date).toISOString() : undefined,
    excerpt: excerpt(),
  });
}

export async function search(words: string[], options: SearchOptions): Promise<void> {
  const { mode, sort } = options;
  refuseOptions(words, mode);
  if (!/^\d+$/.test(options.limit ?? "0")) throw new WrongCall("--limit needs a whole number.");
  const prepare = mode === "words" ? byWords : (await import("../search/by-pattern")).byPattern;
  const run = prepare({ text: words.join(" "), mode, sort, within: [] });
  const folder = existingFolder(options.notes ?? readConfig(configPath()).notes);
  await mendAll();
  const found = await run(onDisk({ version: 1, folder }), Number(options.limit ?? Infinity));
  if (!found.length && process.stderr.isTTY) console.error("No entry matches.");
  const lines = found.map((each) => {
    const { line, keyword, title } = each.entry;
    const file = options.absolute ? join(folder, each.entry.file) : each.entry.file;
    if (options.json) return `${asJson(each, file)}\n`;
    return `${file.replace(/\p{Cc}/gu, "?")}:${line}: ${oneLine(`${keyword} ${title}`)}\n`;
  });
  process.stdout.write(lines.join(""));
}
