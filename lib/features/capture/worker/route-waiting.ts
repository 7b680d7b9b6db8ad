import { type Rule, templateOf } from "../../../core/routing/rule";
import type { Capture } from "../capture";
import { db } from "../store/database";
import { articlesRule } from "./articles";
import { placeBy } from "./placement";

const JOURNAL: Rule = { type: "default", journal: true };

function wentToInbox({ destination, pattern, joins }: Capture, inbox: string): boolean {
  return destination.file === inbox && !destination.heading && !pattern && !joins?.within;
}

async function changesFor(capture: Capture, inbox: string): Promise<Partial<Capture> | undefined> {
  const isJournal = capture.template === "journal" && !capture.refiled;
  if (!isJournal && !wentToInbox(capture, inbox)) return undefined;
  const rule = isJournal ? JOURNAL : await articlesRule(capture.kind);
  const { destination, pattern, daily } = await placeBy(rule, { ...capture, body: "" });
  const joins = capture.joins && { ...capture.joins, own: destination };
  return {
    destination,
    pattern,
    daily,
    joins,
    template: rule ? templateOf(rule) : capture.template,
  };
}

/** What a new user captured before they had a folder goes where it would go now. */
export async function routeWaiting(formerInbox: string): Promise<void> {
  const rows = await db.outbox.filter(({ unanswered }) => !unanswered).toArray();
  const captures = await db.captures.bulkGet(rows.map(({ captureId }) => captureId));
  const moved: { position: number; id: string; changes: Partial<Capture> }[] = [];
  for (const [index, { position }] of rows.entries()) {
    const capture = captures[index];
    const changes = capture && (await changesFor(capture, formerInbox));
    if (changes) moved.push({ position, id: capture.id, changes });
  }
  await db.transaction("rw", [db.captures, db.outbox], () =>
    Promise.all([
      db.captures.bulkUpdate(moved.map(({ id, changes }) => ({ key: id, changes }))),
      db.outbox.bulkUpdate(
        moved.map(({ position, changes }) => ({
          key: position,
          changes: { file: changes.destination?.file },
        })),
      ),
    ]),
  );
}
