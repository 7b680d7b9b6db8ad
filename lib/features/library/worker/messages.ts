import * as v from "valibot";
import { TagChangeSchema } from "../../../core/protocol/library";
import { MODES } from "../../../core/search/query";
import { announceChange } from "../../../platform/store/changes";
import { hasNotesFolder, knownApp } from "../../../platform/store/notes-folder";
import { fromPage } from "../../../platform/worker/handler";
import { inboxFile } from "../../capture/index";
import {
  addToHistory,
  chosenMode,
  lastPlace,
  listColumns,
  PlaceSchema,
  savedViews,
  searchHistory,
  usualMode,
  ViewsSchema,
} from "../preferences";
import { keepPosition, markRead, positions, PositionSchema, readMarks } from "../reading-state";
import { retagCapture } from "./retag-capture";

const id = v.string();
const Changes = v.partial(
  v.object({
    views: ViewsSchema,
    columns: v.picklist([1, 2, 3]),
    place: PlaceSchema,
    searched: v.string(),
    forget: v.boolean(),
    mode: v.picklist(MODES),
    read: v.object({ ids: v.array(id), isRead: v.boolean() }),
    position: v.object({ id, ...PositionSchema.entries }),
  }),
);

export const libraryMessages = {
  librarySettings: fromPage(v.object({}), async () => ({
    views: await savedViews.get(),
    history: await searchHistory.get(),
    place: await lastPlace.get(),
    mode: await usualMode(),
    columns: await listColumns.get(),
    inbox: await inboxFile.get(),
    app: await knownApp.get(),
    hasFolder: await hasNotesFolder(),
  })),
  readingState: fromPage(v.object({}), async () => ({
    read: Object.entries(await readMarks.get()).flatMap(([key, isRead]) => (isRead ? key : [])),
    positions: Object.entries(await positions.get()),
  })),
  setLibrary: fromPage(Changes, async (changes) => {
    const { views, columns, place, searched, forget, mode, read, position } = changes;
    if (mode) await chosenMode.set(mode);
    if (read) await markRead(read.ids, read.isRead);
    if (position) await keepPosition(position.id, { block: position.block, share: position.share });
    if (views) await savedViews.set(views);
    if (columns) await listColumns.set(columns);
    if (place) await lastPlace.set(place);
    if (searched) await addToHistory(searched);
    if (forget) await Promise.all([searchHistory.set([]), lastPlace.set(null)]);
    if (views || columns || searched || forget || read) announceChange();
  }),
  retag: fromPage(v.object({ id, change: TagChangeSchema }), (args) =>
    retagCapture(args.id, args.change),
  ),
};
