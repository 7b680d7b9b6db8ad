import { addressKey } from "../../../core/notes/address";
import type { Clip } from "../../../core/notes/clip";
import { hasContent } from "../../../core/notes/clipper/written";
import { denoteKeywords } from "../../../core/notes/denote";
import { isNotePath } from "../../../core/notes/note-path";
import { oneLine, shorten } from "../../../core/notes/one-line";
import { blockTexts } from "../../../core/notes/page-note/blocks";
import { type Paper, withoutBlanks } from "../../../core/notes/paper/paper";
import { type CaptureRequest, PROPERTIES } from "../../../core/protocol/capture-request";
import { namesBySecond } from "../../../core/routing/note-file";
import { type Rule, templateOf, todoOf } from "../../../core/routing/rule";
import type { Situation } from "../../../core/routing/situation";
import { cleanTags } from "../../../core/routing/tags";
import type { Target } from "../../../core/routing/target";
import type { Capture } from "../capture";
import { savesImages } from "../store/settings";
import { atOwnSecond } from "./app/own-second";
import { withKeyIn } from "./bibliography";
import { type Chooser, chooseRoute } from "./choose-route";
import type { Gathered } from "./gather";
import { readJournalNote } from "./journal-note";
import { withCopy } from "./pdf/keep-copy";
import { placeBy } from "./placement";
import { byTemplate } from "./template/by-template";
import { withPageValues } from "./template/read-values";

const MAX_TITLE = 1000;

/** A capture that is routed and not yet stored. */
export interface Draft {
  capture: Capture;
  body: string;
  /** The signs of the highlights that come after it in the page. */
  before?: string[];
  chooser: Chooser;
  /** What a rule or a pin needs to send other captures the same way. */
  target?: Target;
  wantsImages: boolean;
  pictures?: Gathered["pictures"];
  /** The PDF itself, if it is to be kept. */
  pdfFile?: Blob;
  /** Set when an Emacs rule was passed over. */
  situation?: Situation;
}

/** An author or a date that the user has typed is the one to cite. */
function corrected(
  paper: Paper,
  { author, published }: NonNullable<CaptureRequest["properties"]>,
): Paper {
  return withoutBlanks({
    ...paper,
    ...(author !== undefined && { authors: [] }),
    ...(published !== undefined && { year: "" }),
  });
}

function userEdits(
  page: Pick<Gathered, "passageUrl" | "paper">,
  { kind, properties = {}, text }: CaptureRequest,
): Partial<Gathered> {
  const typed = PROPERTIES.flatMap((name) => {
    const value = properties[name];
    return value === undefined ? [] : [[name, oneLine(value)] as const];
  });
  const isEdited = text && text.passageUrl === page.passageUrl;
  // What the user wrote is kept even if the page can no longer be read, and is in no doubt.
  return {
    ...Object.fromEntries(typed),
    ...(page.paper && { paper: corrected(page.paper, properties) }),
    ...(isEdited && { kind, body: text.markdown, warning: undefined, notices: undefined }),
  };
}

function blocksAdded(before: string, after: string): string[] {
  const known = new Set(blockTexts(before));
  return blockTexts(after).filter((block) => !known.has(block));
}

function toClip(page: Omit<Gathered, "address">, request: CaptureRequest, now: Date): Clip {
  const { kind, note = "", scheduled } = request;
  return {
    ...page,
    ...userEdits(page, request),
    id: request.id ?? crypto.randomUUID(),
    title: shorten(oneLine(request.title ?? "") || page.title, MAX_TITLE),
    note,
    tags: [],
    todo: "",
    ...(kind === "note" && readJournalNote(note, MAX_TITLE)),
    ...(scheduled && { scheduled }),
    capturedAt: now.getTime(),
    utcOffset: -now.getTimezoneOffset(),
  };
}

/** The user's tags and task state, else those of the rule. */
function withLabels(clip: Clip, request: CaptureRequest, rule: Rule | undefined): Clip {
  const todo = clip.todo || (request.todo ?? todoOf(rule ?? {}));
  return { ...clip, tags: cleanTags(request.tags ?? rule?.tags ?? []), todo };
}

/** A note that is named by its second needs one to itself, and Denote has its own kind of tags. */
async function forWriter(clip: Clip, writer: Rule | undefined, isPreview: boolean): Promise<Clip> {
  const tagged =
    writer?.template === "denote" ? { ...clip, tags: denoteKeywords(clip.tags) } : clip;
  return writer && namesBySecond(writer) && !isPreview ? atOwnSecond(tagged) : tagged;
}

async function wantsImages(body: string, file: string, rule: Rule | undefined): Promise<boolean> {
  // Saved images are linked by a path inside the notes folder.
  if (!isNotePath(file) || !body.includes("![")) return false;
  return rule?.saveImages ?? savesImages.get();
}

/** Routes what was gathered, and makes the record that would be stored. */
export async function draftCapture(
  { address, before, pictures, pdfFile, ...page }: Gathered,
  request: CaptureRequest,
  /** For an import: the day on which the page was first kept. */
  earlier?: Date,
  isPreview = false,
): Promise<Draft> {
  const bare = toClip(page, request, earlier ?? new Date());
  const route = await chooseRoute(address, bare, request, earlier !== undefined);
  const { chooser, rule, inEmacs, situation } = route;
  const { writer, fields } = await byTemplate(route.writer, bare, request, isPreview);
  const valued = await withPageValues(bare, route.writer, request.tabId);
  // An import asks no file, and a page that could not be read has nothing to cite.
  const bibliography = !earlier && bare.url && !page.warning && rule?.bibliography?.trim();
  const keyed = bibliography ? await withKeyIn(bibliography, valued) : valued;
  const labelled = await forWriter(withLabels(keyed, request, rule), writer, isPreview);
  const { target, ...placement } = await placeBy(writer, labelled, inEmacs);
  const { body, ...clip } = labelled;
  const showsBody = !fields?.written || hasContent(fields.written);
  const hasImages = showsBody && (!request.offline || Object.keys(pictures ?? {}).length > 0);
  const draft: Draft = {
    body,
    before,
    chooser,
    target,
    situation,
    pictures,
    wantsImages: hasImages && (await wantsImages(body, placement.destination.file, rule)),
    capture: {
      ...clip,
      ...placement,
      ...fields,
      ...(body !== page.body && { typed: blocksAdded(page.body, body) }),
      ...(bibliography && { bibliography: { file: bibliography } }),
      urlKey: addressKey(clip.url),
      template: templateOf(writer ?? {}),
      newestFirst: writer?.newestFirst === true,
      state: "waiting",
    },
  };
  return withCopy(draft, pdfFile, rule);
}
