import { formatOf } from "../../../../core/notes/format";
import { readOutline } from "../../../../core/notes/outline/outline";
import type { Part } from "../../../../core/notes/page-note/add-part";
import { pageEntryWith } from "../../../../core/notes/page-note/page-entry";
import { describePassage, passagesIn } from "../../../../core/notes/page-note/read-passages";
import { isPreset } from "../../../../core/notes/template/presets";
import type { NotesApp } from "../../../../core/notes/vault/app";
import type { FoundPage, PageNote, Swap } from "../../../../core/protocol/page-note";
import { ask } from "../../../../platform/hosts/ask";
import { t } from "../../../../platform/strings";
import { markdownFor, sendAttachments } from "../../attachments";
import type { Capture } from "../../capture";
import { fromPage, isArticle, partOf, partsOf } from "../../part";
import { db, type OutboxRow } from "../../store/database";
import { capturesOfPage } from "../../store/page-captures";
import { entryFor, findPage } from "../page-note";
import { guardFor, pluginsOf } from "./vault";

function notice(capture: Capture, text: string): void {
  capture.notices = [...new Set([...(capture.notices ?? []), text])];
}

/** The article that Baleen last wrote into an entry, if this browser did. */
async function articleIn(
  { id, file }: PageNote,
  { isPdf }: Capture,
  captures: Capture[],
  app: NotesApp | undefined,
): Promise<string | undefined> {
  const last = captures.findLast(
    (each) =>
      isArticle(each) && each.isPdf === isPdf && each.filed && (each.added?.to ?? each.id) === id,
  );
  const body = last && (await db.bodies.get(last.id));
  return body && markdownFor(file, { ...body, markdown: fromPage(last, body.markdown) }, app);
}

/** A passage that the notes have is not written twice, but what the user says of it is kept. */
async function keepComment(
  capture: Capture,
  markdown: string,
  part: Part,
  found: FoundPage,
): Promise<boolean> {
  const twin = found.passages.find(({ sign }) => sign === part.passage?.sign);
  const [own] = twin && capture.kind === "highlights" ? passagesIn(markdown, "md") : [];
  const text = own ? describePassage(markdown, "md", own).comment : capture.note.trim();
  if (!twin || !text || twin.comment.includes(text)) return false;
  const comment = { text: `${twin.comment}\n\n${text}`, shown: twin.comment };
  return Boolean(
    await ask("changePassage", { file: twin.file, sign: twin.sign, change: { comment } }),
  );
}

/** A line by which the disk shows that it has an addition. */
function proofOf(swaps: Swap[]): string | undefined {
  const lines = swaps.flatMap(({ before, after }) => {
    const old = new Set(before.split("\n"));
    return after.split("\n").filter((line) => !old.has(line));
  });
  return (
    lines.reduce((best, line) => (line.length > best.length ? line : best), "").slice(0, 200) ||
    undefined
  );
}

async function addTo(
  entry: PageNote,
  capture: Capture,
  row: OutboxRow,
  page: FoundPage,
  others: Capture[],
): Promise<Capture> {
  const { id, file, heading, topHeading } = entry;
  const body = await db.bodies.get(capture.id);
  await sendAttachments(body, file);
  const guard = guardFor(capture, await pluginsOf(file));
  const previous = isArticle(capture)
    ? await articleIn(entry, capture, others, guard.app)
    : undefined;
  const markdown = markdownFor(file, body, guard.app);
  const format = formatOf(file) ?? "md";
  const [part, ...later] = partsOf(
    { ...capture, body: markdown },
    { id, file, format, topHeading, guard, previous },
  );
  await db.outbox.update(row.position, { unanswered: true });
  const isCommented = await keepComment(capture, markdown, part, page);
  const request = { id, file, part, tags: capture.tags, mayExist: row.unanswered };
  const { line, swaps, standing } = await ask("addToEntry", request);
  for (const each of later) {
    swaps.push(...(await ask("addToEntry", { id, file, part: each, tags: [] })).swaps);
  }
  await db.bodies.put({ id: capture.id, markdown: "", ...body, swaps });
  if (!swaps.length && !isCommented && !row.unanswered) notice(capture, t("noticeNothingNew"));
  else if (capture.joins?.updates && !previous) notice(capture, t("noticeOldTextKept"));
  const sign = part.passage?.sign;
  return {
    ...capture,
    state: standing === "unsaved" ? "unsaved" : "filed",
    destination: { file, heading },
    filed: { file, line, level: 0, standing },
    added: { to: id, ...(standing && (sign ? { sign } : { line: proofOf(swaps) })) },
  };
}

/**
 * Adds a capture to its page's entry. If the notes have none, it gives the capture as it is to be
 * filed by itself, which has no `added`.
 */
export async function addToNote(capture: Capture, row: OutboxRow): Promise<Capture> {
  const others = (await capturesOfPage(capture)).filter(({ id }) => id !== capture.id);
  const found = await findPage(capture, others, row.unanswered ? "always" : "ifSmall");
  // An unanswered try may have made the entry.
  const entry = !found?.entries.some(({ id }) => id === capture.id) && entryFor(capture, found);
  if (found && entry) return addTo(entry, capture, row, found, others);
  if (found?.broken) notice(capture, t("noticeBrokenEntry", found.broken.file, found.broken.line));
  return { ...capture, added: undefined, destination: capture.joins?.own ?? capture.destination };
}

/** A highlight lives in the notes, so it is added to an entry whose template has left it out. */
export async function addLeftOut(capture: Capture, entry: string, file: string): Promise<void> {
  const { id, kind, template } = capture;
  const format = formatOf(file) ?? "md";
  const hasAll = isPreset(template) && !capture.written;
  if (kind !== "highlights" || hasAll || passagesIn(entry, format).length) return;
  if (!pageEntryWith(readOutline(entry, format), id)) return;
  const guard = guardFor(capture, await pluginsOf(file));
  const body = markdownFor(file, await db.bodies.get(id), guard.app);
  const part = partOf({ ...capture, body }, { id, file, format, topHeading: "flat", guard });
  await ask("addToEntry", { id, file, part, tags: [] });
}

/** Whether a capture can be filed with a backlog, as its page has no entry to join. */
export async function isFirstOfPage(capture: Capture): Promise<boolean> {
  if (!capture.joins) return true;
  if (capture.joins.follows || capture.kind === "highlights") return false;
  const found = await findPage(capture, [], "ifSmall");
  return !found?.entries.length && !found?.broken;
}
