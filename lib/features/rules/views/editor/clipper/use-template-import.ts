import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../../../../core/refusal";
import { type Added, addTemplates } from "../../../../../core/routing/clipper/add-templates";
import {
  MAX_TEMPLATES_BYTES,
  type ReadTemplate,
  type ReadTemplates,
  readTemplates,
} from "../../../../../core/routing/clipper/read-templates";
import type { Rule } from "../../../../../core/routing/rule";
import { t } from "../../../../../platform/strings";
import { type Row, toRow } from "../use-rules";

interface Report {
  templates: ({ read: ReadTemplate } & Added["outcomes"][0])[];
  problems: string[];
}

export interface TemplateImporter {
  /** What the last import did. */
  report?: Report;
  forget: () => void;
  isOpen: boolean;
  setOpen: (isOpen: boolean) => void;
  fromFiles: (files: File[]) => void;
  /** Says whether all of the text was taken. It refuses a text that holds no template. */
  fromText: (text: string) => boolean;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, MAX_TEMPLATES_BYTES + 1).arrayBuffer());
}

/** Whether a file is Web Clipper's, even a broken one, and so no rules file. */
export async function holdsTemplates(file: File): Promise<boolean> {
  const text = await file.slice(0, MAX_TEMPLATES_BYTES).text();
  return /"(noteContentFormat|template_list)"/.test(text) && !/"rules"\s*:\s*\[/i.test(text);
}

async function readFile(file: File): Promise<ReadTemplates> {
  const named = (cause: string): string => `${file.name}: ${cause}`;
  try {
    const { templates, problems } = readTemplates(await bytesOf(file));
    return { templates, problems: problems.map(named) };
  } catch (error) {
    return { templates: [], problems: [named(messageOf(error))] };
  }
}

/** The rows with one rule changed. The other rules that have its template get that change too. */
export function withChangedRule(rows: Row[], index: number, rule: Rule): Row[] {
  const { clipper } = rule;
  const isEdited = clipper && clipper !== rows[index]?.rule.clipper;
  return rows.map((row, at) => {
    if (at === index) return toRow(rule, row.key);
    const shares = isEdited && row.rule.clipper?.name === clipper.name;
    return shares ? toRow({ ...row.rule, clipper }, row.key) : row;
  });
}

export function useTemplateImport(
  rows: Row[],
  edit: (next: Row[], undoText: string) => void,
): TemplateImporter {
  const [report, setReport] = useState<Report>();
  const [isOpen, setOpen] = useState(false);
  // Reading files takes time, in which the rules may change.
  const latest = useRef({ rows, edit });
  latest.current = { rows, edit };
  const add = (all: ReadTemplates[]): void => {
    const before = latest.current.rows;
    const read = all.flatMap(({ templates }) => templates);
    const { rules, outcomes } = addTemplates(
      before.map(({ rule }) => rule),
      read,
    );
    const count = outcomes.filter(({ wasThere }) => !wasThere).length;
    const next = rules.map((rule) => before.find((row) => row.rule === rule) ?? toRow(rule));
    if (count) latest.current.edit(next, t("clipperAdded", count));
    setOpen(true);
    setReport({
      templates: outcomes.map((outcome, at) => ({ ...outcome, read: read[at] as ReadTemplate })),
      problems: all.flatMap(({ problems }) => problems),
    });
  };
  return {
    report,
    forget: () => setReport(undefined),
    isOpen,
    setOpen,
    fromFiles: (files) => void Promise.all(files.map(readFile)).then(add),
    fromText(text) {
      const read = readTemplates(text);
      add([read]);
      return !read.problems.length;
    },
  };
}
