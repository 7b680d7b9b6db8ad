import type { Code, Literal } from "mdast";
import { breakMarkers } from "../markers";
import { texLines, texOnOneLine, texWithoutPipes } from "../tex";

function fenceFor(code: string, shortest: number): string {
  let length = shortest;
  for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

export function codeSpan(code: string, inCell: boolean): string {
  const fence = fenceFor(code, 1);
  const pad = /^`|`$/.test(code) || (code.startsWith(" ") && code.endsWith(" ")) ? " " : "";
  return fence + pad + (inCell ? code.replaceAll("|", "\\|") : code) + pad + fence;
}

export function codeBlock({ value, lang }: Code): string {
  const fence = fenceFor(value, 3);
  return `${fence}${lang ?? ""}\n${breakMarkers(value)}\n${fence}`;
}

/** A dollar sign inside the formula would close it, so TeX's other spellings stand in. */
function withoutDollars(tex: string): string {
  let open = false;
  return tex.replace(/\\.|\$/g, (found) => {
    if (found === "\\$") return "{\\char36}";
    if (found !== "$") return found;
    open = !open;
    return open ? "\\(" : "\\)";
  });
}

export function inlineMath(tex: string, inCell: boolean): string {
  return `$${texOnOneLine(withoutDollars(inCell ? texWithoutPipes(tex) : tex))}$`;
}

export function displayMath({ value }: Literal): string {
  const lines = texLines(value.includes("$$") ? withoutDollars(value) : value);
  // An empty group keeps a leading sign from starting a list, a quote or a heading.
  const body = lines.join("\n").replace(/^(?=[-+*]\s|[#>]|\d+[.)]\s|```|~~~|[-=_* ]+$)/, "{}");
  return `$$\n${body}\n$$`;
}
