import type { Budget } from "../budget";
import { swap } from "./filter";

/** What goes, and what is left of it. As in Web Clipper, addresses and tables go whole. */
const MARKUP: [pattern: RegExp, rest: string][] = [
  [/^```[^]*?^```/gm, ""],
  [/!\[\[[^\]]+\]\]|!\[[^\]]*\]\([^)]+\)/g, ""],
  [/\[([^\]]+)\]\([^)]+\)/g, "$1"],
  [/https?:\/\/\S+/g, ""],
  [/^[-*_]{3,}[ \t]*$/gm, ""],
  [/^(?:#+\s+|>\s+|[-*+] (?:\[[x ]\] )?)+/gm, ""],
  [/(\*\*|__)(.*?)\1/g, "$2"],
  [/(==|~~|[*_])(.*?)\1/g, "$2"],
  [/`([^`]+)`/g, "$1"],
  [/\[\[(?:[^\]|]+\|)?([^\]]+)\]\]/g, "$1"],
  [/([~^])(\w+)\1/g, "$2"],
  [/\|.*\||:[a-z_]+:|<[^>]+>|\[\s*\]|\[\^[^\]]+\]|^\*\[[^\]]+\]:.+/gm, ""],
  [/\n{3,}/g, "\n\n"],
];

export function stripMarkdown(markdown: string, budget: Budget): string {
  return MARKUP.reduce(
    (text, [pattern, rest]) => swap(text, pattern, rest, budget),
    markdown,
  ).trim();
}
