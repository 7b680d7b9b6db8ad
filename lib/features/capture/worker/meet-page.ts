/** How a capture stands to what is kept of its page already: it is new, joins that, or repeats it. */
import { addsToNote } from "../../../core/notes/clipper/template";
import { hasContent } from "../../../core/notes/clipper/written";
import { ARTICLE_LENGTH } from "../../../core/notes/page-note/add-part";
import { splitHighlights } from "../../../core/notes/page-note/pdf-passages";
import { isPreset } from "../../../core/notes/template/presets";
import type { CaptureRequest } from "../../../core/protocol/capture-request";
import type { FoundPage, PageNote } from "../../../core/protocol/page-note";
import type { Destination } from "../../../core/routing/rule";
import { lastConnection, recentConnection } from "../../../platform/hosts/connection";
import { withinTime } from "../../../platform/within-time";
import type { Capture } from "../capture";
import { isArticle } from "../part";
import { capturesOfPage, type PageAddress } from "../store/page-captures";
import type { Draft } from "./draft";
import { findDuplicate, isWholePage, PATIENCE_MS } from "./duplicate";
import { entryFor, findPage, isAt } from "./page-note";

const MOST_OF_IT = 0.8;

/** What the store and the notes know of a page, before the rules have routed its capture. */
export interface Known {
  captures: Capture[];
  /** Where its address is kept, whoever filed it. */
  place: Destination | null;
  /** Left out if the notes were not asked, or gave no answer. */
  found?: FoundPage;
}

export interface Meeting {
  /** With `joins` set, if it may go into its page's entry. */
  capture: Capture;
  /** The page's note, if there is one for this capture. */
  note?: Destination & Partial<Pick<PageNote, "id" | "topHeading">>;
  /** Where it is already. It must then not be stored. */
  duplicate: Destination | null;
  /** It is an article, and the note has one. */
  canUpdate: boolean;
}

/** A page that is new to the notes costs one search. With `asksNotes` false it costs none. */
export async function learnOf(
  page: PageAddress,
  asksNotes: boolean,
  patient = false,
): Promise<Known> {
  const urls = asksNotes ? [page.url, ...(page.canonical ? [page.canonical] : [])] : [];
  const [captures, ...places] = await Promise.all([
    capturesOfPage(page),
    ...urls.map((url) => findDuplicate(url, patient)),
  ]);
  const place = places.find(Boolean) ?? null;
  const isKnown = asksNotes && (place || captures.length);
  if (!isKnown || (await recentConnection()).state !== "connected") return { captures, place };
  const looking = findPage(page, captures, patient ? "always" : "ifSmall");
  const found = await (patient ? looking : withinTime(looking, PATIENCE_MS)).catch(() => undefined);
  return { captures, place, found };
}

/** A task, a line of a journal and a hand-over stand by themselves. A page's highlights never do. */
function standsAlone({ capture, target }: Draft, { again }: CaptureRequest): boolean {
  if (again || capture.handOver || capture.kind === "note" || target?.separate) return true;
  if (capture.written && capture.written.behavior !== "create") return true;
  return (
    capture.kind !== "highlights" &&
    Boolean(capture.todo || capture.scheduled || target?.dateTree || target?.journal)
  );
}

/** The captures that the notes cannot answer for. */
function unconfirmed({ captures, found }: Known): Capture[] {
  return captures.filter(({ state }) => (found ? state === "waiting" : state !== "handed"));
}

function hasArticle(
  { capture, body }: Draft,
  known: Known,
  entry: PageNote | undefined,
  isStrict: boolean,
): boolean {
  const isAlike = (each: Capture): boolean => isArticle(each) && each.isPdf === capture.isPdf;
  if (unconfirmed(known).some(isAlike)) return true;
  if (!entry?.length) return false;
  const isIn = (each: Capture): boolean => (each.added?.to ?? each.id) === entry.id;
  if (known.captures.filter(isIn).some(isAlike)) return true;
  // A note with much less text than this has only the paper's abstract.
  if (capture.sharesNote) return entry.length >= MOST_OF_IT * splitHighlights(body).text.length;
  return isStrict || entry.length >= ARTICLE_LENGTH;
}

/** Whether a link or an article brings nothing that its page's note lacks. */
function repeats(capture: Capture, request: CaptureRequest, canUpdate: boolean): boolean {
  if (!isArticle(capture)) return !capture.note.trim() && !request.tags?.length;
  // The command line may run unwatched, and only a preset is sure to show that it has run before.
  return (canUpdate && !request.update) || Boolean(request.patient && !isPreset(capture.template));
}

export function meet(draft: Draft, request: CaptureRequest, known: Known): Meeting {
  const { capture, chooser, target } = draft;
  const { written } = capture;
  const isWhole = isWholePage(capture.kind);
  if (standsAlone(draft, request)) {
    const isOften = target?.separate || (written && addsToNote(written));
    const mayRepeat =
      request.again ||
      !isWhole ||
      written?.behavior === "overwrite" ||
      (isOften && !request.patient);
    const apart = capture.url ? ({ ...capture, isApart: true } as const) : capture;
    return { capture: apart, duplicate: mayRepeat ? null : known.place, canUpdate: false };
  }
  const own = capture.destination;
  // A line in the inbox is no place for the note that a template lays out.
  const wantsNote =
    written && isArticle(capture) && !known.found?.entries.some((it) => it.isOwnFile);
  const within = ["user", "pin", "template"].includes(chooser.by) || wantsNote ? own : undefined;
  const entry = entryFor({ ...capture, joins: { own, within } }, known.found);
  const earlier = unconfirmed(known).find(
    ({ destination, template, joins }) =>
      isAt(destination, within) && !joins?.follows && (template !== "journal" || !isWhole),
  );
  const note = entry ?? earlier?.destination;
  const follows = entry?.id ?? earlier?.added?.to ?? earlier?.id;
  const joins = { own, within, follows, before: draft.before };
  if (!note) {
    const isNew = isWhole && (!isArticle(capture) || lastConnection()?.state === "connected");
    const duplicate = isWhole ? known.place : null;
    return { capture: isNew ? capture : { ...capture, joins }, duplicate, canUpdate: false };
  }
  const destination = { file: note.file, heading: note.heading };
  // Its template has no place for the article, so there is nothing to add or bring up to date.
  if (written && isArticle(capture) && !hasContent(written))
    return { capture, duplicate: destination, canUpdate: false };
  const canUpdate = isArticle(capture) && hasArticle(draft, known, entry, request.patient === true);
  return {
    capture: { ...capture, destination, joins: { ...joins, ...(canUpdate && { updates: true }) } },
    note,
    duplicate: isWhole && repeats(capture, request, canUpdate) ? destination : null,
    canUpdate,
  };
}
