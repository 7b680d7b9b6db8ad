export const RULE_TYPES = ["current", "url", "site", "default"] as const;
export type RuleType = (typeof RULE_TYPES)[number];

export const RULES_VERSION = 1;

export interface Rule {
  type: RuleType;
  /** A regular expression for `url`, a host for `site`. */
  match?: string;
  /** Relative to the notes folder; may hold variables. A `current` rule has none. */
  file?: string;
  /** A name or an outline path; may hold variables. */
  heading?: string;
  tags?: string[];
  /** A keyword such as TODO. */
  todo?: string;
  /** A preset's name or Liquid text. */
  template?: string;
  newestFirst?: boolean;
  /** Overrides the setting. */
  saveImages?: boolean;
  /** False switches the rule off. */
  enabled?: boolean;
}

export interface Destination {
  file: string;
  /** "" for the top of the file. */
  heading: string;
}

export function describeDestination({ file, heading }: Destination): string {
  return heading ? `${file} › ${heading.replaceAll(" > ", " › ")}` : file;
}

export function writeRulesFile(rules: Rule[]): string {
  return `${JSON.stringify({ version: RULES_VERSION, rules }, null, 2)}\n`;
}

/** Reads a destination as shown or typed: a file, then perhaps `›`, `>` or `:` and a heading. */
export function parseDestination(text: string): Destination | undefined {
  const [, file, heading = ""] =
    /^(.*?\.(?:md|markdown|org))(?:\s*[›>:]+(.*))?$/i.exec(text.trim()) ?? [];
  return file ? { file, heading: heading.trim().replaceAll(" › ", " > ") } : undefined;
}
