/** What bookmark services write into a link's note and tags. */
import { readTags } from "./html-tags";
import type { Row } from "./link";

/** Pinboard shows a `<blockquote>` in a description as a quote, and its bookmarklet writes one. */
function withQuotes(row: Row): Row {
  if (!/<blockquote>/i.test(row.note)) return row;
  const quotes = [...row.quotes];
  let [note, depth, address] = ["", 0, ""];
  const write = (text: string): unknown =>
    depth ? quotes.push(quotes.pop() + text) : (note += text);
  readTags(row.note, {
    text: write,
    open(name, { href = "" }) {
      if (name === "blockquote" && !depth++) quotes.push("");
      else if (name === "a") address = href;
      else if (/^(br|p|li)$/.test(name)) write(name === "p" ? "\n\n" : "\n");
      else if (!/^(blockquote|b|i|u|em|strong|code|span|[uo]l)$/.test(name)) write(`<${name}>`);
    },
    close(name) {
      if (name === "blockquote" && depth && !--depth) note += "\n\n";
      else if (name === "a" && address) write(` (${address})`);
    },
  });
  return { ...row, quotes, note: note.replace(/\n{3,}/g, "\n\n") };
}

export function withoutMarkup(row: Row): Row {
  // linkding puts the user's notes after the description, and marks its archive with a tag.
  const note = row.note.replace(/\[\/?linkding-notes\]/g, "\n\n");
  const tags = row.tags.filter((tag) => !/^\s*linkding:(bookmarks\.)?archived\s*$/.test(tag));
  return withQuotes({ ...row, note, tags });
}
