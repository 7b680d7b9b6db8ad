/** Places and writes a capture by one of Web Clipper's templates. */
import type { Clip } from "../../../../core/notes/clip";
import { noteFile } from "../../../../core/notes/clipper/file-name";
import type { Filled, FillRequest, Known } from "../../../../core/notes/clipper/fill";
import { type ClipperTemplate, isDaily, mentions } from "../../../../core/notes/clipper/template";
import { presetFor, type Written } from "../../../../core/notes/clipper/written";
import { textToMarkdown } from "../../../../core/notes/text/body";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { messageOf, Refusal } from "../../../../core/refusal";
import { isFolder, literal, type Rule } from "../../../../core/routing/rule";
import { recentConnection } from "../../../../platform/hosts/connection";
import { t } from "../../../../platform/strings";
import { withinTime } from "../../../../platform/within-time";
import type { Capture } from "../../capture";
import { isArticle } from "../../part";
import { capturesOfPage } from "../../store/page-captures";
import { likelyApp } from "../app/current-app";
import { PATIENCE_MS } from "../duplicate";
import { findPage } from "../page-note";
import { fillIn } from "./read-values";

async function highlightsOf({ url, capturedAt }: Clip): Promise<Known["highlights"]> {
  if ((await recentConnection()).state !== "connected") return [];
  const captures = await capturesOfPage({ url });
  const looking = withinTime(findPage({ url }, captures, "ifSmall"), PATIENCE_MS);
  const { passages = [] } = (await looking.catch(() => undefined)) ?? {};
  return passages.map(({ sign, words, comment }) => {
    const made = captures.find(({ highlights }) => highlights?.some((it) => it.sign === sign));
    const timestamp = new Date(made?.capturedAt ?? capturedAt).toISOString();
    return { text: textToMarkdown(words), timestamp, ...(comment && { notes: [comment] }) };
  });
}

async function requestFor(
  template: ClipperTemplate,
  clip: Clip,
  { properties }: CaptureRequest,
): Promise<FillRequest> {
  const { url, title, kind, body, capturedAt } = clip;
  const [highlights, app] = await Promise.all([
    mentions(template, "highlights") ? highlightsOf(clip) : [],
    template.properties.length ? likelyApp() : undefined,
  ]);
  const known = {
    ...{ ...properties, url, title, highlights, capturedAt },
    content: body,
    selection: kind === "selection" ? body : "",
  };
  return { template, known, types: app?.propertyTypes ?? {} };
}

let lastPreview: { key: string; filled: Promise<Filled> } | undefined;

/** The popup asks at each keystroke, and few of those change what the template writes. */
function filledBy(fill: FillRequest, request: CaptureRequest, isPreview: boolean): Promise<Filled> {
  const { id, tabId } = request;
  if (tabId === undefined) return Promise.reject(new Refusal(t("errorUnscriptable")));
  if (!isPreview) return fillIn(tabId, fill);
  const key = JSON.stringify([id, fill.template, { ...fill.known, highlights: 0, capturedAt: 0 }]);
  if (lastPreview?.key !== key) lastPreview = { key, filled: fillIn(tabId, fill) };
  return lastPreview.filled;
}

/** A rule that leads where the template does, or to the file or folder that the user has named. */
function ruleFor(writer: Rule, template: ClipperTemplate, file: string): Rule {
  const rule = { ...writer, clipper: undefined, template: presetFor(template) };
  if (writer.file === undefined) {
    return isDaily(template) ? { ...rule, journal: true } : { ...rule, file: literal(file) };
  }
  const name = literal(file.slice(file.lastIndexOf("/") + 1));
  return isFolder(writer.file) ? { ...rule, file: writer.file + name } : rule;
}

/** Only a whole article may take the place of an earlier note. */
function forKind(written: Written, clip: Clip): Written {
  const isPart = written.behavior === "overwrite" && !isArticle(clip);
  return isPart ? { ...written, behavior: "create" } : written;
}

export interface ByTemplate {
  /** An ordinary rule that places the capture. */
  writer?: Rule;
  /** What the capture's record gains. */
  fields?: Pick<Capture, "written" | "notices" | "warning">;
}

/** If the template fails on this page, the capture is still kept, in Baleen's own layout. */
export async function byTemplate(
  writer: Rule | undefined,
  clip: Clip & Pick<Capture, "notices">,
  request: CaptureRequest,
  isPreview: boolean,
): Promise<ByTemplate> {
  const template = writer?.clipper;
  if (!template) return { writer };
  try {
    const fill = await requestFor(template, clip, request);
    const { file, written } = await filledBy(fill, request, isPreview);
    // What went wrong with the article is no news to a template that takes none.
    const unread = !mentions(template, "content") && { warning: undefined, notices: undefined };
    const fields = { written: forKind(written, clip), ...unread };
    return { writer: ruleFor(writer, template, file), fields };
  } catch (error) {
    const fixed = (source: string): string => source.replace(/[^/]*\{[{%][^]*/, "");
    const file = noteFile(fixed(template.path), fixed(template.noteNameFormat), clip.title);
    const notice = t("noticeTemplateFailed", template.name, messageOf(error));
    const notices = [...(clip.notices ?? []), notice];
    return { writer: ruleFor(writer, template, file), fields: { notices } };
  }
}
