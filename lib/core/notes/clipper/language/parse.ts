import { expression, NAME } from "./parse-expression";
import { Reader } from "./reader";
import type { Branch, Expression, Statement } from "./syntax";

const MAX_LENGTH = 200_000;
const OPENER = /\{\{|\{%|\{#\s/g;
const ENDS = /(?:elseif|else|endif|endfor)\b/iy;

/** Text in quotes at the start of an output is a prompt, whatever filters follow. */
function promptIn(value: Expression): Expression | undefined {
  if (value.type === "filter") return promptIn(value.of);
  if (value.type === "prompt") return value;
  const isText = value.type === "literal" && typeof value.value === "string";
  return isText ? { type: "prompt", words: String(value.value) } : undefined;
}

/** What is left open is reported where it was opened, as that is where to mend it. */
function close(reader: Reader, at: number, closer: "}}" | "%}"): void {
  if (reader.take(closer === "}}" ? /\}\}/y : /-?%\}/y)) return;
  const [rest = ""] = reader.source.slice(reader.at).split(/\{[{%]/, 1);
  if (!rest.includes(closer)) reader.fail(`this is not closed with "${closer}"`, at);
  reader.missing(`"${closer}"`);
}

function output(reader: Reader, at: number): Statement {
  const value = expression(reader);
  close(reader, at, "}}");
  return { type: "output", value: promptIn(value) ?? value, at };
}

/** Reads the word of the tag that ends a block. */
function ending(reader: Reader, at: number, opener: string, allowed: string[]): string {
  if (!reader.take(/\{%-?/y)) reader.fail(`this "${opener}" has no "{% end${opener} %}"`, at);
  const word = reader.peek(ENDS)?.toLowerCase() ?? "";
  if (!allowed.includes(word)) reader.missing(`"end${opener}"`);
  reader.take(ENDS);
  return word;
}

/** A tag that ends a branch on a line of its own leaves no empty line. */
function withoutLastBreak(body: Statement[]): Statement[] {
  const last = body.at(-1);
  if (last?.type !== "text") return body;
  return body.with(-1, { ...last, text: last.text.replace(/\n[ \t]*$/, "") });
}

function conditional(reader: Reader, at: number): Statement {
  const branches: Branch[] = [];
  for (let word = "if"; word !== "endif";) {
    const tagAt = word === "if" ? at : reader.at;
    const when = word === "else" ? undefined : expression(reader);
    close(reader, tagAt, "%}");
    branches.push({ when, body: statements(reader) });
    word = ending(reader, at, "if", when ? ["elseif", "else", "endif"] : ["endif"]);
  }
  close(reader, reader.at, "%}");
  const endsLine = /^[ \t]*(\n|$)/.test(reader.source.slice(reader.at, reader.at + 200));
  const tidy = (branch: Branch): Branch => ({ ...branch, body: withoutLastBreak(branch.body) });
  return { type: "if", branches: endsLine ? branches.map(tidy) : branches, at };
}

function loop(reader: Reader, at: number): Statement {
  const name = reader.expect(NAME, "a name for each item");
  reader.expect(/in\b/iy, '"in"');
  const source = expression(reader);
  close(reader, at, "%}");
  const body = statements(reader);
  ending(reader, at, "for", ["endfor"]);
  close(reader, reader.at, "%}");
  return { type: "for", name, source, body, at };
}

function assignment(reader: Reader, at: number): Statement {
  const name = reader.expect(NAME, "a name for the variable");
  reader.expect(/=/y, '"="');
  const value = expression(reader);
  close(reader, at, "%}");
  return { type: "set", name, value, at };
}

const TAGS = new Map(Object.entries({ if: conditional, for: loop, set: assignment }));

function tag(reader: Reader, at: number): Statement {
  const word = reader.expect(/\w+/y, '"if", "for" or "set"');
  const read = TAGS.get(word.toLowerCase());
  if (!read) reader.fail(`there is no tag "${word}"; the tags are "if", "for" and "set"`, at);
  return reader.nested(() => read(reader, at));
}

/** Reads up to the end of the text, or to a tag that ends a block. */
function statements(reader: Reader): Statement[] {
  const { source } = reader;
  const read: Statement[] = [];
  for (;;) {
    OPENER.lastIndex = reader.at;
    const { 0: opener, index: at } = OPENER.exec(source) ?? { 0: "", index: source.length };
    if (at > reader.at) read.push({ type: "text", text: source.slice(reader.at, at), at });
    reader.at = at + opener.length;
    if (opener === "{{") read.push(output(reader, at));
    else if (opener.startsWith("{#")) reader.expect(/[^]*?#\}/y, '"#}" to end the comment');
    else if (opener && !(reader.take(/-?/y), reader.peek(ENDS))) read.push(tag(reader, at));
    else {
      reader.at = at;
      return read;
    }
  }
}

/** Reads one field of a template, whose lines end in LF. A mistake is refused with its place. */
export function parse(source: string): Statement[] {
  const reader: Reader = new Reader(source);
  if (source.length > MAX_LENGTH) reader.fail("a field has at most 200,000 characters");
  const read = statements(reader);
  const { at } = reader;
  if (reader.take(/\{%-?/y)) reader.fail(`"${reader.peek(ENDS)}" has no tag that opens it`, at);
  return read;
}
