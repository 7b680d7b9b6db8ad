// Logseq's own parser, as the judge of what a graph shows.
import { Mldoc } from "mldoc";

const CONFIG = JSON.stringify({
  toc: false,
  parse_outline_only: false,
  heading_number: false,
  keep_line_break: true,
  format: "Markdown",
  heading_to_list: false,
  exporting_keep_properties: true,
  export_md_remove_options: [],
  hiccup_in_block: true,
});

export const parseLogseq = (text: string) =>
  JSON.parse(Mldoc.parseJson(text, CONFIG)).map(([node]) => node);

const wordsOf = (inline): string =>
  inline
    .map(([type, value]) =>
      type === "Plain" ? value : type === "Link" ? wordsOf(value.label) : "",
    )
    .join("")
    .trim();

/** Each block's first line, with a dot for each level that it is nested. */
export const blocksOf = (text: string): string[] =>
  parseLogseq(text)
    .filter(([type]) => type === "Heading")
    .map(([, { level, marker, size, title }]) =>
      [".".repeat(level - 1), size && "#", marker && `(${marker})`, wordsOf(title)]
        .filter(Boolean)
        .join(" "),
    );

/** The kinds of node that a text has, at any depth. */
export const kindsIn = (text: string): Set<string> =>
  new Set(
    JSON.stringify(parseLogseq(text)).match(/(?<=\[")[A-Z]\w+(?=")|(?<=")(marker|priority)/g),
  );
