import * as v from "valibot";
import browser from "webextension-polyfill";
import { cleanAddress } from "../../../core/notes/address";
import { FORMATS } from "../../../core/notes/format";
import { CaptureRequestSchema } from "../../../core/protocol/capture-request";
import { pinTo } from "../../../core/routing/pin";
import { TargetSchema } from "../../../core/routing/rule-schema";
import { announceChange } from "../../../platform/store/changes";
import { fromPage } from "../../../platform/worker/handler";
import { frameWithSelection } from "../../../platform/worker/selection-frame";
import { latestCaptures } from "../store/captures";
import { db } from "../store/database";
import { pinnedDestination } from "../store/settings";
import { allDestinations, usedDestinations } from "./destinations";
import { findDuplicate } from "./duplicate";
import { knownTags } from "./known-tags";
import { cancelPdf, pdfsUnderWay } from "./pdf/readings";
import { showsPdf } from "./pdf/shows-pdf";
import { capture } from "./pipeline";
import { previewEntry, previewNote, previewRoute } from "./preview";
import { startPicking } from "./read-tab";
import { summarise } from "./summary";
import { templatesFor } from "./template/tab-templates";
import { captureSeries, SeriesSchema } from "./ways-in/capture-series";
import { clip } from "./ways-in/command-line";
import { toastOutcome } from "./ways-in/with-toast";

export const captureMessages = {
  capture: fromPage(
    v.object({ ...CaptureRequestSchema.entries, toast: v.optional(v.boolean()) }),
    async (request) => {
      const outcome = await capture(request);
      const { tabId, toast } = request;
      const toasted = toast && tabId !== undefined && (await toastOutcome(tabId, request, outcome));
      return { id: outcome.capture.id, duplicate: outcome.duplicate, toasted };
    },
  ),
  clip: fromPage(
    v.object({
      request: CaptureRequestSchema,
      deliver: v.boolean(),
      format: v.optional(v.picklist(FORMATS)),
    }),
    clip,
  ),
  captureSeries: fromPage(SeriesSchema, captureSeries),
  previewRoute: fromPage(CaptureRequestSchema, previewRoute),
  previewEntry: fromPage(CaptureRequestSchema, previewEntry),
  previewNote: fromPage(
    v.object({ request: CaptureRequestSchema, isSeparate: v.boolean(), changes: v.number() }),
    ({ request, isSeparate, changes }) => previewNote(request, isSeparate, changes),
  ),
  startPicking: fromPage(v.object({ tabId: v.number() }), startPicking),
  selectionFrame: fromPage(
    v.object({ tabId: v.number() }),
    async ({ tabId }) => (await frameWithSelection(tabId)) ?? null,
  ),
  showsPdf: fromPage(v.object({ tabId: v.number() }), ({ tabId }) =>
    browser.tabs.get(tabId).then(showsPdf, () => false),
  ),
  templatesFor: fromPage(v.object({ tabId: v.number() }), ({ tabId }) => templatesFor(tabId)),
  pdfsUnderWay: fromPage(v.object({}), pdfsUnderWay),
  cancelPdf: fromPage(v.object({ id: v.string() }), ({ id }) => cancelPdf(id)),
  duplicate: fromPage(v.object({ url: v.string() }), ({ url }) =>
    findDuplicate(cleanAddress(url), true),
  ),
  destinations: fromPage(v.object({ inNotes: v.boolean() }), ({ inNotes }) =>
    inNotes ? allDestinations() : usedDestinations(),
  ),
  knownTags: fromPage(v.object({ inNotes: v.boolean() }), ({ inNotes }) => knownTags(inNotes)),
  latest: fromPage(v.object({ count: v.pipe(v.number(), v.maxValue(1000)) }), async ({ count }) =>
    Promise.all((await latestCaptures(count)).map(summarise)),
  ),
  summaries: fromPage(v.object({ ids: v.array(v.string()) }), async ({ ids }) =>
    Promise.all(
      (await db.captures.bulkGet(ids)).flatMap((found) => (found ? summarise(found) : [])),
    ),
  ),
  pinned: fromPage(v.object({}), () => pinnedDestination.get()),
  pin: fromPage(v.object({ to: v.nullable(TargetSchema) }), async ({ to }) => {
    await pinnedDestination.set(to && pinTo(to));
    announceChange();
  }),
};
