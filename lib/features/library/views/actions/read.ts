import { Refusal } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import type { Library } from "../use-library";
import { readingId } from "../use-read-state";
import type { Outcome, Progress } from "./batch";
import { tagAll } from "./change";

/** Marks all as read, unless all of them are. No file changes. */
export async function toggleRead(library: Library): Promise<Outcome> {
  const { read, mark } = library.readState;
  const targets = await library.targets(true);
  const unread = targets.filter((target) => !read.has(readingId(target)));
  const [changed, isRead] = unread.length ? [unread, true] : [targets, false];
  await mark(changed, isRead);
  const text = t(isRead ? "libraryMarkedRead" : "libraryMarkedUnread", changed.length);
  return { text, undo: [() => mark(changed, !isRead)] };
}

/** For those who want their notes app to know too. */
export async function tagAsRead(library: Library, progress: Progress): Promise<Outcome> {
  const { read, mark } = library.readState;
  const targets = await library.targets(true);
  const captures = targets.filter(({ isCapture }) => isCapture);
  if (!captures.length) throw new Refusal(t("libraryOnlyCaptures"));
  const unread = captures.filter((target) => !read.has(readingId(target)));
  const outcome = await tagAll(targets, { add: ["read"], remove: [] }, progress);
  await mark(unread, true);
  return { ...outcome, undo: [...(outcome.undo ?? []), () => mark(unread, false)] };
}
