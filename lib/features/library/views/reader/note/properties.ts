import type { PhrasingContent } from "mdast";
import { parse } from "yaml";
import { headEnd } from "../../../../../core/notes/entry/proof";
import type { Format } from "../../../../../core/notes/format";
import { text } from "../../../../../core/notes/text/tree";
import { parseTags } from "../../../../../core/routing/tags";
import { wikiLink, withAddresses } from "./links";
import { partNode } from "./part";

export interface Property {
  name: string;
  values: PhrasingContent[][];
}

type Field = [name: string, values: string[]];

/** Past this, front matter is read a line at a time. */
const MAX_YAML = 100_000;
/** What only programs read. */
const UNSHOWN = /^(id|captured|properties|end|startup|options|cssclass(es)?)$/i;
const LOGSEQ_HEAD = /^(?:(?:- )?[\w.-]+:: .*(?:\n|$)(?: {2}[\w.-]+:: .*\n)*)+/;

function spelt(value: unknown): string {
  if (Array.isArray(value)) {
    // YAML takes an unquoted [[link]] for a list in a list.
    return value.length === 1 ? `[[${spelt(value[0])}]]` : value.map(spelt).join(", ");
  }
  if (typeof value !== "object" || !value) return typeof value === "string" ? value : "";
  return Object.entries(value)
    .map(([name, inner]) => `${name}: ${spelt(inner)}`)
    .join(", ");
}

function fromYaml(head: string): Field[] | undefined {
  if (!head.startsWith("---") || head.length > MAX_YAML) return undefined;
  try {
    const inside = head.trimEnd().split("\n").slice(1, -1).join("\n");
    const fields: unknown = parse(inside, { schema: "failsafe", logLevel: "error" });
    if (typeof fields !== "object") return undefined;
    return Object.entries(fields ?? {}).map(([name, value]: [string, unknown]) => [
      name,
      Array.isArray(value) ? value.map(spelt) : [spelt(value)],
    ]);
  } catch {
    return undefined;
  }
}

/** Org's keywords and drawer, Logseq's `name:: value`, TOML, and YAML with a mistake in it. */
function fromLines(head: string): Field[] {
  const fields: Field[] = [];
  for (const line of head.split("\n").map((each) => each.trim())) {
    const [, name, value = ""] =
      /^(?:#\+|:|- (?=\S+::))?([\p{L}_][\p{L}\d_. -]{0,80})(?:::?(?!\S)|=)(.*)/u.exec(line) ?? [];
    if (name) fields.push([name.trim(), [value.trim().replace(/^"([^"]*)"$/, "$1")]]);
    else if (!/^(---|\+\+\+|\.\.\.|)$/.test(line)) fields.at(-1)?.[1].push(line.replace(/^- /, ""));
  }
  return fields;
}

function valuesOf([name, values]: Field): PhrasingContent[][] {
  if (/^(file)?tags?$/i.test(name)) {
    const isList = values.length > 1 || values.join().includes("[[");
    const names = isList ? values.flatMap((value) => value.split(",")) : parseTags(values.join());
    return names
      .map((tag) => tag.replace(/^[\s#["]+|[\]"]{1,3}$/g, ""))
      .filter(Boolean)
      .map((tag) => [partNode({ is: "tag", name: tag }, [text(`#${tag}`)])]);
  }
  return values
    .filter(Boolean)
    .map((value) =>
      value
        .split(/\[\[([^[\]\n]{1,500})\]\]/)
        .flatMap((piece, at) => (at % 2 ? wikiLink(piece) : withAddresses(piece))),
    );
}

/** The properties at the top of a note, and where its text starts. */
export function readProperties(note: string, format: Format): [Property[], start: number] {
  const start =
    headEnd(note, format) || (format === "md" && LOGSEQ_HEAD.exec(note)?.[0].length) || 0;
  const head = note.slice(0, start);
  const properties = (fromYaml(head) ?? fromLines(head))
    .filter(([name]) => !UNSHOWN.test(name))
    .map((field) => ({
      name: format === "org" ? field[0].toLowerCase() : field[0],
      values: valuesOf(field),
    }));
  return [properties.filter(({ values }) => values.length), start];
}
