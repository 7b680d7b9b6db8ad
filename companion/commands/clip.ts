import { readFileSync, statSync } from "node:fs";
import type { Format } from "../../lib/core/notes/format";
import { messageOf } from "../../lib/core/refusal";
import { checkRule } from "../../lib/core/routing/check-rule";
import type { ReadTemplate } from "../../lib/core/routing/clipper/read-templates";
import { readRulesFile } from "../../lib/core/routing/read-rules-file";
import type { Rule } from "../../lib/core/routing/rule";
import type { Family } from "../browser/find-browser";
import { provideBrowser } from "../browser/provide-browser";
import { Clipper } from "../clip/clipper";
import { type Input, readBatch, toInput } from "../clip/inputs";
import { progressOf, report } from "../clip/report";
import { noticesOf, readTemplateFile } from "../clip/template-file";
import { errorCode } from "../files/file-error";
import { appSentence } from "./folder-app";
import { notesFolder } from "./notes-folder";
import { WrongCall } from "./wrong-call";

interface ClipOptions {
  kind: "link" | "article" | "page";
  notes?: string;
  format?: Format;
  rules?: string;
  template?: string;
  file?: string;
  heading?: string;
  url?: string;
  batch?: string;
  again?: boolean;
  images?: boolean;
  savePdf?: boolean;
  json?: boolean;
  browser?: Family;
}

const MAX_LIST_BYTES = 64 * 1024 * 1024;

function readList<T>(path: string, read: (bytes: Uint8Array) => T): T {
  try {
    if (path === "-") return read(readFileSync(0));
    const stats = statSync(path);
    if (stats.isDirectory() || stats.isCharacterDevice()) throw new Error("This is not a file.");
    if (stats.size > MAX_LIST_BYTES) throw new Error("It is larger than the limit of 64 MB.");
    return read(readFileSync(path));
  } catch (error) {
    const cause = errorCode(error) === "ENOENT" ? "There is no such file." : messageOf(error);
    throw new WrongCall(`${path}: ${cause}`);
  }
}

function rulesOf({ rules, file, heading, format }: ClipOptions): Rule[] {
  if (rules !== undefined) return readList(rules, readRulesFile);
  if (file === undefined && heading === undefined) return [];
  const rule: Rule = { type: "default", file: file ?? `inbox.${format ?? "md"}`, heading };
  const [problem] = Object.entries(checkRule(rule));
  if (problem) throw new WrongCall(`--${problem[0]}: ${problem[1]}`);
  return [rule];
}

function templateOf({ template, format }: ClipOptions): ReadTemplate | undefined {
  if (template === undefined) return undefined;
  if (format === "org")
    throw new WrongCall("--template writes Markdown, so it takes no --format org.");
  return readList(template, readTemplateFile);
}

function inputsOf(names: string[], { url, batch }: ClipOptions): Input[] {
  if (!names.length && batch === undefined) {
    throw new WrongCall("Name an address or a saved page, or give --batch FILE.");
  }
  const named = names.map((name) => toInput(name, url));
  if (url !== undefined && (!named.length || named.some((input) => "address" in input))) {
    throw new WrongCall("--url says where a saved page came from, so it needs a file as input.");
  }
  return batch === undefined
    ? named
    : named.concat(readList(batch, (bytes) => readBatch(bytes, batch)));
}

/** Captures each input through the real extension. Exit status 1 if any input failed. */
export async function clip(names: string[], options: ClipOptions): Promise<void> {
  const read = templateOf(options);
  const rules: Rule[] = read
    ? [{ type: "trigger", match: "", clipper: read.template }]
    : rulesOf(options);
  const inputs = inputsOf(names, options);
  const notes = options.notes === undefined ? undefined : notesFolder(options.notes);
  if (!inputs.length) return console.error(`${options.batch} holds no inputs.`);
  const app = notes && (await appSentence(notes));
  if (app) console.error(app);
  const clipper = new Clipper({
    browser: await provideBrowser(options.browser),
    kind: options.kind,
    format: options.format,
    again: options.again === true,
    images: options.images === true,
    savePdf: options.savePdf === true,
    offline: !inputs.some((input) => "address" in input),
    notes,
    rules,
    template: read && { name: read.template.name, notices: noticesOf(read) },
  });
  const progress = progressOf(inputs.length);
  try {
    await clipper.start();
    for (const [index, input] of inputs.entries()) {
      const outcome = clipper.isRunning
        ? await clipper.clip(input).catch((error: unknown) => ({ error: messageOf(error) }))
        : { error: "Not captured: the browser was stopped." };
      if ("error" in outcome) process.exitCode = 1;
      report({ input: input.name, ...outcome }, options);
      progress(index + 1);
    }
  } finally {
    await clipper.close();
  }
}
