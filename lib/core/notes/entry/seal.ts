/**
 * A note that may be overwritten carries a hash of its own text. So any browser, and the command
 * line, which keeps no receipts, can tell that nobody has edited it.
 */
import { comment } from "../marker";
import { hash } from "./proof";

const SEAL = /^<!-- baleen:unedited-(\w+) -->\n/m;
const MARKER = /^<!-- baleen:([\da-f-]{36}) -->\n/m;

export const sealed = (note: string): string =>
  note.replace(MARKER, `$&${comment(`baleen:unedited-${hash(note)}`, "md")}\n`);

/** The id of a sealed note that is still just as it was written. */
export function idIfUnedited(text: string): string | undefined {
  const note = text.replaceAll("\r\n", "\n");
  const isWhole = SEAL.exec(note)?.[1] === hash(note.replace(SEAL, ""));
  return isWhole ? MARKER.exec(note)?.[1] : undefined;
}
