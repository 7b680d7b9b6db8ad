import { type Clip, SAMPLE_CLIP } from "../notes/clip";
import { checkTemplate } from "../notes/clipper/check";
import { formatOf } from "../notes/format";
import { notePath } from "../notes/note-path";
import { isPreset, ownsFile, PRESET_NAMES } from "../notes/template/presets";
import { renderHeading } from "../notes/template/render-destination";
import { renderEntry } from "../notes/template/render-entry";
import { Refusal } from "../refusal";
import { fileBy, formatBy } from "./note-file";
import { asksEmacs, type Destination, isFolder, namesFile, type Rule, TODO_KEYWORD } from "./rule";
import { RULE_TYPES } from "./types/list";

export type RuleProblems = Partial<Record<keyof Rule, string>>;

/** With every variable empty and with none, so that both sides of a condition run. */
const SAMPLES: Clip[] = [
  { ...SAMPLE_CLIP, kind: "selection", note: "A note", todo: "TODO" },
  { ...SAMPLE_CLIP, kind: "link", body: "", author: "", published: "", description: "", tags: [] },
];

function refuse(message: string): never {
  throw new Refusal(message);
}

function checkKey(key = ""): void {
  if (!/^\S{0,10}$/.test(key)) refuse("Give the keys of a template, such as L, with no space.");
}

const CHECKS: Partial<Record<keyof Rule, (rule: Rule, clip: Clip) => unknown>> = {
  match: ({ type, match = "" }) => RULE_TYPES[type].match?.check(match),
  file: (rule, clip) => {
    if (!namesFile(rule)) return;
    const { file = "" } = rule;
    fileBy(rule, clip);
    if (isFolder(file) || rule.template === "denote") return;
    if (!formatOf(file.trim())) refuse("The name must end in .md or .org, not in a variable.");
  },
  heading: ({ type, heading = "" }, clip) => {
    if (type === "current" && !heading.trim())
      refuse("Name the heading to look for in the buffer.");
    renderHeading(heading, clip);
  },
  todo: ({ todo }) => !todo || TODO_KEYWORD.test(todo) || refuse("Give one word, such as TODO."),
  orgProtocol: ({ orgProtocol, journal }) =>
    orgProtocol && journal && refuse("A rule cannot also go to the journal."),
  // The companion knows whether a full path is in one of the folders that it may write to.
  bibliography: ({ bibliography = "" }) =>
    bibliography.trim() &&
    notePath(bibliography.replace(/^\s*(\/|[a-z]:[/\\]).*[/\\]/i, ""), "bibliography"),
  clipper: ({ clipper }) => clipper && checkTemplate(clipper),
  linkKey: ({ linkKey }) => checkKey(linkKey),
  selectionKey: ({ selectionKey }) => checkKey(selectionKey),
  template: (rule, clip) => {
    const { template } = rule;
    if (!template) return;
    if (/^\w+$/.test(template) && !isPreset(template)) {
      refuse(`There is no preset "${template}". The presets are ${PRESET_NAMES.join(", ")}.`);
    }
    if ((asksEmacs(rule) || rule.journal) && ownsFile(template, "org")) {
      refuse("This template makes a file of its own, so the rule needs a file name.");
    }
    renderEntry(clip, formatBy(rule, isFolder(rule.file ?? "") ? "md" : "org"), template);
  },
};

/** What is wrong with each field of a rule. */
export function checkRule(rule: Rule): RuleProblems {
  const problems: RuleProblems = {};
  for (const field of Object.keys(CHECKS) as (keyof Rule)[]) {
    try {
      for (const clip of SAMPLES) CHECKS[field]?.(rule, clip);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems[field] = error.message;
    }
  }
  return problems;
}

/** Refuses a file and heading that no rule could have. */
export function assertPlace({ file, heading }: Destination): void {
  const [problem] = Object.values(checkRule({ type: "default", file, heading }));
  if (problem) refuse(problem);
}

/** Refuses the first broken rule, by its number and field. */
export function assertRules(rules: Rule[]): void {
  rules.forEach((rule, index) => {
    const [problem] = Object.entries(checkRule(rule));
    if (problem) refuse(`Rule ${index + 1}, "${problem[0]}": ${problem[1]}`);
  });
}
