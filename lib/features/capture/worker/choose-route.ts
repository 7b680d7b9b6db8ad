import type { Clip } from "../../../core/notes/clip";
import { addsToNote, type ClipperTemplate } from "../../../core/notes/clipper/template";
import { formatOf } from "../../../core/notes/format";
import { hasMarkup } from "../../../core/notes/template/has-markup";
import { ownsFile } from "../../../core/notes/template/presets";
import type { CaptureRequest } from "../../../core/protocol/capture-request";
import { ruleOfPin } from "../../../core/routing/pin";
import { winningRule } from "../../../core/routing/route";
import {
  type Destination,
  isFolder,
  type Place,
  type Rule,
  templateOf,
} from "../../../core/routing/rule";
import type { Situation } from "../../../core/routing/situation";
import { ruleForTyped } from "../../../core/routing/target";
import { ask } from "../../../platform/hosts/ask";
import { pinnedDestination, storedRules } from "../store/settings";
import { adoptFolder } from "./adopt-folder";
import { articlesRule, rulesWithArticles } from "./articles";
import { type Choice, chooseRule } from "./choose-rule";
import type { Gathered } from "./gather";
import { ruleWithTemplate, usableRules } from "./template/usable-rules";

/** What chose a capture's destination. "page" is the note that its page has already. */
export type Chooser =
  | { by: "user" | "pin" | "inbox" | "articles" | "journal" | "page" | "template" }
  | { by: "rule"; index: number; rule: Rule };

/** How a capture is to be filed. With neither rule, it goes to the inbox as it is. */
export interface Route {
  chooser: Chooser;
  /** The rule that applies. It gives tags, a task's state and the choice about images. */
  rule?: Rule;
  /** The rule that places and writes the entry. A pin, or the user's own choice, makes one. */
  writer?: Rule;
  /** Where the writer leads, if Emacs has said. */
  inEmacs?: Destination;
  /** Set when an Emacs rule was passed over. */
  situation?: Situation;
}

const TO_JOURNAL: Rule = { type: "default", journal: true };

function byRules(rules: Rule[], { index, place, situation }: Choice): Route {
  const rule = rules[index];
  const chooser: Chooser = rule ? { by: "rule", index, rule } : { by: "inbox" };
  return { chooser, rule, writer: rule, inEmacs: place, situation };
}

/** Neither the pin nor Emacs has a say, and no capture buffer opens for each row of an import. */
async function importRoute(address: string): Promise<Route> {
  const stored = await storedRules.get();
  const rules = stored.map((rule) =>
    rule.orgProtocol || rule.clipper ? { ...rule, enabled: false } : rule,
  );
  return byRules(rules, { index: winningRule(rules, address) });
}

async function pageRoute(
  address: string,
  clip: Clip & Pick<Gathered, "isPdf">,
  request: CaptureRequest,
): Promise<Route> {
  const { template, tabId } = request;
  if (template) {
    const rule = ruleWithTemplate(await storedRules.get(), template);
    return { chooser: { by: "template" }, rule, writer: rule };
  }
  const pin = await pinnedDestination.get();
  if (pin) return { chooser: { by: "pin" }, writer: ruleOfPin(pin) };
  const rules = await storedRules.get();
  const usable = await usableRules(rules, {
    kind: request.kind,
    template,
    tabId: clip.isPdf ? undefined : tabId,
  });
  const route = byRules(rules, await chooseRule(usable, address, clip, request.id));
  const writer = !route.rule && (await articlesRule(clip.kind));
  return writer ? { ...route, chooser: { by: "articles" }, writer } : route;
}

/** Whether a typed file is only another name for the note of its own that the page would get. */
async function isRenamed(from: Partial<Rule>, { file, heading }: Place): Promise<boolean> {
  const folderOf = (path = ""): string => path.trim().replace(/^\.\/|[^/\\]*$/g, "");
  const format = formatOf(file);
  if (heading || !format || hasMarkup(file) || from.template === "denote") return false;
  if (!isFolder(from.file ?? "") || folderOf(from.file) !== folderOf(file)) return false;
  if (!ownsFile(templateOf(from), format)) return false;
  return !(await ask("hasNote", { file }).catch(() => true));
}

/** One of Web Clipper's templates goes along, unless its note would be put into another. */
async function templateFor(
  { file, heading }: Place,
  clipper?: ClipperTemplate,
): Promise<ClipperTemplate | undefined> {
  if (!clipper || formatOf(file) === "org") return undefined;
  if (isFolder(file) || addsToNote(clipper)) return clipper;
  const isTaken =
    heading || (!hasMarkup(file) && (await ask("hasNote", { file }).catch(() => false)));
  return isTaken ? undefined : clipper;
}

/** The user's choice changes the place. Tags, state and images stay as the usual route has them. */
async function redirected(usual: Route, chosen: Place): Promise<Route> {
  const from = { ...usual.writer, template: templateOf(usual.writer ?? {}) };
  const typed = ruleForTyped(chosen, from, await rulesWithArticles());
  const writer = (await isRenamed(from, chosen)) ? { ...typed, template: from.template } : typed;
  const clipper = await templateFor(chosen, usual.writer?.clipper);
  return { ...usual, chooser: { by: "user" }, writer: { ...writer, clipper }, inEmacs: undefined };
}

/** The user's own choice, else the journal for a note, else a chosen template, the pin, a rule, the place for articles or the inbox. */
export async function chooseRoute(
  address: string,
  clip: Clip,
  request: CaptureRequest,
  isImport: boolean,
): Promise<Route> {
  const usualRoute = (): Route | Promise<Route> => {
    if (request.kind === "note")
      return { chooser: { by: "journal" }, rule: TO_JOURNAL, writer: TO_JOURNAL };
    return isImport ? importRoute(address) : pageRoute(address, clip, request);
  };
  await adoptFolder();
  const usual = await usualRoute();
  return request.destination ? redirected(usual, request.destination) : usual;
}
