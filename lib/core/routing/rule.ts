import type { ClipperTemplate } from "../notes/clipper/template";
import { hasMarkup } from "../notes/template/has-markup";
import type { RuleType } from "./types/list";

export const PROTOCOLS = ["capture", "store-link", "roam-ref"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export const RULES_VERSION = 1;

export const TODO_KEYWORD = /^[\p{L}\p{N}_-]{1,40}$/u;

export interface Rule {
  type: RuleType;
  /** A regular expression for `url`, a host for `site`, or a `trigger`. */
  match?: string;
  /** A note or a folder, relative to the notes folder; may hold variables. See `namesFile`. */
  file?: string;
  /** A name or an outline path; may hold variables. */
  heading?: string;
  tags?: string[];
  /** A keyword such as TODO. */
  todo?: string;
  /** A preset's name or Liquid text. */
  template?: string;
  /** A template of Obsidian Web Clipper's. It names and writes the note, in place of the above. */
  clipper?: ClipperTemplate;
  newestFirst?: boolean;
  /** Each capture gets an entry of its own, and does not join its page's. */
  separate?: boolean;
  /** Files under the day of the capture, below the heading. */
  dateTree?: boolean;
  /** Files in today's journal, in place of a file and heading. */
  journal?: boolean;
  /** Hands the capture to Emacs's org-protocol, in place of filing it. */
  orgProtocol?: Protocol;
  /** The keys of the templates that org-protocol uses. */
  linkKey?: string;
  selectionKey?: string;
  /** Overrides the setting. */
  saveImages?: boolean;
  /** Keeps a copy of a PDF. It overrides the setting. */
  savePdf?: boolean;
  /** A `.bib` file that gets the BibTeX entry of each work. */
  bibliography?: string;
  /** False switches the rule off. */
  enabled?: boolean;
}

export function asksEmacs({ type }: Rule): boolean {
  return type === "current" || type === "project";
}

export function namesFile(rule: Rule): boolean {
  return !asksEmacs(rule) && !rule.journal && !rule.orgProtocol && !rule.clipper;
}

/** The heading that an Emacs rule looks for. */
export function soughtHeading({ type, heading }: Rule): string {
  return heading?.trim() || (type === "project" ? "Projects" : "");
}

/** A destination that ends in a slash is a folder, in which each page gets a note of its own. */
export function isFolder(file: string): boolean {
  return /[/\\]\s*$/.test(file);
}

export function templateOf(rule: Partial<Rule>): string {
  const { template, journal, file = "" } = rule;
  return template || (journal ? "journal" : isFolder(file) ? "file" : "heading");
}

/** Orca's entries are tasks, unless the rule says otherwise. */
export function todoOf({ todo, template }: Pick<Rule, "todo" | "template">): string {
  return todo ?? (template === "orca" ? "TODO" : "");
}

export interface Destination {
  file: string;
  /** "" for the top of the file. */
  heading: string;
}

/** A destination that is asked for. Only one that the user typed has variables in its braces. */
export interface Place extends Destination {
  isPattern?: boolean;
}

/** Braces in a name must not start a variable. */
export const literal = (text: string): string => text.replace(/\{(?=[{%])/g, '{{ "{" }}');

/** A destination as a rule, or the user, has to write it to mean just that one. */
export function literalPlace({ file, heading }: Destination): Destination {
  return { file: literal(file), heading: literal(heading) };
}

/** Whether a place differs from one page to the next. */
export function hasVariables({ file, heading }: Destination): boolean {
  return isFolder(file) || hasMarkup(file) || hasMarkup(heading);
}

export function patternOf(place: Place): Destination {
  return place.isPattern ? { file: place.file, heading: place.heading } : literalPlace(place);
}

export function describeDestination({ file, heading }: Destination): string {
  return heading ? `${file} › ${heading.replaceAll(" > ", " › ")}` : file;
}

export function writeRulesFile(rules: Rule[]): string {
  return `${JSON.stringify({ version: RULES_VERSION, rules }, null, 2)}\n`;
}

/** Reads a destination as shown or typed: a folder, or a file and perhaps `›`, `>` or `:` and a heading. */
export function parseDestination(text: string): Place | undefined {
  const [, file, heading = ""] =
    /^(.*?\.(?:md|markdown|org))(?:\s*[›>:]+(.*))?$/i.exec(text.trim()) ?? [];
  if (!file)
    return isFolder(text) ? { file: text.trim(), heading: "", isPattern: true } : undefined;
  const place = { file, heading: heading.trim().replaceAll(" › ", " > ") };
  return hasVariables(place) ? { ...place, isPattern: true } : place;
}
