import { oneLine } from "../one-line";
import { plainValue, SLOT } from "./liquid";

/** YAML's escapes also keep Emacs from seeing a Local Variables block, and Baleen a marker. */
function quoted(text: string): string {
  return JSON.stringify(oneLine(text).replace(/[\ufffe\uffff]/g, "")).replace(
    /(local variables|<!-- \/?baleen):/gi,
    "$1\\u003a",
  );
}

function scalar(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(scalar).join(", ")}]`;
  const text = plainValue(value);
  // Unquoted, a date is a date to Obsidian.
  return /^\d{4}-\d\d-\d\d$/.test(text) ? text : quoted(text);
}

/** Writes the outputs on one line of front matter, quoted or not, so that each stays a string. */
export function fillFrontMatter(line: string, values: unknown[]): string {
  const fill = (text: string, write: (value: unknown) => string): string =>
    text.replace(SLOT, (_, index: string) => write(values[Number(index)]));
  if (!line.includes("\ue000")) return line;
  const [, key = "", value = ""] =
    /^(\s*(?:- +)?(?:[^:="'\ue000]+(?::| =) +)?)(.*)$/.exec(line) ?? [];
  if (/^\ue000\d+\ue001$/.test(value)) return key + fill(value, scalar);
  if (!/^["'[{]/.test(value) || value.startsWith("[["))
    return key + quoted(fill(value, plainValue));
  const parts = value.split(/("(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/).map((part) => {
    if (part[0] === '"') return fill(part, (held) => quoted(plainValue(held)).slice(1, -1));
    if (part[0] === "'")
      return fill(part, (held) => oneLine(plainValue(held)).replaceAll("'", "''"));
    return fill(part, (held) => (Array.isArray(held) ? scalar(held).slice(1, -1) : scalar(held)));
  });
  return key + parts.join("");
}
